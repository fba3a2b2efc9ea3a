#include "automaton/automaton.h"

#include "automaton/cache.h"

Automaton *automaton_new(const Automaton *parts)
{
    Automaton *automaton = g_rc_box_new(Automaton);
    *automaton = (Automaton){
        .alphabet = parts->alphabet,
        .bits = g_array_ref(parts->bits),
        .next = g_array_ref(parts->next),
        .initial = keep(parts->initial),
        .states = keep(parts->states),
        .allowed = keep(parts->allowed),
        .excused = keep(parts->excused),
        .state_set = BDD_TRUE,
        .other_set = BDD_TRUE,
        .cache = g_new0(AutomatonCache, 1),
    };
    for (guint i = automaton->bits->len; i-- > 0;) {
        narrow(&automaton->state_set, literal(state_bit(automaton, i).now, true));
        narrow(&automaton->other_set, literal(state_bit(automaton, i).other, true));
    }
    return automaton;
}

Automaton *automaton_ref(Automaton *automaton)
{
    return g_rc_box_acquire(automaton);
}

static void cache_free(AutomatonCache *cache)
{
    g_clear_pointer(&cache->step, substitution_free);
    g_clear_pointer(&cache->exchange, substitution_free);
    g_clear_pointer(&cache->relation, step_relation_free);
    release(cache->inclusion);
    release(cache->equivalence);
    release(cache->representatives);
    g_free(cache);
}

static void automaton_clear(gpointer data)
{
    Automaton *automaton = data;
    g_array_unref(automaton->bits);
    g_array_unref(automaton->next);
    release(automaton->initial);
    release(automaton->states);
    release(automaton->allowed);
    release(automaton->excused);
    release(automaton->state_set);
    release(automaton->other_set);
    cache_free(automaton->cache);
}

void automaton_unref(Automaton *automaton)
{
    g_rc_box_release_full(automaton, automaton_clear);
}

Bdd after_step(const Automaton *automaton, Bdd f)
{
    AutomatonCache *cache = automaton->cache;
    if (!cache->step) {
        cache->step = substitution_new();
        for (guint i = 0; i < automaton->bits->len; i++)
            substitution_add(cache->step, state_bit(automaton, i).now, bdd_at(automaton->next, i));
    }
    return substitute(cache->step, f);
}

Bdd steps_into(const Automaton *automaton, Bdd targets)
{
    g_auto(Bdd) entering = after_step(automaton, targets);
    return both(automaton->allowed, entering);
}

Bdd successor(const Automaton *automaton, Bdd state, Bdd letter)
{
    g_auto(Bdd) step = both(state, letter);
    Bdd reached = BDD_TRUE;
    for (guint i = automaton->bits->len; i-- > 0;) {
        g_auto(Bdd) value = cofactor(bdd_at(automaton->next, i), step);
        narrow(&reached, literal(state_bit(automaton, i).now, value == BDD_TRUE));
    }
    return reached;
}

Bdd exchanged(const Automaton *automaton, Bdd f)
{
    AutomatonCache *cache = automaton->cache;
    if (!cache->exchange) {
        cache->exchange = substitution_new();
        for (guint i = 0; i < automaton->bits->len; i++) {
            StateBit bit = state_bit(automaton, i);
            substitution_add(cache->exchange, bit.now, literal(bit.other, true));
            substitution_add(cache->exchange, bit.other, literal(bit.now, true));
        }
    }
    return substitute(cache->exchange, f);
}
