/* CSV as in RFC 4180, which a spreadsheet opens without running any of it. */
#ifndef SUPPORT_CSV_H
#define SUPPORT_CSV_H

#include <glib.h>

/* Appends one row and its CRLF. A NULL cell is empty. A cell that would be run as a formula gets a
 * leading ', and so does one that looks as if it had got one already. */
void csv_append_row(GString *out, const char *const *cells, size_t count);

/* The text that a cell was written from: the cell without that leading '. */
const char *csv_unguarded(const char *cell);

#endif
