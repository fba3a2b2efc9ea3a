/* The file that results are appended to, and from which all else in the folder is derived.
 *
 * After a line that names the format, each line is a record: a checksum, then the record's kind and
 * its keys and values, all between tabs. */
#ifndef RESULTS_JOURNAL_H
#define RESULTS_JOURNAL_H

#include <glib.h>
#include <stdbool.h>

enum {
    RESULTS_FORMAT = 1
};

typedef struct Journal Journal;

/* Creates the file if need be, and locks it for as long as it is open. */
Journal *journal_open(const char *path, GError **error);
void journal_close(Journal *journal);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Journal, journal_close)

/* Where the file system has no locks, the reason; else NULL. */
const char *journal_lock_trouble(const Journal *journal);

/* A record is its kind, then keys and values in turn, then NULL. `number` counts intact ones. */
typedef bool (*RecordVisitor)(char **record, guint number, void *data, GError **error);

/* Visits every intact record, and counts the damaged ones. A last line that was cut short never
 * counted, and is removed. */
bool journal_replay(Journal *journal, RecordVisitor visit, void *data, guint *damaged,
                    GError **error);

/* "" when the record lacks the key. */
const char *record_get(char **record, const char *key);

GString *record_new(const char *kind);
void record_add(GString *record, const char *key, const char *value);
void record_add_number(GString *record, const char *key, double number);

/* Only after a replay, which finds the end. What a failed call wrote is a line cut short. */
bool journal_append(Journal *journal, const GString *record, GError **error);

/* Makes what was appended outlast a power cut too. */
bool journal_sync(Journal *journal, GError **error);

#endif
