/* A table for people to read, before it has a format. All its text is plain: each format escapes.
 */
#ifndef REPORTS_TABLES_TABLE_H
#define REPORTS_TABLES_TABLE_H

#include <glib.h>
#include <stdbool.h>

typedef enum {
    TABLE_TEXT,      /* set flush left */
    TABLE_FIGURE,    /* set flush right */
    TABLE_REFERENCE, /* a figure that is only there to hold ours against */
} TableColumnKind;

typedef struct {
    char *heading;    /* neighbours with subheadings share an equal heading */
    char *subheading; /* or NULL */
    TableColumnKind kind;
} TableColumn;

/* Whether the solvers agree on a row's instance. */
typedef enum {
    NO_INSTANCE,
    SOLVERS_AGREE,
    SOLVERS_DISAGREE,
} Agreement;

/* What follows a time that is doubtful. */
#define DOUBT_MARK "?"

typedef struct {
    char *text;
    double order; /* what it sorts by, or NAN for its text */
    bool is_best;
    const char *folder; /* with the next, the file that the page links it to; else NULL */
    const char *file;
    Agreement agreement; /* in a row's first cell */
} TableCell;

typedef struct {
    char *title;
    char *label;       /* what a paper refers to it by, in plain words; or NULL */
    char *caption;     /* what is true of this table alone, or NULL */
    GPtrArray *notes;  /* sentences that other tables may have too */
    GArray *columns;   /* TableColumn */
    GArray *cells;     /* TableCell, row by row */
    guint key_columns; /* how many of the first columns name a row */
} Table;

Table *table_new(const char *title);
void table_free(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)

/* An array that owns its tables. */
GPtrArray *tables_new(void);
void tables_drop_empty(GPtrArray *tables);

/* All columns come before the first cell. */
void table_add_column(Table *table, const char *heading, const char *subheading,
                      TableColumnKind kind);

/* These two take over their text. A cell's may be NULL, for an empty one. */
void table_take_cell(Table *table, char *text, double order);
void table_take_note(Table *table, char *sentence);

TableCell *table_last_cell(const Table *table);

void table_add_text(Table *table, const char *text);
void table_add_note(Table *table, const char *sentence);

/* Of `count` cells, `stride` apart from the table's `first` cell on, marks the one with the least
 * score and those that read the same, if that leaves a loser. A score of NAN takes no part. */
void table_mark_best(Table *table, guint first, guint stride, const double *scores, guint count);

guint table_rows(const Table *table);
const TableColumn *table_column(const Table *table, guint column);
const TableCell *table_cell(const Table *table, guint row, guint column);
bool table_has_subheadings(const Table *table);

/* How many columns, from this one on, stand under its heading. */
guint table_span(const Table *table, guint column);

/* "gates (publ.)", for where a heading has only one line. */
char *table_full_heading(const Table *table, guint column);

/* The length of a figure's decimal point, decimals and mark; 0 for any other cell. */
guint table_fraction(const Table *table, guint row, guint column);

/* For each column, the greatest such length. The caller frees the array. */
guint *table_longest_fractions(const Table *table);

/* What a figure lacks of that length, such as ".00": an unseen filler that lines the points up.
 * NULL when it lacks nothing. */
char *table_filler(const Table *table, guint row, guint column, guint longest);

/* The tables' notes, each once. The tables keep the text. */
GPtrArray *tables_notes(const GPtrArray *tables);

/* The formats, one file each. */
void tables_write_text(const GPtrArray *tables, GString *out);
void tables_write_markdown(const GPtrArray *tables, GString *out);
void tables_write_latex(const GPtrArray *tables, GString *out);
void tables_write_csv(const GPtrArray *tables, GString *out);
/* Links start from `page_folder`. */
void tables_write_html(const GPtrArray *tables, const char *page_folder, GString *out);

#endif
