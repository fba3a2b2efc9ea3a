#include "strategy/watcher.h"

#include "aig/copy.h"
#include "automaton/inclusion.h"
#include "strategy/corrections.h"
#include "strategy/gates.h"

enum {
    COPIES = 2
};

/* `pairs` of the state after the design's outputs, and that after the shield's. */
static Bdd of_successors(const Arena *arena, Bdd pairs)
{
    const Automaton *combined = arena->combined;
    g_autoptr(Substitution) step = substitution_new();
    for (guint i = 0; i < combined->bits->len; i++)
        substitution_add(step, state_bit(combined, i).now, bdd_at(combined->next, i));
    add_shield_step(step, arena);
    return dd_compose(step, pairs);
}

/* For each copy, the outputs that it takes a violation to have meant, over a state, the inputs and
 * the shield's outputs. Each safe output leads to a state that one of theirs includes. NULL if two
 * are not enough. */
static BddArray *meanings(const Arena *arena, Bdd violable, Bdd is_below)
{
    const Alphabet *alphabet = arena->alphabet;
    g_auto(Bdd) meant = dd_and(arena->combined->allowed, violable);
    g_auto(Bdd) safe = dd_compose(alphabet->to_shield, meant);
    g_auto(Bdd) is_above = exchanged(arena->combined, is_below);
    g_auto(Bdd) outdoing = of_successors(arena, is_above);
    g_auto(Bdd) outdone = dd_and_exists(alphabet->output_set, meant, outdoing);
    g_auto(Bdd) greatest = dd_and_not(safe, outdone);
    g_autoptr(BddArray) chosen = bdd_array_new();
    bdd_array_add(chosen, lowest_moves(alphabet, greatest));

    g_auto(Bdd) included = of_successors(arena, inclusion(arena->combined));
    g_auto(Bdd) served = dd_and_exists(alphabet->shield_set, bdd_at(chosen, 0), included);
    dd_and_not_with(&meant, served);
    g_auto(Bdd) serving = dd_forall_implies(alphabet->output_set, meant, included);
    dd_and_with(&serving, safe);
    g_auto(Bdd) answered = dd_exists(alphabet->shield_set, serving);
    bdd_array_add(chosen, lowest_moves(alphabet, serving));
    return answered == violable ? g_steal_pointer(&chosen) : NULL;
}

/* Adds the gates of the meanings' outputs as outputs of `logic`, one copy after the other. */
static void add_meanings(Aig *logic, const Layout *layout, const BddArray *chosen)
{
    const Alphabet *alphabet = layout->alphabet;
    g_autoptr(Builder) builder = builder_on(logic, layout);
    for (guint copy = 0; copy < COPIES; copy++)
        for (guint i = 0; i < alphabet->outputs->len; i++) {
            Variable output = g_array_index(alphabet->outputs, Signal, i).shield;
            g_auto(Bdd) on =
                dd_and_exists(alphabet->shield_set, bdd_at(chosen, copy), dd_literal(output, true));
            g_auto(Bdd) off = dd_and_exists(alphabet->shield_set, bdd_at(chosen, copy),
                                            dd_literal(output, false));
            aig_add_output(logic, builder_gates(builder, on, off), NULL);
        }
}

/* Of two states of which one includes the other: the second is the greater. */
static Lit second_is_greater(Aig *watcher, const Layout *layout, const Arena *arena, Bdd is_below)
{
    g_autoptr(Builder) builder = builder_new(watcher);
    for (guint i = 0; i < layout->bits->len; i++) {
        StateBit bit = g_array_index(layout->bits, StateBit, i);
        builder_bind(builder, bit.now, aig_latch(watcher, i));
        builder_bind(builder, bit.other, aig_latch(watcher, layout->bits->len + i));
    }
    g_auto(Bdd) is_above = exchanged(arena->combined, is_below);
    return builder_gates(builder, is_below, is_above);
}

/* The image of `logic` on the signals, in the state of the first copy or the second. */
static Lit *in_copy(const Aig *logic, Aig *watcher, Lit takes_second)
{
    Lit *image = image_new(logic);
    for (guint i = 0; i < logic->latches->len; i++)
        image[lit_node(aig_latch(logic, i))] =
            aig_mux(watcher, takes_second, aig_latch(watcher, logic->latches->len + i),
                    aig_latch(watcher, i));
    netlist_copy_gates(logic, NULL, watcher, image);
    return image;
}

/* A copy that cannot follow the letter steps from the other's state. In a violation both step from
 * the greater state, each on its own meaning. */
static void add_steps(Aig *watcher, const Aig *logic, Lit is_safe, Lit is_second)
{
    guint outputs = logic->outputs->len / COPIES;
    Lit follows[COPIES];
    for (guint copy = 0; copy < COPIES; copy++) {
        g_autofree Lit *own = in_copy(logic, watcher, copy == 0 ? LIT_FALSE : LIT_TRUE);
        follows[copy] = image_of(own, is_safe);
    }
    Lit is_violation = lit_not(aig_or(watcher, follows[0], follows[1]));
    for (guint copy = 0; copy < COPIES; copy++) {
        Lit if_proper = copy == 0 ? lit_not(follows[0]) : follows[1];
        g_autofree Lit *step =
            in_copy(logic, watcher, aig_mux(watcher, is_violation, is_second, if_proper));
        for (guint i = 0; i < outputs; i++) {
            Lit *output = &step[1 + logic->input_count - outputs + i];
            Lit meant = image_of(step, lit_at(logic->outputs, copy * outputs + i));
            *output = aig_mux(watcher, is_violation, meant, *output);
        }
        netlist_copy_gates(logic, NULL, watcher, step);
        for (guint i = 0; i < logic->latches->len; i++)
            aig_set_latch(watcher, copy * logic->latches->len + i,
                          image_of(step, aig_next(logic, i)), false);
    }
    aig_add_output(watcher, is_violation, NULL);
}

Aig *watcher_of_two_states(const Layout *layout, const Region *region, const Arena *arena)
{
    if (has_valid_properties(arena) || arena->promise.resume_all)
        return NULL;
    const Automaton *combined = arena->combined;
    g_auto(Bdd) violable = violation_possible(layout, region);
    dd_and_with(&violable, combined->states);
    g_auto(Bdd) is_below = dd_and_not(inclusion(combined), equivalence(combined));
    g_autoptr(BddArray) chosen = meanings(arena, violable, is_below);
    if (!chosen)
        return NULL;
    g_autoptr(Aig) logic = aig_copy(layout->monitor->aig, 0);
    Lit is_safe = staying_gates(logic, layout, layout->monitor->properties, region);
    add_meanings(logic, layout, chosen);
    Aig *watcher = aig_new(logic->input_count, COPIES * logic->latches->len);
    add_steps(watcher, logic, is_safe, second_is_greater(watcher, layout, arena, is_below));
    return watcher;
}
