/* Substitution of functions for variables. */
#include "support/bdd_table.h"

#include "support/options.h"

struct Substitution {
    BddArray *replacements; /* by Variable, up to the last that is replaced */
    /* The same for BuDDy, which lists them by level; NULL until it is needed. */
    bddPair *pair;
    guint reorderings;  /* when that was made */
    bool has_functions; /* some replacement is more than a literal */
};

Substitution *substitution_new(void)
{
    Substitution *substitution = g_new(Substitution, 1);
    *substitution = (Substitution){.replacements = bdd_array_new()};
    return substitution;
}

void substitution_add(Substitution *substitution, Variable variable, Bdd replacement)
{
    BddArray *replacements = substitution->replacements;
    while (replacements->len <= (guint)variable)
        bdd_array_add(replacements, dd_literal((Variable)replacements->len, true));
    dd_assign(&bdd_at(replacements, variable), dd_ref(replacement));
    substitution->has_functions |=
        !dd_is_constant(replacement) &&
        !(dd_is_constant(dd_low(replacement)) && dd_is_constant(dd_high(replacement)));
    g_clear_pointer(&substitution->pair, bdd_freepair);
}

void substitution_free(Substitution *substitution)
{
    g_clear_pointer(&substitution->pair, bdd_freepair);
    g_array_unref(substitution->replacements);
    g_free(substitution);
}

static Bdd replacement_of(const Substitution *substitution, Variable variable)
{
    const BddArray *replacements = substitution->replacements;
    return (guint)variable < replacements->len ? bdd_at(replacements, variable)
                                               : dd_literal(variable, true);
}

static bddPair *current_pair(Substitution *substitution)
{
    if (substitution->pair && substitution->reorderings == table_reorderings())
        return substitution->pair;
    g_clear_pointer(&substitution->pair, bdd_freepair);
    substitution->pair = bdd_newpair();
    substitution->reorderings = table_reorderings();
    for (Variable variable = 0; (guint)variable < substitution->replacements->len; variable++)
        if (replacement_of(substitution, variable) != dd_literal(variable, true))
            bdd_setbddpair(substitution->pair, variable, replacement_of(substitution, variable));
    return substitution->pair;
}

static Bdd call_compose(const Operation *o)
{
    return bdd_veccompose(o->f, current_pair(o->substitution));
}

/* One operation for each node, so that sifting and collections lose none of the nodes' results. */
static Bdd compose_by_nodes(const Substitution *substitution, Bdd f)
{
    guint root = 0;
    g_autoptr(GArray) list = dd_nodes(f, &root);
    const DdNode *nodes = (const DdNode *)list->data;
    g_autofree guint *last_reader = g_new0(guint, list->len);
    for (guint i = 2; i < list->len; i++)
        last_reader[nodes[i].low] = last_reader[nodes[i].high] = i;
    g_autofree Bdd *results = g_new0(Bdd, list->len);
    results[1] = BDD_TRUE;
    for (guint i = 2; i < list->len; i++) {
        Bdd test = replacement_of(substitution, nodes[i].variable);
        results[i] = dd_ite(test, results[nodes[i].high], results[nodes[i].low]);
        if (last_reader[nodes[i].low] == i)
            dd_unref(results[nodes[i].low]);
        if (last_reader[nodes[i].high] == i)
            dd_unref(results[nodes[i].high]);
    }
    return results[root];
}

/* BuDDy's own is quicker for a mere renaming, and while the BDDs are too small to be sifted. On
 * large ones its cache loses too much. */
Bdd dd_compose(const Substitution *substitution, Bdd f)
{
    bool is_large = (table_is_sifting() && table_reorderings() > 0) ||
                    dd_live_nodes() >= options.first_sift_nodes;
    if (is_large && substitution->has_functions)
        return compose_by_nodes(substitution, f);
    Operation operation = {call_compose, f, .substitution = (Substitution *)substitution};
    return dd_ref(table_run(operation));
}
