#include "merge/remarks.h"

#include <math.h>

enum {
    MOST_NAMED = 20
};

#define MEMORY_TOLERANCE 0.05 /* equal machines differ by what their kernels keep */

G_GNUC_PRINTF(2, 3) static void warn(Merge *merge, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_ptr_array_add(merge->warnings, g_strconcat("shieldbench: warning: ", text, NULL));
}

static void remark_on_configurations(Merge *merge)
{
    const SourceFolder *first = merge->sources->pdata[0];
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_hash_table_add(seen, first->text);
    for (guint job = 0; job < merge->joined.plan->job_count; job++) {
        const Found *found = merge->joined.found[job];
        if (found && g_hash_table_add(seen, found->source->text))
            warn(merge, "%s ran another configuration than %s, which meta.yaml takes as the latest",
                 found->source->folder, first->folder);
    }
    if (merge->joined.outdated > 0)
        warn(merge, "results are left out, since their cases, files or limits have changed: %u",
             merge->joined.outdated);
}

static void remark_on_builds(Merge *merge)
{
    const Plan *plan = merge->joined.plan;
    g_autofree guint *counts = count_other_builds(merge->store);
    for (guint i = 0; i < plan->solvers->len; i++)
        if (counts[i] > 0)
            warn(merge,
                 "the builds differ: results of the solver '%s' are from another than the latest, "
                 "and 'run' would measure them again: %u",
                 ((const StudySolver *)plan->solvers->pdata[i])->name, counts[i]);
}

static bool are_alike(const char *key, const char *one, const char *other)
{
    double ratio = g_ascii_strtod(one, NULL) / g_ascii_strtod(other, NULL);
    return g_str_equal(one, other) ||
           (g_str_has_suffix(key, "_mb") && fabs(ratio - 1) <= MEMORY_TOLERANCE);
}

/* `facts` has the first value of each key, or NULL once it has been remarked on. */
static void compare_fact(Merge *merge, GHashTable *facts, const char *key, const char *value)
{
    if (!g_hash_table_contains(facts, key))
        g_hash_table_insert(facts, g_strdup(key), g_strdup(value));
    const char *first = g_hash_table_lookup(facts, key);
    if (!first || are_alike(key, first, value))
        return;
    warn(merge,
         "the hardware or its system differs, so compare times with care: %s is '%s' and '%s'", key,
         first, value);
    g_hash_table_insert(facts, g_strdup(key), NULL);
}

static void compare_machine(Merge *merge, GHashTable *facts, const char *machine)
{
    g_auto(GStrv) pairs = g_strsplit(machine, "\t", -1);
    for (char **pair = pairs; *pair; pair++) {
        g_auto(GStrv) fact = g_strsplit(*pair, "=", 2);
        if (g_strv_length(fact) == 2)
            compare_fact(merge, facts, fact[0], fact[1]);
    }
}

static void remark_on_hardware(Merge *merge)
{
    g_autoptr(GHashTable) facts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (guint i = 0; i < merge->store->runs->len; i++) {
        const Run *run = merge->store->runs->pdata[i];
        for (char **processor = run->processors; run->has_rows && *processor; processor++)
            compare_fact(merge, facts, "processor", *processor);
        for (char **machine = run->machines; run->has_rows && *machine; machine++)
            compare_machine(merge, facts, *machine);
    }
}

/* Returns how many jobs of the known tasks are missing. */
static guint name_missing_jobs(const Store *store, GString *names)
{
    guint count = 0;
    for (guint i = 0; i < store->plan->tasks->len; i++) {
        const Task *task = store->plan->tasks->pdata[i];
        for (guint r = 0; r < task->options->repeat && !needs_no_more(store, task); r++) {
            if (store->rows[task->first_job + r] || count++ >= MOST_NAMED)
                continue;
            g_autofree char *title = task_title(task);
            g_string_append_printf(names, "\n    %s #%u", title, r + 1);
        }
    }
    if (count > MOST_NAMED)
        g_string_append_printf(names, "\n    and %u more", count - MOST_NAMED);
    return count;
}

/* Appends "; not given: part 2/8, part 5/8", where the latest folder is a part. */
static void name_absent_parts(const GPtrArray *sources, GString *names)
{
    guint count = ((const SourceFolder *)sources->pdata[0])->part.count;
    g_autoptr(GHashTable) present = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < sources->len; i++) {
        Part part = ((const SourceFolder *)sources->pdata[i])->part;
        if (part.count == count)
            g_hash_table_add(present, GUINT_TO_POINTER(part.number));
    }
    for (guint number = 1, named = 0; number <= MIN(count, PLAN_MAX_JOBS) && named <= MOST_NAMED;
         number++) {
        if (g_hash_table_contains(present, GUINT_TO_POINTER(number)))
            continue;
        if (named++ < MOST_NAMED)
            g_string_append_printf(names, "%s part %u/%u", named == 1 ? "; not given:" : ",",
                                   number, count);
        else
            g_string_append(names, " and more");
    }
}

static void remark_on_missing(Merge *merge)
{
    const Store *store = merge->store;
    guint missing = store->plan->job_count - store->finished - count_skipped(store);
    if (missing == 0)
        return;
    g_autoptr(GString) names = g_string_new(NULL);
    guint unknown = missing - name_missing_jobs(store, names);
    if (unknown > 0) {
        g_string_append_printf(names, "\n    %u that none of the folders names", unknown);
        name_absent_parts(merge->sources, names);
    }
    warn(merge, "%u of %u jobs are missing:%s", missing, store->plan->job_count, names->str);
}

static void remark_on_failures(Merge *merge)
{
    guint count = 0;
    for (guint job = 0; job < merge->store->plan->job_count; job++) {
        const Row *row = merge->store->rows[job];
        count += row && (row_status(row) == STATUS_ERROR || row_status(row) == STATUS_CRASHED);
    }
    if (count > 0)
        warn(merge, "jobs ended in errors or crashes, and 'run' would try them again: %u", count);
}

void remark_on_merge(Merge *merge)
{
    remark_on_configurations(merge);
    remark_on_builds(merge);
    remark_on_hardware(merge);
    remark_on_failures(merge);
    remark_on_missing(merge);
}
