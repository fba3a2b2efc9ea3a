#include "problem.h"

const char *signal_name(const Problem *problem, guint signal)
{
    static const char *const inputs[MOST_SIGNALS] = {"i0", "i1", "i2", "i3", "i4"};
    static const char *const outputs[MOST_SIGNALS] = {"o0", "o1", "o2", "o3", "o4"};
    return signal < problem->inputs ? inputs[signal] : outputs[signal - problem->inputs];
}

/* The first file also declares the signals that no file uses. */
static guint declared_signals(const Problem *problem, guint file)
{
    guint unused = letter_count(problem) - 1;
    for (guint i = 0; i < problem->file_count; i++)
        unused &= ~problem->files[i].signals;
    return problem->files[file].signals | (file == 0 ? unused : 0);
}

/* Every other file declares them backwards, so that only names can match them. */
static guint list_signals(guint declared, guint first, guint count, bool backwards, guint *list)
{
    guint listed = 0;
    for (guint i = 0; i < count; i++) {
        guint signal = first + (backwards ? count - 1 - i : i);
        if (has_bit(declared, signal))
            list[listed++] = signal;
    }
    return listed;
}

static void append_states(GString *text, guint states)
{
    for (guint state = 0; states >> state != 0; state++)
        if (has_bit(states, state))
            g_string_append_printf(text, "%u%c", state + 1, states >> state == 1 ? '\n' : ' ');
}

char *dfa_text(const Problem *problem, guint file)
{
    const DfaFile *dfa = &problem->files[file];
    guint declared = declared_signals(problem, file);
    guint signals[MOST_SIGNALS] = {0};
    guint inputs = list_signals(declared, 0, problem->inputs, file % 2, signals);
    guint outputs =
        list_signals(declared, problem->inputs, problem->outputs, file % 2, signals + inputs);

    GString *text = g_string_new(NULL);
    g_string_printf(text, "dfa %u %u %u %d %d %u\n", dfa->state_count, inputs, outputs,
                    __builtin_popcount(dfa->initial), __builtin_popcount(dfa->unsafe),
                    dfa->edge_count);
    append_states(text, dfa->initial);
    append_states(text, dfa->unsafe);
    for (const DfaEdge *edge = dfa->edges; edge < dfa->edges + dfa->edge_count; edge++) {
        g_string_append_printf(text, "%u %u", edge->from + 1, edge->to + 1);
        for (guint i = 0; i < inputs + outputs; i++) {
            if (has_bit(edge->high, signals[i]))
                g_string_append_printf(text, " %u", i + 1);
            if (has_bit(edge->low, signals[i]))
                g_string_append_printf(text, " -%u", i + 1);
        }
        g_string_append_c(text, '\n');
    }
    for (guint i = 0; i < inputs + outputs; i++)
        g_string_append_printf(text, "%u %s\n", i + 1, signal_name(problem, signals[i]));
    return g_string_free(text, FALSE);
}

char *problem_text(const Problem *problem)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, "--second-violation %s --resume %s\n",
                    problem->variations.restart ? "restart" : "failsafe",
                    problem->variations.resume_all ? "all" : "successors");
    for (guint i = 0; i < problem->file_count; i++) {
        g_autofree char *dfa = dfa_text(problem, i);
        g_string_append_printf(text, "# %s\n%s", problem->files[i].is_valid ? "valid" : "critical",
                               dfa);
    }
    return g_string_free(text, FALSE);
}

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

void shrink(Problem *problem, bool (*fails)(const Problem *problem, void *data), void *data)
{
    Shrinking shrinking = {problem, fails, data, true};
    while (shrinking.has_shrunk) {
        shrinking.has_shrunk = false;
        for (guint file = problem->file_count; file-- > 0;)
            shrink_file(&shrinking, file);
    }
}
