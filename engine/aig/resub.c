/* The gate in focus is replaced by a decision list over other signals, its divisors: "if a then 1,
 * else if b then 0, else ...", which costs a gate for each test after the first.
 *
 * 1. The sample's patterns in which the gate's value matters fall into two sides, by that value.
 * 2. A divisor is a test for one side if it is true in some of that side and in none of the other.
 * 3. A test takes its patterns away, after which more divisors are tests. The list is complete
 *    once a side is empty. All lists of one or two tests are tried, and a few longer ones.
 * 4. Replacing the focus frees its MFFC (maximum fanout-free cone: the gates that only it needs),
 *    but for what the list reads. So those gates count towards the list's cost. */
#include "aig/resub.h"

#include "support/options.h"
#include "support/work.h"

enum {
    MOST_TESTS = RESUB_GATES,
    MOST_DIVISORS = 128,  /* that one side has room for */
    MOST_MFFC_GATES = 64, /* a set of them is one word */
};

/* The patterns in one word. */
typedef struct {
    Word mask;
    guint word;
} WordPatterns;

/* The patterns that are still to get one value, and the tests that would give it to some of them
 * and to none that need the other. */
typedef struct {
    WordPatterns *patterns;
    guint word_count;
    Lit tests[MOST_DIVISORS];
    guint test_count;
} CareSide;

/* Whatever passes no test gets the opposite of the last one's value. */
typedef struct {
    Lit tests[MOST_TESTS];
    bool values[MOST_TESTS];
    guint length;
    guint64 kept; /* which gates of the MFFC the tests read */
} DecisionList;

/* In a set of the MFFC's gates, this takes the place of the focus, which no test reads. */
static const guint64 NEW_TEST = 1;

struct Resub {
    Simulation *simulation;
    Network *network;
    Timing *timing; /* NULL where levels do not matter */
    Random *random;
    WordPatterns *patterns;
    CareSide sides[MOST_TESTS][2]; /* after each number of tests */
    guint64 *mffc_cones;           /* by node: the gates of the MFFC under it */
    guint mffc[MOST_MFFC_GATES];
    guint mffc_size;
    DecisionList best;
    int best_cost; /* a list must cost less to be of interest */
};

Resub *resub_new(Simulation *simulation, Timing *timing, Random *random)
{
    guint words = simulation->words;
    Resub *resub = g_new0(Resub, 1);
    resub->simulation = simulation;
    resub->network = simulation->network;
    resub->timing = timing;
    resub->random = random;
    resub->patterns = g_new(WordPatterns, (gsize)2 * MOST_TESTS * words);
    resub->mffc_cones = g_new0(guint64, simulation->network->capacity);
    return resub;
}

void resub_free(Resub *resub)
{
    g_free(resub->patterns);
    g_free(resub->mffc_cones);
    g_free(resub);
}

/* Lists each gate after those that read it. */
static void find_mffc(Resub *resub, guint gate)
{
    const Network *network = resub->network;
    resub->mffc[0] = gate;
    resub->mffc_size = 1;
    for (guint i = 0; i < resub->mffc_size; i++) {
        Gate reader = network->gates[resub->mffc[i]];
        guint read[] = {lit_node(reader.left), lit_node(reader.right)};
        for (guint side = 0; side <= 1; side++)
            if (--network->readers[read[side]] == 0 && read[side] >= network->first_gate &&
                resub->mffc_size < MOST_MFFC_GATES)
                resub->mffc[resub->mffc_size++] = read[side];
    }
    for (guint i = resub->mffc_size; i-- > 0;) {
        guint left = lit_node(network->gates[resub->mffc[i]].left);
        guint right = lit_node(network->gates[resub->mffc[i]].right);
        network->readers[left]++;
        network->readers[right]++;
        resub->mffc_cones[resub->mffc[i]] =
            resub->mffc_cones[left] | resub->mffc_cones[right] | (guint64)1 << i;
    }
}

static DecisionList extended(const Resub *resub, DecisionList list, Lit test, bool value)
{
    list.tests[list.length] = test;
    list.values[list.length++] = value;
    list.kept |= resub->mffc_cones[lit_node(test)];
    return list;
}

static int cost_of(const DecisionList *list)
{
    return (int)list->length - 1 + __builtin_popcountll(list->kept);
}

static bool is_the_focus(const Resub *resub, const DecisionList *list)
{
    Gate gate = resub->network->gates[resub->mffc[0]];
    Lit first = lit_not(list->tests[0]);
    Lit second = lit_not(list->tests[1]);
    return list->length == 2 && MIN(first, second) == MIN(gate.left, gate.right) &&
           MAX(first, second) == MAX(gate.left, gate.right);
}

static guint level_of(const Resub *resub, const DecisionList *list)
{
    const guint *levels = resub->timing->levels;
    guint level = levels[lit_node(list->tests[list->length - 1])];
    for (guint i = list->length - 1; i-- > 0;)
        level = 1 + MAX(level, levels[lit_node(list->tests[i])]);
    return level;
}

/* Only a list that saves gates may use the last level of slack, and so make a path critical. */
static bool is_early_enough(const Resub *resub, const DecisionList *list)
{
    guint level = level_of(resub, list);
    if (resub->best.length > 0 && cost_of(list) == cost_of(&resub->best))
        return level < level_of(resub, &resub->best);
    guint slack = slack_of(resub->timing, resub->mffc[0]);
    slack -= slack > 0 && cost_of(list) >= (int)resub->mffc_size;
    return level <= resub->timing->levels[resub->mffc[0]] + slack;
}

static void offer(Resub *resub, DecisionList list)
{
    if (cost_of(&list) >= resub->best_cost || is_the_focus(resub, &list) ||
        (resub->timing && !is_early_enough(resub, &list)))
        return;
    resub->best = list;
    /* An earlier list of the same cost may still come. */
    resub->best_cost = cost_of(&list) + (resub->timing != NULL);
}

/* Whether a or b is true in all of the side's patterns. */
static bool covers(const Resub *resub, const CareSide *side, Lit a, Lit b)
{
    const Word *first = resub->simulation->rows[lit_node(a)];
    const Word *second = resub->simulation->rows[lit_node(b)];
    guint i = 0;
    for (; i < side->word_count; i++) {
        WordPatterns part = side->patterns[i];
        if (part.mask & ~((first[part.word] ^ lit_flip(a)) | (second[part.word] ^ lit_flip(b))))
            break;
    }
    resub->network->work += 2 * i + SCAN_WORK;
    return i == side->word_count;
}

static bool misses(const Resub *resub, const CareSide *side, Lit lit)
{
    return covers(resub, side, lit_not(lit), lit_not(lit));
}

/* Keeps an even sample where there are too many. */
static void add_test(Resub *resub, CareSide *side, Lit test, guint seen)
{
    guint place = random_below(resub->random, seen + 1);
    if (side->test_count < MOST_DIVISORS)
        side->tests[side->test_count++] = side->tests[place];
    if (place < MOST_DIVISORS)
        side->tests[place] = test;
}

static bool is_too_late(const Resub *resub, guint divisor)
{
    const Timing *timing = resub->timing;
    return timing && timing->levels[divisor] + timing->tails[resub->mffc[0]] > timing->depth;
}

static void find_tests(Resub *resub, CareSide *side, const CareSide *opposite)
{
    Network *network = resub->network;
    WordPatterns first = opposite->patterns[0];
    guint inputs = network->input_count;
    guint seen = 0;
    side->test_count = 0;
    for (guint i = 0; i < inputs + network->focus; i++) {
        guint node = i < inputs ? network->inputs[i] : network->order[i - inputs];
        Word values = resub->simulation->rows[node][first.word] & first.mask;
        if ((values != 0 && values != first.mask) || is_too_late(resub, node))
            continue;
        Lit test = 2 * node + (values != 0);
        if (misses(resub, opposite, test) && !misses(resub, side, test))
            add_test(resub, side, test, seen++);
    }
    network->work += 4 * (inputs + network->focus);
}

/* Offers the ways to end `list` with one or two tests for `value`. */
static void finish(Resub *resub, const DecisionList *list, const CareSide *side, bool value)
{
    Network *network = resub->network;
    WordPatterns first = side->patterns[0];
    Word missed[MOST_DIVISORS];
    for (guint i = 0; i < side->test_count; i++) {
        Lit test = side->tests[i];
        missed[i] =
            first.mask & ~(resub->simulation->rows[lit_node(test)][first.word] ^ lit_flip(test));
        if (!missed[i] && covers(resub, side, test, test))
            offer(resub, extended(resub, *list, test, value));
    }
    for (guint i = 1; i < side->test_count; i++) {
        DecisionList longer = extended(resub, *list, side->tests[i], value);
        if (cost_of(&longer) + 1 >= resub->best_cost)
            continue;
        for (guint j = 0; j < i; j++)
            if (!(missed[i] & missed[j]) && covers(resub, side, side->tests[i], side->tests[j]))
                offer(resub, extended(resub, longer, side->tests[j], value));
        network->work += i;
    }
}

static void add_patterns(CareSide *side, guint word, Word lanes)
{
    side->patterns[side->word_count] = (WordPatterns){lanes, word};
    side->word_count += lanes != 0;
}

static CareSide *empty_side(Resub *resub, guint tests, bool value)
{
    CareSide *side = &resub->sides[tests][value];
    side->patterns = resub->patterns + (gsize)(2 * tests + value) * resub->simulation->words;
    side->word_count = 0;
    side->test_count = 0;
    return side;
}

/* Sets the sides after the list's last test. Returns false if that one leaves nothing to do. */
static bool apply_last_test(Resub *resub, const DecisionList *list)
{
    Network *network = resub->network;
    Lit test = list->tests[list->length - 1];
    bool value = list->values[list->length - 1];
    const CareSide *before = resub->sides[list->length - 1];
    CareSide *side = empty_side(resub, list->length, value);
    const Word *row = resub->simulation->rows[lit_node(test)];
    for (guint i = 0; i < before[value].word_count; i++) {
        WordPatterns part = before[value].patterns[i];
        add_patterns(side, part.word, part.mask & ~(row[part.word] ^ lit_flip(test)));
    }
    network->work += 2 * before[value].word_count;
    if (side->word_count == 0)
        return false;
    for (guint i = 0; i < before[value].test_count; i++)
        if (!misses(resub, side, before[value].tests[i]))
            side->tests[side->test_count++] = before[value].tests[i];
    CareSide *opposite = &resub->sides[list->length][!value];
    opposite->patterns = before[!value].patterns;
    opposite->word_count = before[!value].word_count;
    find_tests(resub, opposite, side);
    return true;
}

static void explore(Resub *resub, const DecisionList *list)
{
    const CareSide *sides = resub->sides[list->length];
    bool first = random_below(resub->random, 2);
    finish(resub, list, &sides[first], first);
    finish(resub, list, &sides[!first], !first);
    if (list->length + 3 > MOST_TESTS)
        return;
    guint choices = sides[0].test_count + sides[1].test_count;
    guint tries = list->length == 0 ? (guint)options.first_tests : 1;
    guint start = random_below(resub->random, choices);
    for (guint i = 0; i < choices && tries > 0; i++) {
        guint choice = (start + i) % choices;
        bool value = choice >= sides[0].test_count;
        Lit test = sides[value].tests[value ? choice - sides[0].test_count : choice];
        DecisionList longer = extended(resub, *list, test, value);
        if (cost_of(&longer) + 2 >= resub->best_cost)
            continue;
        tries--;
        if (apply_last_test(resub, &longer))
            explore(resub, &longer);
    }
}

static Lit add_gate(Resub *resub, Lit a, Lit b)
{
    Lit gate = network_add(resub->network, a, b);
    simulation_add(resub->simulation, lit_node(gate));
    if (resub->timing)
        timing_add(resub->timing, lit_node(gate));
    return gate;
}

/* One of the signals that the focus reads through one gate or two, either way round. */
static Lit nearby_signal(Resub *resub)
{
    const Network *network = resub->network;
    guint node = resub->mffc[0];
    for (guint steps = 2; steps > 0 && node >= network->first_gate; steps--) {
        Gate gate = network->gates[node];
        node = lit_node(random_below(resub->random, 2) ? gate.left : gate.right);
    }
    return 2 * node + random_below(resub->random, 2);
}

/* Tries a list that begins with a new gate, as multiplexers and exclusive ors need. */
static void explore_with_new_test(Resub *resub)
{
    const CareSide *sides = resub->sides[0];
    for (guint i = 0; i <= MOST_TESTS; i++) {
        Lit a = nearby_signal(resub);
        Lit b = nearby_signal(resub);
        bool value = random_below(resub->random, 2);
        if (lit_node(a) == lit_node(b) || !covers(resub, &sides[!value], a, b) ||
            covers(resub, &sides[value], a, b))
            continue;
        Lit test = add_gate(resub, lit_not(a), lit_not(b));
        resub->mffc_cones[lit_node(test)] =
            resub->mffc_cones[lit_node(a)] | resub->mffc_cones[lit_node(b)] | NEW_TEST;
        DecisionList list = extended(resub, (DecisionList){0}, test, value);
        if (apply_last_test(resub, &list))
            explore(resub, &list);
        resub->mffc_cones[lit_node(test)] = 0;
        return;
    }
}

static void search(Resub *resub)
{
    Network *network = resub->network;
    const Word *row = resub->simulation->rows[resub->mffc[0]];
    CareSide *zeros = empty_side(resub, 0, false);
    CareSide *ones = empty_side(resub, 0, true);
    for (guint word = 0; word < resub->simulation->words; word++) {
        add_patterns(zeros, word, resub->simulation->refused[word] & ~row[word]);
        add_patterns(ones, word, resub->simulation->refused[word] & row[word]);
    }
    network->work += 4 * resub->simulation->words;
    DecisionList empty = {0};
    if (zeros->word_count == 0 || ones->word_count == 0) {
        offer(resub, extended(resub, empty, LIT_TRUE, ones->word_count > 0));
        return;
    }
    find_tests(resub, zeros, ones);
    find_tests(resub, ones, zeros);
    if (resub->best_cost > 3 && random_below(resub->random, 100) < options.new_test_percent)
        explore_with_new_test(resub);
    explore(resub, &empty);
}

static Lit add_list(Resub *resub, const DecisionList *list)
{
    guint last = list->length - 1;
    Lit rest = list->tests[last] ^ !list->values[last];
    for (guint i = last; i-- > 0;)
        rest = add_gate(resub, lit_not(list->tests[i]), rest ^ list->values[i]) ^ list->values[i];
    return rest;
}

bool resub_find(Resub *resub, guint gate, int growth, Lit *found)
{
    network_focus(resub->network, gate);
    simulation_find_care(resub->simulation);
    find_mffc(resub, gate);
    resub->best.length = 0;
    resub->best_cost = (int)resub->mffc_size + growth + 1;
    search(resub);
    for (guint i = 0; i < resub->mffc_size; i++)
        resub->mffc_cones[resub->mffc[i]] = 0;
    if (resub->best.length == 0)
        return false;
    *found = add_list(resub, &resub->best);
    return true;
}
