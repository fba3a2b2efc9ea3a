/* One row of results: a repetition, a job over its repetitions, or a case over its values of k. */
#ifndef REPORTS_RECORD_H
#define REPORTS_RECORD_H

#include "reports/sheet.h"

#include <shieldsynth.h>

typedef enum {
    FIGURE_K,
    FIGURE_STATES,
    FIGURE_WINNING_STATES,
    FIGURE_INPUTS,
    FIGURE_OUTPUTS,
    FIGURE_LATCHES,
    FIGURE_GATES,
    FIGURE_DEPTH,
    FIGURE_REPETITIONS,
    FIGURE_RANK,
    FIGURE_SOLVE_S, /* the figures before this one are counts */
    FIGURE_SOLVE_MIN_S,
    FIGURE_SOLVE_MAX_S,
    FIGURE_WALL_S,
    FIGURE_PEAK_RSS_MB,
    FIGURE_COUNT,
} Figure;

/* Its column in the CSV files. */
const char *figure_name(Figure figure);

typedef struct {
    const char *suite;
    const char *name;
    const char *params;
    const char *k_asked; /* "" for a case */
    const char *message;
    ShieldsynthStatus status;
    int verified;                 /* 1, 0 or SHIELDSYNTH_UNKNOWN */
    double figures[FIGURE_COUNT]; /* NAN where unknown */
    double started;               /* seconds since 1970, or NAN */
    double time_limit;            /* of a time-out, or NAN */
    GHashTable *published;        /* key -> text; NULL when nothing is */
} Record;

/* An array that owns its records. */
GPtrArray *records_new(void);

/* The sheet's rows, with their text kept in `strings`. */
GPtrArray *records_read(const Sheet *sheet, GStringChunk *strings, GError **error);

/* A record for each job, in the order of the runs. Its time is their median. */
GPtrArray *records_merge_repetitions(const GPtrArray *runs);

/* Sets of records that are told apart by suite, case and parameters, and jobs also by k. */
GHashTable *case_set_new(void);
GHashTable *job_set_new(void);

/* Whether the solver decided the question, either way. */
bool record_is_solved(const Record *record);

/* Whether it ran out of time or memory. What is neither solved nor this is a failure. */
bool record_hit_limit(const Record *record);

/* The KEY of a column published_KEY, else NULL. */
const char *published_key(const char *column);

/* NULL when there is no such figure. */
const char *record_published(const Record *record, const char *key);

/* "P8 b=4", with "k=2" unless the least k was asked for. */
char *record_title(const Record *record);

/* The parameters as name, value, name, value... */
GStrv record_params(const Record *record);

#endif
