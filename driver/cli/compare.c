/* shieldbench compare */
#include "cli/commands.h"
#include "reports/comparison/comparison.h"
#include "reports/study_facts.h"
#include "support/failure.h"

#include <stdio.h>

static void print_warnings(const Study *study)
{
    g_auto(GStrv) warnings = study_warnings(study);
    for (char **warning = warnings; *warning; warning++)
        fprintf(stderr, "%s: warning: %s\n", study->folder, *warning);
}

int compare_command(const Command *command, char **words)
{
    static const Option options[] = {TIME_OPTION, HELP_OPTION, {0}};
    g_autoptr(GError) error = NULL;
    g_autoptr(Arguments) arguments = command_parse(command, words, options, &error);
    Clock clock = CLOCK_WALL;
    if (!arguments || !command_clock(command, arguments, &clock, &error))
        return command_refuse(error);
    g_autoptr(Study) before = study_read(arguments->operands->pdata[0], clock, &error);
    g_autoptr(Study) after =
        before ? study_read(arguments->operands->pdata[1], clock, &error) : NULL;
    if (!after)
        return command_refuse(error);
    print_warnings(before);
    print_warnings(after);

    g_autoptr(GString) out = g_string_new(NULL);
    ChangeCounts changes = compare_studies(before, after, out);
    if (changes.shared_tasks == 0) {
        fail_in(&error, "shieldbench",
                "%s and %s have no task in common; tasks are matched by suite, case, params, "
                "k_asked and solver",
                before->folder, after->folder);
        return command_refuse(error);
    }
    fputs(out->str, stdout);
    return changes.changed_answers + changes.grown_circuits > 0 ? EXIT_FAULT_FOUND : EXIT_SUCCESS;
}
