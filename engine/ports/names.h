/* What a shield's ports are called. */
#ifndef PORTS_NAMES_H
#define PORTS_NAMES_H

#include <glib.h>
#include <stdbool.h>

#define SHIELD_SUFFIX "_shield"
#define AUTHORS_SUFFIX "__1" /* of the paper's own tool */
#define DEVIATES_ALARM "shield_deviates"
#define RELEASED_ALARM "shield_released"

/* The signal that an output corrects: d[0] for d[0]_shield, d_shield[0] and d[0]__1. NULL for any
 * other name, and for none. */
char *shielded_signal(const char *output);

/* The BUS of a name BUS[INDEX], and its index; NULL for any other name, and for none. */
char *bus_of(const char *name, guint *index);

bool is_clock_or_reset(const char *name);

#endif
