/* A model checker for shields, written from the definition. */
#ifndef VERIFY_VERIFY_H
#define VERIFY_VERIFY_H

#include "aig/aig.h"
#include "automaton/specification.h"
#include "support/rules.h"

typedef struct {
    char *fault; /* one line on what goes wrong; NULL when the circuit is right */
    char *trace; /* a shortest run that shows it, as a table; NULL when there is none to show */
} Verdict;

void verdict_free(Verdict *verdict);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Verdict, verdict_free)

/* Is the circuit a k-stabilizing shield, or for K_BEST_EFFORT a best-effort one? Its ports are
 * matched to the signals by name. Fails, with the cause alone, where they do not match. */
Verdict *verify_shield(const Aig *circuit, const Specification *specification, Rules rules, int k,
                       GError **error);

#endif
