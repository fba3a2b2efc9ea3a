#include "aig/functions.h"

#include "aig/copy.h"

GArray *new_variables(guint count)
{
    GArray *variables = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint i = 0; i < count; i++) {
        Variable variable = dd_new_variable();
        g_array_append_val(variables, variable);
    }
    return variables;
}

static Bdd random_set_below(const GArray *variables, guint depth, guint percent, Random *random)
{
    if (depth == variables->len)
        return random_below(random, 100) < percent ? BDD_TRUE : BDD_FALSE;
    g_auto(Bdd) low = random_set_below(variables, depth + 1, percent, random);
    g_auto(Bdd) high = random_set_below(variables, depth + 1, percent, random);
    return dd_ite(dd_literal(g_array_index(variables, Variable, depth), true), high, low);
}

Bdd random_set(const GArray *variables, guint percent, Random *random)
{
    return random_set_below(variables, 0, percent, random);
}

static Lit recent_lit(const Aig *logic, guint reach, Random *random)
{
    guint last = aig_node_count(logic) - 1;
    guint node = last - random_below(random, MIN(reach, last));
    return 2 * node + random_below(random, 2);
}

Aig *random_logic(guint inputs, guint gates, guint outputs, guint reach, Random *random)
{
    g_autoptr(Aig) logic = aig_new(inputs, 0);
    while (logic->gates->len < gates) {
        Lit a = recent_lit(logic, reach, random);
        Lit b = recent_lit(logic, reach, random);
        Lit input = aig_input(logic, random_below(random, inputs));
        if (random_below(random, 4) == 0)
            aig_mux(logic, input, a, b);
        else
            aig_and(logic, a, b);
    }
    for (guint i = 0; i < outputs; i++)
        aig_add_output(logic, recent_lit(logic, reach, random), NULL);
    return aig_swept(logic);
}

static Bdd function_of(const BddArray *nodes, Lit lit)
{
    Bdd node = bdd_at(nodes, lit_node(lit));
    return lit_is_negated(lit) ? dd_not(node) : dd_ref(node);
}

BddArray *output_functions(const Aig *logic, const GArray *variables)
{
    g_autoptr(BddArray) nodes = bdd_array_new();
    bdd_array_add(nodes, BDD_FALSE);
    for (guint i = 0; i < logic->input_count; i++)
        bdd_array_add(nodes, dd_literal(g_array_index(variables, Variable, i), true));
    for (guint i = 0; i < logic->gates->len; i++) {
        g_auto(Bdd) left = function_of(nodes, g_array_index(logic->gates, Gate, i).left);
        g_auto(Bdd) right = function_of(nodes, g_array_index(logic->gates, Gate, i).right);
        bdd_array_add(nodes, dd_and(left, right));
    }
    BddArray *functions = bdd_array_new();
    for (guint i = 0; i < logic->outputs->len; i++)
        bdd_array_add(functions, function_of(nodes, g_array_index(logic->outputs, Lit, i)));
    return functions;
}

Bdd behaviour(const Aig *logic, const GArray *inputs, const GArray *outputs)
{
    g_autoptr(BddArray) functions = output_functions(logic, inputs);
    Bdd all = BDD_TRUE;
    for (guint i = 0; i < outputs->len; i++) {
        g_auto(Bdd) one =
            dd_iff(dd_literal(g_array_index(outputs, Variable, i), true), bdd_at(functions, i));
        dd_and_with(&all, one);
    }
    return all;
}

void assert_same_functions(const Aig *a, const Aig *b)
{
    g_autoptr(GArray) inputs = new_variables(a->input_count);
    g_autoptr(BddArray) first = output_functions(a, inputs);
    g_autoptr(BddArray) second = output_functions(b, inputs);
    g_assert_cmpuint(first->len, ==, second->len);
    for (guint i = 0; i < first->len; i++)
        g_assert_cmpint(bdd_at(first, i), ==, bdd_at(second, i));
}
