#include "dispatch/run.h"
#include "cli/commands.h"
#include "dispatch/launcher.h"
#include "support/quantity.h"

static bool read_rank_timeout(const Command *command, const char *text, double *seconds,
                              GError **error)
{
    const char *advice = parse_seconds(text, seconds);
    if (!advice && *seconds < 1)
        advice = "give a second at least";
    return !advice ||
           command_misused(command, error, "--rank-timeout cannot be '%s': %s", text, advice);
}

static bool read_order(const Command *command, const Arguments *arguments, RunOrder *order,
                       GError **error)
{
    const char *folder = option_value(arguments, "output");
    const char *patience = option_value(arguments, "rank-timeout");
    double seconds = 0;
    if (!folder || !*folder)
        return command_misused(command, error, "name the result folder with -o");
    if (!read_rank_timeout(command, patience ? patience : "60s", &seconds, error))
        return false;
    *order = (RunOrder){.configuration = arguments->operands->pdata[0],
                        .folder = folder,
                        .only = option_value(arguments, "only"),
                        .fresh = has_option(arguments, "fresh"),
                        .rank_timeout_s = seconds,
                        .status_file = option_value(arguments, "status-file"),
                        .reused = option_value(arguments, "reuse")};
    const char *part = option_value(arguments, "part");
    if (part && !parse_part(part, &order->part))
        return command_misused(
            command, error, "--part cannot be '%s': write 2/8 for the second of eight parts", part);
    if (order->fresh && order->reused)
        return command_misused(command, error, "--fresh and --reuse exclude each other");
    return true;
}

int run_command(const Command *command, char **words)
{
    static const Option options[] = {
        {"output", 'o', "DIR", "the result folder: new, empty, or one to resume"},
        {"fresh", 0, NULL, "measure every job again"},
        {"only", 0, "PATTERN", "run just the jobs whose line in `plan` matches"},
        {"part", 0, "I/N", "run the I-th of N disjoint shares of the study, for `merge`"},
        {"reuse", 0, "DIR", "first copy the results that this other folder has"},
        {"rank-timeout", 0, "TIME", "stop when a rank has been silent this long (60s)"},
        {"status-file", 0, "FILE", "leave the exit status there, and then the lost hosts"},
        HELP_OPTION,
        {0},
    };
    g_autoptr(GError) error = NULL;
    g_autoptr(Arguments) arguments = command_parse(command, words, options, &error);
    RunOrder order = {0};
    if (arguments && read_order(command, arguments, &order, &error))
        return (int)run_study(&order);
    return find_launcher().rank == 0 ? command_refuse(error) : EXIT_SUCCESS;
}
