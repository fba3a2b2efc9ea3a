#include "request.h"

#include <string.h>

#include "ports/identifiers.h"
#include "readers/directions.h"
#include "readers/selection.h"
#include "support/words.h"

static void clear_spec(void *element)
{
    Spec *spec = element;
    g_free(spec->name);
    g_bytes_unref(spec->bytes);
}

ShieldsynthRequest *shieldsynth_request_new(void)
{
    ShieldsynthRequest *request = g_new0(ShieldsynthRequest, 1);
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (size_t id = 0; id < count; id++)
        request->values[id] = g_strdup(settings[id].default_value);
    request->options = DEFAULT_OPTIONS;
    request->specs = g_array_new(FALSE, FALSE, sizeof(Spec));
    g_array_set_clear_func(request->specs, clear_spec);
    request->parameters = g_array_new(FALSE, FALSE, sizeof(Parameter));
    g_array_set_clear_func(request->parameters, parameter_clear);
    return request;
}

ShieldsynthRequest *shieldsynth_request_new_for_check(void)
{
    ShieldsynthRequest *request = shieldsynth_request_new();
    request->is_for_check = true;
    g_clear_pointer(&request->values[SETTING_K], g_free);
    return request;
}

void shieldsynth_request_free(ShieldsynthRequest *request)
{
    if (!request)
        return;
    for (SettingId id = 0; id < SETTING_COUNT; id++) {
        g_free(request->values[id]);
        g_strfreev(request->items[id]);
    }
    g_array_unref(request->specs);
    g_array_unref(request->parameters);
    g_free(request);
}

void shieldsynth_request_add_spec(ShieldsynthRequest *request, ShieldsynthRole role,
                                  const char *name, const void *bytes, size_t size)
{
    Spec spec = {role, g_strdup(name), g_bytes_new(bytes, size)};
    g_array_append_val(request->specs, spec);
}

ShieldsynthRequest *request_copy(const ShieldsynthRequest *request)
{
    ShieldsynthRequest *copy = shieldsynth_request_new();
    copy->is_for_check = request->is_for_check;
    copy->options = request->options;
    for (SettingId id = 0; id < SETTING_COUNT; id++) {
        g_free(copy->values[id]);
        copy->values[id] = g_strdup(request->values[id]);
        copy->items[id] = g_strdupv(request->items[id]);
    }
    for (guint i = 0; i < request->specs->len; i++) {
        Spec spec = g_array_index(request->specs, Spec, i);
        spec = (Spec){spec.role, g_strdup(spec.name), g_bytes_ref(spec.bytes)};
        g_array_append_val(copy->specs, spec);
    }
    for (guint i = 0; i < request->parameters->len; i++) {
        Parameter parameter = g_array_index(request->parameters, Parameter, i);
        parameter.name = g_strdup(parameter.name);
        parameter.literal = g_strdup(parameter.literal);
        g_array_append_val(copy->parameters, parameter);
    }
    return copy;
}

bool means_best_effort(const char *k)
{
    return g_strcmp0(k, "0") == 0 || g_strcmp0(k, "none") == 0;
}

static const char *best_effort_k(const ShieldsynthRequest *request)
{
    return request->is_for_check ? "0" : "none";
}

/* Whether a canonical value makes sense, where its setting's row cannot tell. For --tune, it sets
 * the request's options too. */
static bool accept_value(ShieldsynthRequest *request, SettingId id, const char *value, char **items,
                         char **error)
{
    if (id == SETTING_MODULE && !is_plain_name(value)) {
        *error = g_strdup("module must be letters, digits and underscores, with no digit first");
        return false;
    }
    for (char **text = items; id == SETTING_PREFER && *text; text++)
        if (!check_preference(*text, error))
            return false;
    if (id != SETTING_TUNE)
        return true;
    Options chosen = DEFAULT_OPTIONS;
    for (char **assignment = items; *assignment; assignment++)
        if (!options_assign(&chosen, *assignment, error))
            return false;
    request->options = chosen;
    return true;
}

bool shieldsynth_request_set(ShieldsynthRequest *request, const char *key, const char *value,
                             char **error)
{
    SettingId id = setting_named(key);
    if (id == SETTING_COUNT) {
        *error = unknown_setting_cause(key);
        return false;
    }
    size_t count = 0;
    ShieldsynthSetting setting = shieldsynth_settings(&count)[id];
    if (id == SETTING_K && request->is_for_check)
        setting.value_name = "N|none";
    g_autofree char *canonical = canonical_value(&setting, value, error);
    g_auto(GStrv) items = canonical ? list_items(&setting, canonical) : NULL;
    if (!canonical || !accept_value(request, id, canonical, items, error))
        return false;
    g_free(request->values[id]);
    g_strfreev(request->items[id]);
    request->values[id] = id == SETTING_K && means_best_effort(canonical)
                              ? g_strdup(best_effort_k(request))
                              : g_steal_pointer(&canonical);
    request->items[id] = g_steal_pointer(&items);
    return true;
}

void shieldsynth_request_on_progress(ShieldsynthRequest *request, unsigned events,
                                     ShieldsynthProgressHandler *handler, void *data)
{
    /* A handler that was written for these four may have asked for all bits. */
    const unsigned first_events = SHIELDSYNTH_STAGE_BEGINS | SHIELDSYNTH_STAGE_ENDS |
                                  SHIELDSYNTH_FALLBACK | SHIELDSYNTH_SOLVED;
    request->listener = (Listener){handler ? events & first_events : 0, handler, data};
}

void shieldsynth_request_await(ShieldsynthRequest *request, ShieldsynthEvent event)
{
    if (request->listener.handler)
        request->listener.events |= event;
}

bool is_set_to(const ShieldsynthRequest *request, SettingId id, const char *word)
{
    return g_strcmp0(request->values[id], word) == 0;
}

static bool is_resilient(const ShieldsynthRequest *request)
{
    return is_set_to(request, SETTING_RESILIENT, "true") ||
           is_set_to(request, SETTING_ISOLATE, "true") || request->values[SETTING_MOORE] ||
           request->values[SETTING_HORIZON] || request->values[SETTING_PREFER];
}

/* A resilient shield implies best effort. */
static const char *k_in_effect(const ShieldsynthRequest *request)
{
    bool is_default = !request->values[SETTING_K] || is_set_to(request, SETTING_K, "min");
    return is_default && is_resilient(request) ? best_effort_k(request)
                                               : request->values[SETTING_K];
}

const char *shieldsynth_request_get(const ShieldsynthRequest *request, const char *key)
{
    SettingId id = setting_named(key);
    return id == SETTING_COUNT ? NULL
           : id == SETTING_K   ? k_in_effect(request)
                               : request->values[id];
}

bool shieldsynth_request_set_parameter(ShieldsynthRequest *request, const char *name,
                                       const char *value, char **error)
{
    Parameter parameter;
    if (!parameter_parse(&parameter, name, value, error))
        return false;
    for (guint i = request->parameters->len; i-- > 0;)
        if (g_str_equal(g_array_index(request->parameters, Parameter, i).name, name))
            g_array_remove_index(request->parameters, i);
    g_array_append_val(request->parameters, parameter);
    return true;
}

static int number_or(const ShieldsynthRequest *request, SettingId id, int otherwise)
{
    const char *value = request->values[id];
    return value && g_ascii_isdigit(value[0]) ? (int)g_ascii_strtoll(value, NULL, 10) : otherwise;
}

static Promise promise_of(const ShieldsynthRequest *request)
{
    bool is_best_effort = means_best_effort(request->values[SETTING_K]);
    return (Promise){
        .kind = is_resilient(request) ? PROMISE_RESILIENT
                : is_best_effort      ? PROMISE_BEST_EFFORT
                                      : PROMISE_STABILIZING,
        .k = number_or(request, SETTING_K, 0),
        .restart = is_set_to(request, SETTING_SECOND_VIOLATION, "restart"),
        .resume_all = is_set_to(request, SETTING_RESUME, "all"),
        .horizon = number_or(request, SETTING_HORIZON, 1),
        .holds_out = request->values[SETTING_HORIZON] != NULL,
        .isolate = is_set_to(request, SETTING_ISOLATE, "true"),
        .fewest = is_set_to(request, SETTING_CORRECT, "fewest"),
    };
}

static KWanted k_wanted(const ShieldsynthRequest *request)
{
    if (is_set_to(request, SETTING_K, "any"))
        return K_ANY;
    const char *k = k_in_effect(request);
    return !k || g_str_equal(k, "min") ? K_LEAST : K_GIVEN;
}

void warn_of_idle_settings(const ShieldsynthRequest *request, GString *warnings)
{
    if (request->values[SETTING_MAX_K] && k_wanted(request) == K_GIVEN)
        g_string_append_printf(warnings,
                               "shieldsynth: warning: --max-k has no effect beside -k %s; leave "
                               "-k out to search for the least k up to %s\n",
                               k_in_effect(request), request->values[SETTING_MAX_K]);
}

Settings request_settings(const ShieldsynthRequest *request)
{
    return (Settings){
        .promise = promise_of(request),
        .k_wanted = k_wanted(request),
        .max_k = number_or(request, SETTING_MAX_K, NO_MAX_K),
        .best_effort = is_set_to(request, SETTING_BEST_EFFORT, "true"),
        .verify = is_set_to(request, SETTING_VERIFY, "true"),
        .effort = number_or(request, SETTING_EFFORT, 0),
        .goal = is_set_to(request, SETTING_GOAL, "depth") ? GOAL_DEPTH : GOAL_GATES,
        .alarms = is_set_to(request, SETTING_ALARMS, "true"),
        .causes = is_set_to(request, SETTING_CAUSES, "true"),
    };
}

static bool read_spec(Reading *reading, const Spec *spec, GError **error)
{
    gsize size = 0;
    const void *bytes = g_bytes_get_data(spec->bytes, &size);
    g_autoptr(Source) source = source_new(spec->name, bytes ? bytes : "", size, error);
    return source && read_specification(reading, source, spec->role == SHIELDSYNTH_VALID, error);
}

/* After the files, which may say who drives their signals. */
static bool read_formula_lines(Reading *reading, const char *lines, GError **error)
{
    g_autoptr(Source) source = source_new("<formula>", lines, strlen(lines), error);
    return source && read_typed_formulas(reading, source, error);
}

static bool refuse_parameter(const char *name, GPtrArray *declared, GError **error)
{
    g_ptr_array_add(declared, NULL);
    char **names = (char **)declared->pdata;
    const char *nearest = shieldsynth_nearest_word(name, (const char *const *)names);
    g_autofree char *all = g_strjoinv(", ", names);
    g_autofree char *advice = nearest    ? g_strdup_printf("did you mean '%s'?", nearest)
                              : names[0] ? g_strdup_printf("the parameters are: %s", all)
                                         : g_strdup("these files have no parameters");
    return input_error(error, "no specification has a parameter '%s'; %s", name, advice);
}

Monitor *request_monitor(const ShieldsynthRequest *request, GString *warnings, GError **error)
{
    g_autoptr(MonitorBuilder) builder = monitor_builder_new();
    return request_read(request, builder, warnings, error) ? monitor_finish(builder) : NULL;
}

bool request_read(const ShieldsynthRequest *request, MonitorBuilder *builder, GString *warnings,
                  GError **error)
{
    const char *formulas = request->values[SETTING_FORMULAS];
    if (request->specs->len == 0 && !formulas)
        return input_error(error, "no specification is given");
    /* The readers mark the parameters that they use, so they get a copy, with borrowed names. */
    g_autoptr(GArray) parameters = g_array_new(FALSE, FALSE, sizeof(Parameter));
    g_array_append_vals(parameters, request->parameters->data, request->parameters->len);
    g_autoptr(GPtrArray) declared = g_ptr_array_new_with_free_func(g_free);
    Reading reading = {
        .builder = builder,
        .warnings = warnings,
        .parameters = parameters,
        .declared_parameters = declared,
        .bound = number_or(request, SETTING_BOUND, NO_BOUND),
        .ignore_liveness = is_set_to(request, SETTING_IGNORE_LIVENESS, "true"),
        .ins = request_list(request, SETTING_INS),
        .outs = request_list(request, SETTING_OUTS),
        .top = request->values[SETTING_TOP],
    };
    for (guint i = 0; i < request->specs->len; i++)
        if (!read_spec(&reading, &g_array_index(request->specs, Spec, i), error))
            return false;
    if (formulas && !read_formula_lines(&reading, formulas, error))
        return false;
    if (!check_direction_lists(&reading, error))
        return false;
    for (guint i = 0; i < parameters->len; i++)
        if (!g_array_index(parameters, Parameter, i).is_used)
            return refuse_parameter(g_array_index(parameters, Parameter, i).name, declared, error);
    return true;
}

char **shieldsynth_spec_parameters(const char *name, const void *bytes, size_t size)
{
    g_autoptr(Source) source = source_new(name, bytes, size, NULL);
    return source ? parameter_names(source) : NULL;
}
