#include "worker/program.h"

#include "support/columns.h"
#include "worker/ending.h"
#include "worker/named_files.h"
#include "worker/packed_job.h"
#include "worker/program_answer.h"
#include "worker/program_circuit.h"
#include "worker/solve.h"
#include "worker/staging.h"

#include <errno.h>
#include <fcntl.h>
#include <malloc.h>
#include <math.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

/* The check is outside the job's limits, but must not hold a rank for ever. */
#define LEAST_CHECK_S 600.0
#define CHECK_PER_JOB_TIME 10

#define JOB_FOLDER "job"
#define SMALL_OUTPUT_BYTES 16384
#define SHORT_JOB_S 0.1

typedef struct {
    Exchange *exchange;
    const ProgramHome *home;
    char *temporary; /* its TMPDIR */
    GString *packed_reading;
    BlockPool pool;
    Reading reading; /* points into those two */
    Capture capture;
    Ending ending;
} ProgramRun;

_Noreturn static void give_up(const ProgramRun *run, const char *action, const char *cause)
{
    exchange_put_outcome(run->exchange, SLOT_ANSWER,
                         outcome_new(STATUS_ERROR, "cannot %s: %s", action, cause));
    _exit(EXIT_FAILURE);
}

static void hand_over(const ProgramRun *run, Slot slot, const GString *packed)
{
    if (!exchange_put(run->exchange, slot, packed))
        _exit(EXIT_NO_HANDOVER);
}

static void hand_over_command(const ProgramRun *run, const Program *program,
                              const FilledCommand *command)
{
    GString *reading = g_string_new(NULL);
    pack_number(reading, program->grace_s);
    pack_reading(reading, &program->reading);
    hand_over(run, SLOT_READING, reading);
    GString *packed = g_string_new(NULL);
    pack_text(packed, g_get_current_dir());
    pack_texts(packed, (const char *const *)command->arguments);
    pack_texts(packed, (const char *const *)command->variables);
    hand_over(run, SLOT_COMMAND, packed);
}

_Noreturn static void prepare(void *data)
{
    const ProgramRun *run = data;
    const char *folder = g_build_filename(run->home->root, JOB_FOLDER, NULL);
    if (mkdir(run->temporary, S_IRWXU) != 0 ||
        (chdir(folder) != 0 && (mkdir(folder, S_IRWXU) != 0 || chdir(folder) != 0)))
        give_up(run, "make the job's folder", g_strerror(errno));
    Job job = exchange_job(run->exchange);
    const Program *program = job.task->solver->program;
    GError *error = NULL;
    FilledCommand command;
    const GArray *mentions =
        prepare_command(job, &command, &error) ? find_mentions(program, &command) : NULL;
    if (!mentions || !stage_mentions(program, mentions, folder, &error))
        give_up(run, "write the job's files", error->message);
    hand_over(run, SLOT_NAMED, pack_named_files(program, mentions));
    hand_over_command(run, program, &command);
    _exit(EXIT_SUCCESS);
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

/* In a session of its own it has no terminal, and a signal to its group spares the spawner. It
 * ignores no signal, however the run was started. */
static void detach(void)
{
    setsid();
    for (int signal_number = 1; signal_number < NSIG; signal_number++)
        signal(signal_number, SIG_DFL);
}

_Noreturn static void execute(void *data)
{
    const ProgramRun *run = data;
    Unpacker unpacker = unpacker_of(exchange_get(run->exchange, SLOT_COMMAND));
    const char *folder = unpack_text(&unpacker);
    const char **command = unpack_texts(&unpacker);
    detach();
    forget_launcher();
    g_setenv("PWD", folder, TRUE);
    g_setenv("TMPDIR", run->temporary, TRUE);
    for (const char **variable = unpack_texts(&unpacker); *variable; variable++)
        putenv((char *)*variable);
    keep_descriptors_from_program();
    if (chdir(folder) == 0 && dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO) >= 0 &&
        capture_attach(&run->capture))
        execv(command[0], (char *const *)command);
    const char *cause = g_strerror(errno);
    give_up(run, g_strconcat("start ", command[0], NULL), cause);
}

static Outcome *read_outcome(ProgramRun *run, const Task *task)
{
    const Program *program = task->solver->program;
    const GString *log = capture_finish(&run->capture);
    bool has_exited = run->ending.kind == ENDED_BY_EXIT;
    Outcome *outcome = has_exited ? read_answer(&program->reading, run->capture.scanner,
                                                run->ending.detail, run->ending.wall_s, log)
                                  : outcome_without_answer(&run->ending, task->options->limits);
    if (!has_exited)
        add_figures(&program->reading, run->capture.scanner, true, outcome);
    row_set(&outcome->row, "stage", has_exited ? STAGE_DONE : STAGE_PROGRAM);
    row_set(&outcome->row, NOTE_SPANS, "%s", capture_spans(&run->capture));
    if (log->len > 0)
        outcome_add_file(outcome, LOG_EXTENSION, log->str, log->len);
    return outcome;
}

_Noreturn static void conclude(void *data)
{
    ProgramRun *run = data;
    exit_when_out_of_memory();
    const Task *task = exchange_job(run->exchange).task;
    Outcome *outcome = read_outcome(run, task);
    Unpacker command = unpacker_of(exchange_get(run->exchange, SLOT_COMMAND));
    /* Where the program has removed its folder, it has left nothing. */
    if (chdir(unpack_text(&command)) != 0 && chdir("/proc/self") != 0)
        _exit(EXIT_NO_HANDOVER);
    note_named_files(outcome, task->solver->program, exchange_get(run->exchange, SLOT_NAMED));
    if (run->ending.kind == ENDED_BY_EXIT)
        check_answer(outcome, task, run->exchange);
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
    run->packed_reading = exchange_get(run->exchange, SLOT_READING);
    if (!run->packed_reading)
        return (Ending){.kind = ENDED_UNSTARTED, .detail = errno};
    Unpacker unpacker = unpacker_of(run->packed_reading);
    Watch timed = *watch;
    timed.grace_s = unpack_number(&unpacker);
    timed.capture = &run->capture;
    timed.cgroup = run->home->cgroup;
    run->reading = unpack_reading(&unpacker, &run->pool);
    run->capture.scanner = scanner_new(&run->reading);
    run->ending = watch_child(&timed, execute, run);
    if (run->ending.kind == ENDED_CANCELLED || exchange_has(run->exchange, SLOT_ANSWER))
        return run->ending;
    step = watch_child(&untimed, conclude, run);
    return step.kind == ENDED_CANCELLED || step.kind == ENDED_UNSTARTED ? step : run->ending;
}

void program_home_clear(ProgramHome *home)
{
    if (home->root)
        remove_job_folder(home->root);
    g_clear_pointer(&home->root, g_free);
}

/* A cleaner of old temporary files may have removed the root meanwhile. */
static bool prepare_home(ProgramHome *home)
{
    struct stat status;
    if (home->root && lstat(home->root, &status) == 0 && S_ISDIR(status.st_mode) &&
        status.st_uid == geteuid())
        return true;
    g_autofree char *name = g_build_filename(g_get_tmp_dir(), "shieldbench-XXXXXX", NULL);
    g_autofree char *root = g_canonicalize_filename(name, NULL);
    g_free(home->root);
    home->root = g_mkdtemp(root) ? g_steal_pointer(&root) : NULL;
    return home->root;
}

Ending watch_program(const Watch *watch, ProgramHome *home, Exchange *exchange)
{
    ProgramRun run = {.exchange = exchange, .home = home};
    bool is_ready = capture_open(&run.capture) && prepare_home(home);
    Ending ending = {.kind = ENDED_UNSTARTED, .detail = errno};
    if (is_ready) {
        run.temporary = g_strdup_printf("%s/tmp%u", home->root, ++home->jobs);
        ending = watch_steps(watch, &run);
        if (!empty_job_folder(home->root, JOB_FOLDER))
            program_home_clear(home);
    }
    capture_close(&run.capture);
    block_pool_clear(&run.pool);
    g_free(run.temporary);
    if (run.packed_reading)
        g_string_free(run.packed_reading, TRUE);
    /* Otherwise the next job's peak would include what searching and sampling this one took. */
    if (run.capture.total > SMALL_OUTPUT_BYTES || ending.wall_s > SHORT_JOB_S)
        malloc_trim(0);
    return ending;
}
