/* Small TLSF and AIGER files as plain data, which can be copied and shrunk. */
#ifndef ORACLE_SAMPLES_H
#define ORACLE_SAMPLES_H

#include <glib.h>
#include <stdbool.h>

enum {
    MOST_SAMPLE_TERMS = 128,
    MOST_SAMPLE_ENTRIES = 8,
    MOST_SAMPLE_LATCHES = 3,
    MOST_SAMPLE_GATES = 14,
    MOST_SAMPLE_FLAGS = 2,
};

typedef enum {
    SAMPLE_TRUE,
    SAMPLE_SIGNAL,
    SAMPLE_BUSES_AGREE, /* i == o */
    SAMPLE_SOME_OUTPUT, /* a big operator over the bus o */
    SAMPLE_NOT,         /* those from here on have a left operand */
    SAMPLE_DELAY,       /* X[first] */
    SAMPLE_WITHIN,      /* F[first:last] */
    SAMPLE_THROUGHOUT,  /* G[first:last] */
    SAMPLE_GLOBALLY,
    SAMPLE_FINALLY,
    SAMPLE_AND, /* and these a right one too */
    SAMPLE_OR,
    SAMPLE_IMPLIES,
    SAMPLE_SAME,
    SAMPLE_WEAK_UNTIL,
    SAMPLE_RELEASE,
    SAMPLE_UNTIL,
} SampleOperator;

/* No F or U is owed, and no G, W or R is denied, so every formula is safety by its syntax. */
typedef struct {
    SampleOperator kind;
    guint first; /* or the signal */
    guint last;
    guint left, right; /* places among the file's terms */
} SampleTerm;

/* The assumptions are the even ones. */
typedef enum {
    IN_INITIALLY,
    IN_PRESET,
    IN_REQUIRE,
    IN_ASSERT,
    IN_ASSUME,
    IN_GUARANTEE,
    SAMPLE_SECTIONS,
} SampleSection;

typedef struct {
    SampleSection section;
    guint term;
} SampleEntry;

typedef struct {
    bool is_valid;
    bool is_strict;
    bool is_moore;
    bool has_old_names;
    bool assumes_liveness; /* which is dropped */
    guint term_count;
    SampleTerm terms[MOST_SAMPLE_TERMS];
    guint entry_count;
    SampleEntry entries[MOST_SAMPLE_ENTRIES];
} TlsfSample;

/* Literals are AIGER's: the signals, the latches, then the gates. */
typedef struct {
    bool flags_by_output;
    guint latch_count;
    guint next[MOST_SAMPLE_LATCHES];
    guint initial; /* a bit for each latch */
    guint gate_count;
    guint gates[MOST_SAMPLE_GATES][2];
    guint bad_count;
    guint bads[MOST_SAMPLE_FLAGS];
    guint constraint_count;
    guint constraints[MOST_SAMPLE_FLAGS];
} AigerSample;

#endif
