/* The columns of runs.csv: which job it was, the engine's answer, and what was measured. */
#ifndef SUPPORT_COLUMNS_H
#define SUPPORT_COLUMNS_H

#include <stdbool.h>
#include <stddef.h>

/* A row also holds notes. They are kept in the journal, and are no columns of their own. */
#define NOTE_MARK '.'
#define NOTE_CHECK_S ".check_s" /* the time of our check */
#define NOTE_GAME ".game"       /* the checker's own game: GAME_WON or GAME_LOST */
#define NOTE_EXIT ".exit"       /* of a program that exited within its limits */
#define NOTE_SAID ".said"       /* the status and k that it gave, before our check */
#define NOTE_SILENT ".silent"   /* none of the answers that `output` knows was printed */
#define NOTE_COUNTED ".counted" /* it left a circuit, which we read */
#define NOTE_SPANS ".spans" /* of a whole log: the lengths of standard output and error in turn */
#define NOTE_NAMED ".named" /* the files that its command named, as worker/named_files.h has it */
#define NOTE_VERDICT ".verdict" /* only in a row that was read from runs.csv */
#define GAME_WON "won"
#define GAME_LOST "lost"

/* Ends in NULL. */
const char *const *column_names(void);
size_t column_count(void);

/* column_count() when there is no such column. */
size_t column_index(const char *name);

/* Whether it is one of these columns, and holds a number, true or false. */
bool is_figure_column(const char *name);

/* Why a program may not fill a column of that name, or NULL if it may. */
const char *why_not_readable(const char *name);

/* The heading of a column that came after release 2, such as "verdict". Where programs fill a
 * column of that name, which is one of `taken`, ours gets the prefix "our_". */
char *late_heading(const char *name, const char *const *taken, size_t count);

/* The note behind such a column, or NULL for any other name. */
const char *note_behind(const char *name);

#endif
