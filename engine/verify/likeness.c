/* Where a circuit's own latches belong in the order. */
#include <math.h>

#include "support/options.h"
#include "support/work.h"
#include "verify/lanes.h"
#include "verify/methods.h"

/* For each signal its values in each step, and for each latch those after it. */
typedef struct {
    gsize steps;
    guint64 *words; /* by node, then by step */
    double *ones;
} Histories;

static Histories record_histories(const Aig *aig, gsize steps)
{
    Histories histories = {steps, g_new0(guint64, leaf_count(aig) * steps),
                           g_new0(double, leaf_count(aig))};
    g_autofree Word *values = g_new0(Word, aig_node_count(aig));
    Random random = {0};
    for (gsize step = 0; step < steps; step++) {
        lanes_step(aig, values, &random);
        for (guint node = 1; node < leaf_count(aig); node++) {
            histories.words[node * steps + step] = values[node];
            histories.ones[node] += __builtin_popcountll(values[node]);
        }
    }
    return histories;
}

/* The size of their correlation; 0 where one is constant. */
static double likeness(const Histories *histories, guint a, guint b)
{
    const double *ones = histories->ones;
    gsize steps = histories->steps;
    double samples = 64 * (double)steps;
    double spread = ones[a] * (samples - ones[a]) * ones[b] * (samples - ones[b]);
    if (spread <= 0)
        return 0;
    gint64 in_both = 0;
    for (gsize i = 0; i < steps; i++)
        in_both +=
            __builtin_popcountll(histories->words[a * steps + i] & histories->words[b * steps + i]);
    return fabs(samples * (double)in_both - ones[a] * ones[b]) / sqrt(spread);
}

/* A short run cannot tell a counter's high bits apart, so a tie goes to the node nearest to
 * `in_line`, the latch's twin if the circuit kept the monitor's order. */
static guint most_alike(const Histories *histories, guint ranked, guint latch, guint in_line)
{
    guint best = 0;
    double best_score = -1;
    for (guint node = 1; node < ranked; node++) {
        double score = likeness(histories, latch, node);
        bool is_nearer = ABS((int)node - (int)in_line) < ABS((int)best - (int)in_line);
        if (score > best_score || (score == best_score && is_nearer)) {
            best = node;
            best_score = score;
        }
    }
    return best;
}

void rank_by_likeness(System *miter, gint64 work)
{
    const Aig *aig = miter->aig;
    guint ranked = leaf_count(aig);
    while (miter->ranks[ranked - 1] == UNRANKED)
        ranked--;
    if (ranked == leaf_count(aig))
        return;
    /* The more signals there are, the more steps it takes until each has mattered. */
    gint64 step_cost = (gint64)ranked * (leaf_count(aig) - ranked) + aig_node_count(aig);
    gint64 steps = MIN(work * CHECK_SIMULATED_GATES_PER_WORK / step_cost,
                       (gint64)aig->input_count * options.check_random_steps);
    Histories histories = record_histories(aig, (gsize)MAX(steps, options.check_random_steps));
    for (guint node = ranked; node < leaf_count(aig); node++) {
        guint in_line = 1 + aig->input_count + node - ranked;
        miter->ranks[node] = miter->ranks[most_alike(&histories, ranked, node, in_line)];
    }
    g_free(histories.words);
    g_free(histories.ones);
}
