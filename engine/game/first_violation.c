#include "game/first_violation.h"

bool starts_covered(const Arena *arena)
{
    g_auto(Bdd) shield_start = exchanged(arena->combined, arena->combined->initial);
    g_auto(Bdd) start = dd_and(arena->design->initial, shield_start);
    return dd_intersects(start, arena->covering);
}

Bdd shield_can_reach(const Arena *arena, Bdd pairs)
{
    const Automaton *combined = arena->combined;
    g_auto(Bdd) shield_first = exchanged(combined, pairs);
    g_auto(Bdd) entering = after_step(combined, shield_first);
    g_auto(Bdd) answered = dd_and_exists(arena->alphabet->output_set, combined->allowed, entering);
    return exchanged(combined, answered);
}

/* X(s, q) ∨ ∀i, o. allowed(s, i, o) → ∃o'. allowed(q, i, o') ∧ X(δ(s, i, o), δ(q, i, o')) */
static Bdd recoverable_in_one_more(const Arena *arena, Bdd pairs)
{
    g_auto(Bdd) answered = shield_can_reach(arena, pairs);
    g_auto(Bdd) after_design = after_step(arena->design, answered);
    g_auto(Bdd) always =
        dd_forall_implies(arena->alphabet->letter_set, arena->design->allowed, after_design);
    dd_and_with(&always, arena->design->states);
    return dd_or(pairs, always);
}

/* Over R's state before a violation, the input, and V's and the shield's states after it. */
static Bdd whatever_was_meant(const Arena *arena, Bdd pairs)
{
    const Automaton *critical = arena->specification->critical;
    if (arena->promise.resume_all)
        return dd_forall_implies(critical->state_set, critical->states, pairs);
    g_auto(Bdd) meant = after_step(critical, pairs);
    return dd_forall_implies(arena->alphabet->output_set, critical->allowed, meant);
}

/* Up to the first violation, the design and the shield are in the same state. */
static Bdd corrections_into(const Arena *arena, Bdd pairs)
{
    const Automaton *valid = arena->specification->valid;
    g_autoptr(Substitution) step = substitution_new();
    for (guint i = 0; i < valid->bits->len; i++)
        substitution_add(step, state_bit(valid, i).now, bdd_at(valid->next, i));
    add_shield_step(step, arena);
    g_auto(Bdd) wanted = whatever_was_meant(arena, pairs);
    g_auto(Bdd) entering = dd_compose(step, wanted);
    g_auto(Bdd) safe = dd_compose(arena->alphabet->to_shield, arena->combined->allowed);
    return dd_and(safe, entering);
}

static Bdd violations(const Arena *arena)
{
    g_auto(Bdd) valid = dd_and(arena->combined->states, arena->specification->valid->allowed);
    return dd_and_not(valid, arena->specification->critical->allowed);
}

/* The rounds of μX. covering ∨ recoverable_in_one_more(X), until each violation has a correction
 * into X. */
FirstViolation *first_violation_solve(const Arena *arena, int most)
{
    FirstViolation *game = g_new(FirstViolation, 1);
    *game = (FirstViolation){.is_hopeless = !starts_covered(arena),
                             .least_k = 1,
                             .recoverable = dd_ref(arena->covering),
                             .fatal = violations(arena)};
    while (!game->is_hopeless && game->least_k <= most) {
        dd_assign(&game->corrections, corrections_into(arena, game->recoverable));
        g_auto(Bdd) answered = dd_exists(arena->alphabet->shield_set, game->corrections);
        dd_and_not_with(&game->fatal, answered);
        if (game->fatal == BDD_FALSE || ++game->least_k > most)
            break;
        found_no_k_below(arena->statistics, game->least_k);
        g_auto(Bdd) more = recoverable_in_one_more(arena, game->recoverable);
        game->is_hopeless = more == game->recoverable;
        dd_assign(&game->recoverable, dd_steal(&more));
    }
    return game;
}

void first_violation_free(FirstViolation *game)
{
    dd_unref(game->recoverable);
    dd_unref(game->corrections);
    dd_unref(game->fatal);
    g_free(game);
}
