#include "cli/commands.h"
#include "dispatch/link.h"
#include "dispatch/run.h"

int run_command(const Command *command, char **words)
{
    g_autofree char *folder = NULL;
    gboolean fresh = false;
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &folder,
         "The result folder: new, empty, or one to resume", "DIR"},
        {"fresh", 0, 0, G_OPTION_ARG_NONE, &fresh, "Measure every job again", NULL},
        {0},
    };
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) operands = command_parse(command, words, options, &error);
    if (operands && folder && *folder)
        return (int)run_study(&(RunOrder){operands[0], folder, fresh});
    if (operands)
        command_misused(command, &error, "name the result folder with -o");
    return launcher_rank() == 0 ? command_refuse(error) : EXIT_SUCCESS;
}
