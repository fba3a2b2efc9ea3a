/* Reordering BuDDy's table, by sifting a copy of what is in use and writing it back.
 *
 * BuDDy's own sifting scans a share of the whole table for every swap, even of variables without
 * nodes, and its record of which variables interact misses pairs. */
#include "support/bdd_table.h"
#include "support/options.h"

enum {
    STEPS_PER_WORK = 30 /* of the forest; they take about as long as making a node */
};

static bool is_literal(int low, int high)
{
    return low <= BDD_TRUE && high <= BDD_TRUE;
}

/* Literals are there for every variable, in any order. */
static bool is_root(Bdd f)
{
    const BuddyNode *node = &bddnodes[f];
    return node->low != -1 && node->references > 0 && !is_literal(node->low, node->high);
}

static guint copy_out(Forest *forest, guint *copies, Bdd f)
{
    if (dd_is_constant(f))
        return (guint)f;
    if (copies[f] == 0) {
        guint low = copy_out(forest, copies, bddnodes[f].low);
        guint high = copy_out(forest, copies, bddnodes[f].high);
        copies[f] = forest_node(forest, bddlevel2var[bddnodes[f].level], low, high);
        forest->nodes[copies[f]].parents--;
    }
    return copies[f];
}

/* The parts of the interrupted result, which the new order should suit too. */
static BddArray *partial_results(void)
{
    BddArray *parts = bdd_array_new();
    for (const int *slot = bddrefstack; slot < bddrefstacktop; slot++)
        if (*slot < bdd_getallocnum() && bddnodes[*slot].low != -1)
            bdd_array_add(parts, dd_ref(*slot));
    bddrefstacktop = bddrefstack;
    return parts;
}

static void set_levels(const GArray *blocks)
{
    int level = 0;
    for (guint i = 0; i < blocks->len; i++) {
        Block block = g_array_index(blocks, Block, i);
        for (Variable variable = block.first; variable < block.first + block.count; variable++) {
            bddnodes[dd_literal(variable, false)].level = (unsigned)level & LEVEL_MASK;
            bddnodes[dd_literal(variable, true)].level = (unsigned)level & LEVEL_MASK;
            bddlevel2var[level] = variable;
            bddvar2level[variable] = level++;
        }
    }
}

/* Gives each node that has no home a literal, or any node that nobody refers to. */
static void find_homes(const Forest *forest, Bdd *homes)
{
    Bdd vacant = BDD_TRUE;
    for (guint i = 2; i < forest->length; i++) {
        const ForestNode *node = &forest->nodes[i];
        if (node->variable == NO_VARIABLE || homes[i] != BDD_FALSE)
            continue;
        if (node->low <= 1 && node->high <= 1) {
            homes[i] = dd_literal(node->variable, node->high == 1);
            continue;
        }
        while (bddnodes[++vacant].references > 0)
            continue;
        homes[i] = vacant;
    }
}

/* The roots keep their numbers. The collection at the end makes BuDDy's hash chains anew. */
static void write_back(const Forest *forest, const guint *copies)
{
    g_autofree Bdd *homes = g_new0(Bdd, forest->length);
    homes[1] = BDD_TRUE;
    for (Bdd f = 2; f < bdd_getallocnum(); f++)
        if (is_root(f))
            homes[copies[f]] = f;
    while ((guint)bdd_getallocnum() <= forest->size + 2 * (guint)bdd_varnum() + 2)
        bdd_noderesize(0);
    find_homes(forest, homes);
    for (guint i = 2; i < forest->length; i++) {
        const ForestNode *node = &forest->nodes[i];
        if (node->variable == NO_VARIABLE)
            continue;
        bddnodes[homes[i]].level = (unsigned)dd_level(node->variable) & LEVEL_MASK;
        bddnodes[homes[i]].low = homes[node->low];
        bddnodes[homes[i]].high = homes[node->high];
    }
    dd_count_nodes();
}

gint64 table_reorder(GArray *blocks, gint64 most_work)
{
    g_autoptr(BddArray) parts G_GNUC_UNUSED = partial_results();
    g_autoptr(Forest) forest = forest_new(dd_variable_count());
    g_autofree guint *copies = g_new0(guint, (gsize)bdd_getallocnum());
    for (Bdd f = 2; f < bdd_getallocnum(); f++)
        if (is_root(f)) {
            guint root = copy_out(forest, copies, f);
            forest->nodes[root].parents++;
        }
    gint64 work = MIN(most_work, (gint64)forest->size * options.sift_work_per_node);
    forest_sift(forest, blocks, work * STEPS_PER_WORK);
    set_levels(blocks);
    write_back(forest, copies);
    return forest->size + forest->steps / STEPS_PER_WORK;
}
