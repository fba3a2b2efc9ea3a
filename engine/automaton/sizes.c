#include "automaton/sizes.h"

#include "automaton/inclusion.h"
#include "automaton/product.h"
#include "automaton/region.h"
#include "support/attempt.h"

static const double MOST_EXACT = 9007199254740991.0; /* 2^53 - 1 */

static long count_of(const Automaton *automaton, Bdd states, long more)
{
    double count = dd_sat_count(automaton->state_set, states);
    return count < MOST_EXACT ? (long)count + more : -1;
}

/* `winning` may be NULL. If it allows the same steps, it is the answer, and may know its
 * classes. */
static Automaton *live_part(const Part *part, Automaton *winning)
{
    g_autoptr(Automaton) whole = part_automaton(part);
    if (is_minimal_part(part)) {
        declare_minimal(whole);
        return automaton_ref(whole);
    }
    g_autoptr(Automaton) alive = without_dead_ends(whole);
    g_auto(Bdd) steps = winning ? dd_and(alive->allowed, winning->states) : BDD_FALSE;
    return winning && steps == winning->allowed ? automaton_ref(winning) : reachable_part(alive);
}

/* Two states of the product count as one if every property finds them equivalent. */
static long classes_of_product(const Layout *layout, const Specification *reachable)
{
    Automaton *winning = reachable && layout->parts->len == 1 ? reachable->combined : NULL;
    g_autoptr(GPtrArray) automata = g_ptr_array_new_with_free_func((GDestroyNotify)automaton_unref);
    for (guint i = 0; i < layout->parts->len && !attempt_is_spent(); i++)
        g_ptr_array_add(automata, live_part(layout->parts->pdata[i], winning));
    g_autoptr(Automaton) joined = product_of(layout->alphabet, automata);
    if (automata->len <= 1)
        return count_of(joined, representatives(joined), 1);
    g_autoptr(Automaton) all = reachable_part(joined);
    g_auto(Bdd) alike = exchanged(all, all->states);
    dd_and_with(&alike, all->states);
    for (guint i = 0; i < automata->len; i++)
        dd_and_with(&alike, equivalence(automata->pdata[i]));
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
