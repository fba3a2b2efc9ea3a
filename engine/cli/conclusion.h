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

/* Why a command stopped short of a result. At most one is set. */
typedef struct {
    char *cause;
    char *diagnostic; /* with its place */
} UsageError;

static inline void usage_error_clear(UsageError *error)
{
    g_free(error->cause);
    g_free(error->diagnostic);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(UsageError, usage_error_clear)

/* For standard output. */
char *result_text(const CommandLine *line, const ShieldsynthResult *result);

/* These return the exit status. A shield's files are kept only if its report was printed. */
int conclude(const CommandLine *line, Outputs *outputs, const ShieldsynthResult *result);
int conclude_with_error(const CommandLine *line, UsageError error);
/* Prints the result, and touches no file. */
int report(const CommandLine *line, const ShieldsynthResult *result);
/* For a refusal that was reported with that status, before it had its explanation. */
int conclude_with_explanation(const CommandLine *line, const ShieldsynthResult *result, int status);

#endif
