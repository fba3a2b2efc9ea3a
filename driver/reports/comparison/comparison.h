/* What changed between two studies' tasks. */
#ifndef REPORTS_COMPARISON_COMPARISON_H
#define REPORTS_COMPARISON_COMPARISON_H

#include "reports/study.h"

typedef struct {
    guint shared_tasks;
    guint changed_answers;
    guint grown_circuits;
} ChangeCounts;

/* Writes the changed answers, then sizes, then times, then the verdict, as aligned text. */
ChangeCounts compare_studies(const Study *before, const Study *after, GString *out);

#endif
