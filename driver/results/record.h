/* A line of the journal: a checksum, then the record's kind and its keys and values, all between
 * tabs. */
#ifndef RESULTS_RECORD_H
#define RESULTS_RECORD_H

#include <glib.h>

GString *record_new(const char *kind);
void record_add(GString *record, const char *key, const char *value);
void record_add_number(GString *record, const char *key, double number);

/* Makes it a whole line, and returns it. */
GString *record_end(GString *record);

/* The whole line of a parsed record. */
GString *record_line(char **record);

/* The kind, then keys and values in turn; NULL when the line, without its end, is damaged. */
GStrv record_parse(const char *line, size_t size);

/* "" or 0 when the record lacks the key. */
const char *record_get(char **record, const char *key);
double record_number(char **record, const char *key);

#endif
