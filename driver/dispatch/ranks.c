#include "dispatch/ranks.h"

#include "dispatch/stopping.h"
#include "support/build_identity.h"
#include "support/failure.h"

enum {
    HELLO_HOST,
    HELLO_ALLOWED,
    HELLO_BUILD,
};

enum {
    PLACED_MODEL,
    PLACED_WARNING,
};

GVariant *hello_of(const Worker *worker)
{
    return g_variant_new("(sss)", worker->host, worker->allowed, solver_build);
}

GVariant *placement_of(const Worker *worker)
{
    return g_variant_new("(ss)", worker->model, worker->warning);
}

void ranks_clear(Ranks *ranks)
{
    g_strfreev(ranks->hosts);
    g_strfreev(ranks->processors);
    g_strfreev(ranks->warnings);
}

/* Leaves the message empty when none has arrived. */
static bool receive(Ranks *ranks, Message *message, GError **error)
{
    if (!check_not_stopped(error) || !link_receive(ranks->link, message, error))
        return false;
    if (message->value && message->kind == MESSAGE_TROUBLE)
        return fail_with_message(error, g_strdup_printf("%s (on rank %d)",
                                                        g_variant_get_bytestring(message->value),
                                                        message->sender));
    return true;
}

/* One value from each rank, by rank. */
static GPtrArray *gather(Ranks *ranks, GVariant *own, GError **error)
{
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func((GDestroyNotify)g_variant_unref);
    g_variant_ref_sink(own);
    for (int rank = 0; rank < ranks->link->size; rank++)
        g_ptr_array_add(values, g_variant_ref(own));
    g_variant_unref(own);
    for (int missing = ranks->link->size - 1; missing > 0;) {
        g_auto(Message) message = {0};
        if (!receive(ranks, &message, error))
            return NULL;
        if (!message.value) {
            g_usleep((gulong)link_pause(ranks->link));
            continue;
        }
        GVariant *placeholder = values->pdata[message.sender];
        values->pdata[message.sender] = message.value;
        message.value = placeholder;
        missing--;
    }
    return g_steal_pointer(&values);
}

static const char *text_from(const GPtrArray *values, guint rank, gsize part)
{
    const char *text = NULL;
    g_variant_get_child(values->pdata[rank], part, "&s", &text);
    return text;
}

static GStrv distinct_texts(const GPtrArray *values, gsize part)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GStrvBuilder) texts = g_strv_builder_new();
    for (guint rank = 0; rank < values->len; rank++) {
        const char *text = text_from(values, rank, part);
        if (*text && g_hash_table_add(seen, (void *)text))
            g_strv_builder_add(texts, text);
    }
    return g_strv_builder_end(texts);
}

/* With no shared file system, each host has its own copy of the program. */
static bool check_builds(const GPtrArray *hellos, GError **error)
{
    for (guint rank = 1; rank < hellos->len; rank++)
        if (!g_str_equal(text_from(hellos, rank, HELLO_BUILD), solver_build))
            return fail_in(error, text_from(hellos, rank, HELLO_HOST),
                           "rank %u has another build of the solver than rank 0; install the same "
                           "shieldbench on every host",
                           rank);
    return true;
}

/* Tells each rank what all the ranks of its host may use, and returns rank 0's own request. */
static GVariant *send_placement_requests(Link *link, const GPtrArray *hellos)
{
    g_autoptr(GHashTable) allowed_on =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    g_autofree guint *indexes = g_new(guint, hellos->len);
    for (guint rank = 0; rank < hellos->len; rank++) {
        const char *host = text_from(hellos, rank, HELLO_HOST);
        if (!g_hash_table_contains(allowed_on, host))
            g_hash_table_insert(allowed_on, (void *)host, g_ptr_array_new());
        GPtrArray *allowed = g_hash_table_lookup(allowed_on, host);
        indexes[rank] = allowed->len;
        g_ptr_array_add(allowed, (void *)text_from(hellos, rank, HELLO_ALLOWED));
    }
    GVariant *own = NULL;
    for (guint rank = 0; rank < hellos->len; rank++) {
        const GPtrArray *allowed =
            g_hash_table_lookup(allowed_on, text_from(hellos, rank, HELLO_HOST));
        GVariant *request = g_variant_new(
            "(@asu)", g_variant_new_strv((const char *const *)allowed->pdata, allowed->len),
            indexes[rank]);
        if (rank == 0)
            own = request;
        else
            link_send(link, (int)rank, MESSAGE_PLACE, request);
    }
    return own;
}

bool ranks_assemble(Ranks *ranks, GError **error)
{
    g_autoptr(GPtrArray) hellos = gather(ranks, hello_of(ranks->worker), error);
    if (!hellos || !check_builds(hellos, error) ||
        !worker_place(ranks->worker, send_placement_requests(ranks->link, hellos), error))
        return false;
    g_autoptr(GPtrArray) placements = gather(ranks, placement_of(ranks->worker), error);
    if (!placements)
        return false;
    ranks->hosts = distinct_texts(hellos, HELLO_HOST);
    ranks->processors = distinct_texts(placements, PLACED_MODEL);
    ranks->warnings = distinct_texts(placements, PLACED_WARNING);
    return true;
}

bool ranks_assign(Ranks *ranks, int rank, GVariant *packed, GError **error)
{
    if (rank == 0)
        return worker_start(ranks->worker, packed, error);
    link_send(ranks->link, rank, MESSAGE_TASK, packed);
    return true;
}

static bool collect_own(Ranks *ranks, Arrival *arrival, GError **error)
{
    arrival->noticed = g_get_monotonic_time();
    g_autoptr(Outcome) outcome = worker_finish(ranks->worker, error);
    if (!outcome || !check_not_stopped(error))
        return false;
    arrival->outcome = g_steal_pointer(&outcome);
    return true;
}

bool ranks_collect(Ranks *ranks, Arrival *arrival, GError **error)
{
    *arrival = (Arrival){.noticed = g_get_monotonic_time()};
    if (spawner_wait(ranks->worker->spawner, 0))
        return collect_own(ranks, arrival, error);
    g_auto(Message) message = {0};
    if (!receive(ranks, &message, error))
        return false;
    if (message.value) {
        arrival->rank = message.sender;
        arrival->outcome = outcome_from_value(message.value);
        return true;
    }
    return !spawner_wait(ranks->worker->spawner, link_pause(ranks->link)) ||
           collect_own(ranks, arrival, error);
}

void ranks_dismiss(Ranks *ranks)
{
    for (int rank = 1; rank < ranks->link->size && !ranks->is_dismissed; rank++)
        link_send(ranks->link, rank, MESSAGE_DISMISS, NULL);
    ranks->is_dismissed = true;
    g_clear_pointer(&ranks->worker, worker_free);
}
