/* BuDDy's sifting, with a guard for each of its two faults and a bound on its work. */
#include "support/bdd_table.h"

enum {
    BUCKETS_PER_WORK = 8 /* scanning this many takes about as long as making a node */
};

static struct {
    int fixed_nodes; /* of the literals and the cube, which no order changes */
    gint64 work;
    gint64 most_work;
} sifting;

/* BuDDy asks twice for each swap, which scans two levels' buckets. It moves a block on while this
 * stays within a fifth of the best. */
static int size_to_minimise(void)
{
    sifting.work += bdd_getallocnum() / bdd_varnum() / BUCKETS_PER_WORK + 1;
    int size = bdd_getnodenum() - sifting.fixed_nodes;
    if (sifting.work <= sifting.most_work)
        return size;
    /* Each block then takes one step either way, and goes back. */
    return -1000;
}

/* BuDDy skips the swap of variables that it takes to share no BDD, and misses some that do. In this
 * cube all do. Its last variable is in no other BDD, so BuDDy walks all of it. */
static Bdd cube_of_all_variables(void)
{
    Bdd cube = BDD_TRUE;
    for (int level = bdd_varnum(); level-- > 0;)
        dd_assign(&cube, bdd_addref(bdd_and(bdd_ithvar(bdd_level2var(level)), cube)));
    return cube;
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

/* BuDDy counts parents among a node's references while it reorders, and leaves those counts in the
 * nodes that had a reference before. */
static void reorder_keeping_references(void)
{
    int size = bdd_getallocnum();
    g_autofree guint16 *references = g_new(guint16, (gsize)size);
    for (int node = 0; node < size; node++)
        references[node] = bddnodes[node].references;
    bdd_reorder(BDD_REORDER_SIFT);
    for (int node = 2; node < size; node++)
        bddnodes[node].references = references[node] & 0x3FFU;
}

gint64 sift_blocks(const GArray *blocks, guint known_blocks, gint64 most_work)
{
    g_autoptr(BddArray) parts G_GNUC_UNUSED = partial_results();
    g_auto(Bdd) cube G_GNUC_UNUSED = cube_of_all_variables();
    for (guint i = known_blocks; i + 1 < blocks->len; i++)
        bdd_intaddvarblock(g_array_index(blocks, Variable, i),
                           g_array_index(blocks, Variable, i + 1) - 1, BDD_REORDER_FIXED);
    sifting.fixed_nodes = 3 * bdd_varnum();
    sifting.work = 0;
    sifting.most_work = most_work;
    bdd_reorder_probe(size_to_minimise);
    reorder_keeping_references();
    return sifting.work;
}
