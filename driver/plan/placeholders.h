/* The placeholders in a program's arguments: `{name}`, while `{{name}}` is that text itself. */
#ifndef PLAN_PLACEHOLDERS_H
#define PLAN_PLACEHOLDERS_H

#include <glib.h>

/* The names of an argument's placeholders. */
GStrv placeholders_in(const char *argument);

/* Adds the argument to `out` once for each value of its placeholders. `values` maps each name to a
 * GPtrArray of strings. A value is never searched for further placeholders. */
void fill_placeholders(const char *argument, GHashTable *values, GPtrArray *out);

#endif
