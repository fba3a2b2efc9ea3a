#include "writers/behaviour.h"

void narrow_within_limit(Bdd *set, Bdd condition, Excess *excess)
{
    if (!*excess)
        dd_and_with(set, condition);
    if (!*excess && dd_size(*set) > MOST_NODES)
        *excess = TOO_INTRICATE;
    if (*excess)
        dd_assign(set, BDD_FALSE);
}

Bdd one_letter(Bdd letters)
{
    g_auto(Bdd) variables = BDD_TRUE;
    for (Variable variable = dd_variable_count(); variable-- > 0;)
        dd_and_with(&variables, dd_literal(variable, true));
    return dd_pick(variables, letters);
}

static MealyState *state_new(BddArray *outputs, BddArray *letters)
{
    MealyState *state = g_new(MealyState, 1);
    *state = (MealyState){outputs, letters};
    return state;
}

static void state_free(void *element)
{
    MealyState *state = element;
    g_array_unref(state->outputs);
    g_array_unref(state->letters);
    g_free(state);
}

static void add_letters(BddArray *letters, guint to, Bdd added)
{
    while (letters->len <= to)
        bdd_array_add(letters, BDD_FALSE);
    dd_or_with(&bdd_at(letters, to), added);
}

/* The place of `key` among `keys`, to which a copy is added if it is new. */
static guint number_of(GPtrArray *keys, const char *key)
{
    guint number = keys->len;
    if (!g_ptr_array_find_with_equal_func(keys, key, g_str_equal, &number))
        g_ptr_array_add(keys, g_strdup(key));
    return number;
}

static Bdd function_of(const BddArray *nodes, Lit lit)
{
    Bdd node = bdd_at(nodes, lit_node(lit));
    return lit_is_negated(lit) ? dd_not(node) : dd_ref(node);
}

/* Every node's function of the letter. A code has '0' or '1' for each latch. */
static BddArray *node_functions(const Aig *aig, const char *code, Excess *excess)
{
    BddArray *nodes = bdd_array_new();
    bdd_array_add(nodes, BDD_FALSE);
    for (guint i = 0; i < aig->input_count; i++)
        bdd_array_add(nodes, dd_literal((Variable)i, true));
    for (; *code; code++)
        bdd_array_add(nodes, *code == '1' ? BDD_TRUE : BDD_FALSE);
    for (guint i = 0; i < aig->gates->len; i++) {
        const Gate *gate = &g_array_index(aig->gates, Gate, i);
        Bdd value = function_of(nodes, gate->left);
        g_auto(Bdd) right = function_of(nodes, gate->right);
        narrow_within_limit(&value, right, excess);
        bdd_array_add(nodes, value);
    }
    return nodes;
}

/* Splits the letters by the code that they lead to, and adds new codes to `codes`. */
static MealyState *explore_state(const Aig *aig, GPtrArray *codes, guint from, Excess *excess)
{
    g_autoptr(BddArray) nodes = node_functions(aig, codes->pdata[from], excess);
    MealyState *state = state_new(bdd_array_new(), bdd_array_new());
    for (guint i = 0; i < aig->outputs->len; i++)
        bdd_array_add(state->outputs, function_of(nodes, g_array_index(aig->outputs, Lit, i)));

    g_autofree char *code = g_strnfill(aig->latches->len, '0');
    g_auto(Bdd) left = BDD_TRUE;
    while (left != BDD_FALSE && !*excess) {
        g_auto(Bdd) example = one_letter(left);
        g_auto(Bdd) alike = dd_ref(left);
        for (guint i = 0; i < aig->latches->len; i++) {
            g_auto(Bdd) next = function_of(nodes, g_array_index(aig->latches, Latch, i).next);
            code[i] = dd_intersects(example, next) ? '1' : '0';
            g_auto(Bdd) agrees = code[i] == '1' ? dd_ref(next) : dd_not(next);
            narrow_within_limit(&alike, agrees, excess);
        }
        add_letters(state->letters, number_of(codes, code), alike);
        dd_and_not_with(&left, alike);
        if (codes->len > MOST_CIRCUIT_STATES)
            *excess = TOO_MANY_STATES;
    }
    return state;
}

static GPtrArray *reachable_states(const Aig *aig, Excess *excess)
{
    g_autoptr(GPtrArray) codes = g_ptr_array_new_with_free_func(g_free);
    char *initial = g_strnfill(aig->latches->len, '0');
    for (guint i = 0; i < aig->latches->len; i++)
        initial[i] = g_array_index(aig->latches, Latch, i).initial ? '1' : '0';
    g_ptr_array_add(codes, initial);
    GPtrArray *states = g_ptr_array_new_with_free_func(state_free);
    while (states->len < codes->len && !*excess)
        g_ptr_array_add(states, explore_state(aig, codes, states->len, excess));
    return states;
}

/* Equal for two states with the same outputs and letters, as long as both are alive. */
static char *signature_of(const MealyState *state)
{
    GString *signature = g_string_new(NULL);
    for (guint i = 0; i < state->outputs->len; i++)
        g_string_append_printf(signature, "%d ", bdd_at(state->outputs, i));
    for (guint to = 0; to < state->letters->len; to++)
        if (bdd_at(state->letters, to) != BDD_FALSE)
            g_string_append_printf(signature, "%u:%d ", to, bdd_at(state->letters, to));
    return g_string_free(signature, FALSE);
}

/* One round of Moore's algorithm: a state for each new class, whose edges lead to the old ones. */
static GPtrArray *refine_classes(const GPtrArray *states, guint *classes)
{
    g_autofree guint *old_classes = g_memdup2(classes, states->len * sizeof *classes);
    g_autoptr(GPtrArray) signatures = g_ptr_array_new_with_free_func(g_free);
    GPtrArray *merged = g_ptr_array_new_with_free_func(state_free);
    for (guint from = 0; from < states->len; from++) {
        const MealyState *state = states->pdata[from];
        MealyState *by_class = state_new(g_array_ref(state->outputs), bdd_array_new());
        for (guint to = 0; to < state->letters->len; to++)
            if (bdd_at(state->letters, to) != BDD_FALSE)
                add_letters(by_class->letters, old_classes[to], bdd_at(state->letters, to));
        g_autofree char *signature = signature_of(by_class);
        classes[from] = number_of(signatures, signature);
        if (classes[from] == merged->len)
            g_ptr_array_add(merged, by_class);
        else
            state_free(by_class);
    }
    return merged;
}

GPtrArray *circuit_behaviour(const Aig *aig, Excess *excess)
{
    for (guint i = 0; i < aig->input_count; i++)
        dd_new_variable();
    g_autoptr(GPtrArray) states = reachable_states(aig, excess);
    if (*excess)
        return NULL;
    g_autofree guint *classes = g_new0(guint, states->len);
    for (guint class_count = 1;;) {
        g_autoptr(GPtrArray) merged = refine_classes(states, classes);
        if (merged->len == class_count)
            return g_steal_pointer(&merged);
        class_count = merged->len;
    }
}
