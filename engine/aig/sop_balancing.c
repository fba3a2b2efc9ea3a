/* The graph is covered with cuts, as for a mapping to lookup tables, and each cut is rebuilt as a
 * sum of products in which the late leaves pass the fewest gates. The first cover has the least
 * depth. The later ones keep that depth, and save gates where a path has slack. */
#include "aig/sop_balancing.h"

#include "aig/conjunctions.h"
#include "aig/copy.h"
#include "aig/cuts.h"

enum {
    KEPT_CUTS = 8,
    COVERS = 4,
    WHOLE = 1 << 8,    /* one gate or one reader, where they are counted in fractions */
    LEVELS_APART = 48, /* a signal that is earlier than this beside another counts as this early */
    NEVER = G_MAXINT,  /* the required level of a gate that the cover does not use */
};

/* One way to compute a gate. */
typedef struct {
    Cut cut;
    const CutSum *sum;
    bool is_negated; /* the sum is that of the gate's negation */
    guint level;
    gint64 flow; /* its gates, and its share of those that its leaves need */
} Form;

typedef struct {
    Form forms[KEPT_CUTS]; /* the best first; an input has one, of level and flow 0 */
    guint form_count;
    guint required; /* the latest level that keeps the depth */
    gint64 readers; /* an estimate, from the covers so far */
} Node;

typedef struct {
    const Aig *logic;
    Node *nodes;
    GHashTable *sums;
    bool saves_gates;
} Balancing;

/* The least level of a tree of gates over signals of these levels, by Kraft's inequality. */
static guint joined_level(const guint *levels, guint count)
{
    guint latest = 0;
    for (guint i = 0; i < count; i++)
        latest = MAX(latest, levels[i]);
    guint64 weight = 0;
    for (guint i = 0; i < count; i++)
        weight += (guint64)1 << (LEVELS_APART - MIN(latest - levels[i], LEVELS_APART));
    return count <= 1 ? latest : latest + 64 - (guint)__builtin_clzll(weight - 1) - LEVELS_APART;
}

static guint sum_level(const CutSum *sum, const guint *leaf_levels)
{
    guint products[CUT_PRODUCTS];
    for (guint i = 0; i < sum->size; i++) {
        guint factors[CUT_LEAVES];
        guint count = 0;
        for (guint left = sum->positive[i] | sum->negative[i]; left; left &= left - 1)
            factors[count++] = leaf_levels[__builtin_ctz(left)];
        products[i] = joined_level(factors, count);
    }
    return joined_level(products, sum->size);
}

static bool is_better(const Balancing *balancing, const Node *node, const Form *a, const Form *b)
{
    bool are_in_time = balancing->saves_gates && MAX(a->level, b->level) <= node->required;
    if (a->level != b->level && !are_in_time)
        return a->level < b->level;
    if (a->flow != b->flow)
        return a->flow < b->flow;
    return a->level != b->level ? a->level < b->level : a->cut.size < b->cut.size;
}

static void offer(Balancing *balancing, Node *node, const Cut *cut)
{
    for (guint i = 0; i < node->form_count; i++)
        if (cut_equal(&node->forms[i].cut, cut))
            return;
    guint levels[CUT_LEAVES] = {0};
    gint64 flow = 0;
    for (guint i = 0; i < cut->size; i++) {
        const Node *leaf = &balancing->nodes[cut->leaves[i]];
        levels[i] = leaf->forms[0].level;
        flow += leaf->forms[0].flow * WHOLE / leaf->readers;
    }
    const CutSum *sums = cut_sums(balancing->sums, cut);
    Form both[2];
    for (guint i = 0; i <= 1; i++)
        both[i] = (Form){*cut, &sums[i], i, sum_level(&sums[i], levels),
                         MIN(flow + (gint64)WHOLE * sums[i].gates, G_MAXINT64 >> 16U)};
    const Form *form = &both[is_better(balancing, node, &both[1], &both[0])];

    guint place = node->form_count;
    node->form_count += node->form_count < KEPT_CUTS;
    for (; place > 0 && is_better(balancing, node, form, &node->forms[place - 1]); place--)
        if (place < KEPT_CUTS)
            node->forms[place] = node->forms[place - 1];
    if (place < KEPT_CUTS)
        node->forms[place] = *form;
}

/* Lists the cuts of a node, the trivial one first, and returns how many there are. */
static guint list_cuts(const Balancing *balancing, Lit lit, Cut cuts[KEPT_CUTS + 1])
{
    const Node *node = &balancing->nodes[lit_node(lit)];
    cuts[0] = cut_of_node(lit_node(lit));
    for (guint i = 0; i < node->form_count; i++)
        cuts[1 + i] = node->forms[i].cut;
    return 1 + node->form_count;
}

/* The last cover's cut is offered again, since it is sure to be in time. */
static void find_forms(Balancing *balancing, guint gate)
{
    Node *node = &balancing->nodes[gate];
    Cut cut = node->forms[0].cut;
    node->form_count = 0;
    if (balancing->saves_gates)
        offer(balancing, node, &cut);

    Gate read = aig_fanins(balancing->logic, 2 * gate);
    Cut left[KEPT_CUTS + 1], right[KEPT_CUTS + 1];
    guint left_count = list_cuts(balancing, read.left, left);
    guint right_count = list_cuts(balancing, read.right, right);
    for (guint i = 0; i < left_count; i++)
        for (guint j = 0; j < right_count; j++)
            if (cut_of_gate(read, &left[i], &right[j], &cut))
                offer(balancing, node, &cut);
}

/* All leaves get the gate's slack. Then each in turn gets what its place in the sum leaves it. */
static void require_leaves(Balancing *balancing, const Node *node)
{
    const Form *form = &node->forms[0];
    g_assert(form->level <= node->required);
    guint levels[CUT_LEAVES] = {0};
    for (guint i = 0; i < form->cut.size; i++)
        levels[i] =
            balancing->nodes[form->cut.leaves[i]].forms[0].level + node->required - form->level;
    for (guint step = 1U << g_bit_storage(node->required); step > 0; step /= 2)
        for (guint i = 0; i < form->cut.size; i++) {
            levels[i] += step;
            if (sum_level(form->sum, levels) > node->required)
                levels[i] -= step;
        }
    for (guint i = 0; i < form->cut.size; i++) {
        Node *leaf = &balancing->nodes[form->cut.leaves[i]];
        leaf->required = MIN(leaf->required, levels[i]);
    }
}

/* Follows the best forms down from the outputs. */
static void choose_cover(Balancing *balancing)
{
    const Aig *logic = balancing->logic;
    Node *nodes = balancing->nodes;
    g_autofree guint *readers = g_new0(guint, aig_node_count(logic));
    guint depth = 0;
    for (guint i = 0; i < logic->outputs->len; i++) {
        readers[lit_node(lit_at(logic->outputs, i))]++;
        depth = MAX(depth, nodes[lit_node(lit_at(logic->outputs, i))].forms[0].level);
    }
    for (guint i = 0; i < aig_node_count(logic); i++)
        nodes[i].required = readers[i] > 0 ? depth : NEVER;
    for (guint gate = aig_node_count(logic) - 1; gate > logic->input_count; gate--) {
        Node *node = &nodes[gate];
        node->readers = MAX(WHOLE, (2 * node->readers + (gint64)WHOLE * readers[gate]) / 3);
        if (node->required == NEVER)
            continue;
        require_leaves(balancing, node);
        for (guint i = 0; i < node->forms[0].cut.size; i++)
            readers[node->forms[0].cut.leaves[i]]++;
    }
}

static Lit add_form(const Rebuilding *rebuilding, GArray *levels, const Form *form)
{
    g_autoptr(GArray) negated_products = lit_array_new();
    for (guint i = 0; i < form->sum->size; i++) {
        g_autoptr(GArray) factors = lit_array_new();
        for (guint leaf = 0; leaf < form->cut.size; leaf++) {
            Lit lit = rebuilding->nodes[form->cut.leaves[leaf]];
            if ((form->sum->positive[i] | form->sum->negative[i]) >> leaf & 1U)
                g_array_append_val(factors, (Lit){lit ^ (form->sum->negative[i] >> leaf & 1U)});
        }
        g_array_append_val(negated_products,
                           (Lit){lit_not(aig_and_balanced(rebuilding->to, levels, factors))});
    }
    return aig_and_balanced(rebuilding->to, levels, negated_products) ^ !form->is_negated;
}

Aig *aig_sop_balanced(const Aig *logic)
{
    guint count = aig_node_count(logic);
    g_autofree Node *nodes = g_new0(Node, count);
    g_autoptr(GHashTable) sums = cut_sums_new();
    g_autofree guint *readers = aig_reader_counts(logic);
    for (guint i = 0; i < count; i++)
        nodes[i].readers = (gint64)WHOLE * MAX(readers[i], 1);

    Balancing balancing = {logic, nodes, sums, .saves_gates = false};
    for (guint cover = 0; cover < COVERS; cover++) {
        for (guint gate = 1 + logic->input_count; gate < count; gate++)
            find_forms(&balancing, gate);
        choose_cover(&balancing);
        balancing.saves_gates = true;
    }

    Rebuilding rebuilding = rebuilding_begin(logic);
    g_autoptr(GArray) levels = levels_new(rebuilding.to);
    for (guint gate = 1 + logic->input_count; gate < count; gate++)
        if (nodes[gate].required != NEVER)
            rebuilding.nodes[gate] = add_form(&rebuilding, levels, &nodes[gate].forms[0]);
    return rebuilding_end(&rebuilding);
}
