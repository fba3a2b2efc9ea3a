#include "verify/lanes.h"

#include "verify/miter.h"

Lanes *lanes_new(const Aig *aig)
{
    Lanes *lanes = g_new(Lanes, 1);
    *lanes =
        (Lanes){aig, g_new0(guint64, aig_node_count(aig)), {0}, g_new0(Lit, aig_node_count(aig))};
    return lanes;
}

void lanes_free(Lanes *lanes)
{
    g_free(lanes->values);
    g_free(lanes->leaders);
    g_free(lanes);
}

void lanes_evaluate(Lanes *lanes)
{
    const Aig *aig = lanes->aig;
    guint64 *gates = lanes->values + leaf_count(aig);
    for (guint i = 0; i < aig->gates->len; i++) {
        Gate gate = g_array_index(aig->gates, Gate, i);
        gates[i] = lanes_value(lanes, gate.left) & lanes_value(lanes, gate.right);
    }
}

/* Even odds would hardly ever keep a one-hot rule or hold a word. So in most lanes an input has a
 * usual value, which is 0 in every other lane, and leaves it with odds of 1/4, 1/8 or 1/32. */
static guint64 biased_word(Random *random, guint input)
{
    static const guint64 thinned[] = {G_MAXUINT64 << 16U, G_MAXUINT64 << 32U, G_MAXUINT64 << 48U,
                                      G_MAXUINT64 << 48U};
    guint64 word = random_word(random);
    for (gsize i = 0; i < G_N_ELEMENTS(thinned); i++)
        word &= random_word(random) | ~thinned[i];
    return word ^ (random_word(&(Random){input}) & G_MAXUINT64 / 3);
}

void lanes_step(Lanes *lanes)
{
    const Aig *aig = lanes->aig;
    for (guint i = 0; i < aig->input_count; i++)
        lanes->values[1 + i] = biased_word(&lanes->random, i);
    lanes_evaluate(lanes);
    guint64 moving = lanes_value(lanes, g_array_index(aig->outputs, Lit, MITER_GOES_ON));
    for (guint i = FIRST_FAULT; i < MITER_ANSWERS; i++)
        moving &= ~lanes_value(lanes, g_array_index(aig->outputs, Lit, i));

    guint64 *state = lanes->values + 1 + aig->input_count;
    g_autofree guint64 *next = g_new(guint64, aig->latches->len);
    for (guint i = 0; i < aig->latches->len; i++)
        next[i] = lanes_value(lanes, aig_next(aig, i));
    for (guint i = 0; i < aig->latches->len; i++)
        state[i] = (next[i] & moving) | (state[i] & ~moving);
}

/* A node that has left its leader. Those with equal leaders and differences stay together. */
typedef struct {
    guint64 difference;
    Lit leader;
    guint node;
} Leaver;

static int compare_leavers(gconstpointer a, gconstpointer b)
{
    const Leaver *left = a;
    const Leaver *right = b;
    if (left->difference != right->difference)
        return left->difference < right->difference ? -1 : 1;
    return (int)lit_node(left->leader) - (int)lit_node(right->leader);
}

bool lanes_refine(Lanes *lanes, guint first, guint end)
{
    g_autoptr(GArray) leavers = g_array_new(FALSE, FALSE, sizeof(Leaver));
    for (guint node = first; node < end; node++) {
        Lit leader = lanes->leaders[node];
        Leaver leaver = {lanes->values[node] ^ lanes_value(lanes, leader), leader, node};
        if (leaver.difference != 0)
            g_array_append_val(leavers, leaver);
    }
    g_array_sort(leavers, compare_leavers);
    const Leaver *head = NULL;
    for (guint i = 0; i < leavers->len; i++) {
        const Leaver *leaver = &g_array_index(leavers, Leaver, i);
        if (!head || compare_leavers(head, leaver) != 0)
            head = leaver;
        lanes->leaders[leaver->node] =
            2 * head->node + lit_is_negated(head->leader ^ leaver->leader);
    }
    return leavers->len > 0;
}
