/* A CSV file with a header, as we wrote it or as a spreadsheet saved it again: in any encoding,
 * with semicolons or tabs, decimal commas, blank rows and its columns in any order. */
#ifndef SUPPORT_CSV_TABLE_H
#define SUPPORT_CSV_TABLE_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
    char *path;
    GStringChunk *strings;
    GPtrArray *header;
    GHashTable *columns; /* name -> index + 1 */
    GPtrArray *cells;    /* row by row */
    GArray *lines;       /* guint: where each row starts in the file */
    bool has_decimal_commas;
    bool was_cut; /* the file ended within a row, which is left out */
} CsvTable;

/* `required` names the columns that it must have, and ends in NULL. */
CsvTable *csv_table_read(const char *path, const char *const *required, GError **error);

/* The same for a file that a person made. Titles may stand above its header, which is the first row
 * that has those columns, and its last row counts however it ends. */
CsvTable *csv_table_read_typed(const char *path, const char *const *required, GError **error);
void csv_table_free(CsvTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CsvTable, csv_table_free)

guint csv_table_rows(const CsvTable *table);
bool csv_table_has(const CsvTable *table, const char *column);

/* The text that the cell was written from; "" if there is no such column. */
const char *csv_table_text(const CsvTable *table, guint row, const char *column);

/* The same, but a number gets back its decimal point and its short form. The caller frees it. */
char *csv_table_figure(const CsvTable *table, guint row, const char *column);

/* Sets "path:line: error: COLUMN is 'CELL'; ADVICE", and returns false. */
bool csv_table_refuse(const CsvTable *table, guint row, const char *column, const char *advice,
                      GError **error);

#endif
