#include "worker/solve.h"

#include "support/clock.h"
#include "support/columns.h"
#include "worker/ending.h"

#include <unistd.h>

typedef struct {
    Exchange *exchange;
    const Task *task;
    gint64 start;
    gint64 check_start; /* 0 before the check */
} Solving;

static void exit_out_of_memory(void)
{
    _exit(EXIT_OUT_OF_MEMORY);
}

void exit_when_out_of_memory(void)
{
    shieldsynth_on_out_of_memory(exit_out_of_memory);
}

static void add_specs(ShieldsynthRequest *request, ShieldsynthRole role,
                      const SpecFile *const *files)
{
    for (; *files; files++)
        shieldsynth_request_add_spec(request, role, (*files)->path, (*files)->bytes,
                                     (*files)->size);
}

static bool may_declare(const SpecFile *const *files, const char *name)
{
    for (; *files; files++) {
        g_auto(GStrv) names =
            shieldsynth_spec_parameters((*files)->path, (*files)->bytes, (*files)->size);
        if (!names || g_strv_contains((const char *const *)names, name))
            return true;
    }
    return false;
}

static bool is_for_files(const Task *task, const char *parameter)
{
    return !task->solver->program || may_declare(task->of->specs, parameter) ||
           may_declare(task->options->valid, parameter);
}

/* The plan lets only a program have a value that the engine refuses. */
static void set_parameter(ShieldsynthRequest *request, const Task *task, const char *setting)
{
    g_auto(GStrv) parts = g_strsplit(setting, "=", 2);
    g_autofree char *refusal = NULL;
    if (is_for_files(task, parts[0]))
        shieldsynth_request_set_parameter(request, parts[0], parts[1], &refusal);
}

bool fill_request(ShieldsynthRequest *request, const Task *task, const char *k, char **error)
{
    add_specs(request, SHIELDSYNTH_CRITICAL, task->of->specs);
    add_specs(request, SHIELDSYNTH_VALID, task->options->valid);
    for (const Pair *const *setting = task->options->settings; *setting; setting++)
        if (!shieldsynth_request_set(request, (*setting)->key, (*setting)->value, error))
            return false;
    g_auto(GStrv) words = g_strsplit(task->of->params, " ", -1);
    for (char **word = words; *word; word++)
        set_parameter(request, task, *word);
    return shieldsynth_request_set(request, "k", k, error);
}

static void add_format(Outcome *outcome, const ShieldsynthCircuit *circuit, const Task *task,
                       const char *format)
{
    g_autofree char *error = NULL;
    ShieldsynthFile *files = shieldsynth_circuit_write(circuit, format, task->file_name, &error);
    if (!files)
        g_string_append_printf(outcome->warnings, "%s.%s: warning: not written: %s\n",
                               task->file_name, format, error);
    for (const ShieldsynthFile *file = files; file && file->extension; file++)
        outcome_add_file(outcome, file->extension, file->bytes, file->size);
    shieldsynth_files_free(files);
}

void add_circuit_files(Outcome *outcome, const ShieldsynthCircuit *circuit, const Task *task)
{
    for (const char *const *format = task->options->formats; *format; format++)
        add_format(outcome, circuit, task, *format);
}

bool needs_game(const Row *row, const Task *task)
{
    const Pair *const *settings = task->options->settings;
    return row_status(row) == STATUS_UNREALIZABLE && pair_value(settings, "verify") &&
           (*task->of->specs || pair_value(settings, "f"));
}

/* A program may read files that we cannot, and its answer then stays unconfirmed. */
void play_game(Outcome *outcome, const Task *task)
{
    gint64 start = g_get_monotonic_time();
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new_for_check();
    g_autofree char *error = NULL;
    g_autoptr(ShieldsynthResult) game = fill_request(request, task, "0", &error)
                                            ? shieldsynth_check(request, NULL)
                                            : shieldsynth_result_new(SHIELDSYNTH_ERROR, error);
    if (game->status == SHIELDSYNTH_ERROR)
        outcome_add_message(outcome, "we cannot check it: %s", game->message);
    else
        row_set(&outcome->row, NOTE_GAME,
                game->status == SHIELDSYNTH_UNREALIZABLE ? GAME_LOST : GAME_WON);
    row_set(&outcome->row, NOTE_CHECK_S, "%.6f", seconds_since(start));
}

/* The watcher only samples, so a job can get this far after it has passed a limit. */
static bool is_within_limits(const Solving *solving)
{
    Limits limits = solving->task->options->limits;
    struct rusage own;
    struct rusage children;
    getrusage(RUSAGE_SELF, &own);
    getrusage(RUSAGE_CHILDREN, &children);
    return seconds_since(solving->start) < limits.seconds &&
           cpu_seconds_of(&own) + cpu_seconds_of(&children) < limits.cpu_seconds &&
           1024 * (double)MAX(own.ru_maxrss, children.ru_maxrss) <= limits.bytes;
}

/* While the engine runs, it writes only AIGER. */
static void put_draft(const Solving *solving, const ShieldsynthResult *result)
{
    g_autoptr(Outcome) draft = outcome_of_result(result);
    for (const char *const *format = solving->task->options->formats; *format; format++)
        if (result->circuit && (g_str_equal(*format, "aag") || g_str_equal(*format, "aig")))
            add_format(draft, result->circuit, solving->task, *format);
    exchange_put_outcome(solving->exchange, SLOT_DRAFT, draft);
}

static void note_progress(const ShieldsynthProgress *progress, void *data)
{
    Solving *solving = data;
    if (progress->event == SHIELDSYNTH_STAGE_BEGINS) {
        exchange_set_stage(solving->exchange, progress->stage);
        if (g_str_equal(progress->stage, STAGE_VERIFY))
            solving->check_start = g_get_monotonic_time();
    } else if (is_within_limits(solving)) {
        put_draft(solving, progress->result);
    }
}

void solve_job(Exchange *exchange)
{
    Solving solving = {.exchange = exchange, .start = g_get_monotonic_time()};
    const Task *task = solving.task = exchange_job(exchange).task;
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    shieldsynth_request_on_progress(request, SHIELDSYNTH_STAGE_BEGINS | SHIELDSYNTH_SOLVED,
                                    note_progress, &solving);
    g_autofree char *error = NULL;
    g_autoptr(ShieldsynthResult) result = fill_request(request, task, task->k, &error)
                                              ? shieldsynth_synthesize(request)
                                              : shieldsynth_result_new(SHIELDSYNTH_ERROR, error);
    g_autoptr(Outcome) outcome = outcome_of_result(result);
    if (solving.check_start)
        row_set(&outcome->row, NOTE_CHECK_S, "%.6f", seconds_since(solving.check_start));
    if (result->circuit)
        add_circuit_files(outcome, result->circuit, task);
    if (needs_game(outcome->row, task)) {
        if (is_within_limits(&solving))
            exchange_put_outcome(exchange, SLOT_DRAFT, outcome);
        exchange_set_stage(exchange, STAGE_VERIFY);
        play_game(outcome, task);
    }
    exchange_put_outcome(exchange, SLOT_ANSWER, outcome);
}
