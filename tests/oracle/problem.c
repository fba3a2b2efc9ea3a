#include "problem.h"

const char *signal_name(const Problem *problem, guint signal)
{
    static const char *const inputs[][MOST_SIGNALS] = {
        [AS_SCALARS] = {"i0", "i1", "i2", "i3", "i4"},
        [AS_BUSES] = {"i[0]", "i[1]"},
        [AS_CONTROLLABLE] = {"i0", "i1"},
        [AS_CONTROLLABLE_BUS] = {"i0", "i1"}};
    static const char *const outputs[][MOST_SIGNALS] = {
        [AS_SCALARS] = {"o0", "o1", "o2", "o3", "o4"},
        [AS_BUSES] = {"o[0]", "o[1]", "o[2]"},
        [AS_CONTROLLABLE] = {"controllable_o0", "controllable_o1", "controllable_o2"},
        [AS_CONTROLLABLE_BUS] = {"controllable_o[0]", "controllable_o[1]", "controllable_o[2]"}};
    return signal < problem->inputs ? inputs[problem->naming][signal]
                                    : outputs[problem->naming][signal - problem->inputs];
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

void for_each_text(const Problem *problem, FileVisitor *visit, void *data)
{
    for (guint i = 0; i < problem->file_count; i++) {
        g_autofree char *name = g_strdup_printf("%u.dfa", i);
        g_autofree char *text = dfa_text(problem, i);
        visit(name, text, problem->files[i].is_valid, data);
    }
    if (problem->has_aiger) {
        g_autofree char *text = aiger_text(problem);
        visit("monitor.aag", text, false, data);
    }
    for (guint i = 0; i < problem->tlsf_count; i++) {
        g_autofree char *name = g_strdup_printf("%u.tlsf", i);
        g_autofree char *text = tlsf_text(problem, &problem->tlsf[i]);
        visit(name, text, problem->tlsf[i].is_valid, data);
    }
}

bool has_valid_file(const Problem *problem)
{
    bool has_one = false;
    for (guint i = 0; i < problem->file_count; i++)
        has_one |= problem->files[i].is_valid;
    for (guint i = 0; i < problem->tlsf_count; i++)
        has_one |= problem->tlsf[i].is_valid;
    return has_one;
}

static void append_file(const char *name, const char *text, bool is_valid, void *all)
{
    g_string_append_printf(all, "# %s, %s\n%s", name, is_valid ? "valid" : "critical", text);
}

char *problem_text(const Problem *problem)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, "--second-violation %s --resume %s\n",
                    problem->variations.restart ? "restart" : "failsafe",
                    problem->variations.resume_all ? "all" : "successors");
    for_each_text(problem, append_file, text);
    return g_string_free(text, FALSE);
}
