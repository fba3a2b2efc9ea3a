/* BuDDy's one node table: its life, its growth, its variables, and the work done in it. */
#include "support/bdd_table.h"

#include "support/attempt.h"
#include "support/options.h"
#include "support/work.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

enum {
    LEAST_CACHE = 3, /* a prime that BuDDy accepts; setting the ratio makes the caches anew */
    FIRST_VARIABLES = 128,
    LARGEST_INCREASE = 1 << 26,
    MOST_NODES = 1 << 29,
    BUDDY_FREE_PERCENT = 20,
    OPERATIONS_PER_FORCED_SIFT = 50,
};

static struct {
    int variables_taken;
    GArray *blocks; /* Block, from the top */
    guint reorderings;
    int collections_at_this_size;
    int cache_ratio;
    bool is_sifting;
    int nodes_at_next_sift;
    gint64 steps_at_last_sift;
    bool is_in_operation;
    bool was_interrupted_to_sift; /* the present operation */
    int size_before_operation;
    gint64 steps_at_next_look;
    bool needs_larger_caches;
    jmp_buf interruption;
} table;

/* These outlast a restart. */
static struct {
    int live_nodes; /* at the last collection */
    int peak_nodes;
    long made_in_earlier_tables;
    gint64 steps; /* of recursion, whether they made a node or not */
    gint64 other_work;

} account;

static void (*out_of_memory)(void) = abort;

static void on_error(int code)
{
    if (code == BDD_MEMORY || code == BDD_NODENUM)
        out_of_memory();
    g_error("BuDDy: %s", bdd_errstring(code));
}

gint64 dd_work(void)
{
    return dd_nodes_made() + account.steps / RECURSIONS_PER_WORK + account.other_work;
}

static bool is_time_to_sift(void)
{
    return table.is_sifting && account.live_nodes >= table.nodes_at_next_sift &&
           attempt_work_left() > (gint64)account.live_nodes * options.sift_work_per_node / 4;
}

static void on_collection(int is_starting, bddGbcStat *statistics)
{
    if (is_starting) {
        bool is_cramped = ++table.collections_at_this_size >= options.collections_per_size &&
                          statistics->nodes < options.small_table;
        bdd_setminfreenodes(is_cramped ? 100 : (int)options.free_percent);
        return;
    }
    int live = statistics->nodes - statistics->freenodes - 2 * bdd_varnum();
    g_atomic_int_set(&account.live_nodes, live);
    account.peak_nodes = MAX(account.peak_nodes, live);
    /* BuDDy enlarges its caches between operations only, so one that has doubled the table starts
     * again. The table grows to a prime just below twice its size. */
    bool has_outgrown_caches = statistics->nodes / 2 > table.size_before_operation * 9 / 10;
    if (table.is_in_operation && (attempt_is_spent() || is_time_to_sift() || has_outgrown_caches))
        longjmp(table.interruption, 1);
}

static void on_resize(int old_size G_GNUC_UNUSED, int new_size G_GNUC_UNUSED)
{
    table.collections_at_this_size = 0;
}

static void sift(Operation operation)
{
    g_auto(Bdd) f G_GNUC_UNUSED = dd_ref(operation.f);
    g_auto(Bdd) g G_GNUC_UNUSED = dd_ref(operation.g);
    g_auto(Bdd) h G_GNUC_UNUSED = dd_ref(operation.h);
    gint64 before = account.live_nodes;
    account.other_work += table_reorder(table.blocks, attempt_work_left());
    table.reorderings++;
    table.steps_at_last_sift = account.steps;
    /* An operation that is interrupted again gets further each time. */
    int least = table.was_interrupted_to_sift ? 2 * table.nodes_at_next_sift
                                              : (int)options.first_sift_nodes;
    bool has_paid =
        (gint64)account.live_nodes * 100 <= before * (100 - options.good_sift_gain_percent);
    table.nodes_at_next_sift = MAX((has_paid ? 2 : 4) * account.live_nodes, least);
    table.was_interrupted_to_sift = true;
}

/* A lost cache entry is computed again with all that lies below it, so an operation on deep BDDs
 * can take exponential time and make no node. It starts again with larger caches. */
static void on_long_operation(void)
{
    table.steps_at_next_look =
        account.steps + (gint64)bdd_getallocnum() * options.recursions_per_node;
    table.needs_larger_caches = bdd_getallocnum() < options.small_table || table.cache_ratio > 1;
    if (attempt_is_spent() || table.needs_larger_caches)
        longjmp(table.interruption, 1);
}

/* The linker sends each step of BuDDy's recursions through here. */
Bdd __wrap_bdd_makenode(unsigned level, Bdd low, Bdd high)
{
    if (G_UNLIKELY(++account.steps > table.steps_at_next_look) && table.is_in_operation)
        on_long_operation();
    return __real_bdd_makenode(level, low, high);
}

static gsize stack_slots(void)
{
    return 4 * (gsize)bdd_varnum() + 16;
}

/* BuDDy's collector reads slots before they are written. What an abandoned operation left there
 * would stay alive, and be sifted for. */
static void clear_stack(void)
{
    memset(bddrefstack, 0, stack_slots() * sizeof *bddrefstack);
    bddrefstacktop = bddrefstack;
}

static void renew_caches(void)
{
    if (table.needs_larger_caches && table.cache_ratio > 1)
        table.cache_ratio = 1;
    else if (table.needs_larger_caches)
        bdd_noderesize(1);
    table.needs_larger_caches = false;
    bdd_setcacheratio(table.cache_ratio);
}

/* In a bad order, operations on small BDDs can take long and make few nodes. So it is also time to
 * sift once they have taken as much work as that may. */
static bool has_toiled(void)
{
    gint64 nodes = MAX(account.live_nodes, table.nodes_at_next_sift / 4);
    gint64 sifting = nodes * options.sift_work_per_node;
    return table.is_sifting &&
           (account.steps - table.steps_at_last_sift) / RECURSIONS_PER_WORK > sifting &&
           attempt_work_left() > sifting / 4;
}

Bdd table_run(Operation operation)
{
    account.other_work++;
    table.was_interrupted_to_sift = false;
    if (options.forced_sifting && table.is_sifting &&
        account.other_work % OPERATIONS_PER_FORCED_SIFT == 0)
        sift(operation);
    if (has_toiled())
        sift(operation);
    if (setjmp(table.interruption) != 0) {
        table.is_in_operation = false;
        if (is_time_to_sift() && !attempt_is_spent())
            sift(operation);
        clear_stack();
        renew_caches();
    }
    if (attempt_is_spent())
        return BDD_FALSE;
    table.size_before_operation = bdd_getallocnum();
    table.steps_at_next_look =
        account.steps + (gint64)bdd_getallocnum() * options.recursions_per_node;
    table.is_in_operation = true;
    Bdd result = operation.call(&operation);
    table.is_in_operation = false;
    return result;
}

bool table_is_sifting(void)
{
    return table.is_sifting;
}

guint table_reorderings(void)
{
    return table.reorderings;
}

bool dd_sift(bool is_on)
{
    bool was_on = table.is_sifting;
    table.is_sifting = is_on;
    return was_on;
}

void dd_spend(gint64 work)
{
    account.other_work += work;
}

/* BuDDy's collector reads slots of its reference stack that were never written, and composition
 * overruns that stack. So no collection may happen while it has its own, and then it gets ours. */
static void provide_variables(int count)
{
    while (bdd_getallocnum() - bdd_getnodenum() <= 2 * (count - bdd_varnum()))
        bdd_noderesize(1);
    bdd_setvarnum(count);
    free(bddrefstack);
    bddrefstack = calloc(stack_slots(), sizeof *bddrefstack);
    if (!bddrefstack)
        out_of_memory();
    bddrefstacktop = bddrefstack;
}

static void open_table(void)
{
    bdd_error_hook(on_error);
    if (bdd_init((int)options.first_nodes, LEAST_CACHE) != 0)
        out_of_memory();
    bdd_error_hook(on_error);
    bdd_gbc_hook(on_collection);
    bdd_resize_hook(on_resize);
    bdd_setcacheratio(table.cache_ratio = (int)options.nodes_per_cache_entry);
    bdd_setmaxincrease(LARGEST_INCREASE);
    bdd_setmaxnodenum(MOST_NODES);
    provide_variables(FIRST_VARIABLES);
    table.variables_taken = ROOT_VARIABLES;
    table.blocks = g_array_new(FALSE, FALSE, sizeof(Block));
    g_array_append_val(table.blocks, ((Block){0, ROOT_VARIABLES}));
    table.reorderings = 0;
    table.steps_at_last_sift = account.steps;
    table.collections_at_this_size = 0;
    table.is_sifting = false;
    table.nodes_at_next_sift = (int)options.first_sift_nodes;
    g_atomic_int_set(&account.live_nodes, 0);
}

void dd_end(void)
{
    if (!table.blocks)
        return;
    account.made_in_earlier_tables += bddproduced;
    g_clear_pointer(&table.blocks, g_array_unref);
    bdd_done();
    /* BuDDy's next user would inherit the first, and free the others again. */
    bdd_setminfreenodes(BUDDY_FREE_PERCENT);
    bddlevel2var = bddvar2level = NULL;
}

void dd_restart(void)
{
    dd_end();
    open_table();
}

bool dd_begin(void)
{
    dd_end();
    if (bdd_isrunning())
        return false;
    account = (__typeof__(account)){0};
    open_table();
    return true;
}

long dd_live_nodes(void)
{
    return g_atomic_int_get(&account.live_nodes);
}

void dd_count_nodes(void)
{
    bddrefstacktop = bddrefstack;
    table.collections_at_this_size--;
    bdd_gbc();
}

long dd_peak_nodes(void)
{
    return account.peak_nodes;
}

long dd_nodes_made(void)
{
    return account.made_in_earlier_tables + (table.blocks ? bddproduced : 0);
}

void dd_on_out_of_memory(void (*handler)(void))
{
    out_of_memory = handler ? handler : abort;
}

Variable dd_new_block(int count)
{
    Variable first = table.variables_taken;
    table.variables_taken += count;
    while (table.variables_taken > bdd_varnum())
        provide_variables(2 * bdd_varnum());
    g_array_append_val(table.blocks, ((Block){first, count}));
    return first;
}

Variable dd_new_variable(void)
{
    return dd_new_block(1);
}

int dd_variable_count(void)
{
    return table.variables_taken;
}

int dd_level(Variable variable)
{
    return bdd_var2level(variable);
}

Variable dd_root_variable(guint index)
{
    g_assert(index < ROOT_VARIABLES);
    return (Variable)index;
}
