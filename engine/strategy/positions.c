#include "strategy/positions.h"

#include "automaton/inclusion.h"

typedef struct {
    const Game *game;
    const Automaton *shield;
    Habit habit;
    Substitution *shield_step; /* for `other`: the next state on the shield's outputs */
    Substitution *swap_outputs;
    Bdd safe; /* these two are over state, input and the shield's outputs */
    Bdd honest;
    BddArray *winning; /* by node, over `other` */
    BddArray *in_step; /* likewise: from where every recovery can end in a state of the belief */
    BddArray *members; /* likewise: the states of its belief */
} Walk;

static BddArray *one_for_each_node(const Game *game)
{
    return g_array_set_size(bdd_array_new(), game->nodes->len);
}

static void move_to_other(const Automaton *shield, BddArray *regions)
{
    for (guint i = 0; i < regions->len; i++) {
        g_auto(Bdd) codes = dd_restrict(bdd_at(regions, i), shield->states);
        dd_assign(&bdd_at(regions, i), exchanged(shield, codes));
    }
}

static void add_goals(Walk *walk)
{
    const Automaton *shield = walk->shield;
    for (guint number = 0; number < walk->game->nodes->len; number++) {
        const Node *node = walk->game->nodes->pdata[number];
        g_auto(Bdd) belief =
            dd_and(belief_states(walk->game->monitor, node->belief), shield->states);
        Bdd members = with_equivalents(shield, belief);
        bdd_array_add(walk->members, members);
        bdd_array_add(walk->winning, dd_ref(node->winning.states));
        bdd_array_add(walk->in_step,
                      dd_and(node->winning.states, node->recovery > 1 ? BDD_TRUE : members));
    }
    game_confine(walk->game, walk->in_step);
    move_to_other(shield, walk->winning);
    move_to_other(shield, walk->in_step);
    move_to_other(shield, walk->members);
}

static Walk walk_start(const Game *game, Habit habit)
{
    const Automaton *shield = game->arena->combined;
    const Alphabet *alphabet = shield->alphabet;
    g_auto(Bdd) excused = dd_compose(alphabet->to_shield, shield->excused);
    Walk walk = {.game = game,
                 .shield = shield,
                 .habit = habit,
                 .shield_step = substitution_new(),
                 .swap_outputs = substitution_new(),
                 .safe = dd_compose(alphabet->to_shield, shield->allowed),
                 .honest = dd_not(excused),
                 .winning = bdd_array_new(),
                 .in_step = bdd_array_new(),
                 .members = bdd_array_new()};
    add_shield_step(walk.shield_step, game->arena);
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        const Signal *output = &g_array_index(alphabet->outputs, Signal, i);
        substitution_add(walk.swap_outputs, output->design, dd_literal(output->shield, true));
        substitution_add(walk.swap_outputs, output->shield, dd_literal(output->design, true));
    }
    add_goals(&walk);
    return walk;
}

static void walk_clear(Walk *walk)
{
    substitution_free(walk->shield_step);
    substitution_free(walk->swap_outputs);
    dd_unref(walk->safe);
    dd_unref(walk->honest);
    g_array_unref(walk->winning);
    g_array_unref(walk->in_step);
    g_array_unref(walk->members);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Walk, walk_clear)

/* Where the shield may deviate: its outputs, if safe, that enter the goal of the next node. */
static Bdd outputs_entering(const Walk *walk, const Node *node, const BddArray *goals)
{
    g_auto(Bdd) wanted = BDD_FALSE;
    for (guint i = 0; i < node->outgoing->len; i++) {
        const Arc *arc = &g_array_index(node->outgoing, Arc, i);
        if (!arc->must_copy)
            dd_assign(&wanted, dd_ite(arc->move->letters, bdd_at(goals, arc->target), wanted));
    }
    return dd_compose(walk->shield_step, wanted);
}

static Bdd corrections_from(const Walk *walk, const Node *node, Bdd states)
{
    const Alphabet *alphabet = walk->shield->alphabet;
    g_auto(Bdd) winning = outputs_entering(walk, node, walk->winning);
    g_auto(Bdd) in_step = outputs_entering(walk, node, walk->in_step);
    g_auto(Bdd) following = outputs_entering(walk, node, walk->members);
    Bdd corrections = dd_and(states, walk->safe);
    dd_and_with(&corrections, winning);
    if (walk->habit == HABIT_PASSING)
        dd_prefer(&corrections, alphabet->shield_set, alphabet->copying);
    dd_prefer(&corrections, alphabet->shield_set, in_step);
    dd_prefer(&corrections, alphabet->shield_set, following);
    dd_prefer(&corrections, alphabet->shield_set, walk->honest);
    return corrections;
}

static Bdd copied_steps(const Node *node, Bdd states)
{
    g_auto(Bdd) letters = BDD_FALSE;
    for (guint i = 0; i < node->outgoing->len; i++) {
        const Arc *arc = &g_array_index(node->outgoing, Arc, i);
        if (arc->must_copy)
            dd_or_with(&letters, arc->move->letters);
    }
    return dd_and(states, letters);
}

/* Over the design's letter and the shield's next state. */
static Bdd arrivals(const Walk *walk, Bdd copied, Bdd corrections)
{
    g_auto(Bdd) own_steps = dd_compose(walk->swap_outputs, corrections);
    g_auto(Bdd) by_both_letters = successors_by_letter(walk->shield, own_steps);
    g_auto(Bdd) by_design = dd_exists(walk->shield->alphabet->output_set, by_both_letters);
    g_auto(Bdd) corrected = dd_compose(walk->swap_outputs, by_design);
    g_auto(Bdd) passed = successors_by_letter(walk->shield, copied);
    return dd_or(corrected, passed);
}

/* Answers from some new states of a node, and queues the nodes that gain states by that. */
static void visit(Positions *positions, const Walk *walk, guint number, BddArray *fresh,
                  GQueue *queue)
{
    const Node *node = walk->game->nodes->pdata[number];
    const Alphabet *alphabet = walk->shield->alphabet;
    g_auto(Bdd) states = dd_steal(&bdd_at(fresh, number));
    g_auto(Bdd) copied = copied_steps(node, states);
    g_auto(Bdd) corrections = corrections_from(walk, node, states);
    g_auto(Bdd) answers = dd_ite(copied, alphabet->copying, corrections);
    dd_or_with(&bdd_at(positions->answers, number), answers);

    g_auto(Bdd) arriving = arrivals(walk, copied, corrections);
    for (guint i = 0; i < node->outgoing->len; i++) {
        const Arc *arc = &g_array_index(node->outgoing, Arc, i);
        g_auto(Bdd) found = dd_and_exists(alphabet->letter_set, arc->move->letters, arriving);
        if (dd_leq(found, bdd_at(positions->reached, arc->target)))
            continue;
        g_auto(Bdd) gained = with_equivalents(walk->shield, found);
        dd_and_not_with(&gained, bdd_at(positions->reached, arc->target));
        if (bdd_at(fresh, arc->target) == BDD_FALSE)
            g_queue_push_tail(queue, GUINT_TO_POINTER(arc->target));
        dd_or_with(&bdd_at(fresh, arc->target), gained);
        dd_or_with(&bdd_at(positions->reached, arc->target), gained);
    }
}

Positions *positions_reached(const Game *game, Habit habit)
{
    Positions *positions = g_new(Positions, 1);
    *positions = (Positions){game, one_for_each_node(game), one_for_each_node(game)};
    g_auto(Walk) walk = walk_start(game, habit);
    g_autoptr(BddArray) fresh = one_for_each_node(game);
    bdd_at(fresh, 0) = with_equivalents(walk.shield, walk.shield->initial);
    bdd_at(positions->reached, 0) = dd_ref(bdd_at(fresh, 0));
    GQueue queue = G_QUEUE_INIT;
    g_queue_push_tail(&queue, GUINT_TO_POINTER(0));
    while (!g_queue_is_empty(&queue))
        visit(positions, &walk, GPOINTER_TO_UINT(g_queue_pop_head(&queue)), fresh, &queue);
    return positions;
}

void positions_free(Positions *positions)
{
    g_array_unref(positions->reached);
    g_array_unref(positions->answers);
    g_free(positions);
}
