/* Derives the folder's files from the journal, in a thread of its own, so that no rank waits for a
 * file system. */
#ifndef RESULTS_PUBLISHER_H
#define RESULTS_PUBLISHER_H

#include "results/store.h"

typedef struct Publisher Publisher;

/* Takes care of all that is added to the store from now on. */
Publisher *publisher_new(Store *store);

/* Fails once the journal could not be saved. A derived file that fails is only tried again. */
bool publisher_check(Publisher *publisher, GError **error);

/* Writes what is left, the tables first, and frees the publisher. */
bool publisher_finish(Publisher *publisher, GError **error);

/* Brings runs.csv, summary.csv, tables/ and meta.yaml up to date. */
bool write_tables(const Store *store, GError **error);

#endif
