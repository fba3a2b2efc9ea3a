#include "plan/plan.h"
#include "cli/commands.h"
#include "support/quantity.h"

#include <math.h>
#include <stdio.h>

static void print_files(const char *prefix, const SpecFile *const *files)
{
    for (; *files; files++)
        printf(" %s%s", prefix, (*files)->path);
}

static void print_jobs(const Task *task)
{
    g_autofree char *title = task_title(task);
    for (guint i = 0; i < task->options->repeat; i++) {
        printf("%s #%u:", title, i + 1);
        print_files("", task->of->specs);
        print_files("valid=", task->options->valid);
        for (const Pair *const *setting = task->options->settings; *setting; setting++)
            printf(" %s=%s", (*setting)->key, (*setting)->value);
        Limits limits = task->options->limits;
        if (isfinite(limits.seconds))
            printf(" timeout=%.10gs", limits.seconds);
        if (isfinite(limits.bytes))
            printf(" memory=%gMiB", limits.bytes / MEBIBYTE);
        putchar('\n');
    }
}

int plan_command(const Command *command, char **words)
{
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) operands = command_parse(command, words, NULL, &error);
    g_autoptr(Plan) plan = operands ? plan_read(operands[0], &error) : NULL;
    if (!plan)
        return command_refuse(error);
    for (guint i = 0; i < plan->tasks->len; i++)
        print_jobs(plan->tasks->pdata[i]);
    fflush(stdout);
    fprintf(stderr, "%u job%s\n", plan->job_count, plan->job_count == 1 ? "" : "s");
    return EXIT_SUCCESS;
}
