/* Which cores each rank's jobs hold, as rank 0 books them.
 *
 * Every rank has a core of its own for its ordinary jobs. A job that needs several takes free ones
 * on its host, and the ranks whose cores those are wait meanwhile. */
#ifndef DISPATCH_SEATS_H
#define DISPATCH_SEATS_H

#include <glib.h>
#include <stdbool.h>

typedef struct Seats Seats;

Seats *seats_new(guint ranks);
void seats_free(Seats *seats);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Seats, seats_free)

/* Once for each rank. `cores` is its describe_cores(). */
void seats_add(Seats *seats, guint rank, guint host, const char *cores);

/* The rank runs no jobs, and keeps its core for itself. */
void seats_reserve(Seats *seats, guint rank);

/* The most cores that a job of this rank can ever have; 1 at least. */
guint seats_capacity(const Seats *seats, guint rank);

/* Books that many cores for an idle rank, or returns false while they are not free. They are on one
 * NUMA node if any is large enough. */
bool seats_take(Seats *seats, guint rank, guint count);
void seats_release(Seats *seats, guint rank);

/* The names of the booked cores, as in "0,1,6"; "" when the rank is on them already. */
const char *seats_move(const Seats *seats, guint rank);

#endif
