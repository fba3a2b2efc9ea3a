#include "support/sifting.h"

#include "support/options.h"

#include <string.h>

/* A block that has nodes, and the blocks without any that follow it. They go where it goes, since
 * nothing is known of them but that they were put near it. */
typedef struct {
    guint start, end; /* among the blocks */
    Block block;
    guint nodes; /* before sifting */
} Mover;

typedef struct {
    Forest *forest;
    Mover *movers; /* from the top */
    guint count;
    gint64 most_steps;
    /* A bit for each pair of variables with nodes, by their `rows`: some BDD reads both. */
    guint64 *interactions;
    guint *rows;
    guint row_words;
} Sifter;

static guint block_nodes(const Forest *forest, Block block)
{
    guint nodes = 0;
    for (int i = 0; i < block.count; i++)
        nodes += forest->subtables[block.first + i].count;
    return nodes;
}

static guint64 *row_of(const Sifter *sifter, Variable variable)
{
    return &sifter->interactions[(gsize)sifter->rows[variable] * sifter->row_words];
}

static bool has_bit(const guint64 *words, guint bit)
{
    return (words[bit / 64] >> (bit % 64)) & 1U;
}

/* Walks down from `root`, stamping its nodes with it. Lists their variables, and sets their bits.
 */
static void find_support(Sifter *sifter, guint root, guint *stamps, GArray *stack, GArray *support,
                         guint64 *bits)
{
    g_array_append_val(stack, root);
    while (stack->len > 0) {
        guint node = g_array_index(stack, guint, --stack->len);
        while (node > 1 && stamps[node] != root) {
            const ForestNode *fields = &sifter->forest->nodes[node];
            guint row = sifter->rows[fields->variable];
            stamps[node] = root;
            sifter->forest->steps++;
            if (!has_bit(bits, row))
                g_array_append_val(support, fields->variable);
            bits[row / 64] |= (guint64)1 << (row % 64);
            if (fields->high > 1 && stamps[fields->high] != root)
                g_array_append_vals(stack, &fields->high, 1);
            node = fields->low;
        }
    }
}

/* Parents have higher numbers than their branches, so a node without a stamp is a root. */
static void find_interactions(Sifter *sifter)
{
    const Forest *forest = sifter->forest;
    guint row_count = 1; /* the variables without nodes share an empty row */
    for (Variable variable = 0; variable < forest->variable_count; variable++)
        sifter->rows[variable] = forest->subtables[variable].count > 0 ? row_count++ : 0;
    sifter->row_words = row_count / 64 + 1;
    sifter->interactions = g_new0(guint64, (gsize)row_count * sifter->row_words);
    g_autofree guint *stamps = g_new0(guint, forest->length);
    g_autofree guint64 *bits = g_new(guint64, sifter->row_words);
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) support = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint root = forest->length; root-- > 2;) {
        if (stamps[root] != 0)
            continue;
        memset(bits, 0, sifter->row_words * sizeof *bits);
        g_array_set_size(support, 0);
        find_support(sifter, root, stamps, stack, support, bits);
        for (guint i = 0; i < support->len; i++)
            for (guint word = 0; word < sifter->row_words; word++)
                row_of(sifter, g_array_index(support, Variable, i))[word] |= bits[word];
    }
}

static bool interact(const Sifter *sifter, Variable a, Variable b)
{
    return has_bit(row_of(sifter, a), sifter->rows[b]);
}

/* The nodes of `other` that moving `moved` past it may change. */
static guint nodes_at_stake(const Sifter *sifter, Block moved, Block other)
{
    guint nodes = 0;
    for (Variable b = other.first; b < other.first + other.count; b++) {
        bool is_at_stake = false;
        for (Variable a = moved.first; a < moved.first + moved.count && !is_at_stake; a++)
            is_at_stake = interact(sifter, a, b);
        nodes += is_at_stake ? sifter->forest->subtables[b].count : 0;
    }
    return nodes;
}

/* Exchanges the movers at `place` and just below it. */
static void exchange(Sifter *sifter, guint place)
{
    Mover upper = sifter->movers[place];
    Mover lower = sifter->movers[place + 1];
    for (Variable b = lower.block.first; b < lower.block.first + lower.block.count; b++)
        for (Variable a = upper.block.first + upper.block.count; a-- > upper.block.first;)
            if (interact(sifter, a, b))
                forest_swap(sifter->forest, a, b);
    sifter->movers[place] = lower;
    sifter->movers[place + 1] = upper;
    sifter->forest->steps += 2;
}

typedef struct {
    guint place;
    guint best_place;
    guint best_size;
} Journey;

static void step_towards(Sifter *sifter, Journey *journey, guint target)
{
    exchange(sifter, target > journey->place ? journey->place++ : --journey->place);
    if (sifter->forest->size < journey->best_size)
        *journey = (Journey){journey->place, journey->place, sifter->forest->size};
}

/* Moves on until the forest has grown too much, or until it could not beat the best even if all
 * the nodes at stake ahead were to vanish. On the way up, the block's own nodes are at stake too.
 */
static void explore(Sifter *sifter, Journey *journey, guint end)
{
    const Forest *forest = sifter->forest;
    Block block = sifter->movers[journey->place].block;
    bool is_upwards = end < journey->place;
    guint ahead = 0;
    for (guint place = end; place != journey->place; is_upwards ? place++ : place--)
        ahead += nodes_at_stake(sifter, block, sifter->movers[place].block);
    while (ahead > 0 && forest->steps < sifter->most_steps) {
        guint gain = ahead + (is_upwards ? block_nodes(forest, block) : 0);
        if (forest->size - gain >= journey->best_size ||
            forest->size >
                journey->best_size + journey->best_size * options.sift_growth_percent / 100)
            break;
        guint next = is_upwards ? journey->place - 1 : journey->place + 1;
        ahead -= nodes_at_stake(sifter, block, sifter->movers[next].block);
        step_towards(sifter, journey, next);
    }
}

static void move_to(Sifter *sifter, Journey *journey, guint target)
{
    while (journey->place != target)
        step_towards(sifter, journey, target);
}

static void sift_one(Sifter *sifter, guint start)
{
    guint place = 0;
    while (sifter->movers[place].start != start)
        place++;
    Journey journey = {place, place, sifter->forest->size};
    guint last = sifter->count - 1;
    bool is_near_top = place < last - place;
    explore(sifter, &journey, is_near_top ? 1 : last);
    move_to(sifter, &journey, place);
    explore(sifter, &journey, is_near_top ? last : 1);
    move_to(sifter, &journey, journey.best_place);
}

static GArray *movers_of(const Forest *forest, const GArray *blocks)
{
    GArray *movers = g_array_new(FALSE, FALSE, sizeof(Mover));
    for (guint i = 0; i < blocks->len; i++) {
        Block block = g_array_index(blocks, Block, i);
        guint nodes = block_nodes(forest, block);
        if (nodes > 0 || i == 0)
            g_array_append_val(movers, ((Mover){i, i, block, nodes}));
        g_array_index(movers, Mover, movers->len - 1).end++;
    }
    return movers;
}

static int compare_largest_first(gconstpointer a, gconstpointer b)
{
    guint first = ((const Mover *)a)->nodes;
    guint second = ((const Mover *)b)->nodes;
    return (first < second) - (first > second);
}

/* Sifting starts with an eighth of its steps, and earns the rest by what it saves. It has them all
 * once the forest has lost about a third of its first size. */
static gint64 earned_steps(const Sifter *sifter, gint64 first_size)
{
    double saved = 1 - (double)sifter->forest->size / (double)MAX(first_size, 1);
    return (gint64)((double)sifter->most_steps * MIN(1.0 / 8 + 3 * saved, 1));
}

void forest_sift(Forest *forest, GArray *blocks, gint64 most_steps)
{
    g_autoptr(GArray) movers = movers_of(forest, blocks);
    g_autoptr(GArray) turns = g_array_copy(movers);
    g_array_remove_index(turns, 0);
    g_array_sort(turns, compare_largest_first);
    g_autofree guint *rows = g_new(guint, (gsize)forest->variable_count);
    Sifter sifter = {forest, (Mover *)movers->data, movers->len, most_steps, .rows = rows};
    find_interactions(&sifter);
    gint64 size = forest->size;
    for (guint i = 0; i < turns->len && forest->steps < earned_steps(&sifter, size); i++)
        sift_one(&sifter, g_array_index(turns, Mover, i).start);
    g_free(sifter.interactions);

    g_autoptr(GArray) before = g_array_copy(blocks);
    g_array_set_size(blocks, 0);
    for (guint i = 0; i < sifter.count; i++)
        g_array_append_vals(blocks, &g_array_index(before, Block, sifter.movers[i].start),
                            sifter.movers[i].end - sifter.movers[i].start);
}
