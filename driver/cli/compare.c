/* shieldbench compare */
#include "cli/commands.h"
#include "reports/tables/comparison.h"
#include "support/failure.h"

#include <stdio.h>

static void warn_of_gaps(const Study *study)
{
    g_autofree char *gaps = study_gaps(study);
    if (gaps)
        fprintf(stderr, "%s: warning: %s\n", study->folder, gaps);
}

int compare_command(const Command *command, char **words)
{
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) folders = command_parse(command, words, NULL, &error);
    g_autoptr(Study) before = folders ? study_read(folders[0], &error) : NULL;
    g_autoptr(Study) after = before ? study_read(folders[1], &error) : NULL;
    if (!after)
        return command_refuse(error);
    warn_of_gaps(before);
    warn_of_gaps(after);

    g_autoptr(GString) out = g_string_new(NULL);
    Verdict verdict = compare_studies(before, after, out);
    if (verdict.shared_jobs == 0) {
        fail_in(&error, "shieldbench",
                "%s and %s have no job in common; jobs are matched by suite, case, params and "
                "k_asked",
                before->folder, after->folder);
        return command_refuse(error);
    }
    fputs(out->str, stdout);
    return verdict.changed_answers + verdict.grown_circuits > 0 ? EXIT_FAULT_FOUND : EXIT_SUCCESS;
}
