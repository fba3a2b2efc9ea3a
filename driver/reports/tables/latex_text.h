/* Text inside LaTeX, under any engine. */
#ifndef REPORTS_TABLES_LATEX_TEXT_H
#define REPORTS_TABLES_LATEX_TEXT_H

#include <glib.h>

void latex_put(GString *out, const char *text);

#endif
