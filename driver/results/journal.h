/* The file that results are appended to, and from which all else in the folder is derived. After a
 * line that names the format, each line is a record. One thread may append while another reads. */
#ifndef RESULTS_JOURNAL_H
#define RESULTS_JOURNAL_H

#include "results/record.h"

#include <stdbool.h>
#include <sys/types.h>

enum {
    RESULTS_FORMAT = 1
};

typedef struct Journal Journal;

/* Creates the file if need be, and locks its folder for as long as it is open. */
Journal *journal_open(const char *path, GError **error);

/* Changes nothing and takes no lock, so a run may go on in the folder. */
Journal *journal_open_to_read(const char *path, GError **error);
void journal_close(Journal *journal);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Journal, journal_close)

/* `number` counts the intact records. */
typedef bool (*RecordVisitor)(char **record, guint number, void *data, GError **error);

/* Visits every intact record, and counts the damaged ones. A last line that was cut short never
 * counted, and is removed unless the journal is only read. */
bool journal_replay(Journal *journal, RecordVisitor visit, void *data, guint *damaged,
                    GError **error);

/* Only after a replay, which finds the end. What a failed call wrote is taken back. */
bool journal_append(Journal *journal, const GString *lines, GError **error);

off_t journal_size(const Journal *journal);

/* During a replay: where the line of the record that is being visited starts. */
off_t journal_place(const Journal *journal);

/* The whole line that starts there. */
GString *journal_read_line(Journal *journal, off_t place, GError **error);

/* The record whose line starts at `*place`, which moves on to the next. */
GStrv journal_read(Journal *journal, off_t *place, GError **error);

/* Makes what was appended outlast a power cut too. */
bool journal_sync(Journal *journal, GError **error);

#endif
