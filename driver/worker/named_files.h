/* What became of the files that a command names. A result stands only while those that the program
 * reads stay the same, and one that changes while the program runs may be its output.
 *
 * The note NOTE_NAMED has a line for each: its fingerprint or WRITTEN, a space and its name. */
#ifndef WORKER_NAMED_FILES_H
#define WORKER_NAMED_FILES_H

#include "worker/mentions.h"
#include "worker/outcome.h"

#define WRITTEN "written"

/* Both are called in the job's folder: before the program starts, and after it has ended. */
GString *pack_named_files(const Program *program, const GArray *mentions);
void note_named_files(Outcome *outcome, const Program *program, const GString *packed);

/* The note's fingerprints and names in turn. */
GStrv parse_named_files(const char *note);

/* A digest of the file, or for a large one its size and time; "" when it is missing. */
char *fingerprint_of(const char *path);

#endif
