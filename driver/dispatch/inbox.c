#include "dispatch/inbox.h"

#include <mpi.h>
#include <stdbool.h>

typedef struct {
    MPI_Request request;
    Message message;
} Receiving;

/* The first probe may only bring the message in. */
static bool probe(MPI_Status *status)
{
    int has_arrived = false;
    for (int attempt = 0; attempt < 2 && !has_arrived; attempt++)
        MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &has_arrived, status);
    return has_arrived;
}

static void begin_receiving(GQueue *inbox, MPI_Status *status)
{
    int size = 0;
    MPI_Get_count(status, MPI_BYTE, &size);
    Receiving *receiving = g_new(Receiving, 1);
    GString *bytes = g_string_set_size(g_string_sized_new((gsize)size), (gsize)size);
    receiving->message = (Message){status->MPI_SOURCE, (MessageKind)status->MPI_TAG, bytes};
    MPI_Irecv(bytes->str, size, MPI_BYTE, status->MPI_SOURCE, status->MPI_TAG, MPI_COMM_WORLD,
              &receiving->request);
    g_queue_push_tail(inbox, receiving);
}

static bool is_senders_first(const GList *item)
{
    int sender = ((const Receiving *)item->data)->message.sender;
    for (item = item->prev; item; item = item->prev)
        if (((const Receiving *)item->data)->message.sender == sender)
            return false;
    return true;
}

/* Looks at the items from `first` on. */
static bool take_whole(GQueue *inbox, GList *first, Message *message)
{
    for (GList *item = first; item; item = item->next) {
        Receiving *receiving = item->data;
        int is_whole = false;
        MPI_Test(&receiving->request, &is_whole, MPI_STATUS_IGNORE);
        if (is_whole && (receiving->message.kind == MESSAGE_HEARTBEAT || is_senders_first(item))) {
            *message = receiving->message;
            g_free(receiving);
            g_queue_delete_link(inbox, item);
            return true;
        }
    }
    return false;
}

void inbox_take(GQueue *inbox, Message *message)
{
    MPI_Status status;
    for (GList *first = inbox->head; !take_whole(inbox, first, message) && probe(&status);
         first = inbox->tail)
        begin_receiving(inbox, &status);
}
