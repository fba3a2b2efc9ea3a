/* Each state's letters are split as sets: the circuit's i-th input is the BDD variable i. */
#include "writers/diagram.h"

#include "aig/cover.h"
#include "support/bdds.h"
#include "verify/ports.h"

/* A set of letters that needs more has no short description either. */
enum {
    MOST_NODES = 5000
};

typedef struct {
    const Aig *aig;
    guint *shielded;   /* for each output, the input that carries the design's proposal */
    GPtrArray *states; /* each a string with '0' or '1' for each latch */
    GArray *cases;
    bool is_too_large;
    guint from;      /* the state being explored */
    BddArray *nodes; /* every node's function of the letter, in that state */
} Exploration;

static Bdd function_of(const Exploration *exploration, Lit lit)
{
    Bdd node = bdd_at(exploration->nodes, lit_node(lit));
    return lit_is_negated(lit) ? negation(node) : keep(node);
}

/* Once anything is too large, every set is empty, and so all the loops end. */
static void narrow_within_limit(Exploration *exploration, Bdd *set, Bdd condition)
{
    if (!exploration->is_too_large)
        narrow(set, condition);
    exploration->is_too_large |= node_count(*set) > MOST_NODES;
    if (exploration->is_too_large)
        assign(set, BDD_FALSE);
}

static void evaluate_nodes(Exploration *exploration)
{
    const Aig *aig = exploration->aig;
    BddArray *nodes = exploration->nodes;
    g_array_set_size(nodes, 0);
    bdd_array_add(nodes, BDD_FALSE);
    for (guint i = 0; i < aig->input_count; i++)
        bdd_array_add(nodes, literal((Variable)i, true));
    for (const char *latch = exploration->states->pdata[exploration->from]; *latch; latch++)
        bdd_array_add(nodes, *latch == '1' ? BDD_TRUE : BDD_FALSE);
    for (guint i = 0; i < aig->gates->len; i++) {
        const Gate *gate = &g_array_index(aig->gates, Gate, i);
        Bdd value = function_of(exploration, gate->left);
        g_auto(Bdd) right = function_of(exploration, gate->right);
        narrow_within_limit(exploration, &value, right);
        bdd_array_add(nodes, value);
    }
}

static Term *term_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Lit));
}

static void term_add(Term *term, const Aig *aig, guint input, bool value)
{
    Lit lit = value ? aig_input(aig, input) : lit_not(aig_input(aig, input));
    g_array_append_val(term, lit);
}

static void add_cases(Exploration *exploration, guint to, Bdd letters, Term *correction)
{
    g_autoptr(GArray) variables = support_of(letters);
    g_auto(Bdd) others = negation(letters);
    g_auto(Bdd) sum = BDD_FALSE;
    guint room = MOST_DIAGRAM_CASES - exploration->cases->len;
    g_autoptr(GArray) products = variables->len <= COVER_VARIABLES
                                     ? irredundant_cover(letters, others, variables, room, &sum)
                                     : NULL;
    exploration->is_too_large |= !products;
    for (guint p = 0; products && p < products->len; p++) {
        const Product *product = &g_array_index(products, Product, p);
        Case added = {exploration->from, to, term_new(), g_array_ref(correction)};
        for (guint i = 0; i < variables->len; i++)
            if ((product->positive | product->negative) >> i & 1U)
                term_add(added.condition, exploration->aig,
                         (guint)g_array_index(variables, Variable, i), product->positive >> i & 1U);
        g_array_append_val(exploration->cases, added);
    }
}

static Bdd output_function(const Exploration *exploration, guint output)
{
    return function_of(exploration, g_array_index(exploration->aig->outputs, Lit, output));
}

static Bdd proposal(const Exploration *exploration, guint output)
{
    return literal((Variable)exploration->shielded[output], true);
}

/* Some of `letters`, on which as many outputs as possible are changed. */
static Bdd most_corrected(Exploration *exploration, Bdd letters)
{
    Bdd chosen = keep(letters);
    for (guint i = 0; i < exploration->aig->outputs->len; i++) {
        g_auto(Bdd) output = output_function(exploration, i);
        g_auto(Bdd) changed = difference(output, proposal(exploration, i));
        if (overlap(chosen, changed))
            narrow_within_limit(exploration, &chosen, changed);
    }
    return chosen;
}

static Bdd one_letter(const Exploration *exploration, Bdd letters)
{
    g_auto(Bdd) variables = BDD_TRUE;
    for (guint i = exploration->aig->input_count; i-- > 0;)
        narrow(&variables, literal((Variable)i, true));
    return pick(variables, letters);
}

/* Those of `letters` on which the shield does what it does on `example`, a single letter. What it
 * changes there is added to `correction`. */
static Bdd corrected_alike(Exploration *exploration, Bdd letters, Bdd example, Term *correction)
{
    Bdd alike = keep(letters);
    for (guint i = 0; i < exploration->aig->outputs->len; i++) {
        g_auto(Bdd) output = output_function(exploration, i);
        Bdd wanted = proposal(exploration, i);
        bool value = overlap(example, output);
        if (value != overlap(example, wanted)) {
            wanted = value ? BDD_TRUE : BDD_FALSE;
            term_add(correction, exploration->aig, exploration->shielded[i], value);
        }
        g_auto(Bdd) agrees = agreement(output, wanted);
        narrow_within_limit(exploration, &alike, agrees);
    }
    return alike;
}

static void add_edge(Exploration *exploration, guint to, Bdd letters)
{
    g_autoptr(GArray) nothing = term_new();
    /* The empty set as the example: it shows no change in any output. */
    g_auto(Bdd) copied = corrected_alike(exploration, letters, BDD_FALSE, nothing);
    add_cases(exploration, to, copied, nothing);
    g_auto(Bdd) left = without(letters, copied);
    while (left != BDD_FALSE && !exploration->is_too_large) {
        g_auto(Bdd) candidates = most_corrected(exploration, left);
        g_auto(Bdd) example = one_letter(exploration, candidates);
        g_autoptr(GArray) correction = term_new();
        g_auto(Bdd) alike = corrected_alike(exploration, left, example, correction);
        add_cases(exploration, to, alike, correction);
        subtract(&left, alike);
    }
}

static guint state_number(Exploration *exploration, const char *state)
{
    GPtrArray *states = exploration->states;
    guint number = 0;
    if (g_ptr_array_find_with_equal_func(states, state, g_str_equal, &number))
        return number;
    g_ptr_array_add(states, g_strdup(state));
    exploration->is_too_large |= states->len > MOST_DIAGRAM_STATES;
    return states->len - 1;
}

static void explore_state(Exploration *exploration)
{
    const GArray *latches = exploration->aig->latches;
    evaluate_nodes(exploration);
    g_autofree char *successor = g_strnfill(latches->len, '0');
    g_auto(Bdd) left = BDD_TRUE;
    while (left != BDD_FALSE && !exploration->is_too_large) {
        g_auto(Bdd) example = one_letter(exploration, left);
        g_auto(Bdd) letters = keep(left);
        for (guint i = 0; i < latches->len; i++) {
            g_auto(Bdd) next = function_of(exploration, g_array_index(latches, Latch, i).next);
            bool value = overlap(example, next);
            successor[i] = value ? '1' : '0';
            g_auto(Bdd) agrees = value ? keep(next) : negation(next);
            narrow_within_limit(exploration, &letters, agrees);
        }
        add_edge(exploration, state_number(exploration, successor), letters);
        subtract(&left, letters);
    }
}

static guint *shielded_inputs(const Aig *aig, char **refusal)
{
    g_autofree guint *shielded = g_new0(guint, aig->outputs->len + 1);
    for (guint i = 0; i < aig->outputs->len; i++) {
        const char *output = aig->output_names->pdata[i];
        gssize length = output ? shielded_name_length(output) : -1;
        g_autofree char *name = length < 0 ? NULL : g_strndup(output, (gsize)length);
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

static void explore(Exploration *exploration)
{
    const Aig *aig = exploration->aig;
    g_autofree char *initial = g_strnfill(aig->latches->len, '0');
    for (guint i = 0; i < aig->latches->len; i++)
        initial[i] = g_array_index(aig->latches, Latch, i).initial ? '1' : '0';
    state_number(exploration, initial);
    bdds_begin();
    for (guint i = 0; i < aig->input_count; i++)
        new_variable();
    g_autoptr(BddArray) nodes = bdd_array_new();
    exploration->nodes = nodes;
    for (; exploration->from < exploration->states->len && !exploration->is_too_large;
         exploration->from++)
        explore_state(exploration);
    exploration->nodes = NULL;
}

static void clear_case(void *element)
{
    Case *cleared = element;
    g_array_unref(cleared->condition);
    g_array_unref(cleared->correction);
}

GArray *shield_diagram(const Aig *shield, char **refusal)
{
    g_autofree guint *shielded = shielded_inputs(shield, refusal);
    if (!shielded)
        return NULL;
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) cases = g_array_new(FALSE, FALSE, sizeof(Case));
    g_array_set_clear_func(cases, clear_case);
    Exploration exploration = {
        .aig = shield, .shielded = shielded, .states = states, .cases = cases};
    explore(&exploration);
    if (exploration.is_too_large) {
        bool has_too_many_states = states->len > MOST_DIAGRAM_STATES;
        *refusal = g_strdup_printf(
            "the shield is too large to draw: it has more than %d %s; write it in another format, "
            "or draw the shield of fewer properties",
            has_too_many_states ? MOST_DIAGRAM_STATES : MOST_DIAGRAM_CASES,
            has_too_many_states ? "states" : "lines of labels, or labels too wide to read");
        return NULL;
    }
    return g_steal_pointer(&cases);
}
