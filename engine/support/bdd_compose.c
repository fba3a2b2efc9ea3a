/* Substitution of functions for variables. */
#include "support/bdd_table.h"

Substitution *substitution_new(void)
{
    return (Substitution *)bdd_newpair();
}

void substitution_add(Substitution *substitution, Variable variable, Bdd replacement)
{
    bdd_setbddpair((bddPair *)substitution, variable, replacement);
}

void substitution_free(Substitution *substitution)
{
    bdd_freepair((bddPair *)substitution);
}

static Bdd call_compose(const Operation *o)
{
    return bdd_veccompose(o->f, o->pair);
}

/* One operation for each node, so that sifting and collections lose none of the nodes' results. */
static Bdd compose_by_nodes(const bddPair *pair, Bdd f)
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
        Bdd test = pair->result[dd_level(nodes[i].variable)];
        results[i] = dd_ite(test, results[nodes[i].high], results[nodes[i].low]);
        if (last_reader[nodes[i].low] == i)
            dd_unref(results[nodes[i].low]);
        if (last_reader[nodes[i].high] == i)
            dd_unref(results[nodes[i].high]);
    }
    return results[root];
}

Bdd dd_compose(const Substitution *substitution, Bdd f)
{
    bddPair *pair = (bddPair *)substitution;
    if (table_is_sifting())
        return compose_by_nodes(pair, f);
    return dd_ref(table_run((Operation){call_compose, f, .pair = pair}));
}
