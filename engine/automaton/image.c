/* Successors of sets of states, quantifying each variable as early as possible. */
#include "automaton/cache.h"

#include "support/attempt.h"
#include "support/options.h"

static BddArray *cluster_steps(const Automaton *automaton)
{
    BddArray *clusters = bdd_array_new();
    g_auto(Bdd) cluster = BDD_TRUE;
    for (guint i = automaton->bits->len; i-- > 0;) {
        Bdd after = dd_literal(state_bit(automaton, i).after, true);
        g_auto(Bdd) bit_step = dd_iff(after, bdd_at(automaton->next, i));
        g_auto(Bdd) joined = dd_and(cluster, bit_step);
        if (cluster != BDD_TRUE && dd_size(joined) > options.cluster_nodes) {
            bdd_array_add(clusters, dd_steal(&cluster));
            dd_assign(&cluster, dd_steal(&bit_step));
        } else {
            dd_assign(&cluster, dd_steal(&joined));
        }
    }
    bdd_array_add(clusters, dd_steal(&cluster));
    return clusters;
}

/* For each cluster, those of `variables` that no later cluster reads. */
static BddArray *last_uses(const BddArray *clusters, Bdd variables)
{
    BddArray *sets = bdd_array_new();
    g_array_set_size(sets, clusters->len);
    g_auto(Bdd) left = dd_ref(variables);
    for (guint i = clusters->len; i-- > 1;) {
        g_auto(Bdd) read = dd_support_set(bdd_at(clusters, i));
        g_auto(Bdd) unread = dd_exists(read, left);
        bdd_at(sets, i) = dd_exists(unread, left);
        dd_assign(&left, dd_steal(&unread));
    }
    bdd_at(sets, 0) = dd_steal(&left);
    return sets;
}

static const StepRelation *step_relation(const Automaton *automaton)
{
    if (automaton->cache->relation && automaton->cache->relation->is_whole)
        return automaton->cache->relation;
    g_clear_pointer(&automaton->cache->relation, step_relation_free);
    StepRelation *relation = g_new(StepRelation, 1);
    g_auto(Bdd) step_set = dd_and(automaton->state_set, automaton->alphabet->letter_set);
    relation->clusters = cluster_steps(automaton);
    relation->last_bits = last_uses(relation->clusters, automaton->state_set);
    relation->last_variables = last_uses(relation->clusters, step_set);
    relation->after_to_now = substitution_new();
    for (guint i = 0; i < automaton->bits->len; i++) {
        StateBit bit = state_bit(automaton, i);
        substitution_add(relation->after_to_now, bit.after, dd_literal(bit.now, true));
    }
    relation->is_whole = !attempt_is_spent();
    automaton->cache->relation = relation;
    return relation;
}

void step_relation_free(StepRelation *relation)
{
    g_array_unref(relation->clusters);
    g_array_unref(relation->last_bits);
    g_array_unref(relation->last_variables);
    substitution_free(relation->after_to_now);
    g_free(relation);
}

static Bdd image(const StepRelation *relation, const BddArray *forgotten, Bdd steps)
{
    g_auto(Bdd) reached = dd_ref(steps);
    for (guint i = 0; i < relation->clusters->len; i++)
        dd_assign(&reached,
                  dd_and_exists(bdd_at(forgotten, i), reached, bdd_at(relation->clusters, i)));
    return dd_compose(relation->after_to_now, reached);
}

Bdd successors(const Automaton *automaton, Bdd steps)
{
    const StepRelation *relation = step_relation(automaton);
    return image(relation, relation->last_variables, steps);
}

Bdd successors_by_letter(const Automaton *automaton, Bdd states)
{
    const StepRelation *relation = step_relation(automaton);
    g_auto(Bdd) steps = dd_and(states, automaton->allowed);
    return image(relation, relation->last_bits, steps);
}
