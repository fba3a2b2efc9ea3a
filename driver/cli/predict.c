/* `shieldbench predict`: a study's recorded times, replayed on other numbers of ranks. */
#include "cli/commands.h"
#include "dispatch/simulation.h"
#include "reports/study_facts.h"
#include "support/failure.h"
#include "support/quantity.h"

#include <math.h>
#include <stdio.h>

enum {
    MOST_RANKS = 1000000,
    MOST_JOBS = 10000000,
};

typedef struct {
    Workload workload;
    guint jobs;
    double seconds; /* of all jobs together */
    double longest;
} Recording;

static bool read_whole_number(const Command *command, const char *what, const char *text,
                              guint most, guint *number, GError **error)
{
    guint64 value = 0;
    if (!g_ascii_string_to_unsigned(text, 10, 1, most, &value, NULL))
        return command_misused(command, error, "%s must be a whole number from 1 to %u, not '%s'",
                               what, most, text);
    *number = (guint)value;
    return true;
}

static bool read_dispatch_cost(const Command *command, const Study *study, const char *text,
                               double *seconds, GError **error)
{
    if (!text) {
        *seconds = study_figure(study, "dispatch_s");
        return (isfinite(*seconds) && *seconds >= 0) ||
               command_misused(command, error, "meta.yaml has no dispatch_s; give --dispatch-cost");
    }
    const char *advice = parse_seconds(text, seconds);
    return !advice ||
           command_misused(command, error, "--dispatch-cost cannot be '%s': %s", text, advice);
}

static void add_task(Recording *recording, const GPtrArray *jobs)
{
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < jobs->len; i++) {
        double seconds = row_number(jobs->pdata[i], "wall_s");
        if (isnan(seconds))
            continue;
        g_array_append_val(times, seconds);
        recording->jobs++;
        recording->seconds += seconds;
        recording->longest = MAX(recording->longest, seconds);
    }
    if (times->len > 0)
        g_ptr_array_add(recording->workload.tasks, g_steal_pointer(&times));
}

static void add_copy(Recording *recording, const Study *study)
{
    for (guint i = 0; i < study->tasks->len; i++)
        add_task(recording, ((const TaskResult *)study->tasks->pdata[i])->jobs);
}

static void print_prediction(Recording *recording, const GArray *rank_counts)
{
    Workload *workload = &recording->workload;
    fprintf(stderr,
            "A prediction, not a measurement: %u jobs with a mean of %.3g s and a longest of %.3g "
            "s,\nand %.3g ms of rank 0's time for each.\n",
            recording->jobs, recording->seconds / recording->jobs, recording->longest,
            workload->dispatch_s * 1000);
    puts("ranks,jobs,wall_s,speedup,efficiency,first_run_efficiency,bottleneck_below_s");
    double alone = simulate_wall_seconds(workload, 1);
    for (guint i = 0; i < rank_counts->len; i++) {
        guint ranks = g_array_index(rank_counts, guint, i);
        workload->knows_times = false;
        double first_wall = simulate_wall_seconds(workload, ranks);
        workload->knows_times = true;
        double wall = simulate_wall_seconds(workload, ranks);
        printf("%u,%u,%.3f,%.2f,%.3f,%.3f,%.4f\n", ranks, recording->jobs, wall, alone / wall,
               alone / wall / ranks, alone / first_wall / ranks,
               workload->dispatch_s * (ranks - 1));
    }
}

static bool predict(const Command *command, const Arguments *arguments, GError **error)
{
    char **operands = (char **)arguments->operands->pdata;
    const char *copies_text = option_value(arguments, "copies");
    const char *cost_text = option_value(arguments, "dispatch-cost");
    g_autoptr(GArray) rank_counts = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 1; i < arguments->operands->len; i++) {
        guint ranks = 0;
        if (!read_whole_number(command, "a number of ranks", operands[i], MOST_RANKS, &ranks,
                               error))
            return false;
        g_array_append_val(rank_counts, ranks);
    }
    g_autoptr(Study) study = study_read(operands[0], CLOCK_WALL, error);
    g_autoptr(GPtrArray) tasks = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    Recording recording = {.workload.tasks = tasks};
    guint copies = 0;
    if (!study ||
        !read_whole_number(command, "--copies", copies_text ? copies_text : "1",
                           MOST_JOBS / MAX(study->jobs->len, 1), &copies, error) ||
        !read_dispatch_cost(command, study, cost_text, &recording.workload.dispatch_s, error))
        return false;
    for (guint i = 0; i < copies; i++)
        add_copy(&recording, study);
    if (recording.seconds <= 0)
        return fail_in(error, operands[0], "runs.csv has no job's wall_s to replay");
    print_prediction(&recording, rank_counts);
    return true;
}

int predict_command(const Command *command, char **words)
{
    static const Option options[] = {
        {"copies", 0, "N", "predict for a study N times as large, with the same times"},
        {"dispatch-cost", 0, "TIME", "rank 0's time for each job, instead of the recorded one"},
        HELP_OPTION,
        {0},
    };
    g_autoptr(GError) error = NULL;
    g_autoptr(Arguments) arguments = command_parse(command, words, options, &error);
    return arguments && predict(command, arguments, &error) ? EXIT_SUCCESS : command_refuse(error);
}
