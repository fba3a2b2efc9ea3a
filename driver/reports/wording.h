/* Figures and names as people read them, the same in every locale. */
#ifndef REPORTS_WORDING_H
#define REPORTS_WORDING_H

#include <glib.h>

char *with_decimals(double value, int decimals);

/* To that many significant digits, or whole units. NULL for NAN. */
char *with_digits(double value, int digits);

/* A measurement, to two significant digits or whole units: 0.0042, 7.8, 242. NULL for NAN. */
char *rounded(double value);

/* A count or a setting, with all its digits and no exponent: 13140, 0.5. NULL for NAN. */
char *exact(double value);

/* "1 rank", "2 ranks". */
char *counted(guint count, const char *noun);

/* A name on one line, with no character that steers a terminal or reorders the text around it. */
char *visible_text(const char *text);

/* How many cells of a terminal a visible text takes. */
guint display_width(const char *text);
/* The same for any text, once visible_text() has made it so. */
guint printed_width(const char *text);

#endif
