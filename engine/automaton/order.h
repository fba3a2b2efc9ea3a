/* The variable order, derived from which properties read which signals. */
#ifndef AUTOMATON_ORDER_H
#define AUTOMATON_ORDER_H

#include "monitor/description.h"

/* One place in the order: a signal, a bit of a factor, or a contract's bit for a broken
 * assumption. The other members are NULL. */
typedef struct {
    const DeclaredSignal *signal;
    const BddFactor *factor;
    guint bit;
    const Contract *contract;
} Place;

/* Every Place, from the root down. */
GArray *choose_order(const Description *description);

#endif
