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

int run_command(const Command *command, char **words)
{
    g_autofree char *folder = NULL;
    g_autofree char *rank_timeout = NULL;
    g_autofree char *only = NULL;
    gboolean fresh = false;
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &folder,
         "The result folder: new, empty, or one to resume", "DIR"},
        {"fresh", 0, 0, G_OPTION_ARG_NONE, &fresh, "Measure every job again", NULL},
        {"only", 0, 0, G_OPTION_ARG_FILENAME, &only,
         "Run just the jobs whose line in `plan` matches", "PATTERN"},
        {"rank-timeout", 0, 0, G_OPTION_ARG_FILENAME, &rank_timeout,
         "Stop when a rank has been silent this long (60s)", "TIME"},
        {0},
    };
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) operands = command_parse(command, words, options, &error);
    double patience = 0;
    if (operands && (!folder || !*folder))
        command_misused(command, &error, "name the result folder with -o");
    else if (operands &&
             read_rank_timeout(command, rank_timeout ? rank_timeout : "60s", &patience, &error))
        return (int)run_study(&(RunOrder){operands[0], folder, only, fresh, patience});
    return find_launcher().rank == 0 ? command_refuse(error) : EXIT_SUCCESS;
}
