/* A CSV file with a header, as we wrote it or as a spreadsheet saved it again: in any encoding,
 * with semicolons or tabs, decimal commas, blank rows and its columns in any order. */
#ifndef REPORTS_SHEET_H
#define REPORTS_SHEET_H

#include <glib.h>
#include <stdbool.h>

/* Beyond this, a number is no measurement, and has too many digits to be written out. */
#define LARGEST_FIGURE 1e18

typedef struct {
    char *path;
    char *text;
    GPtrArray *header;
    GHashTable *columns; /* name -> index + 1 */
    GPtrArray *cells;    /* row by row; all lie in `text` */
    GArray *lines;       /* guint: where each row starts in the file */
    bool has_decimal_commas;
    bool was_cut; /* the file ended within a row, which is left out */
} Sheet;

/* `required` names the columns that it must have, and ends in NULL. */
Sheet *sheet_read(const char *path, const char *const *required, GError **error);
void sheet_free(Sheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sheet, sheet_free)

guint sheet_rows(const Sheet *sheet);

/* The text that the cell was written from; "" if there is no such column. */
const char *sheet_text(const Sheet *sheet, guint row, const char *column);

/* The same, but a number gets back its decimal point and its short form. The caller frees it. */
char *sheet_figure(const Sheet *sheet, guint row, const char *column);

/* These two read a figure that is not negative, and an empty cell as NAN. */
bool sheet_amount(const Sheet *sheet, guint row, const char *column, double *amount,
                  GError **error);
bool sheet_count(const Sheet *sheet, guint row, const char *column, double *count, GError **error);

/* Sets "path:line: error: COLUMN is 'CELL'; ADVICE", and returns false. */
bool sheet_refuse(const Sheet *sheet, guint row, const char *column, const char *advice,
                  GError **error);

#endif
