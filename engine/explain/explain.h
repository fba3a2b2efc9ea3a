/* Why there is no shield, in the user's own names: a minimal set of properties, and a trace. */
#ifndef EXPLAIN_EXPLAIN_H
#define EXPLAIN_EXPLAIN_H

#include "game/decision.h"

char *explain_unrealizable(const Layout *layout);

/* The search must have proved it. */
char *explain_no_k(const Layout *layout, const Decision *decision);

#endif
