#include <string.h>

#include "graph/graph.h"
#include "readers/watcher.h"

enum {
    STATES = 6,
    LETTERS = 4,
    SUBSETS = 1 << STATES,
};

/* For each state and letter, the set of successors. */
typedef struct {
    guint initial;
    guint next[STATES][LETTERS];
} Table;

static Table random_table(GRand *random)
{
    Table table = {.initial = 1U | 1U << g_rand_int_range(random, 0, STATES)};
    for (int edges = g_rand_int_range(random, 4, 30); edges > 0; edges--)
        table.next[g_rand_int_range(random, 0, STATES)][g_rand_int_range(random, 0, LETTERS)] |=
            1U << g_rand_int_range(random, 0, STATES);
    return table;
}

/* With `is_mirrored`, the same automaton with its states numbered backwards. */
static Graph *minimal_of(const Table *table, const Variable *signals, bool is_mirrored)
{
    g_autoptr(Graph) graph = graph_new(0);
    guint number[STATES];
    for (guint state = 0; state < STATES; state++) {
        number[state] = is_mirrored ? STATES - 1 - state : state;
        graph_add_state(graph);
        if (table->initial >> state & 1U)
            graph_add_initial(graph, number[state]);
    }
    for (guint letter = 0; letter < LETTERS; letter++) {
        g_auto(Bdd) guard = dd_number(signals, 2, letter);
        for (guint pair = 0; pair < STATES * STATES; pair++)
            if (table->next[pair / STATES][letter] >> pair % STATES & 1U)
                graph_add_edge(graph, number[pair / STATES], number[pair % STATES], guard);
    }
    return graph_minimal(graph);
}

static guint step(const Table *table, guint subset, guint letter)
{
    guint next = 0;
    for (guint state = 0; state < STATES; state++)
        next |= subset >> state & 1U ? table->next[state][letter] : 0;
    return next;
}

static bool goes_on(const Table *table, guint subset)
{
    for (guint i = 0; i < STATES; i++)
        subset = step(table, subset, 0) | step(table, subset, 1) | step(table, subset, 2) |
                 step(table, subset, 3);
    return subset != 0;
}

static bool differ(const Table *table, guint a, guint b, bool seen[SUBSETS][SUBSETS])
{
    if (seen[a][b])
        return false;
    seen[a][b] = true;
    bool found = goes_on(table, a) != goes_on(table, b);
    for (guint letter = 0; letter < LETTERS && !found; letter++)
        found = differ(table, step(table, a, letter), step(table, b, letter), seen);
    return found;
}

static bool same_language(const Table *table, guint a, guint b)
{
    bool seen[SUBSETS][SUBSETS] = {0};
    return !differ(table, a, b, seen);
}

/* A builder whose signals have the next variables. */
static MonitorBuilder *builder_with_signals(guint count, Variable *variables)
{
    g_autoptr(Source) source = source_new("f", "", 0, NULL);
    MonitorBuilder *builder = monitor_builder_new();
    for (guint i = 0; i < count; i++) {
        g_autofree char *name = g_strdup_printf("s%u", i);
        variables[i] =
            dd_top(signal_literal(monitor_declare(builder, name, true, source, 0, NULL)));
    }
    return builder;
}

/* Takes the builder. */
static ReadFile *encoded(const Graph *minimal, MonitorBuilder *builder)
{
    Factor factor = graph_encode(minimal, NO_STATE, builder, builder->signals);
    g_array_append_val(monitor_add_property(builder, "f", false, NULL)->factors, factor);
    ReadFile *file = g_new(ReadFile, 1);
    *file = (ReadFile){builder, monitor_finish(builder), g_string_new(NULL), NULL};
    return file;
}

static void spell_state(char *digits, guint state)
{
    for (gsize bit = strlen(digits); bit-- > 0; state >>= 1U)
        digits[bit] = state & 1U ? '1' : '0';
}

static void assert_encoded_step(Watcher *watcher, guint state, guint letter, const Edge *edge)
{
    spell_state(watcher->state, state);
    g_assert_true(watcher_step(watcher, letter >> 1U | (letter & 1U) << 1U) == (edge != NULL));
    g_assert_true(!edge || g_ascii_strtoull(watcher->state, NULL, 2) == edge->target);
}

static const Edge *edge_on(const Graph *graph, guint state, Bdd letter)
{
    const Edge *found = NULL;
    const GArray *edges = graph_edges(graph, state);
    for (guint i = 0; i < edges->len; i++)
        if (dd_leq(letter, edge_at(edges, i).guard)) {
            g_assert_null(found);
            found = &edge_at(edges, i);
        }
    return found;
}

/* Each state must stand for one language of the table, and no two for the same. */
static void assert_minimal(const Table *table, const Graph *minimal, const Variable *signals,
                           const ReadFile *file)
{
    g_autoptr(Watcher) watcher = watcher_new(file);
    guint subset_of[SUBSETS] = {table->initial};
    for (guint state = 0; state < minimal->edges->len; state++) {
        g_assert_cmpuint(subset_of[state], !=, 0);
        for (guint earlier = 0; earlier < state; earlier++)
            g_assert_false(same_language(table, subset_of[earlier], subset_of[state]));
        for (guint letter = 0; letter < LETTERS; letter++) {
            g_auto(Bdd) cube = dd_number(signals, 2, letter);
            const Edge *edge = edge_on(minimal, state, cube);
            guint next = step(table, subset_of[state], letter);
            g_assert_true((edge != NULL) == goes_on(table, next));
            assert_encoded_step(watcher, state, letter, edge);
            if (edge && subset_of[edge->target] == 0)
                subset_of[edge->target] = next;
            g_assert_true(!edge || same_language(table, subset_of[edge->target], next));
        }
    }
}

static void assert_identical(const Graph *a, const Graph *b)
{
    g_assert_cmpuint(a->edges->len, ==, b->edges->len);
    for (guint state = 0; state < a->edges->len; state++) {
        const GArray *first = graph_edges(a, state);
        const GArray *second = graph_edges(b, state);
        g_assert_cmpuint(first->len, ==, second->len);
        for (guint i = 0; i < first->len; i++) {
            g_assert_cmpuint(edge_at(first, i).target, ==, edge_at(second, i).target);
            g_assert_cmpint(edge_at(first, i).guard, ==, edge_at(second, i).guard);
        }
    }
}

static void test_random_automata(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    guint largest = 0;
    for (int round = 0; round < 400; round++) {
        dd_begin();
        Variable signals[2];
        MonitorBuilder *builder = builder_with_signals(2, signals);
        Table table = random_table(random);
        g_autoptr(Graph) minimal = minimal_of(&table, signals, false);
        g_autoptr(Graph) mirrored = minimal_of(&table, signals, true);
        g_autoptr(ReadFile) file = encoded(minimal, builder);
        assert_minimal(&table, minimal, signals, file);
        assert_identical(minimal, mirrored);
        largest = MAX(largest, minimal->edges->len);
    }
    g_assert_cmpuint(largest, >, STATES);
}

/* F[0:b] p */
static void test_chain_becomes_counter(void)
{
    const guint length = 4097;
    dd_begin();
    Variable p = NO_VARIABLE;
    MonitorBuilder *builder = builder_with_signals(1, &p);
    g_autoptr(Graph) graph = graph_new(0);
    guint done = graph_add_state(graph);
    graph_add_edge(graph, done, done, BDD_TRUE);
    graph_add_initial(graph, length);
    for (guint i = 0; i < length; i++) {
        guint state = graph_add_state(graph);
        graph_add_edge(graph, state, done, dd_literal(p, true));
        graph_add_edge(graph, state, state - 1, i > 0 ? dd_literal(p, false) : BDD_FALSE);
    }
    g_autoptr(Graph) minimal = graph_minimal(graph);
    g_assert_cmpuint(minimal->edges->len, ==, length + 1);
    for (guint state = 0; state + 1 < length; state++)
        g_assert_cmpuint(edge_on(minimal, state, dd_literal(p, false))->target, ==, state + 1);
    g_autoptr(ReadFile) file = encoded(minimal, builder);
    g_assert_cmpuint(file->monitor->aig->latches->len, ==, 13);
    g_assert_cmpuint(file->monitor->aig->gates->len, <, 13 * 15);
}

/* Each state waits for a signal of its own: 2^64 nodes, were the bits below the signals. */
static void test_round_robin_stays_small(void)
{
    Variable signals[64];
    const guint count = G_N_ELEMENTS(signals);
    dd_begin();
    MonitorBuilder *builder = builder_with_signals(count, signals);
    g_autoptr(Graph) graph = graph_new(0);
    graph_add_initial(graph, 0);
    for (guint state = 0; state < count; state++) {
        graph_add_state(graph);
        graph_add_edge(graph, state, (state + 1) % count, dd_literal(signals[state], true));
    }
    g_autoptr(Graph) minimal = graph_minimal(graph);
    g_autoptr(ReadFile) file = encoded(minimal, builder);
    g_assert_cmpuint(file->monitor->aig->gates->len, <, 4 * (guint64)count);
}

static bool count_subset(G_GNUC_UNUSED const guint *members, G_GNUC_UNUSED guint count, void *total)
{
    ++*(guint *)total;
    return true;
}

/* It guesses that the 8th letter from the end has p, so it has 2^8 subsets. */
static void test_subsets_within_a_budget(void)
{
    dd_begin();
    g_autoptr(Graph) graph = graph_new(0);
    graph_add_initial(graph, graph_add_state(graph));
    graph_add_edge(graph, 0, 0, BDD_TRUE);
    for (guint state = 0; state < 8; state++)
        graph_add_edge(graph, state, graph_add_state(graph),
                       state == 0 ? dd_literal(dd_new_variable(), true) : BDD_TRUE);
    guint total = 0;
    gsize budget = 100000;
    g_assert_true(graph_all_subsets(graph, count_subset, &total, &budget));
    g_assert_cmpuint(total, ==, 256);
    budget = 100;
    g_assert_false(graph_all_subsets(graph, count_subset, &total, &budget));
    g_assert_cmpuint(budget, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/graph/random-automata", test_random_automata);
    g_test_add_func("/graph/chain-becomes-counter", test_chain_becomes_counter);
    g_test_add_func("/graph/round-robin-stays-small", test_round_robin_stays_small);
    g_test_add_func("/graph/subsets-within-a-budget", test_subsets_within_a_budget);
    return g_test_run();
}
