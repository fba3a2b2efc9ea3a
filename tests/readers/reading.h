/* Reading a text, and asking what came of it. */
#ifndef TESTS_READERS_READING_H
#define TESTS_READERS_READING_H

#include "readers/readers.h"

typedef struct {
    Description *description;
    GString *warnings;
    GError *error;
} Outcome;

/* Starts new BDDs. The file is called "f". */
Outcome *read_bytes(const char *bytes, gsize size, bool ignore_liveness);
/* The same for a text that must be accepted. */
Outcome *read_well(const char *text);
void outcome_free(Outcome *outcome);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outcome, outcome_free)

const Contract *the_contract(const Outcome *outcome);
const BddFactor *only_factor(const GPtrArray *properties);

/* How many steps of a trace such as "10 01" the factor allows. Each step has a digit for each
 * signal, in the order of declaration. */
guint allowed_steps(const Description *description, const BddFactor *factor, const char *trace);
guint guaranteed_steps(const Outcome *outcome, const char *trace);

/* The signals as "in1 in2 / out1". */
void assert_signals(const Outcome *outcome, const char *expected);

/* `pattern` is a glob for the start of the message. */
void assert_message(const char *message, const char *pattern);

typedef struct {
    const char *text, *pattern;
} Refusal;

void assert_refusals(const Refusal *refusals, gsize count);

#endif
