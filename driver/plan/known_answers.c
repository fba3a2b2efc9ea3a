/* The key `answers`: a table of what is known about each file. */
#include "plan/building.h"
#include "support/csv_table.h"
#include "support/digest.h"
#include "support/quantity.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    KnownAnswer answer;
    bool is_empty;
    const char *path;        /* that the row's file would have, were it a path */
    const SpecFile *claimed; /* the first file that it was found for by its base name */
} AnswerRow;

struct AnswerTable {
    const char *path;
    const YamlNode *node;
    GHashTable *by_path; /* to AnswerRow, like the next */
    GHashTable *by_name;
    GHashTable *unlisted; /* the SpecFiles that it was asked for in vain */
};

static char *resolved(const char *path)
{
    char *real = realpath(path, NULL);
    return real ? real : g_canonicalize_filename(path, NULL);
}

/* macOS spells an accent as a character of its own, and other systems do not. */
static char *composed(const char *name)
{
    char *text =
        g_utf8_validate(name, -1, NULL) ? g_utf8_normalize(name, -1, G_NORMALIZE_NFC) : NULL;
    return text ? text : g_strdup(name);
}

static AnswerRow *look_up(GHashTable *rows, const char *name)
{
    g_autofree char *key = composed(name);
    return g_hash_table_lookup(rows, key);
}

static char *word_at(const CsvTable *csv, guint row, const char *column)
{
    return g_strstrip(g_ascii_strdown(csv_table_text(csv, row, column), -1));
}

static bool read_k(const CsvTable *csv, guint row, KnownAnswer *known, GError **error)
{
    g_autofree char *text = g_strdelimit(word_at(csv, row, "k"), ",", '.');
    const char *point = strchr(text, '.');
    known->k = g_str_equal(text, "none") ? INFINITY : NAN;
    if (!*text || isinf(known->k))
        return true;
    /* "2.000" is two or two thousand, depending on the country. */
    if (!parse_number(text, &known->k) || known->k < 1 || known->k > floor(known->k) ||
        (point && strlen(point) == strlen(".000")))
        return csv_table_refuse(csv, row, "k", "expected a whole number from 1, 'none' or nothing",
                                error);
    return known->is_realizable ||
           csv_table_refuse(csv, row, "k", "an unrealizable file has no k", error);
}

static bool read_answer_row(const CsvTable *csv, guint row, AnswerRow *read, GError **error)
{
    g_autofree char *word = word_at(csv, row, "answer");
    read->answer.is_realizable = !g_str_equal(word, "unrealizable");
    if (*word && read->answer.is_realizable && !g_str_equal(word, "realizable"))
        return csv_table_refuse(csv, row, "answer",
                                "expected 'realizable', 'unrealizable' or nothing", error);
    if (!read_k(csv, row, &read->answer, error))
        return false;
    read->is_empty = !*word && !isfinite(read->answer.k);
    return true;
}

static bool say_the_same(const AnswerRow *a, const AnswerRow *b)
{
    return a->is_empty == b->is_empty && a->answer.is_realizable == b->answer.is_realizable &&
           (a->answer.k == b->answer.k || (isnan(a->answer.k) && isnan(b->answer.k)));
}

static bool add_row(PlanBuilder *builder, AnswerTable *table, const CsvTable *csv, guint row)
{
    g_autofree char *file =
        g_strdelimit(g_strstrip(g_strdup(csv_table_text(csv, row, "file"))), "\\", '/');
    AnswerRow read = {0};
    if (!read_answer_row(csv, row, &read, builder->error))
        return false;
    if (!*file)
        return read.is_empty ||
               csv_table_refuse(csv, row, "file", "an answer needs its file", builder->error);
    g_autofree char *folder = g_path_get_dirname(table->path);
    g_autofree char *joined = g_build_filename(g_path_is_absolute(file) ? "" : folder, file, NULL);
    g_autofree char *path = resolved(joined);
    g_autofree char *place =
        g_strdup_printf("%s:%u", table->path, g_array_index(csv->lines, guint, row));
    const AnswerRow *earlier = look_up(table->by_path, path);
    if (earlier && !say_the_same(earlier, &read)) {
        g_autofree char *advice =
            g_strdup_printf("%s has another answer for it", earlier->answer.place);
        return csv_table_refuse(csv, row, "file", advice, builder->error);
    }
    read.answer.place = plan_keep_text(builder->plan, place);
    read.path = plan_keep_text(builder->plan, path);
    AnswerRow *kept = plan_keep(builder->plan, &read, sizeof read);
    g_hash_table_insert(table->by_path, composed(path), kept);
    if (!strchr(file, '/'))
        g_hash_table_insert(table->by_name, composed(file), kept);
    return true;
}

void answer_table_free(AnswerTable *table)
{
    g_hash_table_unref(table->by_path);
    g_hash_table_unref(table->by_name);
    g_hash_table_unref(table->unlisted);
    g_free(table);
}

bool read_answers(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    entry->answers = NULL;
    if (node->kind == YAML_NULL)
        return true;
    if (!need_scalar(builder, node, "the table of answers"))
        return false;
    g_autofree char *path = path_in_configuration(builder, node->text);
    entry->answers = g_hash_table_lookup(builder->answer_tables, path);
    if (entry->answers)
        return true;
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return refuse(builder, node,
                      "there is no file %s; paths are relative to the configuration file", path);
    AnswerTable *table = entry->answers = g_new(AnswerTable, 1);
    *table = (AnswerTable){plan_keep_text(builder->plan, path), node,
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                           g_hash_table_new(NULL, NULL)};
    g_hash_table_insert(builder->answer_tables, (void *)table->path, table);
    g_autoptr(CsvTable) csv =
        csv_table_read_typed(path, (const char *[]){"file", "answer", NULL}, builder->error);
    for (guint row = 0; csv && row < csv_table_rows(csv); row++)
        if (!add_row(builder, table, csv, row))
            return false;
    return csv;
}

/* A base name that is also the path of another file beside the table belongs to that file. */
static AnswerRow *row_by_name(const AnswerTable *table, const SpecFile *file)
{
    g_autofree char *name = g_path_get_basename(file->path);
    AnswerRow *row = look_up(table->by_name, name);
    g_autofree char *digest =
        row && g_file_test(row->path, G_FILE_TEST_IS_REGULAR) ? digest_of_file(row->path) : NULL;
    return digest && !g_str_equal(digest, file->digest) ? NULL : row;
}

bool find_known_answer(PlanBuilder *builder, AnswerTable *table, const SpecFile *file,
                       const KnownAnswer **known)
{
    g_autofree char *path = resolved(file->path);
    AnswerRow *row = look_up(table->by_path, path);
    if (!row && (row = row_by_name(table, file))) {
        if (row->claimed && !g_str_equal(row->claimed->digest, file->digest))
            return refuse(builder, table->node,
                          "%s could mean %s or %s; give it a path from the table's folder",
                          row->answer.place, row->claimed->path, file->path);
        row->claimed = file;
    }
    if (!row && g_hash_table_add(table->unlisted, (void *)file) &&
        g_hash_table_size(table->unlisted) == 1)
        g_ptr_array_add(builder->plan->warnings,
                        g_strdup_printf("%s: warning: some files have no row here, such as %s",
                                        table->path, file->path));
    *known = row && !row->is_empty ? &row->answer : NULL;
    return true;
}
