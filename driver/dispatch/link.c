#include "dispatch/link.h"

#include "dispatch/pacing.h"
#include "worker/packing.h"

#include <mpi.h>

enum {
    LONE_PAUSE_US = 100000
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

void link_open(Link *link)
{
    *link = (Link){.size = 1, .uses_mpi = launcher_variable() != NULL, .outbox = G_QUEUE_INIT};
    if (link->uses_mpi) {
        MPI_Init(NULL, NULL);
        MPI_Comm_rank(MPI_COMM_WORLD, &link->rank);
        MPI_Comm_size(MPI_COMM_WORLD, &link->size);
    }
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

void link_close(Link *link)
{
    for (release_sent(link); !g_queue_is_empty(&link->outbox); release_sent(link))
        g_usleep((gulong)link_pause(link));
    if (link->uses_mpi)
        MPI_Finalize();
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
    link->last_traffic = g_get_monotonic_time();
}

bool link_receive(Link *link, Message *message)
{
    if (link->size == 1)
        return false;
    release_sent(link);
    /* The first probe may only bring the message in. */
    int has_arrived = false;
    MPI_Status status;
    for (int probe = 0; probe < 2 && !has_arrived; probe++)
        MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &has_arrived, &status);
    if (!has_arrived)
        return false;

    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    void *bytes = g_malloc((gsize)size);
    MPI_Request request;
    MPI_Irecv(bytes, size, MPI_BYTE, status.MPI_SOURCE, status.MPI_TAG, MPI_COMM_WORLD, &request);
    link->last_traffic = g_get_monotonic_time();
    for (int is_whole = false; MPI_Test(&request, &is_whole, MPI_STATUS_IGNORE), !is_whole;) {
        release_sent(link);
        g_usleep((gulong)link_pause(link));
    }
    g_autoptr(GBytes) packed = g_bytes_new_take(bytes, (gsize)size);
    *message = (Message){status.MPI_SOURCE, (MessageKind)status.MPI_TAG, unpack_value(packed)};
    return true;
}

gint64 link_pause(const Link *link)
{
    return link->size == 1 ? LONE_PAUSE_US
                           : pause_after_silence(g_get_monotonic_time() - link->last_traffic);
}
