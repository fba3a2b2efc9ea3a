/* A depth-first order that interleaves (Fujii, Ootomo and Hori, ICCAD 1993): a new node goes just
 * after the one that the walk met last, even where an earlier walk has placed that. */
#include "verify/ranks.h"

typedef struct {
    const Aig *aig;
    guint *following; /* a ring through the placed nodes, from the constant */
    bool *is_placed;
    guint *ended_at; /* for each node that is walked, the cursor after it */
    bool *is_walked;
    guint cursor;
} Ranking;

static void meet(Ranking *ranking, guint node)
{
    if (!ranking->is_placed[node]) {
        ranking->is_placed[node] = true;
        ranking->following[node] = ranking->following[ranking->cursor];
        ranking->following[ranking->cursor] = node;
    }
    ranking->cursor = node;
}

static void meet_all(Ranking *ranking, const GArray *order)
{
    for (guint i = 0; order && i < order->len; i++) {
        guint node = g_array_index(order, guint, i);
        if (node > 0 && node < leaf_count(ranking->aig))
            meet(ranking, node);
    }
}

/* The stack has a node's positive literal to enter it, and the negative one to leave it. */
static void enter(Ranking *ranking, GArray *stack, Lit lit)
{
    const Aig *aig = ranking->aig;
    guint node = lit_node(lit);
    ranking->is_walked[node] = true;
    if (aig_is_gate(aig, lit)) {
        Gate gate = aig_fanins(aig, lit);
        g_array_append_vals(stack, (Lit[]){lit_not(lit), gate.left & ~1U, gate.right & ~1U}, 3);
        return;
    }
    meet(ranking, node);
    ranking->ended_at[node] = node;
    if (node > aig->input_count)
        g_array_append_vals(stack, &(Lit){latch_next(aig, node - 1 - aig->input_count) & ~1U}, 1);
}

static void walk_from(Ranking *ranking, Lit root)
{
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Lit));
    g_array_append_vals(stack, &(Lit){root & ~1U}, 1);
    while (stack->len > 0) {
        Lit lit = g_array_index(stack, Lit, --stack->len);
        guint node = lit_node(lit);
        if (lit_is_negated(lit))
            ranking->ended_at[node] = ranking->cursor;
        else if (ranking->ended_at[node] != 0)
            ranking->cursor = ranking->ended_at[node];
        else if (node != 0 && !ranking->is_walked[node])
            enter(ranking, stack, lit);
    }
}

guint *monitor_ranks(const Monitor *monitor, const GArray *order)
{
    const Aig *aig = monitor->aig;
    g_autofree guint *following = g_new0(guint, leaf_count(aig));
    g_autofree bool *is_placed = g_new0(bool, leaf_count(aig));
    g_autofree guint *ended_at = g_new0(guint, aig_node_count(aig));
    g_autofree bool *is_walked = g_new0(bool, aig_node_count(aig));
    Ranking ranking = {aig, following, is_placed, ended_at, is_walked, 0};
    meet_all(&ranking, order);
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = monitor->properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++) {
            meet_all(&ranking, factor_at(property, j).order);
            walk_from(&ranking, factor_at(property, j).holds);
        }
    }
    for (guint node = 1; node < leaf_count(aig); node++)
        meet(&ranking, node);

    guint *ranks = g_new0(guint, leaf_count(aig));
    guint rank = 0;
    for (guint node = following[0]; node != 0; node = following[node])
        ranks[node] = ++rank;
    return ranks;
}
