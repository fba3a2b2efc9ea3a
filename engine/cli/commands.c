#include "commands.h"

#include <stdio.h>
#include <string.h>

#include "supervision.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthRequest, shieldsynth_request_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthCircuit, shieldsynth_circuit_free)

static bool is_standard_input(const char *path)
{
    return strcmp(path, "-") == 0;
}

static const char *name_in_messages(const char *path)
{
    return is_standard_input(path) ? "<stdin>" : path;
}

static bool refuse(UsageError *error, const char *cause)
{
    error->cause = g_strdup(cause);
    return false;
}

static bool reads_standard_input_once(const CommandLine *line, UsageError *error)
{
    g_autoptr(GPtrArray) paths = option_values(line->arguments, "valid");
    g_ptr_array_extend(paths, line->arguments->operands, NULL, NULL);
    guint uses = 0;
    for (guint i = 0; i < paths->len; i++)
        uses += is_standard_input(paths->pdata[i]);
    return uses <= 1 || refuse(error, "'-' is given twice, but standard input can be read once");
}

/* A list gathers every use of its flag, each on one line. */
static char *setting_value(const CommandLine *line, const OptionUse *choice)
{
    const char *value_name = choice->option->value_name;
    if (!value_name || !g_str_has_suffix(value_name, "..."))
        return g_strdup(choice->value);
    GString *lines = g_string_new(NULL);
    for (const OptionUse *use = (const OptionUse *)line->arguments->uses->data; use <= choice;
         use++) {
        g_autofree char *item = g_strdelimit(g_strdup(use->value), "\n", ' ');
        if (use->option == choice->option)
            g_string_append_printf(lines, "%s\n", item);
    }
    return g_string_free(lines, FALSE);
}

static bool set_settings(ShieldsynthRequest *request, const CommandLine *line, UsageError *error)
{
    for (guint i = 0; i < line->arguments->uses->len; i++) {
        const OptionUse *choice = &g_array_index(line->arguments->uses, OptionUse, i);
        const ShieldsynthSetting *setting = option_setting(line, choice->option);
        if (!setting)
            continue;
        g_autofree char *value = setting_value(line, choice);
        if (!shieldsynth_request_set(request, setting->key, value, &error->cause))
            return false;
        if (line->command == CHECK && !setting->bears_on_check)
            fprintf(stderr, "shieldsynth: warning: --%s has no effect on 'check'\n",
                    choice->option->name);
    }
    return true;
}

static bool set_parameters(ShieldsynthRequest *request, const CommandLine *line, UsageError *error)
{
    g_autoptr(GPtrArray) assignments = option_values(line->arguments, "param");
    for (guint i = 0; i < assignments->len; i++) {
        const char *assignment = assignments->pdata[i];
        g_auto(GStrv) parts = g_strsplit(assignment, "=", 2);
        if (g_strv_length(parts) != 2 || !*g_strstrip(parts[0])) {
            error->cause =
                g_strdup_printf("-p needs NAME=VALUE, as in '-p n=4', not '%s'", assignment);
            return false;
        }
        if (!shieldsynth_request_set_parameter(request, parts[0], parts[1], &error->cause))
            return false;
    }
    return true;
}

static bool add_specs(ShieldsynthRequest *request, ShieldsynthRole role, const GPtrArray *paths,
                      guint first, Outputs *outputs, UsageError *error)
{
    for (guint i = first; i < paths->len; i++) {
        const char *path = paths->pdata[i];
        size_t size = 0;
        g_autofree char *bytes = shieldsynth_read_file(path, &size, &error->diagnostic);
        if (!bytes)
            return false;
        shieldsynth_request_add_spec(request, role, name_in_messages(path), bytes, size);
        outputs_protect(outputs, path);
    }
    return true;
}

/* The specifications are the operands from `first` on. */
static bool add_all_specs(ShieldsynthRequest *request, const CommandLine *line, guint first,
                          Outputs *outputs, UsageError *error)
{
    g_autoptr(GPtrArray) valid = option_values(line->arguments, "valid");
    return reads_standard_input_once(line, error) &&
           add_specs(request, SHIELDSYNTH_CRITICAL, line->arguments->operands, first, outputs,
                     error) &&
           add_specs(request, SHIELDSYNTH_VALID, valid, 0, outputs, error);
}

static bool ask_for_files(Outputs *outputs, const CommandLine *line, const char *option,
                          const char *const *formats, UsageError *error)
{
    g_autoptr(GPtrArray) paths = option_values(line->arguments, option);
    for (guint i = 0; i < paths->len; i++)
        if (!outputs_ask(outputs, paths->pdata[i], formats, &error->diagnostic))
            return false;
    return true;
}

static bool starts_with_spec(const ShieldsynthRequest *request, const CommandLine *line,
                             UsageError *error)
{
    if (line->arguments->operands->len == 0)
        return shieldsynth_request_get(request, "f") ||
               refuse(error, "no specification is given; see 'shieldsynth --help'");
    const char *first = line->arguments->operands->pdata[0];
    const char *command = nearest_command(first);
    if (!command || g_file_test(first, G_FILE_TEST_EXISTS))
        return true;
    error->cause =
        g_strdup_printf("there is no file '%s'; did you mean the command '%s'?", first, command);
    return false;
}

ShieldsynthResult *run_synthesis(const CommandLine *line, Outputs *outputs, UsageError *error)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    if (!set_settings(request, line, error) || !set_parameters(request, line, error) ||
        !starts_with_spec(request, line, error) ||
        !add_all_specs(request, line, 0, outputs, error) ||
        !ask_for_files(outputs, line, "output", shieldsynth_formats(), error))
        return NULL;
    supervise(request, line);
    return shieldsynth_synthesize(request);
}

static ShieldsynthCircuit *read_circuit(const char *path, UsageError *error)
{
    size_t size = 0;
    g_autofree char *bytes = shieldsynth_read_file(path, &size, &error->diagnostic);
    return bytes ? shieldsynth_circuit_read(name_in_messages(path), bytes, size, &error->diagnostic)
                 : NULL;
}

/* Kept at once, since it is most wanted when the check that follows takes too long. */
static bool write_miter(const ShieldsynthRequest *request, const ShieldsynthCircuit *circuit,
                        const CommandLine *line, Outputs *outputs, UsageError *error)
{
    static const char *const formats[] = {"aag", "aig", NULL};
    if (!ask_for_files(outputs, line, "miter", formats, error))
        return false;
    enter_stage("miter");
    g_autoptr(ShieldsynthCircuit) miter = shieldsynth_miter(request, circuit, &error->diagnostic);
    if (!miter || !outputs_install(outputs, miter, &error->diagnostic))
        return false;
    outputs_keep(outputs);
    return true;
}

static bool check_is_complete(const ShieldsynthRequest *request, const CommandLine *line,
                              UsageError *error)
{
    if (line->arguments->operands->len < (shieldsynth_request_get(request, "f") ? 1 : 2))
        return refuse(error, "'check' needs a circuit and a specification: "
                             "shieldsynth check SHIELD.aag -k K SPEC...");
    return shieldsynth_request_get(request, "k") ||
           refuse(error,
                  "'check' needs -k K: the k to hold the circuit to, or none for best effort");
}

ShieldsynthResult *run_check(const CommandLine *line, Outputs *outputs, UsageError *error)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new_for_check();
    if (!set_settings(request, line, error) || !set_parameters(request, line, error) ||
        !check_is_complete(request, line, error) ||
        !add_all_specs(request, line, 1, outputs, error))
        return NULL;
    g_autoptr(ShieldsynthCircuit) circuit =
        read_circuit(line->arguments->operands->pdata[0], error);
    if (!circuit)
        return NULL;
    outputs_protect(outputs, line->arguments->operands->pdata[0]);
    supervise(request, line);
    if (has_option(line->arguments, "miter") &&
        !write_miter(request, circuit, line, outputs, error))
        return NULL;
    return shieldsynth_check(request, circuit);
}

char *run_simulation(const CommandLine *line, UsageError *error)
{
    if (line->arguments->operands->len != 2) {
        refuse(error, "'simulate' needs a circuit and a trace: "
                      "shieldsynth simulate SHIELD.aag TRACE.csv");
        return NULL;
    }
    if (!reads_standard_input_once(line, error))
        return NULL;
    g_autoptr(ShieldsynthCircuit) circuit =
        read_circuit(line->arguments->operands->pdata[0], error);
    if (!circuit)
        return NULL;
    const char *path = line->arguments->operands->pdata[1];
    size_t size = 0;
    g_autofree char *trace = shieldsynth_read_file(path, &size, &error->diagnostic);
    if (!trace)
        return NULL;
    g_autofree char *warnings = NULL;
    char *csv = shieldsynth_simulate_with_warnings(circuit, name_in_messages(path), trace, size,
                                                   &warnings, &error->diagnostic);
    fputs(warnings ? warnings : "", stderr);
    return csv;
}
