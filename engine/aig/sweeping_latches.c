/* Latch correspondence, by van Eijk's induction. With E the equalities inside the classes:
 *
 *     the coarsest classes with  E(initial)  and  ∀q, i. E(q) ∧ care(q, i) → E(next(q, i))
 */
#include "aig/sweeping.h"

#include "aig/copy.h"
#include "aig/partition.h"
#include "support/work.h"

typedef struct {
    const Aig *circuit;
    Lit care;
    Partition *partition;
    Word *values, *next_values; /* by node */
    Random random;
    gint64 *work;
} Induction;

/* Takes a step from the inputs and the leading latches in `values`. */
static bool refine_by_step(Induction *induction)
{
    const Aig *circuit = induction->circuit;
    Word *values = induction->values;
    for (guint node = 1; !aig_is_gate(circuit, 2 * node); node++)
        values[node] = word_of(values, induction->partition->leaders[node]);
    aig_evaluate(circuit, values);
    Word ignored = ~word_of(values, induction->care);
    for (guint i = 0; i < circuit->latches->len; i++)
        induction->next_values[lit_node(aig_latch(circuit, i))] =
            word_of(values, aig_next(circuit, i)) & ~ignored;
    *induction->work -= (gint64)2 * GATE_WORK * aig_node_count(circuit);
    return partition_refine(induction->partition, induction->next_values);
}

static void refine_at_random(Induction *induction)
{
    do {
        for (guint node = 1; !aig_is_gate(induction->circuit, 2 * node); node++)
            induction->values[node] = random_word(&induction->random);
    } while (refine_by_step(induction) && *induction->work > 0);
}

/* Returns whether the classes are inductive. If not, they are refined. */
static bool prove_or_refine(Induction *induction)
{
    const Aig *circuit = induction->circuit;
    g_autoptr(Aig) step = aig_new(circuit->input_count, circuit->latches->len);
    /* The step reads only the leaders. */
    g_autofree Lit *nodes =
        g_memdup2(induction->partition->leaders, aig_node_count(circuit) * sizeof(Lit));
    netlist_copy_gates(circuit, NULL, step, nodes);
    *induction->work -= (gint64)HASHING_WORK * aig_node_count(circuit);
    g_autoptr(Sat) sat = sat_new(step);
    bool is_inductive = true;
    for (guint i = 0; i < circuit->latches->len; i++) {
        Lit latch = aig_latch(circuit, i);
        Lit leader = image_of(induction->partition->leaders, latch);
        Lit differs = aig_xor(step, image_of(nodes, aig_later(circuit, latch)),
                              image_of(nodes, aig_later(circuit, leader)));
        if (differs == LIT_FALSE)
            continue;
        Lit assumptions[] = {differs, image_of(nodes, induction->care)};
        SatAnswer answer = sat_solve_within(sat, assumptions, 2, induction->work);
        is_inductive &= answer == SAT_UNSATISFIABLE;
        if (answer == SAT_UNDECIDED)
            partition_isolate(induction->partition, lit_node(latch));
        if (answer != SAT_SATISFIABLE)
            continue;
        for (guint node = 1; !aig_is_gate(circuit, 2 * node); node++)
            induction->values[node] = -(Word)sat_value(sat, nodes[node]);
        refine_by_step(induction);
    }
    return is_inductive;
}

Lit *corresponding_latches(const Draft *draft, gint64 *work)
{
    g_assert(draft->is_fresh);
    g_autoptr(Aig) circuit = aig_new(draft->circuit->input_count, draft->circuit->latches->len);
    g_autofree Lit *care = aig_instantiate(circuit, draft->care, NULL);
    g_free(netlist_append(draft->circuit, NULL, circuit, 0));
    guint count = aig_node_count(circuit);
    GArray *members = lit_array_new();
    for (guint i = 0; i < circuit->latches->len; i++)
        g_array_append_val(members, (Lit){aig_latch(circuit, i)});
    g_autoptr(Partition) partition = partition_new(count, members);
    g_autofree Word *values = g_new0(Word, count);
    g_autofree Word *next_values = g_new0(Word, count);
    Induction induction = {circuit, care[0], partition, values, next_values, {0}, work};
    do
        refine_at_random(&induction);
    while (members->len > 0 && *work > 0 && !prove_or_refine(&induction));
    return *work > 0 ? g_steal_pointer(&partition->leaders) : NULL;
}
