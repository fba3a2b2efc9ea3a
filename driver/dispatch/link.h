/* Messages between rank 0 and the others. No call spins while it waits for another rank. */
#ifndef DISPATCH_LINK_H
#define DISPATCH_LINK_H

#include <glib.h>
#include <stdbool.h>

/* In the order in which they are used. Those marked < go to rank 0, and > come from it. */
typedef enum {
    MESSAGE_HELLO,   /* < host, allowed processors and solver's build */
    MESSAGE_PLACE,   /* > the request for worker_place() */
    MESSAGE_PLACED,  /* < processor's model and warning */
    MESSAGE_TASK,    /* > */
    MESSAGE_OUTCOME, /* < also asks for the next task */
    MESSAGE_TROUBLE, /* < why the rank cannot go on; at any time */
    MESSAGE_DISMISS, /* > at any time */
    MESSAGE_GOODBYE, /* < the answer, and the rank's last message */
} MessageKind;

typedef struct {
    int sender;
    MessageKind kind;
    GVariant *value;
} Message;

void message_clear(Message *message);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Message, message_clear)

typedef struct {
    int rank;
    int size;
    bool uses_mpi;
    GQueue outbox;
    gint64 last_traffic;
} Link;

/* The rank that a launcher gave this process, known before MPI starts; 0 without a launcher. */
int launcher_rank(void);

/* Without a launcher, MPI is not started, and the link has one rank. */
void link_open(Link *link);
void link_close(Link *link);

/* Takes over a floating value, which may be NULL, and returns at once. */
void link_send(Link *link, int receiver, MessageKind kind, GVariant *value);

/* False when no message has arrived. */
bool link_receive(Link *link, Message *message);

/* How many microseconds to sleep before looking again. */
gint64 link_pause(const Link *link);

#endif
