#include "conclusion.h"

#include <stdio.h>

#include "report.h"

static int exit_status(SynthCommand command, ShieldsynthStatus status)
{
    switch (status) {
    case SHIELDSYNTH_SHIELD:
    case SHIELDSYNTH_BEST_EFFORT:
    case SHIELDSYNTH_HOLDS_OUT:
        return EXIT_YES;
    case SHIELDSYNTH_NO_SHIELD:
    case SHIELDSYNTH_NO_K:
    case SHIELDSYNTH_UNREALIZABLE:
        return EXIT_NO;
    case SHIELDSYNTH_ERROR:
        return EXIT_BAD_INPUT;
    case SHIELDSYNTH_WRONG:
        return command == CHECK ? EXIT_NO : EXIT_FAILED;
    default:
        return EXIT_FAILED;
    }
}

char *result_text(const CommandLine *line, const ShieldsynthResult *result)
{
    return has_option(line->arguments, "json") ? result_as_json(result) : result_for_people(result);
}

int report(const CommandLine *line, const ShieldsynthResult *result)
{
    print_diagnostics(result, has_option(line->arguments, "json"));
    g_autofree char *text = result_text(line, result);
    fputs(text, stdout);
    return flush_output() ? exit_status(line->command, result->status) : EXIT_BAD_INPUT;
}

int conclude_with_error(const CommandLine *line, UsageError error)
{
    g_auto(GStrv) parts = g_strsplit(error.cause ? error.cause : error.diagnostic, "\n", 2);
    g_autoptr(ShieldsynthResult) result = shieldsynth_result_new(SHIELDSYNTH_ERROR, parts[0]);
    result->explanation = g_strdup(parts[1]);
    result->has_place = !error.cause;
    return report(line, result);
}

int conclude(const CommandLine *line, Outputs *outputs, const ShieldsynthResult *result)
{
    g_auto(UsageError) error = {0};
    if (result->circuit && !outputs_install(outputs, result->circuit, &error.diagnostic))
        return conclude_with_error(line, error);
    int status = report(line, result);
    if (status == EXIT_YES)
        outputs_keep(outputs);
    else
        outputs_undo(outputs);
    return status;
}

int conclude_with_explanation(const CommandLine *line, const ShieldsynthResult *result, int status)
{
    if (result->explanation)
        fputs(result->explanation, has_option(line->arguments, "json") ? stderr : stdout);
    return status == EXIT_BAD_INPUT || flush_output() ? status : EXIT_BAD_INPUT;
}
