/* Times, sizes and numbers as people write them. */
#ifndef SUPPORT_QUANTITY_H
#define SUPPORT_QUANTITY_H

#include <glib.h>
#include <stdbool.h>

#define MEBIBYTE (1024.0 * 1024.0)

/* Each stores a positive amount and returns NULL, or returns what would have been right. */

/* 60, 60s, 500ms, 1.5 min, 1h30m, 01:30:00, and SLURM's 1-12:00:00 */
const char *parse_seconds(const char *text, double *seconds);

/* 512MiB, 2 GiB and 2G count in 1024s, and 4GB in 1000s. */
const char *parse_bytes(const char *text, double *bytes);

/* Whether all of `text` is a finite decimal number. */
bool parse_number(const char *text, double *number);

#endif
