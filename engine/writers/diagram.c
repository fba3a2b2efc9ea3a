#include "writers/diagram.h"

#include "aig/cover.h"
#include "ports/names.h"
#include "writers/behaviour.h"

typedef struct {
    const Aig *aig;
    const guint *shielded; /* for each output, the input that carries the design's proposal */
    GArray *cases;
    Excess excess;
    guint from;              /* the state being drawn */
    const BddArray *outputs; /* in that state */
} Drawing;

static Term *term_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Lit));
}

static void term_add(Term *term, const Aig *aig, guint input, bool value)
{
    Lit lit = value ? aig_input(aig, input) : lit_not(aig_input(aig, input));
    g_array_append_val(term, lit);
}

static void add_cases(Drawing *drawing, guint to, Bdd letters, Term *correction)
{
    g_autoptr(GArray) variables = dd_support(letters);
    g_auto(Bdd) others = dd_not(letters);
    g_auto(Bdd) sum = BDD_FALSE;
    guint room = MOST_DIAGRAM_CASES - drawing->cases->len;
    g_autoptr(GArray) products = variables->len <= COVER_VARIABLES
                                     ? irredundant_cover(letters, others, variables, room, &sum)
                                     : NULL;
    if (!products)
        drawing->excess = TOO_INTRICATE;
    for (guint p = 0; products && p < products->len; p++) {
        const Product *product = &g_array_index(products, Product, p);
        Case added = {drawing->from, to, term_new(), g_array_ref(correction)};
        for (guint i = 0; i < variables->len; i++)
            if ((product->positive | product->negative) >> i & 1U)
                term_add(added.condition, drawing->aig,
                         (guint)g_array_index(variables, Variable, i), product->positive >> i & 1U);
        g_array_append_val(drawing->cases, added);
    }
}

static Bdd proposal(const Drawing *drawing, guint output)
{
    return dd_literal((Variable)drawing->shielded[output], true);
}

/* Some of `letters`, on which as many outputs as possible are changed. */
static Bdd most_corrected(Drawing *drawing, Bdd letters)
{
    Bdd chosen = dd_ref(letters);
    for (guint i = 0; i < drawing->aig->outputs->len; i++) {
        Bdd output = bdd_at(drawing->outputs, i);
        g_auto(Bdd) changed = dd_xor(output, proposal(drawing, i));
        if (dd_intersects(chosen, changed))
            narrow_within_limit(&chosen, changed, &drawing->excess);
    }
    return chosen;
}

/* Those of `letters` on which the shield does what it does on `example`, a single letter. What it
 * changes there is added to `correction`. */
static Bdd corrected_alike(Drawing *drawing, Bdd letters, Bdd example, Term *correction)
{
    Bdd alike = dd_ref(letters);
    for (guint i = 0; i < drawing->aig->outputs->len; i++) {
        Bdd output = bdd_at(drawing->outputs, i);
        Bdd wanted = proposal(drawing, i);
        bool value = dd_intersects(example, output);
        if (value != dd_intersects(example, wanted)) {
            wanted = value ? BDD_TRUE : BDD_FALSE;
            term_add(correction, drawing->aig, drawing->shielded[i], value);
        }
        g_auto(Bdd) agrees = dd_iff(output, wanted);
        narrow_within_limit(&alike, agrees, &drawing->excess);
    }
    return alike;
}

static void add_edge(Drawing *drawing, guint to, Bdd letters)
{
    g_autoptr(GArray) nothing = term_new();
    /* The empty set as the example: it shows no change in any output. */
    g_auto(Bdd) copied = corrected_alike(drawing, letters, BDD_FALSE, nothing);
    add_cases(drawing, to, copied, nothing);
    g_auto(Bdd) left = dd_and_not(letters, copied);
    while (left != BDD_FALSE && !drawing->excess) {
        g_auto(Bdd) candidates = most_corrected(drawing, left);
        g_auto(Bdd) example = one_letter(candidates);
        g_autoptr(GArray) correction = term_new();
        g_auto(Bdd) alike = corrected_alike(drawing, left, example, correction);
        add_cases(drawing, to, alike, correction);
        dd_and_not_with(&left, alike);
    }
}

static guint *shielded_inputs(const Aig *aig, char **refusal)
{
    g_autofree guint *shielded = g_new0(guint, aig->outputs->len + 1);
    for (guint i = 0; i < aig->outputs->len; i++) {
        g_autofree char *name = shielded_signal(aig->output_names->pdata[i]);
        guint input = 0;
        while (input < aig->input_count && g_strcmp0(aig->input_names->pdata[input], name) != 0)
            input++;
        if (!name || input == aig->input_count) {
            *refusal = g_strdup_printf("only a shield can be drawn, and this circuit's output %u "
                                       "is not NAME_shield for an input NAME",
                                       i);
            return NULL;
        }
        shielded[i] = input;
    }
    return g_steal_pointer(&shielded);
}

static void clear_case(void *element)
{
    Case *cleared = element;
    g_array_unref(cleared->condition);
    g_array_unref(cleared->correction);
}

static void add_states(Drawing *drawing)
{
    g_autoptr(GPtrArray) states = circuit_behaviour(drawing->aig, &drawing->excess);
    if (states && states->len > MOST_DIAGRAM_STATES)
        drawing->excess = TOO_MANY_STATES;
    for (; states && drawing->from < states->len && !drawing->excess; drawing->from++) {
        const MealyState *state = states->pdata[drawing->from];
        drawing->outputs = state->outputs;
        for (guint to = 0; to < state->letters->len; to++)
            add_edge(drawing, to, bdd_at(state->letters, to));
    }
}

GArray *shield_diagram(const Aig *shield, char **refusal)
{
    g_autofree guint *shielded = shielded_inputs(shield, refusal);
    if (!shielded)
        return NULL;
    g_autoptr(GArray) cases = g_array_new(FALSE, FALSE, sizeof(Case));
    g_array_set_clear_func(cases, clear_case);
    Drawing drawing = {.aig = shield, .shielded = shielded, .cases = cases};
    add_states(&drawing);
    if (!drawing.excess)
        return g_steal_pointer(&cases);
    bool is_states = drawing.excess == TOO_MANY_STATES;
    *refusal =
        g_strdup_printf("the shield is too large to draw: it has more than %d %s; write it "
                        "in another format, or draw the shield of fewer properties",
                        is_states ? MOST_DIAGRAM_STATES : MOST_DIAGRAM_CASES,
                        is_states ? "states" : "lines of labels, or labels too wide to read");
    return NULL;
}
