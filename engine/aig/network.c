#include "aig/network.h"

#include "aig/copy.h"

#include <string.h>

/* What it costs to visit a gate at all, in words. */
enum {
    GATE_WORK = 8
};

/* Returns whether the row changed. */
static bool conjoin(Word *restrict row, Gate gate, const Word *left, const Word *right, guint words)
{
    Word left_flip = lit_flip(gate.left);
    Word right_flip = lit_flip(gate.right);
    Word changes = 0;
    for (guint i = 0; i < words; i++) {
        Word value = (left[i] ^ left_flip) & (right[i] ^ right_flip);
        changes |= value ^ row[i];
        row[i] = value;
    }
    return changes != 0;
}

static bool simulate(Network *network, guint node)
{
    Gate gate = network->gates[node];
    network->work += network->patterns->words + GATE_WORK;
    return conjoin(network_row(network, node), gate, network_row(network, lit_node(gate.left)),
                   network_row(network, lit_node(gate.right)), network->patterns->words);
}

static void define_gate(Network *network, guint node, Gate gate)
{
    network->gates[node] = gate;
    network->readers[lit_node(gate.left)]++;
    network->readers[lit_node(gate.right)]++;
    simulate(network, node);
}

Network *network_new(const Aig *logic, const Patterns *patterns)
{
    Network *network = g_new0(Network, 1);
    guint capacity = aig_node_count(logic) + logic->gates->len / 4 + 16;
    network->patterns = patterns;
    network->first_gate = 1 + logic->input_count;
    network->capacity = capacity;
    network->gates = g_new0(Gate, capacity);
    network->readers = g_new0(guint, capacity);
    network->outputs = g_new0(Lit, patterns->output_count + 1);
    network->order = g_new0(guint, capacity);
    network->size = logic->gates->len;
    network->rows = g_new0(Word, (gsize)capacity * patterns->words);
    network->trials = g_new0(Word, (gsize)capacity * patterns->words);
    network->marks = g_new0(bool, capacity);
    network->spare = g_new0(guint, capacity);
    network->answer = g_new0(Word, patterns->output_count + 1);

    memcpy(network_row(network, 1), patterns->inputs,
           sizeof(Word) * patterns->words * logic->input_count);
    for (guint node = network->first_gate; node < capacity; node++)
        network->order[node - network->first_gate] = node;
    for (guint i = 0; i < network->size; i++)
        define_gate(network, network->order[i], g_array_index(logic->gates, Gate, i));
    for (guint i = 0; i < patterns->output_count; i++) {
        network->outputs[i] = g_array_index(logic->outputs, Lit, i);
        network->readers[lit_node(network->outputs[i])]++;
    }
    return network;
}

void network_free(Network *network)
{
    g_free(network->gates);
    g_free(network->readers);
    g_free(network->outputs);
    g_free(network->order);
    g_free(network->rows);
    g_free(network->trials);
    g_free(network->marks);
    g_free(network->spare);
    g_free(network->answer);
    g_free(network);
}

Aig *network_logic(const Network *network)
{
    g_autoptr(Aig) logic = aig_new(network->first_gate - 1, 0);
    g_autofree Lit *nodes = g_new0(Lit, network->capacity);
    for (guint i = 0; i < logic->input_count; i++)
        nodes[1 + i] = aig_input(logic, i);
    for (guint i = 0; i < network->size; i++) {
        Gate gate = network->gates[network->order[i]];
        nodes[network->order[i]] =
            aig_and(logic, lit_mapped(nodes, gate.left), lit_mapped(nodes, gate.right));
    }
    for (guint i = 0; i < network->patterns->output_count; i++)
        aig_add_output(logic, lit_mapped(nodes, network->outputs[i]), NULL);
    return aig_swept(logic);
}

static Word word_of(const Network *network, Lit lit, guint word)
{
    return network_row(network, lit_node(lit))[word] ^ lit_flip(lit);
}

void network_refresh(Network *network, guint word)
{
    const Patterns *patterns = network->patterns;
    for (guint i = 0; i < patterns->input_count; i++)
        network_row(network, 1 + i)[word] = patterns->inputs[(gsize)i * patterns->words + word];
    for (guint i = 0; i < network->size; i++) {
        Gate gate = network->gates[network->order[i]];
        network_row(network, network->order[i])[word] =
            word_of(network, gate.left, word) & word_of(network, gate.right, word);
    }
    network->work += (gint64)GATE_WORK * network->size;
}

static bool reads_marked(const Network *network, guint node)
{
    Gate gate = network->gates[node];
    return network->marks[lit_node(gate.left)] || network->marks[lit_node(gate.right)];
}

/* Marks `gate` and all that depends on it, and moves those to the end of the order. */
static void move_to_end(Network *network, guint gate)
{
    guint stayed = 0;
    guint moved = 0;
    for (guint i = 0; i < network->size; i++) {
        guint node = network->order[i];
        network->marks[node] = node == gate || reads_marked(network, node);
        if (network->marks[node])
            network->spare[moved++] = node;
        else
            network->order[stayed++] = node;
    }
    memcpy(network->order + stayed, network->spare, moved * sizeof(guint));
    network->focus = stayed;
    network->work += (gint64)GATE_WORK * network->size;
}

static void clear_marks(Network *network)
{
    memset(network->marks, 0, network->capacity * sizeof(bool));
}

static Word *trial_row(const Network *network, guint node)
{
    Word *rows = network->marks[node] ? network->trials : network->rows;
    return rows + (gsize)node * network->patterns->words;
}

static void try_negating(Network *network)
{
    guint words = network->patterns->words;
    guint focus = network->order[network->focus];
    const Word *row = network_row(network, focus);
    Word *negated = trial_row(network, focus);
    for (guint i = 0; i < words; i++)
        negated[i] = ~row[i];
    for (guint i = network->focus + 1; i < network->size; i++) {
        Gate gate = network->gates[network->order[i]];
        conjoin(trial_row(network, network->order[i]), gate,
                trial_row(network, lit_node(gate.left)), trial_row(network, lit_node(gate.right)),
                words);
    }
    network->work += (gint64)(network->size - network->focus) * (words + GATE_WORK);
}

static void find_changed(const Network *network, Word *restrict changed)
{
    guint words = network->patterns->words;
    memset(changed, 0, words * sizeof(Word));
    for (guint i = 0; i < network->patterns->output_count; i++) {
        guint node = lit_node(network->outputs[i]);
        if (!network->marks[node])
            continue;
        const Word *row = network_row(network, node);
        const Word *trial = trial_row(network, node);
        for (guint word = 0; word < words; word++)
            changed[word] |= row[word] ^ trial[word];
    }
}

static void keep_refused(Network *network, Word *changed)
{
    const Patterns *patterns = network->patterns;
    for (guint word = 0; word < patterns->words; word++) {
        guint layers = patterns->layer_starts[word + 1] - patterns->layer_starts[word];
        if (!changed[word] || layers == 0)
            continue;
        for (guint i = 0; i < patterns->output_count; i++) {
            Lit output = network->outputs[i];
            network->answer[i] = trial_row(network, lit_node(output))[word] ^ lit_flip(output);
        }
        changed[word] = patterns_refusing(patterns, word, network->answer, changed[word]);
        network->work += layers + 4 * patterns->output_count;
    }
}

void network_focus(Network *network, guint gate, Word *care)
{
    move_to_end(network, gate);
    try_negating(network);
    find_changed(network, care);
    keep_refused(network, care);
    clear_marks(network);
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

/* Returns whether `reader` read the focus. */
static bool redirect(Network *network, Lit *reader, Lit lit)
{
    guint focus = network->order[network->focus];
    if (lit_node(*reader) != focus)
        return false;
    *reader = lit ^ (*reader & 1U);
    network->readers[focus]--;
    network->readers[lit_node(lit)]++;
    return true;
}

void network_replace(Network *network, Lit lit)
{
    for (guint i = network->focus + 1; i < network->size; i++) {
        guint node = network->order[i];
        bool left = redirect(network, &network->gates[node].left, lit);
        bool right = redirect(network, &network->gates[node].right, lit);
        if (left || right || reads_marked(network, node))
            network->marks[node] = simulate(network, node);
    }
    for (guint i = 0; i < network->patterns->output_count; i++)
        redirect(network, &network->outputs[i], lit);
    clear_marks(network);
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
