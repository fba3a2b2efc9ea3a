/* A halving. Each proposed machine gets a draft and a short search, and the leaders a long one.
 * Work is counted in the optimiser's units, of which a second has about two thousand million. */
#include "circuit/circuit.h"

#include "aig/conjunctions.h"
#include "aig/optimise.h"
#include "circuit/proposals.h"
#include "support/attempt.h"
#include "support/heuristics.h"

#include <math.h>

typedef struct {
    const Encoding *encoding;
    Machine *machine;
    Optimiser *optimiser;
    Aig *circuit;
    guint cost;
} Trial;

typedef struct {
    Proposals *proposals;
    GPtrArray *leaders; /* Trial, the best first */
    guint least_latches;
    guint most_gates; /* of a draft */
    gint64 work;      /* done so far */
} Halving;

static void trial_free(gpointer data)
{
    Trial *trial = data;
    optimiser_free(trial->optimiser);
    aig_free(trial->circuit);
    machine_free(trial->machine);
    g_free(trial);
}

/* An estimate of the work that goes into each of a draft's functions. */
static gint64 function_work(const Machine *machine)
{
    gint64 nodes = dd_size(machine->moves);
    for (guint i = 0; i < machine->updates->len; i++)
        nodes += dd_size(bdd_at(machine->updates, i));
    return DRAFT_WORK_PER_NODE * nodes;
}

static Optimiser *optimiser_for(const Machine *machine, const Aig *draft)
{
    g_auto(Bdd) permitted = dd_ref(machine->moves);
    for (guint i = machine->updates->len; i-- > 0 && permitted != BDD_FALSE;) {
        dd_and_with(&permitted, bdd_at(machine->updates, i));
        if (dd_size(permitted) > MOST_RELATION_NODES)
            dd_assign(&permitted, BDD_FALSE);
    }
    Relation relation = {machine->reads, machine->writes, machine->care, permitted};
    Preference copying = {machine->alphabet->inputs->len, machine->alphabet->outputs->len};
    return optimiser_new(draft, &relation, copying);
}

static void improve(Halving *halving, Trial *trial, guint passes, gint64 work)
{
    halving->work += optimiser_run(trial->optimiser, passes, work);
    if (attempt_is_spent())
        return;
    g_autoptr(Aig) logic = aig_balanced(optimiser_best(trial->optimiser));
    aig_free(trial->circuit);
    trial->circuit = machine_circuit(trial->machine, logic);
    guint latches = trial->circuit->latches->len;
    trial->cost = trial->circuit->gates->len + GATES_FOR_A_LATCH * latches;
    /* The least number of latches is given up only to save well over half of the gates. */
    if (latches > halving->least_latches)
        trial->cost = 2 * (trial->cost + GATES_OF_A_SMALL_SHIELD);
}

static int compare_trials(gconstpointer a, gconstpointer b)
{
    const Trial *first = *(Trial *const *)a;
    const Trial *second = *(Trial *const *)b;
    if (first->cost != second->cost)
        return first->cost < second->cost ? -1 : 1;
    double one = optimiser_departures(first->optimiser);
    double other = optimiser_departures(second->optimiser);
    return (one > other) - (one < other);
}

static void keep_leaders(Halving *halving, guint most)
{
    g_ptr_array_sort(halving->leaders, compare_trials);
    g_ptr_array_set_size(halving->leaders, (gint)MIN(most, halving->leaders->len));
}

static const Encoding *best_encoding(const Halving *halving)
{
    for (guint i = 0; i < halving->leaders->len; i++) {
        const Trial *trial = halving->leaders->pdata[i];
        if (trial->encoding)
            return trial->encoding;
    }
    return NULL;
}

/* Gives the next machine at most `work`, which only the first draft may exceed.
 * Returns false if none is left that is affordable. */
static bool try_proposal(Halving *halving, gint64 work)
{
    Trial trial = {0};
    trial.machine = propose(halving->proposals, best_encoding(halving), &trial.encoding);
    if (!trial.machine)
        return false;
    gint64 proposing = DRAFT_WORK + function_work(trial.machine);
    gint64 drafting = function_work(trial.machine) * trial.machine->writes->len;
    halving->work += proposing;
    if (drafting > work && halving->leaders->len > 0) {
        machine_free(trial.machine);
        return trial.encoding == NULL;
    }
    halving->work += drafting;
    g_autoptr(Aig) draft = machine_draft(trial.machine, halving->most_gates);
    if (!draft) {
        machine_free(trial.machine);
        return halving->leaders->len > 0;
    }
    trial.optimiser = optimiser_for(trial.machine, draft);
    improve(halving, &trial, 0, 0);
    improve(halving, &trial, SHORT_PASSES, work);
    if (!trial.circuit) {
        trial_free(g_memdup2(&trial, sizeof trial));
        return false;
    }
    g_ptr_array_add(halving->leaders, g_memdup2(&trial, sizeof trial));
    keep_leaders(halving, LEADERS);
    return true;
}

static void try_proposals(Halving *halving, gint64 work)
{
    gint64 end = halving->work + work;
    while (halving->work < end && !attempt_is_spent() && try_proposal(halving, end - halving->work))
        continue;
}

static void halve_leaders(Halving *halving, guint passes, gint64 work)
{
    gint64 end = halving->work + work;
    for (bool is_last = false; !is_last;) {
        guint count = halving->leaders->len;
        gint64 share = (end - halving->work) / g_bit_storage(count) / count;
        for (guint i = 0; i < count; i++)
            improve(halving, halving->leaders->pdata[i], passes / count, share);
        is_last = count == 1;
        keep_leaders(halving, MAX(count / 2, 1));
    }
}

Aig *smallest_circuit(const Strategy *strategy, guint most_gates, int effort)
{
    g_autoptr(Proposals) proposals = proposals_new(strategy);
    g_autoptr(GPtrArray) leaders = g_ptr_array_new_with_free_func(trial_free);
    Halving halving = {proposals, leaders, proposals_least_latches(proposals), most_gates, 0};
    double scale = effort_scale(effort);
    double most_work = MOST_HALVING_WORK * sqrt(scale);
    if (attempt_is_spent() || !try_proposal(&halving, (gint64)most_work))
        return NULL;

    /* Small problems can afford many times the work of their first trial, and large ones cannot. */
    double first_work = (double)halving.work;
    double work = MIN(scale * (first_work / 2 + sqrt(TYPICAL_TRIAL_WORK * first_work)), most_work);
    try_proposals(&halving, (gint64)(work * TRIALS_PERCENT / 100));
    double left =
        MAX(first_work + work - (double)halving.work, work * (100 - TRIALS_PERCENT) / 100);
    halve_leaders(&halving, (guint)(scale * LONG_PASSES), (gint64)left);
    return g_steal_pointer(&((Trial *)leaders->pdata[0])->circuit);
}
