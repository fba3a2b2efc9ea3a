/* Which published figure stands beside which of ours, in a table with a row for each case. */
#ifndef REPORTS_TABLES_PAIRINGS_H
#define REPORTS_TABLES_PAIRINGS_H

#include <glib.h>

/* One of our figures, a published one, or the two side by side. */
typedef struct {
    const char *heading;
    const char *column; /* of our figure, or NULL */
    const char *key;    /* of the published figure, or NULL */
} Pairing;

/* An array of Pairing, which points into the keys. */
GArray *pair_figures(GPtrArray *published_keys);

#endif
