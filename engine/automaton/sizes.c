#include "automaton/sizes.h"

#include "automaton/inclusion.h"
#include "automaton/region.h"
#include "support/attempt.h"

static const double MOST_EXACT = 9007199254740991.0; /* 2^53 - 1 */

static long count_of(const Automaton *automaton, Bdd states, long more)
{
    double count = dd_sat_count(automaton->state_set, states);
    return count < MOST_EXACT ? (long)count + more : -1;
}

/* The reachable states from which some trace goes on for ever, or else the start alone. `winning`
 * may be NULL. If it allows the same steps, it is the answer, and may know its classes. */
static Automaton *live_part(const Layout *layout, const Property *property, Automaton *winning)
{
    g_autoptr(Automaton) whole = automaton_of_property(layout, property);
    if (is_minimal_property(property)) {
        declare_minimal(whole);
        return automaton_ref(whole);
    }
    g_auto(Bdd) live = holding_for_ever(whole, BDD_TRUE);
    g_auto(Bdd) going_on = steps_into(whole, live);
    g_autoptr(Automaton) alive = automaton_within(whole, whole->states, going_on);
    g_auto(Bdd) steps = winning ? dd_and(going_on, winning->states) : BDD_FALSE;
    return winning && steps == winning->allowed ? automaton_ref(winning) : reachable_part(alive);
}

/* Two states of the product count as one if every property finds them equivalent. */
static long classes_of_product(const Layout *layout, const Specification *reachable)
{
    const GPtrArray *properties = layout->monitor->properties;
    if (properties->len == 1) {
        g_autoptr(Automaton) only =
            live_part(layout, properties->pdata[0], reachable ? reachable->combined : NULL);
        return count_of(only, representatives(only), 1);
    }
    g_autoptr(BddArray) allowed = bdd_array_new();
    g_autoptr(BddArray) equivalent = bdd_array_new();
    for (guint i = 0; i < properties->len && !attempt_is_spent(); i++) {
        g_autoptr(Automaton) live = live_part(layout, properties->pdata[i], NULL);
        bdd_array_add(allowed, dd_ref(live->allowed));
        bdd_array_add(equivalent, dd_ref(equivalence(live)));
    }
    g_auto(Bdd) steps = dd_fold(dd_and, allowed, BDD_TRUE);
    g_autoptr(Automaton) joined = automaton_on_latches(layout, properties, BDD_TRUE, steps);
    g_autoptr(Automaton) all = reachable_part(joined);
    g_auto(Bdd) alike = exchanged(all, all->states);
    dd_and_with(&alike, all->states);
    for (guint i = 0; i < equivalent->len; i++)
        dd_and_with(&alike, bdd_at(equivalent, i));
    g_auto(Bdd) classes = least_of_each_class(all, alike);
    return count_of(all, classes, 1);
}

bool count_states(const Layout *layout, const Specification *reachable, long *count)
{
    *count = classes_of_product(layout, reachable);
    return *count >= 0;
}

long count_winning_states(const Specification *specification)
{
    return count_of(specification->combined, representatives(specification->combined), 0);
}
