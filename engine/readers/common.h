/* What several readers need. */
#ifndef READERS_COMMON_H
#define READERS_COMMON_H

#include "graph/graph.h"
#include "readers/readers.h"

/* Reads the digits at *offset and moves past them; false if there are none. A number too large
 * for the result reads as G_MAXUINT64. */
bool scan_number(const Source *source, gsize *offset, guint64 *value);

/* The end of the comment that opens at `text`, with those nested in it; NULL if it never ends. */
const char *after_nested_comment(const char *text);
/* Moves *offset there; false if it never ends. */
bool skip_nested_comment(const Source *source, gsize *offset);

/* "expected WHAT, but found" whatever is at the offset. Returns false. */
bool expected_at(const Source *source, gsize offset, GError **error, const char *what);

/* Adds a graph's minimal automaton as the file's one guarantee. */
bool guarantee_graph(Reading *reading, const Graph *graph, const Source *source, GError **error);

#endif
