/* The engine's options, which options.def lists. */
#ifndef SUPPORT_OPTIONS_H
#define SUPPORT_OPTIONS_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
#define OPTION(name, ...) gint64 name;
#include "support/options.def"
#undef OPTION
} Options;

/* Those of the request that is being solved, and otherwise the defaults. Like the BDD table, they
 * belong to the call that holds the engine's lock, and they do not change during that call. */
extern Options options;

extern const Options DEFAULT_OPTIONS;

typedef struct {
    const char *name;
    gint64 least, most;
    const char *sentence;
    glong offset; /* in Options */
} OptionRow;

const OptionRow *option_rows(gsize *count);

/* Reads NAME=VALUE. The error gives the cause alone, and lists the options if the name is unknown.
 */
bool options_assign(Options *chosen, const char *assignment, char **error);

#endif
