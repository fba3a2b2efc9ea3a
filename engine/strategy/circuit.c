/* A race. Each proposed machine gets a draft and a short search, and the leaders a long one.
 * Work is counted in the optimiser's units, of which a second has about two thousand million. */
#include "strategy/circuit.h"

#include "aig/balance.h"
#include "aig/optimise.h"
#include "strategy/proposals.h"

#include <math.h>

enum {
    DEFAULT_EFFORT = 3,
    FIRST_PASSES = 6,
    LEADERS = 3,
    GATES_PER_LATCH = 2,
    /* The least number of latches is given up only to save half of the gates and this many more. */
    GATES_FOR_LEAST_LATCHES = 100,
    DRAFT_WORK = 100000,
    DRAFT_WORK_PER_NODE = 1500,
};

/* At the default effort. */
static const double MOST_FIRST_WORK = 3e9;
static const double TYPICAL_WORK = 1e8;
static const double FINAL_PASSES = 100;

typedef struct {
    Proposals *source;
    const Encoding *encoding;
    Machine *machine;
    Optimiser *optimiser;
    Aig *circuit;
    guint cost;
} Entry;

typedef struct {
    GPtrArray *sources; /* Proposals */
    GPtrArray *leaders; /* Entry, the best first */
    guint least_latches;
    gint64 work; /* what is left */
} Race;

static void entry_free(gpointer data)
{
    Entry *entry = data;
    optimiser_free(entry->optimiser);
    aig_free(entry->circuit);
    machine_free(entry->machine);
    g_free(entry);
}

static gint64 draft_work(const Machine *machine)
{
    gint64 nodes = node_count(machine->nearest);
    for (guint i = 0; i < machine->updates->len; i++)
        nodes += node_count(bdd_at(machine->updates, i));
    return DRAFT_WORK + DRAFT_WORK_PER_NODE * nodes;
}

static Optimiser *optimiser_for(const Machine *machine)
{
    g_autoptr(Aig) draft = machine_draft(machine);
    g_auto(Bdd) permitted = keep(machine->moves);
    Relation relation = {machine->reads, machine->writes, machine->owed, BDD_TRUE};
    if (optimiser_can_list(&relation, draft->gates->len))
        for (guint i = machine->updates->len; i-- > 0;)
            narrow(&permitted, bdd_at(machine->updates, i));
    relation.permitted = permitted;
    Preference copying = {machine->alphabet->inputs->len, machine->alphabet->outputs->len};
    return optimiser_new(draft, &relation, copying);
}

static void improve(Race *race, Entry *entry, guint passes, gint64 work)
{
    gint64 done = optimiser_run(entry->optimiser, passes, work);
    race->work -= done;
    g_autoptr(Aig) logic = aig_balanced(optimiser_best(entry->optimiser));
    aig_free(entry->circuit);
    entry->circuit = machine_circuit(entry->machine, logic);
    guint latches = entry->circuit->latches->len;
    entry->cost = entry->circuit->gates->len + GATES_PER_LATCH * latches;
    if (latches > race->least_latches)
        entry->cost = 2 * entry->cost + GATES_FOR_LEAST_LATCHES;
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

static void keep_leaders(Race *race, guint count)
{
    g_ptr_array_sort(race->leaders, compare_entries);
    g_ptr_array_set_size(race->leaders, (gint)MIN(race->leaders->len, count));
}

static const Encoding *favourite_of(const Race *race, const Proposals *source)
{
    for (guint i = 0; i < race->leaders->len; i++) {
        const Entry *entry = race->leaders->pdata[i];
        if (entry->source == source && entry->encoding)
            return entry->encoding;
    }
    return NULL;
}

/* Returns false if the source has nothing more to propose. */
static bool enter(Race *race, Proposals *source, gint64 work)
{
    Entry entry = {.source = source};
    entry.machine = propose(source, favourite_of(race, source), &entry.encoding);
    if (!entry.machine)
        return false;
    entry.optimiser = optimiser_for(entry.machine);
    race->work -= draft_work(entry.machine);
    improve(race, &entry, FIRST_PASSES, work);
    g_ptr_array_add(race->leaders, g_memdup2(&entry, sizeof entry));
    keep_leaders(race, LEADERS);
    return true;
}

static Proposals *source_for(Race *race, const GPtrArray *strategies, guint turn)
{
    guint index = turn % strategies->len;
    if (index == race->sources->len)
        g_ptr_array_add(race->sources, proposals_new(strategies->pdata[index]));
    return race->sources->pdata[index];
}

/* The first strategy's two best guesses always run; the others while half of the work is left. */
static void run_heats(Race *race, const GPtrArray *strategies, gint64 most_work)
{
    gint64 reserve = race->work * 50 / 100;
    enter(race, race->sources->pdata[0], most_work);
    guint exhausted = 0;
    for (guint turn = 1; race->work > reserve && exhausted < strategies->len; turn++)
        exhausted = enter(race, source_for(race, strategies, turn), most_work) ? 0 : exhausted + 1;
    race->work = MAX(race->work, reserve);
}

/* The leaders share the work that is left, and the worse half drops out after each round. */
static void run_finals(Race *race, guint passes)
{
    for (guint rounds = g_bit_storage(race->leaders->len); rounds > 0; rounds--) {
        gint64 share = race->work / rounds / race->leaders->len;
        for (guint i = 0; i < race->leaders->len; i++)
            improve(race, race->leaders->pdata[i], passes / race->leaders->len, share);
        keep_leaders(race, MAX(race->leaders->len / 2, 1));
    }
}

Aig *smallest_circuit(const GPtrArray *strategies, int effort)
{
    g_autoptr(GPtrArray) sources = g_ptr_array_new_with_free_func((GDestroyNotify)proposals_free);
    g_autoptr(GPtrArray) leaders = g_ptr_array_new_with_free_func(entry_free);
    Race race = {sources, leaders, G_MAXUINT, 0};
    Proposals *first = source_for(&race, strategies, 0);
    race.least_latches = proposals_least_latches(first);
    gint64 most_work = effort == 0 ? 0 : (gint64)ldexp(MOST_FIRST_WORK, effort - DEFAULT_EFFORT);
    enter(&race, first, most_work);
    if (effort > 0) {
        /* A problem that costs a hundred times as much gets ten times the work. */
        double scale = pow(3, effort - DEFAULT_EFFORT);
        race.work = (gint64)(scale * sqrt(TYPICAL_WORK * (double)-race.work));
        run_heats(&race, strategies, most_work);
        run_finals(&race, (guint)(scale * FINAL_PASSES));
    }
    return g_steal_pointer(&((Entry *)leaders->pdata[0])->circuit);
}
