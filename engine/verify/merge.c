/* Random runs guess which nodes agree, and the SAT solver proves it or tells them apart. */
#include "ports/netlist.h"
#include "support/options.h"
#include "support/work.h"
#include "verify/lanes.h"
#include "verify/methods.h"

static SatAnswer can_differ(Sat *sat, Lit a, Lit b, int conflicts, gint64 *work)
{
    if (a == b)
        return SAT_UNSATISFIABLE;
    SatAnswer answer = sat_solve_paid(sat, (Lit[]){a, lit_not(b)}, 2, conflicts, work);
    return answer == SAT_UNSATISFIABLE
               ? sat_solve_paid(sat, (Lit[]){lit_not(a), b}, 2, conflicts, work)
               : answer;
}

/* Runs on until the latches have stopped parting. */
static void refine_by_running(Lanes *lanes, gint64 *work)
{
    const Aig *aig = lanes->aig;
    for (guint quiet = 0; quiet < options.check_random_steps; lanes_step(lanes)) {
        quiet = lanes_refine(lanes, 1 + aig->input_count, leaf_count(aig)) ? 0 : quiet + 1;
        *work -= aig_node_count(aig) / CHECK_SIMULATED_GATES_PER_WORK;
    }
}

/* One pass of "all latches equal their leaders, and the step counts ⇒ they do so after it". Returns
 * the miter under that assumption, or NULL after parting some latches. */
static System *try_induction(const System *miter, Lanes *lanes, gint64 *work)
{
    const Aig *aig = miter->aig;
    guint first = 1 + aig->input_count;
    g_autofree Lit *image = g_new(Lit, aig_node_count(aig));
    g_autoptr(System) merged = system_begin_copy(miter, image);
    for (guint node = first; node < leaf_count(aig); node++)
        image[node] = lanes->leaders[node];
    netlist_copy_gates(aig, NULL, merged->aig, image);
    *work -= aig->gates->len;

    g_autoptr(Sat) sat = sat_new(merged->aig);
    bool has_premises = false;
    bool is_inductive = true;
    for (guint node = first; node < leaf_count(aig); node++) {
        Lit leader = lanes->leaders[node];
        Lit next = image_of(image, aig_next(aig, node - first));
        Lit twin = leader ? image_of(image, aig_next(aig, lit_node(leader) - first)) : LIT_FALSE;
        for (guint i = 0; next != twin && !has_premises && i < MITER_ANSWERS; i++)
            if (i != MITER_DEVIATES)
                sat_add_clause(
                    sat, &(Lit){image_of(image, system_output(miter, i)) ^ (i >= FIRST_FAULT)}, 1);
        has_premises |= next != twin;
        SatAnswer answer = can_differ(sat, next, twin, G_MAXINT, work);
        if (answer == SAT_UNDECIDED)
            lanes->leaders[node] = 2 * node;
        if (answer == SAT_SATISFIABLE) {
            for (guint i = 0; i < aig->latches->len; i++)
                lanes->values[first + i] =
                    sat_value(sat, image_of(image, aig_next(aig, i))) ? G_MAXUINT64 : 0;
            refine_by_running(lanes, work);
        }
        is_inductive &= answer == SAT_UNSATISFIABLE;
    }
    return is_inductive ? system_end_copy(miter, merged, image) : NULL;
}

System *merge_latches(const System *miter, gint64 *work)
{
    g_autoptr(Lanes) lanes = lanes_new(miter->aig);
    refine_by_running(lanes, work);
    System *merged = NULL;
    while (!merged)
        merged = try_induction(miter, lanes, work);
    return merged;
}

static void refine_gates(Lanes *lanes, gint64 *work)
{
    lanes_evaluate(lanes);
    lanes_refine(lanes, 1, aig_node_count(lanes->aig));
    *work -= aig_node_count(lanes->aig) / CHECK_SIMULATED_GATES_PER_WORK;
}

/* A node's phase is its value where every leaf is 0. */
static void guess_equal_gates(Lanes *lanes, gint64 *work)
{
    lanes_evaluate(lanes);
    for (guint node = 0; node < aig_node_count(lanes->aig); node++)
        lanes->leaders[node] = lanes->values[node] & 1U;
    for (guint round = 0; round < options.check_random_steps; round++) {
        for (guint node = 1; node < leaf_count(lanes->aig); node++)
            lanes->values[node] = random_word(&lanes->random);
        refine_gates(lanes, work);
    }
}

/* The model in lane 0, and in each other lane with one leaf changed. */
static void refine_by_model(Lanes *lanes, Sat *sat, gint64 *work)
{
    guint leaves = leaf_count(lanes->aig);
    for (guint node = 1; node < leaves; node++)
        lanes->values[node] = sat_value(sat, 2 * node) ? G_MAXUINT64 : 0;
    for (guint lane = 1; lane < 64; lane++)
        lanes->values[1 + random_below(&lanes->random, leaves - 1)] ^= (guint64)1 << lane;
    refine_gates(lanes, work);
}

System *merge_gates(const System *miter, gint64 *work)
{
    const Aig *aig = miter->aig;
    g_autoptr(Lanes) lanes = lanes_new(aig);
    guess_equal_gates(lanes, work);
    g_autofree Lit *image = g_new(Lit, aig_node_count(aig));
    g_autoptr(System) merged = system_begin_copy(miter, image);
    g_autoptr(Sat) sat = sat_new(merged->aig);
    int conflicts = (int)CLAMP(*work / WORK_PER_CONFLICT / options.check_hard_gates, 1, G_MAXINT);
    bool has_skipped = false;
    for (guint node = leaf_count(aig); node < aig_node_count(aig); node++) {
        Gate gate = aig_fanins(aig, 2 * node);
        image[node] = aig_and(merged->aig, image_of(image, gate.left), image_of(image, gate.right));
        for (SatAnswer answer = SAT_SATISFIABLE; answer == SAT_SATISFIABLE;) {
            Lit twin = image_of(image, lanes->leaders[node]);
            answer = can_differ(sat, image[node], twin, conflicts, work);
            if (answer == SAT_SATISFIABLE)
                refine_by_model(lanes, sat, work);
            if (answer == SAT_UNSATISFIABLE)
                image[node] = twin;
            has_skipped |= answer == SAT_UNDECIDED;
        }
    }
    if (has_skipped)
        *work = 0;
    return system_end_copy(miter, merged, image);
}
