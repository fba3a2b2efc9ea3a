#include "dispatch/ticker.h"

#include "support/signals.h"

struct Ticker {
    gint64 interval;
    void (*tick)(void *data);
    void *data;
    GAsyncQueue *stop;
    GThread *thread;
};

static void *keep_ticking(void *data)
{
    Ticker *ticker = data;
    while (!g_async_queue_timeout_pop(ticker->stop, (guint64)ticker->interval))
        ticker->tick(ticker->data);
    return NULL;
}

Ticker *ticker_new(gint64 interval, void (*tick)(void *data), void *data)
{
    g_autoptr(Ticker) ticker = g_new(Ticker, 1);
    *ticker = (Ticker){interval, tick, data, g_async_queue_new(), NULL};
    ticker->thread = thread_without_signals("ticker", keep_ticking, ticker);
    return ticker->thread ? g_steal_pointer(&ticker) : NULL;
}

void ticker_free(Ticker *ticker)
{
    g_async_queue_push(ticker->stop, ticker);
    if (ticker->thread)
        g_thread_join(ticker->thread);
    g_async_queue_unref(ticker->stop);
    g_free(ticker);
}
