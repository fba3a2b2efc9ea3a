/* A fault in words, and its trace as a table. */
#include "ports/buses.h"
#include "ports/names.h"
#include "ports/step_table.h"
#include "verify/replay.h"

static const ReplayedStep *step_at(const GArray *steps, guint index)
{
    return &g_array_index(steps, ReplayedStep, index);
}

/* Empty where it changes none. */
static char *changed_outputs(const ShieldClaim *claim, const ReplayedStep *step)
{
    const System *system = claim->regions->combined;
    GString *names = g_string_new(NULL);
    for (guint signal = system->input_count; signal < letter_size(system); signal++)
        if (step->outputs[signal - system->input_count] != step->letter[signal])
            g_string_append_printf(names, "%s'%s'", names->len > 0 ? ", " : "",
                                   (const char *)claim->circuit->input_names->pdata[signal]);
    return g_string_free(names, FALSE);
}

static char *deviation_text(const ShieldClaim *claim, const GArray *steps)
{
    guint last = steps->len - 1;
    g_autofree char *changed = changed_outputs(claim, step_at(steps, last));
    if (!bounds_recovery(claim))
        return g_strdup_printf("needless deviation in step %u: the circuit changes %s, though the "
                               "design's output is %s",
                               last, changed,
                               claim->promise.kind == PROMISE_RESILIENT ? "permitted" : "safe");
    bool has_violation = false;
    for (guint i = 0; i < last; i++)
        has_violation |= step_at(steps, i)->design == DESIGN_VIOLATES;
    g_autofree char *reason = has_violation
                                  ? g_strdup_printf("recovery for k = %d is over", claim->promise.k)
                                  : g_strdup("the design has made no mistake");
    return g_strdup_printf(
        "deviation outside recovery in step %u: the circuit changes %s, though %s", last, changed,
        reason);
}

static char *alarm_text(const ShieldClaim *claim, const GArray *steps, MiterOutput fault)
{
    static const char *const truths[][2] = {
        [FAULT_DEVIATES_ALARM] = {"an output is changed", "no output is changed"},
        [FAULT_RELEASED_ALARM] = {"an assumption or a valid property has been broken",
                                  "no assumption or valid property has been broken"},
        [FAULT_ISOLATED_ALARM] = {"the design is isolated", "the design is not isolated"},
    };
    static const char *const of_resilient[] = {"the guarantee does not cover this step",
                                               "the guarantee covers this step"};
    guint last = steps->len - 1;
    if (fault == FAULT_CAUSE)
        return g_strdup_printf(
            "wrong alarm in step %u: the causes are not the properties that the design breaks",
            last);
    guint place = claim->regions->combined->output_count;
    while (fault_of_alarm(claim->circuit->output_names->pdata[place]) != fault)
        place++;
    bool value = step_at(steps, last)->outputs[place];
    bool is_resilient = fault == FAULT_RELEASED_ALARM && claim->promise.kind == PROMISE_RESILIENT;
    return g_strdup_printf("wrong alarm in step %u: %s is %d, though %s", last,
                           (const char *)claim->circuit->output_names->pdata[place], value,
                           is_resilient ? of_resilient[value] : truths[fault][value]);
}

/* The signals in which the rival differs from what happened, as in "a=1 b=0". */
static char *rival_text(const ShieldClaim *claim, const ReplayedStep *step, MiterOutput fault)
{
    const System *system = claim->regions->combined;
    const bool *rival = step->letter + letter_size(system);
    GString *text = g_string_new(NULL);
    guint late = fault == FAULT_DEPENDENCE ? late_count(claim->promise) : 0;
    guint outputs = fault == FAULT_PREFERENCE || claim->promise.isolate ? system->output_count : 0;
    for (guint i = 0; i < late + outputs; i++) {
        guint signal = i < late ? g_array_index(claim->promise.late, guint, i)
                                : system->input_count + i - late;
        bool own = fault == FAULT_PREFERENCE ? step->outputs[i] : step->letter[signal];
        if (rival[signal] != own)
            g_string_append_printf(text, "%s%s=%d", text->len > 0 ? " " : "",
                                   (const char *)claim->circuit->input_names->pdata[signal],
                                   rival[signal]);
    }
    return g_string_free(text, FALSE);
}

static char *fault_text(const ShieldClaim *claim, const GArray *steps, MiterOutput fault)
{
    guint last = steps->len - 1;
    if (fault == FAULT_UNSAFE)
        return g_strdup_printf("unsafe output in step %u: %s", last,
                               claim->promise.kind == PROMISE_RESILIENT
                                   ? "it is not permitted"
                                   : "it leaves the winning region");
    if (fault == FAULT_DEVIATION)
        return deviation_text(claim, steps);
    if (fault >= FAULT_DEVIATES_ALARM)
        return alarm_text(claim, steps, fault);
    g_autofree char *rival = rival_text(claim, step_at(steps, last), fault);
    if (fault == FAULT_PREFERENCE)
        return g_strdup_printf("correction that is not preferred in step %u: with %s it would be "
                               "permitted too, and nearer",
                               last, rival);
    return g_strdup_printf("dependence on a late input or an isolated design in step %u: with %s "
                           "the circuit gives other outputs",
                           last, rival);
}

static void add_values(GPtrArray *table, const GPtrArray *ports, const bool *values)
{
    for (guint i = 0; i < ports->len; i++)
        g_ptr_array_add(table, bits_as_number(values, ((const Port *)ports->pdata[i])->bits));
}

static void add_names(GPtrArray *table, const GPtrArray *ports)
{
    for (guint i = 0; i < ports->len; i++)
        g_ptr_array_add(table, g_strdup(((const Port *)ports->pdata[i])->name));
}

static void append_remarks(GString *note, const ShieldClaim *claim, const ReplayedStep *step,
                           bool is_unsafe)
{
    static const char *const of_design[] = {[DESIGN_VIOLATES] = "violation",
                                            [DESIGN_RECOVERS] = "recovery",
                                            [DESIGN_IN_FAIL_SAFE] = "fail-safe"};
    const char *design = of_design[step->design];
    g_autofree char *changed = changed_outputs(claim, step);
    if (design)
        g_string_append(note, design);
    if (is_unsafe || *changed)
        g_string_append_printf(note, "%s%s", design ? ", " : "",
                               is_unsafe ? "unsafe" : "deviation");
}

static char *trace_table(const ShieldClaim *claim, const GArray *steps, MiterOutput fault)
{
    g_autoptr(GPtrArray) signals = group_ports(claim->circuit->input_names, true);
    g_autoptr(GPtrArray) outputs = group_outputs(claim->circuit, true);
    g_autoptr(GPtrArray) table = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(table, g_strdup("step"));
    add_names(table, signals);
    add_names(table, outputs);
    step_table_end_row(table, NULL);
    for (guint i = 0; i < steps->len; i++) {
        g_autoptr(GString) note = g_string_new(NULL);
        g_ptr_array_add(table, g_strdup_printf("%u", i));
        add_values(table, signals, step_at(steps, i)->letter);
        add_values(table, outputs, step_at(steps, i)->outputs);
        append_remarks(note, claim, step_at(steps, i),
                       fault == FAULT_UNSAFE && i + 1 == steps->len);
        step_table_end_row(table, note->str);
    }
    GString *text = g_string_new(NULL);
    step_table_print(table, "", text);
    return g_string_free(text, FALSE);
}

Verdict *verdict_on_fault(const ShieldClaim *claim, const GArray *steps, MiterOutput fault)
{
    Verdict *verdict = g_new0(Verdict, 1);
    verdict->fault = fault_text(claim, steps, fault);
    verdict->trace = trace_table(claim, steps, fault);
    return verdict;
}
