/* shieldsynth: one shield, from the command line. */
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "commands.h"
#include "conclusion.h"
#include "deadline.h"
#include "progress.h"
#include "report.h"
#include "supervision.h"
#include "timer.h"

/* Made beforehand, since there will be no memory to make it with. */
static char *memout_text;

static void report_memout(void)
{
    progress_end();
    if (printed_refusal() != NOT_REFUSED) {
        write_text(STDERR_FILENO, "shieldsynth: warning: out of memory for the explanation\n");
        _exit(printed_refusal());
    }
    write_text(STDOUT_FILENO, memout_text);
    write_text(STDERR_FILENO, "shieldsynth: error: out of memory\n");
    _exit(EXIT_FAILED);
}

static void prepare_for_memout(const CommandLine *line)
{
    g_autoptr(ShieldsynthResult) result =
        shieldsynth_result_new(SHIELDSYNTH_MEMOUT, "out of memory");
    memout_text =
        has_option(line->arguments, "json") ? result_as_json(result) : g_strdup("status: memout\n");
    shieldsynth_on_out_of_memory(report_memout);
}

static int solve(const CommandLine *line)
{
    g_autoptr(Outputs) outputs = outputs_new();
    g_auto(UsageError) error = {0};
    g_autoptr(ShieldsynthResult) result = NULL;
    if (deadline_start(line, outputs, &error.cause))
        result = (line->command == CHECK ? run_check : run_synthesis)(line, outputs, &error);
    deadline_cancel();
    progress_end();
    if (printed_refusal() != NOT_REFUSED)
        return conclude_with_explanation(line, result, printed_refusal());
    return result ? conclude(line, outputs, result) : conclude_with_error(line, error);
}

static int simulate(const CommandLine *line)
{
    g_auto(UsageError) error = {0};
    g_autofree char *trace = run_simulation(line, &error);
    if (!trace)
        return conclude_with_error(line, error);
    fputs(trace, stdout);
    return flush_output() ? EXIT_YES : EXIT_BAD_INPUT;
}

static int describe_program(const CommandLine *line)
{
    if (has_option(line->arguments, "help"))
        print_help(line);
    else
        printf("shieldsynth %s\n", shieldsynth_version());
    return flush_output() ? EXIT_YES : EXIT_BAD_INPUT;
}

int main(int argc, char **argv)
{
    signal(SIGXFSZ, SIG_IGN); /* a file over the size limit is a write error like any other */
    g_autoptr(CommandLine) line = command_line_read(argv + MIN(argc, 1));
    if (line->arguments->error)
        return conclude_with_error(line, (UsageError){.cause = line->arguments->error});
    if (has_option(line->arguments, "help") || has_option(line->arguments, "version"))
        return describe_program(line);
    prepare_for_memout(line);
    return line->command == SIMULATE ? simulate(line) : solve(line);
}
