/* Small random specifications, as data and as text. */
#ifndef ORACLE_PROBLEM_H
#define ORACLE_PROBLEM_H

#include "samples.h"

/* A letter has a bit for each signal, the inputs lowest. */
enum {
    MOST_SIGNALS = 5,
    MOST_LETTERS = 1 << MOST_SIGNALS,
    MOST_FILES = 4,
    MOST_EDGES = 320,
};

typedef struct {
    guint from, to;
    guint high, low; /* the signals that must be 1, and 0 */
} DfaEdge;

/* Sets of signals and of states are bit masks. */
typedef struct {
    bool is_valid;
    guint signals;
    guint state_count;
    guint initial;
    guint unsafe;
    guint edge_count;
    DfaEdge edges[MOST_EDGES];
} DfaFile;

typedef struct {
    bool restart;
    bool resume_all;
} Variations;

typedef enum {
    AS_SCALARS,          /* i0, o0 */
    AS_BUSES,            /* i[0], o[0] */
    AS_CONTROLLABLE,     /* i0, controllable_o0 */
    AS_CONTROLLABLE_BUS, /* i0, controllable_o[0] */
} SignalNaming;

/* It has .dfa files, or TLSF and AIGER ones. The first is critical. */
typedef struct {
    guint inputs;
    guint outputs;
    Variations variations;
    guint file_count;
    DfaFile files[MOST_FILES];
    SignalNaming naming;
    bool has_aiger;
    AigerSample aiger;
    guint tlsf_count;
    TlsfSample tlsf[2];
} Problem;

Problem random_problem(guint32 seed);
Problem random_tlsf_problem(guint32 seed);
Problem random_aiger_problem(guint32 seed);

static inline guint letter_count(const Problem *problem)
{
    return 1U << (problem->inputs + problem->outputs);
}

/* The letter with other outputs. */
static inline guint with_outputs(const Problem *problem, guint letter, guint outputs)
{
    return (letter & ((1U << problem->inputs) - 1)) | outputs << problem->inputs;
}

static inline bool has_bit(guint64 set, guint index)
{
    return (set >> index & 1U) != 0;
}

const char *signal_name(const Problem *problem, guint signal);
char *dfa_text(const Problem *problem, guint file);
char *tlsf_text(const Problem *problem, const TlsfSample *file);
char *aiger_text(const Problem *problem);

typedef void FileVisitor(const char *name, const char *text, bool is_valid, void *data);
void for_each_text(const Problem *problem, FileVisitor *visit, void *data);
bool has_valid_file(const Problem *problem);

/* The options and all files, for a person to read. */
char *problem_text(const Problem *problem);

/* Takes out files, edges, entries and operators for as long as the problem still fails. */
void shrink(Problem *problem, bool (*fails)(const Problem *problem, void *data), void *data);

#endif
