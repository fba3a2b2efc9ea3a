#include "worker/ending.h"

#include "support/clock.h"
#include "support/quantity.h"
#include "support/signals.h"
#include "worker/kernel_file.h"

#include <unistd.h>

enum {
    STRICT_OVERCOMMIT = 2
};

bool was_cut_short(const Row *row)
{
    const char *stage = row_get(row, "stage");
    return is_answer(row_status(row)) && *stage && !g_str_equal(stage, STAGE_DONE);
}

static bool lacked_memory(const Ending *ending)
{
    return ending->kind == ENDED_BY_EXIT && ending->detail == EXIT_OUT_OF_MEMORY;
}

Outcome *outcome_without_answer(const Ending *ending, Limits limits)
{
    switch (ending->kind) {
    case ENDED_OVER_TIME:
        return outcome_new(STATUS_TIMEOUT, "over the time limit of %.10g s", limits.seconds);
    case ENDED_OVER_CPU_TIME:
        return outcome_new(STATUS_TIMEOUT, "over the CPU time limit of %.10g s",
                           limits.cpu_seconds);
    case ENDED_OVER_MEMORY:
        return outcome_new(STATUS_MEMOUT, "over the memory limit of %g MiB",
                           limits.bytes / MEBIBYTE);
    case ENDED_BY_OOM_KILLER:
        return outcome_new(STATUS_MEMOUT, "killed by the kernel for lack of memory");
    case ENDED_BY_SIGNAL:
        return outcome_new(STATUS_CRASHED, "killed by signal %d (%s, %s)", ending->detail,
                           signal_name(ending->detail), g_strsignal(ending->detail));
    default:
        return lacked_memory(ending)
                   ? outcome_new(STATUS_MEMOUT, "the solver could get no more memory")
                   : outcome_new(STATUS_CRASHED, "exited with status %d and no answer",
                                 ending->detail);
    }
}

static bool is_limited(int resource)
{
    struct rlimit limit;
    return getrlimit((__rlimit_resource_t)resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

/* Otherwise the kernel refuses only what is more than the machine has, and so than the limit. */
static bool may_refuse_memory_within(Limits limits)
{
    double machine = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    return is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA) || limits.bytes > machine ||
           kernel_counter("/proc/sys/vm/overcommit_memory", "") == STRICT_OVERCOMMIT;
}

/* NULL when the job was left alone. */
static const char *cause_of_interruption(const Ending *ending, Limits limits, bool is_program)
{
    if (ending->kind == ENDED_SUSPENDED)
        return "it was suspended";
    if (ending->kind == ENDED_BY_OOM_KILLER)
        return "its host ran out of memory";
    if (!is_program && lacked_memory(ending) && may_refuse_memory_within(limits))
        return "its host or a ulimit refused it memory";
    return NULL;
}

static Outcome *outcome_of_program(const Ending *ending, Limits limits, const Exchange *exchange)
{
    Outcome *outcome = exchange_get_outcome(exchange, SLOT_ANSWER);
    if (!outcome)
        outcome = exchange_get_outcome(exchange, SLOT_DRAFT);
    if (outcome)
        return outcome;
    return ending->kind == ENDED_BY_EXIT
               ? outcome_new(STATUS_ERROR, "the job's files or the program's output were lost")
               : outcome_without_answer(ending, limits);
}

/* A limit that strikes after the solve costs the rest, and leaves the answer. */
static Outcome *outcome_of_engine(const Ending *ending, Limits limits, const Exchange *exchange)
{
    bool is_whole = ending->kind == ENDED_BY_EXIT && ending->detail == EXIT_SUCCESS;
    Outcome *answer = is_whole ? exchange_get_outcome(exchange, SLOT_ANSWER) : NULL;
    if (answer) {
        row_set(&answer->row, "stage", STAGE_DONE);
        return answer;
    }
    Outcome *outcome = outcome_without_answer(ending, limits);
    const char *stage = exchange_stage(exchange);
    Outcome *draft = row_status(outcome->row) != STATUS_CRASHED
                         ? exchange_get_outcome(exchange, SLOT_DRAFT)
                         : NULL;
    if (draft) {
        outcome_add_message(draft, "solved, but stopped in the stage '%s': %s", stage,
                            row_get(outcome->row, "message"));
        outcome_free(outcome);
        outcome = draft;
    }
    row_set(&outcome->row, "stage", "%s", stage);
    return outcome;
}

/* Our solver never sleeps, so all the time that it did not run was taken from it. */
static void mark_disturbance(Outcome *outcome, const Ending *ending, bool is_program)
{
    double lost_s = is_program ? ending->delay_s : ending->wall_s - ending->cpu_s;
    if (is_delayed(lost_s, ending->wall_s))
        row_set(&outcome->row, "disturbed", "it waited for its core %.0f%% of the time%s",
                100 * lost_s / ending->wall_s,
                ending->has_spilled ? ", and its memory spilled to other NUMA nodes" : "");
    else if (ending->has_spilled)
        row_set(&outcome->row, "disturbed", "its memory spilled to other NUMA nodes");
}

Outcome *outcome_of_ending(const Ending *ending, Limits limits, const Exchange *exchange,
                           bool is_program)
{
    Outcome *outcome =
        (is_program ? outcome_of_program : outcome_of_engine)(ending, limits, exchange);
    g_autofree char *started = iso_time(ending->started);
    row_set(&outcome->row, "started", "%s", started);
    row_set(&outcome->row, "wall_s", "%.6f", ending->wall_s);
    row_set(&outcome->row, "cpu_s", "%.6f", ending->cpu_s);
    row_set(&outcome->row, "peak_rss_mb", "%.1f", ending->peak_bytes / MEBIBYTE);
    mark_disturbance(outcome, ending, is_program);
    const char *cause = cause_of_interruption(ending, limits, is_program);
    if (cause) {
        outcome->interruption =
            ending->kind == ENDED_SUSPENDED ? INTERRUPTED_BY_SUSPENSION : INTERRUPTED_BY_SHORTAGE;
        row_set(&outcome->row, "disturbed", "%s", cause);
    } else if (is_delayed(ending->stopped_s, ending->wall_s)) {
        outcome->interruption = INTERRUPTED_BY_STOPPED_PROCESS;
        row_set(&outcome->row, "disturbed", "one of its processes was suspended");
    }
    return outcome;
}
