#include "outputs.h"

#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "replacement.h"

struct Outputs {
    GArray *inputs;          /* struct stat */
    GPtrArray *paths;        /* as they were asked for */
    GPtrArray *replacements; /* Replacement */
    bool holds_signals;
    sigset_t earlier_signals;
};

Outputs *outputs_new(void)
{
    Outputs *outputs = g_new0(Outputs, 1);
    outputs->inputs = g_array_new(FALSE, FALSE, sizeof(struct stat));
    outputs->paths = g_ptr_array_new_with_free_func(g_free);
    outputs->replacements = g_ptr_array_new_with_free_func((GDestroyNotify)replacement_free);
    return outputs;
}

void outputs_undo(Outputs *outputs)
{
    g_ptr_array_set_size(outputs->replacements, 0);
    if (outputs->holds_signals)
        sigprocmask(SIG_SETMASK, &outputs->earlier_signals, NULL);
    outputs->holds_signals = false;
}

void outputs_free(Outputs *outputs)
{
    outputs_undo(outputs);
    g_array_unref(outputs->inputs);
    g_ptr_array_unref(outputs->paths);
    g_ptr_array_unref(outputs->replacements);
    g_free(outputs);
}

void outputs_protect(Outputs *outputs, const char *input_path)
{
    struct stat file;
    if ((strcmp(input_path, "-") == 0 ? fstat(STDIN_FILENO, &file) : stat(input_path, &file)) == 0)
        g_array_append_val(outputs->inputs, file);
}

static bool is_input(const Outputs *outputs, const char *path)
{
    struct stat file;
    if (stat(path, &file) != 0)
        return false;
    for (guint i = 0; i < outputs->inputs->len; i++) {
        const struct stat *input = &g_array_index(outputs->inputs, struct stat, i);
        if (input->st_dev == file.st_dev && input->st_ino == file.st_ino)
            return true;
    }
    return false;
}

static Replacement *plan_replacement(const Outputs *outputs, const char *path, char **error)
{
    if (!is_input(outputs, path))
        return replacement_new(path, error);
    *error =
        g_strdup_printf("%s: error: this file is an input; give the output another name", path);
    return NULL;
}

/* What follows the last dot of the file's name; empty when there is none. */
static const char *extension_of(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot + 1 : "";
}

bool outputs_ask(Outputs *outputs, const char *path, const char *const *formats, char **error)
{
    if (!g_strv_contains(formats, extension_of(path))) {
        g_autofree char *known = g_strjoinv(", .", (char **)formats);
        *error = g_strdup_printf(
            "%s: error: cannot tell the format; its extension must be one of .%s", path, known);
        return false;
    }
    g_autoptr(Replacement) trial = plan_replacement(outputs, path, error);
    if (trial && !g_ptr_array_find_with_equal_func(outputs->paths, path, g_str_equal, NULL))
        g_ptr_array_add(outputs->paths, g_strdup(path));
    return trial != NULL;
}

static bool add_file(Outputs *outputs, const char *path, const ShieldsynthFile *file, char **error)
{
    Replacement *replacement = plan_replacement(outputs, path, error);
    if (!replacement)
        return false;
    replacement->contents = g_bytes_new(file->bytes, file->size);
    g_ptr_array_add(outputs->replacements, replacement);
    for (guint i = 0; i + 1 < outputs->replacements->len; i++) {
        const Replacement *earlier = outputs->replacements->pdata[i];
        if (strcmp(earlier->place, replacement->place) == 0) {
            *error = g_strdup_printf("%s: error: this is the same file as the output %s", path,
                                     earlier->path);
            return false;
        }
    }
    return true;
}

static bool add_format(Outputs *outputs, const char *path, const ShieldsynthCircuit *circuit,
                       char **error)
{
    const char *format = extension_of(path);
    g_autofree char *base = g_strndup(path, (gsize)(format - 1 - path));
    const char *slash = strrchr(base, '/');
    g_autofree char *cause = NULL;
    ShieldsynthFile *files =
        shieldsynth_circuit_write(circuit, format, slash ? slash + 1 : base, &cause);
    if (!files) {
        *error = g_strdup_printf("%s: error: %s", path, cause);
        return false;
    }
    bool is_added = true;
    for (const ShieldsynthFile *file = files; is_added && file->extension; file++) {
        g_autofree char *file_path = g_strconcat(base, ".", file->extension, NULL);
        is_added = add_file(outputs, file_path, file, error);
    }
    shieldsynth_files_free(files);
    return is_added;
}

static void hold_signals(Outputs *outputs)
{
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &outputs->earlier_signals);
    outputs->holds_signals = true;
}

static bool for_each_file(Outputs *outputs, bool (*step)(Replacement *, char **), char **error)
{
    for (guint i = 0; i < outputs->replacements->len; i++)
        if (!step(outputs->replacements->pdata[i], error))
            return false;
    return true;
}

bool outputs_install(Outputs *outputs, const ShieldsynthCircuit *circuit, char **error)
{
    for (guint i = 0; i < outputs->paths->len; i++)
        if (!add_format(outputs, outputs->paths->pdata[i], circuit, error))
            return false;
    if (outputs->paths->len)
        hold_signals(outputs);
    if (for_each_file(outputs, replacement_write, error) &&
        for_each_file(outputs, replacement_swap_in, error))
        return true;
    outputs_undo(outputs);
    return false;
}

void outputs_keep(Outputs *outputs)
{
    for (guint i = 0; i < outputs->replacements->len; i++)
        replacement_keep(outputs->replacements->pdata[i]);
    outputs_undo(outputs);
}
