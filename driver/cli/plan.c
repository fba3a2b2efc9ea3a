#include "plan/plan.h"
#include "cli/commands.h"

#include <stdio.h>

static void print_jobs(const Task *task)
{
    for (guint i = 0; i < task->options->repeat; i++) {
        g_autofree char *line = job_line((Job){task, i});
        puts(line);
    }
}

int plan_command(const Command *command, char **words)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Arguments) arguments = command_parse(command, words, NULL, &error);
    g_autoptr(Plan) plan = arguments ? plan_read(arguments->operands->pdata[0], &error) : NULL;
    if (!plan)
        return command_refuse(error);
    for (guint i = 0; i < plan->tasks->len; i++)
        print_jobs(plan->tasks->pdata[i]);
    fflush(stdout);
    for (guint i = 0; i < plan->warnings->len; i++)
        fprintf(stderr, "%s\n", (const char *)plan->warnings->pdata[i]);
    fprintf(stderr, "%u job%s\n", plan->job_count, plan->job_count == 1 ? "" : "s");
    return EXIT_SUCCESS;
}
