#include "automaton/functions.h"

#include "aig/collapse.h"
#include "aig/reading.h"
#include "automaton/structure.h"
#include "ports/netlist.h"
#include "support/attempt.h"

BddArray *functions_of(const Layout *layout, const GArray *lits)
{
    return aig_collapse(layout->monitor->aig, layout->functions, (const Lit *)lits->data,
                        lits->len);
}

/* The layout keeps them, since each round of a fixpoint asks for them again. */
BddArray *next_functions(const Layout *layout, const GArray *latches)
{
    g_autoptr(GArray) lits = lit_array_new();
    for (guint i = 0; i < latches->len; i++) {
        guint node = g_array_index(layout->nodes, guint, g_array_index(latches, Variable, i));
        g_array_append_val(lits, (Lit){aig_later(layout->monitor->aig, 2 * node)});
    }
    BddArray *next = functions_of(layout, lits);
    for (guint i = 0; i < lits->len; i++) {
        Lit lit = lit_at(lits, i);
        if (layout->functions[lit_node(lit)] != NO_BDD)
            continue;
        g_auto(Bdd) positive = (lit_is_negated(lit) ? dd_not : dd_ref)(bdd_at(next, i));
        if (!attempt_is_spent())
            layout->functions[lit_node(lit)] = dd_steal(&positive);
    }
    return next;
}

Bdd one_step_later(const Layout *layout, Bdd f)
{
    g_autoptr(GArray) support = dd_support(f);
    g_autoptr(BddArray) next = next_functions(layout, support);
    g_autoptr(Substitution) step = substitution_new();
    for (guint i = 0; i < support->len; i++)
        substitution_add(step, g_array_index(support, Variable, i), bdd_at(next, i));
    return dd_compose(step, f);
}

Bdd function_of(const Layout *layout, Lit lit)
{
    g_autoptr(BddArray) one = aig_collapse(layout->monitor->aig, layout->functions, &lit, 1);
    return dd_ref(bdd_at(one, 0));
}

static Bdd conjunction(const Layout *layout, const GArray *lits)
{
    g_autoptr(BddArray) functions = functions_of(layout, lits);
    return dd_fold(dd_and, functions, BDD_TRUE);
}

Bdd properties_allowed(const Layout *layout, const GPtrArray *properties)
{
    Bdd allowed = BDD_TRUE;
    for (guint i = 0; i <= layout->monitor->premises->len; i++) {
        const Premise *premise = premise_or_none(layout->monitor, i);
        g_autoptr(GArray) factors = factors_under(properties, premise);
        g_auto(Bdd) holding = conjunction(layout, factors);
        g_auto(Bdd) released =
            premise && holding != BDD_TRUE ? function_of(layout, premise->is_broken) : BDD_FALSE;
        dd_or_with(&holding, released);
        dd_and_with(&allowed, holding);
    }
    return allowed;
}

/* The invariants of their factors, and of their premises. */
static GArray *invariant_lits(const GPtrArray *properties)
{
    GArray *lits = lit_array_new();
    for (guint i = 0; i < properties->len; i++) {
        const Property *property = properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++)
            g_array_append_val(lits, factor_at(property, j).invariant);
        if (property->premise &&
            (i == 0 || property->premise != ((const Property *)properties->pdata[i - 1])->premise))
            g_array_append_val(lits, property->premise->invariant);
    }
    return lits;
}

bool *properties_cone(const Layout *layout, const GPtrArray *properties)
{
    g_autoptr(GArray) roots = invariant_lits(properties);
    for (guint i = 0; i < properties->len; i++) {
        const Property *property = properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++)
            g_array_append_vals(
                roots, (Lit[]){factor_at(property, j).holds, property_is_released(property)}, 2);
    }
    return netlist_behind(layout->monitor->aig, (const Lit *)roots->data, roots->len);
}

/* For each premise that the properties read, that it was not broken before, or is not broken now.
 */
static GArray *unbroken(const Layout *layout, const GPtrArray *properties, bool is_now)
{
    GArray *lits = lit_array_new();
    const Monitor *monitor = layout->monitor;
    g_autofree bool *cone = monitor->premises->len > 0 ? properties_cone(layout, properties) : NULL;
    for (guint i = 0; i < monitor->premises->len; i++) {
        const Premise *premise = premise_at(monitor, i);
        if (cone[lit_node(premise->was_broken)])
            g_array_append_val(lits,
                               (Lit){lit_not(is_now ? premise->is_broken : premise->was_broken)});
    }
    return lits;
}

Bdd properties_invariant(const Layout *layout, const GPtrArray *properties)
{
    g_autoptr(GArray) invariants = invariant_lits(properties);
    g_autoptr(GArray) premises = unbroken(layout, properties, false);
    g_auto(Bdd) invariant = conjunction(layout, invariants);
    g_auto(Bdd) was_kept = conjunction(layout, premises);
    return dd_implies(was_kept, invariant);
}

Bdd properties_excused(const Layout *layout, const GPtrArray *properties)
{
    g_autoptr(GArray) before = unbroken(layout, properties, false);
    g_autoptr(GArray) now = unbroken(layout, properties, true);
    g_autoptr(BddArray) was_kept = functions_of(layout, before);
    g_autoptr(BddArray) is_kept = functions_of(layout, now);
    Bdd excused = BDD_FALSE;
    for (guint i = 0; i < now->len; i++) {
        g_auto(Bdd) breaking = dd_and_not(bdd_at(was_kept, i), bdd_at(is_kept, i));
        dd_or_with(&excused, breaking);
    }
    return excused;
}
