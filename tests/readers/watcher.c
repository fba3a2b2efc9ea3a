#include "readers/watcher.h"

#include <string.h>

ReadFile *read_file(const char *name, const char *bytes, gsize size, ReadOptions options)
{
    dd_begin();
    ReadFile *file = g_new(ReadFile, 1);
    *file = (ReadFile){.builder = monitor_builder_new(), .warnings = g_string_new(NULL)};
    file->builder->runs_on = options.runs_on;
    g_autofree char *parameter = g_strdup(options.parameter);
    g_autoptr(GArray) parameters = g_array_new(FALSE, FALSE, sizeof(Parameter));
    if (parameter)
        g_array_append_vals(parameters, &(Parameter){.name = parameter, .value = options.value}, 1);
    Reading reading = {.builder = file->builder,
                       .warnings = file->warnings,
                       .parameters = parameters,
                       .bound = options.bound,
                       .ignore_liveness = options.ignore_liveness};
    g_autoptr(Source) source = source_new(name, bytes, size, &file->error);
    bool is_read = source && read_specification(&reading, source, false, &file->error);
    g_assert_true(is_read == (file->error == NULL));
    file->monitor = is_read ? monitor_finish(file->builder) : NULL;
    return file;
}

void read_file_free(ReadFile *file)
{
    monitor_free(file->monitor);
    monitor_builder_free(file->builder);
    g_string_free(file->warnings, TRUE);
    g_clear_error(&file->error);
    g_free(file);
}

static bool is_declared_output(const ReadFile *file, guint index)
{
    return file->builder ? ((const DeclaredSignal *)file->builder->signals->pdata[index])->is_output
                         : index >= file->monitor->input_count;
}

Watcher *watcher_new(const ReadFile *file)
{
    const Aig *aig = file->monitor->aig;
    Watcher *watcher = g_new(Watcher, 1);
    *watcher = (Watcher){.monitor = file->monitor,
                         .signal_count = aig->input_count,
                         .node_of = g_new0(guint, aig->input_count),
                         .values = g_new0(bool, aig_node_count(aig)),
                         .state = g_strnfill(aig->latches->len, '0')};
    guint next_node[2] = {1, 1 + file->monitor->input_count};
    for (guint i = 0; i < aig->input_count; i++)
        watcher->node_of[i] = next_node[is_declared_output(file, i)]++;
    return watcher;
}

void watcher_free(Watcher *watcher)
{
    g_free(watcher->node_of);
    g_free(watcher->values);
    g_free(watcher->state);
    g_free(watcher);
}

static bool is_true(const Watcher *watcher, Lit lit)
{
    return watcher->values[lit_node(lit)] != lit_is_negated(lit);
}

static void evaluate_step(Watcher *watcher, guint64 letter)
{
    const Aig *aig = watcher->monitor->aig;
    for (guint i = 0; i < watcher->signal_count; i++, letter >>= 1U)
        watcher->values[watcher->node_of[i]] = (letter & 1U) != 0;
    for (guint i = 0; i < aig->latches->len; i++)
        watcher->values[lit_node(aig_latch(aig, i))] = watcher->state[i] == '1';
    for (guint i = 0; i < aig->gates->len; i++) {
        Gate gate = g_array_index(aig->gates, Gate, i);
        watcher->values[lit_node(aig_gate(aig, i))] =
            is_true(watcher, gate.left) && is_true(watcher, gate.right);
    }
    for (guint i = 0; i < aig->latches->len; i++)
        watcher->state[i] =
            is_true(watcher, g_array_index(aig->latches, Latch, i).next) ? '1' : '0';
}

bool watcher_step(Watcher *watcher, guint64 letter)
{
    const Monitor *monitor = watcher->monitor;
    evaluate_step(watcher, letter);
    watcher->is_released = false;
    watcher->is_kept = true;
    for (guint i = 0; i < monitor->premises->len; i++) {
        const Premise *premise = premise_at(monitor, i);
        watcher->is_released |= is_true(watcher, premise->is_broken);
        watcher->is_kept &= is_true(watcher, premise->kept);
        g_assert_true(!monitor->runs_on || is_true(watcher, premise->invariant));
    }
    bool holds = true;
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = monitor->properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++) {
            g_assert_true(watcher->is_released ||
                          is_true(watcher, factor_at(property, j).invariant));
            holds = holds && (is_true(watcher, property_is_released(property)) ||
                              is_true(watcher, factor_at(property, j).holds));
        }
    }
    return holds;
}

static guint count_steps(const ReadFile *file, const char *trace, bool of_assumptions)
{
    g_autoptr(Watcher) watcher = watcher_new(file);
    g_auto(GStrv) steps = g_strsplit(trace, " ", -1);
    guint count = 0;
    for (; steps[count]; count++) {
        g_assert_cmpuint(strlen(steps[count]), ==, watcher->signal_count);
        bool holds = watcher_step(watcher, g_ascii_strtoull(g_strreverse(steps[count]), NULL, 2));
        if (of_assumptions ? watcher->is_released : !holds)
            break;
    }
    return count;
}

guint guaranteed_steps(const ReadFile *file, const char *trace)
{
    return count_steps(file, trace, false);
}

guint assumed_steps(const ReadFile *file, const char *trace)
{
    return count_steps(file, trace, true);
}

char *failures_on(const ReadFile *file, const char *trace)
{
    g_assert_no_error(file->error);
    g_autoptr(Watcher) watcher = watcher_new(file);
    g_auto(GStrv) steps = g_strsplit(trace, " ", -1);
    GString *failures = g_string_new(NULL);
    for (char **step = steps; *step; step++) {
        g_assert_cmpuint(strlen(*step), ==, watcher->signal_count);
        bool holds = watcher_step(watcher, g_ascii_strtoull(g_strreverse(*step), NULL, 2));
        g_assert_false(watcher->is_released);
        g_string_append_c(failures, "#xa."[2 * holds + watcher->is_kept]);
    }
    return g_string_free(failures, FALSE);
}
