/* What rank 0 and the other ranks tell each other. */
#ifndef DISPATCH_MESSAGE_H
#define DISPATCH_MESSAGE_H

#include <glib.h>

/* In the order in which they are used. Those marked < go to rank 0, and > come from it. */
typedef enum {
    MESSAGE_HELLO,     /* < host, allowed processors and build */
    MESSAGE_PLACE,     /* > the request for worker_place() */
    MESSAGE_PLACED,    /* < processor's model and warning */
    MESSAGE_JOBS,      /* > a batch */
    MESSAGE_REPORT,    /* < on that batch; its last report also asks for the next */
    MESSAGE_TROUBLE,   /* < why the rank cannot go on; at any time */
    MESSAGE_STOPPED,   /* < the rank got a signal to stop the run; at any time */
    MESSAGE_DISMISS,   /* > the rank is to end its jobs; at any time */
    MESSAGE_GOODBYE,   /* the last message in each direction */
    MESSAGE_HEARTBEAT, /* the link's own */
} MessageKind;

typedef struct {
    int sender;
    MessageKind kind;
    GString *bytes;
} Message;

static inline void message_clear(Message *message)
{
    if (message->bytes)
        g_string_free(g_steal_pointer(&message->bytes), TRUE);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Message, message_clear)

#endif
