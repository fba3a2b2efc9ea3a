/* Random runs guess which nodes agree, and the SAT solver proves it or tells them apart. */
#include "aig/partition.h"
#include "ports/netlist.h"
#include "support/options.h"
#include "support/work.h"
#include "verify/lanes.h"
#include "verify/methods.h"

typedef struct {
    const Aig *aig;
    Word *values; /* by node */
    Random random;
    Partition *partition;
} Guesses;

/* At first the nodes from `first` to `end` are all taken for the constants that they are where
 * every leaf is 0. */
static Guesses guesses_new(const Aig *aig, guint first, guint end)
{
    Word *values = g_new0(Word, aig_node_count(aig));
    aig_evaluate(aig, values);
    GArray *members = lit_array_new();
    for (guint node = first; node < end; node++)
        g_array_append_val(members, (Lit){2 * node + (values[node] & 1U)});
    return (Guesses){aig, values, {0}, partition_new(aig_node_count(aig), members)};
}

static void guesses_clear(Guesses *guesses)
{
    g_free(guesses->values);
    partition_free(guesses->partition);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Guesses, guesses_clear)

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
static void refine_by_running(Guesses *guesses, gint64 *work)
{
    const Aig *aig = guesses->aig;
    for (guint quiet = 0; quiet < options.check_random_steps;
         lanes_step(aig, guesses->values, &guesses->random)) {
        quiet = partition_refine(guesses->partition, guesses->values) ? 0 : quiet + 1;
        *work -= aig_node_count(aig) / CHECK_SIMULATED_GATES_PER_WORK;
    }
}

/* One pass of "all latches equal their leaders, and the step counts ⇒ they do so after it". Returns
 * the miter under that assumption, or NULL after parting some latches. */
static System *try_induction(const System *miter, Guesses *guesses, gint64 *work)
{
    const Aig *aig = miter->aig;
    guint first = 1 + aig->input_count;
    g_autoptr(Aig) merged = aig_new(aig->input_count, aig->latches->len);
    g_autofree Lit *image =
        netlist_instance(aig, NULL, guesses->partition->leaders + first, merged);
    *work -= aig->gates->len;

    g_autoptr(Sat) sat = sat_new(merged);
    bool has_premises = false;
    bool is_inductive = true;
    for (guint node = first; node < leaf_count(aig); node++) {
        Lit leader = guesses->partition->leaders[node];
        Lit next = image_of(image, aig_next(aig, node - first));
        Lit twin = image_of(image, aig_later(aig, leader));
        for (guint i = 0; next != twin && !has_premises && i < MITER_ANSWERS; i++)
            if (i != MITER_DEVIATES)
                sat_add_clause(
                    sat, &(Lit){image_of(image, system_output(miter, i)) ^ (i >= FIRST_FAULT)}, 1);
        has_premises |= next != twin;
        SatAnswer answer = can_differ(sat, next, twin, G_MAXINT, work);
        if (answer == SAT_UNDECIDED)
            partition_isolate(guesses->partition, node);
        if (answer == SAT_SATISFIABLE) {
            for (guint i = 0; i < aig->latches->len; i++)
                guesses->values[first + i] =
                    sat_value(sat, image_of(image, aig_next(aig, i))) ? G_MAXUINT64 : 0;
            refine_by_running(guesses, work);
        }
        is_inductive &= answer == SAT_UNSATISFIABLE;
    }
    return is_inductive ? system_merged(miter, merged, image) : NULL;
}

System *merge_latches(const System *miter, gint64 *work)
{
    g_auto(Guesses) guesses =
        guesses_new(miter->aig, 1 + miter->aig->input_count, leaf_count(miter->aig));
    refine_by_running(&guesses, work);
    System *merged = NULL;
    while (!merged)
        merged = try_induction(miter, &guesses, work);
    return merged;
}

static void refine_gates(Guesses *guesses, gint64 *work)
{
    aig_evaluate(guesses->aig, guesses->values);
    partition_refine(guesses->partition, guesses->values);
    *work -= aig_node_count(guesses->aig) / CHECK_SIMULATED_GATES_PER_WORK;
}

static void guess_equal_gates(Guesses *guesses, gint64 *work)
{
    for (guint round = 0; round < options.check_random_steps; round++) {
        for (guint node = 1; node < leaf_count(guesses->aig); node++)
            guesses->values[node] = random_word(&guesses->random);
        refine_gates(guesses, work);
    }
}

/* The model in lane 0, and in each other lane with one leaf changed. */
static void refine_by_model(Guesses *guesses, Sat *sat, gint64 *work)
{
    guint leaves = leaf_count(guesses->aig);
    for (guint node = 1; node < leaves; node++)
        guesses->values[node] = sat_value(sat, 2 * node) ? G_MAXUINT64 : 0;
    for (guint lane = 1; lane < 64; lane++)
        guesses->values[1 + random_below(&guesses->random, leaves - 1)] ^= (guint64)1 << lane;
    refine_gates(guesses, work);
}

System *merge_gates(const System *miter, gint64 *work)
{
    const Aig *aig = miter->aig;
    g_auto(Guesses) guesses = guesses_new(aig, 1, aig_node_count(aig));
    guess_equal_gates(&guesses, work);
    g_autoptr(Aig) merged = aig_new(aig->input_count, aig->latches->len);
    g_autofree Lit *image = image_new(aig);
    g_autoptr(Sat) sat = sat_new(merged);
    int conflicts = (int)CLAMP(*work / WORK_PER_CONFLICT / options.check_hard_gates, 1, G_MAXINT);
    bool has_skipped = false;
    for (guint node = leaf_count(aig); node < aig_node_count(aig); node++) {
        image[node] = aig_and_mapped(merged, image, aig_fanins(aig, 2 * node));
        for (SatAnswer answer = SAT_SATISFIABLE; answer == SAT_SATISFIABLE;) {
            Lit twin = image_of(image, guesses.partition->leaders[node]);
            answer = can_differ(sat, image[node], twin, conflicts, work);
            if (answer == SAT_SATISFIABLE)
                refine_by_model(&guesses, sat, work);
            if (answer == SAT_UNSATISFIABLE)
                image[node] = twin;
            has_skipped |= answer == SAT_UNDECIDED;
        }
    }
    if (has_skipped)
        *work = 0;
    return system_merged(miter, merged, image);
}
