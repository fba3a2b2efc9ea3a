#include "readers/verilog/properties.h"

#include "monitor/factors.h"
#include "readers/doubts.h"
#include "readers/self_release.h"
#include "readers/verilog/environment.h"

static void assume_what_no_output_affects(const Reading *reading, const Source *source,
                                          const DesignsHold *hold, GArray *checks)
{
    gsize last_warned = G_MAXSIZE;
    for (guint i = 0; i < checks->len; i++) {
        VerilogCheck *check = &check_at(checks, i);
        if (hold[i] != HOLD_NONE)
            continue;
        check->is_assumption = true;
        if (check->offset != last_warned)
            source_warning(source, check->offset, reading->warnings,
                           "no output of the design can affect this assertion, so it is read as an "
                           "assumption");
        last_warned = check->offset;
    }
}

/* True in the first step, and then whether `holds` was in the one before. */
static Lit delayed(MonitorBuilder *builder, Lit holds)
{
    if (holds == LIT_TRUE)
        return LIT_TRUE;
    Lit held = lit_not(monitor_add_latch(builder));
    monitor_set_next(builder, held, holds);
    return held;
}

/* In a monitor that runs on, a statement of a clocked block counts in the step that it reads. */
static bool counts_late(const MonitorBuilder *builder, const VerilogCheck *check)
{
    return check->is_delayed && !(builder->runs_on && check->is_clocked);
}

/* The conjunction of the assumptions. Those that count a step late share one latch. */
static Lit assumptions_kept(MonitorBuilder *builder, const GArray *checks, const Lit *holds)
{
    Lit kept[2] = {LIT_TRUE, LIT_TRUE};
    for (guint i = 0; i < checks->len; i++) {
        const VerilogCheck *check = &check_at(checks, i);
        bool is_late = counts_late(builder, check);
        if (check->is_assumption)
            kept[is_late] = aig_and(builder->aig, kept[is_late], holds[i]);
    }
    return aig_and(builder->aig, kept[false], delayed(builder, kept[true]));
}

/* The checks are only judged all together, since parameters often switch off single assertions of a
 * sound monitor. */
static void warn_if_idle(const Reading *reading, const Source *source, const GArray *checks,
                         const Lit *holds)
{
    g_autoptr(GArray) asserted = factors_new();
    g_autoptr(GArray) assumed = factors_new();
    gsize first[2] = {0, 0};
    for (guint i = checks->len; i-- > 0;) {
        const VerilogCheck *check = &check_at(checks, i);
        factors_add(check->is_assumption ? assumed : asserted, holds[i], LIT_TRUE);
        first[check->is_assumption] = check->offset;
    }
    if (assumed->len == 0 ||
        !warn_if_unsatisfiable(reading, source, first[true], "the assumptions", assumed))
        warn_if_vacuous(reading, source, first[false], "this monitor", asserted);
}

/* A statement in a loop gets one warning. */
static void warn_of_self_release(const Reading *reading, const Source *source, const GArray *checks,
                                 const Lit *holds)
{
    gsize last_warned = G_MAXSIZE;
    for (guint i = 0; i < checks->len; i++) {
        const VerilogCheck *check = &check_at(checks, i);
        if (check->is_assumption && check->offset != last_warned &&
            warn_if_outputs_break(reading, source, check->offset,
                                  (Factor){.holds = holds[i], .invariant = LIT_TRUE}))
            last_warned = check->offset;
    }
}

/* It is called "file:line (instance.label)", as far as it has those. */
static Property *add_named_property(const Reading *reading, const Source *source,
                                    const VerilogCheck *check, const Premise *premise)
{
    const char *instance = check->name.instance ? check->name.instance : "";
    const char *label = check->name.label ? check->name.label : "";
    g_autofree char *path = g_strconcat(instance, *instance && *label ? "." : "", label, NULL);
    g_autoptr(GString) name = g_string_new(NULL);
    g_string_printf(name, "%s:%u", source->name, source_line(source, check->offset));
    if (*path)
        g_string_append_printf(name, " (%s)", path);
    Property *property =
        monitor_add_property(reading->builder, name->str, reading->is_valid, premise);
    if (*label)
        monitor_label_property(reading->builder, property, path);
    return property;
}

void add_checks(Reading *reading, const Source *source, const Aig *circuit,
                const GPtrArray *signals, GArray *checks)
{
    MonitorBuilder *builder = reading->builder;
    g_autofree Lit *holds = monitor_add_circuit(builder, circuit, signals);
    g_autofree DesignsHold *hold = designs_hold(builder, checks, holds);
    assume_what_no_output_affects(reading, source, hold, checks);
    warn_if_idle(reading, source, checks, holds);
    warn_of_self_release(reading, source, checks, holds);
    Factor assumed = {.holds = assumptions_kept(builder, checks, holds), .invariant = LIT_TRUE};
    const Premise *premise = monitor_add_premise(builder, assumed, reading->is_valid);
    for (guint i = 0; i < checks->len; i++) {
        const VerilogCheck *check = &check_at(checks, i);
        if (check->is_assumption || holds[i] == LIT_TRUE)
            continue;
        Property *property = add_named_property(reading, source, check, premise);
        property->reads_inputs_alone = hold[i] == HOLD_POSSIBLE;
        monitor_add_conjuncts(builder, property,
                              counts_late(builder, check) ? delayed(builder, holds[i]) : holds[i]);
    }
}
