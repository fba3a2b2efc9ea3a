/* BuDDy has one table for the process, so whoever needs it takes a turn. */
#ifndef SUPPORT_EXCLUSIVE_H
#define SUPPORT_EXCLUSIVE_H

#include <glib.h>
#include <stdbool.h>

/* Waits for other threads, runs `work` on a large stack with a fresh table, and closes that again.
 * Fails, and runs nothing, while the program uses BuDDy itself or this thread has the table. */
bool with_bdd_table(void (*work)(void *data), void *data, GError **error);

#endif
