/* The design's winning play in the Büchi game, against a shield that ends each recovery as soon
 * as it covers the belief. A losing position's rank is the round in which the solver found it
 * lost. The design never lets it rise, and it falls whenever the shield is settled. */
#include "explain/counterplay.h"

#include "game/predecessors.h"

typedef struct {
    Play *play;
    const Beliefs *beliefs;
    const Automaton *combined;
    Bdd belief; /* both are cubes */
    Bdd state;
} BuchiPlay;

static guint rank_in(const BddArray *rounds, Bdd position)
{
    guint rank = 0;
    while (rank + 1 < rounds->len && dd_intersects(bdd_at(rounds, rank), position))
        rank++;
    return MAX(rank, 1);
}

/* Over the letter and the next belief: those of `steps` that are outside `escapes`. */
static Bdd winning_steps(const BuchiPlay *replay, Bdd steps, Bdd owned_escapes)
{
    g_auto(Bdd) escapes = owned_escapes;
    g_auto(Bdd) from_belief = dd_cofactor(steps, replay->belief);
    g_auto(Bdd) from_state = dd_cofactor(escapes, replay->state);
    return dd_and_not(from_belief, from_state);
}

/* Takes one of `steps` if there is any: at best one that the shield must override. */
static bool take_step(BuchiPlay *replay, Bdd steps, bool is_violation)
{
    if (steps == BDD_FALSE)
        return false;
    Play *play = replay->play;
    const Register *code = replay->beliefs->code;
    g_auto(Bdd) safe = dd_cofactor(replay->combined->allowed, replay->state);
    g_auto(Bdd) overridden = dd_not(safe);
    g_auto(Bdd) letters = dd_exists(code->next_set, steps);
    dd_prefer(&letters, play->alphabet->letter_set, overridden);
    g_auto(Bdd) letter = dd_pick(play->alphabet->letter_set, letters);
    g_auto(Bdd) target = dd_cofactor(steps, letter);
    dd_assign(&replay->belief, register_exchanged(code, target));

    g_auto(Bdd) covering = dd_cofactor(replay->beliefs->covering, replay->belief);
    g_auto(Bdd) settling = letters_into(replay->combined, replay->state, covering);
    play_answer(play, replay->combined, &replay->state, letter, settling,
                is_violation ? describe_violation(play, replay->state, letter) : NULL);
    return true;
}

/* A step after which no answer leads into `recovering`. */
static bool try_unanswerable(BuchiPlay *replay, bool is_violation, Bdd recovering)
{
    const Beliefs *beliefs = replay->beliefs;
    g_auto(Bdd) steps = winning_steps(replay, is_violation ? beliefs->violating : beliefs->proper,
                                      answerable(beliefs, recovering));
    return take_step(replay, steps, is_violation);
}

/* A proper step that leads out of `settled` when it is copied. */
static bool try_copied(BuchiPlay *replay, Bdd settled)
{
    g_auto(Bdd) steps =
        winning_steps(replay, replay->beliefs->proper, entering(replay->beliefs, settled));
    return take_step(replay, steps, false);
}

/* Tells whether the play goes on, rather than repeats. */
static bool play_step(BuchiPlay *replay, const Buchi *buchi)
{
    g_auto(Bdd) position = dd_and(replay->belief, replay->state);
    if (dd_intersects(replay->beliefs->covering, position)) {
        guint rank = rank_in(buchi->settled, position);
        return try_unanswerable(replay, true, bdd_at(buchi->recovering, rank)) ||
               try_copied(replay, bdd_at(buchi->settled, rank - 1));
    }
    if (play_visit(replay->play, position))
        return false;
    guint rank = rank_in(buchi->recovering, position);
    return (replay->beliefs->arena->promise.restart &&
            try_unanswerable(replay, true, bdd_at(buchi->recovering, rank - 1))) ||
           try_unanswerable(replay, false, bdd_at(buchi->recovering, rank));
}

/* Releases the play's position. */
static void tell_defeat(BuchiPlay *replay, GString *text)
{
    Play *play = replay->play;
    g_auto(Bdd) members = dd_cofactor(replay->beliefs->members, replay->belief);
    dd_unref(replay->belief);
    dd_unref(replay->state);
    g_string_append(text, "The design beats every shield, and here is how it beats one. After a "
                          "mistake it may have\nmeant any allowed output. 1->0 is a design's 1 "
                          "that the shield makes 0.\n");
    play_table(play, text);
    g_string_append_c(text, '\n');
    if (dd_sat_count(replay->beliefs->arena->design->state_set, members) > 1)
        g_string_append(text, "By the end the design may mean more than one thing, and it need "
                              "never tell which.\n");
    play_tell_loop(play, text);
}

void tell_lost_buchi_game(Play *play, const Decision *decision, GString *text)
{
    const Beliefs *beliefs = decision->beliefs;
    const Automaton *combined = decision->arena->combined;
    g_auto(Bdd) start = start_position(beliefs);
    BuchiPlay replay = {play, beliefs, combined, dd_exists(combined->state_set, start),
                        dd_ref(combined->initial)};
    while (play_step(&replay, decision->buchi))
        continue;
    tell_defeat(&replay, text);
}

static bool is_new_position(const BuchiPlay *replay)
{
    g_auto(Bdd) position = dd_and(replay->belief, replay->state);
    return !play_visit(replay->play, position);
}

void tell_witness(Play *play, const Witness *witness, GString *text)
{
    const Beliefs *beliefs = witness->beliefs;
    play_add_all(play, witness->excerpt->prefix);
    g_auto(Bdd) codes = dd_and(beliefs->code->now_set, beliefs->code->next_set);
    g_auto(Bdd) violations = dd_exists(codes, witness->fatal);
    dd_assign(&violations, dd_cofactor(violations, witness->excerpt->common));
    BuchiPlay replay = {play, beliefs, witness->arena->combined,
                        .state = play_until(play, witness->arena->design, violations)};
    dd_and_with(&replay.state, witness->excerpt->common);
    g_auto(Bdd) with_belief = dd_cofactor(witness->fatal, replay.state);
    g_auto(Bdd) steps = dd_exists(beliefs->code->now_set, with_belief);
    take_step(&replay, steps, true);
    while (is_new_position(&replay) && try_unanswerable(&replay, false, witness->settling))
        continue;
    tell_defeat(&replay, text);
}
