/* The state diagram for Graphviz, drawn like the paper's traffic-light shield. */
#include <string.h>

#include "ports/identifiers.h"
#include "support/exclusive.h"
#include "writers/diagram.h"
#include "writers/writers.h"

/* A name that could be mistaken for a formula is shown in quotes. */
static void append_name(GString *out, const Aig *aig, guint input)
{
    const char *name = aig->input_names->pdata[input];
    g_autofree char *numbered = g_strdup_printf("i%u", input);
    const char *bare = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_[].";
    bool is_clear = name && *name && !name[strspn(name, bare)] && strcmp(name, "true") != 0;
    g_autofree char *quoted = name && !is_clear ? quoted_name(name) : NULL;
    for (const char *at = is_clear ? name : name ? quoted : numbered; *at; at++) {
        if (*at == '"' || *at == '\\')
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at);
        if (*at == '&')
            g_string_append(out, "amp;");
    }
}

static void append_term(GString *out, const Aig *aig, const Term *term)
{
    for (guint i = 0; i < term->len; i++) {
        Lit lit = lit_at(term, i);
        g_string_append_printf(out, "%s%s", i ? " " : "", lit_is_negated(lit) ? "!" : "");
        append_name(out, aig, lit_node(lit) - 1);
    }
    if (term->len == 0)
        g_string_append(out, "true");
}

static bool is_correction(const EdgeCase *drawn)
{
    return drawn->correction->len > 0;
}

static bool share_edge(const EdgeCase *a, const EdgeCase *b)
{
    return a->from == b->from && a->to == b->to && is_correction(a) == is_correction(b);
}

static void open_edge(GString *out, const EdgeCase *first)
{
    g_string_append_printf(out, "    S%u -> S%u [", first->from, first->to);
    /* Below the state, clear of the loop that copies. */
    if (is_correction(first) && first->from == first->to)
        g_string_append(out, "tailport=s, headport=s, ");
    if (is_correction(first))
        g_string_append(out, "style=dashed, color=red3, fontcolor=red3, ");
    g_string_append(out, "label=\" ");
}

static void append_edges(GString *out, const Aig *aig, const GArray *cases)
{
    for (guint i = 0; i < cases->len; i++) {
        const EdgeCase *drawn = &g_array_index(cases, EdgeCase, i);
        if (i == 0 || !share_edge(drawn - 1, drawn))
            open_edge(out, drawn);
        append_term(out, aig, drawn->condition);
        if (is_correction(drawn)) {
            g_string_append(out, " → ");
            append_term(out, aig, drawn->correction);
        }
        bool is_last = i + 1 == cases->len || !share_edge(drawn, drawn + 1);
        g_string_append(out, is_last ? " \"];\n" : " \\n ");
    }
}

static void draw(void *data)
{
    Writing *writing = data;
    g_autoptr(GArray) cases = shield_diagram(writing->aig, &writing->refusal);
    if (!cases)
        return;
    g_string_append(writing->out,
                    "// Written by shieldsynth. Each line of a label is one case, a conjunction.\n"
                    "digraph shield {\n"
                    "    graph [rankdir=LR, nodesep=0.55, fontname=Helvetica, fontsize=11,\n"
                    "           label=\"\\nsolid: the design's outputs pass     "
                    "dashed: letters → their correction\"];\n"
                    "    node [shape=circle, fontname=Helvetica];\n"
                    "    edge [fontname=Helvetica, fontsize=11];\n"
                    "    start [shape=point];\n"
                    "    start -> S0;\n");
    append_edges(writing->out, writing->aig, cases);
    g_string_append(writing->out, "}\n");
}

void write_dot(Writing *writing)
{
    g_autoptr(GError) error = NULL;
    if (!with_bdd_table(&DEFAULT_OPTIONS, draw, writing, &error))
        writing->refusal = g_strdup(error->message);
}
