/* A depth-first walk from each factor, with interleaving: a new variable goes just below the last
 * one that the walk passed. So the bits of two words that are compared alternate, and a latch lies
 * beside the signal that it holds. */
#include "automaton/order.h"

#include "automaton/structure.h"

typedef struct {
    const Aig *aig;
    guint *below;  /* by node: a circular list of the variables, through node 0 */
    guint *ending; /* by node: the last variable of its walk; 0 until it is walked */
    guint bottom;
    guint cursor; /* 0 stands for the bottom */
    GArray *stack;
} OrderWalk;

static void pass_variable(OrderWalk *walk, guint node)
{
    if (walk->ending[node] == 0) {
        guint above = walk->cursor != 0 ? walk->cursor : walk->bottom;
        walk->below[node] = walk->below[above];
        walk->below[above] = walk->ending[node] = node;
        walk->bottom = above == walk->bottom ? node : walk->bottom;
    }
    walk->cursor = node;
}

static bool is_variable(const OrderWalk *walk, guint node)
{
    return !aig_is_gate(walk->aig, 2 * node);
}

/* On the stack, a negated literal means that its gate's walk is over. */
static void push(OrderWalk *walk, Lit lit, bool is_over)
{
    if (lit_node(lit) != 0)
        g_array_append_val(walk->stack, (Lit){(lit & ~1U) | is_over});
}

/* `is_entered` keeps a walk through a latch from entering a gate that it is still inside. */
static void walk_from(OrderWalk *walk, Lit root, bool *is_entered)
{
    push(walk, root, false);
    while (walk->stack->len > 0) {
        Lit lit = g_array_index(walk->stack, Lit, --walk->stack->len);
        guint node = lit_node(lit);
        if (lit_is_negated(lit)) {
            walk->ending[node] = walk->cursor;
        } else if (is_variable(walk, node)) {
            pass_variable(walk, node);
            if (is_latch_node(walk->aig, node) && !is_entered[node])
                push(walk, next_of_latch(walk->aig, node), false);
        } else if (!is_entered[node]) {
            push(walk, lit, true);
            push(walk, aig_fanins(walk->aig, lit).left, false);
            push(walk, aig_fanins(walk->aig, lit).right, false);
        } else if (walk->ending[node] != 0) {
            walk->cursor = walk->ending[node];
        }
        is_entered[node] = true;
    }
}

/* Where the walk from `root` will first meet an earlier one; 0 if it never does. */
static guint first_meeting(OrderWalk *walk, Lit root)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    guint meeting = 0;
    for (push(walk, root, false); walk->stack->len > 0 && meeting == 0;) {
        guint node = lit_node(g_array_index(walk->stack, Lit, --walk->stack->len));
        if (!g_hash_table_add(seen, GUINT_TO_POINTER(node)))
            continue;
        meeting = walk->ending[node];
        if (is_latch_node(walk->aig, node)) {
            push(walk, next_of_latch(walk->aig, node), false);
        } else if (!is_variable(walk, node)) {
            push(walk, aig_fanins(walk->aig, 2 * node).left, false);
            push(walk, aig_fanins(walk->aig, 2 * node).right, false);
        }
    }
    g_array_set_size(walk->stack, 0);
    return meeting;
}

static void walk_factor(OrderWalk *walk, const Factor *factor, bool *is_entered)
{
    walk->cursor = factor->order ? 0 : first_meeting(walk, factor->holds);
    for (guint i = 0; factor->order && i < factor->order->len; i++)
        pass_variable(walk, g_array_index(factor->order, guint, i));
    walk_from(walk, factor->holds, is_entered);
}

static int compare_ranks(gconstpointer a, gconstpointer b, gpointer ranks)
{
    return (int)((guint *)ranks)[lit_node((*(const Factor *const *)a)->holds)] -
           (int)((guint *)ranks)[lit_node((*(const Factor *const *)b)->holds)];
}

/* As they are written, but group by group, so that independent channels lie apart. */
static GPtrArray *grouped_factors(const Monitor *monitor)
{
    g_autofree guint *groups = node_groups(monitor);
    g_autofree guint *ranks = g_new0(guint, aig_node_count(monitor->aig));
    GPtrArray *factors = g_ptr_array_new();
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = monitor->properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++) {
            guint node = lit_node(factor_at(property, j).holds);
            g_ptr_array_add(factors, &factor_at(property, j));
            if (ranks[groups[node]] == 0)
                ranks[groups[node]] = factors->len;
            ranks[node] = ranks[groups[node]];
        }
    }
    g_ptr_array_sort_with_data(factors, compare_ranks, ranks);
    return factors;
}

GArray *first_order(const Monitor *monitor)
{
    guint count = aig_node_count(monitor->aig);
    g_autofree guint *below = g_new0(guint, count);
    g_autofree guint *ending = g_new0(guint, count);
    g_autofree bool *is_entered = g_new0(bool, count);
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Lit));
    OrderWalk walk = {monitor->aig, below, ending, 0, 0, stack};
    for (guint i = 0; i < monitor->premises->len; i++)
        pass_variable(&walk, lit_node(premise_at(monitor, i)->was_broken));
    for (guint i = 0; monitor->runs_on && i < monitor->premises->len; i++)
        pass_variable(&walk, lit_node(premise_at(monitor, i)->had_failed));
    for (guint i = 0; i < monitor->premises->len; i++)
        walk_from(&walk, premise_at(monitor, i)->kept, is_entered);
    g_autoptr(GPtrArray) factors = grouped_factors(monitor);
    for (guint i = 0; i < factors->len; i++)
        walk_factor(&walk, factors->pdata[i], is_entered);
    for (guint node = 1; node < count; node++) {
        walk.cursor = 0;
        if (is_variable(&walk, node))
            pass_variable(&walk, node);
    }
    GArray *order = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint node = below[0]; node != 0; node = below[node])
        g_array_append_val(order, node);
    return order;
}
