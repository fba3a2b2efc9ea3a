/* The variables' order decides the size of the BDDs, and no one walk through the gates suits all
 * circuits. So several race against a growing budget, and the one with the smallest BDDs wins. */
#include "readers/aiger/cone.h"

#include "readers/common.h"
#include "support/limits.h"

typedef struct {
    bool later_operand_first;
    bool latches_wait; /* otherwise the walk goes straight on into a latch's next value */
} Walk;

static const Walk walks[] = {{false, false}, {true, false}, {false, true}, {true, true}};

enum {
    FIRST_BUDGET_PER_NODE = 64,
    BUDGET_GROWTH = 4,
};

typedef struct {
    const Aig *aig;
    const GArray *conditions;
    GArray *leaves; /* guint: the input and latch nodes, in the order of their variables */
    guint *readers; /* for each node, how many have yet to use its function */
    Bdd *functions; /* for each node */
} Cone;

static guint first_latch(const Aig *aig)
{
    return 1 + aig->input_count;
}

static guint first_gate(const Aig *aig)
{
    return first_latch(aig) + aig->latches->len;
}

static const Latch *latch_at(const Aig *aig, guint node)
{
    return &g_array_index(aig->latches, Latch, node - first_latch(aig));
}

static const Gate *gate_at(const Aig *aig, guint node)
{
    return &g_array_index(aig->gates, Gate, node - first_gate(aig));
}

static void explore(Cone *cone, Walk walk)
{
    const Aig *aig = cone->aig;
    GQueue pending = G_QUEUE_INIT;
    for (guint i = 0; i < cone->conditions->len; i++)
        g_queue_push_tail(&pending, GUINT_TO_POINTER(g_array_index(cone->conditions, Lit, i)));
    while (pending.length > 0) {
        guint node = lit_node(GPOINTER_TO_UINT(g_queue_pop_head(&pending)));
        if (cone->readers[node]++ > 0 || node == 0)
            continue;
        if (node >= first_gate(aig)) {
            Lit operands[] = {gate_at(aig, node)->left, gate_at(aig, node)->right};
            g_queue_push_head(&pending, GUINT_TO_POINTER(operands[walk.later_operand_first]));
            g_queue_push_head(&pending, GUINT_TO_POINTER(operands[!walk.later_operand_first]));
            continue;
        }
        g_array_append_val(cone->leaves, node);
        if (node >= first_latch(aig))
            g_queue_push_nth(&pending, GUINT_TO_POINTER(latch_at(aig, node)->next),
                             walk.latches_wait ? -1 : 0);
    }
}

static Cone cone_of(const Aig *aig, const GArray *conditions, Walk walk)
{
    Cone cone = {aig, conditions, g_array_new(FALSE, FALSE, sizeof(guint)),
                 g_new0(guint, aig_node_count(aig)), g_new0(Bdd, aig_node_count(aig))};
    explore(&cone, walk);
    return cone;
}

static void cone_clear(Cone *cone)
{
    for (guint node = 0; node < aig_node_count(cone->aig); node++)
        dd_unref(cone->functions[node]);
    g_array_unref(cone->leaves);
    g_free(cone->readers);
    g_free(cone->functions);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Cone, cone_clear)

/* The literal's function. The last reader takes the node's reference with it. */
static Bdd use(Cone *cone, Lit lit)
{
    Bdd *function = &cone->functions[lit_node(lit)];
    g_auto(Bdd) positive =
        --cone->readers[lit_node(lit)] == 0 ? dd_steal(function) : dd_ref(*function);
    return lit_is_negated(lit) ? dd_not(positive) : dd_steal(&positive);
}

/* From the leaves' functions. False when the gates' BDDs use up the budget, if there is one. */
static bool build_gates(Cone *cone, gsize *budget)
{
    const Aig *aig = cone->aig;
    for (guint node = first_gate(aig); node < aig_node_count(aig); node++) {
        if (cone->readers[node] == 0)
            continue;
        g_auto(Bdd) left = use(cone, gate_at(aig, node)->left);
        g_auto(Bdd) right = use(cone, gate_at(aig, node)->right);
        cone->functions[node] = dd_and(left, right);
        if (!budget)
            continue;
        use_budget(budget, (gsize)dd_size(cone->functions[node]));
        if (*budget == 0)
            return false;
    }
    return true;
}

/* The size of the conditions and next values on the `scratch` variables; G_MAXSIZE past the budget.
 */
static gsize trial_size(Cone *cone, GArray *scratch, gsize budget)
{
    for (guint i = 0; i < cone->leaves->len; i++) {
        if (i == scratch->len) {
            Variable variable = dd_new_variable();
            g_array_append_val(scratch, variable);
        }
        cone->functions[g_array_index(cone->leaves, guint, i)] =
            dd_literal(g_array_index(scratch, Variable, i), true);
    }
    if (!build_gates(cone, &budget))
        return G_MAXSIZE;
    gsize size = 0;
    for (guint node = first_gate(cone->aig); node < aig_node_count(cone->aig); node++)
        size += (gsize)dd_size(cone->functions[node]);
    return size;
}

static Walk best_walk(const Aig *aig, const GArray *conditions)
{
    g_autoptr(GArray) scratch = g_array_new(FALSE, FALSE, sizeof(Variable));
    Walk best = walks[0];
    gsize least = G_MAXSIZE;
    for (gsize budget = (gsize)aig_node_count(aig) * FIRST_BUDGET_PER_NODE; least == G_MAXSIZE;
         budget *= BUDGET_GROWTH)
        for (gsize i = 0; i < G_N_ELEMENTS(walks); i++) {
            g_auto(Cone) cone = cone_of(aig, conditions, walks[i]);
            gsize size = trial_size(&cone, scratch, budget);
            if (size < least) {
                least = size;
                best = walks[i];
            }
        }
    return best;
}

static void take_variables(Cone *cone, const GPtrArray *signals, BddFactor *factor)
{
    g_autoptr(BddArray) resets = bdd_array_new();
    for (guint i = 0; i < cone->leaves->len; i++) {
        guint node = g_array_index(cone->leaves, guint, i);
        if (node < first_latch(cone->aig)) {
            cone->functions[node] = signal_literal(g_ptr_array_index(signals, node - 1));
            continue;
        }
        Variable bit = dd_new_variable();
        g_array_append_val(factor->bits, bit);
        cone->functions[node] = dd_literal(bit, true);
        bdd_array_add(resets, dd_literal(bit, latch_at(cone->aig, node)->initial));
    }
    factor->initial = dd_fold(dd_and, resets, BDD_TRUE);
}

BddFactor *cone_factor(const Aig *aig, const GPtrArray *signals, const GArray *conditions)
{
    g_auto(Cone) cone = cone_of(aig, conditions, best_walk(aig, conditions));
    BddFactor *factor = bdd_factor_new();
    take_variables(&cone, signals, factor);
    build_gates(&cone, NULL);
    for (guint i = 0; i < cone.leaves->len; i++) {
        guint node = g_array_index(cone.leaves, guint, i);
        if (node >= first_latch(aig))
            bdd_array_add(factor->next, use(&cone, latch_at(aig, node)->next));
    }
    g_autoptr(BddArray) holding = bdd_array_new();
    for (guint i = 0; i < conditions->len; i++)
        bdd_array_add(holding, use(&cone, g_array_index(conditions, Lit, i)));
    factor->allowed = dd_fold(dd_and, holding, BDD_TRUE);
    return factor;
}
