/* Freestanding C99 and its header. Every public name starts with the file's stem. */
#include <string.h>

#include "writers/names.h"
#include "writers/netlist.h"
#include "writers/writers.h"

/* A leading underscore could make it one of the compiler's own. */
static bool is_identifier(const char *name)
{
    return is_plain_name(name) && *name != '_';
}

static const Language c99 = {
    .constants = {"false", "true"},
    .negation = "!",
    .conjunction = " && ",
    .input_prefix = "in->",
    /* The keywords of C and C++, and the likeliest macros of compilers and standard headers. */
    .reserved =
        "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t"
        " char16_t char32_t class co_await co_return co_yield compl concept const const_cast"
        " consteval constexpr constinit continue decltype default delete do double dynamic_cast"
        " else enum explicit export extern false float for friend goto if inline int long mutable"
        " namespace new noexcept not not_eq nullptr operator or or_eq private protected public"
        " register reinterpret_cast requires restrict return short signed sizeof static"
        " static_assert static_cast struct switch template this thread_local throw true try typedef"
        " typeid typename typeof typeof_unqual union unsigned using virtual void volatile wchar_t"
        " while xor xor_eq"
        " BUFSIZ EOF FALSE I INFINITY NAN NDEBUG NULL TRUE complex errno i386 imaginary linux"
        " noreturn stderr stdin stdout unix",
    .is_identifier = is_identifier,
};

static char *include_guard(const char *prefix)
{
    return g_strconcat("SHIELDSYNTH_", prefix, "_H", NULL);
}

static Netlist *c_netlist(const Aig *aig, const char *prefix)
{
    g_autofree char *guard = include_guard(prefix);
    return netlist_new(aig, &c99, guard);
}

static void append_reset_signature(GString *out, const char *prefix)
{
    g_string_append_printf(out, "void %s_reset(%s_state *state)", prefix, prefix);
}

static void append_step_signature(GString *out, const char *prefix)
{
    g_string_append_printf(out,
                           "void %s_step(%s_state *state, const %s_inputs *in, %s_outputs *out)",
                           prefix, prefix, prefix, prefix);
}

static void append_struct(GString *out, const Wire *members, guint count, const char *prefix,
                          const char *name)
{
    g_string_append(out, "typedef struct {\n");
    for (guint i = 0; i < count; i++) {
        g_string_append_printf(out, "    bool %s;", members[i].identifier);
        end_port(out, &members[i], "//");
    }
    if (count == 0)
        g_string_append(out, "    bool unused; // C has no empty struct\n");
    g_string_append_printf(out, "} %s_%s;\n\n", prefix, name);
}

void write_c_header(Writing *writing)
{
    const Aig *aig = writing->aig;
    GString *out = writing->out;
    g_autofree char *prefix = plain_name(writing->stem, "shield");
    g_autofree char *guard = include_guard(prefix);
    g_autoptr(Netlist) netlist = c_netlist(aig, prefix);
    g_string_append_printf(out,
                           "// Written by shieldsynth.\n#ifndef %s\n#define %s\n\n"
                           "#include <stdbool.h>\n\n"
                           "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n",
                           guard, guard);
    const Wire *inputs = netlist->nodes + 1;
    g_string_append(out, "// One step's inputs, and the outputs that the design proposes.\n");
    append_struct(out, inputs, aig->input_count, prefix, "inputs");
    g_string_append(out, "// The outputs to use in their place.\n");
    append_struct(out, netlist->outputs, aig->outputs->len, prefix, "outputs");
    g_string_append(out, "// All of the shield's memory. Copy it to look ahead.\n");
    append_struct(out, inputs + aig->input_count, aig->latches->len, prefix, "state");
    g_string_append(out, "// Call this before the first step.\n");
    append_reset_signature(out, prefix);
    g_string_append(out, ";\n\n// Answers one step, and moves on to the next.\n");
    append_step_signature(out, prefix);
    g_string_append(out, ";\n\n#ifdef __cplusplus\n}\n#endif\n#endif\n");
}

static void append_reset_body(GString *out, const Netlist *netlist)
{
    const GArray *latches = netlist->aig->latches;
    for (guint i = 0; i < latches->len; i++)
        append_assignment(out, netlist, "    state->", latch_name(netlist, i), " = ",
                          g_array_index(latches, Latch, i).initial ? LIT_TRUE : LIT_FALSE);
    if (latches->len == 0)
        g_string_append(out, "    state->unused = false;\n");
}

/* So that no compiler warns of what this circuit happens not to need. */
static void append_unused(GString *out, const Netlist *netlist)
{
    const Aig *aig = netlist->aig;
    bool reads_input = false;
    for (guint node = 1; node < aig_node_count(aig); node++) {
        if (node <= aig->input_count)
            reads_input |= netlist->is_read[node];
        else if (!netlist->is_read[node])
            g_string_append_printf(out, "    (void)%s;\n", netlist->nodes[node].identifier);
    }
    g_string_append(out, aig->latches->len ? "" : "    (void)state;\n");
    g_string_append(out, reads_input ? "" : "    (void)in;\n");
    g_string_append(out, aig->outputs->len ? "" : "    (void)out;\n");
}

static void append_step_body(GString *out, const Netlist *netlist)
{
    const Aig *aig = netlist->aig;
    for (guint i = 0; i < aig->latches->len; i++)
        g_string_append_printf(out, "    const bool %s = state->%s;\n", latch_name(netlist, i),
                               latch_name(netlist, i));
    append_gates(out, netlist, "    const bool ", " = ");
    append_unused(out, netlist);
    for (guint i = 0; i < aig->latches->len; i++)
        append_assignment(out, netlist, "    state->", latch_name(netlist, i), " = ",
                          g_array_index(aig->latches, Latch, i).next);
    for (guint i = 0; i < aig->outputs->len; i++)
        append_assignment(out, netlist, "    out->", netlist->outputs[i].identifier, " = ",
                          g_array_index(aig->outputs, Lit, i));
}

void write_c_source(Writing *writing)
{
    if (strpbrk(writing->stem, "\"\\\r\n") || strstr(writing->stem, "??")) {
        writing->refusal = g_strdup("C cannot include a header whose name has a double quote, a "
                                    "backslash, a line break or two question marks; rename it");
        return;
    }
    GString *out = writing->out;
    g_autofree char *prefix = plain_name(writing->stem, "shield");
    g_autoptr(Netlist) netlist = c_netlist(writing->aig, prefix);
    g_string_append_printf(out, "// Written by shieldsynth.\n#include \"%s.h\"\n\n", writing->stem);
    append_reset_signature(out, prefix);
    g_string_append(out, "\n{\n");
    append_reset_body(out, netlist);
    g_string_append(out, "}\n\n");
    append_step_signature(out, prefix);
    g_string_append(out, "\n{\n");
    append_step_body(out, netlist);
    g_string_append(out, "}\n");
}
