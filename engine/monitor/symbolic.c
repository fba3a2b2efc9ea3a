#include "monitor/symbolic.h"

#include "aig/collapse.h"
#include "support/options.h"

static guint leaf_at(const SymbolicCone *symbolic, guint index)
{
    return g_array_index(symbolic->cone.leaves, guint, index);
}

static Variable variable_at(const SymbolicCone *symbolic, guint index)
{
    return pooled_variable(symbolic->builder->cone_variables, index);
}

static void take_variables(SymbolicCone *symbolic)
{
    for (guint i = symbolic->cone.leaves->len; i-- > 0;) {
        Bdd literal = dd_literal(variable_at(symbolic, i), true);
        symbolic->leaves[lit_node(aig_input(symbolic->circuit, i))] = literal;
        monitor_bind_variable(symbolic->builder, variable_at(symbolic, i),
                              2 * leaf_at(symbolic, i));
        if (monitor_is_latch(symbolic->builder, leaf_at(symbolic, i)))
            dd_and_not_with(&symbolic->initial, literal);
        else
            dd_and_with(&symbolic->signal_set, literal);
    }
}

static BddArray *output_functions(const SymbolicCone *symbolic, guint first, guint count)
{
    if (count == 0)
        return bdd_array_new();
    return aig_collapse(symbolic->circuit, symbolic->leaves,
                        &lit_at(symbolic->circuit->outputs, first), count);
}

static Bdd conjunction_of(const SymbolicCone *symbolic, guint first, guint count)
{
    g_autoptr(BddArray) each = output_functions(symbolic, first, count);
    return dd_fold(dd_and, each, BDD_TRUE);
}

static bool ask(MonitorBuilder *builder, const GArray *factors, SymbolicQuestion *question,
                void *data)
{
    g_autoptr(GArray) roots = lit_array_new();
    for (guint i = 0; i < factors->len; i++)
        g_array_append_val(roots, g_array_index(factors, Factor, i).holds);
    for (guint i = 0; i < factors->len; i++)
        g_array_append_val(roots, g_array_index(factors, Factor, i).invariant);
    g_auto(MonitorCone) cone = monitor_cone(builder, lits_of(roots), roots->len);
    g_autoptr(Aig) circuit = cone_circuit(builder, &cone, lits_of(roots), roots->len);
    g_autofree Bdd *leaves = aig_no_functions(circuit);
    SymbolicCone symbolic = {
        builder, cone, circuit, leaves, .signal_set = BDD_TRUE, .initial = BDD_TRUE};
    take_variables(&symbolic);
    g_auto(Bdd) holds = symbolic.holds = conjunction_of(&symbolic, 0, factors->len);
    g_auto(Bdd) invariant = symbolic.invariant =
        conjunction_of(&symbolic, factors->len, factors->len);
    bool answer = !attempt_is_spent() && question(&symbolic, data);
    g_clear_pointer(&symbolic.step, substitution_free);
    dd_unref(symbolic.signal_set);
    dd_unref(symbolic.initial);
    return answer;
}

Decided ask_within(gint64 work, MonitorBuilder *builder, const GArray *factors,
                   SymbolicQuestion *question, void *data)
{
    return attempt_decision(work, ask(builder, factors, question, data));
}

/* The second try sifts. Its variables are new and are never used again, so they lie below all
 * others and those keep the order that the readers rely on. */
bool ask_exactly(MonitorBuilder *builder, const GArray *factors, SymbolicQuestion *question,
                 void *data)
{
    g_auto(MonitorCone) cone = factors_cone(builder, factors);
    Decided decided = ask_within(reading_work(&cone), builder, factors, question, data);
    if (decided != UNDECIDED)
        return decided == DECIDED_YES;
    g_array_set_size(builder->cone_variables, 0);
    bool was_sifting = dd_sift(true);
    bool answer = ask(builder, factors, question, data);
    dd_sift(was_sifting);
    g_array_set_size(builder->cone_variables, 0);
    return answer;
}

Bdd symbolic_steps_into(SymbolicCone *symbolic, Bdd states)
{
    if (dd_is_constant(states))
        return states;
    if (!symbolic->step) {
        guint count = symbolic->cone.leaves->len;
        g_autoptr(BddArray) next =
            output_functions(symbolic, symbolic->circuit->outputs->len - count, count);
        symbolic->step = substitution_new();
        for (guint i = 0; i < count; i++)
            if (monitor_is_latch(symbolic->builder, leaf_at(symbolic, i)))
                substitution_add(symbolic->step, variable_at(symbolic, i), bdd_at(next, i));
    }
    return dd_compose(symbolic->step, states);
}

Bdd symbolic_set(const SymbolicCone *symbolic, GHashTable *lits)
{
    Bdd set = BDD_TRUE;
    for (guint i = symbolic->cone.leaves->len; i-- > 0;)
        if (g_hash_table_contains(lits, GUINT_TO_POINTER(2 * leaf_at(symbolic, i))))
            dd_and_with(&set, dd_literal(variable_at(symbolic, i), true));
    return set;
}

Lit symbolic_gates(const SymbolicCone *symbolic, Bdd f)
{
    bool was_sifting = dd_sift(false);
    Lit lit = monitor_add_function(symbolic->builder, f);
    dd_sift(was_sifting);
    return lit;
}
