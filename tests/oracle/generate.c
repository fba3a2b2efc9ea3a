/* Purely random automata almost never need k >= 2, so two of the shapes here make a wrong output
 * ambiguous for a few steps. */
#include "chance.h"
#include "problem.h"

enum {
    MOST_STATES_WITH_STRAYS = 14 /* one stray edge can make every subset of a chain reachable */
};

typedef struct {
    GRand *random;
    DfaFile *file;
    guint outputs; /* those of the file's signals */
} Maker;

static guint some_of(GRand *random, guint set, guint chance)
{
    for (guint bit = 0; bit < MOST_SIGNALS; bit++)
        if (!percent(random, chance))
            set &= ~(1U << bit);
    return set;
}

static void add_edge(Maker *maker, guint from, guint to, guint signals, guint values)
{
    DfaFile *file = maker->file;
    g_assert(file->edge_count < MOST_EDGES);
    file->edges[file->edge_count++] = (DfaEdge){from, to, signals & values, signals & ~values};
}

static void add_random_edge(Maker *maker, guint from, guint to, guint chance)
{
    guint signals = some_of(maker->random, maker->file->signals, chance);
    add_edge(maker, from, to, signals, g_rand_int(maker->random));
}

/* Steps through the subsets of a set, and ends at 0 again. */
static guint next_subset(guint subset, guint set)
{
    return (subset - set) & set;
}

static void make_overlapping(Maker *maker)
{
    guint states = maker->file->state_count = 1 + below(maker->random, 5);
    for (guint from = 0; from < states; from++)
        for (guint edges = 1 + below(maker->random, 4); edges > 0; edges--)
            add_random_edge(maker, from, below(maker->random, states), 45);
}

/* An edge for most letters, and for some output on each input. */
static void make_table(Maker *maker)
{
    guint states = maker->file->state_count = 1 + below(maker->random, 6);
    guint chance = 25 + below(maker->random, 70);
    for (guint from = 0; from < states; from++) {
        guint signals = some_of(maker->random, maker->file->signals, 80);
        guint sure = g_rand_int(maker->random) & signals & maker->outputs;
        guint letter = 0;
        do {
            if ((letter & maker->outputs) == sure || percent(maker->random, chance))
                add_edge(maker, from, below(maker->random, states), signals, letter);
        } while ((letter = next_subset(letter, signals)) != 0);
    }
}

/* A step that owes some outputs, perhaps depending on an input. */
static void add_owed_step(Maker *maker, guint from, guint to)
{
    guint inputs = some_of(maker->random, maker->file->signals & ~maker->outputs, 25);
    guint input = 0;
    do {
        guint owed = some_of(maker->random, maker->outputs, 85);
        add_edge(maker, from, to, inputs | owed,
                 input | (g_rand_int(maker->random) & maker->outputs));
    } while ((input = next_subset(input, inputs)) != 0);
}

/* The outputs in state 0 choose a path, whose steps owe outputs until it returns. */
static void make_paths(Maker *maker)
{
    DfaFile *file = maker->file;
    guint longest = 1 + below(maker->random, 4);
    guint choice = g_rand_int(maker->random);
    file->state_count = 1;
    for (guint paths = 2 + percent(maker->random, 25); paths > 0; paths--) {
        choice = next_subset(choice & maker->outputs, maker->outputs);
        add_edge(maker, 0, file->state_count, maker->outputs, choice);
        for (guint left = longest - (longest > 1 && percent(maker->random, 10)); left > 0; left--) {
            guint state = file->state_count++;
            add_owed_step(maker, state, left > 1 ? state + 1 : 0);
        }
    }
}

/* One output repeats another signal some steps later. */
static void make_delay(Maker *maker)
{
    guint source = some_of(maker->random, maker->file->signals, 60);
    guint echo = some_of(maker->random, maker->outputs & ~(source & -source), 80);
    source &= -source;
    echo &= -echo;
    guint states = maker->file->state_count = 2U << below(maker->random, 3);
    for (guint from = 0; from < states; from++)
        for (guint bit = 0; bit < 2; bit++)
            add_edge(maker, from, (2 * from + bit) % states, source | echo,
                     (bit ? source : 0) | (2 * from >= states ? echo : 0));
}

/* An output is owed within many steps of a trigger, as counters and shift registers are made for.
 */
static void make_deadline(Maker *maker)
{
    GRand *random = maker->random;
    guint trigger = some_of(random, maker->file->signals, 50);
    guint answer = some_of(random, maker->outputs, 80);
    if (answer == 0) {
        make_table(maker);
        return;
    }
    trigger &= -trigger;
    answer &= -answer;
    guint values = g_rand_int(random);
    guint states = maker->file->state_count = 5 + below(random, 25);
    add_edge(maker, 0, 0, trigger, ~values);
    add_edge(maker, 0, 1, trigger, values);
    for (guint from = 1; from < states; from++) {
        add_edge(maker, from, 0, answer, values);
        if (from + 1 < states)
            add_edge(maker, from, from + 1, answer, ~values);
    }
}

/* What real files have: several initial states, unsafe states, stray and dead edges. */
static void roughen(Maker *maker)
{
    GRand *random = maker->random;
    DfaFile *file = maker->file;
    file->initial = percent(random, 75) ? 1 : 1U << below(random, file->state_count);
    if (percent(random, 15))
        file->initial |= 1U << below(random, file->state_count);
    if (percent(random, 40))
        file->unsafe = 1U << file->state_count++;
    if (percent(random, 4))
        file->unsafe |= 1U << below(random, file->state_count);
    while (file->state_count <= MOST_STATES_WITH_STRAYS && percent(random, 35))
        add_random_edge(maker, below(random, file->state_count), below(random, file->state_count),
                        80);
    if (percent(random, 5) && file->signals != 0) {
        add_edge(maker, 0, below(random, file->state_count), file->signals, 0);
        file->edges[file->edge_count - 1].high = file->signals & -file->signals;
    }
}

static void make_file(GRand *random, const Problem *problem, DfaFile *file, bool is_first)
{
    static void (*const shapes[])(Maker *) = {make_overlapping, make_table,   make_table,
                                              make_delay,       make_paths,   make_paths,
                                              make_paths,       make_deadline};
    enum {
        PLAIN_SHAPES = 4
    };
    file->signals = some_of(random, letter_count(problem) - 1, is_first ? 95 : 65);
    Maker maker = {random, file, file->signals >> problem->inputs << problem->inputs};
    shapes[below(random, is_first ? G_N_ELEMENTS(shapes) : PLAIN_SHAPES)](&maker);
    roughen(&maker);
}

Problem random_problem(guint32 seed)
{
    static const guint output_counts[] = {0, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3};
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Problem problem = {.outputs = output_counts[below(random, G_N_ELEMENTS(output_counts))]};
    problem.inputs = below(random, 3);
    problem.variations.restart = percent(random, 30);
    problem.variations.resume_all = percent(random, 25);
    do {
        DfaFile *file = &problem.files[problem.file_count];
        file->is_valid = problem.file_count > 0 && percent(random, 55);
        make_file(random, &problem, file, problem.file_count == 0);
    } while (++problem.file_count < MOST_FILES && percent(random, 45));
    return problem;
}
