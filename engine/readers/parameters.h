/* The values that -p gives to the parameters of TLSF and Verilog. */
#ifndef READERS_PARAMETERS_H
#define READERS_PARAMETERS_H

#include <glib.h>
#include <stdbool.h>

enum {
    TOO_LARGE_FOR_TLSF = -1
};

typedef struct {
    char *name;
    gint64 value;  /* up to G_MAXINT32, or TOO_LARGE_FOR_TLSF */
    char *literal; /* as Verilog writes it */
    bool is_used;  /* set by the reader of a file that has this parameter */
} Parameter;

/* The text is a whole number of any width, in decimal or as in 64'hff00. The error gives the cause
 * alone. */
bool parameter_parse(Parameter *parameter, const char *name, const char *text, char **error);
void parameter_clear(void *parameter);

/* The bits (bool) of such a number, the least significant first and without leading zeros. NULL if
 * it is none. */
GArray *whole_number_bits(const char *text);

#endif
