#include "support/clusters.h"

#include "support/options.h"

BddArray *clusters_of(const BddArray *conjuncts)
{
    BddArray *clusters = bdd_array_new();
    Bdd cluster = BDD_TRUE;
    for (guint i = 0; i < conjuncts->len; i++) {
        g_auto(Bdd) joined = dd_and(cluster, bdd_at(conjuncts, i));
        bool is_full = cluster != BDD_TRUE && dd_size(joined) > options.cluster_nodes;
        if (is_full)
            bdd_array_add(clusters, dd_steal(&cluster));
        dd_assign(&cluster, dd_ref(is_full ? bdd_at(conjuncts, i) : joined));
    }
    bdd_array_add(clusters, cluster);
    return clusters;
}

BddArray *last_uses(const BddArray *clusters, Bdd variables)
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

Bdd and_exists_by_clusters(const BddArray *clusters, const BddArray *uses, Bdd f)
{
    Bdd product = dd_ref(f);
    for (guint i = 0; i < clusters->len; i++)
        dd_assign(&product, dd_and_exists(bdd_at(uses, i), product, bdd_at(clusters, i)));
    return product;
}
