#include "game/game.h"

typedef struct {
    Game *game;
    GHashTable *node_at; /* by belief and recovery: the node's number plus one */
    GQueue shrunk;       /* nodes whose predecessors have not heard of it */
} Solver;

static void node_free(gpointer data)
{
    Node *node = data;
    goal_clear(&node->winning);
    g_array_unref(node->outgoing);
    g_array_unref(node->incoming);
    g_free(node);
}

static guint node_for(Solver *solver, guint belief, int recovery)
{
    Game *game = solver->game;
    guint64 key = (guint64)belief * (guint)game->k + (guint)(recovery - 1);
    guint known = GPOINTER_TO_UINT(g_hash_table_lookup(solver->node_at, &key));
    if (known)
        return known - 1;
    Node *node = g_new(Node, 1);
    *node = (Node){.belief = belief,
                   .recovery = recovery,
                   .outgoing = g_array_new(FALSE, FALSE, sizeof(Arc)),
                   .incoming = g_array_new(FALSE, FALSE, sizeof(Arc))};
    goal_set(&node->winning,
             recovery > 1 ? game->arena->combined->states : belief_covering(game->monitor, belief));
    g_ptr_array_add(game->nodes, node);
    g_hash_table_insert(solver->node_at, g_memdup2(&key, sizeof key),
                        GUINT_TO_POINTER(game->nodes->len));
    return game->nodes->len - 1;
}

static void enforce(Solver *solver, const Arc *arc)
{
    Game *game = solver->game;
    Node *source = game->nodes->pdata[arc->source];
    Node *target = game->nodes->pdata[arc->target];
    /* A state that covers a belief covers its successor after copying. */
    if (arc->must_copy && target->winning.states == belief_covering(game->monitor, target->belief))
        return;
    g_auto(Bdd) winning = dd_ref(source->winning.states);
    keep_reaching(&winning, game->arena->combined, arc->move, arc->must_copy, &target->winning);
    if (goal_set(&source->winning, winning) && !source->is_queued) {
        source->is_queued = true;
        g_queue_push_tail(&solver->shrunk, source);
    }
}

static void add_arcs(Solver *solver, guint source, const GArray *moves, int recovery_after)
{
    GPtrArray *nodes = solver->game->nodes;
    Node *node = nodes->pdata[source];
    for (guint i = 0; i < moves->len && node->winning.states != BDD_FALSE; i++) {
        const Move *move = &g_array_index(moves, Move, i);
        Arc arc = {move, recovery_after == 0, source,
                   node_for(solver, move->target, MAX(recovery_after, 1))};
        g_array_append_val(node->outgoing, arc);
        g_array_append_val(((Node *)nodes->pdata[arc.target])->incoming, arc);
        enforce(solver, &arc);
    }
}

bool can_fail_safe(const Game *game, const Node *node)
{
    return node->recovery > 1 && !game->arena->rules.restart;
}

static void expand(Solver *solver, guint number)
{
    Game *game = solver->game;
    const Node *node = game->nodes->pdata[number];
    if (node->winning.states != BDD_FALSE && !can_fail_safe(game, node))
        add_arcs(solver, number, violating_moves(game->monitor, node->belief), game->k);
    if (node->winning.states != BDD_FALSE)
        add_arcs(solver, number, proper_moves(game->monitor, node->belief), node->recovery - 1);
}

static bool start_wins(const Game *game)
{
    const Node *start = game->nodes->pdata[0];
    return dd_intersects(start->winning.states, game->arena->combined->initial);
}

static void propagate(Solver *solver)
{
    while (!g_queue_is_empty(&solver->shrunk) && start_wins(solver->game)) {
        Node *node = g_queue_pop_head(&solver->shrunk);
        node->is_queued = false;
        for (guint i = 0; i < node->incoming->len; i++)
            enforce(solver, &g_array_index(node->incoming, Arc, i));
    }
}

Game *game_solve(const Arena *arena, BeliefGraph *monitor, int k)
{
    g_autoptr(Game) game = g_new(Game, 1);
    *game = (Game){arena, monitor, k, g_ptr_array_new_with_free_func(node_free)};
    g_autoptr(GHashTable) node_at =
        g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    Solver solver = {game, node_at, G_QUEUE_INIT};
    node_for(&solver, 0, 1);

    /* Propagating whenever the explored part has doubled finds a loss early, at little cost. */
    for (guint expanded = 0; expanded < game->nodes->len && start_wins(game);) {
        for (guint end = 2 * expanded + 1; expanded < MIN(end, game->nodes->len); expanded++)
            expand(&solver, expanded);
        propagate(&solver);
    }
    g_queue_clear(&solver.shrunk);
    return start_wins(game) ? g_steal_pointer(&game) : NULL;
}

void game_confine(const Game *game, BddArray *regions)
{
    g_autofree Goal *goals = g_new0(Goal, regions->len);
    g_autofree bool *is_queued = g_new(bool, regions->len);
    GQueue shrunk = G_QUEUE_INIT;
    for (guint number = 0; number < regions->len; number++) {
        is_queued[number] = true;
        g_queue_push_head(&shrunk, GUINT_TO_POINTER(number));
    }
    while (!g_queue_is_empty(&shrunk)) {
        guint number = GPOINTER_TO_UINT(g_queue_pop_head(&shrunk));
        const Node *node = game->nodes->pdata[number];
        is_queued[number] = false;
        goal_set(&goals[number], bdd_at(regions, number));
        for (guint i = 0; goals[number].states != node->winning.states && i < node->incoming->len;
             i++) {
            const Arc *arc = &g_array_index(node->incoming, Arc, i);
            g_auto(Bdd) before = dd_ref(bdd_at(regions, arc->source));
            keep_reaching(&bdd_at(regions, arc->source), game->arena->combined, arc->move,
                          arc->must_copy, &goals[number]);
            if (bdd_at(regions, arc->source) != before && !is_queued[arc->source]) {
                is_queued[arc->source] = true;
                g_queue_push_tail(&shrunk, GUINT_TO_POINTER(arc->source));
            }
        }
        goal_clear(&goals[number]);
    }
}

void game_free(Game *game)
{
    g_ptr_array_unref(game->nodes);
    g_free(game);
}
