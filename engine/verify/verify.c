#include "verify/verify.h"

#include "ports/wiring.h"
#include "support/limits.h"
#include "support/source.h"
#include "verify/counter_trace.h"
#include "verify/letter.h"

enum {
    FIRST_SMALLER_K = 4,
    SMALLER_K_GROWTH = 4,
};

void verdict_free(Verdict *verdict)
{
    g_free(verdict->fault);
    g_free(verdict->trace);
    g_free(verdict);
}

static bool deviates_in(const Alphabet *alphabet, const TraceStep *step, guint output)
{
    return step->shield[output] != step->letter[alphabet->inputs->len + output];
}

static char *changed_outputs(const Alphabet *alphabet, const TraceStep *step)
{
    GString *names = g_string_new(NULL);
    for (guint i = 0; i < alphabet->outputs->len; i++)
        if (deviates_in(alphabet, step, i))
            g_string_append_printf(names, "%s'%s'", names->len > 0 ? ", " : "",
                                   g_array_index(alphabet->outputs, Signal, i).name);
    return g_string_free(names, FALSE);
}

static char *describe_fault(const Alphabet *alphabet, FaultKind kind, const GArray *trace, int k)
{
    guint last = trace->len - 1;
    if (kind == FAULT_UNSAFE)
        return g_strdup_printf("unsafe output in step %u: it leaves the winning region", last);
    g_autofree char *changed = changed_outputs(alphabet, &g_array_index(trace, TraceStep, last));
    if (kind == FAULT_NEEDLESS)
        return g_strdup_printf("needless deviation in step %u: the circuit changes %s, though the "
                               "design's output is safe",
                               last, changed);
    bool has_violation = false;
    for (guint i = 0; i < last; i++)
        has_violation |= g_array_index(trace, TraceStep, i).is_violation;
    g_autofree char *reason = has_violation ? g_strdup_printf("recovery for k = %d is over", k)
                                            : g_strdup("the design has made no mistake");
    return g_strdup_printf(
        "deviation outside recovery in step %u: the circuit changes %s, though %s", last, changed,
        reason);
}

static const char *monitor_remark(const TraceStep *step, int k)
{
    if (step->is_violation)
        return "violation";
    if (!step->monitor.belief)
        return k == K_BEST_EFFORT ? NULL : "fail-safe";
    return step->monitor.recovery > 0 ? "recovery" : NULL;
}

static void append_remarks(GString *table, const char *monitor, const char *circuit)
{
    if (monitor)
        g_string_append_printf(table, "  %s", monitor);
    if (circuit)
        g_string_append_printf(table, "%s%s", monitor ? ", " : "  ", circuit);
}

static const char *circuit_remark(const Alphabet *alphabet, const TraceStep *step)
{
    for (guint i = 0; i < alphabet->outputs->len; i++)
        if (deviates_in(alphabet, step, i))
            return "deviation";
    return NULL;
}

/* Each value stands under the end of its name. */
static void append_values(GString *table, const GPtrArray *names, const bool *values)
{
    for (guint i = 0; i < names->len; i++)
        g_string_append_printf(table, "  %*d", (int)g_utf8_strlen(names->pdata[i], -1), values[i]);
}

static void append_names(GString *table, const GPtrArray *names)
{
    for (guint i = 0; i < names->len; i++)
        g_string_append_printf(table, "  %s", (const char *)names->pdata[i]);
}

static char *trace_table(const Aig *wired, const Alphabet *alphabet, FaultKind kind,
                         const GArray *trace, int k)
{
    int width = MAX(4, g_snprintf(NULL, 0, "%u", trace->len - 1));
    GString *table = g_string_new(NULL);
    g_string_append_printf(table, "%*s", width, "step");
    append_names(table, wired->input_names);
    append_names(table, wired->output_names);
    g_string_append_c(table, '\n');
    for (guint i = 0; i < trace->len; i++) {
        const TraceStep *step = &g_array_index(trace, TraceStep, i);
        bool is_unsafe = kind == FAULT_UNSAFE && i + 1 == trace->len;
        g_string_append_printf(table, "%*u", width, i);
        append_values(table, wired->input_names, step->letter);
        append_values(table, wired->output_names, step->shield);
        append_remarks(table, monitor_remark(step, k),
                       is_unsafe ? "unsafe" : circuit_remark(alphabet, step));
        g_string_append_c(table, '\n');
    }
    return g_string_free(table, FALSE);
}

static bool is_checkable(const Aig *wired, GError **error)
{
    if (wired->latches->len <= MAX_CIRCUIT_LATCHES)
        return true;
    g_set_error(error, INPUT_ERROR, 0,
                "the shield's outputs depend on %u latches, and at most %d can be checked; --miter "
                "hands the check to another model checker",
                wired->latches->len, MAX_CIRCUIT_LATCHES);
    return false;
}

/* The work grows with k, and a shield for k is one for every larger k. */
static bool holds_for_much_smaller_k(const Aig *wired, const Specification *specification,
                                     Rules rules, int k)
{
    for (int smaller = FIRST_SMALLER_K; smaller <= k / SMALLER_K_GROWTH;
         smaller *= SMALLER_K_GROWTH) {
        g_autoptr(Search) search = search_new(wired, specification, rules, smaller);
        Fault fault = search_for_fault(search);
        dd_unref(fault.steps);
        if (fault.kind == FAULT_NONE)
            return true;
    }
    return false;
}

Verdict *verify_shield(const Aig *circuit, const Specification *specification, Rules rules, int k,
                       GError **error)
{
    g_autoptr(Verdict) verdict = g_new0(Verdict, 1);
    if (!specification->combined) {
        verdict->fault = g_strdup("the specification is unrealizable, so no circuit is a shield");
        return g_steal_pointer(&verdict);
    }
    const Alphabet *alphabet = specification->alphabet;
    g_autoptr(GPtrArray) signals = letter_names(alphabet);
    g_autoptr(Aig) wired = wire_to_signals(circuit, signals, alphabet->inputs->len, error);
    if (!wired || !is_checkable(wired, error))
        return NULL;
    if (holds_for_much_smaller_k(wired, specification, rules, k))
        return g_steal_pointer(&verdict);

    g_autoptr(Search) search = search_new(wired, specification, rules, k);
    Fault fault = search_for_fault(search);
    if (fault.kind != FAULT_NONE) {
        g_autoptr(GArray) trace = counter_trace(search, &fault);
        verdict->fault = describe_fault(alphabet, fault.kind, trace, k);
        verdict->trace = trace_table(wired, alphabet, fault.kind, trace, k);
    }
    dd_unref(fault.steps);
    return g_steal_pointer(&verdict);
}
