/* Cells of CSV that stay text in a spreadsheet. */
#ifndef SUPPORT_CSV_H
#define SUPPORT_CSV_H

#include <glib.h>
#include <shieldsynth.h>

/* In quotes if it needs them, and behind an apostrophe if it could be taken for a formula. */
void csv_append_cell(GString *out, const char *text);

#endif
