/* The plays that need no beliefs. */
#include "explain/counterplay.h"

#include "automaton/region.h"
#include "support/attempt.h"

/* The rounds of νX. holding_for_a_step(X), up to the last that has the start. */
static BddArray *holding_out(const Automaton *automaton)
{
    BddArray *regions = bdd_array_new();
    g_auto(Bdd) region = dd_ref(automaton->states);
    while (dd_intersects(region, automaton->initial)) {
        bdd_array_add(regions, dd_ref(region));
        dd_assign(&region, holding_for_a_step(automaton, automaton->alphabet->input_set, region));
    }
    return regions;
}

void tell_forced_violation(Play *play, GString *text)
{
    const Alphabet *alphabet = play->alphabet;
    g_autoptr(Automaton) all = automaton_of_properties(play->layout, play->properties);
    g_autoptr(BddArray) regions = holding_out(all);
    g_auto(Bdd) state = dd_ref(all->initial);
    for (guint left = regions->len; left-- > 0 && !attempt_is_spent();) {
        g_auto(Bdd) escapes = letters_into(all, state, bdd_at(regions, left));
        g_auto(Bdd) harmless = dd_exists(alphabet->output_set, escapes);
        g_auto(Bdd) letters =
            left > 0 ? letters_into(all, state, bdd_at(regions, left - 1)) : BDD_TRUE;
        dd_and_not_with(&letters, harmless);
        g_auto(Bdd) letter = dd_pick(alphabet->letter_set, letters);
        g_autofree char *fault = left == 0 ? describe_fault(play, state, letter) : NULL;
        play_add(play, letter, letter,
                 fault ? g_strdup_printf("no output is allowed; this one %s", fault) : NULL);
        dd_assign(&state, successor(all, state, letter));
    }
    g_string_append(text, "These inputs force a violation. The outputs hold out as long as any "
                          "can.\n");
    play_table(play, text);
}

void tell_trap_without_violation(Play *play, const Arena *arena, GString *text)
{
    g_auto(Bdd) traps = dd_and(arena->combined->states, arena->design->allowed);
    dd_and_not_with(&traps, arena->combined->allowed);
    g_auto(Bdd) state = play_until(play, arena->combined, traps);
    g_auto(Bdd) letters = dd_cofactor(traps, state);
    g_auto(Bdd) letter = dd_pick(play->alphabet->letter_set, letters);
    g_autofree char *fault = describe_fault(play, state, letter);
    play_add(play, letter, letter, g_strdup_printf("no mistake, yet it %s", fault));
    g_string_append(text, "The design can stay within the critical properties and within the "
                          "valid ones, and still\nmake it impossible to keep both. The shield may "
                          "not step in, since there is no mistake.\n");
    play_table(play, text);
}

/* The design's and the shield's state, both over `now`. */
typedef struct {
    Bdd design;
    Bdd shield;
} StatePair;

static void pair_clear(StatePair *pair)
{
    dd_unref(pair->design);
    dd_unref(pair->shield);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(StatePair, pair_clear)

/* The design's states that are paired with this one of the shield. */
static Bdd partners(const Arena *arena, Bdd pairs, Bdd shield_state)
{
    g_auto(Bdd) as_other = exchanged(arena->combined, shield_state);
    return dd_cofactor(pairs, as_other);
}

static char *describe_meaning(const Play *play, Bdd letter, Bdd meant)
{
    g_autofree char *changes = describe_changes(play, letter, meant);
    return g_strdup_printf("that it meant %s instead", changes);
}

/* Chooses what the design meant by `letter`, so that the shield cannot recover. */
static char *choose_meaning(const Play *play, const Arena *arena, const FirstViolation *game,
                            Bdd state, Bdd letter, StatePair *after)
{
    const Specification *specification = arena->specification;
    g_auto(Bdd) valid_state = successor(specification->valid, state, letter);
    g_auto(Bdd) reachable = partners(arena, game->recoverable, after->shield);
    g_auto(Bdd) with_valid = dd_cofactor(reachable, valid_state);
    g_auto(Bdd) fatal = dd_and_not(specification->critical->states, with_valid);
    g_auto(Bdd) options = letters_into(specification->critical, state, fatal);
    g_auto(Bdd) meant = nearest_letter(play, options, letter);
    after->design = meant == BDD_FALSE ? dd_pick(specification->critical->state_set, fatal)
                                       : successor(specification->critical, state, meant);
    dd_and_with(&after->design, valid_state);
    if (meant == BDD_FALSE)
        return g_strdup("that it resumed from another state");
    return describe_meaning(play, letter, meant);
}

/* A correct letter after which the shield still cannot recover. The clearest is one that the
 * shield must override, and that leaves the design where it is. */
static Bdd stalling_letter(const Arena *arena, Bdd escapes, const StatePair *pair)
{
    Bdd letter_set = arena->alphabet->letter_set;
    g_auto(Bdd) from_here = partners(arena, escapes, pair->shield);
    g_auto(Bdd) after_design = after_step(arena->design, from_here);
    g_auto(Bdd) steps = dd_and_not(arena->design->allowed, after_design);
    g_auto(Bdd) letters = dd_cofactor(steps, pair->design);
    g_auto(Bdd) passed = dd_cofactor(arena->combined->allowed, pair->shield);
    g_auto(Bdd) overridden = dd_not(passed);
    g_auto(Bdd) staying = letters_into(arena->design, pair->design, pair->design);
    dd_prefer(&letters, letter_set, overridden);
    dd_prefer(&letters, letter_set, staying);
    return dd_pick(letter_set, letters);
}

static void stall_for_ever(Play *play, const Arena *arena, const FirstViolation *game,
                           StatePair *pair)
{
    g_auto(Bdd) escapes = shield_can_reach(arena, game->recoverable);
    for (;;) {
        g_auto(Bdd) position = exchanged(arena->combined, pair->shield);
        dd_and_with(&position, pair->design);
        if (play_visit(play, position))
            return;
        g_auto(Bdd) letter = stalling_letter(arena, escapes, pair);
        play_answer(play, arena->combined, &pair->shield, letter, BDD_TRUE, NULL);
        dd_assign(&pair->design, successor(arena->design, pair->design, letter));
    }
}

static void tell_wrong_guess(const Play *play, guint violation_step, const char *meaning,
                             GString *text)
{
    g_string_append(text, "One mistake is enough. The shield must guess what the design meant, "
                          "and any guess can be\nwrong for ever. 1->0 is a design's 1 that the "
                          "shield makes 0.\n");
    play_table(play, text);
    g_string_append_printf(text, "\nAfter step %u the design makes no mistake, given %s.\n",
                           violation_step, meaning);
}

void tell_fatal_violation(Play *play, const Arena *arena, const FirstViolation *game, GString *text)
{
    g_auto(Bdd) state = play_until(play, arena->combined, game->fatal);
    g_auto(Bdd) violations = dd_cofactor(game->fatal, state);
    g_auto(Bdd) letter = dd_pick(play->alphabet->letter_set, violations);
    guint violation_step = play->steps->len;
    g_auto(StatePair) pair = {.shield = dd_ref(state)};
    play_answer(play, arena->combined, &pair.shield, letter, BDD_TRUE,
                describe_violation(play, state, letter));
    g_autofree char *meaning = choose_meaning(play, arena, game, state, letter, &pair);
    stall_for_ever(play, arena, game, &pair);

    tell_wrong_guess(play, violation_step, meaning, text);
    play_tell_loop(play, text);
}

/* The design's letters from `state` that win a race against the shield's state; perhaps none. */
static Bdd meanings_that_win(const Freedom *freedom, Race race, Bdd state, Bdd shield)
{
    g_auto(Bdd) escaping = dd_cofactor(race.escaping, shield);
    g_auto(Bdd) winning = dd_and_not(race.freeing, escaping);
    g_auto(Bdd) fatal = dd_exists(freedom->whole->alphabet->input_set, winning);
    return letters_into(freedom->whole, state, fatal);
}

/* Plays the race with that index until the design is free. */
static void run_race(Play *play, const Freedom *freedom, guint index, StatePair *pair)
{
    const Automaton *whole = freedom->whole;
    g_auto(Bdd) escaping = dd_cofactor(race_at(freedom, index).escaping, pair->shield);
    g_auto(Bdd) inputs = dd_not(escaping);
    for (bool is_free = false; !is_free && !attempt_is_spent();) {
        Race race = race_at(freedom, index);
        g_auto(Bdd) letters = letters_into(whole, pair->design, race.freed);
        dd_and_with(&letters, inputs);
        g_auto(Bdd) letter = dd_pick(play->alphabet->letter_set, letters);
        dd_assign(&pair->design, successor(whole, pair->design, letter));
        is_free = dd_leq(pair->design, race_at(freedom, 0).freed);
        play_answer(play, whole, &pair->shield, letter, BDD_TRUE,
                    is_free ? g_strdup("releases the design, but not the shield") : NULL);
        dd_assign(&inputs, dd_ref(race.held));
        index = race.steps > 1 ? index - 1 : 0;
    }
}

void tell_release(Play *play, const Release *release, GString *text)
{
    const Freedom *freedom = release->freedom;
    const Automaton *whole = freedom->whole;
    play_add_all(play, release->prefix);
    g_auto(Bdd) allowed = dd_cofactor(whole->allowed, release->state);
    g_auto(Bdd) violations = dd_and_not(release->inputs, allowed);
    g_auto(Bdd) letter = dd_pick(play->alphabet->letter_set, violations);
    g_auto(StatePair) pair = {.shield = dd_ref(release->state)};
    play_answer(play, whole, &pair.shield, letter, BDD_TRUE,
                describe_violation(play, release->state, letter));
    for (guint i = 0; i < freedom->races->len; i++) {
        g_auto(Bdd) meanings =
            meanings_that_win(freedom, race_at(freedom, i), release->state, pair.shield);
        g_auto(Bdd) meant = nearest_letter(play, meanings, letter);
        if (meant == BDD_FALSE)
            continue;
        pair.design = successor(whole, release->state, meant);
        run_race(play, freedom, i, &pair);
        g_autofree char *meaning = describe_meaning(play, letter, meant);
        tell_wrong_guess(play, release->prefix->len, meaning, text);
        g_string_append(text, "In that run nothing is owed after the last step, as after a broken "
                              "assumption, so the design\nmay do anything. After the shield's "
                              "outputs the rules still hold, and it must go on correcting.\n");
        return;
    }
    g_assert(attempt_is_spent());
}
