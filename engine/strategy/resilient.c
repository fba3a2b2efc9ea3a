#include "strategy/resilient.h"

#include "aig/builder.h"
#include "aig/collapse.h"
#include "aig/copy.h"
#include "automaton/functions.h"
#include "ports/netlist.h"
#include "strategy/corrections.h"
#include "strategy/gates.h"
#include "strategy/preferences.h"

/* The states that can occur. The region is enough if no input, whether it keeps the assumptions or
 * not, can lead out of it. */
static Bdd possible_states(const Layout *layout, const ResilientGame *game)
{
    g_auto(Bdd) staying = one_step_later(layout, game->region);
    dd_assign(&staying, without_flags(layout, staying));
    g_auto(Bdd) steps = dd_and(game->region, game->permitted);
    return dd_ref(game->is_won && dd_leq(steps, staying) ? game->region : game->invariant);
}

/* Two tests that the monitor's own gates make, and that say most of what is permitted. */
typedef struct {
    Built ok;    /* no guarantee is violated */
    Built stays; /* and the next state is in the region */
} Tests;

/* Gives each late input the value under which fewer steps are ok, in the BDDs and in `leaves`. */
static void fix_late_inputs(const Layout *layout, Promise promise, Tests *tests, Lit *leaves)
{
    for (guint i = 0; i < late_count(promise); i++) {
        guint node = 1 + g_array_index(promise.late, guint, i);
        g_auto(Bdd) if_set =
            dd_cofactor(tests->ok.function, dd_literal(layout->variables[node], true));
        g_auto(Bdd) if_clear =
            dd_cofactor(tests->ok.function, dd_literal(layout->variables[node], false));
        g_auto(Bdd) read = dd_support_set(tests->ok.function);
        bool value = dd_sat_count(read, if_set) < dd_sat_count(read, if_clear);
        Bdd fixed = dd_literal(layout->variables[node], value);
        dd_assign(&tests->ok.function, dd_cofactor(tests->ok.function, fixed));
        dd_assign(&tests->stays.function, dd_cofactor(tests->stays.function, fixed));
        leaves[node] = value ? LIT_TRUE : LIT_FALSE;
    }
}

/* A literal for each node of a graph, in which the leaves of the monitor are those of a real run.
 */
static Lit *real_leaves(const Monitor *monitor, const Aig *graph)
{
    Lit *image = image_new(graph);
    for (guint i = 0; i < monitor->premises->len; i++)
        image[lit_node(premise_at(monitor, i)->was_broken)] = LIT_FALSE;
    return image;
}

/* The gates are the definition here, so their BDDs are made from them. */
static Bdd real_function(const Layout *layout, const Aig *copy, Lit lit)
{
    g_autofree Bdd *given = aig_no_functions(copy);
    memcpy(given, layout->functions, aig_node_count(layout->monitor->aig) * sizeof *given);
    g_autoptr(BddArray) one = aig_collapse(copy, given, &lit, 1);
    return without_flags(layout, bdd_at(one, 0));
}

static Tests add_tests(Aig *aig, const Layout *layout, const ResilientGame *game, Promise promise)
{
    g_autoptr(Aig) copy = aig_copy(layout->monitor->aig, 0);
    Lit ok = staying_gates(copy, layout, layout->monitor->properties,
                           &(Region){BDD_TRUE, BDD_TRUE, BDD_TRUE});
    Lit stays = staying_gates(copy, layout, layout->monitor->properties,
                              &(Region){game->invariant, game->region, BDD_TRUE});
    Tests tests = {{.function = real_function(layout, copy, ok)},
                   {.function = real_function(layout, copy, stays)}};
    g_autofree Lit *image = real_leaves(layout->monitor, copy);
    fix_late_inputs(layout, promise, &tests, image);
    netlist_copy_gates(copy, NULL, aig, image);
    tests.ok.lit = image_of(image, ok);
    tests.stays.lit = image_of(image, stays);
    return tests;
}

static Lit permitted_within(Builder *builder, const ResilientGame *game, Bdd steps)
{
    g_auto(Bdd) on = dd_and(steps, game->permitted);
    g_auto(Bdd) off = dd_and_not(steps, game->permitted);
    return builder_gates(builder, on, off);
}

/* The tests part the steps in three. In each part little is left to say, so a comparison with a
 * held word stays the monitor's gates and is not drawn from a BDD. */
static Lit permitted_gates(Aig *aig, const Layout *layout, const ResilientGame *game,
                           Promise promise, Bdd states)
{
    Tests tests = add_tests(aig, layout, game, promise);
    g_auto(Bdd) ok = tests.ok.function;
    g_auto(Bdd) stays = tests.stays.function;
    g_auto(Bdd) staying = dd_and(states, stays);
    g_auto(Bdd) violating = dd_and_not(states, ok);
    g_auto(Bdd) leaving = dd_and_not(ok, stays);
    dd_and_with(&leaving, states);

    g_autoptr(Builder) builder = builder_on(aig, layout);
    Lit if_staying = permitted_within(builder, game, staying);
    Lit if_leaving = permitted_within(builder, game, leaving);
    Lit if_violating = permitted_within(builder, game, violating);
    return aig_mux(aig, tests.stays.lit, if_staying,
                   aig_mux(aig, tests.ok.lit, if_leaving, if_violating));
}

/* On the monitor of a real run, with one more latch for a shield that isolates. */
static Strategy *strategy_on_real_run(const Layout *layout, bool isolates)
{
    const Aig *monitor = layout->monitor->aig;
    guint latches = monitor->latches->len;
    Strategy *strategy =
        strategy_new(layout->alphabet, aig_new_named(monitor->input_names, latches + isolates));
    g_autofree Lit *image = real_leaves(layout->monitor, monitor);
    netlist_copy(monitor, NULL, strategy->monitor, image);
    g_array_append_vals(strategy->variables, layout->variables, 1 + monitor->input_count + latches);
    g_array_append_vals(strategy->bits, layout->bits->data, latches);
    strategy->isolates = isolates;
    if (isolates) {
        StateBit bit = state_bit_new();
        g_array_append_val(strategy->bits, bit);
        g_array_append_val(strategy->variables, bit.now);
        aig_name_latch(strategy->monitor, latches, "isolated");
    }
    return strategy;
}

/* It has one move for each step, so that no circuit has a choice that could depend on the design.
 */
static void add_isolation(Strategy *strategy, Bdd preferred, bool is_fewest)
{
    guint last = strategy->bits->len - 1;
    Bdd isolated = dd_literal(g_array_index(strategy->bits, StateBit, last).now, true);
    g_auto(Bdd) blind = lowest_moves(strategy->alphabet, preferred);
    dd_assign(&strategy->moves, dd_ite(is_fewest ? isolated : BDD_TRUE, blind, strategy->moves));
    dd_and_not_with(&strategy->safe, isolated);
    strategy->is_safe =
        aig_and(strategy->monitor, strategy->is_safe, lit_not(aig_latch(strategy->monitor, last)));
}

Strategy *resilient_strategy(const Layout *layout, const ResilientGame *game, Promise promise)
{
    const Alphabet *alphabet = layout->alphabet;
    Strategy *strategy = strategy_on_real_run(layout, promise.isolate);
    strategy->memory = possible_states(layout, game);
    strategy->safe = dd_ref(game->permitted);
    strategy->is_safe = permitted_gates(strategy->monitor, layout, game, promise, strategy->memory);
    strategy->passes_safe = true;

    g_auto(Bdd) harmless =
        promise.isolate ? BDD_FALSE : dd_forall(alphabet->output_set, game->permitted);
    strategy->care = dd_and_not(strategy->memory, harmless);
    g_auto(Bdd) preferred = dd_compose(alphabet->to_shield, game->permitted);
    dd_and_with(&preferred, strategy->care);
    for (guint i = 0; i < preference_count(promise); i++)
        prefer_nearest(alphabet, g_array_index(promise.preferences, Preference, i), &preferred);
    strategy->moves = promise.fewest ? fewest_changes(alphabet, preferred) : dd_ref(preferred);
    if (promise.isolate)
        add_isolation(strategy, preferred, promise.fewest);
    if (preference_count(promise) == 0 && !promise.fewest && !promise.isolate)
        strategy->is_a_move = strategy->is_safe;
    strategy->is_sparing =
        promise.fewest || promise.isolate || reads_one_group(alphabet, strategy->moves);
    return strategy;
}

Lit uncovered_gates(Aig *copy, const Layout *layout, const ResilientGame *game)
{
    g_autoptr(Builder) builder = builder_on(copy, layout);
    g_auto(Bdd) uncovered = dd_and_not(game->invariant, game->covered);
    g_auto(Bdd) covered = dd_and(game->invariant, game->covered);
    Lit released = builder_gates(builder, uncovered, covered);
    for (guint i = 0; i < layout->monitor->premises->len; i++)
        released = aig_or(copy, released, lit_not(premise_at(layout->monitor, i)->kept));
    return released;
}
