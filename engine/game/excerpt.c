#include "game/excerpt.h"

#include "automaton/inclusion.h"
#include "automaton/region.h"
#include "game/walk.h"
#include "support/attempt.h"

enum {
    FIRST_STATES = 8,
    EXCERPTS_PER_SIZE = 4, /* after these, the states and the prefix double */
    MOST_DOUBLINGS = 4,
    DRAWS_PER_STEP = 6, /* the design's letters that are tried for each state and input */
};

/* The inputs of a random run, which keep the assumptions at least there. */
static BddArray *draw_inputs(Walk *walk, Bdd start, guint count)
{
    g_auto(Bdd) state = dd_ref(start);
    BddArray *inputs = wander(walk, &state, count);
    for (guint i = 0; i < inputs->len; i++)
        dd_assign(&bdd_at(inputs, i),
                  dd_exists(walk->whole->alphabet->output_set, bdd_at(inputs, i)));
    return inputs;
}

/* The same automaton from another start, and on some inputs alone. */
static Automaton *on_inputs(const Automaton *automaton, Bdd start, Bdd inputs)
{
    g_autoptr(BddArray) next = bdd_array_new();
    for (guint i = 0; i < automaton->next->len; i++)
        bdd_array_add(next, dd_restrict(bdd_at(automaton->next, i), inputs));
    g_auto(Bdd) allowed = dd_and(automaton->allowed, inputs);
    Automaton parts = *automaton;
    parts.next = next;
    parts.initial = start;
    parts.allowed = allowed;
    return automaton_new(&parts);
}

/* Up to `most` states that the start leads to, the nearest first. */
static Bdd draw_states(Walk *walk, const Automaton *shield, const BddArray *inputs, guint most)
{
    g_autoptr(BddArray) queue = bdd_array_new();
    bdd_array_add(queue, dd_ref(shield->initial));
    Bdd states = dd_ref(shield->initial);
    for (guint i = 0; i < queue->len && queue->len < most; i++) {
        g_auto(Bdd) possible = letters_in(walk, shield, bdd_at(queue, i));
        for (guint draw = 0; draw < DRAWS_PER_STEP * inputs->len && queue->len < most; draw++) {
            g_auto(Bdd) letters = dd_and(possible, bdd_at(inputs, draw % inputs->len));
            g_auto(Bdd) letter = draw_letter(walk, letters);
            if (letter == BDD_FALSE)
                continue;
            dd_and_not_with(&possible, letter);
            g_auto(Bdd) state = successor(shield, bdd_at(queue, i), letter);
            if (dd_leq(state, states))
                continue;
            dd_or_with(&states, state);
            bdd_array_add(queue, dd_steal(&state));
        }
    }
    return states;
}

/* The values of the bits on which all of the states agree, as a cube. */
static Bdd common_values(const Automaton *automaton, Bdd states)
{
    g_autoptr(BddArray) literals = bdd_array_new();
    for (guint i = 0; i < 2 * automaton->bits->len; i++) {
        Bdd literal = dd_literal(state_bit(automaton, i / 2).now, i % 2 == 1);
        if (dd_leq(states, literal))
            bdd_array_add(literals, literal);
    }
    return dd_fold(dd_and, literals, BDD_TRUE);
}

/* It has only the bits that tell its states apart, so its beliefs cost the same at any width.
 * Comparing its states would cost more than it saves in beliefs. */
static Automaton *design_within(const Automaton *shield, Bdd states, Bdd common)
{
    g_autoptr(Substitution) step = substitution_new();
    g_autoptr(GArray) bits = g_array_new(FALSE, FALSE, sizeof(StateBit));
    g_autoptr(BddArray) next = bdd_array_new();
    g_auto(Bdd) own_states = dd_cofactor(states, common);
    for (guint i = 0; i < shield->bits->len; i++) {
        StateBit bit = state_bit(shield, i);
        g_auto(Bdd) partial = dd_cofactor(bdd_at(shield->next, i), common);
        g_auto(Bdd) function = dd_restrict(partial, own_states);
        substitution_add(step, bit.now, function);
        if (dd_reads(common, bit.now))
            continue;
        g_array_append_val(bits, bit);
        bdd_array_add(next, dd_steal(&function));
    }
    g_auto(Bdd) initial = dd_cofactor(shield->initial, common);
    g_auto(Bdd) staying = dd_compose(step, states);
    g_auto(Bdd) allowed = dd_cofactor(shield->allowed, common);
    dd_and_with(&allowed, own_states);
    dd_and_with(&allowed, staying);
    Automaton *design = automaton_new(&(Automaton){.alphabet = shield->alphabet,
                                                   .bits = bits,
                                                   .next = next,
                                                   .initial = initial,
                                                   .states = own_states,
                                                   .allowed = allowed});
    declare_incomparable(design);
    return design;
}

/* Fewer states make the game cheaper, but a counter may take too long to run through. */
static Automaton *reachable_if_cheap(Automaton *automaton)
{
    Automaton *reachable =
        attempt(attempt_work_left() / 8, automaton_unref, reachable_part(automaton));
    return reachable ? reachable : automaton_ref(automaton);
}

Excerpt *excerpt_new(const Automaton *whole, Bdd avoided, guint number)
{
    g_auto(Walk) walk = walk_begin(whole, avoided, number);
    if (number % 2 == 1)
        freeze_wide_buses(&walk);
    guint scale = 1U << MIN(number / EXCERPTS_PER_SIZE, MOST_DOUBLINGS);
    g_auto(Bdd) start = dd_ref(whole->initial);
    Excerpt *excerpt = g_new(Excerpt, 1);
    excerpt->prefix = wander(&walk, &start, number % 2 * (number % EXCERPTS_PER_SIZE) * scale);
    g_autoptr(BddArray) inputs = draw_inputs(&walk, start, 1 + number % 3);
    g_auto(Bdd) any_input = dd_fold(dd_or, inputs, BDD_FALSE);

    g_autoptr(GArray) none = bdd_array_new();
    g_autoptr(Automaton) shield = on_inputs(whole, start, any_input);
    g_auto(Bdd) states = draw_states(&walk, shield, inputs, FIRST_STATES * scale);
    excerpt->common = common_values(shield, states);
    excerpt->specification = g_new(Specification, 1);
    *excerpt->specification = (Specification){
        .alphabet = whole->alphabet,
        .critical = design_within(shield, states, excerpt->common),
        .valid = automaton_new(&(Automaton){whole->alphabet, .bits = none, .next = none,
                                            .initial = BDD_TRUE, .states = BDD_TRUE,
                                            .allowed = any_input}),
        .combined = reachable_if_cheap(shield),
    };
    return excerpt;
}

void excerpt_free(Excerpt *excerpt)
{
    g_array_unref(excerpt->prefix);
    dd_unref(excerpt->common);
    specification_free(excerpt->specification);
    g_free(excerpt);
}
