#include "game/arena.h"

#include "automaton/inclusion.h"

bool has_valid_properties(const Arena *arena)
{
    return arena->specification->combined != arena->specification->critical;
}

/* Q has the bits of both, and R alone has them if V has none. */
static Automaton *within_both(const Specification *specification)
{
    const Automaton *critical = specification->critical;
    const Automaton *valid = specification->valid;
    g_auto(Bdd) states = dd_and(critical->states, valid->states);
    g_auto(Bdd) allowed = dd_and(critical->allowed, valid->allowed);
    return automaton_within(valid->bits->len > 0 ? specification->combined : critical, states,
                            allowed);
}

Arena *arena_new(const Specification *specification, Promise promise)
{
    Arena *arena = g_new(Arena, 1);
    *arena = (Arena){.specification = specification,
                     .alphabet = specification->alphabet,
                     .promise = promise,
                     .combined = specification->combined};
    if (has_valid_properties(arena)) {
        arena->design = within_both(specification);
        arena->covering = inclusion_between(arena->design, arena->combined);
    } else {
        arena->design = automaton_ref(arena->combined);
        arena->covering = dd_ref(inclusion(arena->combined));
    }
    return arena;
}

void arena_free(Arena *arena)
{
    automaton_unref(arena->design);
    dd_unref(arena->covering);
    g_free(arena);
}

void add_shield_step(Substitution *step, const Arena *arena)
{
    const Automaton *combined = arena->combined;
    for (guint i = 0; i < combined->bits->len; i++) {
        g_auto(Bdd) next = dd_compose(arena->alphabet->to_shield, bdd_at(combined->next, i));
        substitution_add(step, state_bit(combined, i).other, next);
    }
}
