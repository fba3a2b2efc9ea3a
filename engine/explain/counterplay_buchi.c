/* The design's winning play in the Büchi game, against a shield that ends each recovery as soon
 * as it covers the belief. A losing position's rank is the time at which the solver found it
 * lost. The design never lets it rise, and it falls whenever the shield is settled. */
#include "explain/counterplay.h"

typedef struct {
    Play *play;
    const Decision *decision;
    const Automaton *shield;
    guint belief;
    Bdd state;
} Replay;

static guint rank_in(const GArray *versions, Bdd state)
{
    guint index = 0;
    while (dd_intersects(g_array_index(versions, Version, index).states, state))
        index++;
    return g_array_index(versions, Version, index).time;
}

static Bdd version_at(const GArray *versions, guint time)
{
    guint index = versions->len - 1;
    while (g_array_index(versions, Version, index).time > time)
        index--;
    return g_array_index(versions, Version, index).states;
}

static const Standing *standing_of(const Replay *replay, guint belief)
{
    return replay->decision->buchi->standings->pdata[belief];
}

/* The letters of a move after which the shield is in a position that was lost by that time. */
static Bdd winning_letters(const Replay *replay, const Move *move, bool must_copy, guint time)
{
    const Standing *target = standing_of(replay, move->target);
    const GArray *versions = must_copy ? target->settled_versions : target->recovering_versions;
    g_auto(Goal) goal = {.states = dd_ref(version_at(versions, time))};
    Bdd reaching =
        must_copy ? goal_entering(&goal, replay->shield) : goal_answerable(&goal, replay->shield);
    g_auto(Bdd) answered = dd_cofactor(reaching, replay->state);
    return dd_and_not(move->letters, answered);
}

static void take_step(Replay *replay, guint target, Bdd letters, bool is_mistake)
{
    Play *play = replay->play;
    g_auto(Bdd) safe = dd_cofactor(replay->shield->allowed, replay->state);
    g_auto(Bdd) overridden = dd_not(safe);
    g_auto(Bdd) clearest = dd_ref(letters);
    dd_prefer(&clearest, play->alphabet->letter_set, overridden);
    g_auto(Bdd) letter = dd_pick(play->alphabet->letter_set, clearest);

    g_auto(Bdd) covering =
        steps_into(replay->shield, belief_covering(replay->decision->monitor, target));
    g_auto(Bdd) settling = dd_cofactor(covering, replay->state);
    dd_prefer(&safe, play->alphabet->output_set, settling);
    g_auto(Bdd) answer = nearest_letter(play, safe, letter);
    play_add(play, letter, answer,
             is_mistake ? describe_mistake(play, replay->state, letter)
                        : describe_override(play, replay->state, letter, answer));
    dd_assign(&replay->state, successor(replay->shield, replay->state, answer));
    replay->belief = target;
}

static bool try_moves(Replay *replay, bool of_mistakes, bool must_copy, guint time)
{
    BeliefGraph *monitor = replay->decision->monitor;
    const GArray *moves = of_mistakes ? violating_moves(monitor, replay->belief)
                                      : proper_moves(monitor, replay->belief);
    for (guint i = 0; i < moves->len; i++) {
        const Move *move = &g_array_index(moves, Move, i);
        g_auto(Bdd) letters = winning_letters(replay, move, must_copy, time);
        if (letters != BDD_FALSE) {
            take_step(replay, move->target, letters, of_mistakes);
            return true;
        }
    }
    return false;
}

/* Tells whether the play goes on, rather than repeats. */
static bool play_step(Replay *replay)
{
    BeliefGraph *monitor = replay->decision->monitor;
    const Standing *standing = standing_of(replay, replay->belief);
    if (dd_intersects(belief_covering(monitor, replay->belief), replay->state)) {
        guint rank = rank_in(standing->settled_versions, replay->state);
        return try_moves(replay, true, false, rank - 1) || try_moves(replay, false, true, rank - 1);
    }
    g_auto(Bdd) position = exchanged(replay->shield, replay->state);
    dd_and_with(&position, belief_states(monitor, replay->belief));
    if (play_visit(replay->play, position))
        return false;
    guint rank = rank_in(standing->recovering_versions, replay->state);
    return (replay->decision->arena->rules.restart && try_moves(replay, true, false, rank - 1)) ||
           try_moves(replay, false, false, rank);
}

void tell_lost_buchi_game(Play *play, const Decision *decision, GString *text)
{
    const Automaton *shield = decision->arena->combined;
    Replay replay = {play, decision, shield, 0, dd_ref(shield->initial)};
    while (play_step(&replay))
        continue;
    dd_unref(replay.state);
    g_string_append(text, "The design beats every shield, and here is how it beats one. After a "
                          "mistake it may have\nmeant any allowed output. 1->0 is a design's 1 "
                          "that the shield makes 0.\n");
    play_table(play, text);
    g_string_append_c(text, '\n');
    Bdd belief = belief_states(decision->monitor, replay.belief);
    if (dd_sat_count(decision->arena->design->state_set, belief) > 1)
        g_string_append(text, "By the end the design may mean more than one thing, and it need "
                              "never tell which.\n");
    play_tell_loop(play, text);
}
