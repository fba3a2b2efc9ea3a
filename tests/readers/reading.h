/* Reading a text, and asking what came of it. */
#ifndef TESTS_READERS_READING_H
#define TESTS_READERS_READING_H

#include "readers/watcher.h"

/* Starts new BDDs. The file is called "f". */
ReadFile *read_bytes(const char *bytes, gsize size, bool ignore_liveness);
/* The same for a text that must be accepted. */
ReadFile *read_well(const char *text);

const Factor *only_factor(const ReadFile *outcome);

/* The signals as "in1 in2 / out1". */
void assert_signals(const ReadFile *outcome, const char *expected);

/* `pattern` is a glob for the start of the message. */
void assert_message(const char *message, const char *pattern);

typedef struct {
    const char *text, *pattern;
} Refusal;

void assert_refusals(const Refusal *refusals, gsize count);

#endif
