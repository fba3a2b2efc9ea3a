/* meta.yaml: what was run, with what, and where. */
#ifndef RESULTS_META_H
#define RESULTS_META_H

#include "results/store.h"

bool write_meta(const Store *store, GError **error);

/* Fails when the folder has a meta.yaml that states another format. */
bool check_meta_format(const char *folder, GError **error);

/* The set of the tables' paths that the folder's meta.yaml lists. */
GHashTable *tables_in_meta(const char *folder);

/* The text of the configuration in the folder's meta.yaml; "" without one. */
char *configuration_in_meta(const char *folder);

#endif
