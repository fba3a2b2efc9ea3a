/* The signals that --moore and --prefer name. `signals` has the inputs' names and then the
 * outputs'. Each list ends in NULL, and may be NULL itself. An error has no place. */
#ifndef READERS_SELECTION_H
#define READERS_SELECTION_H

#include "support/promise.h"

/* The inputs (guint) that the patterns cover, in their own order. */
GArray *select_late_inputs(const GPtrArray *signals, guint input_count, const char *const *patterns,
                           GError **error);

/* Whether the text is NAME=N or NAME=design. The error gives the cause alone. */
bool check_preference(const char *text, char **error);
bool prefers_the_design(const char *text);

/* A Preference for each bus or single output that a text covers. No text has a fault. */
GArray *select_preferences(const GPtrArray *signals, guint input_count, const char *const *texts,
                           GError **error);

#endif
