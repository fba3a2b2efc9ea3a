#include "circuit/contest.h"

#include "aig/optimise.h"
#include "circuit/drafting.h"
#include "recode/recoded.h"
#include "support/attempt.h"
#include "support/work.h"

struct Contest {
    int effort;
    Statistics *statistics;
    GPtrArray *drafts;  /* those that have had their trial, the best first */
    Cost least_drafted; /* before any trial */
};

Contest *contest_new(int effort, Statistics *statistics)
{
    Contest *contest = g_new(Contest, 1);
    *contest = (Contest){effort,
                         statistics,
                         g_ptr_array_new_with_free_func((GDestroyNotify)draft_free),
                         {.gates = G_MAXINT}};
    return contest;
}

void contest_free(Contest *contest)
{
    g_ptr_array_unref(contest->drafts);
    g_free(contest);
}

static int compare_drafts(gconstpointer a, gconstpointer b)
{
    gint64 difference =
        cost_area(draft_cost(*(Draft *const *)a)) - cost_area(draft_cost(*(Draft *const *)b));
    return (difference > 0) - (difference < 0);
}

/* A draft that is far larger than another seldom wins. But where the best is still large after its
 * trial, one more trial costs little beside the optimising that follows. */
static bool is_hopeless(const Contest *contest, Cost cost)
{
    return cost_area(cost) > options.most_draft_ratio * cost_area(contest->least_drafted) &&
           draft_cost(contest->drafts->pdata[0]).gates <= options.most_unsliced_gates;
}

/* Under either goal the drafts are ranked by area, since their depth is only worked on at the end.
 * A draft's size says little of what is left of it, so each that is not far behind gets a trial.
 * Takes the array, which may be NULL. */
static void hold_trials(Contest *contest, GPtrArray *drafts)
{
    if (!drafts)
        return;
    g_ptr_array_sort(drafts, compare_drafts);
    while (drafts->len > 0) {
        g_autoptr(Draft) draft = g_ptr_array_steal_index(drafts, 0);
        Cost cost = draft_cost(draft);
        if (cost_area(cost) < cost_area(contest->least_drafted))
            contest->least_drafted = cost;
        if (is_hopeless(contest, cost))
            continue;
        gint64 work = optimising_work(draft, contest->effort) * options.trial_percent / 100;
        dd_spend(optimise(draft, work, contest->statistics) / OPTIMISER_WORK_PER_WORK);
        g_ptr_array_add(contest->drafts, g_steal_pointer(&draft));
        g_ptr_array_sort(contest->drafts, compare_drafts);
    }
    g_ptr_array_unref(drafts);
}

void contest_add(Contest *contest, const Strategy *strategy, gint64 work)
{
    hold_trials(contest, attempt(work, g_ptr_array_unref, draft_strategy(strategy)));
}

static GPtrArray *recoded_drafts(const Classes *classes, const Encoding *encoding)
{
    g_autoptr(Strategy) recoded = recoded_strategy(classes, encoding);
    return attempt_is_spent() ? NULL : draft_strategy(recoded);
}

/* The codes are a deadline's shift registers, and one that follows the states' predicates. */
static void try_codes(Contest *contest, const Classes *classes)
{
    guint chains = (guint)MIN(options.chain_codes, 1 + 4 * contest->effort);
    g_autoptr(GPtrArray) codes = encodings_of_chain(classes, chains);
    g_ptr_array_add(codes, encoding_from_predicates(classes));
    gint64 end = dd_work() + options.spare_work;
    for (guint i = 0; i < codes->len && (i == 0 || dd_work() < end); i++)
        hold_trials(contest, attempt(options.recoding_work, g_ptr_array_unref,
                                     recoded_drafts(classes, codes->pdata[i])));
}

/* The codes' variables must stay in the order in which they are taken. */
void contest_add_recoded(Contest *contest, const Strategy *strategy, const Automaton *combined)
{
    g_assert(contest->drafts->len > 0);
    if (strategy->watcher || is_tiny(contest->drafts->pdata[0]) ||
        draft_cost(contest->drafts->pdata[0]).gates > options.most_recoded_gates)
        return;
    bool was_sifting = dd_sift(false);
    g_autoptr(Classes) classes =
        attempt(options.recoding_work, classes_free, classes_new(strategy, combined));
    if (classes) {
        stage_note(contest->statistics, "%u classes of states recoded", classes->count);
        try_codes(contest, classes);
    }
    dd_sift(was_sifting);
}

Aig *contest_winner(Contest *contest, Goal goal)
{
    g_assert(contest->drafts->len > 0);
    return optimised_circuit(contest->drafts->pdata[0], goal, contest->effort, contest->statistics);
}
