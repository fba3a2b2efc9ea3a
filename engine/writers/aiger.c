/* AIGER 1.9, ASCII and binary. */
#include <string.h>

#include "writers/writers.h"

static void append_header(GString *out, const char *magic, const Aig *aig)
{
    g_string_append_printf(out, "%s %u %u %u %u %u\n", magic, aig_node_count(aig) - 1,
                           aig->input_count, aig->latches->len, aig->outputs->len, aig->gates->len);
}

static void append_latch(GString *out, const Aig *aig, guint index)
{
    const Latch *latch = &g_array_index(aig->latches, Latch, index);
    g_string_append_printf(out, latch->initial ? "%u 1\n" : "%u\n", latch->next);
}

static void append_outputs(GString *out, const Aig *aig)
{
    for (guint i = 0; i < aig->outputs->len; i++)
        g_string_append_printf(out, "%u\n", lit_at(aig->outputs, i));
}

static void append_symbols(Writing *writing, char kind, const GPtrArray *names)
{
    for (guint i = 0; i < names->len && !writing->refusal; i++) {
        const char *name = names->pdata[i];
        if (name && strpbrk(name, "\r\n"))
            writing->refusal = g_strdup("AIGER cannot hold a signal's name that has a line break");
        else if (name)
            g_string_append_printf(writing->out, "%c%u %s\n", kind, i, name);
    }
}

void write_aag(Writing *writing)
{
    const Aig *aig = writing->aig;
    GString *out = writing->out;
    append_header(out, "aag", aig);
    for (guint i = 0; i < aig->input_count; i++)
        g_string_append_printf(out, "%u\n", aig_input(aig, i));
    for (guint i = 0; i < aig->latches->len; i++) {
        g_string_append_printf(out, "%u ", aig_latch(aig, i));
        append_latch(out, aig, i);
    }
    append_outputs(out, aig);
    for (guint i = 0; i < aig->gates->len; i++) {
        const Gate *gate = &g_array_index(aig->gates, Gate, i);
        g_string_append_printf(out, "%u %u %u\n", aig_gate(aig, i), gate->left, gate->right);
    }
    append_symbols(writing, 'i', aig->input_names);
    append_symbols(writing, 'o', aig->output_names);
}

/* Seven bits to a byte, the lowest first; the top bit says that more follow. */
static void append_delta(GString *out, guint delta)
{
    for (; delta > 0x7FU; delta >>= 7U)
        g_string_append_c(out, (char)((delta & 0x7FU) | 0x80U));
    g_string_append_c(out, (char)delta);
}

void write_aig(Writing *writing)
{
    const Aig *aig = writing->aig;
    GString *out = writing->out;
    append_header(out, "aig", aig);
    for (guint i = 0; i < aig->latches->len; i++)
        append_latch(out, aig, i);
    append_outputs(out, aig);
    for (guint i = 0; i < aig->gates->len; i++) {
        const Gate *gate = &g_array_index(aig->gates, Gate, i);
        append_delta(out, aig_gate(aig, i) - gate->left);
        append_delta(out, gate->left - gate->right);
    }
    append_symbols(writing, 'i', aig->input_names);
    append_symbols(writing, 'o', aig->output_names);
}
