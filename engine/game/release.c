#include "game/release.h"

#include "game/walk.h"

enum {
    STEPS_PER_RUN = 8
};

/* νX. ∀letter. allowed ∧ X(next) */
static Bdd free_states(const Automaton *whole)
{
    Bdd states = dd_forall(whole->alphabet->letter_set, whole->allowed);
    for (;;) {
        g_auto(Bdd) staying = after_step(whole, states);
        g_auto(Bdd) kept = dd_forall(whole->alphabet->letter_set, staying);
        if (dd_leq(states, kept))
            return states;
        dd_and_with(&states, kept);
    }
}

static Bdd inputs_into(const Automaton *whole, Bdd states)
{
    g_auto(Bdd) target = dd_restrict(states, whole->states);
    g_auto(Bdd) entering = after_step(whole, target);
    return dd_and_exists(whole->alphabet->output_set, whole->allowed, entering);
}

/* escaping = μX. free ∨ ∀i ∃o. allowed ∧ X(next) */
Freedom *freedom_new(Automaton *whole)
{
    Freedom *freedom = g_rc_box_new0(Freedom);
    freedom->whole = automaton_ref(whole);
    freedom->free = free_states(whole);
    freedom->freeing = inputs_into(whole, freedom->free);
    freedom->escaping = dd_ref(freedom->free);
    freedom->escapes = dd_ref(freedom->freeing);
    for (;;) {
        g_auto(Bdd) forcing = dd_forall(whole->alphabet->input_set, freedom->escapes);
        if (dd_leq(forcing, freedom->escaping))
            return freedom;
        dd_or_with(&freedom->escaping, forcing);
        dd_assign(&freedom->escapes, inputs_into(whole, freedom->escaping));
    }
}

static void freedom_clear(gpointer data)
{
    Freedom *freedom = data;
    automaton_unref(freedom->whole);
    dd_unref(freedom->free);
    dd_unref(freedom->escaping);
    dd_unref(freedom->freeing);
    dd_unref(freedom->escapes);
}

void freedom_unref(Freedom *freedom)
{
    g_rc_box_release_full(freedom, freedom_clear);
}

/* (∃o. ¬allowed) ∧ ¬∃o'. allowed ∧ ∀j. (∃o. allowed ∧ freeing(next(o), j)) → escapes(next(o'), j)
 * Here j is the next step's inputs, and `here` fixes the state and this step's. */
static bool is_release(const Freedom *freedom, Bdd here)
{
    const Automaton *whole = freedom->whole;
    g_auto(Bdd) allowed = dd_cofactor(whole->allowed, here);
    if (allowed == BDD_TRUE)
        return false;
    g_autoptr(Substitution) step = step_from(whole, here);
    g_auto(Bdd) freeing = dd_compose(step, freedom->freeing);
    g_auto(Bdd) may_free = dd_and_exists(whole->alphabet->output_set, allowed, freeing);
    g_auto(Bdd) escapes = dd_compose(step, freedom->escapes);
    g_auto(Bdd) keeps_up = dd_forall_implies(whole->alphabet->input_set, may_free, escapes);
    return !dd_intersects(keeps_up, allowed);
}

Release *find_release(Freedom *freedom, guint seed)
{
    const Automaton *whole = freedom->whole;
    if (freedom->free == BDD_FALSE)
        return NULL;
    g_auto(Walk) walk = walk_begin(whole, freedom->free, seed);
    g_auto(Bdd) state = dd_ref(whole->initial);
    g_autoptr(BddArray) letters = wander(&walk, &state, STEPS_PER_RUN);
    dd_assign(&state, dd_ref(whole->initial));
    for (guint i = 0; i < letters->len; i++) {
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
