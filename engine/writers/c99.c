/* Freestanding C99 and its header. Every public name starts with the file's stem. */
#include <string.h>

#include "ports/identifiers.h"
#include "ports/wiring.h"
#include "writers/naming.h"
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

static Naming *c_naming(const Aig *aig, const char *prefix)
{
    g_autofree char *guard = include_guard(prefix);
    return naming_new(aig, &c99, guard);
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

static void append_allows_signature(GString *out, const char *prefix)
{
    g_string_append_printf(out, "bool %s_allows(const %s_state *state, const %s_inputs *in)",
                           prefix, prefix, prefix);
}

static void append_ports(GString *out, const Side *side)
{
    for (guint i = 0; i < side->ports->len; i++) {
        g_string_append_printf(out, "    bool %s;", side->wires[i].identifier);
        end_port(out, &side->wires[i], "//");
    }
}

static void end_struct(GString *out, guint count, const char *prefix, const char *name)
{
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
    g_autoptr(Naming) naming = c_naming(aig, prefix);
    g_string_append_printf(out,
                           "// Written by shieldsynth.\n#ifndef %s\n#define %s\n\n"
                           "#include <stdbool.h>\n\n"
                           "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n",
                           guard, guard);
    g_string_append(
        out, "// One step's inputs, and the outputs that the design proposes.\ntypedef struct {\n");
    append_ports(out, &naming->inputs);
    end_struct(out, aig->input_count, prefix, "inputs");
    g_string_append(out, "// The outputs to use in their place.\ntypedef struct {\n");
    append_ports(out, &naming->outputs);
    end_struct(out, aig->outputs->len, prefix, "outputs");
    g_string_append(out,
                    "// All of the shield's memory. Copy it to look ahead.\ntypedef struct {\n");
    for (guint i = 0; i < aig->latches->len; i++)
        g_string_append_printf(out, "    bool %s;\n", latch_name(naming, i));
    end_struct(out, aig->latches->len, prefix, "state");
    g_string_append(out, "// Call this before the first step.\n");
    append_reset_signature(out, prefix);
    g_string_append(out, ";\n\n// Answers one step, and moves on to the next.\n");
    append_step_signature(out, prefix);
    if (has_mask(writing)) {
        g_string_append(
            out, writing->promise.isolate
                     ? ";\n\n// Whether the proposed outputs are permitted. A step passes them "
                       "unchanged,\n// unless the design is isolated.\n"
                     : ";\n\n// Whether a step would pass the proposed outputs unchanged.\n");
        append_allows_signature(out, prefix);
    }
    g_string_append(out, ";\n\n#ifdef __cplusplus\n}\n#endif\n#endif\n");
}

/* So that no compiler warns of what this circuit happens not to need. */
static void append_unused(GString *out, const Naming *naming)
{
    const Aig *aig = naming->aig;
    bool reads_input = false;
    for (guint node = 1; node < aig_node_count(aig); node++) {
        if (node <= aig->input_count)
            reads_input |= naming->readers[node] > 0;
        else if (naming->readers[node] == 0)
            g_string_append_printf(out, "    (void)%s;\n", naming->nodes[node]);
    }
    g_string_append(out, aig->latches->len ? "" : "    (void)state;\n");
    g_string_append(out, reads_input ? "" : "    (void)in;\n");
    g_string_append(out, aig->outputs->len ? "" : "    (void)out;\n");
}

static void append_step_body(GString *out, const Naming *naming)
{
    const Aig *aig = naming->aig;
    for (guint i = 0; i < aig->latches->len; i++)
        g_string_append_printf(out, "    const bool %s = state->%s;\n", latch_name(naming, i),
                               latch_name(naming, i));
    append_gates(out, naming, "    const bool ", " = ");
    append_unused(out, naming);
    append_next_values(out, naming, "    state->", " = ");
    for (guint i = 0; i < aig->outputs->len; i++)
        append_assignment(out, naming, "    out->", naming->output_bits[i], " = ",
                          lit_at(aig->outputs, i));
}

static void append_allows(GString *out, const Naming *naming, const char *prefix,
                          bool has_mask_latch)
{
    g_autofree guint *proposals = find_proposals(naming->aig, NULL);
    g_assert(proposals);
    g_string_append_c(out, '\n');
    append_allows_signature(out, prefix);
    g_string_append_printf(out,
                           "\n{\n    %s_state trial = *state;\n    %s_outputs out;\n"
                           "    %s_step(&trial, in, &out);\n    return true",
                           prefix, prefix, prefix);
    if (has_mask_latch)
        g_string_append_printf(out, " && trial.%s",
                               latch_name(naming, naming->aig->latches->len - 1));
    for (guint i = 0; i < naming->aig->outputs->len && !has_mask_latch; i++)
        if (proposals[i] != NO_PORT)
            g_string_append_printf(out, "\n        && out.%s == in->%s", naming->output_bits[i],
                                   naming->inputs.wires[proposals[i]].identifier);
    g_string_append(out, ";\n}\n");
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
    g_autoptr(Naming) naming = c_naming(writing->aig, prefix);
    g_string_append_printf(out, "// Written by shieldsynth.\n#include \"%s.h\"\n\n", writing->stem);
    append_reset_signature(out, prefix);
    g_string_append(out, "\n{\n");
    append_first_values(out, naming, "    state->", " = ");
    g_string_append(out, writing->aig->latches->len ? "" : "    state->unused = false;\n");
    g_string_append(out, "}\n\n");
    append_step_signature(out, prefix);
    g_string_append(out, "\n{\n");
    append_step_body(out, naming);
    g_string_append(out, "}\n");
    if (has_mask(writing))
        append_allows(out, naming, prefix, writing->promise.isolate);
}
