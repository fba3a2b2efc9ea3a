/* The format of the paper's tool. */
#include <stdlib.h>

#include "readers/common.h"
#include "readers/dfa/syntax.h"
#include "readers/readers.h"

/* The DeclaredSignals, in the file's order. */
static GPtrArray *declare_signals(Reading *reading, const Source *source, const DfaFile *file,
                                  GError **error)
{
    g_autoptr(GPtrArray) signals = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < file->signals->len; i++) {
        const DfaSignal *written = &g_array_index(file->signals, DfaSignal, i);
        DeclaredSignal *signal =
            monitor_declare(reading->builder, written->name, i >= file->input_count, source,
                            written->offset, error);
        if (!signal)
            return NULL;
        if (!g_hash_table_add(seen, signal))
            source_warning(source, written->offset, reading->warnings,
                           "two signals are called '%s', and are read as one", signal->name);
        g_ptr_array_add(signals, signal);
    }
    return g_steal_pointer(&signals);
}

static Bdd guard_of(const DfaFile *file, const DfaEdge *edge, const GPtrArray *signals)
{
    g_autoptr(BddArray) literals = bdd_array_new();
    for (guint i = 0; i < edge->literal_count; i++) {
        int number = g_array_index(file->literals, int, edge->first_literal + i);
        Bdd positive = signal_literal(g_ptr_array_index(signals, (guint)abs(number) - 1));
        bdd_array_add(literals, dd_literal(dd_top(positive), number > 0));
    }
    return dd_fold(dd_and, literals, BDD_TRUE);
}

static Graph *safe_part(const DfaFile *file, const GPtrArray *signals)
{
    g_autofree bool *is_unsafe = g_new0(bool, file->state_count);
    for (guint i = 0; i < file->unsafe->len; i++)
        is_unsafe[g_array_index(file->unsafe, guint, i)] = true;

    /* An unsafe state is left without edges, and so is a dead end. */
    Graph *graph = graph_new(file->state_count);
    for (guint i = 0; i < file->initial->len; i++)
        graph_add_initial(graph, g_array_index(file->initial, guint, i));
    for (guint i = 0; i < file->edges->len; i++) {
        const DfaEdge *edge = &g_array_index(file->edges, DfaEdge, i);
        if (is_unsafe[edge->from] || is_unsafe[edge->to])
            continue;
        g_auto(Bdd) guard = guard_of(file, edge, signals);
        graph_add_edge(graph, edge->from, edge->to, guard);
    }
    return graph;
}

bool read_dfa(Reading *reading, const Source *source, GError **error)
{
    g_autoptr(DfaFile) file = parse_dfa(source, reading->warnings, error);
    if (!file)
        return false;
    g_autoptr(GPtrArray) signals = declare_signals(reading, source, file, error);
    if (!signals)
        return false;
    g_autoptr(Graph) graph = safe_part(file, signals);
    return guarantee_graph(reading, graph, source, error);
}
