#include "aig/prover.h"

#include "aig/random.h"

enum {
    /* What a BDD node costs, in simulated words. */
    NODE_WORK = 400,
    /* A change is given up once it has made this many nodes. */
    MOST_NODES = 50000,
    COUNTEREXAMPLES = 4,
    UNKNOWN = -1,
};

struct Prover {
    Network *network;
    Patterns *sample;
    const Relation *relation;
    Bdd *functions; /* by node; right inside the care set */
    Bdd *trials;    /* by node: its function after the change, or UNKNOWN if that is the same */
    bool *is_output;
    bool *values; /* by Variable */
    guint next_lane;
    Random random;
};

/* Stores a random member of `set` as the pattern numbered `index`. */
static void draw(Patterns *sample, const GArray *inputs, Bdd set, guint index, bool *values,
                 Random *random)
{
    /* Mostly true and mostly false patterns reach the ends of long conjunctions. */
    static const guint true_in_16[] = {1, 4, 8, 8, 8, 12, 15};
    guint bias = true_in_16[random_below(random, G_N_ELEMENTS(true_in_16))];
    for (guint i = 0; i < inputs->len; i++)
        values[g_array_index(inputs, Variable, i)] = random_below(random, 16) < bias;
    while (set != BDD_TRUE) {
        bool *value = &values[top_variable(set)];
        if ((*value ? high_branch(set) : low_branch(set)) == BDD_FALSE)
            *value = !*value;
        set = *value ? high_branch(set) : low_branch(set);
    }
    Word lane = (Word)1 << index % WORD_BITS;
    for (guint i = 0; i < inputs->len; i++) {
        Word *word = &sample->inputs[(gsize)i * sample->words + index / WORD_BITS];
        *word = values[g_array_index(inputs, Variable, i)] ? *word | lane : *word & ~lane;
    }
}

Patterns *patterns_sampled(const Relation *relation, guint words)
{
    Patterns *sample = patterns_new(relation->inputs->len, relation->outputs->len, words);
    g_autofree bool *values = g_new0(bool, (gsize)variable_count() + 1);
    Random random = {0};
    for (guint i = 0; i < words * WORD_BITS; i++)
        draw(sample, relation->inputs, relation->care, i, values, &random);
    return sample;
}

static Bdd function_of(const Prover *prover, Lit lit)
{
    guint node = lit_node(lit);
    return prover->trials[node] == UNKNOWN ? prover->functions[node] : prover->trials[node];
}

static Bdd charged(Prover *prover, Bdd f)
{
    prover->network->work += (gint64)NODE_WORK * (node_count(f) + 1);
    return f;
}

static Bdd gate_function(Prover *prover, guint node)
{
    Gate gate = prover->network->gates[node];
    Bdd left = function_of(prover, gate.left);
    Bdd right = function_of(prover, gate.right);
    if (!lit_is_negated(gate.left))
        return charged(prover,
                       lit_is_negated(gate.right) ? without(left, right) : both(left, right));
    if (!lit_is_negated(gate.right))
        return charged(prover, without(right, left));
    g_auto(Bdd) any = either(left, right);
    return charged(prover, negation(any));
}

Prover *prover_new(Network *network, Patterns *sample, const Relation *relation, gint64 work_limit)
{
    g_autoptr(Prover) prover = g_new0(Prover, 1);
    prover->network = network;
    prover->sample = sample;
    prover->relation = relation;
    prover->functions = g_new0(Bdd, network->capacity);
    prover->trials = g_new(Bdd, network->capacity);
    prover->is_output = g_new0(bool, network->capacity);
    prover->values = g_new0(bool, (gsize)variable_count() + 1);
    for (guint node = 0; node < network->capacity; node++)
        prover->trials[node] = UNKNOWN;
    for (guint i = 0; i < relation->inputs->len; i++)
        prover->functions[1 + i] = literal(g_array_index(relation->inputs, Variable, i), true);
    for (guint i = 0; i < network->size; i++) {
        if (network->work > work_limit)
            return NULL;
        prover->functions[network->order[i]] = gate_function(prover, network->order[i]);
    }
    return g_steal_pointer(&prover);
}

void prover_free(Prover *prover)
{
    for (guint node = prover->network->first_gate; node < prover->network->capacity; node++)
        release(prover->functions[node]);
    g_free(prover->functions);
    g_free(prover->trials);
    g_free(prover->is_output);
    g_free(prover->values);
    g_free(prover);
}

/* Overwrites the oldest patterns. */
static void learn(Prover *prover, Bdd wrong)
{
    guint word = prover->next_lane / WORD_BITS;
    for (guint i = 0; i < COUNTEREXAMPLES; i++)
        draw(prover->sample, prover->relation->inputs, wrong, prover->next_lane++, prover->values,
             &prover->random);
    prover->next_lane %= prover->sample->words * WORD_BITS;
    network_refresh(prover->network, word);
}

/* Takes `function` as the node's trial. Returns false if that changes an output. */
static bool try_function(Prover *prover, guint node, Bdd function)
{
    g_auto(Bdd) owned = function;
    g_auto(Bdd) differing = difference(function, prover->functions[node]);
    g_auto(Bdd) wrong = charged(prover, both(differing, prover->relation->care));
    if (wrong == BDD_FALSE)
        return true;
    if (prover->is_output[node]) {
        learn(prover, wrong);
        return false;
    }
    prover->trials[node] = take(&owned);
    return true;
}

static bool try_replacing(Prover *prover, Lit lit)
{
    Network *network = prover->network;
    gint64 limit = network->work + (gint64)NODE_WORK * MOST_NODES;
    Bdd function = function_of(prover, lit);
    if (!try_function(prover, network->order[network->focus],
                      lit_is_negated(lit) ? negation(function) : keep(function)))
        return false;
    for (guint i = network->focus + 1; i < network->size; i++) {
        guint node = network->order[i];
        Gate gate = network->gates[node];
        if (prover->trials[lit_node(gate.left)] == UNKNOWN &&
            prover->trials[lit_node(gate.right)] == UNKNOWN)
            continue;
        if (network->work > limit || !try_function(prover, node, gate_function(prover, node)))
            return false;
    }
    return true;
}

static void define_new_gates(Prover *prover, guint count)
{
    const Network *network = prover->network;
    for (guint i = network->focus - count; i < network->focus; i++)
        assign(&prover->functions[network->order[i]], gate_function(prover, network->order[i]));
}

static void mark_outputs(Prover *prover, bool mark)
{
    for (guint i = 0; i < prover->sample->output_count; i++)
        prover->is_output[lit_node(prover->network->outputs[i])] = mark;
}

bool prover_accepts(Prover *prover, Lit lit, guint new_gates)
{
    const Network *network = prover->network;
    define_new_gates(prover, new_gates);
    mark_outputs(prover, true);
    bool accepted = try_replacing(prover, lit);
    mark_outputs(prover, false);
    for (guint i = network->focus; i < network->size; i++) {
        guint node = network->order[i];
        if (prover->trials[node] == UNKNOWN)
            continue;
        if (accepted)
            assign(&prover->functions[node], prover->trials[node]);
        else
            release(prover->trials[node]);
        prover->trials[node] = UNKNOWN;
    }
    return accepted;
}
