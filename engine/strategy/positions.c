#include "strategy/positions.h"

#include "automaton/inclusion.h"

static Bdd entry_steps(Positions *positions, guint target)
{
    Bdd *steps = &bdd_at(positions->entries, target);
    if (*steps != BDD_FALSE)
        return *steps;
    const Game *game = positions->game;
    const Automaton *shield = game->arena->shield;
    Node *node = game->nodes->pdata[target];
    *steps = both(shield->allowed, goal_entering(&node->winning, shield));

    g_auto(Bdd) members = both(belief_states(game->monitor, node->belief), shield->states);
    g_auto(Goal) following = {.states = with_equivalents(shield, members)};
    g_auto(Bdd) honest = negation(shield->excused);
    prefer(steps, shield->alphabet->output_set, goal_entering(&following, shield));
    prefer(steps, shield->alphabet->output_set, honest);
    return *steps;
}

/* Splits the design's steps on an arc from `states` into those that are copied and the rest. */
static void split_steps(Positions *positions, const Arc *arc, Bdd states, Bdd *copied, Bdd *rest)
{
    const Automaton *shield = positions->game->arena->shield;
    Node *target = positions->game->nodes->pdata[arc->target];
    g_auto(Bdd) steps = both(states, arc->move->letters);
    if (arc->must_copy) {
        *copied = take(&steps);
    } else if (positions->habit == HABIT_PASSING) {
        *copied = both(steps, shield->allowed);
        narrow(copied, goal_entering(&target->winning, shield));
    }
    *rest = without(steps, *copied);
}

void arc_answers(Positions *positions, const Arc *arc, Bdd *copied, Bdd *corrected)
{
    const Alphabet *alphabet = positions->game->arena->alphabet;
    Bdd states = bdd_at(positions->reached, arc->source);
    split_steps(positions, arc, states, copied, corrected);
    if (*corrected == BDD_FALSE)
        return;
    g_auto(Bdd) entries = both(states, entry_steps(positions, arc->target));
    g_auto(Bdd) outputs = substitute(alphabet->to_shield, entries);
    narrow(corrected, outputs);
}

/* The shield's own steps along an arc from `states`. */
static Bdd steps_taken(Positions *positions, const Arc *arc, Bdd states)
{
    g_auto(Bdd) copied = BDD_FALSE;
    g_auto(Bdd) rest = BDD_FALSE;
    split_steps(positions, arc, states, &copied, &rest);
    if (rest == BDD_FALSE)
        return take(&copied);
    g_auto(Bdd) corrected = exists(positions->game->arena->alphabet->output_set, rest);
    narrow(&corrected, entry_steps(positions, arc->target));
    return either(copied, corrected);
}

static BddArray *one_for_each_node(const Game *game)
{
    return g_array_set_size(bdd_array_new(), game->nodes->len);
}

Positions *positions_reached(const Game *game, Habit habit)
{
    const Automaton *shield = game->arena->shield;
    Positions *positions = g_new(Positions, 1);
    *positions = (Positions){game, habit, one_for_each_node(game), one_for_each_node(game)};

    g_autoptr(BddArray) arriving = one_for_each_node(game); /* steps; a node with some is queued */
    GQueue queue = G_QUEUE_INIT;
    g_auto(Bdd) found = keep(shield->initial);
    for (guint number = 0;;) {
        const Node *node = game->nodes->pdata[number];
        g_auto(Bdd) fresh = with_equivalents(shield, found);
        subtract(&fresh, bdd_at(positions->reached, number));
        widen(&bdd_at(positions->reached, number), fresh);
        for (guint i = 0; fresh != BDD_FALSE && i < node->outgoing->len; i++) {
            const Arc *arc = &g_array_index(node->outgoing, Arc, i);
            if (bdd_at(arriving, arc->target) == BDD_FALSE)
                g_queue_push_tail(&queue, GUINT_TO_POINTER(arc->target));
            g_auto(Bdd) steps = steps_taken(positions, arc, fresh);
            widen(&bdd_at(arriving, arc->target), steps);
        }
        if (g_queue_is_empty(&queue))
            return positions;
        number = GPOINTER_TO_UINT(g_queue_pop_head(&queue));
        g_auto(Bdd) steps = take(&bdd_at(arriving, number));
        assign(&found, successors(shield, steps));
    }
}

void positions_free(Positions *positions)
{
    g_array_unref(positions->reached);
    g_array_unref(positions->entries);
    g_free(positions);
}
