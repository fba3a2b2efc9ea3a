/* Names inside gnuplot's scripts, where none may be a command, a format or markup. */
#ifndef REPORTS_PLOTS_GNUPLOT_TEXT_H
#define REPORTS_PLOTS_GNUPLOT_TEXT_H

#include <glib.h>
#include <stdbool.h>

/* Visible text of at most that many columns. */
char *fitted_text(const char *text, glong longest);

/* For SVG, into which gnuplot copies some markup: the text is appended to `texts`, and stands in
 * the script as '~INDEX~', with more tildes to make up its width. */
void put_placeholder(GString *script, const char *text, GPtrArray *texts);

/* A string in which all but letters are octal escapes. A tick's text `is_format`. */
void put_literal(GString *script, const char *text, bool is_format);

#endif
