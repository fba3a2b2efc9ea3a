#include "instance.h"

#include "readers/selection.h"

static bool check_resilient_settings(const ShieldsynthRequest *request, const Settings *settings,
                                     GError **error)
{
    if (!means_best_effort(shieldsynth_request_get(request, "k")))
        return input_error(error, "a resilient shield has no bound on its recovery; leave -k out");
    for (guint i = 0; i < request->specs->len; i++)
        if (g_array_index(request->specs, Spec, i).role == SHIELDSYNTH_VALID)
            return input_error(
                error,
                "a resilient shield trusts nothing about the design, so it takes no --valid");
    for (char **text = request->items[SETTING_PREFER]; settings->promise.isolate && text && *text;
         text++)
        if (prefers_the_design(*text))
            return input_error(
                error, "--isolate ignores the design, so --prefer NAME=design cannot go with it");
    return true;
}

/* A formula has a smaller monitor if nothing is asked of it at or after a failure. That suits a
 * shield that stays in its winning region whatever the inputs are. Only reading shows whether there
 * are assumptions, which rule that out, so such formulas are read twice. */
static Monitor *monitor_that_runs_on(const ShieldsynthRequest *request, bool may_fail,
                                     GString *warnings, GError **error)
{
    gsize warned = warnings->len;
    g_autoptr(MonitorBuilder) builder = monitor_builder_new();
    builder->runs_on = true;
    builder->never_fails = !may_fail;
    if (!request_read(request, builder, warnings, error))
        return NULL;
    if (may_fail || !builder->has_formulas || builder->premises->len == 0)
        return monitor_finish(builder);
    g_string_truncate(warnings, warned);
    return monitor_that_runs_on(request, true, warnings, error);
}

static bool read_resilient(Instance *instance, const ShieldsynthRequest *request, bool has_causes,
                           GString *warnings, GError **error)
{
    Settings *settings = &instance->settings;
    if (!check_resilient_settings(request, settings, error))
        return false;
    const Monitor *monitor = instance->monitor =
        monitor_that_runs_on(request, has_causes || settings->promise.holds_out, warnings, error);
    if (!monitor)
        return false;
    settings->promise.late = instance->late =
        select_late_inputs(monitor->aig->input_names, monitor->input_count,
                           request_list(request, SETTING_MOORE), error);
    if (!instance->late)
        return false;
    settings->promise.preferences = instance->preferences =
        select_preferences(monitor->aig->input_names, monitor->input_count,
                           request_list(request, SETTING_PREFER), error);
    if (is_bare_resilient(settings->promise, monitor->premises->len) &&
        !settings->promise.holds_out)
        settings->promise.kind = PROMISE_BEST_EFFORT;
    return instance->preferences;
}

Instance *instance_read(const ShieldsynthRequest *request, bool has_causes, GString *warnings,
                        GError **error)
{
    g_autoptr(Instance) instance = g_new(Instance, 1);
    *instance = (Instance){.settings = request_settings(request)};
    if (instance->settings.promise.kind == PROMISE_RESILIENT)
        return read_resilient(instance, request, has_causes, warnings, error)
                   ? g_steal_pointer(&instance)
                   : NULL;
    instance->monitor = request_monitor(request, warnings, error);
    return instance->monitor ? g_steal_pointer(&instance) : NULL;
}

void instance_free(Instance *instance)
{
    g_clear_pointer(&instance->monitor, monitor_free);
    g_clear_pointer(&instance->late, g_array_unref);
    g_clear_pointer(&instance->preferences, g_array_unref);
    g_free(instance);
}
