#include "dispatch/closing_words.h"

#include "dispatch/console.h"
#include "results/judgement.h"

#include <stdio.h>

static void print_statuses(const Store *store)
{
    guint counts[STATUS_COUNT] = {0};
    for (guint job = 0; job < store->plan->job_count; job++)
        if (store->rows[job])
            counts[row_status(store->rows[job])]++;
    printf("%u job%s", store->finished, store->finished == 1 ? "" : "s");
    const char *separator = ": ";
    for (Status status = 0; status < STATUS_COUNT; status++)
        if (counts[status] > 0) {
            printf("%s%u %s", separator, counts[status], status_name(status));
            separator = ", ";
        }
}

/* Of the other parts, those without a result. */
static guint count_elsewhere(const Store *store)
{
    guint count = 0;
    for (guint i = 0; store->is_in_part && i < store->plan->tasks->len; i++) {
        const Task *task = store->plan->tasks->pdata[i];
        if (!store->is_in_part[task->first_job] && !needs_no_more(store, task))
            count += task->options->repeat - store->tallies[i].results;
    }
    return count;
}

static void print_count(guint count, const char *what)
{
    if (count > 0)
        printf("; %u %s", count, what);
}

static void print_tally(const Store *store, guint failed)
{
    guint skipped = count_skipped(store);
    guint beyond = count_beyond_frontier(store);
    guint elsewhere = count_elsewhere(store);
    print_statuses(store);
    print_count(failed, "failed");
    print_count(skipped - beyond, "skipped after time-outs");
    print_count(beyond, "skipped beyond a frontier");
    print_count(store->plan->job_count - store->finished - skipped - elsewhere, "not run");
    print_count(elsewhere, "in other parts");
    putchar('\n');
}

static void print_whereabouts(const Store *store)
{
    printf("Results are in %s: runs.csv, summary.csv, tables/, shields/ and meta.yaml\n",
           store->folder);
}

void print_run_closing(const Store *store, guint kept, guint failed)
{
    print_tally(store, failed);
    printf("Ran %u", store->finished - kept);
    if (store->finished > kept) {
        const Run *run = store->runs->pdata[store->runs->len - 1];
        g_autofree char *duration = spell_duration(run->wall_s);
        printf(" in %s on %u rank%s", duration, run->ranks, run->ranks == 1 ? "" : "s");
    }
    if (kept > 0)
        printf(", and kept %u from before (--fresh measures again)", kept);
    putchar('\n');
    print_whereabouts(store);
}

/* Those that make `run` exit 1, but for a missed `expect`, which a merge does not know. */
static guint count_failed(const Store *store)
{
    g_autofree Judgement *judgements = judge_jobs(store->plan, store->rows);
    guint count = 0;
    for (guint job = 0; job < store->plan->job_count; job++) {
        const Row *row = store->rows[job];
        count += row && (row_status(row) == STATUS_ERROR || row_status(row) == STATUS_CRASHED ||
                         judgements[job].verdict == VERDICT_WRONG || judgements[job].is_disputed);
    }
    return count;
}

void print_merge_closing(const Store *store, guint overlaps)
{
    print_tally(store, count_failed(store));
    if (overlaps > 0)
        printf("Left out %u more of the same jobs\n", overlaps);
    print_whereabouts(store);
}
