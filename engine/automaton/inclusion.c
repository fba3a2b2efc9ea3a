#include "automaton/inclusion.h"

#include "automaton/cache.h"

static Substitution *pair_step(const Automaton *on_now, const Automaton *on_other)
{
    Substitution *step = substitution_new();
    for (guint i = 0; i < on_now->bits->len; i++)
        substitution_add(step, state_bit(on_now, i).now, bdd_at(on_now->next, i));
    for (guint i = 0; i < on_other->bits->len; i++) {
        g_auto(Bdd) next = exchanged(on_other, bdd_at(on_other->next, i));
        substitution_add(step, state_bit(on_other, i).other, next);
    }
    return step;
}

/* Works backwards from the pairs that one letter tells apart. */
Bdd inclusion_between(const Automaton *smaller, const Automaton *larger)
{
    Bdd letters = smaller->alphabet->letter_set;
    g_autoptr(Substitution) step = pair_step(smaller, larger);
    g_auto(Bdd) other_states = exchanged(larger, larger->states);
    g_auto(Bdd) other_allowed = exchanged(larger, larger->allowed);
    g_auto(Bdd) other_refused = without(other_states, other_allowed);
    g_auto(Bdd) both_allow = both(smaller->allowed, other_allowed);
    g_auto(Bdd) pairs = both(smaller->states, other_states);
    g_auto(Bdd) included = keep(pairs);
    g_auto(Bdd) refuted = exists_both(letters, smaller->allowed, other_refused);
    while (refuted != BDD_FALSE) {
        subtract(&included, refuted);
        g_auto(Bdd) target = simplified(refuted, pairs);
        g_auto(Bdd) entering = substitute(step, target);
        assign(&refuted, exists_both(letters, both_allow, entering));
        narrow(&refuted, included);
    }
    return take(&included);
}

Bdd inclusion(const Automaton *automaton)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->inclusion == BDD_FALSE)
        cache->inclusion = inclusion_between(automaton, automaton);
    return cache->inclusion;
}

Bdd equivalence(const Automaton *automaton)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->equivalence == BDD_FALSE) {
        g_auto(Bdd) converse = exchanged(automaton, inclusion(automaton));
        cache->equivalence = both(inclusion(automaton), converse);
    }
    return cache->equivalence;
}

static Bdd other_has_lower_code(const Automaton *automaton)
{
    Bdd lower = BDD_FALSE;
    for (guint i = automaton->bits->len; i-- > 0;) {
        Bdd now = literal(state_bit(automaton, i).now, true);
        g_auto(Bdd) differs = difference(now, literal(state_bit(automaton, i).other, true));
        assign(&lower, if_then_else(differs, now, lower));
    }
    return lower;
}

Bdd representatives(const Automaton *automaton)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->representatives == BDD_FALSE) {
        g_auto(Bdd) lower = other_has_lower_code(automaton);
        g_auto(Bdd) stood_for = exists_both(automaton->other_set, equivalence(automaton), lower);
        cache->representatives = without(automaton->states, stood_for);
    }
    return cache->representatives;
}

Bdd with_equivalents(const Automaton *automaton, Bdd states)
{
    if (representatives(automaton) == automaton->states)
        return keep(states);
    g_auto(Bdd) as_other = exchanged(automaton, states);
    return exists_both(automaton->other_set, as_other, equivalence(automaton));
}
