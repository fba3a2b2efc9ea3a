#include "dispatch/seats.h"

typedef struct {
    guint name;
    guint node;
    guint owners; /* the ranks that have it for their own */
    guint users;  /* ordinary jobs share it where ranks outnumber cores */
    bool is_lent; /* to a job with several cores */
    bool is_reserved;
} Core;

typedef struct {
    GPtrArray *cores; /* that the rank may use, its own first; none where they are unknown */
    GPtrArray *held;
    bool is_away; /* its last job was not on its own core alone */
    GString *move;
} Seat;

struct Seats {
    guint count;
    Seat *seats;
    GHashTable *cores; /* "HOST NAME" -> Core */
};

Seats *seats_new(guint ranks)
{
    Seats *seats = g_new(Seats, 1);
    *seats = (Seats){ranks, g_new(Seat, ranks),
                     g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
    for (guint rank = 0; rank < ranks; rank++)
        seats->seats[rank] =
            (Seat){g_ptr_array_new(), g_ptr_array_new(), .move = g_string_new(NULL)};
    return seats;
}

void seats_free(Seats *seats)
{
    for (guint rank = 0; rank < seats->count; rank++) {
        g_ptr_array_unref(seats->seats[rank].cores);
        g_ptr_array_unref(seats->seats[rank].held);
        g_string_free(seats->seats[rank].move, TRUE);
    }
    g_free(seats->seats);
    g_hash_table_unref(seats->cores);
    g_free(seats);
}

static Core *own_core(const Seat *seat)
{
    return seat->cores->len > 0 ? seat->cores->pdata[0] : NULL;
}

void seats_add(Seats *seats, guint rank, guint host, const char *cores)
{
    Seat *seat = &seats->seats[rank];
    g_auto(GStrv) words = g_strsplit(cores, " ", -1);
    for (char **word = words; *word; word++) {
        char *end = NULL;
        Core described = {.name = (guint)g_ascii_strtoull(*word, &end, 10)};
        g_assert(*end == '@');
        described.node = (guint)g_ascii_strtoull(end + 1, NULL, 10);
        g_autofree char *key = g_strdup_printf("%u %u", host, described.name);
        if (!g_hash_table_contains(seats->cores, key))
            g_hash_table_insert(seats->cores, g_strdup(key), g_memdup2(&described, sizeof(Core)));
        g_ptr_array_add(seat->cores, g_hash_table_lookup(seats->cores, key));
    }
    if (own_core(seat))
        own_core(seat)->owners++;
}

void seats_reserve(Seats *seats, guint rank)
{
    if (own_core(&seats->seats[rank]))
        own_core(&seats->seats[rank])->is_reserved = true;
}

guint seats_capacity(const Seats *seats, guint rank)
{
    const GPtrArray *cores = seats->seats[rank].cores;
    guint count = 0;
    for (guint i = 0; i < cores->len; i++)
        count += !((const Core *)cores->pdata[i])->is_reserved;
    return MAX(count, 1);
}

static bool is_free(const Core *core)
{
    return core->users == 0 && !core->is_reserved;
}

/* A rank's cores on one NUMA node. */
typedef struct {
    guint node;
    guint size;
    guint free;
} NodeRoom;

/* In the order of the rank's cores, so that its own node comes first. */
static GArray *count_by_node(const Seat *seat)
{
    GArray *rooms = g_array_new(FALSE, FALSE, sizeof(NodeRoom));
    for (guint i = 0; i < seat->cores->len; i++) {
        const Core *core = seat->cores->pdata[i];
        guint place = 0;
        while (place < rooms->len && g_array_index(rooms, NodeRoom, place).node != core->node)
            place++;
        if (place == rooms->len)
            g_array_append_vals(rooms, &(NodeRoom){.node = core->node}, 1);
        g_array_index(rooms, NodeRoom, place).size += !core->is_reserved;
        g_array_index(rooms, NodeRoom, place).free += is_free(core);
    }
    return rooms;
}

static void hold(Seat *seat, Core *core, bool is_lent)
{
    core->users++;
    core->is_lent = is_lent;
    g_ptr_array_add(seat->held, core);
}

/* Another rank's core comes last, since that rank must then wait. */
static void hold_on_node(Seat *seat, guint node, guint count)
{
    for (int takes_any = false; takes_any <= true; takes_any++)
        for (guint i = 0; i < seat->cores->len && seat->held->len < count; i++) {
            Core *core = seat->cores->pdata[i];
            if (core->node == node && is_free(core) && (takes_any || i == 0 || core->owners == 0))
                hold(seat, core, true);
        }
}

static int most_free_first(const void *a, const void *b)
{
    return (int)((const NodeRoom *)b)->free - (int)((const NodeRoom *)a)->free;
}

static bool hold_several(Seat *seat, guint count)
{
    g_autoptr(GArray) rooms = count_by_node(seat);
    guint free = 0;
    bool fits_a_node = false;
    for (guint i = 0; i < rooms->len; i++) {
        NodeRoom room = g_array_index(rooms, NodeRoom, i);
        if (room.free >= count) {
            hold_on_node(seat, room.node, count);
            return true;
        }
        free += room.free;
        fits_a_node |= room.size >= count;
    }
    if (fits_a_node || free < count)
        return false;
    g_array_sort(rooms, most_free_first);
    for (guint i = 0; i < rooms->len; i++)
        hold_on_node(seat, g_array_index(rooms, NodeRoom, i).node, count);
    return true;
}

static bool hold_own(Seat *seat)
{
    Core *core = own_core(seat);
    if (core && core->is_lent)
        return false;
    if (core)
        hold(seat, core, false);
    return true;
}

bool seats_take(Seats *seats, guint rank, guint count)
{
    Seat *seat = &seats->seats[rank];
    g_assert(seat->held->len == 0 && count > 0);
    if (!(count == 1 ? hold_own(seat) : hold_several(seat, count)))
        return false;
    g_string_truncate(seat->move, 0);
    for (guint i = 0; i < seat->held->len && (count > 1 || seat->is_away); i++)
        g_string_append_printf(seat->move, "%s%u", i > 0 ? "," : "",
                               ((const Core *)seat->held->pdata[i])->name);
    seat->is_away = count > 1;
    return true;
}

void seats_release(Seats *seats, guint rank)
{
    GPtrArray *held = seats->seats[rank].held;
    for (guint i = 0; i < held->len; i++) {
        Core *core = held->pdata[i];
        core->users--;
        core->is_lent = false;
    }
    g_ptr_array_set_size(held, 0);
}

const char *seats_move(const Seats *seats, guint rank)
{
    return seats->seats[rank].move->str;
}
