/* How a run ends: its files, its report and its exit status. */
#ifndef CLI_CONCLUSION_H
#define CLI_CONCLUSION_H

#include "options.h"
#include "outputs.h"

enum {
    EXIT_YES,
    EXIT_NO,
    EXIT_BAD_INPUT,
    EXIT_FAILED,
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthResult, shieldsynth_result_free)

/* For standard output. */
char *result_text(const CommandLine *line, const ShieldsynthResult *result);

/* These return the exit status. A shield's files are kept only if its report was printed. */
int conclude(const CommandLine *line, Outputs *outputs, const ShieldsynthResult *result);
int conclude_with_error(const CommandLine *line, const char *error);

#endif
