/* Memory for many small objects that are freed together. A large configuration has millions, and
 * malloc()'s bookkeeping would double their size. */
#ifndef SUPPORT_BLOCK_POOL_H
#define SUPPORT_BLOCK_POOL_H

#include <glib.h>

/* Starts as {0}. */
typedef struct {
    GSList *blocks;
    char *spare;
    size_t spare_size;
} BlockPool;

/* Zeroed, and aligned for pointers and doubles. */
void *block_pool_take(BlockPool *pool, size_t size);
void block_pool_clear(BlockPool *pool);

#endif
