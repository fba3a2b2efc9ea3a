/* Where a shield came from, for the head of its file. A user's word never starts a comment, where a
 * tool could take it for a directive. */
#include "ports/identifiers.h"
#include "request.h"

/* Without their folders, which differ from machine to machine. */
static void list_sources(GString *lines, const ShieldsynthRequest *request, ShieldsynthRole role)
{
    for (guint i = 0; i < request->specs->len; i++) {
        const Spec *spec = &g_array_index(request->specs, Spec, i);
        g_autofree char *base = g_path_get_basename(spec->name);
        g_autofree char *shown = quoted_if_needed(base);
        if (spec->role == role)
            g_string_append_printf(lines, "//   - %s%s\n", shown,
                                   role == SHIELDSYNTH_VALID ? " (valid)" : "");
    }
}

static void list_option(GString *lines, const char *key, const char *value)
{
    g_autofree char *flag = g_strdelimit(g_strdup(key), "_", '-');
    g_autofree char *shown = value ? quoted_if_needed(value) : g_strdup("");
    g_string_append_printf(lines, "//   - %s%s%s%s\n", key[1] ? "--" : "-", flag, value ? " " : "",
                           shown);
}

/* Those that differ from their defaults. A check changes no circuit, and so is not among them. */
static void list_options(GString *lines, const ShieldsynthRequest *request)
{
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (SettingId id = 0; id < count; id++) {
        const char *value = shieldsynth_request_get(request, settings[id].key);
        if (!value || id == SETTING_VERIFY || g_strcmp0(value, settings[id].default_value) == 0)
            continue;
        g_auto(GStrv) values = g_strsplit(value, "\n", -1);
        for (char **each = values; *each; each++)
            list_option(lines, settings[id].key, settings[id].value_name ? *each : NULL);
    }
    for (guint i = 0; i < request->parameters->len; i++) {
        const Parameter *parameter = &g_array_index(request->parameters, Parameter, i);
        g_autofree char *assignment = g_strconcat(parameter->name, "=", parameter->literal, NULL);
        list_option(lines, "p", assignment);
    }
}

char *request_origin(const ShieldsynthRequest *request)
{
    GString *text = g_string_new(request->specs->len > 0 ? "//\n// Sources:\n" : "");
    list_sources(text, request, SHIELDSYNTH_CRITICAL);
    list_sources(text, request, SHIELDSYNTH_VALID);
    g_autoptr(GString) chosen = g_string_new(NULL);
    list_options(chosen, request);
    if (chosen->len > 0)
        g_string_append_printf(text, "//\n// Options:\n%s", chosen->str);
    return g_string_free(text, FALSE);
}
