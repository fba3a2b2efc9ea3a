#include "worker/program.h"

#include "worker/ending.h"
#include "worker/job_folder.h"
#include "worker/program_answer.h"
#include "worker/program_circuit.h"
#include "worker/solve.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <unistd.h>

/* The check is outside the job's limits, but must not hold a rank for ever. */
#define LEAST_CHECK_S 600.0
#define CHECK_PER_JOB_TIME 10

typedef struct {
    Exchange *exchange;
    char *folder;
    Capture capture;
    Ending ending;
} ProgramRun;

_Noreturn static void give_up(const ProgramRun *run, const char *action, const char *cause)
{
    exchange_put_outcome(run->exchange, SLOT_ANSWER,
                         outcome_new(STATUS_ERROR, "cannot %s: %s", action, cause));
    _exit(EXIT_FAILURE);
}

static void enter_folder(const ProgramRun *run)
{
    if (chdir(run->folder) != 0)
        give_up(run, "enter the job's folder", g_strerror(errno));
}

_Noreturn static void prepare(void *data)
{
    const ProgramRun *run = data;
    enter_folder(run);
    GError *error = NULL;
    const GPtrArray *command = prepare_command(exchange_job(run->exchange).task, &error);
    if (!command)
        give_up(run, "write the job's files", error->message);
    GString *packed = g_string_new(NULL);
    pack_texts(packed, (const char *const *)command->pdata);
    _exit(exchange_put(run->exchange, SLOT_COMMAND, packed) ? EXIT_SUCCESS : EXIT_NO_HANDOVER);
}

/* With these, a program that uses MPI would take itself for one of our ranks. */
static void forget_launcher(void)
{
    static const char *const prefixes[] = {"OMPI_", "PMIX_", "PMI_", "PRTE_", "HYDI_", NULL};
    g_auto(GStrv) names = g_listenv();
    for (char **name = names; *name; name++)
        for (const char *const *prefix = prefixes; *prefix; prefix++)
            if (g_str_has_prefix(*name, *prefix))
                g_unsetenv(*name);
}

static void keep_descriptors_from_program(void)
{
    g_autoptr(GDir) listing = g_dir_open("/proc/self/fd", 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        int descriptor = (int)g_ascii_strtoll(name, NULL, 10);
        if (descriptor > STDERR_FILENO)
            fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    }
}

_Noreturn static void execute(void *data)
{
    const ProgramRun *run = data;
    enter_folder(run);
    Unpacker unpacker = unpacker_of(exchange_get(run->exchange, SLOT_COMMAND));
    const char **command = unpack_texts(&unpacker);
    setpgid(0, 0); /* so that a signal to its group spares the spawner */
    signal(SIGXFSZ, SIG_DFL);
    signal(SIGTTOU, SIG_DFL);
    forget_launcher();
    g_setenv("PWD", run->folder, TRUE);
    keep_descriptors_from_program();
    if (dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO) >= 0 &&
        capture_attach(&run->capture))
        execv(command[0], (char *const *)command);
    const char *cause = g_strerror(errno);
    give_up(run, g_strconcat("start ", command[0], NULL), cause);
}

_Noreturn static void conclude(void *data)
{
    const ProgramRun *run = data;
    exit_when_out_of_memory();
    const Task *task = exchange_job(run->exchange).task;
    const GString *log = transcript_text(&run->capture.log);
    bool has_exited = run->ending.kind == ENDED_BY_EXIT;
    Outcome *outcome = has_exited ? read_answer(task->solver->program, &run->ending,
                                                transcript_text(&run->capture.output), log)
                                  : outcome_without_answer(&run->ending, task->options->limits);
    row_set(&outcome->row, "stage", has_exited ? STAGE_DONE : "program");
    if (log->len > 0)
        outcome_add_file(outcome, LOG_EXTENSION, log->str, log->len);
    if (has_exited && chdir(run->folder) == 0)
        take_circuit(outcome, task, run->exchange);
    exchange_put_outcome(run->exchange, SLOT_ANSWER, outcome);
    _exit(EXIT_SUCCESS);
}

static Ending watch_steps(const Watch *watch, ProgramRun *run)
{
    Watch untimed = *watch;
    double job_s = MIN(watch->limits.seconds, watch->limits.cpu_seconds);
    untimed.limits = (Limits){MAX(LEAST_CHECK_S, CHECK_PER_JOB_TIME * job_s), INFINITY, INFINITY};
    untimed.is_timed = false;
    Ending step = watch_child(&untimed, prepare, run);
    if (!exchange_has(run->exchange, SLOT_COMMAND) || step.kind == ENDED_CANCELLED)
        return step;
    Watch timed = *watch;
    timed.capture = &run->capture;
    run->ending = watch_child(&timed, execute, run);
    if (run->ending.kind == ENDED_CANCELLED || exchange_has(run->exchange, SLOT_ANSWER))
        return run->ending;
    step = watch_child(&untimed, conclude, run);
    return step.kind == ENDED_CANCELLED || step.kind == ENDED_UNSTARTED ? step : run->ending;
}

Ending watch_program(const Watch *watch, Exchange *exchange)
{
    g_autofree char *name = g_build_filename(g_get_tmp_dir(), "shieldbench-XXXXXX", NULL);
    g_autofree char *folder = g_canonicalize_filename(name, NULL);
    ProgramRun run = {.exchange = exchange, .folder = folder};
    bool is_ready = capture_open(&run.capture) && g_mkdtemp(folder);
    Ending ending =
        is_ready ? watch_steps(watch, &run) : (Ending){.kind = ENDED_UNSTARTED, .detail = errno};
    if (is_ready)
        remove_job_folder(folder);
    capture_close(&run.capture);
    return ending;
}
