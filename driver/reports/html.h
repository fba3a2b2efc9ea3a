/* Text inside HTML and SVG. */
#ifndef REPORTS_HTML_H
#define REPORTS_HTML_H

#include <glib.h>

/* Safe as content and inside a quoted attribute. */
void html_put(GString *out, const char *text);

/* <tag>text</tag> on a line. `attributes` is markup: empty, or starting with a space. */
void html_element(GString *out, const char *tag, const char *attributes, const char *text);

#endif
