#include "support/block_pool.h"

enum {
    ALIGNMENT = 8,
    FIRST_BLOCK_BYTES = 1 << 11, /* enough for one job */
    BLOCK_BYTES = 1 << 18,
};

void *block_pool_take(BlockPool *pool, size_t size)
{
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > pool->spare_size) {
        pool->spare_size = MAX(size, pool->blocks ? BLOCK_BYTES : FIRST_BLOCK_BYTES);
        pool->spare = g_malloc0(pool->spare_size);
        pool->blocks = g_slist_prepend(pool->blocks, pool->spare);
    }
    void *taken = pool->spare;
    pool->spare += size;
    pool->spare_size -= size;
    return taken;
}

void block_pool_clear(BlockPool *pool)
{
    g_slist_free_full(pool->blocks, g_free);
    *pool = (BlockPool){0};
}
