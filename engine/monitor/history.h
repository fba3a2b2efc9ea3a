/* Latches that remember the past of a literal. Asking the same thing twice takes no new latch. */
#ifndef MONITOR_HISTORY_H
#define MONITOR_HISTORY_H

#include "monitor/builder.h"

struct History {
    MonitorBuilder *builder;
    GHashTable *previous; /* Lit -> the latch that holds its value of the step before */
    GHashTable *guarded;  /* those of the latches whose first value matters */
    GHashTable *timers;   /* the bytes of a TimerKey -> Timer */
};

History *history_new(MonitorBuilder *builder);
void history_free(History *history);

/* The value `steps` steps ago; false until there is one. */
Lit history_previous(History *history, Lit lit, guint steps);
/* Likewise, but anything until there is one. */
Lit history_last(History *history, Lit lit, guint steps);
/* True in the first step alone. */
Lit history_first(History *history);

/* When something begins: in the steps where `now` is true, and after those where `next` is. */
typedef struct {
    Lit now;
    Lit next;
} Trigger;

/* Whether it begins in this step. */
Lit history_begins(History *history, Trigger trigger);
/* Whether it has begun, with no `stop` from then up to the step before this one. */
Lit history_since(History *history, Trigger trigger, Lit stop);

/* A counter's answer, and what holds of its latches. */
typedef struct {
    Lit value;
    Lit invariant;
} Timer;

/* Whether it began in this step, or at most `steps` steps ago. */
Timer history_window(History *history, Trigger trigger, guint steps);
/* Whether it began `steps` steps ago, and `met` was false from then up to this step. Once that
 * has been so, the timer means nothing. */
Timer history_deadline(History *history, Trigger trigger, guint steps, Lit met);
/* The same for a monitor that runs on: each time that it begins has its own due step. This takes a
 * latch for each step. */
Timer history_shifted_deadlines(History *history, Trigger trigger, guint steps, Lit met);
/* Likewise with a counter, for a trigger that fires once at most, or else is LIT_TRUE. */
Timer history_counted_deadlines(History *history, Trigger trigger, guint steps, Lit met);

/* Moves the latches of history_previous() and history_last() back over gates, to where the fewest
 * are needed. Renews the `roots` (Lit *). Other literals keep their meaning. */
void history_retime(History *history, const GPtrArray *roots);

#endif
