/* Synthesizable Verilog-2001, which is also valid SystemVerilog. */
#include "writers/verilog.h"

#include <string.h>

#include "aig/copy.h"
#include "ports/identifiers.h"
#include "ports/names.h"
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

static void rename_node(Naming *naming, Lit lit, char *name)
{
    g_free(naming->nodes[lit_node(lit)]);
    naming->nodes[lit_node(lit)] = name;
}

/* A register keeps the monitor's name for it, or the nearest that is free. */
static void append_register(GString *out, Naming *naming, const Port *port)
{
    g_autofree char *name = spell(naming_fresh_name(naming, port->name));
    if (port->is_bus)
        g_string_append_printf(out, "    reg [%u:0] %s;\n", port->bits->len - 1, name);
    else
        g_string_append_printf(out, "    reg %s;\n", name);
    for (guint i = 0; i < port->bits->len; i++)
        rename_node(naming, aig_latch(naming->aig, port_bit(port, i)),
                    port->is_bus ? g_strdup_printf("%s[%u]", name, i) : g_strdup(name));
}

/* Verilator objects to a value in the declaration of a register. */
static void append_registers(GString *out, Naming *naming)
{
    g_autoptr(GPtrArray) registers = group_ports(naming->aig->latch_names, true);
    g_autoptr(GString) named = g_string_new(NULL);
    g_autoptr(GString) others = g_string_new(NULL);
    for (guint i = 0; i < registers->len; i++) {
        const Port *port = registers->pdata[i];
        if (port->name)
            append_register(named, naming, port);
        else
            g_string_append_printf(others, "    reg %s;\n", latch_name(naming, port_bit(port, 0)));
    }
    if (named->len)
        g_string_append_printf(out, "\n    // The monitor's registers.\n%s", named->str);
    if (others->len)
        g_string_append_printf(out, "\n    // State that has no name in the specification.\n%s",
                               others->str);
    g_string_append(out, "\n    initial begin\n");
    append_first_values(out, naming, "        ", " = ");
    g_string_append(out, "    end\n");
}

/* One X in a register would spread to every output and stay, though the gates may ignore that bit.
 */
static void append_known_inputs(GString *out, Naming *naming)
{
    g_autoptr(GString) plain = g_string_new(NULL);
    g_autoptr(GString) compared = g_string_new(NULL);
    for (guint i = 0; i < naming->aig->input_count; i++) {
        guint node = lit_node(aig_input(naming->aig, i));
        if (naming->readers[node] == 0)
            continue;
        g_autofree char *wanted = g_strconcat("in ", naming->nodes[node], NULL);
        const char *name = naming_fresh_name(naming, wanted);
        g_string_append_printf(plain, "    wire %s = %s;\n", name, naming->nodes[node]);
        g_string_append_printf(compared, "    wire %s = %s === 1'b1;\n", name, naming->nodes[node]);
        rename_node(naming, 2 * node, g_strdup(name));
    }
    if (plain->len)
        g_string_append_printf(out,
                               "\n    // In simulation, x and z on an input are read as 0, so that "
                               "idle data does no harm.\n"
                               "`ifdef SYNTHESIS\n%s`else\n%s`endif\n",
                               plain->str, compared->str);
}

static void append_logic(GString *out, const Naming *naming)
{
    const Aig *aig = naming->aig;
    if (aig->gates->len)
        g_string_append(out, "\n    // The gates, each after those that it reads.\n");
    append_gates(out, naming, "    wire ", " = ");
    g_string_append(out, "\n    // The outputs.\n");
    for (guint i = 0; i < aig->outputs->len; i++)
        append_assignment(out, naming, "    assign ", naming->output_bits[i], " = ",
                          lit_at(aig->outputs, i));
}

static void append_updates(GString *out, const Naming *naming)
{
    const char *indent = "            ";
    g_string_append(out, "\n    always @(posedge clock) begin\n        if (rst) begin\n");
    append_first_values(out, naming, indent, " <= ");
    g_string_append(out, "        end else begin\n");
    append_next_values(out, naming, indent, " <= ");
    g_string_append(out, "        end\n    end\n");
}

/* Linters take a wire called "unused" as the statement that its sources are meant to be idle. */
static void append_unused(GString *out, Naming *naming)
{
    const Aig *aig = naming->aig;
    g_autoptr(GString) idle = g_string_new(aig->latches->len ? "" : ", clock, rst");
    for (guint node = 1; node < aig_node_count(aig); node++)
        if (naming->readers[node] == 0)
            g_string_append_printf(idle, ",\n        %s", naming->nodes[node]);
    if (idle->len)
        g_string_append_printf(out, "\n    wire %s = &{1'b0%s};\n",
                               naming_fresh_name(naming, "unused"), idle->str);
}

/* A port is never renamed to make room for the module's name, since `check` must know the ports
 * without being told that name. */
static char *claim_module_name(Naming *naming, const char *module)
{
    if (!g_hash_table_add(naming->taken, g_strdup(module)) && !g_str_equal(module, DEFAULT_MODULE))
        return g_strdup_printf(
            "--module '%s' is taken by a port, a wire or the language; choose another name",
            module);
    return NULL;
}

/* A latch that holds the negation of the register that it is named after is turned round. Of
 * several latches with one name, the first keeps it. */
static Aig *with_upright_latches(const Aig *from)
{
    Aig *aig = aig_new_named(from->input_names, from->latches->len);
    g_autofree Lit *image = image_new(from);
    char **names = (char **)from->latch_names->pdata;
    for (guint i = 0; i < from->latches->len; i++)
        image[lit_node(aig_latch(from, i))] ^= names[i] != register_name(names[i]);
    netlist_copy(from, NULL, aig, image);
    netlist_copy_outputs(from, aig, image);
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < from->latches->len; i++) {
        const char *name = register_name(names[i]);
        aig_name_latch(aig, i, name && g_hash_table_add(taken, (gpointer)name) ? name : NULL);
    }
    return aig;
}

void write_verilog(Writing *writing)
{
    g_autoptr(Aig) aig = with_upright_latches(writing->aig);
    GString *out = writing->out;
    Language language = verilog(writing->has_vectors);
    g_autoptr(Naming) naming = naming_new(aig, &language, NULL);
    const char *module = writing->module ? writing->module : DEFAULT_MODULE;
    writing->refusal = claim_module_name(naming, module);
    if (writing->refusal)
        return;
    g_autofree char *spelled = spell(module);
    write_verilog_header(writing, module);
    g_string_append_printf(out,
                           "\n"
                           "// The file's name and the signals' names are the user's choice.\n"
                           "/* verilator lint_off DECLFILENAME */\n"
                           "/* verilator lint_off SYMRSVDWORD */\n"
                           "module %s (\n",
                           spelled);
    append_ports(out, naming);
    g_string_append(out, ");\n");
    if (aig->latches->len)
        append_registers(out, naming);
    append_known_inputs(out, naming);
    append_logic(out, naming);
    if (aig->latches->len)
        append_updates(out, naming);
    append_unused(out, naming);
    g_string_append(out, "endmodule\n"
                         "/* verilator lint_on SYMRSVDWORD */\n"
                         "/* verilator lint_on DECLFILENAME */\n");
}
