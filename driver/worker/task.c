#include "worker/task.h"

#include "worker/outcome.h"

enum {
    TASK_LIMITS,
    TASK_SETTINGS,
    TASK_PARAMS,
    TASK_SPECS,
    TASK_FORMATS,
    TASK_FILE_NAME,
    TASK_PARTS,
};

static void add_specs(GVariantBuilder *specs, ShieldsynthRole role, const SpecFile *const *files)
{
    for (; *files; files++)
        g_variant_builder_add(
            specs, "(i^ay@ay)", role, (*files)->path,
            g_variant_new_fixed_array(G_VARIANT_TYPE_BYTE, (*files)->bytes, (*files)->size, 1));
}

GVariant *task_pack(const Task *task)
{
    const Options *options = task->options;
    GVariantBuilder settings;
    g_variant_builder_init(&settings, G_VARIANT_TYPE("a(ss)"));
    g_variant_builder_add(&settings, "(ss)", "k", task->k);
    for (const Pair *const *setting = options->settings; *setting; setting++)
        g_variant_builder_add(&settings, "(ss)", (*setting)->key, (*setting)->value);

    GVariantBuilder specs;
    g_variant_builder_init(&specs, G_VARIANT_TYPE("a(iayay)"));
    add_specs(&specs, SHIELDSYNTH_CRITICAL, task->of->specs);
    add_specs(&specs, SHIELDSYNTH_VALID, options->valid);

    GVariant *parts[TASK_PARTS] = {
        [TASK_LIMITS] = g_variant_new("(dd)", options->limits.seconds, options->limits.bytes),
        [TASK_SETTINGS] = g_variant_builder_end(&settings),
        [TASK_PARAMS] = g_variant_new_string(task->of->params),
        [TASK_SPECS] = g_variant_builder_end(&specs),
        [TASK_FORMATS] = g_variant_new_strv(options->formats, -1),
        [TASK_FILE_NAME] = g_variant_new_string(task->file_name),
    };
    return g_variant_new_tuple(parts, TASK_PARTS);
}

Limits task_limits(GVariant *packed)
{
    Limits limits;
    g_variant_get_child(packed, TASK_LIMITS, "(dd)", &limits.seconds, &limits.bytes);
    return limits;
}

static bool set_settings(ShieldsynthRequest *request, GVariant *packed, char **error)
{
    g_autoptr(GVariantIter) settings = NULL;
    g_variant_get_child(packed, TASK_SETTINGS, "a(ss)", &settings);
    const char *key = NULL;
    const char *value = NULL;
    while (g_variant_iter_next(settings, "(&s&s)", &key, &value))
        if (!shieldsynth_request_set(request, key, value, error))
            return false;
    return true;
}

static bool set_params(ShieldsynthRequest *request, GVariant *packed, char **error)
{
    const char *params = NULL;
    g_variant_get_child(packed, TASK_PARAMS, "&s", &params);
    g_auto(GStrv) words = g_strsplit_set(params, " =", -1);
    for (char **word = words; *word; word += 2)
        if (!shieldsynth_request_set_parameter(request, word[0], word[1], error))
            return false;
    return true;
}

static void set_specs(ShieldsynthRequest *request, GVariant *packed)
{
    g_autoptr(GVariantIter) specs = NULL;
    g_variant_get_child(packed, TASK_SPECS, "a(iayay)", &specs);
    int role = 0;
    const char *path = NULL;
    for (GVariant *bytes; g_variant_iter_next(specs, "(i^&ay@ay)", &role, &path, &bytes);
         g_variant_unref(bytes))
        shieldsynth_request_add_spec(request, (ShieldsynthRole)role, path,
                                     g_variant_get_data(bytes), g_variant_get_size(bytes));
}

static ShieldsynthResult *synthesize(GVariant *packed)
{
    ShieldsynthRequest *request = shieldsynth_request_new();
    set_specs(request, packed);
    g_autofree char *error = NULL;
    ShieldsynthResult *result =
        set_settings(request, packed, &error) && set_params(request, packed, &error)
            ? shieldsynth_synthesize(request)
            : shieldsynth_result_new(SHIELDSYNTH_ERROR, error);
    shieldsynth_request_free(request);
    return result;
}

/* A format that refuses the circuit costs that file, and not the result. */
static void add_circuit_files(Outcome *outcome, const ShieldsynthCircuit *circuit, GVariant *packed)
{
    const char *file_name = NULL;
    g_variant_get_child(packed, TASK_FILE_NAME, "&s", &file_name);
    g_auto(GStrv) formats = NULL;
    g_variant_get_child(packed, TASK_FORMATS, "^as", &formats);
    for (char **format = formats; *format; format++) {
        g_autofree char *error = NULL;
        ShieldsynthFile *files = shieldsynth_circuit_write(circuit, *format, file_name, &error);
        if (!files)
            g_string_append_printf(outcome->warnings, "%s.%s: warning: not written: %s\n",
                                   file_name, *format, error);
        for (const ShieldsynthFile *file = files; file && file->extension; file++)
            outcome_add_file(outcome, file->extension, file->bytes, file->size);
        shieldsynth_files_free(files);
    }
}

GVariant *task_solve(GVariant *packed)
{
    ShieldsynthResult *result = synthesize(packed);
    g_autoptr(Outcome) outcome = outcome_new(result);
    if (result->circuit)
        add_circuit_files(outcome, result->circuit, packed);
    shieldsynth_result_free(result);
    return outcome_to_value(outcome);
}
