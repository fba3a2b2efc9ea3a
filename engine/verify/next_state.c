/* A step backwards by composition, which needs no transition relation. */
#include "support/attempt.h"
#include "verify/functions.h"

struct NextState {
    const Aig *aig;
    const Variable *variables;
    GHashTable *missing; /* from a latch's variable to its index, until it is in `substitution` */
    Substitution *substitution;
};

NextState *next_state_new(const Aig *aig, const Variable *variables)
{
    NextState *next = g_new(NextState, 1);
    *next = (NextState){aig, variables, g_hash_table_new(NULL, NULL), substitution_new()};
    for (guint i = 0; i < aig->latches->len; i++)
        g_hash_table_insert(next->missing, GINT_TO_POINTER(variables[lit_node(aig_latch(aig, i))]),
                            GUINT_TO_POINTER(i));
    return next;
}

void next_state_free(NextState *next)
{
    g_hash_table_unref(next->missing);
    substitution_free(next->substitution);
    g_free(next);
}

static void provide_for(NextState *next, Bdd f)
{
    g_autoptr(GArray) support = dd_support(f);
    g_autofree Variable *latches = g_new(Variable, support->len + 1);
    g_autofree Lit *roots = g_new(Lit, support->len + 1);
    guint count = 0;
    for (guint i = 0; i < support->len; i++) {
        latches[count] = g_array_index(support, Variable, i);
        gpointer index = NULL;
        if (g_hash_table_lookup_extended(next->missing, GINT_TO_POINTER(latches[count]), NULL,
                                         &index))
            roots[count++] = aig_next(next->aig, GPOINTER_TO_UINT(index));
    }
    if (count == 0)
        return;
    g_autoptr(BddArray) functions =
        gate_functions(next->aig, next->variables, roots, count, BDD_TRUE);
    for (guint i = 0; i < count && !attempt_is_spent(); i++) {
        substitution_add(next->substitution, latches[i], bdd_at(functions, i));
        g_hash_table_remove(next->missing, GINT_TO_POINTER(latches[i]));
    }
}

Bdd compose_next(NextState *next, Bdd f)
{
    if (g_hash_table_size(next->missing) > 0)
        provide_for(next, f);
    return dd_compose(next->substitution, f);
}
