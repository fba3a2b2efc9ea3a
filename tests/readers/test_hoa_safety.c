/* Random automata with random acceptance, against a search through all short lassos. */
#include <string.h>

#include "readers/reading.h"

enum {
    STATES = 3,
    SETS = 2,
    LONGEST = 7, /* of a lasso, stem and loop together */
    NODES = STATES * LONGEST,
    SIGHTS = 1 << (2 * SETS), /* which sets a cycle has been in, and which it has been outside */
    MOST_EDGES = 9,
};

typedef struct {
    guint from, letter, to, sets;
} Move;

typedef struct {
    Move moves[MOST_EDGES];
    guint move_count;
    guint accepted; /* a bit for each sight */
} Machine;

/* Its last letter leads back to position `loop`. A length of 0 stands for every trace at once. */
typedef struct {
    guint letters, length, loop;
} Lasso;

static guint below(GRand *random, guint bound)
{
    return (guint)g_rand_int_range(random, 0, (gint32)bound);
}

/* Writes a condition, and returns its truth table. */
static guint random_condition(GRand *random, GString *text, guint depth)
{
    if (depth == 0 || below(random, 3) == 0) {
        guint atom = below(random, 2 * SETS);
        guint is_inf = below(random, 2);
        g_string_append_printf(text, "%s(%s%u)", is_inf ? "Inf" : "Fin", atom < SETS ? "" : "!",
                               atom % SETS);
        guint table = 0;
        for (guint sight = 0; sight < SIGHTS; sight++)
            table |= (guint)((sight >> atom & 1U) == is_inf) << sight;
        return table;
    }
    bool is_and = below(random, 2);
    g_string_append_c(text, '(');
    guint left = random_condition(random, text, depth - 1);
    g_string_append_c(text, is_and ? '&' : '|');
    guint right = random_condition(random, text, depth - 1);
    g_string_append_c(text, ')');
    return is_and ? left & right : left | right;
}

static Machine random_machine(GRand *random, GString *text)
{
    g_string_assign(text, "HOA: v1 Start: 0 AP: 1 \"a\" controllable-AP: 0 Acceptance: 2 ");
    Machine machine = {.accepted = random_condition(random, text, 3)};
    g_string_append(text, " --BODY--\n");
    for (guint from = 0; from < STATES; from++) {
        g_string_append_printf(text, "State: %u\n", from);
        for (guint count = 1 + below(random, MOST_EDGES / STATES); count > 0; count--) {
            guint bits = g_rand_int(random);
            Move move = {from, bits & 1U, below(random, STATES), bits >> 1U & 3U};
            machine.moves[machine.move_count++] = move;
            g_string_append_printf(text, "[%s0] %u {%s %s}\n", move.letter ? "" : "!", move.to,
                                   move.sets & 1U ? "0" : "", move.sets & 2U ? "1" : "");
        }
    }
    g_string_append(text, "--END--\n");
    return machine;
}

/* Marks what can be reached from a node of the product in one step or more, with what sight. */
static void walk(const Machine *machine, Lasso lasso, guint node, guint sight,
                 bool seen[NODES][SIGHTS])
{
    guint position = node / STATES % LONGEST;
    for (guint i = 0; i < machine->move_count; i++) {
        Move move = machine->moves[i];
        if (move.from != node % STATES ||
            (lasso.length > 0 && move.letter != (lasso.letters >> position & 1U)))
            continue;
        guint next = (position + 1 < lasso.length ? position + 1 : lasso.loop) * STATES + move.to;
        guint wider = sight | move.sets | (~move.sets & 3U) << SETS;
        if (!seen[next][wider]) {
            seen[next][wider] = true;
            walk(machine, lasso, next, wider, seen);
        }
    }
}

static bool accepts(const Machine *machine, Lasso lasso, guint state)
{
    bool reached[NODES][SIGHTS] = {0};
    walk(machine, lasso, state, SIGHTS - 1, reached);
    for (guint node = 0; node < NODES; node++) {
        bool seen[NODES][SIGHTS] = {0};
        if (reached[node][SIGHTS - 1])
            walk(machine, lasso, node, 0, seen);
        for (guint sight = 0; sight < SIGHTS; sight++)
            if (seen[node][sight] && machine->accepted >> sight & 1U)
                return true;
    }
    return false;
}

/* How many of the lasso's first `steps` leave some run in a state of `live`. */
static guint hopeful_steps(const Machine *machine, Lasso lasso, guint live, guint steps)
{
    guint subset = 1;
    for (guint step = 0, position = 0; step < steps; step++) {
        guint next = 0;
        for (guint i = 0; i < machine->move_count; i++) {
            Move move = machine->moves[i];
            if (subset >> move.from & 1U && move.letter == (lasso.letters >> position & 1U))
                next |= 1U << move.to;
        }
        subset = next & live;
        if (subset == 0)
            return step;
        position = position + 1 < lasso.length ? position + 1 : lasso.loop;
    }
    return steps;
}

static bool is_safety(const Machine *machine, guint live)
{
    const guint enough = LONGEST << STATES;
    for (guint length = 1; length <= LONGEST; length++)
        for (guint choice = 0; choice < length << length; choice++) {
            Lasso lasso = {choice / length, length, choice % length};
            if (hopeful_steps(machine, lasso, live, enough) == enough &&
                !accepts(machine, lasso, 0))
                return false;
        }
    return true;
}

static void assert_closure(const ReadFile *outcome, const Machine *machine, guint live)
{
    for (guint letters = 0; letters < 16; letters++) {
        g_autofree char *trace = g_strdup_printf("%u %u %u %u", letters & 1U, letters >> 1U & 1U,
                                                 letters >> 2U & 1U, letters >> 3U);
        g_assert_cmpuint(guaranteed_steps(outcome, trace), ==,
                         hopeful_steps(machine, (Lasso){letters, 4, 0}, live, 4));
    }
}

static void test_random_automata(void)
{
    const guint rounds = g_test_slow() ? 50000 : 1000;
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    g_autoptr(GString) text = g_string_new(NULL);
    guint unsafe_count = 0;
    for (guint round = 0; round < rounds; round++) {
        Machine machine = random_machine(random, text);
        guint live = 0;
        for (guint state = 0; state < STATES; state++)
            live |= (guint)accepts(&machine, (Lasso){0, 0, 0}, state) << state;
        g_autoptr(ReadFile) outcome = read_bytes(text->str, text->len, true);
        g_assert_no_error(outcome->error);
        if (is_safety(&machine, live) != !strstr(outcome->warnings->str, "safety"))
            g_error("wrong verdict on\n%s%s", text->str, outcome->warnings->str);
        unsafe_count += strstr(outcome->warnings->str, "safety") && live & 1U;
        assert_closure(outcome, &machine, live);
    }
    g_assert_cmpuint(unsafe_count, >, rounds / 10);
    g_assert_cmpuint(unsafe_count, <, rounds - rounds / 10);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hoa_safety/random-automata", test_random_automata);
    return g_test_run();
}
