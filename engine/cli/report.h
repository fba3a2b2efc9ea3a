/* What shieldsynth prints: results on standard output, diagnostics on standard error. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include <glib.h>
#include <shieldsynth.h>

/* The text for standard output. For people, an error has none. */
char *result_for_people(const ShieldsynthResult *result);
char *result_as_json(const ShieldsynthResult *result);

/* Warnings, an error's message, and the explanation that JSON has no field for. */
void print_diagnostics(const ShieldsynthResult *result, bool is_json);

/* Whether all that was printed has reached standard output; if not, says so. */
bool flush_output(void);

#endif
