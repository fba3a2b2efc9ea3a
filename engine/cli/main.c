/* shieldsynth: one shield, from the command line. */
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "report.h"

enum {
    EXIT_YES,
    EXIT_NO,
    EXIT_BAD_INPUT,
    EXIT_FAILED,
};

static int exit_status(Command command, ShieldsynthStatus status)
{
    switch (status) {
    case SHIELDSYNTH_SHIELD:
    case SHIELDSYNTH_BEST_EFFORT:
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

static char *result_text(const CommandLine *line, const ShieldsynthResult *result)
{
    return command_line_has(line, OPTION_JSON) ? result_as_json(result) : result_for_people(result);
}

/* Made beforehand, since there will be no memory to make it with. */
static char *memout_text;

static void report_memout(void)
{
    static const char message[] = "shieldsynth: error: out of memory\n";
    bool is_reported = write(STDOUT_FILENO, memout_text, strlen(memout_text)) >= 0 &&
                       write(STDERR_FILENO, message, sizeof message - 1) >= 0;
    (void)is_reported; /* the exit status says it in any case */
    _exit(EXIT_FAILED);
}

static void prepare_for_memout(const CommandLine *line)
{
    g_autoptr(ShieldsynthResult) result =
        shieldsynth_result_new(SHIELDSYNTH_MEMOUT, "out of memory");
    memout_text =
        command_line_has(line, OPTION_JSON) ? result_as_json(result) : g_strdup("status: memout\n");
    shieldsynth_on_out_of_memory(report_memout);
}

static int report(const CommandLine *line, const ShieldsynthResult *result)
{
    print_diagnostics(result, command_line_has(line, OPTION_JSON));
    if (command_line_has(line, OPTION_STATS))
        print_lines(result->statistics);
    g_autofree char *text = result_text(line, result);
    fputs(text, stdout);
    return flush_output() ? exit_status(line->command, result->status) : EXIT_BAD_INPUT;
}

static int report_error(const CommandLine *line, const char *error)
{
    g_auto(GStrv) parts = g_strsplit(error, "\n", 2);
    g_autoptr(ShieldsynthResult) result = shieldsynth_result_new(SHIELDSYNTH_ERROR, parts[0]);
    result->explanation = g_strdup(parts[1]);
    return report(line, result);
}

static int solve(const CommandLine *line)
{
    g_autoptr(Outputs) outputs = outputs_new();
    g_autofree char *error = NULL;
    g_autoptr(ShieldsynthResult) result = line->command == CHECK
                                              ? run_check(line, outputs, &error)
                                              : run_synthesis(line, outputs, &error);
    int status = result ? report(line, result) : report_error(line, error);
    if (status == EXIT_YES)
        outputs_keep(outputs);
    return status;
}

static int simulate(const CommandLine *line)
{
    g_autofree char *error = NULL;
    g_autofree char *trace = run_simulation(line, &error);
    if (!trace)
        return report_error(line, error);
    fputs(trace, stdout);
    return flush_output() ? EXIT_YES : EXIT_BAD_INPUT;
}

static int describe_program(const CommandLine *line)
{
    if (command_line_has(line, OPTION_HELP))
        print_help(line);
    else
        printf("shieldsynth %s\n", shieldsynth_version());
    return flush_output() ? EXIT_YES : EXIT_BAD_INPUT;
}

int main(int argc, char **argv)
{
    signal(SIGXFSZ, SIG_IGN); /* a file over the size limit is a write error like any other */
    g_autoptr(CommandLine) line = command_line_read(argc, argv);
    if (line->error)
        return report_error(line, line->error);
    if (command_line_has(line, OPTION_HELP) || command_line_has(line, OPTION_VERSION))
        return describe_program(line);
    prepare_for_memout(line);
    return line->command == SIMULATE ? simulate(line) : solve(line);
}
