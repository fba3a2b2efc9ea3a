/* AIGER 1.9, ASCII and binary. */
#include <string.h>

#include "writers/writers.h"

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

/* Seven bits to a byte, the lowest first; the top bit says that more follow. */
static void append_delta(GString *out, guint delta)
{
    for (; delta > 0x7FU; delta >>= 7U)
        g_string_append_c(out, (char)((delta & 0x7FU) | 0x80U));
    g_string_append_c(out, (char)delta);
}

/* The binary form leaves out the literals that it defines, and gives a gate as two differences. */
static void write_aiger(Writing *writing, bool is_binary)
{
    const Aig *aig = writing->aig;
    GString *out = writing->out;
    g_string_append_printf(out, "%s %u %u %u %u %u\n", is_binary ? "aig" : "aag",
                           aig_node_count(aig) - 1, aig->input_count, aig->latches->len,
                           aig->outputs->len, aig->gates->len);
    for (guint i = 0; i < aig->input_count && !is_binary; i++)
        g_string_append_printf(out, "%u\n", aig_input(aig, i));
    for (guint i = 0; i < aig->latches->len; i++) {
        Latch latch = g_array_index(aig->latches, Latch, i);
        if (!is_binary)
            g_string_append_printf(out, "%u ", aig_latch(aig, i));
        g_string_append_printf(out, latch.initial ? "%u 1\n" : "%u\n", latch.next);
    }
    for (guint i = 0; i < aig->outputs->len; i++)
        g_string_append_printf(out, "%u\n", lit_at(aig->outputs, i));
    for (guint i = 0; i < aig->gates->len; i++) {
        Gate gate = g_array_index(aig->gates, Gate, i);
        if (is_binary) {
            append_delta(out, aig_gate(aig, i) - gate.left);
            append_delta(out, gate.left - gate.right);
        } else {
            g_string_append_printf(out, "%u %u %u\n", aig_gate(aig, i), gate.left, gate.right);
        }
    }
    append_symbols(writing, 'i', aig->input_names);
    append_symbols(writing, 'o', aig->output_names);
}

void write_aag(Writing *writing)
{
    write_aiger(writing, false);
}

void write_aig(Writing *writing)
{
    write_aiger(writing, true);
}
