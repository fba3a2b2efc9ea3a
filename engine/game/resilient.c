#include "game/resilient.h"

#include "automaton/functions.h"

typedef struct {
    const Layout *layout;
    Bdd early_set, late_set, output_set;
    Bdd invariant;
    Bdd ok;                     /* every guarantee holds whose premise has no flag */
    Bdd env;                    /* every premise holds that has no flag */
    Substitution *early_breaks; /* sets the flag of each premise that e alone breaks */
    Substitution *late_breaks;  /* likewise for l, where another l would keep it */
    Bdd honest;
    BddArray *keepable; /* for each premise, the early inputs that do not break it by themselves */
} Rules;

static void rules_clear(Rules *rules)
{
    dd_unref(rules->early_set);
    dd_unref(rules->late_set);
    dd_unref(rules->invariant);
    dd_unref(rules->ok);
    dd_unref(rules->env);
    dd_unref(rules->honest);
    g_array_unref(rules->keepable);
    substitution_free(rules->early_breaks);
    substitution_free(rules->late_breaks);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Rules, rules_clear)

static Variable flag_of(const Layout *layout, guint premise)
{
    return layout->variables[lit_node(premise_at(layout->monitor, premise)->was_broken)];
}

Bdd without_flags(const Layout *layout, Bdd f)
{
    g_auto(Bdd) cleared = BDD_TRUE;
    for (guint i = 0; i < layout->monitor->premises->len; i++)
        dd_and_with(&cleared, dd_literal(flag_of(layout, i), false));
    return dd_cofactor(f, cleared);
}

static void add_premise(Rules *rules, guint index)
{
    Variable variable = flag_of(rules->layout, index);
    Bdd flag = dd_literal(variable, true);
    g_auto(Bdd) kept = function_of(rules->layout, premise_at(rules->layout->monitor, index)->kept);
    g_auto(Bdd) after_outputs = dd_exists(rules->late_set, kept);
    Bdd after_inputs = dd_exists(rules->output_set, after_outputs);
    bdd_array_add(rules->keepable, after_inputs);

    g_auto(Bdd) early = dd_implies(after_inputs, flag);
    substitution_add(rules->early_breaks, variable, early);
    g_auto(Bdd) late = dd_and_not(after_outputs, kept);
    dd_or_with(&late, flag);
    substitution_add(rules->late_breaks, variable, late);
    dd_or_with(&kept, flag);
    dd_and_with(&rules->env, kept);
}

/* ok ∧ X(next) */
static Bdd steps_into_set(const Rules *rules, Bdd states)
{
    g_auto(Bdd) target = dd_restrict(states, rules->invariant);
    g_auto(Bdd) entering = one_step_later(rules->layout, target);
    return dd_and(rules->ok, entering);
}

/* E = νY. ∃e, o, l. env ∧ ok ∧ Y(next). Returns the steps into it. */
static Bdd steps_with_hope(const Rules *rules)
{
    for (g_auto(Bdd) states = dd_ref(rules->invariant);;) {
        g_auto(Bdd) steps = steps_into_set(rules, states);
        g_auto(Bdd) going_on =
            dd_and_exists(rules->layout->alphabet->letter_set, rules->env, steps);
        if (dd_leq(states, going_on))
            return dd_steal(&steps);
        dd_and_with(&states, going_on);
    }
}

/* hopeful = ∃l ∈ L. ok ∧ E(next), where L has the l with env, or all if there is none.
 * honest = hopeful ∨ ¬∃o. hopeful */
static Bdd honest_outputs(const Rules *rules)
{
    g_auto(Bdd) answers = BDD_TRUE;
    dd_prefer(&answers, rules->late_set, rules->env);
    g_auto(Bdd) steps = steps_with_hope(rules);
    g_auto(Bdd) hopeful = dd_and_exists(rules->late_set, answers, steps);
    Bdd honest = BDD_TRUE;
    dd_prefer(&honest, rules->output_set, hopeful);
    return honest;
}

static Rules rules_of(const Layout *layout, Promise promise)
{
    const Alphabet *alphabet = layout->alphabet;
    Rules rules = {layout,
                   .late_set = BDD_TRUE,
                   .output_set = alphabet->output_set,
                   .invariant = properties_invariant(layout, layout->monitor->properties),
                   .ok = properties_allowed(layout, layout->monitor->properties),
                   .env = BDD_TRUE,
                   .keepable = bdd_array_new(),
                   .early_breaks = substitution_new(),
                   .late_breaks = substitution_new()};
    for (guint i = 0; i < late_count(promise); i++) {
        const Signal *input =
            &g_array_index(alphabet->inputs, Signal, g_array_index(promise.late, guint, i));
        dd_and_with(&rules.late_set, dd_literal(input->design, true));
    }
    rules.early_set = dd_exists(rules.late_set, alphabet->input_set);
    for (guint i = 0; i < layout->monitor->premises->len; i++)
        add_premise(&rules, i);
    rules.honest = honest_outputs(&rules);
    return rules;
}

/* safe_X = honest ∧ ∀l ∈ L. ok ∧ X(next). An l outside L sets a flag, which excuses the rest. */
static Bdd safe_for(const Rules *rules, Bdd states)
{
    g_auto(Bdd) steps = steps_into_set(rules, states);
    g_auto(Bdd) excused =
        rules->late_set == BDD_TRUE ? dd_ref(steps) : dd_compose(rules->late_breaks, steps);
    g_auto(Bdd) always = dd_forall(rules->late_set, excused);
    return dd_and(rules->honest, always);
}

/* ∀e. (∃o, l. env) → ∃o. safe */
static Bdd holding(const Rules *rules, Bdd safe)
{
    g_auto(Bdd) answered = dd_exists(rules->output_set, safe);
    g_auto(Bdd) excused = dd_compose(rules->early_breaks, answered);
    return dd_forall(rules->early_set, excused);
}

/* The outputs that are safe for W with the fewest flags, or else all. Where W is out of reach, they
 * still keep the guarantees that other premises, or none, release. */
static Bdd safe_with_fewest_flags(const Rules *rules, Bdd safe)
{
    guint count = rules->layout->monitor->premises->len;
    g_auto(Bdd) flag_set = BDD_TRUE;
    for (guint i = 0; i < count; i++)
        dd_and_with(&flag_set, dd_literal(flag_of(rules->layout, i), true));
    g_auto(Bdd) chosen_set = dd_and(flag_set, rules->output_set);
    g_auto(Bdd) choices = dd_ref(safe);
    /* A premise that the early inputs break now has the best claim to its flag, and then one that
     * failed before. After that, the earlier one has, since a file's first premise is that of all
     * its assumptions. */
    for (guint pass = 0; count > 1 && pass < 2; pass++)
        for (guint i = count; i-- > 0;) {
            const Premise *premise = premise_at(rules->layout->monitor, i);
            g_auto(Bdd) had_failed =
                pass == 0 ? function_of(rules->layout, premise->had_failed) : BDD_FALSE;
            g_auto(Bdd) kept = dd_and_not(bdd_at(rules->keepable, i), had_failed);
            g_auto(Bdd) fair = dd_implies(kept, dd_literal(flag_of(rules->layout, i), false));
            dd_prefer(&choices, chosen_set, fair);
        }
    for (guint i = count; i-- > 0;)
        dd_prefer(&choices, chosen_set, dd_literal(flag_of(rules->layout, i), false));
    g_auto(Bdd) outputs = dd_exists(flag_set, choices);
    Bdd permitted = BDD_TRUE;
    dd_prefer(&permitted, rules->output_set, outputs);
    return permitted;
}

ResilientGame *resilient_game(const Layout *layout, Promise promise)
{
    g_assert(layout->monitor->runs_on);
    g_auto(Rules) rules = rules_of(layout, promise);
    ResilientGame *game = g_new0(ResilientGame, 1);

    /* safe_W_n for each n below the horizon. Each lies within the one before. */
    g_autoptr(BddArray) tiers = bdd_array_new();
    g_auto(Bdd) states = dd_ref(rules.invariant);
    g_auto(Bdd) safe = BDD_FALSE;
    for (;;) {
        game->is_won = dd_holds_at_zero(states);
        if (!game->is_won && !promise.holds_out)
            return game;
        dd_assign(&safe, safe_for(&rules, states));
        g_auto(Bdd) lasting = holding(&rules, safe);
        if (dd_leq(states, lasting))
            break;
        if (tiers->len < (guint)promise.horizon)
            bdd_array_add(tiers, without_flags(layout, safe));
        dd_and_with(&states, lasting);
    }

    g_auto(Bdd) really_safe = without_flags(layout, safe);
    game->invariant = without_flags(layout, rules.invariant);
    game->region = without_flags(layout, states);
    game->covered = dd_exists(rules.output_set, really_safe);
    game->permitted = safe_with_fewest_flags(&rules, safe);
    for (guint i = 0; i < tiers->len; i++)
        dd_prefer(&game->permitted, rules.output_set, bdd_at(tiers, i));
    return game;
}

void resilient_game_free(ResilientGame *game)
{
    dd_unref(game->invariant);
    dd_unref(game->region);
    dd_unref(game->covered);
    dd_unref(game->permitted);
    g_free(game);
}
