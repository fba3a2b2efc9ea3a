#include "dispatch/link.h"

#include "dispatch/inbox.h"
#include "dispatch/pacing.h"
#include "support/failure.h"

#include <mpi.h>

enum {
    LONE_PAUSE_US = 100000,
    BEATS_OF_PATIENCE = 12,
    RANK_0_ALLOWANCE = 15, /* it gets this many times as long, since a file system can hold it up */
};

struct Peer {
    int beats_of_silence; /* counted in our own beats, so that a suspended run loses nobody */
    bool is_told_all;
    bool has_said_all;
};

typedef struct {
    MPI_Request request;
    GString *bytes;
} Sending;

void message_clear(Message *message)
{
    if (message->bytes)
        g_string_free(g_steal_pointer(&message->bytes), TRUE);
}

static int peer_bound(const Link *link)
{
    return link->rank == 0 ? link->size : 1;
}

static void schedule_heartbeat(Link *link)
{
    link->next_heartbeat =
        g_get_monotonic_time() + (gint64)(link->patience_s * G_USEC_PER_SEC / BEATS_OF_PATIENCE);
}

bool link_open(Link *link, double patience_s, GError **error)
{
    Launcher launcher = find_launcher();
    *link = (Link){.size = 1, .uses_mpi = launcher.is_present, .patience_s = patience_s};
    if (link->uses_mpi) {
        /* Ranks sleep by themselves. One that yielded its core would keep others waiting. */
        g_setenv("OMPI_MCA_mpi_yield_when_idle", "0", FALSE);
        MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &(int){0});
        MPI_Comm_rank(MPI_COMM_WORLD, &link->rank);
        MPI_Comm_size(MPI_COMM_WORLD, &link->size);
        if (!check_launcher(launcher, link->rank, link->size, error)) {
            MPI_Finalize();
            return false;
        }
    }
    link->peers = g_new0(Peer, (gsize)peer_bound(link));
    link->open_ends = link->rank == 0 ? link->size - 1 : 1;
    link->last_traffic = g_get_monotonic_time();
    schedule_heartbeat(link);
    return true;
}

static bool is_last(MessageKind kind)
{
    return kind == MESSAGE_DISMISS || kind == MESSAGE_GOODBYE;
}

void link_send(Link *link, int receiver, MessageKind kind, GString *bytes)
{
    Sending *sending = g_new(Sending, 1);
    sending->bytes = bytes ? bytes : g_string_new(NULL);
    g_assert(sending->bytes->len <= G_MAXINT);
    MPI_Isend(sending->bytes->str, (int)sending->bytes->len, MPI_BYTE, receiver, (int)kind,
              MPI_COMM_WORLD, &sending->request);
    g_queue_push_tail(&link->outbox, sending);
    link->peers[receiver].is_told_all = is_last(kind);
    if (kind != MESSAGE_HEARTBEAT)
        link->last_traffic = g_get_monotonic_time();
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

static void beat(Link *link)
{
    int allowance = link->rank == 0 ? 1 : RANK_0_ALLOWANCE;
    for (int rank = link->rank == 0 ? 1 : 0; rank < peer_bound(link) && !link->loss; rank++) {
        Peer *peer = &link->peers[rank];
        if (!peer->has_said_all && ++peer->beats_of_silence > BEATS_OF_PATIENCE * allowance)
            fail_in(&link->loss, "shieldbench",
                    "rank %d has been silent for %g s, and is taken for dead (see --rank-timeout)",
                    rank, link->patience_s * allowance);
        else if (!peer->is_told_all)
            link_send(link, rank, MESSAGE_HEARTBEAT, NULL);
    }
    schedule_heartbeat(link);
}

/* False after a loss. */
static bool keep_up(Link *link)
{
    release_sent(link);
    if (g_get_monotonic_time() >= link->next_heartbeat)
        beat(link);
    return !link->loss;
}

bool link_receive(Link *link, Message *message, GError **error)
{
    while (link->size > 1 && !message->bytes && keep_up(link)) {
        inbox_take(&link->inbox, message);
        if (!message->bytes)
            break;
        link->peers[message->sender].beats_of_silence = 0;
        link->peers[message->sender].has_said_all = is_last(message->kind);
        link->open_ends -= is_last(message->kind);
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

void link_close(Link *link, int lost_status)
{
    link_drain(link);
    if (link->loss)
        MPI_Abort(MPI_COMM_WORLD, lost_status);
    for (release_sent(link); !g_queue_is_empty(&link->outbox); release_sent(link))
        g_usleep((gulong)link_pause(link));
    if (link->uses_mpi)
        MPI_Finalize();
    g_free(link->peers);
}

gint64 link_pause(const Link *link)
{
    gint64 silence = link->inbox.length > 0 ? 0 : g_get_monotonic_time() - link->last_traffic;
    return link->size == 1 ? LONE_PAUSE_US : pause_after_silence(silence);
}
