#include "automaton/winning.h"

#include "automaton/functions.h"

bool holds_the_start(Bdd states)
{
    while (!dd_is_constant(states))
        states = dd_low(states);
    return states == BDD_TRUE;
}

void region_free(Region *region)
{
    dd_unref(region->invariant);
    dd_unref(region->states);
    dd_unref(region->safe);
    g_free(region);
}

/* W = νX. ∀i ∃o. allowed(q, i, o) ∧ X(next(q, i, o)), where `own` is o and `hostile` is i. */
static Region *greatest_fixpoint(const Layout *layout, Bdd invariant, Bdd allowed, Bdd hostile,
                                 Bdd own)
{
    g_auto(Bdd) states = dd_ref(invariant);
    while (holds_the_start(states)) {
        g_auto(Bdd) target = dd_restrict(states, invariant);
        g_auto(Bdd) entering = one_step_later(layout, target);
        g_auto(Bdd) answered = dd_and_exists(own, allowed, entering);
        g_auto(Bdd) holding = dd_forall(hostile, answered);
        if (dd_leq(states, holding)) {
            Region region = {dd_ref(invariant), dd_steal(&states), dd_and(allowed, entering)};
            g_autoptr(Region) found = g_memdup2(&region, sizeof region);
            return dd_budget_spent() ? NULL : g_steal_pointer(&found);
        }
        dd_and_with(&states, holding);
    }
    return NULL;
}

/* The true region lies between the one in which the environment chooses the cut points' values and
 * the one in which the shield does. */
Region *winning_region(const Layout *layout, const GPtrArray *parts)
{
    const Alphabet *alphabet = layout->alphabet;
    bool has_cuts = layout->cut_set != BDD_TRUE;
    g_auto(Bdd) invariant = has_cuts ? BDD_TRUE : parts_invariant(layout, parts);
    g_auto(Bdd) allowed = parts_allowed(layout, parts);
    g_auto(Bdd) hostile = dd_and(alphabet->input_set, layout->cut_set);
    g_autoptr(Region) least =
        greatest_fixpoint(layout, invariant, allowed, hostile, alphabet->output_set);
    if (!least || !has_cuts || least->states == BDD_TRUE)
        return g_steal_pointer(&least);
    g_auto(Bdd) own = dd_and(alphabet->output_set, layout->cut_set);
    g_autoptr(Region) most =
        greatest_fixpoint(layout, invariant, allowed, alphabet->input_set, own);
    return most && most->states == least->states ? g_steal_pointer(&least) : NULL;
}

Bdd violation_possible(const Layout *layout, const Region *region)
{
    g_auto(Bdd) harmless = dd_forall(layout->alphabet->output_set, region->safe);
    return dd_not(harmless);
}
