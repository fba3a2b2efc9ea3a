#include "verify/anchors.h"

#include <math.h>

#include "ports/netlist.h"
#include "verify/letter.h"

enum {
    ROUND_STEPS = 64, /* a round starts in the initial state, and fills one word of a history */
    MOST_ROUNDS = 16,
    LATCHES_PER_ROUND = 4,
    FORCED_SIGNALS = 4,
};

typedef struct {
    guint64 rounds[MOST_ROUNDS];
} History;

typedef struct {
    const Aig *circuit;
    const Automaton *automaton;
    GRand *random;
    bool *values;       /* for each variable */
    History *variables; /* for each candidate: a signal in each step, a state bit after it */
    History *latches;   /* after each step */
} Sampling;

static bool holds(Bdd f, const bool *values)
{
    while (!dd_is_constant(f))
        f = values[dd_top(f)] ? dd_high(f) : dd_low(f);
    return f == BDD_TRUE;
}

/* Changes the values that lead out of f, from the top down. */
static void steer_into(Bdd f, bool *values)
{
    while (!dd_is_constant(f)) {
        bool *value = &values[dd_top(f)];
        if ((*value ? dd_high(f) : dd_low(f)) == BDD_FALSE)
            *value = !*value;
        f = *value ? dd_high(f) : dd_low(f);
    }
}

static Variable bit_variable(const Automaton *automaton, guint index)
{
    return g_array_index(automaton->bits, StateBit, index).now;
}

static Bdd allowed_letters(const Sampling *sampling)
{
    g_auto(Bdd) state = BDD_TRUE;
    for (guint i = sampling->automaton->bits->len; i-- > 0;) {
        Variable bit = bit_variable(sampling->automaton, i);
        dd_and_with(&state, dd_literal(bit, sampling->values[bit]));
    }
    return dd_cofactor(sampling->automaton->allowed, state);
}

/* A few signals are fixed first, or the last of a one-hot group would hardly ever be raised. */
static void choose_letter(Sampling *sampling, bool *letter)
{
    const Alphabet *alphabet = sampling->automaton->alphabet;
    guint size = letter_size(alphabet);
    g_auto(Bdd) letters = allowed_letters(sampling);
    for (guint i = 0; i < MIN(size, FORCED_SIGNALS); i++) {
        const Signal *signal = letter_signal(alphabet, g_rand_int(sampling->random) % size);
        Bdd wish = dd_literal(signal->design, g_rand_boolean(sampling->random));
        if (dd_intersects(letters, wish))
            dd_and_with(&letters, wish);
    }
    for (guint i = 0; i < size; i++)
        sampling->values[letter_signal(alphabet, i)->design] = g_rand_boolean(sampling->random);
    steer_into(letters, sampling->values);
    for (guint i = 0; i < size; i++)
        letter[i] = sampling->values[letter_signal(alphabet, i)->design];
}

static void step_automaton(Sampling *sampling)
{
    const Automaton *automaton = sampling->automaton;
    g_autofree bool *next = g_new(bool, automaton->bits->len);
    for (guint i = 0; i < automaton->bits->len; i++)
        next[i] = holds(bdd_at(automaton->next, i), sampling->values);
    for (guint i = 0; i < automaton->bits->len; i++)
        sampling->values[bit_variable(automaton, i)] = next[i];
}

static void record(History *history, guint round, bool value)
{
    history->rounds[round] = history->rounds[round] << 1U | value;
}

static void sample_round(Sampling *sampling, const GArray *candidates, guint round)
{
    const Aig *circuit = sampling->circuit;
    g_autoptr(Run) run = run_new(circuit);
    g_autofree bool *letter = g_new(bool, circuit->input_count);
    steer_into(sampling->automaton->initial, sampling->values);
    for (guint step = 0; step < ROUND_STEPS; step++) {
        choose_letter(sampling, letter);
        step_automaton(sampling);
        run_step(run, letter);
        for (guint i = 0; i < candidates->len; i++)
            record(&sampling->variables[i], round,
                   sampling->values[g_array_index(candidates, Variable, i)]);
        for (guint i = 0; i < circuit->latches->len; i++)
            record(&sampling->latches[i], round, run_value(run, aig_latch(circuit, i)));
    }
}

/* The size of their correlation; 0 where one is constant. */
static double likeness(const History *a, const History *b, guint round_count)
{
    double steps = round_count * ROUND_STEPS;
    double in_a = 0;
    double in_b = 0;
    double in_both = 0;
    for (guint i = 0; i < round_count; i++) {
        in_a += __builtin_popcountll(a->rounds[i]);
        in_b += __builtin_popcountll(b->rounds[i]);
        in_both += __builtin_popcountll(a->rounds[i] & b->rounds[i]);
    }
    double spread = in_a * (steps - in_a) * in_b * (steps - in_b);
    return spread > 0 ? fabs(steps * in_both - in_a * in_b) / sqrt(spread) : 0;
}

/* The state bits, then the signals. */
static GArray *candidate_anchors(const Automaton *automaton)
{
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint i = 0; i < automaton->bits->len; i++)
        g_array_append_val(candidates, g_array_index(automaton->bits, StateBit, i).now);
    for (guint i = 0; i < letter_size(automaton->alphabet); i++)
        g_array_append_val(candidates, letter_signal(automaton->alphabet, i)->design);
    return candidates;
}

/* A short run cannot tell a counter's high bits apart, so a tie goes to the candidate nearest to
 * `in_line`, the latch's place if the circuit kept the bits' order. */
static guint most_alike(const Sampling *sampling, guint candidate_count, guint latch, guint in_line,
                        guint round_count)
{
    guint best = 0;
    double best_score = -1;
    for (guint i = 0; i < candidate_count; i++) {
        double score = likeness(&sampling->latches[latch], &sampling->variables[i], round_count);
        bool is_nearer = ABS((int)i - (int)in_line) < ABS((int)best - (int)in_line);
        if (score > best_score || (score == best_score && is_nearer)) {
            best = i;
            best_score = score;
        }
    }
    return best;
}

Variable *latch_anchors(const Aig *wired, const Automaton *automaton)
{
    guint latch_count = wired->latches->len;
    guint round_count = MIN((latch_count + LATCHES_PER_ROUND - 1) / LATCHES_PER_ROUND, MOST_ROUNDS);
    g_autoptr(GArray) candidates = candidate_anchors(automaton);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree bool *values = g_new0(bool, (gsize)dd_variable_count());
    g_autofree History *variables = g_new0(History, candidates->len);
    g_autofree History *latches = g_new0(History, latch_count);
    Sampling sampling = {wired, automaton, random, values, variables, latches};
    for (guint round = 0; round < round_count; round++)
        sample_round(&sampling, candidates, round);

    Variable *anchors = g_new(Variable, latch_count);
    for (guint latch = 0; latch < latch_count; latch++) {
        guint in_line = (2 * latch + 1) * automaton->bits->len / (2 * latch_count);
        anchors[latch] = candidates->len == 0
                             ? 0
                             : g_array_index(candidates, Variable,
                                             most_alike(&sampling, candidates->len, latch, in_line,
                                                        round_count));
    }
    return anchors;
}
