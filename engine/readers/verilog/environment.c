#include "readers/verilog/environment.h"

#include "monitor/cone.h"
#include "monitor/conjunction.h"

typedef GHashTable LitSet;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LitSet, g_hash_table_unref)

typedef struct {
    MonitorBuilder *builder;
    LitSet *tied;    /* the outputs, and the inputs that a chain of assumptions ties to one */
    GArray *assumed; /* Factor: the assumptions in those chains */
} Ties;

/* The signals that a literal reads, now or through latches. */
static GArray *signals_read(const MonitorBuilder *builder, Lit lit)
{
    g_auto(MonitorCone) cone = monitor_cone(builder, &lit, 1);
    GArray *signals = lit_array_new();
    for (guint i = 0; i < cone.leaves->len; i++) {
        guint node = g_array_index(cone.leaves, guint, i);
        if (!monitor_is_latch(builder, node))
            g_array_append_vals(signals, &(Lit){2 * node}, 1);
    }
    return signals;
}

static bool has_any(LitSet *set, const GArray *lits)
{
    for (guint i = 0; i < lits->len; i++)
        if (g_hash_table_contains(set, GUINT_TO_POINTER(lit_at(lits, i))))
            return true;
    return false;
}

static void follow_assumptions(Ties *ties, const GArray *checks, const Lit *holds, GPtrArray *read)
{
    g_autofree bool *is_tied = g_new0(bool, checks->len);
    for (guint count = G_MAXUINT; count != g_hash_table_size(ties->tied);) {
        count = g_hash_table_size(ties->tied);
        for (guint c = 0; c < checks->len; c++) {
            const GArray *signals = read->pdata[c];
            if (!check_at(checks, c).is_assumption || is_tied[c] || !has_any(ties->tied, signals))
                continue;
            is_tied[c] = true;
            factors_add(ties->assumed, holds[c], LIT_TRUE);
            for (guint i = 0; i < signals->len; i++)
                g_hash_table_add(ties->tied, GUINT_TO_POINTER(lit_at(signals, i)));
        }
    }
}

/* Whether the assumptions can be kept whatever the outputs and these inputs do. Inputs that are not
 * tied occur in none of those assumptions. */
static bool are_free(const Ties *ties, const GArray *inputs)
{
    if (!has_any(ties->tied, inputs))
        return true;
    g_autoptr(LitSet) given = monitor_output_set(ties->builder);
    for (guint i = 0; i < inputs->len; i++)
        g_hash_table_add(given, GUINT_TO_POINTER(lit_at(inputs, i)));
    return allows_all_values(ties->builder, ties->assumed, given);
}

DesignsHold *designs_hold(MonitorBuilder *builder, const GArray *checks, const Lit *holds)
{
    g_autoptr(LitSet) outputs = monitor_output_set(builder);
    g_autoptr(LitSet) tied = monitor_output_set(builder);
    g_autoptr(GArray) assumed = factors_new();
    Ties ties = {builder, tied, assumed};
    g_autoptr(GPtrArray) read = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint c = 0; c < checks->len; c++)
        g_ptr_array_add(read, signals_read(builder, holds[c]));
    follow_assumptions(&ties, checks, holds, read);

    DesignsHold *hold = g_new0(DesignsHold, checks->len);
    g_autoptr(GArray) free_inputs = lit_array_new();
    for (guint c = 0; c < checks->len; c++) {
        const VerilogCheck *check = &check_at(checks, c);
        const GArray *signals = read->pdata[c];
        if (check->is_assumption || check->is_flag || holds[c] == LIT_TRUE ||
            has_any(outputs, signals))
            continue;
        hold[c] = are_free(&ties, signals) ? HOLD_NONE : HOLD_POSSIBLE;
        if (hold[c] == HOLD_NONE)
            g_array_append_vals(free_inputs, signals->data, signals->len);
    }
    /* Inputs that are free one by one may not be so together. Then to assume one of their
     * assertions would hand another to the design. */
    if (!are_free(&ties, free_inputs))
        for (guint c = 0; c < checks->len; c++)
            if (hold[c] == HOLD_NONE && has_any(tied, read->pdata[c]))
                hold[c] = HOLD_POSSIBLE;
    return hold;
}
