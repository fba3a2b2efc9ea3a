#include "aig/timing.h"

#include <string.h>

static void lengthen(guint *tails, Lit lit, guint tail)
{
    tails[lit_node(lit)] = MAX(tails[lit_node(lit)], tail);
}

static void pass_tail_on(guint *tails, guint node, Gate gate)
{
    lengthen(tails, gate.left, tails[node] + 1);
    lengthen(tails, gate.right, tails[node] + 1);
}

guint *aig_tails(const Aig *logic)
{
    guint *tails = g_new0(guint, aig_node_count(logic));
    for (guint node = aig_node_count(logic) - 1; node > logic->input_count; node--)
        pass_tail_on(tails, node, aig_fanins(logic, 2 * node));
    return tails;
}

Timing *timing_new(Network *network, const Surroundings *surroundings)
{
    Timing *timing = g_new(Timing, 1);
    *timing = (Timing){network, surroundings, .levels = g_new0(guint, network->capacity),
                       .tails = g_new(guint, network->capacity)};
    for (guint node = 1; node < network->first_gate && surroundings; node++)
        timing->levels[node] = surroundings->levels[node - 1];
    timing_update(timing);
    return timing;
}

void timing_free(Timing *timing)
{
    g_free(timing->levels);
    g_free(timing->tails);
    g_free(timing);
}

void timing_add(Timing *timing, guint gate)
{
    Gate read = timing->network->gates[gate];
    timing->levels[gate] =
        1 + MAX(timing->levels[lit_node(read.left)], timing->levels[lit_node(read.right)]);
}

void timing_update(Timing *timing)
{
    Network *network = timing->network;
    const Surroundings *surroundings = timing->surroundings;
    for (guint i = 0; i < network->size; i++)
        timing_add(timing, network->order[i]);

    memset(timing->tails, 0, network->capacity * sizeof(guint));
    timing->depth = surroundings ? surroundings->depth : 0;
    for (guint i = 0; i < network->output_count; i++) {
        guint tail = surroundings ? surroundings->tails[i] : 0;
        lengthen(timing->tails, network->outputs[i], tail);
        timing->depth = MAX(timing->depth, timing->levels[lit_node(network->outputs[i])] + tail);
    }
    for (guint i = network->size; i-- > 0;)
        pass_tail_on(timing->tails, network->order[i], network->gates[network->order[i]]);
    network->work += (gint64)2 * GATE_WORK * network->size;
}
