#include "dispatch/own_jobs.h"

#include "dispatch/batch.h"
#include "support/failure.h"
#include "support/signals.h"

#include <pthread.h>

struct OwnJobs {
    Batch batch;
    GThread *thread;
    GAsyncQueue *orders; /* Message, like the answers */
    GAsyncQueue *answers;
};

static void post(GAsyncQueue *queue, MessageKind kind, GString *bytes)
{
    g_async_queue_push(queue, g_memdup2(&(Message){0, kind, bytes}, sizeof(Message)));
}

static void free_message(void *message)
{
    message_clear(message);
    g_free(message);
}

/* As a batch thread, it does not take the core from the thread that wakes it, which then still has
 * results to save and other ranks to serve. Jobs are not its children, and keep the usual policy.
 */
static void *work(void *data)
{
    pthread_setschedparam(pthread_self(), SCHED_BATCH, &(struct sched_param){0});
    OwnJobs *own = data;
    g_autoptr(GError) error = NULL;
    while (!error) {
        g_autofree Message *order =
            own->batch.jobs ? g_async_queue_try_pop(own->orders) : g_async_queue_pop(own->orders);
        GString *report = NULL;
        if (order && order->kind == MESSAGE_DISMISS)
            return NULL;
        if (order)
            batch_begin(&own->batch, order->bytes, &error);
        else
            batch_go_on(&own->batch, WORKING_PAUSE_US, &report, &error);
        if (report)
            post(own->answers, MESSAGE_REPORT, report);
    }
    post(own->answers, MESSAGE_TROUBLE, g_string_new(error->message));
    return NULL;
}

OwnJobs *own_jobs_new(Worker *worker, GError **error)
{
    OwnJobs *own = g_new0(OwnJobs, 1);
    own->batch.worker = worker;
    own->orders = g_async_queue_new_full(free_message);
    own->answers = g_async_queue_new_full(free_message);
    own->thread = thread_without_signals("jobs", work, own);
    if (own->thread)
        return own;
    fail_in(error, "shieldbench", "cannot start a thread; is a ulimit too low?");
    own_jobs_free(own);
    return NULL;
}

void own_jobs_free(OwnJobs *own)
{
    post(own->orders, MESSAGE_DISMISS, NULL);
    if (own->thread)
        g_thread_join(own->thread);
    batch_clear(&own->batch);
    g_async_queue_unref(own->orders);
    g_async_queue_unref(own->answers);
    g_free(own);
}

void own_jobs_give(OwnJobs *own, GString *jobs)
{
    post(own->orders, MESSAGE_JOBS, jobs);
}

void own_jobs_receive(OwnJobs *own, gint64 patience, Message *message)
{
    g_autofree Message *answer = patience > 0
                                     ? g_async_queue_timeout_pop(own->answers, (guint64)patience)
                                     : g_async_queue_try_pop(own->answers);
    if (answer)
        *message = *answer;
}
