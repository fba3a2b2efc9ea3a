#include "worker/exchange.h"

#include "support/descriptor.h"
#include "worker/packed_job.h"
#include "worker/watch.h"

#include <stdatomic.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    STAGE_BYTES = 32
};

/* A slot is a file in memory. Each value is appended to it after its size, and counts once
 * `latest` points to it. */
struct Exchange {
    int files[SLOT_COUNT];
    off_t ends[SLOT_COUNT];
    _Atomic off_t latest[SLOT_COUNT]; /* -1 while the slot is empty */
    char stage[STAGE_BYTES];
};

Exchange *exchange_new(void)
{
    Exchange *exchange =
        mmap(NULL, sizeof *exchange, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (exchange == MAP_FAILED)
        return NULL;
    bool is_made = true;
    for (Slot slot = 0; slot < SLOT_COUNT; slot++) {
        exchange->files[slot] = memfd_create("shieldbench job", MFD_CLOEXEC);
        is_made &= exchange->files[slot] >= 0;
    }
    if (!is_made)
        g_clear_pointer(&exchange, exchange_free);
    return exchange;
}

void exchange_free(Exchange *exchange)
{
    for (Slot slot = 0; slot < SLOT_COUNT; slot++)
        if (exchange->files[slot] >= 0)
            close(exchange->files[slot]);
    munmap(exchange, sizeof *exchange);
}

static bool empty_slots(Exchange *exchange)
{
    exchange_set_stage(exchange, "");
    for (Slot slot = 0; slot < SLOT_COUNT; slot++) {
        if (exchange->ends[slot] > 0 && ftruncate(exchange->files[slot], 0) != 0)
            return false;
        exchange->ends[slot] = 0;
        exchange->latest[slot] = -1;
    }
    return true;
}

bool exchange_put(Exchange *exchange, Slot slot, const GString *bytes)
{
    if (slot == SLOT_REQUEST && !empty_slots(exchange))
        return false;
    off_t start = exchange->ends[slot];
    exchange->ends[slot] += (off_t)(sizeof bytes->len + bytes->len);
    if (!write_at(exchange->files[slot], &bytes->len, sizeof bytes->len, start) ||
        !write_at(exchange->files[slot], bytes->str, bytes->len, start + (off_t)sizeof bytes->len))
        return false;
    exchange->latest[slot] = start;
    return true;
}

bool exchange_has(const Exchange *exchange, Slot slot)
{
    return exchange->latest[slot] >= 0;
}

GString *exchange_get(const Exchange *exchange, Slot slot)
{
    off_t start = exchange->latest[slot];
    gsize size = 0;
    if (start < 0 || !read_at(exchange->files[slot], &size, sizeof size, start))
        return NULL;
    g_autoptr(GString) bytes = g_string_set_size(g_string_sized_new(size), size);
    return read_at(exchange->files[slot], bytes->str, size, start + (off_t)sizeof size)
               ? g_steal_pointer(&bytes)
               : NULL;
}

void exchange_put_outcome(Exchange *exchange, Slot slot, const Outcome *outcome)
{
    g_autoptr(GString) packed = g_string_new(NULL);
    pack_outcome(packed, outcome);
    if (!exchange_put(exchange, slot, packed))
        _exit(EXIT_NO_HANDOVER);
}

Outcome *exchange_get_outcome(const Exchange *exchange, Slot slot)
{
    g_autoptr(GString) packed = exchange_get(exchange, slot);
    if (!packed)
        return NULL;
    Unpacker unpacker = unpacker_of(packed);
    return unpack_outcome(&unpacker);
}

Job exchange_job(const Exchange *exchange)
{
    static GString *packed;
    static BlockPool pool;
    packed = exchange_get(exchange, SLOT_REQUEST);
    if (!packed)
        _exit(EXIT_NO_HANDOVER);
    Unpacker unpacker = unpacker_of(packed);
    return unpack_job(&unpacker, &pool);
}

void exchange_set_stage(Exchange *exchange, const char *stage)
{
    g_strlcpy(exchange->stage, stage, sizeof exchange->stage);
}

const char *exchange_stage(const Exchange *exchange)
{
    return exchange->stage;
}
