#include "aig/simulation.h"

#include <string.h>

/* Returns whether the result differs from `old`. */
static bool conjoin(Word *restrict row, const Word *old, Gate gate, const Word *left,
                    const Word *right, guint words)
{
    Word left_flip = lit_flip(gate.left);
    Word right_flip = lit_flip(gate.right);
    Word changes = 0;
    for (guint i = 0; i < words; i++) {
        row[i] = (left[i] ^ left_flip) & (right[i] ^ right_flip);
        changes |= row[i] ^ old[i];
    }
    return changes != 0;
}

static const Word *trial_row(const Simulation *simulation, Lit lit)
{
    return (simulation->changed[lit_node(lit)] ? simulation->trials
                                               : simulation->rows)[lit_node(lit)];
}

static void try_gate(Simulation *simulation, guint node, Gate gate)
{
    guint words = simulation->words;
    simulation->changed[node] =
        conjoin(simulation->trials[node], simulation->rows[node], gate,
                trial_row(simulation, gate.left), trial_row(simulation, gate.right), words);
    simulation->network->work += words + 2 * GATE_WORK;
}

void simulation_add(Simulation *simulation, guint gate)
{
    Gate read = simulation->network->gates[gate];
    conjoin(simulation->rows[gate], simulation->trials[gate], read,
            simulation->rows[lit_node(read.left)], simulation->rows[lit_node(read.right)],
            simulation->words);
    simulation->network->work += simulation->words + GATE_WORK;
}

Simulation *simulation_new(Network *network, const Sample *sample)
{
    gsize words = sample->words;
    Simulation *simulation = g_new0(Simulation, 1);
    simulation->network = network;
    simulation->sample = sample;
    simulation->words = sample->words;
    simulation->rows = g_new0(Word *, network->capacity);
    simulation->trials = g_new0(Word *, network->capacity);
    simulation->changed = g_new0(bool, network->capacity);
    simulation->refused = g_new0(Word, words);
    simulation->storage = g_new0(Word, 2 * words * network->capacity);
    for (guint node = 0; node < network->capacity; node++) {
        simulation->rows[node] = simulation->storage + words * node;
        simulation->trials[node] = simulation->storage + words * (network->capacity + node);
    }
    memcpy(simulation->storage + words, sample->inputs,
           sizeof(Word) * words * sample->care->input_count);
    for (guint i = 0; i < network->size; i++)
        simulation_add(simulation, network->order[i]);
    return simulation;
}

void simulation_free(Simulation *simulation)
{
    g_free(simulation->rows);
    g_free(simulation->trials);
    g_free(simulation->changed);
    g_free(simulation->refused);
    g_free(simulation->storage);
    g_free(simulation);
}

void simulation_refresh(Simulation *simulation, guint word)
{
    Network *network = simulation->network;
    for (guint i = 0; i < simulation->sample->care->input_count; i++)
        simulation->rows[1 + i][word] = *sample_inputs(simulation->sample, i, word);
    for (guint i = 0; i < network->size; i++) {
        Gate gate = network->gates[network->order[i]];
        simulation->rows[network->order[i]][word] = simulated_word(simulation, gate.left, word) &
                                                    simulated_word(simulation, gate.right, word);
    }
    network->work += (gint64)GATE_WORK * network->size;
}

void simulation_try(Simulation *simulation, Lit lit)
{
    const Network *network = simulation->network;
    bool *changed = simulation->changed;
    memset(changed, 0, network->capacity * sizeof(bool));
    try_gate(simulation, focused_gate(network), (Gate){lit, lit});
    if (!changed[focused_gate(network)])
        return;
    for (guint i = network->focus + 1; i < network->size; i++) {
        Gate gate = network->gates[network->order[i]];
        if (changed[lit_node(gate.left)] || changed[lit_node(gate.right)])
            try_gate(simulation, network->order[i], gate);
    }
}

static void add_differences(Word *restrict sum, const Word *a, const Word *b, guint words)
{
    for (guint i = 0; i < words; i++)
        sum[i] |= a[i] ^ b[i];
}

bool simulation_keeps_outputs(Simulation *simulation)
{
    Network *network = simulation->network;
    Word *refused = memset(simulation->refused, 0, simulation->words * sizeof(Word));
    for (guint i = 0; i < network->output_count; i++) {
        guint node = lit_node(network->outputs[i]);
        if (simulation->changed[node])
            add_differences(refused, simulation->rows[node], simulation->trials[node],
                            simulation->words);
    }
    Word any = 0;
    for (guint word = 0; word < simulation->words; word++)
        any |= refused[word];
    network->work += 2 * simulation->words;
    return any == 0;
}

void simulation_find_care(Simulation *simulation)
{
    simulation_try(simulation, lit_not(2 * focused_gate(simulation->network)));
    simulation_keeps_outputs(simulation);
}

void simulation_commit(Simulation *simulation)
{
    const Network *network = simulation->network;
    for (guint i = network->focus; i < network->size; i++) {
        guint node = network->order[i];
        if (!simulation->changed[node])
            continue;
        Word *old = simulation->rows[node];
        simulation->rows[node] = simulation->trials[node];
        simulation->trials[node] = old;
    }
}
