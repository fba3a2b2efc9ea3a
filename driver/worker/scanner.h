/* Searches a program's output as it comes, in bounded memory. Each stream is searched by itself. */
#ifndef WORKER_SCANNER_H
#define WORKER_SCANNER_H

#include "plan/solver.h"

typedef enum {
    STREAM_OUTPUT,
    STREAM_ERROR,
    STREAM_COUNT,
} Stream;

typedef struct Scanner Scanner;

/* The reading must outlast it. */
Scanner *scanner_new(const Reading *reading);
void scanner_free(Scanner *scanner);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scanner, scanner_free)

/* The bytes must not end within a character, unless they are the stream's last. */
void scanner_feed(Scanner *scanner, Stream stream, const char *bytes, size_t size);

/* Comes before the questions below. Where the program `was_cut_off`, a line without an end may
 * hold half a figure, and is passed over. */
void scanner_finish(Scanner *scanner, bool was_cut_off);

/* The group of the last match of that one of the reading's patterns, or NULL. */
const char *scanner_figure(const Scanner *scanner, guint pattern);

/* The status of the first of the reading's outputs that matched, or NULL. */
const char *scanner_status(const Scanner *scanner);

/* Standard output as json_outline_text() gives it. */
char *scanner_json(const Scanner *scanner);

/* Why a search failed, or NULL. */
const char *scanner_fault(const Scanner *scanner);

#endif
