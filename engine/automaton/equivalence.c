/* What follows from inclusion: classes of states, and antichains. */
#include "automaton/cache.h"
#include "automaton/inclusion.h"

Bdd equivalence(const Automaton *automaton)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->equivalence == BDD_FALSE) {
        g_auto(Bdd) converse = exchanged(automaton, inclusion(automaton));
        cache->equivalence = dd_and(inclusion(automaton), converse);
    }
    return cache->equivalence;
}

static int compare_levels(gconstpointer a, gconstpointer b)
{
    return dd_level(((const StateBit *)a)->now) - dd_level(((const StateBit *)b)->now);
}

/* The bit nearest the root is the most significant, which keeps this linear in any order. */
static Bdd other_has_lower_code(const Automaton *automaton)
{
    g_autoptr(GArray) bits = g_array_copy(automaton->bits);
    g_array_sort(bits, compare_levels);
    Bdd lower = BDD_FALSE;
    for (guint i = bits->len; i-- > 0;) {
        StateBit bit = g_array_index(bits, StateBit, i);
        Bdd now = dd_literal(bit.now, true);
        g_auto(Bdd) differs = dd_xor(now, dd_literal(bit.other, true));
        dd_assign(&lower, dd_ite(differs, now, lower));
    }
    return lower;
}

Bdd least_of_each_class(const Automaton *automaton, Bdd alike)
{
    g_auto(Bdd) lower = other_has_lower_code(automaton);
    g_auto(Bdd) stood_for = dd_and_exists(automaton->other_set, alike, lower);
    return dd_and_not(automaton->states, stood_for);
}

Bdd representatives(const Automaton *automaton)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->representatives == BDD_FALSE)
        cache->representatives = least_of_each_class(automaton, equivalence(automaton));
    return cache->representatives;
}

void declare_minimal(const Automaton *automaton)
{
    g_auto(Bdd) equal = same_states(automaton);
    dd_assign(&automaton->cache->equivalence, dd_and(equal, automaton->states));
    dd_assign(&automaton->cache->representatives, dd_ref(automaton->states));
}

void declare_incomparable(const Automaton *automaton)
{
    declare_minimal(automaton);
    dd_assign(&automaton->cache->inclusion, dd_ref(automaton->cache->equivalence));
}

/* Moves a relation from (now, other) to (after, now), out of the way of the sets' `other`. */
static Bdd from_after(const Automaton *automaton, Bdd pairs)
{
    g_auto(Bdd) moved = exchanged_after(automaton, pairs);
    return exchanged(automaton, moved);
}

/* ∃s. sets(s) ∧ relation(s, t), for a relation over (after, now) */
static Bdd related_to_some(const Automaton *automaton, Bdd sets, Bdd relation)
{
    g_auto(Bdd) after_set = exchanged_after(automaton, automaton->state_set);
    g_auto(Bdd) sources = exchanged_after(automaton, sets);
    return dd_and_exists(after_set, sources, relation);
}

Bdd with_equivalents(const Automaton *automaton, Bdd sets)
{
    if (representatives(automaton) == automaton->states)
        return dd_ref(sets);
    g_auto(Bdd) equivalent = from_after(automaton, equivalence(automaton));
    return related_to_some(automaton, sets, equivalent);
}

Bdd represented(const Automaton *automaton, Bdd sets)
{
    AutomatonCache *cache = automaton->cache;
    if (representatives(automaton) == automaton->states)
        return dd_ref(sets);
    if (cache->representing == BDD_FALSE) {
        g_auto(Bdd) equivalent = from_after(automaton, equivalence(automaton));
        cache->representing = dd_and(equivalent, representatives(automaton));
    }
    return related_to_some(automaton, sets, cache->representing);
}

Bdd greatest_states(const Automaton *automaton, Bdd sets)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->strict_inclusion == BDD_FALSE) {
        g_auto(Bdd) strict = dd_and_not(inclusion(automaton), equivalence(automaton));
        g_auto(Bdd) larger_first = exchanged(automaton, strict);
        cache->strict_inclusion = from_after(automaton, larger_first);
    }
    g_auto(Bdd) outdone = related_to_some(automaton, sets, cache->strict_inclusion);
    return dd_and_not(sets, outdone);
}

Bdd related_to_all(const Automaton *automaton, Bdd sets, Bdd pairs)
{
    g_auto(Bdd) related = from_after(automaton, pairs);
    g_auto(Bdd) unrelated = dd_not(related);
    g_auto(Bdd) failing = related_to_some(automaton, sets, unrelated);
    return dd_not(failing);
}
