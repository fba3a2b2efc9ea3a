/* Successors of sets of states, quantifying each variable as early as possible. */
#include "automaton/cache.h"

enum {
    CLUSTER_NODES = 3000
};

static BddArray *cluster_steps(const Automaton *automaton)
{
    BddArray *clusters = bdd_array_new();
    g_auto(Bdd) cluster = BDD_TRUE;
    for (guint i = automaton->bits->len; i-- > 0;) {
        Bdd after = literal(state_bit(automaton, i).after, true);
        g_auto(Bdd) bit_step = agreement(after, bdd_at(automaton->next, i));
        g_auto(Bdd) joined = both(cluster, bit_step);
        if (cluster != BDD_TRUE && node_count(joined) > CLUSTER_NODES) {
            bdd_array_add(clusters, take(&cluster));
            assign(&cluster, take(&bit_step));
        } else {
            assign(&cluster, take(&joined));
        }
    }
    bdd_array_add(clusters, take(&cluster));
    return clusters;
}

/* For each cluster, those of `variables` that no later cluster reads. */
static BddArray *last_uses(const BddArray *clusters, Bdd variables)
{
    BddArray *sets = bdd_array_new();
    g_array_set_size(sets, clusters->len);
    g_auto(Bdd) left = keep(variables);
    for (guint i = clusters->len; i-- > 1;) {
        g_autoptr(GArray) support = support_of(bdd_at(clusters, i));
        g_auto(Bdd) read = variable_set((const Variable *)support->data, support->len);
        g_auto(Bdd) unread = exists(read, left);
        bdd_at(sets, i) = exists(unread, left);
        assign(&left, take(&unread));
    }
    bdd_at(sets, 0) = take(&left);
    return sets;
}

static const StepRelation *step_relation(const Automaton *automaton)
{
    if (automaton->cache->relation)
        return automaton->cache->relation;
    StepRelation *relation = g_new(StepRelation, 1);
    g_auto(Bdd) step_set = both(automaton->state_set, automaton->alphabet->letter_set);
    relation->clusters = cluster_steps(automaton);
    relation->last_bits = last_uses(relation->clusters, automaton->state_set);
    relation->last_variables = last_uses(relation->clusters, step_set);
    relation->after_to_now = substitution_new();
    for (guint i = 0; i < automaton->bits->len; i++) {
        StateBit bit = state_bit(automaton, i);
        substitution_add(relation->after_to_now, bit.after, literal(bit.now, true));
    }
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
    g_auto(Bdd) reached = keep(steps);
    for (guint i = 0; i < relation->clusters->len; i++)
        assign(&reached, exists_both(bdd_at(forgotten, i), reached, bdd_at(relation->clusters, i)));
    return substitute(relation->after_to_now, reached);
}

Bdd successors(const Automaton *automaton, Bdd steps)
{
    const StepRelation *relation = step_relation(automaton);
    return image(relation, relation->last_variables, steps);
}

Bdd successors_by_letter(const Automaton *automaton, Bdd states)
{
    const StepRelation *relation = step_relation(automaton);
    g_auto(Bdd) steps = both(states, automaton->allowed);
    return image(relation, relation->last_bits, steps);
}
