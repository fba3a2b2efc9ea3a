#include "origin.h"

#include "ports/identifiers.h"
#include "settings.h"

static void add_line(GStrvBuilder *lines, char *line)
{
    g_strv_builder_add(lines, line);
    g_free(line);
}

/* Without their folders, which differ from machine to machine. */
static GStrv sources_of(const ShieldsynthRequest *request)
{
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
    for (ShieldsynthRole role = SHIELDSYNTH_CRITICAL; role <= SHIELDSYNTH_VALID; role++) {
        g_autoptr(GPtrArray) names = request_spec_names(request, role);
        for (guint i = 0; i < names->len; i++) {
            g_autofree char *base = g_path_get_basename(names->pdata[i]);
            g_autofree char *shown = quoted_if_needed(base);
            add_line(lines, g_strconcat(shown, role == SHIELDSYNTH_VALID ? " (valid)" : "", NULL));
        }
    }
    return g_strv_builder_end(lines);
}

static void add_option(GStrvBuilder *lines, const char *key, const char *value)
{
    g_autofree char *flag = g_strdelimit(g_strdup(key), "_", '-');
    g_autofree char *shown = value ? quoted_if_needed(value) : NULL;
    add_line(lines, g_strconcat(key[1] ? "--" : "-", flag, shown ? " " : NULL, shown, NULL));
}

/* Those that differ from their defaults. A check changes no circuit, and so is not among them. */
static GStrv options_of(const ShieldsynthRequest *request)
{
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (SettingId id = 0; id < count; id++) {
        const char *value = shieldsynth_request_get(request, settings[id].key);
        if (!value || id == SETTING_VERIFY || g_strcmp0(value, settings[id].default_value) == 0)
            continue;
        g_auto(GStrv) values = g_strsplit(value, "\n", -1);
        for (char **each = values; *each; each++)
            add_option(lines, settings[id].key, settings[id].value_name ? *each : NULL);
    }
    const GArray *parameters = request_parameters(request);
    for (guint i = 0; i < parameters->len; i++) {
        const Parameter *parameter = &g_array_index(parameters, Parameter, i);
        g_autofree char *assignment = g_strconcat(parameter->name, "=", parameter->literal, NULL);
        add_option(lines, "p", assignment);
    }
    return g_strv_builder_end(lines);
}

static void add_resilient_lines(GStrvBuilder *lines, Promise promise)
{
    g_strv_builder_add(
        lines, "It looks ahead under the assumptions, and goes on guarding when one is broken.");
    g_strv_builder_add(
        lines,
        "Wherever the specification can still be kept for ever, the corrected outputs keep it.");
    if (promise.horizon > 0)
        add_line(lines,
                 g_strdup_printf("Elsewhere they keep it for as many cycles as they can, up to %d.",
                                 promise.horizon));
    g_strv_builder_add(
        lines,
        promise.isolate
            ? "The design's outputs pass until they first need a correction, and are then ignored."
            : "The design's outputs pass whenever they do as well as any.");
}

static GStrv promise_lines(Promise promise)
{
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
    if (promise.kind == PROMISE_RESILIENT) {
        add_resilient_lines(lines, promise);
        return g_strv_builder_end(lines);
    }
    g_strv_builder_add(
        lines, "The corrected outputs keep the specification, as long as its assumptions hold.");
    if (promise.kind == PROMISE_STABILIZING) {
        add_line(lines,
                 g_strdup_printf(
                     "Outputs are changed only in the k cycles from a violation on, with k = %d.",
                     promise.k));
        g_strv_builder_add(
            lines,
            promise.restart
                ? "A violation in that time starts those cycles again."
                : "After a second violation in that time, they may be changed in any cycle.");
    } else {
        g_strv_builder_add(
            lines, "The design's outputs pass whenever they are safe. Recovery has no bound.");
    }
    return g_strv_builder_end(lines);
}

Origin *origin_of(const ShieldsynthCircuit *circuit)
{
    if (!circuit->request)
        return NULL;
    Origin *origin = g_new(Origin, 1);
    *origin = (Origin){sources_of(circuit->request), options_of(circuit->request),
                       promise_lines(circuit->promise), circuit->promise.kind == PROMISE_RESILIENT};
    return origin;
}

void origin_free(Origin *origin)
{
    g_strfreev(origin->sources);
    g_strfreev(origin->options);
    g_strfreev(origin->promise);
    g_free(origin);
}
