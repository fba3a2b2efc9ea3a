#include "aig/optimise.h"

#include <math.h>

#include "aig/annealing.h"
#include "aig/conjunctions.h"
#include "aig/copy.h"
#include "aig/slices.h"
#include "aig/sweeping.h"
#include "support/work.h"

typedef struct {
    Draft *draft;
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

/* A pass returns other logic for the draft, or NULL where it does not apply. */

static Aig *equal_latches(Optimiser *optimiser)
{
    Draft *draft = optimiser->draft;
    if (!draft->is_fresh || draft->judge)
        return NULL;
    gint64 work = optimiser->work;
    g_autofree Lit *leaders = corresponding_latches(draft, &work);
    if (!leaders)
        return NULL;
    g_autoptr(Aig) care = draft->care;
    draft->care = aig_rewired(care, leaders + 1);
    return aig_rewired(draft->logic, leaders + 1);
}

static Aig *extraction(Optimiser *optimiser)
{
    return aig_extracted(optimiser->draft->logic);
}

static Aig *factoring(Optimiser *optimiser)
{
    return aig_factored(optimiser->draft->logic);
}

/* Resubstitution finds all that this does, at a higher price. So it runs in the first round alone.
 */
static Aig *equal_gates(Optimiser *optimiser)
{
    if (optimiser->round > 0 || !sample_of(optimiser))
        return NULL;
    gint64 work = optimiser->work;
    return aig_sat_swept(optimiser->draft->logic, optimiser->sample, &work);
}

static Aig *annealed_slice(const Aig *slice, void *data)
{
    Optimiser *optimiser = data;

    g_autoptr(Aig) everywhere = aig_new(slice->input_count, 0);
    aig_add_output(everywhere, LIT_TRUE, NULL);
    g_autoptr(Sample) sample = sample_new(everywhere, words_for(slice));
    if (!sample)
        return aig_swept(slice);
    gint64 share = optimiser->work_per_gate * slice->gates->len;
    optimiser->work -= share;
    Aig *annealed = aig_annealed(slice, sample, NULL, &optimiser->draft->random, &share);
    optimiser->work += share;
    return annealed;
}

/* Each visit of a gate scans all others, so a large graph is taken in slices. Their size changes
 * from round to round, which moves their borders. */
static Aig *resubstitution(Optimiser *optimiser)
{
    Draft *draft = optimiser->draft;
    if (draft->logic->gates->len > options.most_unsliced_gates) {
        guint size = (guint)options.most_unsliced_gates / 20 * (2 + optimiser->round) + 1;
        optimiser->work_per_gate = optimiser->work / draft->logic->gates->len;
        return aig_by_slices(draft->logic, size, annealed_slice, optimiser);
    }
    return sample_of(optimiser) ? aig_annealed(draft->logic, optimiser->sample, draft->judge,
                                               &draft->random, &optimiser->work)
                                : NULL;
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

#define PASS(name)                                                                                 \
    {                                                                                              \
#name, &options.name, name                                                                 \
    }

static const Pass passes[] = {
    PASS(equal_latches), PASS(extraction),     PASS(factoring),
    PASS(equal_gates),   PASS(resubstitution), PASS(balancing),
};

static void run_pass(Optimiser *optimiser, const Pass *pass, Statistics *statistics)
{
    gint64 started_us = g_get_monotonic_time();
    Aig *logic = *pass->is_on ? pass->run(optimiser) : NULL;
    if (!logic)
        return;
    Cost before = draft_cost(optimiser->draft);

    draft_replace(optimiser->draft, logic);
    statistics_add_pass(statistics, pass->name, started_us,
                        cost_compare(before, draft_cost(optimiser->draft)));
}

double effort_scale(int effort)
{
    static const double scales[] = {0, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000};
    g_assert(effort >= 0 && effort < (int)G_N_ELEMENTS(scales));
    return scales[effort];
}

gint64 optimising_work(const Draft *draft, int effort)
{
    /* Each visit of a gate scans all others, so a sweep takes quadratic work up to the size of a
     * slice. */
    double gates = 1 + draft_cost(draft).gates;
    double size = sqrt(gates) * (1 + MIN(gates, (double)options.most_unsliced_gates) / 1000);
    return (gint64)(effort_scale(effort) * (double)options.optimising_work * size);
}

gint64 optimise(Draft *draft, gint64 work, Statistics *statistics)
{
    Optimiser optimiser = {draft, .work = work};
    gint64 spent = 0;
    for (; optimiser.work > 0 && draft->idle_rounds < options.rounds_until_stalled;
         optimiser.round++) {
        gint64 work_before = optimiser.work;
        gint64 area = cost_area(draft_cost(draft));
        for (gsize i = 0; i < G_N_ELEMENTS(passes); i++)
            run_pass(&optimiser, &passes[i], statistics);
        optimiser.work -= (gint64)REBUILDING_WORK * aig_node_count(draft->logic);
        spent += work_before - optimiser.work;
        gint64 gain = area - cost_area(draft_cost(draft));
        draft->idle_rounds = gain > 0 ? 0 : draft->idle_rounds + (optimiser.work > 0);
        if (100 * gain > area * options.free_round_percent)
            optimiser.work = work_before;
    }
    g_clear_pointer(&optimiser.sample, sample_free);
    return spent;
}

Aig *optimised_circuit(Draft *draft, Goal goal, int effort, Statistics *statistics)
{
    optimise(draft, optimising_work(draft, effort), statistics);
    if (goal == GOAL_DEPTH)
        draft_replace(draft, aig_balanced(draft->logic));
    return draft_circuit(draft);
}
