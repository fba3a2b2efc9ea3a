/* TLSF and AIGER samples as the files that the product reads. */
#include "problem.h"

static void append_operator(GString *text, const SampleTerm *term)
{
    static const char *const symbols[] = {
        [SAMPLE_NOT] = "!",        [SAMPLE_DELAY] = "X",    [SAMPLE_WITHIN] = "F",
        [SAMPLE_THROUGHOUT] = "G", [SAMPLE_GLOBALLY] = "G", [SAMPLE_FINALLY] = "F",
        [SAMPLE_AND] = " &&",      [SAMPLE_OR] = " ||",     [SAMPLE_IMPLIES] = " ->",
        [SAMPLE_SAME] = " <->",    [SAMPLE_RELEASE] = " R", [SAMPLE_WEAK_UNTIL] = " W",
        [SAMPLE_UNTIL] = " U",
    };
    g_string_append(text, symbols[term->kind]);
    if (term->kind == SAMPLE_DELAY && term->first != 1)
        g_string_append_printf(text, "[%u]", term->first);
    if (term->kind == SAMPLE_WITHIN || term->kind == SAMPLE_THROUGHOUT)
        g_string_append_printf(text, "[%u:%u]", term->first, term->last);
    g_string_append_c(text, ' ');
}

static void append_term(GString *text, const Problem *problem, const TlsfSample *file, guint place)
{
    static const char *const atoms[] = {[SAMPLE_TRUE] = "true",
                                        [SAMPLE_BUSES_AGREE] = "(i == o)",
                                        [SAMPLE_SOME_OUTPUT] = "(||[0 <= j < SIZEOF o] o[j])"};
    const SampleTerm *term = &file->terms[place];
    if (term->kind < SAMPLE_NOT) {
        g_string_append(text,
                        atoms[term->kind] ? atoms[term->kind] : signal_name(problem, term->first));
        return;
    }
    g_string_append_c(text, '(');
    if (term->kind >= SAMPLE_AND)
        append_term(text, problem, file, term->left);
    append_operator(text, term);
    append_term(text, problem, file, term->kind >= SAMPLE_AND ? term->right : term->left);
    g_string_append_c(text, ')');
}

static void declare_signals(GString *text, const Problem *problem)
{
    if (problem->naming == AS_BUSES) {
        g_string_append_printf(text, "  INPUTS { i[%u]; } OUTPUTS { o[%u]; }\n", problem->inputs,
                               problem->outputs);
        return;
    }
    g_string_append(text, "  INPUTS {");
    for (guint signal = 0; signal < problem->inputs + problem->outputs; signal++)
        g_string_append_printf(text, "%s %s;", signal == problem->inputs ? " } OUTPUTS {" : "",
                               signal_name(problem, signal));
    g_string_append(text, " }\n");
}

char *tlsf_text(const Problem *problem, const TlsfSample *file)
{
    static const char *const sections[2][SAMPLE_SECTIONS] = {
        {"INITIALLY", "PRESET", "REQUIRE", "ASSERT", "ASSUME", "GUARANTEE"},
        {"INITIALLY", "PRESET", "REQUIREMENTS", "INVARIANTS", "ASSUMPTIONS", "GUARANTEES"}};
    GString *text = g_string_new("INFO { TITLE: \"t\" DESCRIPTION: \"d\" SEMANTICS: ");
    g_string_append_printf(text, "%s%s TARGET: Mealy }\nMAIN {\n",
                           file->is_moore ? "Moore" : "Mealy", file->is_strict ? ",Strict" : "");
    declare_signals(text, problem);
    for (const SampleEntry *entry = file->entries; entry < file->entries + file->entry_count;
         entry++) {
        g_string_append_printf(text, "  %s { ", sections[file->has_old_names][entry->section]);
        append_term(text, problem, file, entry->term);
        g_string_append(text, "; }\n");
    }
    if (file->assumes_liveness)
        g_string_append_printf(text, "  ASSUME { G F %s; }\n", signal_name(problem, 0));
    return g_string_free(g_string_append(text, "}\n"), FALSE);
}

char *aiger_text(const Problem *problem)
{
    const AigerSample *file = &problem->aiger;
    guint signals = problem->inputs + problem->outputs;
    guint outputs = file->flags_by_output ? 1 : 0;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "aag %u %u %u %u %u %u %u\n",
                    signals + file->latch_count + file->gate_count, signals, file->latch_count,
                    outputs, file->gate_count, file->bad_count - outputs, file->constraint_count);
    guint node = 1;
    for (guint i = 0; i < signals; i++)
        g_string_append_printf(text, "%u\n", 2 * node++);
    for (guint i = 0; i < file->latch_count; i++)
        g_string_append_printf(text, "%u %u %d\n", 2 * node++, file->next[i],
                               has_bit(file->initial, i));
    for (guint i = 0; i < file->bad_count; i++)
        g_string_append_printf(text, "%u\n", file->bads[i]);
    for (guint i = 0; i < file->constraint_count; i++)
        g_string_append_printf(text, "%u\n", file->constraints[i]);
    for (guint i = 0; i < file->gate_count; i++)
        g_string_append_printf(text, "%u %u %u\n", 2 * node++, file->gates[i][0],
                               file->gates[i][1]);
    for (guint i = 0; i < signals; i++)
        g_string_append_printf(text, "i%u %s\n", i, signal_name(problem, i));
    return g_string_free(text, FALSE);
}
