#include "writers/diagram.h"

#include "aig/cover.h"
#include "ports/wiring.h"
#include "support/attempt.h"
#include "support/options.h"
#include "writers/behaviour.h"

typedef struct {
    const Aig *aig;
    const GArray
        *shielded; /* guint: for each output, the input that carries the design's proposal */
    const Behaviour *behaviour;
    GArray *cases;
    bool is_too_intricate;
    guint from;              /* the state being drawn */
    const BddArray *outputs; /* in that state */
} Drawing;

static Term *term_new(void)
{
    return lit_array_new();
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
        drawing->is_too_intricate = true;
    for (guint p = 0; products && p < products->len; p++) {
        const Product *product = &g_array_index(products, Product, p);
        EdgeCase added = {drawing->from, to, term_new(), g_array_ref(correction)};
        for (guint i = 0; i < variables->len; i++)
            if ((product->positive | product->negative) >> i & 1U)
                term_add(added.condition, drawing->aig,
                         (guint)(g_array_index(variables, Variable, i) -
                                 drawing->behaviour->first_input),
                         product->positive >> i & 1U);
        g_array_append_val(drawing->cases, added);
    }
}

static guint shielded_input(const Drawing *drawing, guint output)
{
    return g_array_index(drawing->shielded, guint, output);
}

static Bdd proposal(const Drawing *drawing, guint output)
{
    return dd_literal(drawing->behaviour->first_input + (Variable)shielded_input(drawing, output),
                      true);
}

/* Some of `letters`, on which as many outputs as possible are changed. */
static Bdd most_corrected(const Drawing *drawing, Bdd letters)
{
    Bdd chosen = dd_ref(letters);
    for (guint i = 0; i < drawing->outputs->len; i++) {
        Bdd output = bdd_at(drawing->outputs, i);
        g_auto(Bdd) changed = dd_xor(output, proposal(drawing, i));
        if (dd_intersects(chosen, changed))
            dd_and_with(&chosen, changed);
    }
    return chosen;
}

/* Those of `letters` on which the shield does what it does on `example`, a single letter. What it
 * changes there is added to `correction`. */
static Bdd corrected_alike(const Drawing *drawing, Bdd letters, Bdd example, Term *correction)
{
    Bdd alike = dd_ref(letters);
    for (guint i = 0; i < drawing->outputs->len; i++) {
        Bdd output = bdd_at(drawing->outputs, i);
        Bdd wanted = proposal(drawing, i);
        bool value = dd_intersects(example, output);
        if (value != dd_intersects(example, wanted)) {
            wanted = value ? BDD_TRUE : BDD_FALSE;
            term_add(correction, drawing->aig, shielded_input(drawing, i), value);
        }
        g_auto(Bdd) agrees = dd_iff(output, wanted);
        dd_and_with(&alike, agrees);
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
    while (left != BDD_FALSE && !drawing->is_too_intricate) {
        g_auto(Bdd) candidates = most_corrected(drawing, left);
        g_auto(Bdd) example = dd_pick(drawing->behaviour->input_set, candidates);
        g_autoptr(GArray) correction = term_new();
        g_auto(Bdd) alike = corrected_alike(drawing, left, example, correction);
        add_cases(drawing, to, alike, correction);
        dd_and_not_with(&left, alike);
    }
}

static void clear_case(void *element)
{
    EdgeCase *cleared = element;
    g_array_unref(cleared->condition);
    g_array_unref(cleared->correction);
}

static bool add_states(Drawing *drawing)
{
    const Behaviour *behaviour = drawing->behaviour;
    for (; drawing->from < behaviour->outputs->len; drawing->from++) {
        const GArray *edges = graph_edges(behaviour->graph, drawing->from);
        drawing->outputs = behaviour->outputs->pdata[drawing->from];
        for (guint i = 0; i < edges->len && !drawing->is_too_intricate; i++)
            add_edge(drawing, edge_at(edges, i).target, edge_at(edges, i).guard);
    }
    return !drawing->is_too_intricate;
}

/* The outputs (Lit) that are no alarms, and the input (guint) that each corrects. */
static bool list_corrections(const Aig *shield, GArray *outputs, GArray *shielded, char **refusal)
{
    g_autoptr(GError) error = NULL;
    g_autofree guint *proposals = find_proposals(shield, &error);
    if (!proposals)
        *refusal = g_strdup(error->message);
    for (guint i = 0; proposals && i < shield->outputs->len; i++)
        if (proposals[i] != NO_PORT) {
            g_array_append_val(outputs, lit_at(shield->outputs, i));
            g_array_append_val(shielded, proposals[i]);
        }
    return proposals != NULL;
}

GArray *shield_diagram(const Aig *shield, char **refusal)
{
    g_autoptr(GArray) outputs = lit_array_new();
    g_autoptr(GArray) shielded = g_array_new(FALSE, FALSE, sizeof(guint));
    if (!list_corrections(shield, outputs, shielded, refusal))
        return NULL;
    bool has_many_states = false;
    g_autoptr(Behaviour) behaviour = circuit_behaviour(shield, outputs, &has_many_states);
    has_many_states |= behaviour && behaviour->outputs->len > MOST_DIAGRAM_STATES;
    g_autoptr(GArray) cases = g_array_new(FALSE, FALSE, sizeof(EdgeCase));
    g_array_set_clear_func(cases, clear_case);
    Drawing drawing = {.aig = shield, .shielded = shielded, .behaviour = behaviour, .cases = cases};
    if (behaviour && !has_many_states &&
        attempt_decision(options.drawing_work, add_states(&drawing)) == DECIDED_YES)
        return g_steal_pointer(&cases);
    *refusal =
        g_strdup_printf("the shield is too large to draw: it has more than %d %s; write it "
                        "in another format, or draw the shield of fewer properties",
                        has_many_states ? MOST_DIAGRAM_STATES : MOST_DIAGRAM_CASES,
                        has_many_states ? "states" : "lines of labels, or labels too wide to read");
    return NULL;
}
