#include "aig/network.h"

#include "aig/copy.h"

#include <string.h>

static void define_gate(Network *network, guint node, Gate gate)
{
    network->gates[node] = gate;
    network->readers[lit_node(gate.left)]++;
    network->readers[lit_node(gate.right)]++;
}

Network *network_new(const Aig *logic)
{
    Network *network = g_new0(Network, 1);
    guint capacity = aig_node_count(logic) + logic->gates->len / 4 + 16;
    network->first_gate = 1 + logic->input_count;
    network->capacity = capacity;
    network->gates = g_new0(Gate, capacity);
    network->readers = g_new0(guint, capacity);
    network->outputs = g_memdup2(logic->outputs->data, logic->outputs->len * sizeof(Lit));
    network->output_count = logic->outputs->len;
    network->order = g_new0(guint, capacity);
    network->size = logic->gates->len;
    network->marks = g_new0(bool, capacity);
    network->spare = g_new0(guint, capacity);
    network->inputs = g_new(guint, network->first_gate);

    for (guint node = network->first_gate; node < capacity; node++)
        network->order[node - network->first_gate] = node;
    for (guint i = 0; i < network->size; i++)
        define_gate(network, network->order[i], g_array_index(logic->gates, Gate, i));
    for (guint i = 0; i < network->output_count; i++)
        network->readers[lit_node(network->outputs[i])]++;
    for (guint node = 1; node < network->first_gate; node++)
        if (network->readers[node] > 0)
            network->inputs[network->input_count++] = node;
    return network;
}

void network_free(Network *network)
{
    g_free(network->gates);
    g_free(network->readers);
    g_free(network->outputs);
    g_free(network->inputs);
    g_free(network->order);
    g_free(network->marks);
    g_free(network->spare);
    g_free(network);
}

Aig *network_logic(const Network *network)
{
    g_autoptr(Aig) logic = aig_new(network->first_gate - 1, 0);
    g_autofree Lit *nodes = g_new0(Lit, network->capacity);
    for (guint i = 0; i < logic->input_count; i++)
        nodes[1 + i] = aig_input(logic, i);
    for (guint i = 0; i < network->size; i++)
        nodes[network->order[i]] = aig_and_mapped(logic, nodes, network->gates[network->order[i]]);
    for (guint i = 0; i < network->output_count; i++)
        aig_add_output(logic, image_of(nodes, network->outputs[i]), NULL);
    return aig_swept(logic);
}

void network_focus(Network *network, guint gate)
{
    bool *depends = network->marks;
    guint stayed = 0;
    guint moved = 0;
    for (guint i = 0; i < network->size; i++) {
        guint node = network->order[i];
        Gate read = network->gates[node];
        depends[node] =
            (node == gate) | depends[lit_node(read.left)] | depends[lit_node(read.right)];
        network->spare[moved] = network->order[stayed] = node;
        moved += depends[node];
        stayed += !depends[node];
    }
    memcpy(network->order + stayed, network->spare, moved * sizeof(guint));
    network->focus = stayed;
    network->work += (gint64)GATE_WORK * network->size;
}

Lit network_add(Network *network, Lit a, Lit b)
{
    guint node = network->order[network->size];
    guint *place = network->order + network->focus;
    memmove(place + 1, place, (network->size - network->focus) * sizeof(guint));
    *place = node;
    network->focus++;
    network->size++;
    define_gate(network, node, (Gate){a, b});
    return 2 * node;
}

static void redirect(Network *network, Lit *reader, Lit lit)
{
    if (lit_node(*reader) != focused_gate(network))
        return;
    *reader = lit ^ (*reader & 1U);
    network->readers[focused_gate(network)]--;
    network->readers[lit_node(lit)]++;
}

void network_replace(Network *network, Lit lit)
{
    for (guint i = network->focus + 1; i < network->size; i++) {
        redirect(network, &network->gates[network->order[i]].left, lit);
        redirect(network, &network->gates[network->order[i]].right, lit);
    }
    for (guint i = 0; i < network->output_count; i++)
        redirect(network, &network->outputs[i], lit);
}

void network_sweep(Network *network)
{
    guint freed = 0;
    for (guint i = network->size; i-- > 0;) {
        guint node = network->order[i];
        if (network->readers[node] > 0)
            continue;
        network->readers[lit_node(network->gates[node].left)]--;
        network->readers[lit_node(network->gates[node].right)]--;
        network->spare[freed++] = node;
    }
    guint kept = 0;
    for (guint i = 0; i < network->size; i++)
        if (network->readers[network->order[i]] > 0)
            network->order[kept++] = network->order[i];
    memcpy(network->order + kept, network->spare, freed * sizeof(guint));
    network->work += (gint64)GATE_WORK * network->size;
    network->size = kept;
}
