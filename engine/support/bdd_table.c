/* BuDDy's one node table: its life, its growth and its variables. */
#include "support/bdds.h"

#include <bdd.h>
#include <stdlib.h>

/* Exported by BuDDy, though not in its header. */
extern int *bddrefstack;
extern int *bddrefstacktop;
extern int bdd_noderesize(int rehash);

enum {
    FIRST_NODES = 4000,
    FIRST_VARIABLES = 128,
    NODES_PER_CACHE_ENTRY = 4,
    LARGEST_INCREASE = 1 << 26,
    MOST_NODES = 1 << 29,
    /* Each collection empties the caches, so a small table that is collected often grows even
     * when it is mostly garbage. */
    SMALL_TABLE = 1 << 20,
    COLLECTIONS_PER_SIZE = 6,
    FREE_PERCENT = 60,
};

static struct {
    int variables_taken;
    int collections_at_this_size;
    long peak_nodes;
    long made_before;
    void (*out_of_memory)(void);
} table = {.out_of_memory = abort};

static void on_error(int code)
{
    if (code == BDD_MEMORY || code == BDD_NODENUM)
        table.out_of_memory();
    g_error("BuDDy: %s", bdd_errstring(code));
}

static void on_collection(int is_starting, bddGbcStat *statistics)
{
    if (!is_starting)
        return;
    table.peak_nodes = MAX(table.peak_nodes, statistics->nodes - statistics->freenodes);
    bool is_cramped =
        ++table.collections_at_this_size >= COLLECTIONS_PER_SIZE && statistics->nodes < SMALL_TABLE;
    bdd_setminfreenodes(is_cramped ? 100 : FREE_PERCENT);
}

static void on_resize(int old_size G_GNUC_UNUSED, int new_size G_GNUC_UNUSED)
{
    table.collections_at_this_size = 0;
}

/* BuDDy's collector reads slots of its reference stack that were never written, and composition
 * overruns that stack. So no collection may happen while it has its own, and then it gets ours. */
static void provide_variables(int count)
{
    while (bdd_getallocnum() - bdd_getnodenum() <= 2 * (count - bdd_varnum()))
        bdd_noderesize(1);
    bdd_setvarnum(count);
    free(bddrefstack);
    bddrefstack = calloc(4 * (size_t)count + 16, sizeof *bddrefstack);
    if (!bddrefstack)
        table.out_of_memory();
    bddrefstacktop = bddrefstack;
}

static long nodes_ever_made(void)
{
    bddStat statistics;
    bdd_stats(&statistics);
    return statistics.produced;
}

/* The table is never closed: BuDDy does not survive being started twice. */
void dd_begin(void)
{
    if (bdd_isrunning()) {
        bdd_gbc();
    } else {
        if (bdd_init(FIRST_NODES, FIRST_NODES / NODES_PER_CACHE_ENTRY) != 0)
            table.out_of_memory();
        bdd_error_hook(on_error);
        bdd_gbc_hook(on_collection);
        bdd_resize_hook(on_resize);
        bdd_setcacheratio(NODES_PER_CACHE_ENTRY);
        bdd_setmaxincrease(LARGEST_INCREASE);
        bdd_setmaxnodenum(MOST_NODES);
        provide_variables(FIRST_VARIABLES);
    }
    table.variables_taken = ROOT_VARIABLES;
    table.collections_at_this_size = 0;
    table.peak_nodes = 0;
    table.made_before = nodes_ever_made();
}

long dd_peak_nodes(void)
{
    return MAX(table.peak_nodes, bdd_getnodenum());
}

long dd_nodes_made(void)
{
    return nodes_ever_made() - table.made_before;
}

void dd_on_out_of_memory(void (*handler)(void))
{
    table.out_of_memory = handler ? handler : abort;
}

Variable dd_new_variable(void)
{
    if (table.variables_taken == bdd_varnum())
        provide_variables(2 * bdd_varnum());
    return table.variables_taken++;
}

int dd_variable_count(void)
{
    return table.variables_taken;
}

Variable dd_root_variable(guint index)
{
    g_assert(index < ROOT_VARIABLES);
    return (Variable)index;
}
