#include "game/decision.h"

#include "support/attempt.h"
#include "support/options.h"

static double belief_count(const Beliefs *beliefs)
{
    return dd_sat_count(beliefs->code->now_set, beliefs->found);
}

static Decision *decision_new(const Specification *specification, Promise promise,
                              Statistics *statistics)
{
    Decision *decision = g_new(Decision, 1);
    *decision = (Decision){.arena = arena_new(specification, promise), .statistics = statistics};
    decision->arena->statistics = statistics;
    return decision;
}

static bool first_violation_leaves_it_open(Decision *decision, int most)
{
    stage_begin(decision->statistics, "search");
    decision->first_violation = first_violation_solve(decision->arena, most);
    stage_note(decision->statistics, "game of the first violation%s",
               attempt_is_spent() ? ": interrupted" : "");
    if (decision->first_violation->is_hopeless)
        decision->refutation = BY_FIRST_VIOLATION;
    int least = decision->first_violation->least_k;
    if (decision->refutation != NOT_REFUTED || least > most)
        return false;
    if (least == 1 && !has_valid_properties(decision->arena)) {
        decision->k = 1;
        found_shield_for(decision->statistics, 1);
        return false;
    }
    decision->beliefs = beliefs_new(decision->arena);
    return true;
}

static bool try_k(Decision *decision, int k)
{
    stage_begin(decision->statistics, "search");
    Game *game = game_solve(decision->beliefs, k);
    if (attempt_is_spent())
        stage_note(decision->statistics, "game for k = %d: interrupted", k);
    else
        stage_note(decision->statistics, "game for k = %d: %s, %.0f beliefs", k,
                   game ? "won" : "lost", belief_count(decision->beliefs));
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
    if (decision->buchi->k == 0)
        decision->refutation = BY_BUCHI_GAME;
    else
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

Decision *decide_least_k(const Specification *specification, Promise promise, int most,
                         Statistics *statistics)
{
    Decision *decision = decision_new(specification, promise, statistics);
    if (!first_violation_leaves_it_open(decision, most))
        return decision;
    int least = decision->first_violation->least_k;
    for (int guess = 0; guess < options.games_before_buchi && least <= most && !attempt_is_spent();
         guess++)
        if (try_k(decision, least++))
            return decision;
    if (least <= most && !attempt_is_spent() && has_some_k(decision))
        bisect(decision, least, MIN(most, decision->buchi->k));
    return decision;
}

Decision *decide_any_k(const Specification *specification, Promise promise, Statistics *statistics)
{
    Decision *decision = decision_new(specification, promise, statistics);
    /* The inner fixpoint's layers are the winning sets of the game for that k. */
    if (first_violation_leaves_it_open(decision, ANY_NUMBER) && has_some_k(decision))
        try_k(decision, decision->buchi->k);
    return decision;
}

void decision_free(Decision *decision)
{
    g_clear_pointer(&decision->game, game_free);
    g_clear_pointer(&decision->buchi, buchi_free);
    g_clear_pointer(&decision->beliefs, beliefs_free);
    first_violation_free(decision->first_violation);
    arena_free(decision->arena);
    g_free(decision);
}
