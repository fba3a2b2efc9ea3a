#include "game/witness.h"

#include "game/predecessors.h"

/* Before the first violation the shield copies, so it is in the design's state. */
static Bdd fatal_violations(const Beliefs *beliefs, Bdd common, Bdd settling)
{
    Bdd fatal = beliefs_of_states(beliefs);
    dd_and_with(&fatal, common);
    dd_and_with(&fatal, beliefs->violating);
    dd_and_not_with(&fatal, beliefs->arena->combined->allowed);
    g_auto(Bdd) answered = answerable(beliefs, settling);
    dd_and_not_with(&fatal, answered);
    return fatal;
}

Witness *witness_in(Excerpt *excerpt, Promise promise)
{
    g_autoptr(Witness) witness = g_new0(Witness, 1);
    witness->excerpt = excerpt;
    witness->arena = arena_new(witness->excerpt->specification, promise);
    witness->beliefs = beliefs_after_one_violation(witness->arena);
    g_auto(Bdd) all = dd_and(witness->beliefs->found, witness->arena->combined->states);
    witness->settling = dd_ref(witness->beliefs->covering);
    while (steer_one_step_further(witness->beliefs, all, &witness->settling))
        continue;
    witness->fatal =
        fatal_violations(witness->beliefs, witness->excerpt->common, witness->settling);
    return witness->fatal != BDD_FALSE ? g_steal_pointer(&witness) : NULL;
}

void witness_free(Witness *witness)
{
    dd_unref(witness->settling);
    dd_unref(witness->fatal);
    beliefs_free(witness->beliefs);
    arena_free(witness->arena);
    excerpt_free(witness->excerpt);
    g_free(witness);
}
