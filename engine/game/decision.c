#include "game/decision.h"

#include "support/attempt.h"

static double belief_count(const Beliefs *beliefs)
{
    return dd_sat_count(beliefs->code->now_set, beliefs->found);
}

Decision *decision_begin(const Specification *specification, Promise promise, int most,
                         Statistics *statistics)
{
    Decision *decision = g_new(Decision, 1);
    *decision = (Decision){
        .arena = arena_new(specification, promise), .statistics = statistics, .most = most};
    decision->arena->statistics = statistics;
    stage_begin(statistics, "search");
    const FirstViolation *game = decision->first_violation =
        first_violation_solve(decision->arena, most);
    stage_note(statistics, "game of the first violation%s",
               attempt_is_spent() ? ": interrupted" : "");
    decision->is_refuted = game->is_hopeless;
    decision->is_open = !game->is_hopeless && game->least_k <= most;
    if (decision->is_open && game->least_k == 1 && !has_valid_properties(decision->arena)) {
        decision->k = 1;
        decision->is_open = false;
        found_shield_for(statistics, 1);
    }
    return decision;
}

static bool try_k(Decision *decision, int k)
{
    stage_begin(decision->statistics, "search");
    Game *game = game_solve(decision->beliefs, k);
    if (attempt_is_spent())
        stage_note(decision->statistics, "game for k = %d: interrupted", k);
    else
        stage_note(decision->statistics, "game for k = %d: %s, %.0f beliefs%s", k,
                   game ? "won" : "lost", belief_count(decision->beliefs),
                   decision->beliefs->families->indexing == BY_EXTREMES ? " by their extremes"
                                                                        : "");

    if (game)
        found_shield_for(decision->statistics, k);
    else
        found_no_k_below(decision->statistics, k + 1);
    if (!game)
        return false;
    g_clear_pointer(&decision->game, game_free);
    decision->game = game;
    decision->k = k;
    return true;
}

static bool has_some_k(Decision *decision)
{
    stage_begin(decision->statistics, "search");
    decision->buchi = buchi_solve(decision->beliefs);
    if (attempt_is_spent())
        stage_note(decision->statistics, "Buchi game: interrupted");
    else
        stage_note(decision->statistics, "Buchi game: %.0f beliefs",
                   belief_count(decision->beliefs));
    decision->is_refuted = decision->buchi->k == 0;
    if (!decision->is_refuted)
        found_shield_for(decision->statistics, decision->buchi->k);
    return decision->buchi->k > 0;
}

/* A shield for k is one for every larger k. */
static void bisect(Decision *decision, int least, int most)
{
    while (least <= most && !attempt_is_spent()) {
        int k = least + (most - least) / 2;
        if (try_k(decision, k))
            most = k - 1;
        else
            least = k + 1;
    }
}

static void forget_games(Decision *decision)
{
    g_clear_pointer(&decision->game, game_free);
    g_clear_pointer(&decision->buchi, buchi_free);
    g_clear_pointer(&decision->beliefs, beliefs_free);
    decision->k = 0;
    decision->is_refuted = false;
}

/* The bound from the first violation is mostly the least k, so it is tried first. For any k, the
 * layers of the Büchi game's inner fixpoint are the winning sets of the game for its k. */
void decision_finish(Decision *decision, bool takes_any)
{
    if (!decision->is_open)
        return;
    int least = decision->first_violation->least_k;
    decision->beliefs = beliefs_new(decision->arena, least);
    if (takes_any && has_some_k(decision))
        try_k(decision, decision->buchi->k);
    if (!takes_any && !try_k(decision, least) && least < decision->most && !attempt_is_spent() &&
        has_some_k(decision))
        bisect(decision, least + 1, MIN(decision->most, decision->buchi->k));
    decision->is_open = attempt_is_spent();
    if (decision->is_open)
        forget_games(decision);
}

void decision_free(Decision *decision)
{
    forget_games(decision);
    first_violation_free(decision->first_violation);
    arena_free(decision->arena);
    g_free(decision);
}
