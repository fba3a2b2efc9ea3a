/* A command line, sorted into options and operands. Options stand anywhere before a "--". */
#ifndef SUPPORT_ARGUMENTS_H
#define SUPPORT_ARGUMENTS_H

#include <glib.h>
#include <stdbool.h>

/* A table of these ends in one without a name. */
typedef struct {
    const char *name;       /* after the two dashes */
    char letter;            /* 0 when there is no short form */
    const char *value_name; /* NULL for a switch */
    const char *help;
} Option;

#define HELP_OPTION                                                                                \
    {                                                                                              \
        "help", 'h', NULL, "print this help"                                                       \
    }

typedef struct {
    const Option *option;
    const char *value; /* "true" for a switch */
} OptionUse;

/* It borrows the table and the words. */
typedef struct {
    const Option *options;
    GArray *uses;         /* OptionUse, in order */
    GPtrArray *operands;  /* char * */
    guint plain_operands; /* how many stood before any "--" */
    char *error;          /* the first fault; the rest is still read */
} Arguments;

/* `words` follow the program's name, and end in NULL. `program` is what a user would ask for help.
 */
Arguments *arguments_read(const char *program, char **words, const Option *options);
void arguments_free(Arguments *arguments);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Arguments, arguments_free)

/* Keeps the first fault only. */
void arguments_refuse(Arguments *arguments, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* `name` must be in the table. The values of all its uses; that of the last, or NULL; whether any.
 */
GPtrArray *option_values(const Arguments *arguments, const char *name);
const char *option_value(const Arguments *arguments, const char *name);
bool has_option(const Arguments *arguments, const char *name);

/* Its line of --help, from which the manual page and the completion are made. `usual` may be NULL.
 */
void print_option(const Option *option, const char *usual);

#endif
