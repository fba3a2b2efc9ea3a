#include "game/buchi.h"

/* What only the solver needs to know of a belief. */
typedef struct {
    Standing *standing;
    const GArray *proper;
    const GArray *violating; /* NULL where a violation always leads to fail-safe */
    GArray *predecessors;    /* guint, by proper moves */
    Goal within_steps;       /* the inner fixpoint: can settle within so many steps */
    Bdd may_recover;         /* where a violation during recovery is survived */
    bool is_due;
} Vertex;

typedef struct {
    const Arena *arena;
    GArray *vertices;
    guint clock;
} Solver;

#define vertex_at(solver, belief) (&g_array_index((solver)->vertices, Vertex, belief))

typedef Goal *(*GoalOf)(Vertex *vertex);

static Goal *settled_of(Vertex *vertex)
{
    return &vertex->standing->settled;
}

static Goal *recovering_of(Vertex *vertex)
{
    return &vertex->standing->recovering;
}

static Goal *within_steps_of(Vertex *vertex)
{
    return &vertex->within_steps;
}

static void version_clear(gpointer version)
{
    dd_unref(((Version *)version)->states);
}

static void standing_free(gpointer data)
{
    Standing *standing = data;
    goal_clear(&standing->settled);
    goal_clear(&standing->recovering);
    g_array_unref(standing->settled_versions);
    g_array_unref(standing->recovering_versions);
    g_free(standing);
}

static void vertex_clear(gpointer data)
{
    Vertex *vertex = data;
    g_array_unref(vertex->predecessors);
    goal_clear(&vertex->within_steps);
    dd_unref(vertex->may_recover);
}

static bool revise(Goal *goal, GArray *versions, guint time, Bdd states)
{
    if (!goal_set(goal, states) && versions->len > 0)
        return false;
    g_array_append_val(versions, ((Version){time, dd_ref(states)}));
    return true;
}

static Standing *standing_new(Bdd settled, Bdd recovering)
{
    Standing *standing = g_new0(Standing, 1);
    standing->settled_versions = g_array_new(FALSE, FALSE, sizeof(Version));
    standing->recovering_versions = g_array_new(FALSE, FALSE, sizeof(Version));
    g_array_set_clear_func(standing->settled_versions, version_clear);
    g_array_set_clear_func(standing->recovering_versions, version_clear);
    revise(&standing->settled, standing->settled_versions, 0, settled);
    revise(&standing->recovering, standing->recovering_versions, 0, recovering);
    return standing;
}

static void explore(Solver *solver, BeliefGraph *monitor, GPtrArray *standings)
{
    for (guint belief = 0; belief < belief_graph_size(monitor); belief++) {
        Bdd covering = belief_covering(monitor, belief);
        Vertex vertex = {.standing = standing_new(covering, solver->arena->combined->states),
                         .proper = proper_moves(monitor, belief),
                         .predecessors = g_array_new(FALSE, FALSE, sizeof(guint))};
        if (covering != BDD_FALSE || solver->arena->rules.restart)
            vertex.violating = violating_moves(monitor, belief);
        g_ptr_array_add(standings, vertex.standing);
        g_array_append_val(solver->vertices, vertex);
    }
    for (guint belief = 0; belief < solver->vertices->len; belief++) {
        const GArray *moves = vertex_at(solver, belief)->proper;
        for (guint i = 0; i < moves->len; i++) {
            guint target = g_array_index(moves, Move, i).target;
            g_array_append_val(vertex_at(solver, target)->predecessors, belief);
        }
    }
}

/* Those of `states` that reach the targets' goals on all the moves. */
static Bdd reaching(Solver *solver, Bdd states, const GArray *moves, bool must_copy, GoalOf goal_of)
{
    Bdd kept = dd_ref(states);
    for (guint i = 0; moves && i < moves->len; i++) {
        const Move *move = &g_array_index(moves, Move, i);
        keep_reaching(&kept, solver->arena->combined, move, must_copy,
                      goal_of(vertex_at(solver, move->target)));
    }
    return kept;
}

static void wake_predecessors(Solver *solver, const Vertex *vertex)
{
    for (guint i = 0; i < vertex->predecessors->len; i++)
        vertex_at(solver, g_array_index(vertex->predecessors, guint, i))->is_due = true;
}

static void start_counting_steps(Solver *solver)
{
    for (guint belief = 0; belief < solver->vertices->len; belief++) {
        Vertex *vertex = vertex_at(solver, belief);
        const GArray *survived = solver->arena->rules.restart ? vertex->violating : NULL;
        goal_set(&vertex->within_steps, settled_of(vertex)->states);
        dd_assign(&vertex->may_recover,
                  reaching(solver, recovering_of(vertex)->states, survived, false, recovering_of));
        vertex->is_due = true;
    }
}

/* Tells whether that reached anything new. */
static bool allow_one_more_step(Solver *solver)
{
    g_autoptr(BddArray) gained = bdd_array_new();
    g_array_set_size(gained, solver->vertices->len);
    for (guint belief = 0; belief < gained->len; belief++) {
        Vertex *vertex = vertex_at(solver, belief);
        if (!vertex->is_due)
            continue;
        g_auto(Bdd) open = dd_and_not(vertex->may_recover, vertex->within_steps.states);
        bdd_at(gained, belief) = reaching(solver, open, vertex->proper, false, within_steps_of);
        vertex->is_due = false;
    }
    bool has_grown = false;
    for (guint belief = 0; belief < gained->len; belief++) {
        Vertex *vertex = vertex_at(solver, belief);
        g_auto(Bdd) grown = dd_or(vertex->within_steps.states, bdd_at(gained, belief));
        if (goal_set(&vertex->within_steps, grown)) {
            wake_predecessors(solver, vertex);
            has_grown = true;
        }
    }
    return has_grown;
}

static bool shrink_recovering(Solver *solver)
{
    start_counting_steps(solver);
    while (allow_one_more_step(solver))
        continue;
    bool has_shrunk = false;
    solver->clock++;
    for (guint belief = 0; belief < solver->vertices->len; belief++) {
        Vertex *vertex = vertex_at(solver, belief);
        has_shrunk |= revise(recovering_of(vertex), vertex->standing->recovering_versions,
                             solver->clock, vertex->within_steps.states);
        vertex->is_due = true;
    }
    return has_shrunk;
}

static void shrink_settled(Solver *solver)
{
    for (bool has_shrunk = true; has_shrunk;) {
        has_shrunk = false;
        for (guint belief = solver->vertices->len; belief-- > 0;) {
            Vertex *vertex = vertex_at(solver, belief);
            if (!vertex->is_due)
                continue;
            vertex->is_due = false;
            g_auto(Bdd) correcting = reaching(solver, settled_of(vertex)->states, vertex->violating,
                                              false, recovering_of);
            g_auto(Bdd) winning = reaching(solver, correcting, vertex->proper, true, settled_of);
            if (revise(settled_of(vertex), vertex->standing->settled_versions, ++solver->clock,
                       winning)) {
                wake_predecessors(solver, vertex);
                has_shrunk = true;
            }
        }
    }
}

static bool steps_suffice(Solver *solver)
{
    for (guint belief = 0; belief < solver->vertices->len; belief++) {
        Vertex *vertex = vertex_at(solver, belief);
        Bdd exposed =
            solver->arena->rules.restart ? vertex->within_steps.states : settled_of(vertex)->states;
        g_auto(Bdd) answered = reaching(solver, exposed, vertex->violating, false, within_steps_of);
        if (answered != exposed)
            return false;
    }
    return true;
}

/* The step of the violation, and then the inner fixpoint's rounds until every one is answered. */
static int longest_recovery(Solver *solver)
{
    int k = 1;
    start_counting_steps(solver);
    while (!steps_suffice(solver) && allow_one_more_step(solver))
        k++;
    return k;
}

Buchi *buchi_solve(const Arena *arena, BeliefGraph *monitor)
{
    Buchi *buchi = g_new(Buchi, 1);
    *buchi = (Buchi){.standings = g_ptr_array_new_with_free_func(standing_free)};
    g_autoptr(GArray) vertices = g_array_new(FALSE, FALSE, sizeof(Vertex));
    g_array_set_clear_func(vertices, vertex_clear);
    Solver solver = {arena, vertices, 0};
    explore(&solver, monitor, buchi->standings);

    const Goal *start = settled_of(vertex_at(&solver, 0));
    while (dd_intersects(start->states, arena->combined->initial)) {
        if (!shrink_recovering(&solver)) {
            buchi->k = longest_recovery(&solver);
            break;
        }
        shrink_settled(&solver);
    }
    return buchi;
}

void buchi_free(Buchi *buchi)
{
    g_ptr_array_unref(buchi->standings);
    g_free(buchi);
}
