#include "dispatch/link.h"

#include "dispatch/abandon.h"
#include "dispatch/inbox.h"
#include "dispatch/pacing.h"
#include "support/failure.h"

#include <mpi.h>
#include <stdio.h>
#include <unistd.h>

enum {
    LONE_PAUSE_US = 100000,
    BEATS_OF_PATIENCE = 12,
    LONG_ALLOWANCE = 15,             /* times the patience, for rank 0 and for MPI's own start */
    ENDING_US = 10 * G_USEC_PER_SEC, /* MPI may take this to end, besides the patience */
};

struct Peer {
    int beats_of_silence; /* counted while we listen, so that a suspended run loses nobody */
    bool is_told_all;
    bool has_said_all;
};

typedef struct {
    MPI_Request request;
    GString *bytes;
} Sending;

static int first_peer(const Link *link)
{
    return link->rank == 0 ? 1 : 0;
}

static int peer_bound(const Link *link)
{
    return link->rank == 0 ? link->size : 1;
}

static gint64 beat_interval(const Link *link)
{
    return (gint64)(link->patience_s * G_USEC_PER_SEC / BEATS_OF_PATIENCE);
}

/* This and the next are called under the mutex. */
static void post(Link *link, int receiver, MessageKind kind, GString *bytes)
{
    Sending *sending = g_new(Sending, 1);
    sending->bytes = bytes ? bytes : g_string_new(NULL);
    g_assert(sending->bytes->len <= G_MAXINT);
    MPI_Isend(sending->bytes->str, (int)sending->bytes->len, MPI_BYTE, receiver, (int)kind,
              MPI_COMM_WORLD, &sending->request);
    g_queue_push_tail(&link->outbox, sending);
    link->peers[receiver].is_told_all = kind == MESSAGE_GOODBYE;
}

static void release_sent(Link *link)
{
    for (Sending *oldest; (oldest = g_queue_peek_head(&link->outbox));) {
        int is_sent = false;
        MPI_Test(&oldest->request, &is_sent, MPI_STATUS_IGNORE);
        if (!is_sent)
            return;
        g_string_free(oldest->bytes, TRUE);
        g_free(g_queue_pop_head(&link->outbox));
    }
}

static void beat(void *data)
{
    Link *link = data;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&link->mutex);
    for (int rank = first_peer(link); rank < peer_bound(link); rank++)
        if (!link->peers[rank].is_told_all)
            post(link, rank, MESSAGE_HEARTBEAT, NULL);
    release_sent(link);
}

/* MPI's start and end wait for every rank, and there are no heartbeats then. */
typedef struct {
    const char *step;
    int beats_left;
    int status;
} Deadline;

static void count_down(void *data)
{
    Deadline *deadline = data;
    if (--deadline->beats_left > 0)
        return;
    fprintf(stderr,
            "shieldbench: error: MPI does not %s; a host may be lost (see --rank-timeout)\n",
            deadline->step);
    abandon_launcher();
    _exit(deadline->status);
}

static void start_mpi(Link *link, int lost_status)
{
    Deadline deadline = {"start", BEATS_OF_PATIENCE * LONG_ALLOWANCE, lost_status};
    /* Ranks sleep by themselves. One that yielded its core would keep others waiting. */
    g_setenv("OMPI_MCA_mpi_yield_when_idle", "0", FALSE);
    g_autoptr(Ticker) watch = ticker_new(beat_interval(link), count_down, &deadline);
    MPI_Init_thread(NULL, NULL, MPI_THREAD_SERIALIZED, &(int){0});
    MPI_Comm_rank(MPI_COMM_WORLD, &link->rank);
    MPI_Comm_size(MPI_COMM_WORLD, &link->size);
}

static void end_mpi(Link *link, int lost_status)
{
    Deadline deadline = {"end", BEATS_OF_PATIENCE + (int)(ENDING_US / beat_interval(link)),
                         lost_status};
    g_autoptr(Ticker) watch = ticker_new(beat_interval(link), count_down, &deadline);
    while (link_is_sending(link))
        g_usleep((gulong)link_pause(link));
    MPI_Finalize();
}

bool link_open(Link *link, double patience_s, int lost_status, GError **error)
{
    Launcher launcher = find_launcher();
    *link = (Link){.size = 1, .uses_mpi = launcher.is_present, .patience_s = patience_s};
    if (link->uses_mpi) {
        start_mpi(link, lost_status);
        if (!check_launcher(launcher, link->rank, link->size, error)) {
            MPI_Finalize();
            return false;
        }
    }
    link->peers = g_new0(Peer, (gsize)peer_bound(link));
    link->open_ends = peer_bound(link) - first_peer(link);
    link->last_traffic = g_get_monotonic_time();
    link->next_roll_call = link->last_traffic + beat_interval(link);
    link->heart = link->size > 1 ? ticker_new(beat_interval(link), beat, link) : NULL;
    if (link->size > 1 && !link->heart)
        fail_in(&link->loss, "shieldbench", "cannot start a thread; is a ulimit too low?");
    return true;
}

void link_send(Link *link, int receiver, MessageKind kind, GString *bytes)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&link->mutex);
    post(link, receiver, kind, bytes);
    link->last_traffic = g_get_monotonic_time();
}

bool link_is_sending(Link *link)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&link->mutex);
    release_sent(link);
    return !g_queue_is_empty(&link->outbox);
}

static int allowance(const Link *link)
{
    return link->rank == 0 ? 1 : LONG_ALLOWANCE;
}

/* False after a loss. */
static bool call_roll(Link *link)
{
    gint64 now = g_get_monotonic_time();
    if (link->loss || now < link->next_roll_call)
        return !link->loss;
    link->next_roll_call = now + beat_interval(link);
    for (int rank = first_peer(link); rank < peer_bound(link) && !link->loss; rank++) {
        Peer *peer = &link->peers[rank];
        if (!peer->has_said_all && ++peer->beats_of_silence > BEATS_OF_PATIENCE * allowance(link))
            fail_in(&link->loss, "shieldbench",
                    "rank %d has been silent for %g s, and is taken for dead (see --rank-timeout)",
                    rank, link->patience_s * allowance(link));
    }
    return !link->loss;
}

/* Ranks that are cut off together are not all noticed at the same roll call. */
bool link_has_lost(const Link *link, int rank)
{
    g_assert(rank >= first_peer(link) && rank < peer_bound(link));
    return link->loss &&
           link->peers[rank].beats_of_silence > BEATS_OF_PATIENCE * allowance(link) * 3 / 4;
}

bool link_receive(Link *link, Message *message, GError **error)
{
    while (link->size > 1 && !message->bytes && call_roll(link)) {
        g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&link->mutex);
        release_sent(link);
        inbox_take(&link->inbox, message);
        if (!message->bytes)
            break;
        link->peers[message->sender].beats_of_silence = 0;
        link->peers[message->sender].has_said_all |= message->kind == MESSAGE_GOODBYE;
        link->open_ends -= message->kind == MESSAGE_GOODBYE;
        if (message->kind == MESSAGE_HEARTBEAT)
            message_clear(message);
        else
            link->last_traffic = g_get_monotonic_time();
    }
    return !link->loss || fail_with_message(error, g_strdup(link->loss->message));
}

void link_drain(Link *link)
{
    while (link->open_ends > 0 && !link->loss) {
        g_auto(Message) message = {0};
        if (link_receive(link, &message, NULL) && !message.bytes)
            g_usleep((gulong)link_pause(link));
    }
}

void link_take_leave(Link *link)
{
    for (int rank = first_peer(link); rank < peer_bound(link); rank++)
        link_send(link, rank, MESSAGE_GOODBYE, NULL);
    link_drain(link);
}

void link_close(Link *link, int lost_status)
{
    g_clear_pointer(&link->heart, ticker_free);
    if (link->loss) {
        abandon_launcher();
        MPI_Abort(MPI_COMM_WORLD, lost_status);
    }
    if (link->uses_mpi)
        end_mpi(link, lost_status);
    g_free(link->peers);
}

gint64 link_pause(const Link *link)
{
    gint64 silence = link->inbox.length > 0 ? 0 : g_get_monotonic_time() - link->last_traffic;
    return link->size == 1 ? LONE_PAUSE_US : pause_after_silence(silence);
}
