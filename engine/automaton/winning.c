#include "automaton/winning.h"

#include "automaton/functions.h"
#include "automaton/squaring.h"
#include "support/attempt.h"
#include "support/options.h"

void region_free(Region *region)
{
    dd_unref(region->invariant);
    dd_unref(region->states);
    dd_unref(region->safe);
    g_free(region);
}

typedef struct {
    const Layout *layout;
    Bdd invariant;
    Bdd allowed;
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
        g_auto(Bdd) must_set = dd_forall_implies(game->layout->alphabet->output_set, allowed, next);
        g_auto(Bdd) may_set = dd_and_exists(game->layout->alphabet->output_set, allowed, next);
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
    g_auto(Bdd) defeat = dd_pick(game->layout->alphabet->input_set, defeats);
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

/* W = νX. ∀i ∃o. allowed(q, i, o) ∧ X(next(q, i, o))
 *
 * The steps of the last round all end in its `known` states. So only what has changed among those
 * is composed with the next-state functions, and that is often far smaller than X. */
Region *winning_region(const Layout *layout, const GPtrArray *properties)
{
    g_auto(Bdd) invariant = properties_invariant(layout, properties);
    g_auto(Bdd) allowed = properties_allowed(layout, properties);
    SafetyGame game = {layout, invariant, allowed};
    g_auto(Bdd) states = dd_ref(invariant);
    g_auto(Bdd) known = dd_ref(invariant);
    g_auto(Bdd) entering = BDD_TRUE;
    gint64 start = dd_work();
    for (guint round = 1; dd_holds_at_zero(states); round++) {
        g_auto(Bdd) target = dd_restrict(states, invariant);
        g_auto(Bdd) change = dd_restrict(states, known);
        if (dd_size(change) >= dd_size(target)) {
            dd_assign(&change, dd_ref(target));
            dd_assign(&entering, BDD_TRUE);
        }
        g_auto(Bdd) later = one_step_later(layout, change);
        dd_and_with(&entering, later);
        dd_assign(&known, dd_ref(states));
        g_auto(Bdd) answered = dd_and_exists(layout->alphabet->output_set, allowed, entering);
        g_auto(Bdd) holding = dd_forall(layout->alphabet->input_set, answered);
        if (dd_leq(states, holding)) {
            Region region = {dd_ref(invariant), dd_steal(&states), dd_and(allowed, entering)};
            return g_memdup2(&region, sizeof region);
        }
        g_auto(Bdd) defeats =
            is_round_for_squaring(round) ? dd_and_not(states, answered) : BDD_FALSE;
        dd_and_with(&states, holding);
        if (defeats != BDD_FALSE)
            attempt_bdd(options.squaring_work +
                            (dd_work() - start) * options.spare_work_percent / 100,
                        &states, past_countdown(&game, defeats, states));
    }
    return NULL;
}

Bdd violation_possible(const Layout *layout, const Region *region)
{
    g_auto(Bdd) harmless = dd_forall(layout->alphabet->output_set, region->safe);
    return dd_not(harmless);
}
