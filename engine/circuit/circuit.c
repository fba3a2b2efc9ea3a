/* A race. Each proposed machine gets a draft and a short search, and the leaders a long one.
 * Work is counted in the optimiser's units, of which a second has about two thousand million. */
#include "circuit/circuit.h"

#include "aig/conjunctions.h"
#include "aig/optimise.h"
#include "circuit/proposals.h"

#include <math.h>

enum {
    HEAT_PASSES = 6,
    FINAL_PASSES = 60,
    LEADERS = 3,
    MOST_LAG_PERCENT = 15,
    GATES_PER_LATCH = 2,
    /* The least number of latches is given up only to save half of the gates, and twice this many
     * more. */
    GATES_FOR_LEAST_LATCHES = 50,
    /* Past this size of its BDD, the search leaves the choice of moves as the draft made it. */
    MOST_RELATION_NODES = 20000,
    POOR_GATES = 1000,
    DRAFT_WORK = 200000,
    DRAFT_WORK_PER_NODE = 700,
};

static const double HEATS_SHARE = 0.6;
static const double TYPICAL_WORK = 8e6;
static const double MOST_WORK = 1.5e9;
static const double MOST_DRAFT_WORK = 4e9;

typedef struct {
    const Encoding *encoding;
    Machine *machine;
    Optimiser *optimiser;
    Aig *circuit;
    guint cost;
} Entry;

typedef struct {
    Proposals *proposals;
    GPtrArray *leaders; /* Entry, the best first */
    guint least_latches;
    gint64 work; /* done so far */
} Race;

static void entry_free(gpointer data)
{
    Entry *entry = data;
    optimiser_free(entry->optimiser);
    aig_free(entry->circuit);
    machine_free(entry->machine);
    g_free(entry);
}

/* An estimate of the work that goes into each of a draft's functions. */
static gint64 function_work(const Machine *machine)
{
    gint64 nodes = dd_size(machine->moves);
    for (guint i = 0; i < machine->updates->len; i++)
        nodes += dd_size(bdd_at(machine->updates, i));
    return DRAFT_WORK_PER_NODE * nodes;
}

static Optimiser *optimiser_for(const Machine *machine)
{
    g_autoptr(Aig) draft = machine_draft(machine);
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

static void improve(Race *race, Entry *entry, guint passes, gint64 work)
{
    race->work += optimiser_run(entry->optimiser, passes, work);
    if (dd_budget_spent())
        return;
    g_autoptr(Aig) logic = aig_balanced(optimiser_best(entry->optimiser));
    aig_free(entry->circuit);
    entry->circuit = machine_circuit(entry->machine, logic);
    guint latches = entry->circuit->latches->len;
    entry->cost = entry->circuit->gates->len + GATES_PER_LATCH * latches;
    if (latches > race->least_latches)
        entry->cost = 2 * (entry->cost + GATES_FOR_LEAST_LATCHES);
}

static int compare_entries(gconstpointer a, gconstpointer b)
{
    const Entry *first = *(Entry *const *)a;
    const Entry *second = *(Entry *const *)b;
    if (first->cost != second->cost)
        return first->cost < second->cost ? -1 : 1;
    double one = optimiser_departures(first->optimiser);
    double other = optimiser_departures(second->optimiser);
    return (one > other) - (one < other);
}

static void keep_leaders(Race *race, guint most)
{
    g_ptr_array_sort(race->leaders, compare_entries);
    Entry *const *entries = (Entry *const *)race->leaders->pdata;
    guint count = MIN(most, race->leaders->len);
    while (entries[count - 1]->cost >
           entries[0]->cost + entries[0]->cost * MOST_LAG_PERCENT / 100 + 1)
        count--;
    g_ptr_array_set_size(race->leaders, (gint)count);
}

static const Encoding *favourite_of(const Race *race)
{
    for (guint i = 0; i < race->leaders->len; i++) {
        const Entry *entry = race->leaders->pdata[i];
        if (entry->encoding)
            return entry->encoding;
    }
    return NULL;
}

/* The automaton's own bits are the way out where a dense code is too much work, or poor. */
static bool is_needed(const Race *race, const Entry *entry, gint64 drafting)
{
    bool is_feasible = (double)drafting < MOST_DRAFT_WORK;
    if (race->leaders->len == 0)
        return is_feasible || !entry->encoding;
    const Entry *leader = race->leaders->pdata[0];
    return is_feasible && !entry->encoding && leader->circuit->gates->len > POOR_GATES;
}

/* Gives the next machine at most `work`, which only a needed draft may exceed.
 * Returns false if none is left that is affordable. */
static bool run_heat(Race *race, gint64 work)
{
    Entry entry = {0};
    entry.machine = propose(race->proposals, favourite_of(race), &entry.encoding);
    if (!entry.machine)
        return false;
    gint64 proposing = DRAFT_WORK + function_work(entry.machine);
    gint64 drafting = function_work(entry.machine) * entry.machine->writes->len;
    race->work += proposing;
    if (drafting > work && !is_needed(race, &entry, drafting)) {
        machine_free(entry.machine);
        return entry.encoding == NULL;
    }
    race->work += drafting;
    entry.optimiser = optimiser_for(entry.machine);
    improve(race, &entry, 0, 0);
    improve(race, &entry, HEAT_PASSES, work);
    if (!entry.circuit) {
        entry_free(g_memdup2(&entry, sizeof entry));
        return false;
    }
    g_ptr_array_add(race->leaders, g_memdup2(&entry, sizeof entry));
    keep_leaders(race, LEADERS);
    return true;
}

static void run_heats(Race *race, gint64 work)
{
    gint64 end = race->work + work;
    while (race->work < end && !dd_budget_spent() && run_heat(race, end - race->work))
        continue;
}

/* The leaders share the work, and the worse half drops out after each round. */
static void run_finals(Race *race, guint passes, gint64 work)
{
    gint64 end = race->work + work;
    for (bool is_last = false; !is_last;) {
        guint count = race->leaders->len;
        gint64 share = (end - race->work) / g_bit_storage(count) / count;
        for (guint i = 0; i < count; i++)
            improve(race, race->leaders->pdata[i], passes / count, share);
        is_last = count == 1;
        keep_leaders(race, MAX(count / 2, 1));
    }
}

Aig *smallest_circuit(const Strategy *strategy, int effort)
{
    g_autoptr(Proposals) proposals = proposals_new(strategy);
    g_autoptr(GPtrArray) leaders = g_ptr_array_new_with_free_func(entry_free);
    Race race = {proposals, leaders, proposals_least_latches(proposals), 0};
    double scale = effort_scale(effort);
    double most_work = MOST_WORK * sqrt(scale);
    while (leaders->len == 0 && !dd_budget_spent())
        run_heat(&race, (gint64)most_work);
    if (leaders->len == 0)
        return NULL;

    /* Small problems can afford many times the work of their first heat, and large ones cannot. */
    double first_work = (double)race.work;
    double work = MIN(scale * (first_work / 2 + sqrt(TYPICAL_WORK * first_work)), most_work);
    run_heats(&race, (gint64)(work * HEATS_SHARE));
    double left = MAX(first_work + work - (double)race.work, work * (1 - HEATS_SHARE));
    run_finals(&race, (guint)(scale * FINAL_PASSES), (gint64)left);
    return g_steal_pointer(&((Entry *)leaders->pdata[0])->circuit);
}
