#include "automaton/winning.h"

#include "automaton/functions.h"
#include "automaton/squaring.h"
#include "support/attempt.h"
#include "support/options.h"

bool holds_the_start(Bdd states)
{
    while (!dd_is_constant(states))
        states = dd_low(states);
    return states == BDD_TRUE;
}

void region_free(Region *region)
{
    dd_unref(region->invariant);
    dd_unref(region->states);
    dd_unref(region->safe);
    g_free(region);
}

/* In each step the environment sets `hostile`, and then the shield sets `own`. */
typedef struct {
    const Layout *layout;
    Bdd invariant;
    Bdd allowed;
    Bdd hostile, own;
} SafetyGame;

static void add_unlisted(GArray *variables, bool *is_listed, Bdd f)
{
    g_autoptr(GArray) support = dd_support(f);
    for (guint i = 0; i < support->len; i++) {
        Variable variable = g_array_index(support, Variable, i);
        if (!is_listed[variable])
            g_array_append_val(variables, variable);
        is_listed[variable] = true;
    }
}

/* The steps on `input` in which the shield has no say over any latch that bears on `targets`. */
static GuardedStep forced_step(const SafetyGame *game, Bdd input, Bdd targets)
{
    GuardedStep step = guarded_step(BDD_TRUE);
    g_auto(Bdd) allowed = dd_cofactor(game->allowed, input);
    g_autoptr(GArray) latches = g_array_new(FALSE, FALSE, sizeof(Variable));
    g_autofree bool *is_listed = g_new0(bool, (gsize)dd_variable_count());
    add_unlisted(latches, is_listed, targets);
    for (guint i = 0; i < latches->len; i++) {
        Variable latch = g_array_index(latches, Variable, i);
        g_auto(Bdd) update = one_step_later(game->layout, dd_literal(latch, true));
        g_auto(Bdd) next = dd_cofactor(update, input);
        g_auto(Bdd) must_set = dd_forall_implies(game->own, allowed, next);
        g_auto(Bdd) may_set = dd_and_exists(game->own, allowed, next);
        g_auto(Bdd) is_forced = dd_implies(may_set, must_set);
        dd_and_with(&step.guard, is_forced);
        add_unlisted(latches, is_listed, may_set);
        add_unlisted(latches, is_listed, is_forced);
        guarded_step_add(&step, latch, dd_steal(&may_set));
    }
    return step;
}

/* An input from some `defeats`, which are over state and input. */
static Bdd winning_input(const SafetyGame *game, Bdd defeats)
{
    g_auto(Bdd) defeat = dd_pick(game->hostile, defeats);
    for (guint i = 0; i < game->layout->bits->len; i++) {
        Bdd latch = dd_literal(g_array_index(game->layout->bits, StateBit, i).now, true);
        dd_assign(&defeat, dd_exists(latch, defeat));
    }
    return dd_steal(&defeat);
}

/* `states` without those that lose because the environment keeps to an input that has just won. */
static Bdd past_countdown(const SafetyGame *game, Bdd defeats, Bdd states)
{
    g_auto(Bdd) input = winning_input(game, defeats);
    g_auto(Bdd) lost = dd_and_not(game->invariant, states);
    g_auto(GuardedStep) step = forced_step(game, input, lost);
    g_auto(Bdd) doomed = reaching_by_squaring(&step, BDD_TRUE, lost);
    return dd_and_not(states, doomed);
}

/* W = νX. ∀i ∃o. allowed(q, i, o) ∧ X(next(q, i, o)) */
static Region *greatest_fixpoint(const SafetyGame *game)
{
    g_auto(Bdd) states = dd_ref(game->invariant);
    gint64 start = dd_work();
    for (guint round = 1; holds_the_start(states); round++) {
        g_auto(Bdd) target = dd_restrict(states, game->invariant);
        g_auto(Bdd) entering = one_step_later(game->layout, target);
        g_auto(Bdd) answered = dd_and_exists(game->own, game->allowed, entering);
        g_auto(Bdd) holding = dd_forall(game->hostile, answered);
        if (dd_leq(states, holding)) {
            Region region = {dd_ref(game->invariant), dd_steal(&states),
                             dd_and(game->allowed, entering)};
            return g_memdup2(&region, sizeof region);
        }
        g_auto(Bdd) defeats =
            is_round_for_squaring(round) ? dd_and_not(states, answered) : BDD_FALSE;
        dd_and_with(&states, holding);
        if (defeats != BDD_FALSE)
            attempt_bdd(options.squaring_work +
                            (dd_work() - start) * options.spare_work_percent / 100,
                        &states, past_countdown(game, defeats, states));
    }
    return NULL;
}

/* The true region lies between the one in which the environment chooses the cut points' values and
 * the one in which the shield does. */
Region *winning_region(const Layout *layout, const GPtrArray *parts)
{
    const Alphabet *alphabet = layout->alphabet;
    bool has_cuts = layout->cut_set != BDD_TRUE;
    g_auto(Bdd) invariant = has_cuts ? BDD_TRUE : parts_invariant(layout, parts);
    g_auto(Bdd) allowed = parts_allowed(layout, parts);
    g_auto(Bdd) hostile = dd_and(alphabet->input_set, layout->cut_set);
    g_autoptr(Region) least =
        greatest_fixpoint(&(SafetyGame){layout, invariant, allowed, hostile, alphabet->output_set});
    if (!least || !has_cuts || least->states == BDD_TRUE)
        return g_steal_pointer(&least);
    g_auto(Bdd) own = dd_and(alphabet->output_set, layout->cut_set);
    g_autoptr(Region) most =
        greatest_fixpoint(&(SafetyGame){layout, invariant, allowed, alphabet->input_set, own});
    return most && most->states == least->states ? g_steal_pointer(&least) : NULL;
}

Bdd violation_possible(const Layout *layout, const Region *region)
{
    g_auto(Bdd) harmless = dd_forall(layout->alphabet->output_set, region->safe);
    return dd_not(harmless);
}
