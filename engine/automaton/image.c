/* Successors of sets of states, quantifying each variable as early as possible. */
#include "automaton/cache.h"

#include "support/attempt.h"
#include "support/clusters.h"

static const StepRelation *step_relation(const Automaton *automaton)
{
    if (automaton->cache->relation && automaton->cache->relation->is_whole)
        return automaton->cache->relation;
    g_clear_pointer(&automaton->cache->relation, step_relation_free);
    StepRelation *relation = g_new(StepRelation, 1);
    g_auto(Bdd) step_set = dd_and(automaton->state_set, automaton->alphabet->letter_set);
    g_autoptr(BddArray) bit_steps = bdd_array_new();
    for (guint i = automaton->bits->len; i-- > 0;)
        bdd_array_add(bit_steps, dd_iff(dd_literal(state_bit(automaton, i).after, true),
                                        bdd_at(automaton->next, i)));
    relation->clusters = clusters_of(bit_steps);
    relation->last_bits = last_uses(relation->clusters, automaton->state_set);
    relation->last_variables = last_uses(relation->clusters, step_set);
    relation->is_whole = !attempt_is_spent();
    automaton->cache->relation = relation;
    return relation;
}

void step_relation_free(StepRelation *relation)
{
    g_array_unref(relation->clusters);
    g_array_unref(relation->last_bits);
    g_array_unref(relation->last_variables);
    g_free(relation);
}

Bdd successors(const Automaton *automaton, Bdd steps)
{
    const StepRelation *relation = step_relation(automaton);
    g_auto(Bdd) reached =
        and_exists_by_clusters(relation->clusters, relation->last_variables, steps);
    return exchanged_after(automaton, reached);
}

Bdd successors_by_letter(const Automaton *automaton, Bdd states)
{
    const StepRelation *relation = step_relation(automaton);
    g_auto(Bdd) steps = dd_and(states, automaton->allowed);
    g_auto(Bdd) reached = and_exists_by_clusters(relation->clusters, relation->last_bits, steps);
    return exchanged_after(automaton, reached);
}
