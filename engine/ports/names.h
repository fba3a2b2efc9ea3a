/* What a shield's ports are called. */
#ifndef PORTS_NAMES_H
#define PORTS_NAMES_H

#include <glib.h>
#include <stdbool.h>

#define SHIELD_SUFFIX "_shield"
#define AUTHORS_SUFFIX "__1" /* of the paper's own tool */
#define DEVIATES_ALARM "shield_deviates"
#define RELEASED_ALARM "shield_released"
#define ISOLATED_ALARM "shield_isolated"
#define CAUSE_PREFIX "shield_cause_"

/* Before a latch's name, as in AIGER: it holds the negation of the register of that name. */
#define NEGATED_LATCH "!"
/* The part of a latch's name after any such mark; NULL for NULL. */
const char *register_name(const char *latch);

/* Whether an output is one of the three alarms or a cause. False for NULL. */
bool is_alarm(const char *output);

/* Whether one of the names, which may be NULL, is that of an alarm and starts so. */
bool has_alarm(const GPtrArray *outputs, const char *start);

/* The signal that an output corrects: d[0] for d[0]_shield, d_shield[0] and d[0]__1. NULL for any
 * other name, and for none. */
char *shielded_signal(const char *output);

/* The BUS of a name BUS[INDEX], and its index; NULL for any other name, and for none. */
char *bus_of(const char *name, guint *index);

/* Whether a name in an option stands for the signal. It may be the signal's name or its bus's, with
 * `*` for any run of characters. As in ltlsynt, /PATTERN/ covers each name in which that regular
 * expression is found. */
bool name_covers(const char *pattern, const char *signal);
/* Whether name_covers() gives a `*` in it that meaning. */
bool has_wildcard(const char *pattern);

/* As suggestion(), among the names from `first` up to `end`. A bus is offered as a whole. */
char *signal_suggestion(const char *word, const GPtrArray *signals, guint first, guint end);

bool is_clock_or_reset(const char *name);

#endif
