#include "dispatch/ranks.h"

#include "dispatch/scheduler.h"
#include "dispatch/stopping.h"
#include "support/build_identity.h"
#include "support/failure.h"
#include "worker/machine.h"

enum {
    HELLO_HOST,
    HELLO_ALLOWED,
    HELLO_BUILD,
    HELLO_COMMIT,
    HELLO_MACHINE,
    HELLO_PARTS,
};

G_STATIC_ASSERT((int)PLACEMENT_PARTS <= (int)HELLO_PARTS);

static GString *packed_texts(const char *const *texts)
{
    GString *packed = g_string_new(NULL);
    pack_texts(packed, texts);
    return packed;
}

GString *hello_of(const Worker *worker)
{
    g_autofree char *host = describe_machine("");
    g_autofree char *mpi = mpi_library();
    g_autofree char *machine =
        g_strdup_printf("%s\tmpi=%s\tmeasured_by=%s", host, mpi,
                        spawner_has_cgroup(worker->spawner) ? "cgroup v2" : "process tree");
    return packed_texts((const char *[]){*worker->host ? worker->host : "unnamed", worker->allowed,
                                         solver_build, source_commit, machine, NULL});
}

GString *placement_of(const Worker *worker)
{
    return packed_texts((const char *const *)worker->placement);
}

void ranks_clear(Ranks *ranks)
{
    g_strfreev(ranks->hosts);
    g_free(ranks->host_of);
    g_clear_pointer(&ranks->seats, seats_free);
    g_strfreev(ranks->machines);
    g_strfreev(ranks->processors);
    g_strfreev(ranks->warnings);
}

bool fail_for_rank(const Message *message, GError **error)
{
    return fail_with_message(
        error, message->sender == 0
                   ? g_strdup(message->bytes->str)
                   : g_strdup_printf("%s (on rank %d)", message->bytes->str, message->sender));
}

static bool check_is_not(const Message *message, MessageKind kind, GError **error)
{
    return !message->bytes || message->kind != kind || fail_for_rank(message, error);
}

/* Leaves the message empty when none has arrived. */
static bool receive(Ranks *ranks, Message *message, GError **error)
{
    return check_not_stopped(error) && link_receive(ranks->link, message, error) &&
           check_is_not(message, MESSAGE_STOPPED, error);
}

/* A rank of another version may send anything, and then has empty texts. */
static GStrv texts_of(const Message *message)
{
    Unpacker unpacker = unpacker_of(message->bytes);
    unpack_number(&unpacker);
    GStrv texts = g_new0(char *, HELLO_PARTS + 1);
    for (int part = 0; part < HELLO_PARTS; part++)
        texts[part] = g_strdup(unpack_text(&unpacker));
    return texts;
}

/* The texts of one message from each rank, by rank. Takes over rank 0's own. */
static GPtrArray *gather(Ranks *ranks, GString *own, GError **error)
{
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_ptr_array_set_size(values, ranks->link->size);
    g_auto(Message) message = {.bytes = own};
    for (guint missing = values->len;;) {
        if (message.bytes) {
            values->pdata[message.sender] = texts_of(&message);
            message_clear(&message);
            missing--;
        } else {
            g_usleep((gulong)link_pause(ranks->link));
        }
        if (missing == 0)
            return g_steal_pointer(&values);
        if (!receive(ranks, &message, error) || !check_is_not(&message, MESSAGE_TROUBLE, error))
            return NULL;
    }
}

static const char *text_from(const GPtrArray *values, guint rank, gsize part)
{
    return ((char **)values->pdata[rank])[part];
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

static GStrv distinct_machines(const GPtrArray *hellos, const GPtrArray *placements)
{
    for (guint rank = 0; rank < hellos->len; rank++) {
        char **machine = (char **)hellos->pdata[rank] + HELLO_MACHINE;
        g_autofree char *facts = *machine;
        *machine = g_strdup_printf("processor=%s\t%s", text_from(placements, rank, PLACEMENT_MODEL),
                                   facts);
    }
    return distinct_texts(hellos, HELLO_MACHINE);
}

static guint *number_hosts(const GPtrArray *hellos, GStrv hosts)
{
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint host = 0; hosts[host]; host++)
        g_hash_table_insert(numbers, hosts[host], GUINT_TO_POINTER(host));
    guint *host_of = g_new(guint, hellos->len);
    for (guint rank = 0; rank < hellos->len; rank++)
        host_of[rank] =
            GPOINTER_TO_UINT(g_hash_table_lookup(numbers, text_from(hellos, rank, HELLO_HOST)));
    return host_of;
}

/* With no shared file system, each host has its own copy of the program. */
static bool check_builds(const GPtrArray *hellos, GError **error)
{
    for (guint rank = 1; rank < hellos->len; rank++)
        if (!g_str_equal(text_from(hellos, rank, HELLO_BUILD), solver_build) ||
            !g_str_equal(text_from(hellos, rank, HELLO_COMMIT), source_commit))
            return fail_in(error, text_from(hellos, rank, HELLO_HOST),
                           "rank %u has another build of the solver than rank 0; install the same "
                           "shieldbench on every host",
                           rank);
    return true;
}

/* Tells each rank what all the ranks of its host may use, and returns rank 0's own request. */
static GString *send_placement_requests(Link *link, const GPtrArray *hellos)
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
    GString *own = NULL;
    for (guint rank = 0; rank < hellos->len; rank++) {
        const GPtrArray *allowed =
            g_hash_table_lookup(allowed_on, text_from(hellos, rank, HELLO_HOST));
        GString *request = g_string_new(NULL);
        pack_number(request, allowed->len);
        for (guint i = 0; i < allowed->len; i++)
            pack_text(request, allowed->pdata[i]);
        pack_number(request, indexes[rank]);
        if (rank == 0)
            own = request;
        else
            link_send(link, (int)rank, MESSAGE_PLACE, request);
    }
    return own;
}

static Seats *seat_ranks(const GPtrArray *placements, const guint *host_of)
{
    Seats *seats = seats_new(placements->len);
    for (guint rank = 0; rank < placements->len; rank++)
        seats_add(seats, rank, host_of[rank], text_from(placements, rank, PLACEMENT_CORES));
    for (guint rank = 0; rank < first_working_rank(placements->len); rank++)
        seats_reserve(seats, rank);
    return seats;
}

bool ranks_assemble(Ranks *ranks, GError **error)
{
    if (ranks->seats)
        return true;
    g_autoptr(GPtrArray) hellos = gather(ranks, hello_of(ranks->worker), error);
    if (!hellos || !check_builds(hellos, error))
        return false;
    g_autoptr(GString) request = send_placement_requests(ranks->link, hellos);
    if (!worker_place(ranks->worker, request, error))
        return false;
    g_autoptr(GPtrArray) placements = gather(ranks, placement_of(ranks->worker), error);
    if (!placements)
        return false;
    ranks->hosts = distinct_texts(hellos, HELLO_HOST);
    ranks->host_of = number_hosts(hellos, ranks->hosts);
    ranks->processors = distinct_texts(placements, PLACEMENT_MODEL);
    ranks->machines = distinct_machines(hellos, placements);
    ranks->warnings = distinct_texts(placements, PLACEMENT_WARNING);
    ranks->seats = seat_ranks(placements, ranks->host_of);
    return true;
}

bool ranks_check_cores(const Ranks *ranks, const Task *task, GError **error)
{
    guint size = (guint)ranks->link->size;
    guint most = 0;
    for (guint rank = first_working_rank(size); rank < size; rank++)
        most = MAX(most, seats_capacity(ranks->seats, rank));
    return task_cores(task) <= most ||
           fail_in(error, "shieldbench",
                   "the solver '%s' asks for %u cores, and no rank may use more than %u on its "
                   "host; ask for fewer, take larger hosts, or launch with --bind-to none",
                   task->solver->name, task_cores(task), most);
}

bool ranks_begin(Ranks *ranks, GError **error)
{
    ranks->own = ranks_assemble(ranks, error) ? own_jobs_new(ranks->worker, error) : NULL;
    return ranks->own;
}

void ranks_assign(Ranks *ranks, int rank, GString *jobs)
{
    if (rank == 0)
        own_jobs_give(ranks->own, jobs);
    else
        link_send(ranks->link, rank, MESSAGE_JOBS, jobs);
}

bool ranks_collect(Ranks *ranks, Message *report, gint64 *noticed, GError **error)
{
    *noticed = g_get_monotonic_time();
    own_jobs_receive(ranks->own, 0, report);
    if (!report->bytes && !receive(ranks, report, error))
        return false;
    if (!report->bytes) {
        own_jobs_receive(ranks->own, link_pause(ranks->link), report);
        *noticed = g_get_monotonic_time();
    }
    return check_not_stopped(error);
}

GStrv ranks_lost_hosts(const Ranks *ranks)
{
    g_autoptr(GStrvBuilder) lost = g_strv_builder_new();
    g_autofree bool *is_named = g_new0(bool, (gsize)ranks->link->size);
    for (int rank = 1; ranks->host_of && rank < ranks->link->size; rank++) {
        guint host = ranks->host_of[rank];
        if (!is_named[host] && link_has_lost(ranks->link, rank)) {
            is_named[host] = true;
            g_strv_builder_add(lost, ranks->hosts[host]);
        }
    }
    return g_strv_builder_end(lost);
}

void ranks_dismiss(Ranks *ranks)
{
    for (int rank = 1; rank < ranks->link->size && !ranks->is_dismissed; rank++)
        link_send(ranks->link, rank, MESSAGE_DISMISS, NULL);
    ranks->is_dismissed = true;
    g_clear_pointer(&ranks->own, own_jobs_free);
    g_clear_pointer(&ranks->worker, worker_free);
}
