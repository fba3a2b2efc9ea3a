#include "aig/prover.h"

#include "aig/random.h"
#include "support/attempt.h"
#include "support/heuristics.h"

enum {
    UNCHANGED = -1
};

typedef struct {
    Prover base;
    Network *network;
    const Relation *relation;
    guint *positions;
    GArray *order;  /* the input Variables, from the top */
    Bdd *functions; /* by node; right inside the care set */
    Bdd *trials;    /* by node: its function after the change, or UNCHANGED */
    Bdd *wrong;     /* by node: where in the care set that differs */
    Bdd behaviour;  /* the care set with the outputs given there; only if others are permitted */
    bool *values;   /* scratch, by Variable */
    guint drawn;
    Random random;
} SymbolicProver;

static Bdd charged(SymbolicProver *prover, Bdd f)
{
    prover->network->work += (gint64)NODE_WORK * (dd_size(f) + 1);
    return f;
}

static void choose_values(SymbolicProver *prover, Bdd set)
{
    /* Mostly true and mostly false patterns reach the ends of long conjunctions. */
    static const guint true_in_16[] = {1, 4, 8, 8, 8, 12, 15};
    guint bias = true_in_16[random_below(&prover->random, G_N_ELEMENTS(true_in_16))];
    for (guint i = 0; i < prover->order->len; i++)
        prover->values[g_array_index(prover->order, Variable, i)] =
            random_below(&prover->random, 16) < bias;
    while (set != BDD_TRUE) {
        bool *value = &prover->values[dd_top(set)];
        if ((*value ? dd_high(set) : dd_low(set)) == BDD_FALSE)
            *value = !*value;
        set = *value ? dd_high(set) : dd_low(set);
    }
}

/* Overwrites the sample's oldest pattern with a random member of `set`. Returns its word. */
static guint draw(SymbolicProver *prover, Bdd set)
{
    Patterns *sample = prover->base.patterns;
    guint word = prover->drawn / WORD_BITS % sample->words;
    Word lane = (Word)1 << prover->drawn++ % WORD_BITS;
    if (attempt_is_spent())
        return word;
    choose_values(prover, set);
    g_auto(Bdd) pattern = prover->relation->permitted == BDD_FALSE ? BDD_FALSE : BDD_TRUE;
    for (guint i = prover->order->len; i-- > 0;) {
        Variable variable = g_array_index(prover->order, Variable, i);
        patterns_set_input(sample, word, lane, prover->positions[variable],
                           prover->values[variable]);
        dd_and_with(&pattern, dd_literal(variable, prover->values[variable]));
    }
    prover->network->work += (gint64)NODE_WORK * prover->order->len;
    if (pattern != BDD_FALSE) {
        g_auto(Bdd) permitted = charged(prover, dd_cofactor(prover->relation->permitted, pattern));
        g_autoptr(GArray) answers =
            relation_answers(prover->relation, prover->positions, permitted);
        patterns_set_answers(sample, word, lane, answers);
    }
    return word;
}

static void learn(SymbolicProver *prover, Bdd wrong)
{
    simulation_refresh(prover->base.sample, draw(prover, wrong));
}

static Bdd node_function(const SymbolicProver *prover, Lit lit)
{
    guint node = lit_node(lit);
    return prover->trials[node] == UNCHANGED ? prover->functions[node] : prover->trials[node];
}

static Bdd gate_function(SymbolicProver *prover, Gate gate)
{
    Bdd left = node_function(prover, gate.left);
    Bdd right = node_function(prover, gate.right);
    if (!lit_is_negated(gate.left))
        return charged(prover,
                       lit_is_negated(gate.right) ? dd_and_not(left, right) : dd_and(left, right));
    if (!lit_is_negated(gate.right))
        return charged(prover, dd_and_not(right, left));
    g_auto(Bdd) any = dd_or(left, right);
    return charged(prover, dd_not(any));
}

static void try_gate(SymbolicProver *prover, guint node, Gate gate)
{
    g_auto(Bdd) function = gate_function(prover, gate);
    g_auto(Bdd) differing = dd_xor(function, prover->functions[node]);
    dd_assign(&prover->wrong[node], charged(prover, dd_and(differing, prover->relation->care)));
    if (prover->wrong[node] != BDD_FALSE)
        prover->trials[node] = dd_steal(&function);
}

/* Returns false if that is too much work, or more than a strict sample allows. */
static bool try_replacing(SymbolicProver *prover, Lit lit)
{
    const Network *network = prover->network;
    gint64 most_work = network->work + (gint64)NODE_WORK * MOST_NODES_PER_PROOF;
    try_gate(prover, focused_gate(network), (Gate){lit, lit});
    Bdd wrong = prover->wrong[focused_gate(network)];
    if (prover->base.sample->is_strict && wrong != BDD_FALSE) {
        learn(prover, wrong);
        return false;
    }
    for (guint i = network->focus + 1; i < network->size && network->work < most_work; i++) {
        Gate gate = network->gates[network->order[i]];
        if (prover->trials[lit_node(gate.left)] != UNCHANGED ||
            prover->trials[lit_node(gate.right)] != UNCHANGED)
            try_gate(prover, network->order[i], gate);
    }
    return network->work < most_work;
}

/* Negates an output in `behaviour` wherever the trial changes it. */
static void change_output(SymbolicProver *prover, guint index, Bdd *behaviour)
{
    Bdd where = prover->wrong[lit_node(prover->network->outputs[index])];
    Bdd output = dd_literal(g_array_index(prover->relation->outputs, Variable, index), true);
    g_auto(Bdd) old = dd_and(*behaviour, where);
    g_auto(Bdd) others = dd_exists(output, old);
    dd_assign(behaviour, charged(prover, dd_xor(*behaviour, others)));
}

static bool outputs_are_permitted(SymbolicProver *prover)
{
    const Network *network = prover->network;
    const Relation *relation = prover->relation;
    g_auto(Bdd) changed = BDD_FALSE;
    for (guint i = 0; i < network->output_count; i++)
        dd_or_with(&changed, prover->wrong[lit_node(network->outputs[i])]);
    if (changed == BDD_FALSE)
        return true;
    if (prover->behaviour == BDD_FALSE) {
        learn(prover, changed);
        return false;
    }
    g_auto(Bdd) there = charged(prover, dd_and(prover->behaviour, changed));
    for (guint i = 0; i < network->output_count; i++)
        if (prover->wrong[lit_node(network->outputs[i])] != BDD_FALSE)
            change_output(prover, i, &there);
    g_auto(Bdd) refused = dd_and_not(there, relation->permitted);
    if (refused != BDD_FALSE) {
        g_auto(Bdd) outputs =
            dd_set((const Variable *)relation->outputs->data, relation->outputs->len);
        g_auto(Bdd) patterns = dd_exists(outputs, refused);
        learn(prover, patterns);
        return false;
    }
    dd_assign(&prover->behaviour, charged(prover, dd_ite(changed, there, prover->behaviour)));
    return true;
}

static void define_gates(SymbolicProver *prover, guint first, guint end, gint64 most_work)
{
    const Network *network = prover->network;
    for (guint i = first; i < end && network->work < most_work; i++) {
        guint node = network->order[i];
        dd_assign(&prover->functions[node], gate_function(prover, network->gates[node]));
    }
}

static bool accepts(Prover *base, Lit lit, guint new_gates)
{
    SymbolicProver *prover = (SymbolicProver *)base;
    const Network *network = prover->network;
    define_gates(prover, network->focus - new_gates, network->focus, G_MAXINT64);
    bool accepted = try_replacing(prover, lit) && outputs_are_permitted(prover);
    for (guint i = network->focus; i < network->size; i++) {
        guint node = network->order[i];
        if (prover->trials[node] == UNCHANGED)
            continue;
        if (accepted)
            dd_assign(&prover->functions[node], prover->trials[node]);
        else
            dd_unref(prover->trials[node]);
        prover->trials[node] = UNCHANGED;
        dd_assign(&prover->wrong[node], BDD_FALSE);
    }
    return accepted;
}

static void symbolic_prover_free(Prover *base)
{
    SymbolicProver *prover = (SymbolicProver *)base;
    for (guint node = prover->network->first_gate; node < prover->network->capacity; node++)
        dd_unref(prover->functions[node]);
    dd_unref(prover->behaviour);
    g_clear_pointer(&base->sample, simulation_free);
    g_clear_pointer(&base->patterns, patterns_free);
    g_array_unref(prover->order);
    g_free(prover->positions);
    g_free(prover->functions);
    g_free(prover->trials);
    g_free(prover->wrong);
    g_free(prover->values);
    g_free(prover);
}

static Bdd present_behaviour(SymbolicProver *prover)
{
    const Network *network = prover->network;
    Bdd behaviour = dd_and(prover->relation->care, prover->relation->permitted);
    for (guint i = 0; i < network->output_count && behaviour != BDD_FALSE; i++) {
        Lit lit = network->outputs[i];
        Variable output = g_array_index(prover->relation->outputs, Variable, i);
        g_auto(Bdd) given =
            dd_iff(dd_literal(output, !lit_is_negated(lit)), node_function(prover, lit));
        dd_assign(&behaviour, charged(prover, dd_and(behaviour, given)));
    }
    return behaviour;
}

/* Every other pattern makes some gate true, which for a long conjunction none would by chance. */
static void fill_sample(SymbolicProver *prover)
{
    const Network *network = prover->network;
    guint count = prover->base.patterns->words * WORD_BITS;
    for (guint i = 0; i < count; i += 2) {
        guint gate = network->order[(guint64)i * network->size / count];
        g_auto(Bdd) rare = charged(prover, dd_and(prover->relation->care, prover->functions[gate]));
        draw(prover, rare == BDD_FALSE ? prover->relation->care : rare);
        draw(prover, prover->relation->care);
    }
}

static SymbolicProver *allocated(Network *network, const Relation *relation)
{
    SymbolicProver *prover = g_new0(SymbolicProver, 1);
    g_auto(Bdd) inputs = relation_input_set(relation);
    prover->base.accepts = accepts;
    prover->base.free = symbolic_prover_free;
    prover->network = network;
    prover->relation = relation;
    prover->positions = relation_positions(relation);
    prover->order = dd_support(inputs);
    prover->functions = g_new0(Bdd, network->capacity);
    prover->trials = g_new(Bdd, network->capacity);
    prover->wrong = g_new0(Bdd, network->capacity);
    prover->values = g_new0(bool, (gsize)dd_variable_count());
    for (guint node = 0; node < network->capacity; node++)
        prover->trials[node] = UNCHANGED;
    for (guint i = 0; i < relation->inputs->len; i++)
        prover->functions[1 + i] = dd_literal(g_array_index(relation->inputs, Variable, i), true);
    return prover;
}

Prover *symbolic_prover_new(Network *network, const Relation *relation, gint64 most_work)
{
    SymbolicProver *prover = allocated(network, relation);
    Prover *base = &prover->base;
    define_gates(prover, 0, network->size, most_work);
    if (network->work >= most_work) {
        symbolic_prover_free(base);
        return NULL;
    }
    prover->behaviour = present_behaviour(prover);
    base->patterns = patterns_new(relation->inputs->len, relation->outputs->len, SAMPLE_WORDS);
    fill_sample(prover);
    base->sample = simulation_new(network, base->patterns);
    base->widest = base->sample;
    return base;
}
