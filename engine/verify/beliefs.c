#include "verify/beliefs.h"

#include "verify/regions.h"
#include "verify/simulation.h"

struct KnownBeliefs {
    const Model *model;
    bool resume_all;
    KnownBelief *one_state;
    GHashTable *by_states;
    GHashTable *cases; /* update_cases() so far, by the targets and the states */
    Substitution *to_rival;
    Bdd rival_set;
    Bdd is_other_state;
    /* These can be dear, and are not needed while no belief has two states. */
    Bdd reachable;
    StateOrder order;
};

static KnownBelief *belief_new(const Model *model, guint number, Bdd states, Bdd steps)
{
    KnownBelief *belief = g_new(KnownBelief, 1);
    *belief = (KnownBelief){.number = number,
                            .steps = dd_ref(steps),
                            .correct = dd_exists(model->critical.after_set, steps),
                            .states = dd_ref(states)};
    return belief;
}

static Substitution *to_rival_new(const Track *critical)
{
    Substitution *to_rival = substitution_new();
    for (guint i = 0; i < critical->system->aig->latches->len; i++) {
        Variable bit = critical->variables[lit_node(aig_latch(critical->system->aig, i))];
        substitution_add(to_rival, bit + AFTER, dd_literal(bit + SPARE, true));
    }
    return to_rival;
}

KnownBeliefs *known_beliefs_new(const Model *model, bool resume_all)
{
    g_auto(Bdd) inside = track_output(&model->critical, REGION_INSIDE, BDD_TRUE);
    g_auto(Bdd) steps = track_steps(&model->critical, REGION_STAYS, inside);
    g_auto(Bdd) is_same = is_same_state(model);
    KnownBeliefs *beliefs = g_new(KnownBeliefs, 1);
    *beliefs = (KnownBeliefs){
        .model = model,
        .resume_all = resume_all,
        .one_state = belief_new(model, 0, BDD_TRUE, steps),
        .by_states = g_hash_table_new_full(NULL, NULL, NULL, g_free),
        .cases =
            g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL),
        .to_rival = to_rival_new(&model->critical),
        .rival_set = dd_compose(model->to_after, model->critical.after_set),
        .is_other_state = dd_not(is_same),
    };
    return beliefs;
}

void known_beliefs_free(KnownBeliefs *beliefs)
{
    substitution_free(beliefs->to_rival);
    g_free(beliefs->one_state);
    g_hash_table_unref(beliefs->by_states);
    g_hash_table_unref(beliefs->cases);
    g_free(beliefs);
}

KnownBelief *belief_of_one_state(KnownBeliefs *beliefs)
{
    return beliefs->one_state;
}

KnownBelief *belief_of_states(KnownBeliefs *beliefs, Bdd states)
{
    KnownBelief *belief = g_hash_table_lookup(beliefs->by_states, GINT_TO_POINTER(states));
    if (!belief) {
        const Model *model = beliefs->model;
        g_auto(Bdd) now = dd_compose(model->to_now, states);
        g_auto(Bdd) steps = dd_and_exists(model->critical.now_set, now, beliefs->one_state->steps);
        belief = belief_new(model, g_hash_table_size(beliefs->by_states) + 1, states, steps);
        g_hash_table_insert(beliefs->by_states, GINT_TO_POINTER(states), belief);
    }
    return belief;
}

static Bdd reachable(KnownBeliefs *beliefs)
{
    if (beliefs->reachable == BDD_FALSE)
        beliefs->reachable = reachable_in_region(beliefs->model);
    return beliefs->reachable;
}

/* The cases and states for which one of the case's targets is a rival in that relation. */
static Bdd with_rival(const KnownBeliefs *beliefs, Bdd targets, Bdd relation)
{
    g_auto(Bdd) rivals = dd_compose(beliefs->to_rival, targets);
    return dd_and_exists(beliefs->rival_set, rivals, relation);
}

static Bdd cases_with_several(const KnownBeliefs *beliefs, Bdd targets)
{
    g_auto(Bdd) has_rival = with_rival(beliefs, targets, beliefs->is_other_state);
    return dd_and_exists(beliefs->model->critical.after_set, targets, has_rival);
}

/* A state adds nothing to a belief in which another allows every trace that it allows. */
static Bdd antichain(KnownBeliefs *beliefs, Bdd targets)
{
    if (beliefs->order.stands_for == BDD_FALSE)
        beliefs->order = order_states(beliefs->model, reachable(beliefs));
    g_auto(Bdd) present = with_rival(beliefs, targets, beliefs->order.stands_for);
    g_auto(Bdd) outdone = with_rival(beliefs, targets, beliefs->order.is_below);
    return dd_and_not(present, outdone);
}

static BeliefUpdate update_to(KnownBeliefs *beliefs, Bdd targets)
{
    BeliefUpdate update = {.several = cases_with_several(beliefs, targets),
                           .targets = dd_ref(targets)};
    if (update.several != BDD_FALSE) {
        dd_assign(&update.targets, antichain(beliefs, targets));
        dd_assign(&update.several, cases_with_several(beliefs, update.targets));
    }
    update.single = dd_and_not(update.targets, update.several);
    return update;
}

static BeliefUpdate find_update(KnownBeliefs *beliefs, const KnownBelief *belief, bool is_violation)
{
    const Model *model = beliefs->model;
    if (!is_violation && belief == beliefs->one_state)
        return (BeliefUpdate){.single = belief->steps, .targets = belief->steps};
    if (!is_violation)
        return update_to(beliefs, belief->steps);
    g_auto(Bdd) meant = beliefs->resume_all ? dd_compose(model->to_after, reachable(beliefs))
                                            : dd_exists(model->output_set, belief->steps);
    return update_to(beliefs, meant);
}

const BeliefUpdate *belief_update(KnownBeliefs *beliefs, KnownBelief *belief, bool is_violation)
{
    if (is_violation && beliefs->resume_all)
        belief = beliefs->one_state;
    if (!belief->has_update[is_violation])
        belief->updates[is_violation] = find_update(beliefs, belief, is_violation);
    belief->has_update[is_violation] = true;
    return &belief->updates[is_violation];
}

Bdd update_cases(KnownBeliefs *beliefs, const BeliefUpdate *update, Bdd states)
{
    const Bdd question[] = {update->targets, states};
    g_autoptr(GBytes) key = g_bytes_new(question, sizeof question);
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(beliefs->cases, key, NULL, &known))
        return GPOINTER_TO_INT(known);
    g_auto(Bdd) agreeing = dd_iff(update->targets, dd_ref(states));
    Bdd cases = dd_forall(beliefs->model->critical.after_set, agreeing);
    g_hash_table_insert(beliefs->cases, g_steal_pointer(&key), GINT_TO_POINTER(cases));
    return cases;
}
