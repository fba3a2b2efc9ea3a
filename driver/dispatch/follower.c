#include "dispatch/follower.h"

#include "dispatch/ranks.h"
#include "dispatch/stopping.h"

#include <stdio.h>

enum {
    WORKING_PAUSE_US = 50000 /* during a job, only a dismissal can come */
};

typedef struct {
    Link *link;
    Worker *worker;
    bool is_working;
    bool is_dismissed;
} Follower;

static bool obey(Follower *follower, const Message *message, GError **error)
{
    follower->is_dismissed = message->kind == MESSAGE_DISMISS;
    if (message->kind == MESSAGE_TASK) {
        follower->is_working = true;
        return worker_start(follower->worker, message->value, error);
    }
    if (message->kind == MESSAGE_PLACE) {
        if (!worker_place(follower->worker, message->value, error))
            return false;
        link_send(follower->link, 0, MESSAGE_PLACED, placement_of(follower->worker));
    }
    return true;
}

static bool take_step(Follower *follower, GError **error)
{
    g_auto(Message) message = {0};
    if (!link_receive(follower->link, &message, error))
        return false;
    if (message.value)
        return obey(follower, &message, error);
    gint64 pause = follower->is_working ? WORKING_PAUSE_US : link_pause(follower->link);
    if (!spawner_wait(follower->worker->spawner, pause))
        return true;
    g_autoptr(Outcome) outcome = worker_finish(follower->worker, error);
    if (!outcome || !check_not_stopped(error))
        return false;
    follower->is_working = false;
    link_send(follower->link, 0, MESSAGE_OUTCOME, outcome_to_value(outcome));
    return true;
}

void follow(Link *link, Worker *worker, GError *error)
{
    if (worker) {
        Follower follower = {.link = link, .worker = worker};
        link_send(link, 0, MESSAGE_HELLO, hello_of(worker));
        while (!follower.is_dismissed && check_not_stopped(&error) && take_step(&follower, &error))
            continue;
        worker_free(worker);
    }
    if (error) {
        link_send(link, 0, MESSAGE_TROUBLE, g_variant_new_bytestring(error->message));
        g_error_free(error);
        link_drain(link);
    }
    if (link->loss)
        fprintf(stderr, "%s\n", link->loss->message);
    link_send(link, 0, MESSAGE_GOODBYE, NULL);
}
