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

bool command_clock(const Command *command, const Arguments *arguments, Clock *clock, GError **error)
{
    const char *name = option_value(arguments, "time");
    *clock = name && g_ascii_strcasecmp(name, "cpu") == 0 ? CLOCK_CPU : CLOCK_WALL;
    return !name || *clock == CLOCK_CPU || g_ascii_strcasecmp(name, "wall") == 0 ||
           command_misused(command, error, "--time is 'wall' or 'cpu', not '%s'", name);
}

int command_refuse(const GError *error)
{
    fprintf(stderr, "%s\n", error->message);
    return EXIT_BAD_INPUT;
}

static void print_help(const Command *command, const Option *options)
{
    printf("Usage: shieldbench %s %s\n\n%s\n\nOptions:\n", command->name, command->usage,
           command->summary);
    for (; options->name; options++)
        print_option(options, NULL);
}

Arguments *command_parse(const Command *command, char **words, const Option *options,
                         GError **error)
{
    static const Option only_help[] = {HELP_OPTION, {0}};
    g_autofree char *program = g_strconcat("shieldbench ", command->name, NULL);
    g_autoptr(Arguments) arguments = arguments_read(program, words, options ? options : only_help);
    if (has_option(arguments, "help")) {
        print_help(command, arguments->options);
        exit(EXIT_SUCCESS);
    }
    const GPtrArray *operands = arguments->operands;
    if (operands->len > command->max_operands)
        arguments_refuse(arguments, "unexpected argument '%s'",
                         (const char *)operands->pdata[command->max_operands]);
    if (operands->len < command->min_operands)
        arguments_refuse(arguments, "an argument is missing");
    if (!arguments->error)
        return g_steal_pointer(&arguments);
    command_misused(command, error, "%s", arguments->error);
    return NULL;
}
