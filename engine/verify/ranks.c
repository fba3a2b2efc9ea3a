#include "verify/ranks.h"

#include "automaton/order.h"

guint *monitor_ranks(const Monitor *monitor, const GArray *order)
{
    g_autoptr(GArray) first = order ? NULL : first_order(monitor);
    const GArray *nodes = order ? order : first;
    g_assert(nodes->len + 1 == leaf_count(monitor->aig));
    guint *ranks = g_new0(guint, leaf_count(monitor->aig));
    for (guint i = 0; i < nodes->len; i++)
        ranks[g_array_index(nodes, guint, i)] = i + 1;
    return ranks;
}
