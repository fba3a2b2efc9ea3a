#include "verify/beliefs.h"

#include "automaton/inclusion.h"

struct Beliefs {
    const Model *model;
    bool resume_all;
    Belief *one_state;
    GHashTable *by_states;
    Update *resumed; /* under resume_all, what every belief shares */
    bool has_order;
    Bdd stands_for; /* the state is the representative of its rival's class */
    Bdd is_below;   /* the rival allows all that the state does, and more */
};

static void release_pointer(gpointer f)
{
    dd_unref(GPOINTER_TO_INT(f));
}

static void update_free(Update *update)
{
    if (!update)
        return;
    dd_unref(update->single);
    dd_unref(update->several);
    dd_unref(update->targets);
    g_clear_pointer(&update->guards, g_hash_table_unref);
    g_free(update);
}

static void belief_free(gpointer data)
{
    Belief *belief = data;
    dd_unref(belief->states);
    dd_unref(belief->correct);
    update_free(belief->followed);
    update_free(belief->meant);
    g_free(belief);
}

Beliefs *beliefs_new(const Model *model, bool resume_all)
{
    Beliefs *beliefs = g_new0(Beliefs, 1);
    beliefs->model = model;
    beliefs->resume_all = resume_all;
    beliefs->one_state = g_new0(Belief, 1);
    *beliefs->one_state = (Belief){.states = BDD_TRUE, .correct = dd_ref(model->critical.allowed)};
    beliefs->by_states = g_hash_table_new_full(NULL, NULL, NULL, belief_free);
    return beliefs;
}

void beliefs_free(Beliefs *beliefs)
{
    belief_free(beliefs->one_state);
    g_hash_table_unref(beliefs->by_states);
    update_free(beliefs->resumed);
    dd_unref(beliefs->stands_for);
    dd_unref(beliefs->is_below);
    g_free(beliefs);
}

Belief *belief_of_one_state(Beliefs *beliefs)
{
    return beliefs->one_state;
}

Belief *belief_of_states(Beliefs *beliefs, Bdd states)
{
    Belief *belief = g_hash_table_lookup(beliefs->by_states, GINT_TO_POINTER(states));
    if (!belief) {
        const Track *critical = &beliefs->model->critical;
        g_auto(Bdd) now = dd_compose(beliefs->model->to_now, states);
        belief = g_new(Belief, 1);
        *belief = (Belief){.number = g_hash_table_size(beliefs->by_states) + 1,
                           .states = dd_ref(states),
                           .correct = dd_and_exists(critical->now_set, now, critical->allowed)};
        g_hash_table_insert(beliefs->by_states, GINT_TO_POINTER(states), belief);
    }
    return belief;
}

/* Inclusion can be dear, and is not needed while no belief has two states. */
static void need_order(Beliefs *beliefs)
{
    if (beliefs->has_order)
        return;
    const Automaton *critical = beliefs->model->specification->critical;
    g_auto(Bdd) stands_for = dd_and(equivalence(critical), representatives(critical));
    g_auto(Bdd) is_below = dd_and_not(inclusion(critical), equivalence(critical));
    beliefs->stands_for = dd_compose(beliefs->model->from_pairs, stands_for);
    beliefs->is_below = dd_compose(beliefs->model->from_pairs, is_below);
    beliefs->has_order = true;
}

static Bdd cases_with_several(const Model *model, Bdd targets)
{
    g_auto(Bdd) rivals = dd_compose(model->after_to_rival, targets);
    g_auto(Bdd) different = dd_not(model->is_rival);
    g_auto(Bdd) has_rival = dd_and_exists(model->rival_set, rivals, different);
    return dd_and_exists(model->critical.after_set, targets, has_rival);
}

/* A state adds nothing to a belief in which another allows every trace that it allows. */
static Bdd most_permissive(Beliefs *beliefs, Bdd targets)
{
    need_order(beliefs);
    const Model *model = beliefs->model;
    g_auto(Bdd) rivals = dd_compose(model->after_to_rival, targets);
    g_auto(Bdd) present = dd_and_exists(model->rival_set, rivals, beliefs->stands_for);
    g_auto(Bdd) outdone = dd_and_exists(model->rival_set, rivals, beliefs->is_below);
    return dd_and_not(present, outdone);
}

static Update *update_to(Beliefs *beliefs, Bdd targets)
{
    Update *update = g_new0(Update, 1);
    update->targets = dd_ref(targets);
    update->several = cases_with_several(beliefs->model, targets);
    if (update->several != BDD_FALSE) {
        dd_assign(&update->targets, most_permissive(beliefs, targets));
        dd_assign(&update->several, cases_with_several(beliefs->model, update->targets));
    }
    update->single = dd_and_not(update->targets, update->several);
    return update;
}

static Bdd steps_of(const Beliefs *beliefs, const Belief *belief)
{
    const Track *critical = &beliefs->model->critical;
    if (belief == beliefs->one_state)
        return dd_ref(critical->step);
    g_auto(Bdd) now = dd_compose(beliefs->model->to_now, belief->states);
    return dd_and_exists(critical->now_set, now, critical->step);
}

static Update *following(Beliefs *beliefs, const Belief *belief)
{
    g_auto(Bdd) steps = steps_of(beliefs, belief);
    if (belief != beliefs->one_state)
        return update_to(beliefs, steps);
    Update *deterministic = g_new(Update, 1);
    *deterministic = (Update){.single = dd_ref(steps), .targets = dd_ref(steps)};
    return deterministic;
}

static Update *meaning_any_output(Beliefs *beliefs, const Belief *belief)
{
    g_auto(Bdd) steps = steps_of(beliefs, belief);
    g_auto(Bdd) targets = dd_exists(beliefs->model->output_set, steps);
    return update_to(beliefs, targets);
}

static Update *meaning_any_state(Beliefs *beliefs)
{
    const Model *model = beliefs->model;
    g_auto(Bdd) targets = dd_compose(model->from_pairs, model->specification->critical->states);
    return update_to(beliefs, targets);
}

Update *belief_update(Beliefs *beliefs, Belief *belief, bool is_violation)
{
    if (!is_violation) {
        if (!belief->followed)
            belief->followed = following(beliefs, belief);
        return belief->followed;
    }
    if (beliefs->resume_all) {
        if (!beliefs->resumed)
            beliefs->resumed = meaning_any_state(beliefs);
        return beliefs->resumed;
    }
    if (!belief->meant)
        belief->meant = meaning_any_output(beliefs, belief);
    return belief->meant;
}

Bdd update_cases(const Beliefs *beliefs, Update *update, Bdd states)
{
    if (!update->guards)
        update->guards = g_hash_table_new_full(NULL, NULL, release_pointer, release_pointer);
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(update->guards, GINT_TO_POINTER(states), NULL, &known))
        return GPOINTER_TO_INT(known);
    g_auto(Bdd) agreeing = dd_iff(update->targets, states);
    Bdd cases = dd_forall(beliefs->model->critical.after_set, agreeing);
    g_hash_table_insert(update->guards, GINT_TO_POINTER(dd_ref(states)), GINT_TO_POINTER(cases));
    return cases;
}
