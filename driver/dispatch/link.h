/* Messages between rank 0 and the others. No call spins while it waits for another rank.
 *
 * Not every launcher ends a run that has lost a rank: srun by default does not. So the two ends of
 * each connection exchange heartbeats, and neither waits for ever. */
#ifndef DISPATCH_LINK_H
#define DISPATCH_LINK_H

#include "dispatch/launcher.h"

/* In the order in which they are used. Those marked < go to rank 0, and > come from it. */
typedef enum {
    MESSAGE_HELLO,     /* < host, allowed processors and build */
    MESSAGE_PLACE,     /* > the request for worker_place() */
    MESSAGE_PLACED,    /* < processor's model and warning */
    MESSAGE_JOBS,      /* > a batch */
    MESSAGE_REPORT,    /* < on that batch; its last report also asks for the next */
    MESSAGE_TROUBLE,   /* < why the rank cannot go on; at any time */
    MESSAGE_DISMISS,   /* > at any time, and rank 0's last message */
    MESSAGE_GOODBYE,   /* < the answer, and the rank's last message */
    MESSAGE_HEARTBEAT, /* the link's own */
} MessageKind;

typedef struct {
    int sender;
    MessageKind kind;
    GString *bytes;
} Message;

void message_clear(Message *message);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Message, message_clear)

typedef struct Peer Peer;

typedef struct {
    int rank;
    int size;
    bool uses_mpi;
    GQueue inbox;
    GQueue outbox;
    gint64 last_traffic;
    double patience_s;
    gint64 next_heartbeat;
    Peer *peers;   /* by rank: all for rank 0, and rank 0 alone for the others */
    int open_ends; /* how many peers have not sent their last message */
    GError *loss;  /* set once a peer has fallen silent */
} Link;

/* Without a launcher, MPI is not started, and the link has one rank. Rank 0 gives up on a rank
 * that is silent for `patience_s`. Fails, and needs no closing, under another MPI's launcher. */
bool link_open(Link *link, double patience_s, GError **error);

/* Waits for each peer's last message. After a loss, it ends all ranks with `lost_status`. */
void link_close(Link *link, int lost_status);

/* Takes over the bytes, which may be NULL, and returns at once. */
void link_send(Link *link, int receiver, MessageKind kind, GString *bytes);

/* Leaves the message's bytes NULL when none has arrived. Fails after a loss. */
bool link_receive(Link *link, Message *message, GError **error);

/* Drops messages until each peer has sent its last, or one is lost. */
void link_drain(Link *link);

/* How many microseconds to sleep before looking again. */
gint64 link_pause(const Link *link);

#endif
