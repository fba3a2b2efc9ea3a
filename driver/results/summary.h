/* A task's repetitions as one result. summary.csv and every table and plot take it from here. */
#ifndef RESULTS_SUMMARY_H
#define RESULTS_SUMMARY_H

#include "support/row.h"
#include "support/verdict.h"

#include <glib.h>
#include <stdbool.h>

/* A job that gave no answer counts as longer than any time. A time that falls on one is NAN. */
typedef struct {
    const Row *shown; /* the job whose status and sizes stand for all; NULL when there is none */
    guint jobs;       /* that have a result */
    guint finished;   /* those that gave an answer */
    guint alike;      /* those that ended with the status shown */
    double median_s;
    double least_s;
    double most_s;
    double peak_mb;
    const char *disturbed; /* why the time of one of them is doubtful, or "" */
    Verdict verdict;       /* by the rows' notes: wrong if any is, and else that of the job shown */
} Summary;

/* A job without a result is NULL in `rows`. The summary points into them. */
Summary summary_of(Row *const *rows, guint count);

/* The number in a column of summary.csv, or of the job shown. NAN where it is unknown. */
double summary_figure(const Summary *summary, const char *column);

/* The same for a column of text; "" where it is unknown. */
const char *summary_text(const Summary *summary, const char *column);

/* Whether the job says more about its case than the other: the shield with the least k does. */
bool speaks_before(const Row *job, const Row *other);

#endif
