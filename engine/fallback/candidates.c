#include "fallback/candidates.h"

#include "aig/copy.h"
#include "aig/reading.h"

enum {
    READS_NONE = -1,
    READS_SEVERAL = -2,
};

/* By node, the one output of the group that it reads within a step. */
static int *sole_outputs(const Fallbacks *fallbacks)
{
    const Aig *logic = fallbacks->logic;
    int *sole = g_new(int, aig_node_count(logic));
    for (guint node = 0; node < aig_node_count(logic); node++)
        sole[node] = READS_NONE;
    for (guint i = 0; i < fallbacks->output_count; i++)
        sole[fallbacks->outputs[i].node] = (int)i;
    for (guint node = leaf_count(logic); node < aig_node_count(logic); node++) {
        int left = sole[lit_node(aig_fanins(logic, 2 * node).left)];
        int right = sole[lit_node(aig_fanins(logic, 2 * node).right)];
        if (left == READS_NONE || right == READS_NONE)
            sole[node] = left == READS_NONE ? right : left;
        else
            sole[node] = left == right ? left : READS_SEVERAL;
    }
    return sole;
}

static void add_candidate(FallbackOutput *output, Lit candidate)
{
    for (guint i = 0; i < output->candidate_count; i++)
        if (output->candidates[i] == candidate)
            return;
    if (candidate != LIT_FALSE && output->candidate_count < MOST_CANDIDATES)
        output->candidates[output->candidate_count++] = candidate;
}

static void add_both_ways(FallbackOutput *output, Lit candidate)
{
    add_candidate(output, candidate);
    add_candidate(output, lit_not(candidate));
}

/* For the first `count` nodes, their cofactors with each output at `value`. */
static Lit *cofactors(const Fallbacks *fallbacks, guint count, Lit value)
{
    Aig *logic = fallbacks->logic;
    Lit *image = image_new(logic);
    for (guint i = 0; i < fallbacks->output_count; i++)
        image[fallbacks->outputs[i].node] = value;
    for (guint node = leaf_count(logic); node < count; node++)
        image[node] = aig_and_mapped(logic, image, aig_fanins(logic, 2 * node));
    return image;
}

/* A latch that reads one output may hold its last value. Where it plainly does, the first guess is
 * to hold it. */
static void add_latches(const Fallbacks *fallbacks, const int *sole)
{
    const Aig *logic = fallbacks->logic;
    for (guint i = 0; i < logic->latches->len; i++) {
        Lit next = aig_next(logic, i);
        if (sole[lit_node(next)] < 0)
            continue;
        guint number = (guint)sole[lit_node(next)];
        FallbackOutput *output = &fallbacks->outputs[number];
        if (lit_node(next) == output->node && output->candidate_count < MOST_CANDIDATES)
            fallbacks->selection[selector_index(fallbacks, 0, number, output->candidate_count)] =
                LIT_TRUE;
        add_both_ways(output, aig_latch(logic, i) ^ lit_is_negated(next));
    }
}

/* A gate that reads one output compares it with the gate's cofactors. The gates of the test come
 * before those of the latches, and later ones first, since they have read more. */
void find_candidates(const Fallbacks *fallbacks)
{
    for (guint i = 0; i < fallbacks->output_count; i++) {
        add_candidate(&fallbacks->outputs[i], 2 * fallbacks->outputs[i].node);
        add_candidate(&fallbacks->outputs[i], LIT_TRUE);
    }
    guint count = aig_node_count(fallbacks->logic);
    g_autofree int *sole = sole_outputs(fallbacks);
    add_latches(fallbacks, sole);
    g_autofree bool *is_in_test = netlist_within_step(fallbacks->logic, &fallbacks->is_safe, 1);
    g_autofree Lit *if_set = cofactors(fallbacks, count, LIT_TRUE);
    g_autofree Lit *if_clear = cofactors(fallbacks, count, LIT_FALSE);
    for (int takes_test = 1; takes_test >= 0; takes_test--)
        for (guint node = count; node-- > 0;) {
            if (sole[node] < 0 || is_in_test[node] != takes_test)
                continue;
            add_both_ways(&fallbacks->outputs[sole[node]], if_set[node]);
            add_both_ways(&fallbacks->outputs[sole[node]], if_clear[node]);
        }
}
