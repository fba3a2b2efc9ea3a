#include "game/release.h"

#include "automaton/region.h"
#include "game/walk.h"
#include "support/attempt.h"

enum {
    STEPS_PER_RUN = 32,
    LONGEST_RACE = 64,
};

static void race_clear(gpointer data)
{
    Race *race = data;
    dd_unref(race->held);
    dd_unref(race->freed);
    dd_unref(race->escaped);
    dd_unref(race->freeing);
    dd_unref(race->escaping);
}

/* escaped = μX. free ∨ ∀i ∃o. allowed ∧ X(next) */
static Race shortest_race(const Automaton *whole)
{
    Race race = {.held = BDD_TRUE, .freed = holding_for_ever(whole, whole->alphabet->letter_set)};
    race.freeing = inputs_into(whole, race.freed);
    race.escaped = dd_ref(race.freed);
    race.escaping = dd_ref(race.freeing);
    for (;;) {
        g_auto(Bdd) forcing = dd_forall(whole->alphabet->input_set, race.escaping);
        if (dd_leq(forcing, race.escaped))
            return race;
        dd_or_with(&race.escaped, forcing);
        dd_assign(&race.escaping, inputs_into(whole, race.escaped));
    }
}

Freedom *freedom_new(Automaton *whole)
{
    Freedom *freedom = g_rc_box_new(Freedom);
    *freedom = (Freedom){automaton_ref(whole), g_array_new(FALSE, FALSE, sizeof(Race))};
    g_array_set_clear_func(freedom->races, race_clear);
    Race race = shortest_race(whole);
    g_array_append_val(freedom->races, race);
    return freedom;
}

static void freedom_clear(gpointer data)
{
    Freedom *freedom = data;
    automaton_unref(freedom->whole);
    g_array_unref(freedom->races);
}

void freedom_unref(Freedom *freedom)
{
    g_rc_box_release_full(freedom, freedom_clear);
}

/* X ∨ entering(held) */
static Bdd a_step_earlier(Bdd states, Bdd entering, Bdd held)
{
    g_auto(Bdd) earlier = dd_cofactor(entering, held);
    return dd_or(states, earlier);
}

/* Inputs that begin like earlier ones mostly go on like them. */
static bool is_known(const Freedom *freedom, Race race)
{
    for (guint i = 0; i < freedom->races->len && race.steps == 1; i++)
        if (race_at(freedom, i).steps == 1 && race_at(freedom, i).freed == race.freed)
            return true;
    return false;
}

/* Adds ever longer races on those inputs, while they free more states. */
static void add_races(Freedom *freedom, Bdd held)
{
    for (guint shorter = 0; race_at(freedom, shorter).steps < LONGEST_RACE;
         shorter = freedom->races->len - 1) {
        Race before = race_at(freedom, shorter);
        Race race = {dd_ref(held), before.steps + 1,
                     .freed = a_step_earlier(before.freed, before.freeing, held)};
        bool is_new = race.freed != before.freed && !is_known(freedom, race);
        if (is_new) {
            race.escaped = a_step_earlier(before.escaped, before.escaping, held);
            race.freeing = inputs_into(freedom->whole, race.freed);
            race.escaping = inputs_into(freedom->whole, race.escaped);
        }
        if (!is_new || attempt_is_spent()) {
            race_clear(&race);
            return;
        }
        g_array_append_val(freedom->races, race);
    }
}

/* (∃o. ¬allowed) ∧ ¬∃o'. allowed ∧ for each race:
 *     ∀j. (∃o. allowed ∧ freeing(next(o), j)) → escaping(next(o'), j)
 * Here j is the next step's inputs, and `here` fixes the state and this step's. */
static bool is_release(const Freedom *freedom, Bdd here)
{
    const Alphabet *alphabet = freedom->whole->alphabet;
    g_auto(Bdd) allowed = dd_cofactor(freedom->whole->allowed, here);
    if (allowed == BDD_TRUE)
        return false;
    g_autoptr(Substitution) step = step_from(freedom->whole, here);
    g_auto(Bdd) answers = dd_ref(allowed);
    for (guint i = 0; i < freedom->races->len && answers != BDD_FALSE; i++) {
        g_auto(Bdd) freeing = dd_compose(step, race_at(freedom, i).freeing);
        g_auto(Bdd) may_free = dd_and_exists(alphabet->output_set, allowed, freeing);
        g_auto(Bdd) escaping = dd_compose(step, race_at(freedom, i).escaping);
        g_auto(Bdd) keeps_up = dd_forall_implies(alphabet->input_set, may_free, escaping);
        dd_and_with(&answers, keeps_up);
    }
    return answers == BDD_FALSE;
}

Release *find_release(Freedom *freedom, guint seed)
{
    const Automaton *whole = freedom->whole;
    if (race_at(freedom, 0).freed == BDD_FALSE)
        return NULL;
    g_auto(Walk) walk = walk_begin(whole, race_at(freedom, 0).freed, seed);
    g_auto(Bdd) state = dd_ref(whole->initial);
    g_autoptr(BddArray) letters = wander(&walk, &state, STEPS_PER_RUN);
    if (seed > 0 && letters->len > 0) {
        g_auto(Bdd) held =
            dd_exists(whole->alphabet->output_set, bdd_at(letters, letters->len - 1));
        add_races(freedom, held);
    }
    dd_assign(&state, dd_ref(whole->initial));
    for (guint i = 0; i < letters->len && !attempt_is_spent(); i++) {
        g_auto(Bdd) inputs = dd_exists(whole->alphabet->output_set, bdd_at(letters, i));
        g_auto(Bdd) here = dd_and(state, inputs);
        if (is_release(freedom, here)) {
            Release release = {g_rc_box_acquire(freedom),
                               g_array_set_size(g_steal_pointer(&letters), i), dd_steal(&state),
                               dd_steal(&inputs)};
            return g_memdup2(&release, sizeof release);
        }
        dd_assign(&state, successor(whole, state, bdd_at(letters, i)));
    }
    return NULL;
}

void release_free(Release *release)
{
    freedom_unref(release->freedom);
    g_array_unref(release->prefix);
    dd_unref(release->state);
    dd_unref(release->inputs);
    g_free(release);
}
