/* Synthesizable Verilog-2001, which is also valid SystemVerilog. */
#include "writers/verilog.h"

#include <string.h>

#include "writers/names.h"
#include "writers/netlist.h"
#include "writers/writers.h"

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

static const Language verilog = {
    .constants = {"1'b0", "1'b1"},
    .negation = "~",
    .conjunction = " & ",
    .input_prefix = "",
    /* The module's own names, and those that Verilator refuses even when they are escaped. */
    .reserved = "shield clock rst this super std process mailbox semaphore",
    .is_identifier = is_identifier,
    .spell = spell,
};

static void add_substitutes(GHashTable *substitutes, const Wire *wires, const GPtrArray *names)
{
    for (guint i = 0; i < names->len; i++) {
        const char *written = wires[i].identifier;
        if (wires[i].note)
            g_hash_table_insert(substitutes, g_strchomp(g_strdup(written + (*written == '\\'))),
                                g_strdup(names->pdata[i]));
    }
}

GHashTable *verilog_substitutes(const Aig *aig)
{
    g_autoptr(Netlist) netlist = netlist_new(aig, &verilog, NULL);
    GHashTable *substitutes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    add_substitutes(substitutes, netlist->nodes + 1, aig->input_names);
    add_substitutes(substitutes, netlist->outputs, aig->output_names);
    return substitutes;
}

static void append_ports(GString *out, const Netlist *netlist)
{
    const Aig *aig = netlist->aig;
    guint count = aig->input_count + aig->outputs->len;
    g_string_append_printf(out, "    input  wire clock,\n    input  wire rst%s\n",
                           count ? "," : "");
    for (guint i = 0; i < count; i++) {
        bool is_input = i < aig->input_count;
        const Wire *wire =
            is_input ? input_wire(netlist, i) : &netlist->outputs[i - aig->input_count];
        g_string_append_printf(out, "    %s wire %s%s", is_input ? "input " : "output",
                               wire->identifier, i + 1 < count ? "," : "");
        end_port(out, wire, "//");
    }
}

static void append_initial_values(GString *out, const Netlist *netlist, const char *before,
                                  const char *equals)
{
    const GArray *latches = netlist->aig->latches;
    for (guint i = 0; i < latches->len; i++)
        append_assignment(out, netlist, before, latch_name(netlist, i), equals,
                          g_array_index(latches, Latch, i).initial ? LIT_TRUE : LIT_FALSE);
}

static void append_updates(GString *out, const Netlist *netlist)
{
    const GArray *latches = netlist->aig->latches;
    const char *indent = "            ";
    g_string_append(out, "\n    always @(posedge clock) begin\n        if (rst) begin\n");
    append_initial_values(out, netlist, indent, " <= ");
    g_string_append(out, "        end else begin\n");
    for (guint i = 0; i < latches->len; i++)
        append_assignment(out, netlist, indent, latch_name(netlist, i),
                          " <= ", g_array_index(latches, Latch, i).next);
    g_string_append(out, "        end\n    end\n");
}

/* Linters take a wire called "unused" as the statement that its sources are meant to be idle. */
static void append_unused(GString *out, Netlist *netlist)
{
    const Aig *aig = netlist->aig;
    g_autoptr(GString) idle = g_string_new(aig->latches->len ? "" : ", clock, rst");
    for (guint node = 1; node < aig_node_count(aig); node++)
        if (!netlist->is_read[node])
            g_string_append_printf(idle, ",\n        %s", netlist->nodes[node].identifier);
    if (idle->len)
        g_string_append_printf(out, "\n    wire %s = &{1'b0%s};\n",
                               netlist_fresh_name(netlist, "unused"), idle->str);
}

void write_verilog(Writing *writing)
{
    const Aig *aig = writing->aig;
    GString *out = writing->out;
    g_autoptr(Netlist) netlist = netlist_new(aig, &verilog, NULL);
    g_string_append(out,
                    "// Written by shieldsynth. The outputs follow the inputs within a cycle;\n"
                    "// rst is synchronous and active high.\n"
                    "\n"
                    "// The file's name and the signals' names are the user's choice.\n"
                    "/* verilator lint_off DECLFILENAME */\n"
                    "/* verilator lint_off SYMRSVDWORD */\n"
                    "module shield (\n");
    append_ports(out, netlist);
    g_string_append(out, ");\n");
    append_initial_values(out, netlist, "    reg ", " = ");
    append_gates(out, netlist, "    wire ", " = ");
    g_string_append_c(out, '\n');
    for (guint i = 0; i < aig->outputs->len; i++)
        append_assignment(out, netlist, "    assign ", netlist->outputs[i].identifier, " = ",
                          g_array_index(aig->outputs, Lit, i));
    if (aig->latches->len)
        append_updates(out, netlist);
    append_unused(out, netlist);
    g_string_append(out, "endmodule\n"
                         "/* verilator lint_on SYMRSVDWORD */\n"
                         "/* verilator lint_on DECLFILENAME */\n");
}
