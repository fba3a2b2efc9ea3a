/* Users' names, made safe for a program's text. */
#ifndef PORTS_IDENTIFIERS_H
#define PORTS_IDENTIFIERS_H

#include <glib.h>
#include <stdbool.h>

/* ASCII letters, digits and underscores, with no digit first. */
bool is_plain_name(const char *name);

/* The nearest such name that starts with a letter, if need be by way of `prefix`:
 * "bus[3]" becomes bus_3, "größe" grosse, and "2nd" PREFIX_2nd. */
char *plain_name(const char *name, const char *prefix);

/* In double quotes, with C's escapes for whatever could end or continue a comment. */
char *quoted_name(const char *name);

/* As it is if it is plainly one word, and otherwise as above. */
char *quoted_if_needed(const char *name);

#endif
