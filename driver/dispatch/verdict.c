#include "dispatch/verdict.h"

#include <stdio.h>

static const char *or_empty(const char *cell)
{
    return *cell ? cell : "empty";
}

static void describe_miss(GString *misses, const Expectation *expectation, const char *cell)
{
    g_string_append_printf(misses, "%s%s is %s, expected ", misses->len ? "; " : "",
                           expectation->column, or_empty(cell));
    for (const char *const *choice = expectation->choices; *choice; choice++)
        g_string_append_printf(misses, "%s%s", choice > expectation->choices ? " or " : "",
                               or_empty(*choice));
}

bool report_failure(Console *console, const Task *task, const Row *row, const char *explanation)
{
    Status status = row_status(row);
    if (status == STATUS_ERROR || status == STATUS_CRASHED || status == STATUS_WRONG) {
        g_autofree char *title = task_title(task);
        console_notice(console, NOTICE_FAILURE, "shieldbench: %s ended in '%s':\n%s\n%s", title,
                       row_get(row, "status"), row_get(row, "message"), explanation);
        return true;
    }
    g_autoptr(GString) misses = g_string_new(NULL);
    for (const Expectation *const *each = task->options->expect; *each; each++)
        if (!expectation_holds(*each, row_get(row, (*each)->column)))
            describe_miss(misses, *each, row_get(row, (*each)->column));
    if (misses->len == 0)
        return false;
    g_autofree char *title = task_title(task);
    console_notice(console, NOTICE_FAILURE, "shieldbench: %s missed its 'expect': %s", title,
                   misses->str);
    return true;
}

static void print_statuses(const Store *store)
{
    guint counts[STATUS_WRONG + 1] = {0};
    for (guint job = 0; job < store->plan->job_count; job++)
        counts[row_status(store->rows[job])]++;
    printf("%u job%s", store->finished, store->finished == 1 ? "" : "s");
    const char *separator = ": ";
    for (Status status = 0; status <= STATUS_WRONG; status++)
        if (counts[status] > 0) {
            printf("%s%u %s", separator, counts[status], status_name(status));
            separator = ", ";
        }
}

void print_closing_words(const Store *store, guint kept, guint failed)
{
    print_statuses(store);
    if (failed > 0)
        printf("; %u failed", failed);
    printf("\nRan %u", store->finished - kept);
    if (store->finished > kept) {
        const Run *run = store->runs->pdata[store->runs->len - 1];
        g_autofree char *duration = spell_duration(run->wall_s);
        printf(" in %s on %u rank%s", duration, run->ranks, run->ranks == 1 ? "" : "s");
    }
    if (kept > 0)
        printf(", and kept %u from before (--fresh measures again)", kept);
    printf("\nResults are in %s: runs.csv, summary.csv, tables/, shields/ and meta.yaml\n",
           store->folder);
}
