/* A depth-first walk from each factor, with interleaving: a new variable goes just below the last
 * one that the walk passed. So the bits of two words that are compared alternate, and a latch lies
 * beside the signal that it holds. */
#include "automaton/order.h"

#include "aig/reading.h"
#include "automaton/structure.h"
#include "support/options.h"

typedef struct {
    const Aig *aig;
    guint *below;  /* by node: a circular list of the variables, through node 0 */
    guint *ending; /* by node: the last variable of its walk; 0 until it is walked */
    guint bottom;
    guint cursor; /* 0 stands for the bottom */
    GArray *stack;
    bool *is_selector; /* by node: it draws no other variable to its side */
} OrderWalk;

static void pass_variable(OrderWalk *walk, guint node)
{
    if (walk->is_selector[node])
        return;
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
            if (aig_is_latch(walk->aig, 2 * node) && !is_entered[node])
                push(walk, aig_later(walk->aig, 2 * node), false);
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
        if (walk->is_selector[node] || !g_hash_table_add(seen, GUINT_TO_POINTER(node)))
            continue;
        meeting = walk->ending[node];
        guint read[2] = {0, 0};
        for (guint i = 0, count = aig_reads(walk->aig, node, read); i < count; i++)
            push(walk, 2 * read[i], false);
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
static GPtrArray *grouped_factors(const Monitor *monitor, const guint *groups)
{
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

/* By node, which of `count` factors read it, now or through latches. */
static guint64 *readers_of_nodes(const Aig *aig, Factor *const *factors, guint count)
{
    guint64 *readers = g_new0(guint64, aig_node_count(aig));
    for (guint i = 0; i < count; i++)
        readers[lit_node(factors[i]->holds)] |= (guint64)1 << i;
    for (guint pass = 0; pass < 2; pass++)
        for (guint node = aig_node_count(aig); node-- > 1 + aig->input_count;) {
            guint read[2] = {0, 0};
            for (guint i = aig_reads(aig, node, read); i-- > 0;)
                readers[read[i]] |= readers[node];
        }
    return readers;
}

/* The variables that most of a group's factors read, such as an address that each decodes. Above
 * the rest, n of them multiply a BDD by 2^n at most, so n must be about a logarithm. Where more
 * are, only those count that are read by more factors. */
static GArray *selectors_of(const Aig *aig, Factor *const *factors, guint count)
{
    Factor *sample[64];
    guint sampled = MIN(count, G_N_ELEMENTS(sample));
    for (guint i = 0; i < sampled; i++)
        sample[i] = factors[(gsize)i * count / sampled];
    g_autofree guint64 *readers = readers_of_nodes(aig, sample, sampled);
    GArray *selectors = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint least = sampled / 2 + 1;; least++) {
        for (guint node = 1; node <= aig->input_count + aig->latches->len; node++)
            if ((guint)__builtin_popcountll(readers[node]) >= least)
                g_array_append_val(selectors, node);
        if (selectors->len <= g_bit_storage(count) + 1)
            return selectors;
        g_array_set_size(selectors, 0);
    }
}

/* An assumption may have placed a selector already, and the group's words may then lie above it. */
static void lift_selectors(OrderWalk *walk, const GArray *selectors, const guint *groups,
                           guint group)
{
    guint above = 0;
    while (walk->below[above] != 0 &&
           (groups[walk->below[above]] != group || walk->is_selector[walk->below[above]]))
        above = walk->below[above];
    for (guint i = 0; i < selectors->len; i++) {
        guint node = g_array_index(selectors, guint, i);
        guint before = above;
        while (walk->below[before] != 0 && walk->below[before] != node)
            before = walk->below[before];
        if (walk->below[before] == 0)
            continue;
        if (before != above) {
            walk->below[before] = walk->below[node];
            walk->bottom = walk->bottom == node ? before : walk->bottom;
            walk->below[node] = walk->below[above];
            walk->below[above] = node;
        }
        above = node;
    }
}

static void walk_group(OrderWalk *walk, Factor *const *factors, guint count, const guint *groups,
                       bool *is_entered)
{
    g_autoptr(GArray) selectors = count >= options.least_factors_with_selectors
                                      ? selectors_of(walk->aig, factors, count)
                                      : g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < selectors->len; i++) {
        walk->cursor = 0;
        pass_variable(walk, g_array_index(selectors, guint, i));
        walk->is_selector[g_array_index(selectors, guint, i)] = true;
    }
    for (guint i = 0; i < count; i++)
        walk_factor(walk, factors[i], is_entered);
    if (selectors->len > 0)
        lift_selectors(walk, selectors, groups, groups[lit_node(factors[0]->holds)]);
}

GArray *first_order(const Monitor *monitor)
{
    guint count = aig_node_count(monitor->aig);
    g_autofree guint *below = g_new0(guint, count);
    g_autofree guint *ending = g_new0(guint, count);
    g_autofree bool *is_entered = g_new0(bool, count);
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Lit));
    g_autofree bool *is_selector = g_new0(bool, count);
    OrderWalk walk = {monitor->aig, below, ending, 0, 0, stack, is_selector};
    for (guint i = 0; i < monitor->premises->len; i++)
        pass_variable(&walk, lit_node(premise_at(monitor, i)->was_broken));
    for (guint i = 0; monitor->runs_on && i < monitor->premises->len; i++)
        pass_variable(&walk, lit_node(premise_at(monitor, i)->had_failed));
    for (guint i = 0; i < monitor->premises->len; i++)
        walk_from(&walk, premise_at(monitor, i)->kept, is_entered);
    g_autofree guint *groups = node_groups(monitor);
    g_autoptr(GPtrArray) factors = grouped_factors(monitor, groups);
    Factor **all = (Factor **)factors->pdata;
    for (guint first = 0, end = 0; first < factors->len; first = end) {
        while (end < factors->len &&
               groups[lit_node(all[end]->holds)] == groups[lit_node(all[first]->holds)])
            end++;
        walk_group(&walk, all + first, end - first, groups, is_entered);
    }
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
