#include "automaton/automaton.h"

#include "automaton/cache.h"

StateBit state_bit_new(void)
{
    Variable first = dd_new_block(6);
    return (StateBit){first, first + 1, first + 2, first + 3, first + 4, first + 5, 0, false};
}

Automaton *automaton_new(const Automaton *parts)
{
    Automaton *automaton = g_rc_box_new(Automaton);
    *automaton = (Automaton){
        .alphabet = parts->alphabet,
        .bits = g_array_ref(parts->bits),
        .next = g_array_ref(parts->next),
        .initial = dd_ref(parts->initial),
        .states = dd_ref(parts->states),
        .allowed = dd_ref(parts->allowed),
        .excused = dd_ref(parts->excused),
        .state_set = BDD_TRUE,
        .other_set = BDD_TRUE,
        .cache = g_new0(AutomatonCache, 1),
    };
    for (guint i = automaton->bits->len; i-- > 0;) {
        dd_and_with(&automaton->state_set, dd_literal(state_bit(automaton, i).now, true));
        dd_and_with(&automaton->other_set, dd_literal(state_bit(automaton, i).other, true));
    }
    return automaton;
}

Automaton *automaton_within(const Automaton *automaton, Bdd states, Bdd allowed)
{
    Automaton parts = *automaton;
    parts.states = states;
    parts.allowed = allowed;
    return automaton_new(&parts);
}

Automaton *automaton_ref(Automaton *automaton)
{
    return g_rc_box_acquire(automaton);
}

static void cache_free(AutomatonCache *cache)
{
    g_clear_pointer(&cache->step, substitution_free);
    g_clear_pointer(&cache->exchange, substitution_free);
    g_clear_pointer(&cache->exchange_after, substitution_free);
    g_clear_pointer(&cache->relation, step_relation_free);
    dd_unref(cache->inclusion);
    dd_unref(cache->equivalence);
    dd_unref(cache->representatives);
    dd_unref(cache->representing);
    dd_unref(cache->strict_inclusion);
    g_free(cache);
}

static void automaton_clear(gpointer data)
{
    Automaton *automaton = data;
    g_array_unref(automaton->bits);
    g_array_unref(automaton->next);
    dd_unref(automaton->initial);
    dd_unref(automaton->states);
    dd_unref(automaton->allowed);
    dd_unref(automaton->excused);
    dd_unref(automaton->state_set);
    dd_unref(automaton->other_set);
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
    return dd_compose(cache->step, f);
}

/* No allowed step leaves `states`, so what the targets say of other codes does not matter. */
Bdd steps_into(const Automaton *automaton, Bdd targets)
{
    g_auto(Bdd) simplified = dd_restrict(targets, automaton->states);
    g_auto(Bdd) entering = after_step(automaton, simplified);
    return dd_and(automaton->allowed, entering);
}

Bdd inputs_into(const Automaton *automaton, Bdd targets)
{
    g_auto(Bdd) steps = steps_into(automaton, targets);
    return dd_exists(automaton->alphabet->output_set, steps);
}

Substitution *step_from(const Automaton *automaton, Bdd cube)
{
    Substitution *step = substitution_new();
    for (guint i = 0; i < automaton->bits->len; i++) {
        g_auto(Bdd) next = dd_cofactor(bdd_at(automaton->next, i), cube);
        substitution_add(step, state_bit(automaton, i).now, next);
    }
    return step;
}

Bdd successor(const Automaton *automaton, Bdd state, Bdd letter)
{
    g_auto(Bdd) step = dd_and(state, letter);
    g_autoptr(BddArray) literals = bdd_array_new();
    for (guint i = 0; i < automaton->bits->len; i++) {
        g_auto(Bdd) value = dd_cofactor(bdd_at(automaton->next, i), step);
        bdd_array_add(literals, dd_literal(state_bit(automaton, i).now, value == BDD_TRUE));
    }
    return dd_fold(dd_and, literals, BDD_TRUE);
}

/* `*exchange` keeps the substitution from its first use on. */
static Bdd exchanged_by(const Automaton *automaton, Substitution **exchange, bool with_after, Bdd f)
{
    if (!*exchange) {
        *exchange = substitution_new();
        for (guint i = 0; i < automaton->bits->len; i++) {
            StateBit bit = state_bit(automaton, i);
            Variable partner = with_after ? bit.after : bit.other;
            substitution_add(*exchange, bit.now, dd_literal(partner, true));
            substitution_add(*exchange, partner, dd_literal(bit.now, true));
        }
    }
    return dd_compose(*exchange, f);
}

Bdd exchanged(const Automaton *automaton, Bdd f)
{
    return exchanged_by(automaton, &automaton->cache->exchange, false, f);
}

Bdd exchanged_after(const Automaton *automaton, Bdd f)
{
    return exchanged_by(automaton, &automaton->cache->exchange_after, true, f);
}

Bdd same_states(const Automaton *automaton)
{
    Bdd equal = BDD_TRUE;
    for (guint i = automaton->bits->len; i-- > 0;) {
        StateBit bit = state_bit(automaton, i);
        g_auto(Bdd) same = dd_iff(dd_literal(bit.now, true), dd_literal(bit.other, true));
        dd_and_with(&equal, same);
    }
    return equal;
}
