#include "dispatch/follower.h"

#include "dispatch/batch.h"
#include "dispatch/ranks.h"
#include "dispatch/stopping.h"

#include <stdio.h>

/* This and the next return false, with no error, once the rank is dismissed. */
static bool obey(Link *link, Batch *batch, Message *message, GError **error)
{
    if (message->kind == MESSAGE_JOBS)
        return batch_begin(batch, g_steal_pointer(&message->bytes), error);
    if (message->kind == MESSAGE_PLACE) {
        if (!worker_place(batch->worker, message->bytes, error))
            return false;
        link_send(link, 0, MESSAGE_PLACED, placement_of(batch->worker));
    }
    return message->kind != MESSAGE_DISMISS;
}

static bool take_step(Link *link, Batch *batch, GError **error)
{
    g_auto(Message) message = {0};
    if (!link_receive(link, &message, error))
        return false;
    if (message.bytes)
        return obey(link, batch, &message, error);
    bool is_quiet = batch->jobs && !link_is_sending(link);
    GString *report = NULL;
    if (!batch_go_on(batch, is_quiet ? WORKING_PAUSE_US : link_pause(link), &report, error))
        return false;
    if (report)
        link_send(link, 0, MESSAGE_REPORT, report);
    return true;
}

void follow(Link *link, Worker *worker, GError *error)
{
    if (worker) {
        g_auto(Batch) batch = {.worker = worker, .rank = link->rank};
        link_send(link, 0, MESSAGE_HELLO, hello_of(worker));
        while (check_not_stopped(&error) && take_step(link, &batch, &error))
            continue;
        worker_free(worker);
    }
    if (error) {
        link_send(link, 0, check_not_stopped(NULL) ? MESSAGE_TROUBLE : MESSAGE_STOPPED,
                  g_string_new(error->message));
        g_error_free(error);
        link_drain(link);
    }
    link_take_leave(link);
    if (link->loss)
        fprintf(stderr, "%s\n", link->loss->message);
}
