#include "aig/optimise.h"

#include <math.h>

#include "aig/annealing.h"
#include "aig/conjunctions.h"
#include "aig/copy.h"
#include "aig/slices.h"
#include "aig/sop_balancing.h"
#include "aig/sweeping.h"
#include "support/work.h"

typedef struct {
    Draft *draft;
    SearchKind kind;      /* unless it is untimed, no pass may add to the depth */
    bool may_grow;        /* a pass may pay for depth with gates */
    bool is_thorough;     /* a large graph is also searched as a whole, which no trial can afford */
    Sample *sample;       /* NULL until a pass asks for it, and where the care set seems empty */
    gint64 work;          /* that is left */
    gint64 work_per_gate; /* for the slices of this round */
    guint round;
} Optimiser;

static guint words_for(const Aig *logic)
{
    gint64 words = 8 + logic->gates->len / options.gates_per_sample_word;
    return (guint)MIN(words, options.most_sample_words);
}

static Sample *sample_of(Optimiser *optimiser)
{
    if (!optimiser->sample)
        optimiser->sample = sample_new(optimiser->draft->care, words_for(optimiser->draft->logic));
    return optimiser->sample;
}

static Aig *rewired(const Aig *logic, const Lit *inputs)
{
    Aig *copy = aig_new(logic->input_count, 0);
    g_autofree Lit *image = netlist_append(logic, inputs, copy, 0);
    netlist_copy_outputs(logic, copy, image);
    return copy;
}

/* A pass returns other logic for the draft, or NULL where it does not apply. */

static Aig *equal_latches(Optimiser *optimiser)
{
    Draft *draft = optimiser->draft;
    if (!draft->is_fresh)
        return NULL;
    gint64 work = optimiser->work;
    g_autofree Lit *leaders = corresponding_latches(draft, &work);
    if (!leaders)
        return NULL;
    g_autoptr(Aig) care = draft->care;
    draft->care = rewired(care, leaders + 1);
    return rewired(draft->logic, leaders + 1);
}

static Aig *sop_balancing(Optimiser *optimiser)
{
    if (!optimiser->may_grow)
        return NULL;
    return aig_sop_balanced(optimiser->draft->logic);
}

static Aig *extraction(Optimiser *optimiser)
{
    return aig_extracted(optimiser->draft->logic);
}

static Aig *factoring(Optimiser *optimiser)
{
    return aig_factored(optimiser->draft->logic);
}

/* Resubstitution finds all that this does, at a higher price. So it runs only on new logic. */
static Aig *equal_gates(Optimiser *optimiser)
{
    bool is_new =
        optimiser->may_grow || (optimiser->kind == SEARCH_UNTIMED && optimiser->round == 0);
    if (!is_new || !sample_of(optimiser))
        return NULL;
    gint64 work = optimiser->work;
    return aig_sat_swept(optimiser->draft->logic, optimiser->sample, &work);
}

static Aig *annealed_slice(const Aig *slice, const Surroundings *surroundings, void *data)
{
    Optimiser *optimiser = data;

    g_autoptr(Aig) everywhere = aig_new(slice->input_count, 0);
    aig_add_output(everywhere, LIT_TRUE, NULL);
    g_autoptr(Sample) sample = sample_new(everywhere, words_for(slice));
    if (!sample)
        return aig_swept(slice);
    gint64 share = optimiser->work_per_gate * slice->gates->len;
    optimiser->work -= share;
    Search search = {optimiser->kind, sample, surroundings, &optimiser->draft->random};
    Aig *annealed = aig_annealed(slice, search, &share);
    optimiser->work += share;
    return annealed;
}

/* Each visit of a gate scans all others, so a large graph is taken in slices. Their size changes
 * from round to round, which moves their borders. */
static Aig *annealed_in_slices(Optimiser *optimiser, gint64 work)
{
    const Aig *logic = optimiser->draft->logic;
    guint size = (guint)options.most_unsliced_gates / 20 * (2 + optimiser->round) + 1;
    optimiser->work_per_gate = work / logic->gates->len;
    return aig_by_slices(logic, size, annealed_slice, optimiser);
}

/* A slice cannot see what makes its gates needless elsewhere. So a graph that is not far too large
 * gives half of its work to a search of the whole. */
static Aig *annealed(Optimiser *optimiser)
{
    Draft *draft = optimiser->draft;
    gint64 gates = draft->logic->gates->len;
    bool is_large = gates > options.most_unsliced_gates;
    if (is_large && (gates > 4 * options.most_unsliced_gates || !optimiser->is_thorough))
        return annealed_in_slices(optimiser, optimiser->work);
    g_autoptr(Aig) sliced = is_large ? annealed_in_slices(optimiser, optimiser->work / 2) : NULL;
    Search search = {optimiser->kind, sample_of(optimiser), NULL, &draft->random};
    if (!search.sample)
        return g_steal_pointer(&sliced);
    return aig_annealed(sliced ? sliced : draft->logic, search, &optimiser->work);
}

static Aig *resubstitution(Optimiser *optimiser)
{
    return optimiser->kind == SEARCH_UNTIMED ? annealed(optimiser) : NULL;
}

static Aig *timed_resubstitution(Optimiser *optimiser)
{
    return optimiser->kind == SEARCH_UNTIMED ? NULL : annealed(optimiser);
}

static Aig *balancing(Optimiser *optimiser)
{
    return aig_balanced(optimiser->draft->logic);
}

typedef struct {
    const char *name;
    const gint64 *is_on;
    Aig *(*run)(Optimiser *optimiser);
} Pass;

#define PASS(name) #name, &options.name, name

static const Pass passes[] = {
    {PASS(equal_latches)}, {PASS(sop_balancing)},  {PASS(extraction)},           {PASS(factoring)},
    {PASS(equal_gates)},   {PASS(resubstitution)}, {PASS(timed_resubstitution)}, {PASS(balancing)},
};

static void run_pass(Optimiser *optimiser, const Pass *pass, Statistics *statistics)
{
    gint64 started_us = g_get_monotonic_time();
    Aig *logic = *pass->is_on ? pass->run(optimiser) : NULL;
    if (!logic)
        return;
    Cost before = draft_cost(optimiser->draft);
    if (optimiser->kind == SEARCH_UNTIMED || aig_depth(logic) <= aig_depth(optimiser->draft->logic))
        draft_replace(optimiser->draft, logic);
    else
        aig_free(logic);
    statistics_add_pass(statistics, pass->name, started_us,
                        cost_area(before) - cost_area(draft_cost(optimiser->draft)));
}

static void run_round(Optimiser *optimiser, Statistics *statistics)
{
    for (gsize i = 0; i < G_N_ELEMENTS(passes); i++)
        run_pass(optimiser, &passes[i], statistics);
    optimiser->work -= (gint64)REBUILDING_WORK * aig_node_count(optimiser->draft->logic);
}

/* By how much an effort, from 0 to 9, multiplies the work of a search. Effort 0 gets none. */
static double effort_scale(int effort)
{
    static const double scales[] = {0, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000};
    g_assert(effort >= 0 && effort < (int)G_N_ELEMENTS(scales));
    return scales[effort];
}

/* Each visit of a gate scans all others, so a sweep takes quadratic work up to the size of a
 * slice. */
static double search_size(const Draft *draft)
{
    double gates = 1 + draft_cost(draft).gates;
    return sqrt(gates) * (1 + MIN(gates, (double)options.most_unsliced_gates) / 1000);
}

gint64 optimising_work(const Draft *draft, int effort)
{
    return (gint64)(effort_scale(effort) * (double)options.optimising_work * search_size(draft));
}

bool is_tiny(const Draft *draft)
{
    return draft_cost(draft).gates <= 1 && draft_cost(draft).latches <= 1;
}

/* A gain earns its share of a round's work back. A threshold would end a search on one poor round,
 * and the first rounds on a large draft are poor, while the sample lacks its rare patterns. */
static gint64 work_after_gain(gint64 left, double full, gint64 gain, gint64 area)
{
    double share = 100 * (double)gain / (double)MAX(area * options.free_round_percent, 1);
    return (gint64)MIN((double)left + share * full, full);
}

static gint64 run_untimed_rounds(Draft *draft, gint64 work, bool is_thorough,
                                 Statistics *statistics)
{
    Optimiser optimiser = {draft, SEARCH_UNTIMED, .is_thorough = is_thorough, .work = work};
    double work_per_size = (double)work / search_size(draft);
    gint64 spent = 0;
    for (;
         optimiser.work > 0 && !is_tiny(draft) && draft->idle_rounds < options.rounds_until_stalled;
         optimiser.round++) {
        gint64 work_before = optimiser.work;
        gint64 area = cost_area(draft_cost(draft));
        run_round(&optimiser, statistics);
        spent += work_before - optimiser.work;
        gint64 gain = area - cost_area(draft_cost(draft));
        draft->idle_rounds = gain > 0 ? 0 : draft->idle_rounds + (optimiser.work > 0);
        optimiser.work =
            work_after_gain(optimiser.work, work_per_size * search_size(draft), gain, area);
    }
    g_clear_pointer(&optimiser.sample, sample_free);
    return spent;
}

gint64 optimise(Draft *draft, gint64 work, Statistics *statistics)
{
    return run_untimed_rounds(draft, work, false, statistics);
}

/* Each round gets `work`. They end when `patience` of them in a row have gained little, and the
 * draft then goes back to the best logic that it has had. */
static void run_timed_rounds(Optimiser *optimiser, Goal goal, gint64 work, gint64 patience,
                             Statistics *statistics)
{
    Draft *draft = optimiser->draft;
    Aig *best = aig_swept(draft->logic);
    Cost least = draft_cost(draft);
    optimiser->round = 0;
    for (guint idle_rounds = 0; work > 0 && idle_rounds < patience; optimiser->round++) {
        optimiser->work = work;
        run_round(optimiser, statistics);
        Cost cost = draft_cost(draft);
        double gain = cost_for_goal(least, goal) - cost_for_goal(cost, goal);
        bool is_much = 100 * gain > cost_for_goal(least, goal) * (double)options.free_round_percent;
        idle_rounds = is_much ? 0 : idle_rounds + 1;
        if (cost_is_less(cost, least, goal)) {
            least = cost;
            aig_free(best);
            best = aig_swept(draft->logic);
        }
    }
    draft_replace(draft, best);
}

/* Both goals begin alike, since a small circuit is the best start for a shallow one. */
Aig *optimised_circuit(Draft *draft, Goal goal, int effort, Statistics *statistics)
{
    gint64 work = optimising_work(draft, effort);
    run_untimed_rounds(draft, work, true, statistics);
    if (is_tiny(draft))
        return draft_circuit(draft);
    Optimiser optimiser = {draft, .kind = SEARCH_CRITICAL_PATHS};
    run_timed_rounds(&optimiser, GOAL_GATES, work * options.timed_percent / 100, 1, statistics);
    if (goal == GOAL_DEPTH) {
        work = optimising_work(draft, effort);
        optimiser.kind = SEARCH_TIMED;
        optimiser.may_grow = true;
        run_timed_rounds(&optimiser, goal, work, 2 * options.rounds_until_stalled, statistics);
        optimiser.may_grow = false;
        run_timed_rounds(&optimiser, goal, work, options.rounds_until_stalled, statistics);
    }
    g_clear_pointer(&optimiser.sample, sample_free);
    return draft_circuit(draft);
}
