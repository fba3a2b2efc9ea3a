/* Cells of CSV that stay text in a spreadsheet. */
#ifndef SUPPORT_CSV_H
#define SUPPORT_CSV_H

#include <glib.h>

/* In quotes if it needs them, and behind an apostrophe if it could be taken for a formula. */
void csv_append_cell(GString *out, const char *text);

/* A cell's text without that apostrophe. */
const char *csv_cell_text(const char *cell);

#endif
