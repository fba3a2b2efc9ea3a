/* Why there is no shield, in the user's own names: a minimal set of properties, and a trace.
 * Each of the two may take `work`. The text says so where that was not enough. */
#ifndef EXPLAIN_EXPLAIN_H
#define EXPLAIN_EXPLAIN_H

#include "game/decision.h"

char *explain_unrealizable(const Layout *layout, gint64 work);

/* The search must have proved it. */
char *explain_no_k(const Layout *layout, const Decision *decision, gint64 work);

#endif
