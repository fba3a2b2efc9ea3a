#include "game/search.h"

/* The first mistake's bound is usually the least k, or one short of it. */
enum {
    GUESSES = 2
};

static Search *search_new(const Specification *specification, Rules rules, Statistics *statistics)
{
    Search *search = g_new(Search, 1);
    *search = (Search){.arena = arena_new(specification, rules), .statistics = statistics};
    return search;
}

static bool first_mistake_leaves_it_open(Search *search, int most)
{
    search->first_mistake = first_mistake_solve(search->arena, most);
    stage_done(search->statistics, "game of the first mistake");
    search->has_no_k = search->first_mistake->is_hopeless;
    int least = search->first_mistake->least_k;
    if (search->has_no_k || least > most)
        return false;
    if (least == 1 && !has_valid_properties(search->arena)) {
        search->k = 1;
        return false;
    }
    search->monitor = monitor_new(search->arena);
    return true;
}

static bool try_k(Search *search, int k)
{
    Game *game = game_solve(search->arena, search->monitor, k);
    stage_done(search->statistics, "game for k = %d: %s, %u beliefs", k, game ? "won" : "lost",
               monitor_size(search->monitor));
    if (!game)
        return false;
    g_clear_pointer(&search->game, game_free);
    search->game = game;
    search->k = k;
    return true;
}

static bool has_some_k(Search *search)
{
    search->buchi = buchi_solve(search->arena, search->monitor);
    stage_done(search->statistics, "Buchi game: %u beliefs", monitor_size(search->monitor));
    search->has_no_k = search->buchi->k == 0;
    return !search->has_no_k;
}

/* A shield for k is one for every larger k. */
static void bisect(Search *search, int least, int most)
{
    while (least <= most) {
        int k = least + (most - least) / 2;
        if (try_k(search, k))
            most = k - 1;
        else
            least = k + 1;
    }
}

Search *search_least_k(const Specification *specification, Rules rules, int most,
                       Statistics *statistics)
{
    Search *search = search_new(specification, rules, statistics);
    if (!first_mistake_leaves_it_open(search, most))
        return search;
    int least = search->first_mistake->least_k;
    for (int guess = 0; guess < GUESSES && least <= most; guess++)
        if (try_k(search, least++))
            return search;
    if (least <= most && has_some_k(search))
        bisect(search, least, MIN(most, search->buchi->k));
    return search;
}

Search *search_any_k(const Specification *specification, Rules rules, Statistics *statistics)
{
    Search *search = search_new(specification, rules, statistics);
    /* The inner fixpoint's layers are the winning sets of the game for that k. */
    if (first_mistake_leaves_it_open(search, ANY_NUMBER) && has_some_k(search))
        try_k(search, search->buchi->k);
    return search;
}

void search_free(Search *search)
{
    g_clear_pointer(&search->game, game_free);
    g_clear_pointer(&search->buchi, buchi_free);
    g_clear_pointer(&search->monitor, monitor_free);
    first_mistake_free(search->first_mistake);
    arena_free(search->arena);
    g_free(search);
}
