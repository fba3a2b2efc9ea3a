#include "game/decision.h"

/* The first mistake's bound is usually the least k, or one short of it. */
enum {
    GUESSES = 2
};

static Decision *decision_new(const Specification *specification, Rules rules,
                              Statistics *statistics)
{
    Decision *decision = g_new(Decision, 1);
    *decision = (Decision){.arena = arena_new(specification, rules), .statistics = statistics};
    return decision;
}

static bool first_violation_leaves_it_open(Decision *decision, int most)
{
    stage_begin(decision->statistics, "search");
    decision->first_violation = first_violation_solve(decision->arena, most);
    stage_note(decision->statistics, "game of the first mistake");
    decision->has_no_k = decision->first_violation->is_hopeless;
    int least = decision->first_violation->least_k;
    if (decision->has_no_k || least > most)
        return false;
    if (least == 1 && !has_valid_properties(decision->arena)) {
        decision->k = 1;
        return false;
    }
    decision->monitor = belief_graph_new(decision->arena);
    return true;
}

static bool try_k(Decision *decision, int k)
{
    stage_begin(decision->statistics, "search");
    Game *game = game_solve(decision->arena, decision->monitor, k);
    stage_note(decision->statistics, "game for k = %d: %s, %u beliefs", k, game ? "won" : "lost",
               belief_graph_size(decision->monitor));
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
    decision->buchi = buchi_solve(decision->arena, decision->monitor);
    stage_note(decision->statistics, "Buchi game: %u beliefs",
               belief_graph_size(decision->monitor));
    decision->has_no_k = decision->buchi->k == 0;
    return !decision->has_no_k;
}

/* A shield for k is one for every larger k. */
static void bisect(Decision *decision, int least, int most)
{
    while (least <= most) {
        int k = least + (most - least) / 2;
        if (try_k(decision, k))
            most = k - 1;
        else
            least = k + 1;
    }
}

Decision *decide_least_k(const Specification *specification, Rules rules, int most,
                         Statistics *statistics)
{
    Decision *decision = decision_new(specification, rules, statistics);
    if (!first_violation_leaves_it_open(decision, most))
        return decision;
    int least = decision->first_violation->least_k;
    for (int guess = 0; guess < GUESSES && least <= most; guess++)
        if (try_k(decision, least++))
            return decision;
    if (least <= most && has_some_k(decision))
        bisect(decision, least, MIN(most, decision->buchi->k));
    return decision;
}

Decision *decide_any_k(const Specification *specification, Rules rules, Statistics *statistics)
{
    Decision *decision = decision_new(specification, rules, statistics);
    /* The inner fixpoint's layers are the winning sets of the game for that k. */
    if (first_violation_leaves_it_open(decision, ANY_NUMBER) && has_some_k(decision))
        try_k(decision, decision->buchi->k);
    return decision;
}

void decision_free(Decision *decision)
{
    g_clear_pointer(&decision->game, game_free);
    g_clear_pointer(&decision->buchi, buchi_free);
    g_clear_pointer(&decision->monitor, belief_graph_free);
    first_violation_free(decision->first_violation);
    arena_free(decision->arena);
    g_free(decision);
}
