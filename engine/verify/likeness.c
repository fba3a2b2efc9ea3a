/* Where a circuit's own latches belong in the order. */
#include <math.h>

#include "support/heuristics.h"
#include "verify/lanes.h"
#include "verify/ranks.h"

/* A signal in each step, or a latch after it. */
typedef struct {
    guint64 steps[CHECK_RANDOM_STEPS];
    double ones;
} LeafHistory;

static LeafHistory *record_histories(const Aig *aig)
{
    LeafHistory *histories = g_new0(LeafHistory, leaf_count(aig));
    g_autoptr(Lanes) lanes = lanes_new(aig);
    for (guint step = 0; step < CHECK_RANDOM_STEPS; step++) {
        lanes_step(lanes);
        for (guint node = 1; node < leaf_count(aig); node++) {
            histories[node].steps[step] = lanes->values[node];
            histories[node].ones += __builtin_popcountll(lanes->values[node]);
        }
    }
    return histories;
}

/* The size of their correlation; 0 where one is constant. */
static double likeness(const LeafHistory *a, const LeafHistory *b)
{
    double samples = 64 * CHECK_RANDOM_STEPS;
    double spread = a->ones * (samples - a->ones) * b->ones * (samples - b->ones);
    double in_both = 0;
    for (guint i = 0; spread > 0 && i < CHECK_RANDOM_STEPS; i++)
        in_both += __builtin_popcountll(a->steps[i] & b->steps[i]);
    return spread > 0 ? fabs(samples * in_both - a->ones * b->ones) / sqrt(spread) : 0;
}

/* A short run cannot tell a counter's high bits apart, so a tie goes to the node nearest to
 * `in_line`, the latch's twin if the circuit kept the monitor's order. */
static guint most_alike(const LeafHistory *histories, guint ranked, guint latch, guint in_line)
{
    guint best = 0;
    double best_score = -1;
    for (guint node = 1; node < ranked; node++) {
        double score = likeness(&histories[latch], &histories[node]);
        bool is_nearer = ABS((int)node - (int)in_line) < ABS((int)best - (int)in_line);
        if (score > best_score || (score == best_score && is_nearer)) {
            best = node;
            best_score = score;
        }
    }
    return best;
}

void rank_by_likeness(System *miter)
{
    const Aig *aig = miter->aig;
    guint ranked = leaf_count(aig);
    while (miter->ranks[ranked - 1] == UNRANKED)
        ranked--;
    if (ranked == leaf_count(aig))
        return;
    g_autofree LeafHistory *histories = record_histories(aig);
    for (guint node = ranked; node < leaf_count(aig); node++) {
        guint in_line = 1 + aig->input_count + node - ranked;
        miter->ranks[node] = miter->ranks[most_alike(histories, ranked, node, in_line)];
    }
}
