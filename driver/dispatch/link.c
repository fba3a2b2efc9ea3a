#include "dispatch/link.h"

#include "dispatch/pacing.h"
#include "support/failure.h"
#include "support/packing.h"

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
    GBytes *bytes;
} Sending;

void message_clear(Message *message)
{
    g_clear_pointer(&message->value, g_variant_unref);
}

/* SLURM_PROCID is no sign of a launcher: a batch script has it too. */
static const char *launcher_variable(void)
{
    const char *rank = g_getenv("OMPI_COMM_WORLD_RANK");
    return rank ? rank : g_getenv("PMIX_RANK");
}

int launcher_rank(void)
{
    return launcher_variable() ? (int)g_ascii_strtoll(launcher_variable(), NULL, 10) : 0;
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

void link_open(Link *link, double patience_s)
{
    *link = (Link){.size = 1, .uses_mpi = launcher_variable() != NULL, .patience_s = patience_s};
    if (link->uses_mpi) {
        MPI_Init(NULL, NULL);
        MPI_Comm_rank(MPI_COMM_WORLD, &link->rank);
        MPI_Comm_size(MPI_COMM_WORLD, &link->size);
    }
    link->peers = g_new0(Peer, (gsize)peer_bound(link));
    link->open_ends = link->rank == 0 ? link->size - 1 : 1;
    link->last_traffic = g_get_monotonic_time();
    schedule_heartbeat(link);
}

static bool is_last(MessageKind kind)
{
    return kind == MESSAGE_DISMISS || kind == MESSAGE_GOODBYE;
}

void link_send(Link *link, int receiver, MessageKind kind, GVariant *value)
{
    Sending *sending = g_new(Sending, 1);
    sending->bytes = pack_value(value ? value : g_variant_new("()"));
    gsize size = 0;
    const void *bytes = g_bytes_get_data(sending->bytes, &size);
    g_assert(size <= G_MAXINT);
    MPI_Isend(bytes, (int)size, MPI_BYTE, receiver, (int)kind, MPI_COMM_WORLD, &sending->request);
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
        g_bytes_unref(oldest->bytes);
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

/* A large message comes in pieces, as its sender finds time. */
static GVariant *fetch(Link *link, MPI_Status *status)
{
    int size = 0;
    MPI_Get_count(status, MPI_BYTE, &size);
    void *bytes = g_malloc((gsize)size);
    MPI_Request request;
    MPI_Irecv(bytes, size, MPI_BYTE, status->MPI_SOURCE, status->MPI_TAG, MPI_COMM_WORLD, &request);
    for (;;) {
        int is_whole = false;
        MPI_Test(&request, &is_whole, MPI_STATUS_IGNORE);
        if (is_whole)
            break;
        if (!keep_up(link))
            return NULL; /* the buffer stays MPI's */
        g_usleep((gulong)link_pause(link));
    }
    g_autoptr(GBytes) packed = g_bytes_new_take(bytes, (gsize)size);
    return unpack_value(packed);
}

/* The first probe may only bring the message in. */
static bool probe(MPI_Status *status)
{
    int has_arrived = false;
    for (int attempt = 0; attempt < 2 && !has_arrived; attempt++)
        MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &has_arrived, status);
    return has_arrived;
}

bool link_receive(Link *link, Message *message, GError **error)
{
    MPI_Status status;
    while (link->size > 1 && !message->value && keep_up(link) && probe(&status)) {
        MessageKind kind = (MessageKind)status.MPI_TAG;
        link->peers[status.MPI_SOURCE].beats_of_silence = 0;
        link->peers[status.MPI_SOURCE].has_said_all = is_last(kind);
        link->open_ends -= is_last(kind);
        if (kind != MESSAGE_HEARTBEAT)
            link->last_traffic = g_get_monotonic_time();
        *message = (Message){status.MPI_SOURCE, kind, fetch(link, &status)};
        if (kind == MESSAGE_HEARTBEAT)
            message_clear(message);
    }
    return !link->loss || fail_with_message(error, g_strdup(link->loss->message));
}

void link_drain(Link *link)
{
    while (link->open_ends > 0 && !link->loss) {
        g_auto(Message) message = {0};
        if (link_receive(link, &message, NULL) && !message.value)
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
    return link->size == 1 ? LONE_PAUSE_US
                           : pause_after_silence(g_get_monotonic_time() - link->last_traffic);
}
