#include "cli/commands.h"

#include "support/failure.h"

#include <stdio.h>

bool command_misused(const Command *command, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return fail_in(error, "shieldbench", "%s\nusage: shieldbench %s %s", cause, command->name,
                   command->usage);
}

int command_refuse(const GError *error)
{
    fprintf(stderr, "%s\n", error->message);
    return EXIT_BAD_INPUT;
}

static bool refuse_option(const Command *command, const char *word, const GOptionEntry *options,
                          GError **error)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (; options && options->long_name; options++)
        g_ptr_array_add(names, g_strconcat("--", options->long_name, NULL));
    g_ptr_array_add(names, g_strdup("--help"));
    g_ptr_array_add(names, NULL);
    g_autofree char *name = g_strndup(word, strcspn(word, "="));
    g_autofree char *suggestion = suggest_word(name, (const char *const *)names->pdata);
    return command_misused(command, error, "unknown option '%s'; %s", name, suggestion);
}

/* `rest` is what GLib left: operands, unknown options, and a "--" after which all are operands. */
static bool collect_operands(const Command *command, char **rest, const GOptionEntry *options,
                             GPtrArray *operands, GError **error)
{
    bool options_ended = false;
    for (; *rest; rest++) {
        if (!options_ended && g_str_equal(*rest, "--"))
            options_ended = true;
        else if (!options_ended && (*rest)[0] == '-' && (*rest)[1])
            return refuse_option(command, *rest, options, error);
        else if (operands->len == command->max_operands)
            return command_misused(command, error, "unexpected argument '%s'", *rest);
        else
            g_ptr_array_add(operands, g_strdup(*rest));
    }
    return operands->len >= command->min_operands ||
           command_misused(command, error, "an argument is missing");
}

GStrv command_parse(const Command *command, char **words, const GOptionEntry *options,
                    GError **error)
{
    g_autofree char *program = g_strconcat("shieldbench ", command->name, NULL);
    g_set_prgname(program);
    g_autoptr(GOptionContext) context = g_option_context_new(command->usage);
    g_option_context_set_summary(context, command->summary);
    g_option_context_set_ignore_unknown_options(context, true);
    if (options)
        g_option_context_add_main_entries(context, options, NULL);

    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, program);
    for (; *words; words++)
        g_strv_builder_add(builder, *words);
    g_auto(GStrv) rest = g_strv_builder_end(builder);
    g_autoptr(GError) cause = NULL;
    if (!g_option_context_parse_strv(context, &rest, &cause)) {
        command_misused(command, error, "%s", cause->message);
        return NULL;
    }
    g_autoptr(GPtrArray) operands = g_ptr_array_new_with_free_func(g_free);
    if (!collect_operands(command, rest + 1, options, operands, error))
        return NULL;
    g_ptr_array_add(operands, NULL);
    return (GStrv)g_ptr_array_steal(operands, NULL);
}
