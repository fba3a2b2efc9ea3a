#include "monitor/symbolic.h"
#include "support/attempt.h"

static bool is_built(const SymbolicCone *symbolic, Lit lit)
{
    return !monitor_is_gate(symbolic->builder, lit_node(lit)) ||
           g_hash_table_contains(symbolic->functions, GUINT_TO_POINTER(lit_node(lit)));
}

/* Borrowed. */
static Bdd node_function(const SymbolicCone *symbolic, Lit lit)
{
    return GPOINTER_TO_INT(
        g_hash_table_lookup(symbolic->functions, GUINT_TO_POINTER(lit_node(lit))));
}

static Bdd built(const SymbolicCone *symbolic, Lit lit)
{
    return (lit_is_negated(lit) ? dd_not : dd_ref)(node_function(symbolic, lit));
}

static Bdd symbolic_function(SymbolicCone *symbolic, Lit lit)
{
    g_autoptr(GArray) stack = lit_array_new();
    for (g_array_append_val(stack, lit); !is_built(symbolic, lit) && !attempt_is_spent();) {
        guint node = lit_node(g_array_index(stack, Lit, stack->len - 1));
        Gate gate = monitor_gate(symbolic->builder, node);
        if (!is_built(symbolic, gate.left) || !is_built(symbolic, gate.right)) {
            g_array_append_vals(stack, is_built(symbolic, gate.left) ? &gate.right : &gate.left, 1);
            continue;
        }
        g_auto(Bdd) left = built(symbolic, gate.left);
        g_auto(Bdd) right = built(symbolic, gate.right);
        g_hash_table_insert(symbolic->functions, GUINT_TO_POINTER(node),
                            GINT_TO_POINTER(dd_and(left, right)));
        g_array_set_size(stack, stack->len - 1);
    }
    return built(symbolic, lit);
}

static guint leaf_at(const SymbolicCone *symbolic, guint index)
{
    return g_array_index(symbolic->cone.leaves, guint, index);
}

static Variable variable_at(const SymbolicCone *symbolic, guint index)
{
    return g_array_index(symbolic->builder->cone_variables, Variable, index);
}

static void take_variables(SymbolicCone *symbolic)
{
    GArray *variables = symbolic->builder->cone_variables;
    while (variables->len < symbolic->cone.leaves->len)
        g_array_append_vals(variables, &(Variable){dd_new_variable()}, 1);
    for (guint i = symbolic->cone.leaves->len; i-- > 0;) {
        Bdd literal = dd_literal(variable_at(symbolic, i), true);
        g_hash_table_insert(symbolic->functions, GUINT_TO_POINTER(leaf_at(symbolic, i)),
                            GINT_TO_POINTER(literal));
        monitor_bind_variable(symbolic->builder, variable_at(symbolic, i),
                              2 * leaf_at(symbolic, i));
        if (monitor_is_latch(symbolic->builder, leaf_at(symbolic, i)))
            dd_and_not_with(&symbolic->initial, literal);
        else
            dd_and_with(&symbolic->signal_set, literal);
    }
}

static Bdd conjunction_of(SymbolicCone *symbolic, const GArray *lits, guint first, guint count)
{
    g_autoptr(BddArray) each = bdd_array_new();
    for (guint i = first; i < first + count; i++)
        bdd_array_add(each, symbolic_function(symbolic, lit_at(lits, i)));
    return dd_fold(dd_and, each, BDD_TRUE);
}

SymbolicCone symbolic_cone(MonitorBuilder *builder, const GArray *factors, gint64 work)
{
    g_autoptr(GArray) roots = lit_array_new();
    for (guint i = 0; i < factors->len; i++)
        g_array_append_val(roots, g_array_index(factors, Factor, i).holds);
    for (guint i = 0; i < factors->len; i++)
        g_array_append_val(roots, g_array_index(factors, Factor, i).invariant);
    SymbolicCone symbolic = {.builder = builder,
                             .cone = monitor_cone(builder, roots),
                             .functions = bdd_map_new(),
                             .signal_set = BDD_TRUE,
                             .initial = BDD_TRUE};
    take_variables(&symbolic);
    attempt_begin(work);
    symbolic.holds = conjunction_of(&symbolic, roots, 0, factors->len);
    symbolic.invariant = conjunction_of(&symbolic, roots, factors->len, factors->len);
    return symbolic;
}

void symbolic_cone_clear(SymbolicCone *symbolic)
{
    attempt_end_old();
    monitor_cone_clear(&symbolic->cone);
    g_hash_table_unref(symbolic->functions);
    g_clear_pointer(&symbolic->step, substitution_free);
    dd_unref(symbolic->signal_set);
    dd_unref(symbolic->initial);
    dd_unref(symbolic->holds);
    dd_unref(symbolic->invariant);
}

Bdd symbolic_steps_into(SymbolicCone *symbolic, Bdd states)
{
    if (dd_is_constant(states))
        return states;
    if (!symbolic->step) {
        symbolic->step = substitution_new();
        for (guint i = 0; i < symbolic->cone.leaves->len; i++) {
            if (!monitor_is_latch(symbolic->builder, leaf_at(symbolic, i)))
                continue;
            g_auto(Bdd) next =
                symbolic_function(symbolic, monitor_next(symbolic->builder, leaf_at(symbolic, i)));
            substitution_add(symbolic->step, variable_at(symbolic, i), next);
        }
    }
    return dd_compose(symbolic->step, states);
}
