#include "problem.h"

typedef struct {
    Problem *problem;
    bool (*fails)(const Problem *problem, void *data);
    void *data;
    bool has_shrunk;
} Shrinking;

static void try_smaller(Shrinking *shrinking, const Problem *smaller)
{
    if (shrinking->fails(smaller, shrinking->data)) {
        *shrinking->problem = *smaller;
        shrinking->has_shrunk = true;
    }
}

static void shrink_edge(Shrinking *shrinking, guint file, guint edge)
{
    for (guint signal = 0; signal < MOST_SIGNALS; signal++) {
        Problem smaller = *shrinking->problem;
        DfaEdge *looser = &smaller.files[file].edges[edge];
        if (has_bit(looser->high | looser->low, signal)) {
            looser->high &= ~(1U << signal);
            looser->low &= ~(1U << signal);
            try_smaller(shrinking, &smaller);
        }
    }
    Problem smaller = *shrinking->problem;
    DfaFile *dfa = &smaller.files[file];
    dfa->edges[edge] = dfa->edges[--dfa->edge_count];
    try_smaller(shrinking, &smaller);
}

static void shrink_file(Shrinking *shrinking, guint file)
{
    Problem smaller = *shrinking->problem;
    smaller.files[file] = smaller.files[--smaller.file_count];
    if (smaller.file_count > 0 && !smaller.files[0].is_valid)
        try_smaller(shrinking, &smaller);
    if (file < shrinking->problem->file_count)
        for (guint edge = shrinking->problem->files[file].edge_count; edge-- > 0;)
            shrink_edge(shrinking, file, edge);
}

/* An operator gives way to an operand of the same polarity, which keeps the formula safety. */
static void shrink_term(Shrinking *shrinking, guint file, guint place)
{
    for (guint side = 0; side < 2; side++) {
        Problem smaller = *shrinking->problem;
        SampleTerm *terms = smaller.tlsf[file].terms;
        SampleTerm term = terms[place];
        bool is_denied = side == 0 && (term.kind == SAMPLE_NOT || term.kind == SAMPLE_IMPLIES);
        if (term.kind < (side == 0 ? SAMPLE_NOT : SAMPLE_AND))
            return;
        guint operand = side == 0 ? term.left : term.right;
        shrink_term(shrinking, file, operand);
        smaller = *shrinking->problem;
        terms[place] = terms[operand];
        if (!is_denied || terms[operand].kind < SAMPLE_NOT)
            try_smaller(shrinking, &smaller);
    }
}

static void shrink_tlsf(Shrinking *shrinking, guint file)
{
    for (guint entry = shrinking->problem->tlsf[file].entry_count; entry-- > 0;) {
        shrink_term(shrinking, file, shrinking->problem->tlsf[file].entries[entry].term);
        Problem smaller = *shrinking->problem;
        TlsfSample *tlsf = &smaller.tlsf[file];
        tlsf->entries[entry] = tlsf->entries[--tlsf->entry_count];
        try_smaller(shrinking, &smaller);
    }
    Problem smaller = *shrinking->problem;
    if (--smaller.tlsf_count == file && (file > 0 || smaller.has_aiger))
        try_smaller(shrinking, &smaller);
}

static void shrink_aiger(Shrinking *shrinking)
{
    Problem smaller = *shrinking->problem;
    if (smaller.aiger.constraint_count-- > 0)
        try_smaller(shrinking, &smaller);
    smaller = *shrinking->problem;
    if (smaller.aiger.bad_count-- > 1)
        try_smaller(shrinking, &smaller);
}

void shrink(Problem *problem, bool (*fails)(const Problem *problem, void *data), void *data)
{
    Shrinking shrinking = {problem, fails, data, true};
    while (shrinking.has_shrunk) {
        shrinking.has_shrunk = false;
        for (guint file = problem->file_count; file-- > 0;)
            shrink_file(&shrinking, file);
        for (guint file = problem->tlsf_count; file-- > 0;)
            shrink_tlsf(&shrinking, file);
        shrink_aiger(&shrinking);
    }
}
