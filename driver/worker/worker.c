#include "worker/worker.h"

#include "support/columns.h"
#include "support/digest.h"
#include "support/failure.h"
#include "worker/ending.h"
#include "worker/packed_job.h"
#include "worker/solve.h"

#include <errno.h>
#include <sys/stat.h>

Worker *worker_new(GError **error)
{
    column_names(); /* here, once, and not in every job */
    Spawner *spawner = spawner_new(solve_job, error);
    if (!spawner)
        return NULL;
    Worker *worker = g_new0(Worker, 1);
    worker->spawner = spawner;
    worker->start = g_get_real_time();
    worker->host = g_utf8_make_valid(g_get_host_name(), -1);
    worker->allowed = allowed_processors();
    worker->programs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return worker;
}

void worker_free(Worker *worker)
{
    spawner_free(worker->spawner);
    g_free(worker->host);
    g_free(worker->allowed);
    g_strfreev(worker->placement);
    g_hash_table_unref(worker->programs);
    g_free(worker);
}

bool worker_place(Worker *worker, const GString *request, GError **error)
{
    Ending ending;
    if (!spawner_start(worker->spawner, ORDER_PLACE, request, (Limits){0}, error) ||
        !spawner_finish(worker->spawner, &ending, error))
        return false;
    g_autoptr(GString) answer = exchange_get(spawner_exchange(worker->spawner), SLOT_ANSWER);
    if (!answer)
        return fail_with_errno(error, worker->host, "read where jobs are placed");
    Unpacker unpacker = unpacker_of(answer);
    g_autofree const char **parts = unpack_texts(&unpacker);
    g_strfreev(worker->placement);
    worker->placement = g_strdupv((char **)parts);
    return true;
}

/* A result is filed under the program's digest, so another program must not give it. */
static bool check_program_file(Worker *worker, const Pair *file, GError **error)
{
    struct stat status;
    if (stat(file->key, &status) != 0)
        return fail_in(error, worker->host, "cannot use %s: %s; every host needs it at that path",
                       file->key, g_strerror(errno));
    char *state = g_strdup_printf("%s %ld.%ld", file->key, (long)status.st_ctim.tv_sec,
                                  status.st_ctim.tv_nsec);
    if (!g_hash_table_add(worker->programs, state))
        return true;
    g_autofree char *digest = digest_of_file(file->key);
    return g_strcmp0(digest, file->value) == 0 ||
           fail_in(error, worker->host, "%s is not the file that rank 0 found when the run began",
                   file->key);
}

/* A file that is gone has changed when its folder has. */
static bool has_changed_since(const char *path, gint64 moment)
{
    g_autofree char *folder = g_path_get_dirname(path);
    struct stat status;
    return (stat(path, &status) == 0 || stat(folder, &status) == 0) &&
           status.st_ctim.tv_sec * G_USEC_PER_SEC + status.st_ctim.tv_nsec / 1000 >= moment;
}

/* A data file that has changed during the run may have been written by a job. */
static bool check_program(Worker *worker, const Program *program, GError **error)
{
    for (const Pair *const *file = program->files; *file; file++)
        if (!check_program_file(worker, *file, error))
            return false;
    for (const Pair *const *file = program->data_files; *file; file++)
        if (g_hash_table_add(worker->programs, g_strdup((*file)->key)) &&
            !has_changed_since((*file)->key, worker->start) &&
            !check_program_file(worker, *file, error))
            return false;
    return true;
}

bool worker_start(Worker *worker, Job job, GError **error)
{
    const Program *program = job.task->solver->program;
    if (program && !check_program(worker, program, error))
        return false;
    worker->job = job;
    g_autoptr(GString) packed = g_string_new(NULL);
    pack_job(packed, job);
    return spawner_start(worker->spawner, program ? ORDER_PROGRAM : ORDER_SOLVE, packed,
                         job.task->options->limits, error);
}

Outcome *worker_finish(Worker *worker, GError **error)
{
    Ending ending;
    if (!spawner_finish(worker->spawner, &ending, error))
        return NULL;
    const Task *task = worker->job.task;
    Outcome *outcome = outcome_of_ending(&ending, task->options->limits,
                                         spawner_exchange(worker->spawner), task->solver->program);
    row_set(&outcome->row, "host", "%s", worker->host);
    row_set(&outcome->row, "cpu", "%s", worker->placement[PLACEMENT_PROCESSORS]);
    row_set(&outcome->row, "numa_node", "%s", worker->placement[PLACEMENT_NODES]);
    return outcome;
}
