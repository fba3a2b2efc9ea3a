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
                               "design's output is safe",
                               last, changed);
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
    static const char *const truths[2][2] = {{"an output is changed", "no output is changed"},
                                             {"an assumption or a valid property has been broken",
                                              "no assumption or valid property has been broken"}};
    bool is_released = fault == FAULT_RELEASED_ALARM;
    const char *name = is_released ? RELEASED_ALARM : DEVIATES_ALARM;
    guint place = 0;
    g_ptr_array_find_with_equal_func(claim->circuit->output_names, name, g_str_equal, &place);
    bool value = step_at(steps, steps->len - 1)->outputs[place];
    return g_strdup_printf("wrong alarm in step %u: %s is %d, though %s", steps->len - 1, name,
                           value, truths[is_released][value]);
}

static void add_values(StepTable *table, const GPtrArray *ports, const bool *values)
{
    for (guint i = 0; i < ports->len; i++)
        step_table_add(table, bits_as_number(values, ((const Port *)ports->pdata[i])->bits));
}

static void add_names(StepTable *table, const GPtrArray *ports)
{
    for (guint i = 0; i < ports->len; i++)
        step_table_add(table, g_strdup(((const Port *)ports->pdata[i])->name));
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
    g_autoptr(StepTable) table = step_table_new();
    step_table_add(table, g_strdup("step"));
    add_names(table, signals);
    add_names(table, outputs);
    step_table_end_row(table, NULL);
    for (guint i = 0; i < steps->len; i++) {
        g_autoptr(GString) note = g_string_new(NULL);
        step_table_add(table, g_strdup_printf("%u", i));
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
    if (fault == FAULT_UNSAFE)
        verdict->fault = g_strdup_printf("unsafe output in step %u: it leaves the winning region",
                                         steps->len - 1);
    else if (fault == FAULT_DEVIATION)
        verdict->fault = deviation_text(claim, steps);
    else
        verdict->fault = alarm_text(claim, steps, fault);
    verdict->trace = trace_table(claim, steps, fault);
    return verdict;
}
