/* A .dfa file, checked but not yet turned into BDDs. */
#ifndef READERS_DFA_SYNTAX_H
#define READERS_DFA_SYNTAX_H

#include "support/source.h"

typedef struct {
    char *name;
    gsize offset; /* of its name, or of the header when it has the default one */
} DfaSignal;

typedef struct {
    guint from, to;
    guint first_literal, literal_count;
} DfaEdge;

/* States are renumbered from 0, in the order in which they appear. */
typedef struct {
    guint input_count;
    guint state_count;
    GArray *signals;  /* DfaSignal, inputs first */
    GArray *initial;  /* guint */
    GArray *unsafe;   /* guint */
    GArray *edges;    /* DfaEdge */
    GArray *literals; /* int: n for signal n, counted from 1, and -n for its negation */
} DfaFile;

DfaFile *parse_dfa(const Source *source, GString *warnings, GError **error);
void dfa_file_free(DfaFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DfaFile, dfa_file_free)

#endif
