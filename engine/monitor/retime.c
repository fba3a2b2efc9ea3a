/* Retiming for the fewest latches. A hundred conditions on a bus's last value need that value
 * alone, and one condition on a hundred signals needs one latch. */
#include "aig/copy.h"
#include "monitor/cone.h"
#include "monitor/cut.h"
#include "monitor/history.h"

typedef struct {
    History *history;
    const MonitorCone *cone;
    GArray *delays; /* Lit: the latches that may move */
    guint8 *sides;  /* for each node, of the cut below those latches' next values */
    Lit *initial;   /* for each node from the cut up, the constant that `delayed` starts as */
    Lit *delayed;   /* for those, its value of the step before */
    Lit *renewed;   /* for each node */
} Retiming;

static Lit source_of(const Retiming *retiming, Lit latch)
{
    return monitor_next(retiming->history->builder, lit_node(latch));
}

static bool is_delay(const Retiming *retiming, Lit leaf)
{
    gpointer source = GUINT_TO_POINTER(source_of(retiming, leaf));
    return g_hash_table_lookup(retiming->history->previous, source) == GUINT_TO_POINTER(leaf);
}

static void find_cut(Retiming *retiming)
{
    g_autoptr(GArray) sources = lit_array_new();
    for (guint i = 0; i < retiming->cone->leaves->len; i++) {
        Lit leaf = 2 * g_array_index(retiming->cone->leaves, guint, i);
        if (!is_delay(retiming, leaf))
            continue;
        Lit source = source_of(retiming, leaf);
        g_array_append_val(retiming->delays, leaf);
        g_array_append_val(sources, source);
    }
    retiming->sides = minimum_cut(retiming->history->builder, sources);
}

static bool is_guarded(const Retiming *retiming, Lit latch)
{
    return g_hash_table_contains(retiming->history->guarded, GUINT_TO_POINTER(latch));
}

/* A latch that stays where it is starts as it did, and the others at 0. */
static void choose_initial_values(const Retiming *retiming, guint node_count)
{
    for (guint i = 0; i < retiming->delays->len; i++) {
        Lit source = source_of(retiming, lit_at(retiming->delays, i));
        if (is_guarded(retiming, lit_at(retiming->delays, i)))
            retiming->initial[lit_node(source)] = lit_is_negated(source);
    }
    for (guint node = 1; node < node_count; node++)
        if (retiming->sides[node] == CUT_ABOVE) {
            Gate gate = monitor_gate(retiming->history->builder, node);
            retiming->initial[node] =
                image_of(retiming->initial, gate.left) & image_of(retiming->initial, gate.right);
        }
}

/* Whether the moved latches would give this one a wrong first value. Mending that takes a gate, and
 * the latch that tells the first step. */
static bool starts_wrong(const Retiming *retiming, Lit latch)
{
    return is_guarded(retiming, latch) &&
           image_of(retiming->initial, source_of(retiming, latch)) != LIT_FALSE;
}

static bool saves_latches(const Retiming *retiming, guint node_count)
{
    bool needs_first = retiming->sides[0] == CUT_THROUGH;
    for (guint i = 0; i < retiming->delays->len; i++)
        needs_first |= starts_wrong(retiming, lit_at(retiming->delays, i));
    guint count = needs_first;
    for (guint node = 1; node < node_count; node++)
        count += retiming->sides[node] == CUT_THROUGH;
    return count < retiming->delays->len;
}

static Lit gate_over(const Retiming *retiming, const Lit *nodes, guint node)
{
    MonitorBuilder *builder = retiming->history->builder;
    return aig_and_mapped(builder->aig, nodes, monitor_gate(builder, node));
}

static Lit moved_latch(const Retiming *retiming, Lit latch)
{
    Lit value = image_of(retiming->delayed, source_of(retiming, latch));
    if (!starts_wrong(retiming, latch))
        return value;
    return aig_and(retiming->history->builder->aig, value,
                   lit_not(history_first(retiming->history)));
}

/* A latch that may move was made after its next value, so one pass in the order of the nodes is
 * enough. */
static void renew_nodes(const Retiming *retiming, guint node_count)
{
    g_autofree bool *moves = g_new0(bool, node_count);
    for (guint i = 0; i < retiming->delays->len; i++)
        moves[lit_node(lit_at(retiming->delays, i))] = true;
    for (guint node = 0; node < node_count; node++) {
        if (monitor_is_gate(retiming->history->builder, node))
            retiming->renewed[node] = gate_over(retiming, retiming->renewed, node);
        else
            retiming->renewed[node] = moves[node] ? moved_latch(retiming, 2 * node) : 2 * node;
        Lit initial = retiming->initial[node];
        if (retiming->sides[node] == CUT_ABOVE)
            retiming->delayed[node] = gate_over(retiming, retiming->delayed, node);
        else if (retiming->sides[node] == CUT_THROUGH)
            retiming->delayed[node] =
                history_previous(retiming->history, retiming->renewed[node] ^ initial, 1) ^ initial;
    }
}

static void move_latches(const Retiming *retiming, guint node_count, const GPtrArray *roots)
{
    History *history = retiming->history;
    renew_nodes(retiming, node_count);
    for (guint i = 0; i < retiming->cone->leaves->len; i++) {
        guint node = g_array_index(retiming->cone->leaves, guint, i);
        if (monitor_is_latch(history->builder, node) && !is_delay(retiming, 2 * node))
            monitor_set_next(history->builder, 2 * node,
                             image_of(retiming->renewed, monitor_next(history->builder, node)));
    }
    for (guint i = 0; i < roots->len; i++)
        *(Lit *)roots->pdata[i] = image_of(retiming->renewed, *(Lit *)roots->pdata[i]);
}

/* Latches move over gates, but not over each other. Returns whether there are fewer. */
static bool retime_once(History *history, const GPtrArray *roots)
{
    g_auto(MonitorCone) cone = roots_cone(history->builder, roots);
    guint node_count = aig_node_count(history->builder->aig);
    g_autoptr(GArray) delays = lit_array_new();
    g_autofree Lit *initial = g_new0(Lit, node_count);
    g_autofree Lit *delayed = g_new0(Lit, node_count);
    g_autofree Lit *renewed = g_new0(Lit, node_count);
    Retiming retiming = {history, &cone, delays, NULL, initial, delayed, renewed};
    find_cut(&retiming);
    choose_initial_values(&retiming, node_count);
    bool saves = saves_latches(&retiming, node_count);
    if (saves)
        move_latches(&retiming, node_count, roots);
    g_free(retiming.sides);
    return saves;
}

void history_retime(History *history, const GPtrArray *roots)
{
    while (retime_once(history, roots))
        continue;
}
