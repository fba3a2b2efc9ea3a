/* Output files, which take their places all together or not at all.
 *
 * Whatever was not kept is undone when the set is freed. From outputs_install() until then,
 * signals wait, so that Ctrl-C leaves neither half a set nor a temporary file. Errors name the
 * file. */
#ifndef CLI_OUTPUTS_H
#define CLI_OUTPUTS_H

#include <glib.h>
#include <shieldsynth.h>

typedef struct Outputs Outputs;

Outputs *outputs_new(void);
void outputs_free(Outputs *outputs);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outputs, outputs_free)

/* No output may replace this file; "-" is standard input. */
void outputs_protect(Outputs *outputs, const char *input_path);

/* Asks for a file in one of `formats`, and refuses at once what could not be written. */
bool outputs_ask(Outputs *outputs, const char *path, const char *const *formats, char **error);

/* Puts the circuit in every file that was asked for. */
bool outputs_install(Outputs *outputs, const ShieldsynthCircuit *circuit, char **error);

void outputs_keep(Outputs *outputs);
void outputs_undo(Outputs *outputs);

#endif
