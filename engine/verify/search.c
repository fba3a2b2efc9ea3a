#include "verify/search.h"

#include "verify/leap.h"

/* Trying to square an irregular relation, such as a shift register's, can cost thousands of steps.
 */
enum {
    FIRST_LEAP_DEPTH = 8192
};

/* All that is known of one monitor state. */
typedef struct {
    Phase monitor;
    Bdd reached;
    Bdd arriving; /* in the step under way, over the variables of a step later */
} Visit;

/* A search under way. */
typedef struct {
    Search *search;
    GPtrArray *touched; /* the Visits with something arriving */
    bool may_leap;
    bool has_leapt; /* then the fronts' depths mean nothing */
} Advance;

static guint monitor_hash(gconstpointer key)
{
    const Phase *monitor = key;
    return (monitor->belief ? monitor->belief->number : G_MAXUINT) * 8191U +
           (guint)monitor->recovery;
}

static gboolean monitor_equal(gconstpointer a, gconstpointer b)
{
    const Phase *left = a;
    const Phase *right = b;
    return left->belief == right->belief && left->recovery == right->recovery;
}

static void visit_free(gpointer data)
{
    Visit *visit = data;
    dd_unref(visit->reached);
    dd_unref(visit->arriving);
    g_free(visit);
}

static void front_clear(gpointer data)
{
    dd_unref(((Front *)data)->positions);
}

Search *search_new(const Aig *wired, const Specification *specification, Rules rules, int k)
{
    Search *search = g_new(Search, 1);
    Model *model = model_new(wired, specification);
    *search = (Search){
        .model = model,
        .circuit = circuit_steps_new(wired, model),
        .beliefs = beliefs_new(model, rules.resume_all),
        .rules = rules,
        .k = k,
        .fronts = g_array_new(FALSE, FALSE, sizeof(Front)),
        .visits = g_hash_table_new_full(monitor_hash, monitor_equal, NULL, visit_free),
    };
    g_array_set_clear_func(search->fronts, front_clear);
    return search;
}

void search_free(Search *search)
{
    g_hash_table_unref(search->visits);
    g_array_unref(search->fronts);
    beliefs_free(search->beliefs);
    circuit_steps_free(search->circuit);
    model_free(search->model);
    g_free(search);
}

int recovery_after(const Search *search, Phase monitor, bool is_violation)
{
    if (is_violation && monitor.recovery > 1 && !search->rules.restart)
        return ENTERS_FAIL_SAFE;
    int left = is_violation ? search->k : monitor.recovery - 1;
    return left > 1 ? left : 0;
}

static void arrive(Advance *advance, Phase monitor, Bdd positions)
{
    if (positions == BDD_FALSE)
        return;
    Visit *visit = g_hash_table_lookup(advance->search->visits, &monitor);
    if (!visit) {
        visit = g_new(Visit, 1);
        *visit = (Visit){monitor, BDD_FALSE, BDD_FALSE};
        g_hash_table_insert(advance->search->visits, &visit->monitor, visit);
    }
    if (visit->arriving == BDD_FALSE)
        g_ptr_array_add(advance->touched, visit);
    dd_or_with(&visit->arriving, positions);
}

/* Makes fronts of what is new among the arrivals. */
static void settle(Advance *advance, guint depth)
{
    for (guint i = 0; i < advance->touched->len; i++) {
        Visit *visit = advance->touched->pdata[i];
        g_auto(Bdd) arriving = dd_steal(&visit->arriving);
        g_auto(Bdd) positions = dd_compose(advance->search->model->to_now, arriving);
        Front front = {visit->monitor, dd_and_not(positions, visit->reached), depth};
        if (front.positions != BDD_FALSE) {
            dd_or_with(&visit->reached, front.positions);
            g_array_append_val(advance->search->fronts, front);
        }
    }
    g_ptr_array_set_size(advance->touched, 0);
}

static Phase first_monitor(const Search *search)
{
    return (Phase){search->k == K_BEST_EFFORT ? NULL : belief_of_one_state(search->beliefs), 0};
}

static void arrive_at_start(Advance *advance)
{
    const Search *search = advance->search;
    const Model *model = search->model;
    Phase monitor = first_monitor(search);
    g_auto(Bdd) start = dd_and(model->circuit.initial, model->combined.initial);
    dd_and_with(&start, model->valid.initial);
    if (monitor.belief)
        dd_and_with(&start, model->critical.initial);
    g_auto(Bdd) arriving = dd_compose(model->to_after, start);
    arrive(advance, monitor, arriving);
}

/* The circuit's steps from a front, on the letters for which something is still owed (rule 1). */
static Bdd answered_steps(Search *search, Front front)
{
    const Model *model = search->model;
    Bdd circuit = circuit_steps_from(search->circuit, front.positions);
    g_auto(Bdd) owed = dd_and(front.positions, model->valid.allowed);
    return dd_and_exists(model->circuit.now_set, owed, circuit);
}

static Fault fault_in(const Search *search, guint front, Bdd steps)
{
    const Model *model = search->model;
    Phase monitor = g_array_index(search->fronts, Front, front).monitor;
    Fault fault = {FAULT_UNSAFE, front, dd_and_not(steps, model->combined.allowed)};
    if (fault.steps != BDD_FALSE)
        return fault;

    bool is_best_effort = search->k == K_BEST_EFFORT;
    if (is_best_effort || (monitor.belief && monitor.recovery == 0)) {
        g_auto(Bdd) deviating = dd_and_not(steps, model->copying);
        fault.kind = is_best_effort ? FAULT_NEEDLESS : FAULT_DEVIATION;
        fault.steps =
            dd_and(deviating, is_best_effort ? model->design_safe : monitor.belief->correct);
    }
    return fault.steps != BDD_FALSE ? fault : (Fault){FAULT_NONE, 0, BDD_FALSE};
}

/* `moves` are over a case, and the latches, q and v a step later. */
static void update_belief(Advance *advance, Phase monitor, bool is_violation, Bdd moves)
{
    if (moves == BDD_FALSE)
        return;
    Search *search = advance->search;
    const Model *model = search->model;
    int recovery = recovery_after(search, monitor, is_violation);
    if (recovery == ENTERS_FAIL_SAFE) {
        g_auto(Bdd) positions = dd_exists(model->case_set, moves);
        arrive(advance, (Phase){NULL, 0}, positions);
        return;
    }

    Update *update = belief_update(search->beliefs, monitor.belief, is_violation);
    g_auto(Bdd) single = dd_and_exists(model->case_set, moves, update->single);
    arrive(advance, (Phase){belief_of_one_state(search->beliefs), recovery}, single);

    g_auto(Bdd) open = dd_and_exists(model->moved_set, moves, update->several);
    while (open != BDD_FALSE) {
        g_auto(Bdd) example = dd_pick(model->case_set, open);
        g_auto(Bdd) states = dd_cofactor(update->targets, example);
        Bdd cases = update_cases(search->beliefs, update, states);
        g_auto(Bdd) positions = dd_and_exists(model->case_set, moves, cases);
        arrive(advance, (Phase){belief_of_states(search->beliefs, states), recovery}, positions);
        dd_and_not_with(&open, cases);
    }
}

static void follow(Advance *advance, Phase monitor, Bdd steps)
{
    const Model *model = advance->search->model;
    g_auto(Bdd) shielded = dd_and_exists(model->shielded_set, steps, model->combined.step);
    g_auto(Bdd) moves = dd_and_exists(model->valid.now_set, shielded, model->valid.step);
    if (!monitor.belief) {
        g_auto(Bdd) positions = dd_exists(model->letter_set, moves);
        arrive(advance, monitor, positions);
        return;
    }
    g_auto(Bdd) correct = dd_and(moves, monitor.belief->correct);
    update_belief(advance, monitor, false, correct);
    g_auto(Bdd) violating = dd_and_not(moves, monitor.belief->correct);
    dd_assign(&violating, dd_exists(model->output_set, violating));
    update_belief(advance, monitor, true, violating);
}

/* It only adds positions, so a proof cannot rest on it. */
static void leap(Advance *advance)
{
    Search *search = advance->search;
    Phase monitor = first_monitor(search);
    Bdd reached = ((const Visit *)g_hash_table_lookup(search->visits, &monitor))->reached;
    g_auto(Bdd) gained = dd_ref(reached);
    advance->may_leap = leap_forward(search->model, circuit_steps_from(search->circuit, reached),
                                     monitor.belief != NULL, &gained);
    dd_and_not_with(&gained, reached);
    g_auto(Bdd) arriving = dd_compose(search->model->to_after, gained);
    arrive(advance, monitor, arriving);
    advance->has_leapt |= gained != BDD_FALSE;
}

static Fault advance_to_fault(Advance *advance)
{
    Search *search = advance->search;
    g_hash_table_remove_all(search->visits);
    g_array_set_size(search->fronts, 0);
    g_ptr_array_set_size(advance->touched, 0);
    arrive_at_start(advance);
    for (guint depth = 0, front = 0; advance->touched->len > 0; depth++) {
        if (advance->may_leap && depth >= FIRST_LEAP_DEPTH && (depth & (depth - 1)) == 0)
            leap(advance);
        settle(advance, depth);
        for (; front < search->fronts->len; front++) {
            Front from = g_array_index(search->fronts, Front, front);
            g_auto(Bdd) steps = answered_steps(search, from);
            Fault fault = fault_in(search, front, steps);
            if (fault.kind != FAULT_NONE)
                return fault;
            follow(advance, from.monitor, steps);
        }
    }
    return (Fault){FAULT_NONE, 0, BDD_FALSE};
}

Fault search_for_fault(Search *search)
{
    g_autoptr(GPtrArray) touched = g_ptr_array_new();
    Advance advance = {search, touched, .may_leap = true};
    Fault fault = advance_to_fault(&advance);
    if (fault.kind == FAULT_NONE || !advance.has_leapt)
        return fault;
    dd_unref(fault.steps);
    return advance_to_fault(&(Advance){search, touched, .may_leap = false});
}
