/* Synthesizable Verilog-2001, which is also valid SystemVerilog. */
#include "writers/verilog.h"

#include <string.h>

#include "ports/identifiers.h"
#include "writers/naming.h"
#include "writers/writers.h"

#define DEFAULT_MODULE "shield"

/* Of IEEE 1364 and 1800, and three that Icarus adds. */
static const char keywords[] =
    " accept_on alias always always_comb always_ff always_latch and assert assign assume automatic"
    " before begin bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell"
    " chandle checker class clocking cmos config const constraint context continue cover covergroup"
    " coverpoint cross deassign default defparam design disable dist do edge else end endcase"
    " endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface"
    " endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable"
    " endtask enum event eventually expect export extends extern final first_match for force"
    " foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone"
    " ignore_bins illegal_bins implements implies import incdir include initial inout input inside"
    " instance int integer interconnect interface intersect join join_any join_none large let"
    " liblist library local localparam logic longint macromodule matches medium modport module"
    " nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output"
    " package packed parameter pmos posedge primitive priority program property protected pull0"
    " pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase"
    " randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos"
    " rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared"
    " sequence shortint shortreal showcancelled signed small soft solve specify specparam static"
    " string strong strong0 strong1 struct supply0 supply1 sync_accept_on sync_reject_on table"
    " tagged task throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand"
    " trior trireg type typedef union unique unique0 unsigned until until_with untyped use uwire"
    " var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard wire with"
    " within wone wor wreal xnor xor ";

/* An escaped identifier may hold any printable ASCII, but preprocessors trip over the rest. */
static bool is_identifier(const char *name)
{
    const char *safe = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_[]().:<>=+-!~&|@#$'";
    return (g_ascii_isalpha(*name) || *name == '_') && !name[strspn(name, safe)];
}

static char *spell(const char *identifier)
{
    g_autofree char *word = g_strconcat(" ", identifier, " ", NULL);
    bool needs_escape = !is_plain_name(identifier) || strstr(keywords, word);
    return needs_escape ? g_strconcat("\\", identifier, " ", NULL) : g_strdup(identifier);
}

static Language verilog(bool has_vectors)
{
    return (Language){
        .constants = {"1'b0", "1'b1"},
        .negation = "~",
        .conjunction = " & ",
        .input_prefix = "",
        /* The module's own names, and those that Verilator refuses even when they are escaped. */
        .reserved = DEFAULT_MODULE " clock rst this super std process mailbox semaphore",
        .is_identifier = is_identifier,
        .spell = spell,
        .has_vectors = has_vectors,
    };
}

/* Yosys names a vector's bits NAME[i], but its only bit NAME. */
static void add_own_names(GHashTable *own_names, const Side *side, const GPtrArray *names)
{
    for (guint p = 0; p < side->ports->len; p++) {
        const Port *port = side->ports->pdata[p];
        const char *written = side->wires[p].identifier;
        g_autofree char *bare = g_strchomp(g_strdup(written + (*written == '\\')));
        for (guint i = 0; i < port->bits->len; i++)
            g_hash_table_insert(own_names,
                                port->bits->len > 1 ? g_strdup_printf("%s[%u]", bare, i)
                                                    : g_strdup(bare),
                                g_strdup(names->pdata[port_bit(port, i)]));
    }
}

GHashTable *verilog_own_names(const Aig *aig, bool has_vectors)
{
    Language language = verilog(has_vectors);
    g_autoptr(Naming) naming = naming_new(aig, &language, NULL);
    GHashTable *own_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    add_own_names(own_names, &naming->inputs, aig->input_names);
    add_own_names(own_names, &naming->outputs, aig->output_names);
    return own_names;
}

static void append_side(GString *out, const Side *side, const char *direction, bool is_last)
{
    for (guint i = 0; i < side->ports->len; i++) {
        const Port *port = side->ports->pdata[i];
        g_string_append_printf(out, "    %s wire ", direction);
        if (port->is_bus)
            g_string_append_printf(out, "[%u:0] ", port->bits->len - 1);
        g_string_append(out, side->wires[i].identifier);
        g_string_append(out, is_last && i + 1 == side->ports->len ? "" : ",");
        end_port(out, &side->wires[i], "//");
    }
}

static void append_ports(GString *out, const Naming *naming)
{
    const Aig *aig = naming->aig;
    g_string_append_printf(out, "    input  wire clock,\n    input  wire rst%s\n",
                           aig->input_count + aig->outputs->len ? "," : "");
    append_side(out, &naming->inputs, "input ", aig->outputs->len == 0);
    append_side(out, &naming->outputs, "output", true);
}

static void append_initial_values(GString *out, const Naming *naming, const char *before,
                                  const char *equals)
{
    const GArray *latches = naming->aig->latches;
    for (guint i = 0; i < latches->len; i++)
        append_assignment(out, naming, before, latch_name(naming, i), equals,
                          g_array_index(latches, Latch, i).initial ? LIT_TRUE : LIT_FALSE);
}

static void append_updates(GString *out, const Naming *naming)
{
    const GArray *latches = naming->aig->latches;
    const char *indent = "            ";
    g_string_append(out, "\n    always @(posedge clock) begin\n        if (rst) begin\n");
    append_initial_values(out, naming, indent, " <= ");
    g_string_append(out, "        end else begin\n");
    for (guint i = 0; i < latches->len; i++)
        append_assignment(out, naming, indent, latch_name(naming, i),
                          " <= ", g_array_index(latches, Latch, i).next);
    g_string_append(out, "        end\n    end\n");
}

/* Linters take a wire called "unused" as the statement that its sources are meant to be idle. */
static void append_unused(GString *out, Naming *naming)
{
    const Aig *aig = naming->aig;
    g_autoptr(GString) idle = g_string_new(aig->latches->len ? "" : ", clock, rst");
    for (guint node = 1; node < aig_node_count(aig); node++)
        if (!naming->is_read[node])
            g_string_append_printf(idle, ",\n        %s", naming->nodes[node]);
    if (idle->len)
        g_string_append_printf(out, "\n    wire %s = &{1'b0%s};\n",
                               naming_fresh_name(naming, "unused"), idle->str);
}

/* Ports never yield to it, since check must know their names without being told the module's. */
static char *claim_module_name(Naming *naming, const char *module)
{
    if (!g_hash_table_add(naming->taken, g_strdup(module)) && !g_str_equal(module, DEFAULT_MODULE))
        return g_strdup_printf(
            "--module '%s' is taken by a port, a wire or the language; choose another name",
            module);
    return NULL;
}

void write_verilog(Writing *writing)
{
    const Aig *aig = writing->aig;
    GString *out = writing->out;
    Language language = verilog(writing->has_vectors);
    g_autoptr(Naming) naming = naming_new(aig, &language, NULL);
    const char *module = writing->module ? writing->module : DEFAULT_MODULE;
    writing->refusal = claim_module_name(naming, module);
    if (writing->refusal)
        return;
    g_autofree char *spelled = spell(module);
    g_string_append_printf(
        out,
        "// Written by shieldsynth. The outputs follow the inputs within a cycle;\n"
        "// rst is synchronous and active high.\n"
        "\n"
        "// The file's name and the signals' names are the user's choice.\n"
        "/* verilator lint_off DECLFILENAME */\n"
        "/* verilator lint_off SYMRSVDWORD */\n"
        "module %s (\n",
        spelled);
    append_ports(out, naming);
    g_string_append(out, ");\n");
    append_initial_values(out, naming, "    reg ", " = ");
    append_gates(out, naming, "    wire ", " = ");
    g_string_append_c(out, '\n');
    for (guint i = 0; i < aig->outputs->len; i++)
        append_assignment(out, naming, "    assign ", naming->output_bits[i], " = ",
                          g_array_index(aig->outputs, Lit, i));
    if (aig->latches->len)
        append_updates(out, naming);
    append_unused(out, naming);
    g_string_append(out, "endmodule\n"
                         "/* verilator lint_on SYMRSVDWORD */\n"
                         "/* verilator lint_on DECLFILENAME */\n");
}
