/* Messages between rank 0 and the others. No call spins while it waits for another rank.
 *
 * Not every launcher ends a run that has lost a rank: srun by default does not. So the two ends of
 * each connection exchange heartbeats, and neither waits for ever. */
#ifndef DISPATCH_LINK_H
#define DISPATCH_LINK_H

#include <glib.h>
#include <stdbool.h>

/* In the order in which they are used. Those marked < go to rank 0, and > come from it. */
typedef enum {
    MESSAGE_HELLO,     /* < host, allowed processors and solver's build */
    MESSAGE_PLACE,     /* > the request for worker_place() */
    MESSAGE_PLACED,    /* < processor's model and warning */
    MESSAGE_TASK,      /* > */
    MESSAGE_OUTCOME,   /* < also asks for the next task */
    MESSAGE_TROUBLE,   /* < why the rank cannot go on; at any time */
    MESSAGE_DISMISS,   /* > at any time, and rank 0's last message */
    MESSAGE_GOODBYE,   /* < the answer, and the rank's last message */
    MESSAGE_HEARTBEAT, /* the link's own */
} MessageKind;

typedef struct {
    int sender;
    MessageKind kind;
    GVariant *value;
} Message;

void message_clear(Message *message);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Message, message_clear)

typedef struct Peer Peer;

typedef struct {
    int rank;
    int size;
    bool uses_mpi;
    GQueue outbox;
    gint64 last_traffic;
    double patience_s;
    gint64 next_heartbeat;
    Peer *peers;   /* by rank: all for rank 0, and rank 0 alone for the others */
    int open_ends; /* how many peers have not sent their last message */
    GError *loss;  /* set once a peer has fallen silent */
} Link;

/* The rank that a launcher gave this process, known before MPI starts; 0 without a launcher. */
int launcher_rank(void);

/* Without a launcher, MPI is not started, and the link has one rank. Rank 0 gives up on a rank
 * that is silent for `patience_s`. */
void link_open(Link *link, double patience_s);

/* Waits for each peer's last message. After a loss, it ends all ranks with `lost_status`. */
void link_close(Link *link, int lost_status);

/* Takes over a floating value, which may be NULL, and returns at once. */
void link_send(Link *link, int receiver, MessageKind kind, GVariant *value);

/* Leaves the message's value NULL when none has arrived. Fails after a loss. */
bool link_receive(Link *link, Message *message, GError **error);

/* Drops messages until each peer has sent its last, or one is lost. */
void link_drain(Link *link);

/* How many microseconds to sleep before looking again. */
gint64 link_pause(const Link *link);

#endif
