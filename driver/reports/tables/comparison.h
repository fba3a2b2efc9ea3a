/* What changed between two studies' jobs. */
#ifndef REPORTS_TABLES_COMPARISON_H
#define REPORTS_TABLES_COMPARISON_H

#include "reports/study.h"

typedef struct {
    guint shared_jobs;
    guint changed_answers;
    guint grown_circuits;
} Verdict;

/* Writes the changed answers, then sizes, then times, then the verdict, as aligned text. */
Verdict compare_studies(const Study *before, const Study *after, GString *out);

#endif
