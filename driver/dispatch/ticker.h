/* A thread that calls a function at intervals. */
#ifndef DISPATCH_TICKER_H
#define DISPATCH_TICKER_H

#include <glib.h>

typedef struct Ticker Ticker;

/* The interval is in microseconds. Ticks that a suspended process has missed are not made up for.
 * NULL when no thread can be started. */
Ticker *ticker_new(gint64 interval, void (*tick)(void *data), void *data);

/* Returns once no tick is under way. */
void ticker_free(Ticker *ticker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ticker, ticker_free)

#endif
