/* Why there is no shield, in the user's own names: a minimal set of properties, and a trace.
 * Each of the two may take `work`. The text says so where that was not enough. */
#ifndef EXPLAIN_EXPLAIN_H
#define EXPLAIN_EXPLAIN_H

#include "game/refutation.h"

char *explain_unrealizable(const Layout *layout, gint64 work);

/* Why a resilient shield cannot win, if it could without late inputs. Otherwise NULL. */
char *explain_late_inputs(const Layout *layout, Promise promise, gint64 work);

/* The other reasons why it cannot. The layout is of the plain monitor. */
char *explain_lost_resilient_game(const Layout *layout, bool plain_shield_wins, gint64 work);

char *explain_no_k(const Layout *layout, Promise promise, const Refutation *refutation,
                   gint64 work);

#endif
