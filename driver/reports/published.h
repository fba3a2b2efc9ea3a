/* The figures that a configuration gives as `published`. */
#ifndef REPORTS_PUBLISHED_H
#define REPORTS_PUBLISHED_H

#include "reports/suite_result.h"

/* Reads them from the suite's file in tables/, if it is there. `cases` is a case set whose values
 * are CaseResult. */
bool published_read(Study *study, SuiteResult *suite, GHashTable *cases, GError **error);

/* As it was written. NULL when there is none, or `key` is NULL. */
const char *published_figure(const CaseResult *of, const char *key);

/* The one of `keys` that stands beside our column, such as "seconds" for "solve_s"; or NULL. */
const char *published_key_for(const GPtrArray *keys, const char *column);

#endif
