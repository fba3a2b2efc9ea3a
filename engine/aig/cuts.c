#include "aig/cuts.h"

#include <string.h>

#include "aig/patterns.h"

/* The i-th has, in each lane, bit i of the lane's number. They are the truth tables of six inputs.
 */
static const Word LANE_BITS[] = {0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
                                 0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};

static guint64 cofactor(guint64 truth, guint leaf, bool value)
{
    guint64 half = truth & (value ? LANE_BITS[leaf] : ~LANE_BITS[leaf]);
    return half | (value ? half >> (1U << leaf) : half << (1U << leaf));
}

static bool depends_on(guint64 truth, guint leaf)
{
    return cofactor(truth, leaf, false) != cofactor(truth, leaf, true);
}

/* The function must not depend on the place `to`, unless that is `from`. */
static guint64 with_leaf_moved(guint64 truth, guint from, guint to)
{
    return (cofactor(truth, from, true) & LANE_BITS[to]) |
           (cofactor(truth, from, false) & ~LANE_BITS[to]);
}

/* The function of `part`, over the leaves of `whole`. */
static guint64 truth_within(const Cut *part, const Cut *whole)
{
    guint64 truth = part->truth;
    for (guint from = part->size, to = whole->size; from > 0 && from < to;)
        if (whole->leaves[--to] == part->leaves[from - 1])
            truth = with_leaf_moved(truth, --from, to);
    return truth;
}

static void drop_idle_leaves(Cut *cut)
{
    guint kept = 0;
    for (guint i = 0; i < cut->size; i++)
        if (depends_on(cut->truth, i)) {
            cut->truth = with_leaf_moved(cut->truth, i, kept);
            cut->leaves[kept++] = cut->leaves[i];
        }
    cut->size = kept;
}

Cut cut_of_node(guint node)
{
    return (Cut){{node}, 1, LANE_BITS[0]};
}

bool cut_of_gate(Gate gate, const Cut *left, const Cut *right, Cut *joined)
{
    joined->size = 0;
    for (guint i = 0, j = 0; i < left->size || j < right->size;) {
        if (joined->size == CUT_LEAVES)
            return false;
        guint a = i < left->size ? left->leaves[i] : G_MAXUINT;
        guint b = j < right->size ? right->leaves[j] : G_MAXUINT;
        joined->leaves[joined->size++] = MIN(a, b);
        i += a <= b;
        j += b <= a;
    }
    joined->truth = (truth_within(left, joined) ^ lit_flip(gate.left)) &
                    (truth_within(right, joined) ^ lit_flip(gate.right));
    drop_idle_leaves(joined);
    return true;
}

bool cut_equal(const Cut *a, const Cut *b)
{
    return a->truth == b->truth && a->size == b->size &&
           memcmp(a->leaves, b->leaves, a->size * sizeof(guint)) == 0;
}

/* The recursion of cover.c, on truth tables over the first `leaves`. Returns what it has covered.
 */
static guint64 add_products(CutSum *sum, guint64 on, guint64 off, guint leaves, guint positive,
                            guint negative)
{
    if (on == 0)
        return 0;
    if (off == 0) {
        g_assert(sum->size < CUT_PRODUCTS);
        sum->gates += (guint)__builtin_popcount(positive | negative);
        sum->positive[sum->size] = (guint8)positive;
        sum->negative[sum->size++] = (guint8)negative;
        return G_MAXUINT64;
    }
    g_assert(leaves > 0);
    guint top = leaves - 1;
    guint64 on_low = cofactor(on, top, false), on_high = cofactor(on, top, true);
    guint64 off_low = cofactor(off, top, false), off_high = cofactor(off, top, true);
    guint64 low =
        add_products(sum, on_low & off_high, off_low, top, positive, negative | 1U << top);
    guint64 high =
        add_products(sum, on_high & off_low, off_high, top, positive | 1U << top, negative);
    guint64 common = add_products(sum, (on_low & ~low) | (on_high & ~high), off_low | off_high, top,
                                  positive, negative);
    return (low & ~LANE_BITS[top]) | (high & LANE_BITS[top]) | common;
}

typedef struct {
    guint64 truth; /* first, since it is the key */
    CutSum sums[2];
} Entry;

static guint hash_truth(gconstpointer truth)
{
    return (guint)(*(const guint64 *)truth * 0x9E3779B97F4A7C15 >> 32U);
}

GHashTable *cut_sums_new(void)
{
    return g_hash_table_new_full(hash_truth, g_int64_equal, g_free, NULL);
}

const CutSum *cut_sums(GHashTable *table, const Cut *cut)
{
    Entry *entry = g_hash_table_lookup(table, &cut->truth);
    if (entry)
        return entry->sums;
    entry = g_new0(Entry, 1);
    entry->truth = cut->truth;
    for (guint is_negated = 0; is_negated <= 1; is_negated++) {
        CutSum *sum = &entry->sums[is_negated];
        guint64 on = cut->truth ^ lit_flip(is_negated);
        guint64 covered = add_products(sum, on, ~on, cut->size, 0, 0);
        g_assert(covered == on);
        sum->gates -= sum->gates > 0;
    }
    g_hash_table_add(table, entry);
    return entry->sums;
}
