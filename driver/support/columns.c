#include "support/columns.h"

#include <glib.h>
#include <shieldsynth.h>

static const ShieldsynthColumn job_columns[] = {
    {"suite", true}, {"case", true}, {"params", true}, {"k_asked", true}, {"repetition", false},
};
static const ShieldsynthColumn measured_columns[] = {
    {"shield", true},       {"started", true}, {"wall_s", false},      {"cpu_s", false},
    {"peak_rss_mb", false}, {"host", true},    {"rank", false},        {"cpu", true},
    {"numa_node", true},    {"solver", true},  {"stage", true},        {"limit_s", false},
    {"disturbed", true},    {"log", true},     {"cpu_limit_s", false}, {"limit_mb", false},
    {"contradicts", true},
};
static const char *const summary_columns[] = {"repetitions", "solve_min_s", "solve_max_s",
                                              "jobs",        "finished",    NULL};

enum {
    LONGEST_NAME = 64
};

static GPtrArray *names;
static GPtrArray *columns;
static GHashTable *indexes;
static size_t answer_end; /* the engine's columns are those from the job's to this one */

static void add_columns(const ShieldsynthColumn *added, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        g_hash_table_insert(indexes, (void *)added[i].name, GUINT_TO_POINTER(names->len));
        g_ptr_array_add(names, (void *)added[i].name);
        g_ptr_array_add(columns, (void *)&added[i]);
    }
}

const char *const *column_names(void)
{
    static gsize is_filled;
    if (g_once_init_enter(&is_filled)) {
        names = g_ptr_array_new();
        columns = g_ptr_array_new();
        indexes = g_hash_table_new(g_str_hash, g_str_equal);
        size_t count = 0;
        const ShieldsynthColumn *engine_columns = shieldsynth_columns(&count);
        add_columns(job_columns, G_N_ELEMENTS(job_columns));
        add_columns(engine_columns, count);
        answer_end = names->len;
        add_columns(measured_columns, G_N_ELEMENTS(measured_columns));
        g_ptr_array_add(names, NULL);
        g_once_init_leave(&is_filled, true);
    }
    return (const char *const *)names->pdata;
}

size_t column_count(void)
{
    column_names();
    return columns->len;
}

size_t column_index(const char *name)
{
    size_t count = column_count();
    void *index = NULL;
    return g_hash_table_lookup_extended(indexes, name, NULL, &index) ? GPOINTER_TO_UINT(index)
                                                                     : count;
}

bool is_figure_column(const char *name)
{
    size_t index = column_index(name);
    return index < column_count() && !((const ShieldsynthColumn *)columns->pdata[index])->is_text;
}

const char *why_not_readable(const char *name)
{
    size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_");
    if (name[length] || !g_ascii_isalpha(name[0]) || length > LONGEST_NAME)
        return "a column's name is a short word of a-z, 0-9 and _";
    size_t index = column_index(name);
    bool is_answer = index >= G_N_ELEMENTS(job_columns) && index < answer_end;
    if ((index < column_count() && !is_answer) || g_str_equal(name, "verified") ||
        g_strv_contains(summary_columns, name) || g_str_has_prefix(name, "published_"))
        return "shieldbench fills that column itself";
    return NULL;
}

char *late_heading(const char *name, const char *const *taken, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (g_str_equal(name, taken[i])) {
            g_autofree char *longer = g_strconcat("our_", name, NULL);
            return late_heading(longer, taken, count);
        }
    return g_strdup(name);
}

const char *note_behind(const char *name)
{
    return g_str_equal(name, "verdict")   ? NOTE_VERDICT
           : g_str_equal(name, "check_s") ? NOTE_CHECK_S
                                          : NULL;
}
