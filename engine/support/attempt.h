/* Computations that may be given up.
 *
 * An attempt evaluates one call under a budget of work. Once that is spent, every BDD operation
 * gives BDD_FALSE at once, so the call soon returns with nonsense. The attempt throws that away:
 * its caller gets a whole result or none. Attempts nest, and an inner one never gets more work than
 * the outer one has left. */
#ifndef SUPPORT_ATTEMPT_H
#define SUPPORT_ATTEMPT_H

#include "support/bdds.h"

#define UNLIMITED G_MAXINT64

/* The call's pointer, or NULL. `release` frees a result that is not whole. */
#define attempt(work, release, call)                                                               \
    attempt_end_pointer((attempt_begin(work), (call)), (GDestroyNotify)(release))

/* Assigns the call's Bdd to `*target`, or leaves that as it was. Tells which. */
#define attempt_bdd(work, target, call) attempt_end_bdd((attempt_begin(work), (call)), (target))

typedef enum {
    DECIDED_NO,
    DECIDED_YES,
    UNDECIDED,
} Decided;

/* The answer of a call that returns a bool. */
#define attempt_decision(work, call) attempt_end_decision((attempt_begin(work), (call)))

/* For code that runs inside an attempt. A loop that only a BDD's value ends must stop when this is
 * true, and nothing that was computed may then be stored where it outlives the attempt. */
bool attempt_is_spent(void);
gint64 attempt_work_left(void);

/* For the macros alone. */
void attempt_begin(gint64 work);

gpointer attempt_end_pointer(gpointer result, GDestroyNotify release);
bool attempt_end_bdd(Bdd result, Bdd *target);
Decided attempt_end_decision(bool result);

#endif
