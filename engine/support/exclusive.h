/* BuDDy has one table for the process, so whoever needs it takes a turn. */
#ifndef SUPPORT_EXCLUSIVE_H
#define SUPPORT_EXCLUSIVE_H

#include "support/options.h"
#include <glib.h>
#include <stdbool.h>

/* Waits for other threads, runs `work` on a large stack with a fresh table, and closes that again.
 * Fails, and runs nothing, while this thread has the table, or the program uses the same copy of
 * BuDDy. */
bool with_bdd_table(const Options *chosen, void (*work)(void *data), void *data, GError **error);

#endif
