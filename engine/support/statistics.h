/* Where time and BDD nodes went, stage by stage. */
#ifndef SUPPORT_STATISTICS_H
#define SUPPORT_STATISTICS_H

#include <glib.h>

typedef struct Statistics Statistics;

/* Starts the clock and the first stage. */
Statistics *statistics_new(void);
void statistics_free(Statistics *statistics);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Statistics, statistics_free)

/* Names the stage that has just ended, and starts the next. Does nothing for NULL. */
void stage_done(Statistics *statistics, const char *format, ...) G_GNUC_PRINTF(2, 3);

double statistics_seconds(const Statistics *statistics);
char *statistics_table(const Statistics *statistics);

#endif
