#include "reports/record.h"

#include "support/failure.h"

#include <math.h>
#include <string.h>

static const char *const FIGURE_NAMES[FIGURE_COUNT] = {
    [FIGURE_K] = "k",
    [FIGURE_STATES] = "states",
    [FIGURE_WINNING_STATES] = "winning_states",
    [FIGURE_INPUTS] = "inputs",
    [FIGURE_OUTPUTS] = "outputs",
    [FIGURE_LATCHES] = "latches",
    [FIGURE_GATES] = "gates",
    [FIGURE_DEPTH] = "depth",
    [FIGURE_REPETITIONS] = "repetitions",
    [FIGURE_RANK] = "rank",
    [FIGURE_SOLVE_S] = "solve_s",
    [FIGURE_SOLVE_MIN_S] = "solve_min_s",
    [FIGURE_SOLVE_MAX_S] = "solve_max_s",
    [FIGURE_WALL_S] = "wall_s",
    [FIGURE_PEAK_RSS_MB] = "peak_rss_mb",
};

const char *figure_name(Figure figure)
{
    return FIGURE_NAMES[figure];
}

static void record_free(gpointer data)
{
    Record *record = data;
    g_clear_pointer(&record->published, g_hash_table_unref);
    g_free(record);
}

GPtrArray *records_new(void)
{
    return g_ptr_array_new_with_free_func(record_free);
}

static bool read_status(const Sheet *sheet, guint row, Record *record, GError **error)
{
    const char *text = sheet_text(sheet, row, "status");
    const char *names[SHIELDSYNTH_WRONG + 2] = {0};
    for (record->status = 0; record->status <= SHIELDSYNTH_WRONG; record->status++) {
        names[record->status] = shieldsynth_status_name(record->status);
        if (g_ascii_strcasecmp(text, names[record->status]) == 0)
            return true;
    }
    g_autofree char *advice = suggest_word(text, names);
    return sheet_refuse(sheet, row, "status", advice, error);
}

/* A spreadsheet saves true and false in its own language. One that is not known here is unknown. */
static int read_verified(const char *text)
{
    static const char *const yes[] = {"wahr", "vrai", "verdadero", "verdadeiro", "vero",
                                      "waar", "sant", "prawda",    "истина",     NULL};
    bool verified;
    if (shieldsynth_parse_switch(text, &verified))
        return verified;
    g_autofree char *word = g_utf8_strdown(text, -1);
    return g_strv_contains(yes, word) ? 1 : SHIELDSYNTH_UNKNOWN;
}

static double read_moment(const char *text)
{
    /* Gnumeric writes 2026/12/21 07:08:34.761. */
    g_autofree char *dashed = g_strdelimit(g_strdup(text), "/", '-');
    g_autoptr(GTimeZone) utc = g_time_zone_new_utc();
    g_autoptr(GDateTime) moment = g_date_time_new_from_iso8601(dashed, utc);
    return moment ? (double)g_date_time_to_unix(moment) + g_date_time_get_microsecond(moment) / 1e6
                  : NAN;
}

/* Format 1 gives a job's limit in its message alone. */
static double read_time_limit(const char *message)
{
    static const char start[] = "over the time limit of ";
    double seconds =
        g_str_has_prefix(message, start) ? g_ascii_strtod(message + strlen(start), NULL) : 0;
    return seconds > 0 && isfinite(seconds) ? seconds : NAN;
}

const char *published_key(const char *column)
{
    static const char start[] = "published_";
    return g_str_has_prefix(column, start) ? column + strlen(start) : NULL;
}

static void read_published(const Sheet *sheet, guint row, Record *record)
{
    for (guint i = 0; i < sheet->header->len; i++) {
        const char *column = sheet->header->pdata[i];
        if (!published_key(column) || !*sheet_text(sheet, row, column))
            continue;
        if (!record->published)
            record->published = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
        g_hash_table_insert(record->published, g_strdup(published_key(column)),
                            sheet_figure(sheet, row, column));
    }
}

static bool read_record(const Sheet *sheet, guint row, GStringChunk *strings, Record *record,
                        GError **error)
{
    record->suite = g_string_chunk_insert_const(strings, sheet_text(sheet, row, "suite"));
    record->name = g_string_chunk_insert_const(strings, sheet_text(sheet, row, "case"));
    record->params = g_string_chunk_insert_const(strings, sheet_text(sheet, row, "params"));
    record->k_asked = g_string_chunk_insert_const(strings, sheet_text(sheet, row, "k_asked"));
    record->message = g_string_chunk_insert_const(strings, sheet_text(sheet, row, "message"));
    record->verified = read_verified(sheet_text(sheet, row, "verified"));
    record->started = read_moment(sheet_text(sheet, row, "started"));
    record->time_limit = read_time_limit(record->message);
    read_published(sheet, row, record);
    for (Figure figure = 0; figure < FIGURE_COUNT; figure++)
        if (!(figure < FIGURE_SOLVE_S ? sheet_count : sheet_amount)(
                sheet, row, figure_name(figure), &record->figures[figure], error))
            return false;
    return read_status(sheet, row, record, error);
}

GPtrArray *records_read(const Sheet *sheet, GStringChunk *strings, GError **error)
{
    g_autoptr(GPtrArray) records = records_new();
    for (guint row = 0; row < sheet_rows(sheet); row++) {
        g_ptr_array_add(records, g_new0(Record, 1));
        if (!read_record(sheet, row, strings, records->pdata[row], error))
            return NULL;
    }
    return g_steal_pointer(&records);
}

static guint hash_case(gconstpointer data)
{
    const Record *record = data;
    return (g_str_hash(record->suite) * 8191 + g_str_hash(record->name)) * 8191 +
           g_str_hash(record->params);
}

static gboolean is_same_case(gconstpointer first, gconstpointer second)
{
    const Record *a = first;
    const Record *b = second;
    return g_str_equal(a->suite, b->suite) && g_str_equal(a->name, b->name) &&
           g_str_equal(a->params, b->params);
}

static guint hash_job(gconstpointer record)
{
    return hash_case(record) * 8191 + g_str_hash(((const Record *)record)->k_asked);
}

static gboolean is_same_job(gconstpointer a, gconstpointer b)
{
    return is_same_case(a, b) &&
           g_str_equal(((const Record *)a)->k_asked, ((const Record *)b)->k_asked);
}

GHashTable *case_set_new(void)
{
    return g_hash_table_new(hash_case, is_same_case);
}

GHashTable *job_set_new(void)
{
    return g_hash_table_new(hash_job, is_same_job);
}

bool record_is_solved(const Record *record)
{
    return record->status <= SHIELDSYNTH_UNREALIZABLE;
}

bool record_hit_limit(const Record *record)
{
    return record->status == SHIELDSYNTH_TIMEOUT || record->status == SHIELDSYNTH_MEMOUT;
}

const char *record_published(const Record *record, const char *key)
{
    return record->published ? g_hash_table_lookup(record->published, key) : NULL;
}

char *record_title(const Record *record)
{
    GString *title = g_string_new(record->name);
    if (*record->params)
        g_string_append_printf(title, " %s", record->params);
    if (*record->k_asked && !g_str_equal(record->k_asked, "min"))
        g_string_append_printf(title, " k=%s", record->k_asked);
    return g_string_free(title, false);
}

GStrv record_params(const Record *record)
{
    g_autoptr(GStrvBuilder) parts = g_strv_builder_new();
    g_auto(GStrv) pairs = g_strsplit(record->params, " ", -1);
    for (char **pair = pairs; *pair; pair++) {
        size_t length = strcspn(*pair, "=");
        g_autofree char *name = g_strndup(*pair, length);
        g_strv_builder_add(parts, name);
        g_strv_builder_add(parts, *pair + length + ((*pair)[length] == '='));
    }
    return g_strv_builder_end(parts);
}
