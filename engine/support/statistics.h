/* The stages of one call: where its time and BDD nodes go, told to whoever listens. */
#ifndef SUPPORT_STATISTICS_H
#define SUPPORT_STATISTICS_H

#include <glib.h>
#include <shieldsynth.h>

typedef struct {
    unsigned events; /* ShieldsynthEvent, or-ed */
    ShieldsynthProgressHandler *handler;
    void *data;
} Listener;

typedef struct Statistics Statistics;

/* Starts the clock. */
Statistics *statistics_new(Listener listener);
void statistics_free(Statistics *statistics);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Statistics, statistics_free)

/* Ends the stage in hand and begins the next. `name` is a literal, one of those that shieldsynth.h
 * lists. These three do nothing for NULL. */
void stage_begin(Statistics *statistics, const char *name);
/* Adds a remark to the row of the stage in hand. */
void stage_note(Statistics *statistics, const char *format, ...) G_GNUC_PRINTF(2, 3);
void stage_end(Statistics *statistics);

/* Counts one run of an optimiser's pass, which began at that g_get_monotonic_time(). Each pass gets
 * a row below that of the stage. `name` is a literal. It does nothing for NULL. */
void statistics_add_pass(Statistics *statistics, const char *name, gint64 started_us, gint64 gain);

/* These tell the listener what has been proved. They do nothing for NULL, or in an attempt that is
 * spent. */
void found_realizable(Statistics *statistics);
void found_no_k_below(Statistics *statistics, int k);
void found_shield_for(Statistics *statistics, int k);

bool is_awaited(const Statistics *statistics, ShieldsynthEvent event);
/* Ends the stage, and shows the listener a result so far, by an event that has one. */
void offer_result(Statistics *statistics, ShieldsynthEvent event, const ShieldsynthResult *result);

double statistics_seconds(const Statistics *statistics);
char *statistics_table(const Statistics *statistics);

#endif
