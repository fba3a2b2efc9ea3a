/* Who drives a signal, where its file does not say: --ins and --outs. */
#ifndef READERS_DIRECTIONS_H
#define READERS_DIRECTIONS_H

#include "readers/readers.h"

#define OUTPUT_PREFIX "controllable_"

bool has_direction_lists(const Reading *reading);
/* By its own name, its bus's, or a /PATTERN/. A wildcard does not count, so that it never makes a
 * signal of a clock. */
bool is_listed(const Reading *reading, const char *name);

/* The first that applies decides: a list that has the signal, an earlier file, and the one list
 * that is given, which leaves it to the other kind. With no list, OUTPUT_PREFIX marks an output if
 * `may_guess`. Fails when nothing decides, or as monitor_declare(). */
DeclaredSignal *declare_by_lists(Reading *reading, const char *name, bool may_guess,
                                 const Source *source, gsize offset, GError **error);

/* Once all is read: each listed name must be a signal or a bus, of the list's direction. */
bool check_direction_lists(const Reading *reading, GError **error);

/* Whether a port that nothing reads is there as the clock: clk, i_aclk, PCLK, clock_in. */
bool sounds_like_clock(const char *name);

#endif
