/* Messages between rank 0 and the others. No call spins while it waits for another rank.
 *
 * Not every launcher ends a run that has lost a rank. So the two ends of each connection exchange
 * heartbeats, and neither waits for ever. A thread sends them, whatever its rank is busy with. */
#ifndef DISPATCH_LINK_H
#define DISPATCH_LINK_H

#include "dispatch/launcher.h"
#include "dispatch/message.h"
#include "dispatch/ticker.h"

typedef struct Peer Peer;

typedef struct {
    int rank;
    int size;
    bool uses_mpi;
    double patience_s;
    Ticker *heart;
    GMutex mutex; /* for calling MPI, and for the outbox and the peers */
    GQueue inbox;
    GQueue outbox;
    Peer *peers; /* by rank: all for rank 0, and rank 0 alone for the others */
    gint64 last_traffic;
    gint64 next_roll_call;
    int open_ends; /* how many peers have not sent their last message */
    GError *loss;  /* set once a peer has fallen silent */
} Link;

/* Without a launcher, MPI is not started, and the link has one rank. Rank 0 gives up on a rank
 * that is silent for `patience_s`. Fails, and needs no closing, under another MPI's launcher.
 * Exits with `lost_status` if MPI waits in vain for a rank. The link must stay at its address. */
bool link_open(Link *link, double patience_s, int lost_status, GError **error);

/* Says goodbye to each peer, and waits for theirs. So no rank begins MPI's end, which has a
 * deadline and no heartbeats, while another still has work to do. */
void link_take_leave(Link *link);

/* Comes after that. After a loss, it ends all ranks and their launcher, with `lost_status` where
 * the launcher passes one on. */
void link_close(Link *link, int lost_status);

/* Takes over the bytes, which may be NULL, and returns at once. */
void link_send(Link *link, int receiver, MessageKind kind, GString *bytes);

/* Whether a message is still on its way out. */
bool link_is_sending(Link *link);

/* Leaves the message's bytes NULL when none has arrived. Fails after a loss. */
bool link_receive(Link *link, Message *message, GError **error);

/* Whether the peer was among the silent ones when the link noticed a loss. */
bool link_has_lost(const Link *link, int rank);

/* Drops messages until each peer has sent its last, or one is lost. */
void link_drain(Link *link);

/* How many microseconds to sleep before looking again. */
gint64 link_pause(const Link *link);

#endif
