#include "readers/verilog/compile.h"

#include <string.h>

#include "readers/verilog/labels.h"
#include "readers/verilog/yosys.h"
#include "support/file.h"
#include "support/limits.h"

#define READ_COMMAND "read_verilog -sv -formal -noblackbox "
#define HOLDER "shieldsynth_holder"

/* Yosys takes minutes over a port of millions of bits. So each run first reads the modules without
 * their bodies, and stops at an input that is wider than its argument; messages.c knows that
 * complaint. Only the top module's ports are signals, so the listing allows far more. */
#define READ_HEADS "read_verilog -sv -formal -lib "
#define REFUSE_WIDE_INPUTS "select -assert-none =i:* =s:0:%d %%d; design -reset; "

#define LISTING_SCRIPT                                                                             \
    READ_HEADS YOSYS_FILE "; " REFUSE_WIDE_INPUTS READ_COMMAND YOSYS_FILE "; write_rtlil"
#define TOP_PORTS_SCRIPT                                                                           \
    READ_HEADS "-defer " YOSYS_FILE "; hierarchy -top " HOLDER "; " REFUSE_WIDE_INPUTS

/* The registers that Yosys puts before a statement of a clocked block are known by their names only
 * until they are merged with the user's, so the statements are marked first. */
static const char ELABORATING_SCRIPT[] = READ_COMMAND
    "-defer " YOSYS_FILE "; hierarchy -simcheck -top " HOLDER "; delete " HOLDER "; "
    "proc; select -set sampled t:$dff t:$adff %u %co1:+[Q] w:$formal$* %i; "
    "setattr -set " CLOCKED_MARK " 1 @sampled %co1:+[EN] t:$check r:TRG_WIDTH>0 %i %u; ";

/* A statement that counts in the step that it reads is not undone by a reset in the next. */
static const char SAME_STEP_SCRIPT[] = "techmap -map +/adff2dff.v @sampled %ci1:+[Q] t:$adff %i; ";

/* No step may take a missing initial value for one that does not matter, as plain `opt` does.
 * async2sync takes their names from latches and asynchronous registers, so those are marked first.
 * arithmetic.c makes the gates of what is not mapped here.
 */
static const char LOWERING_SCRIPT[] =
    "setattr -mod -unset keep_hierarchy; setattr -unset keep_hierarchy; prep -flatten -auto-top; "
    "memory_map; setattr -set " UNINITIALISED_MARK " 1 t:$a*dff* t:$dffsr* t:$*latch* %u %u "
    "%co1:+[Q] w:* %i a:init %d; async2sync; "
    "techmap t:$mul t:$div t:$mod t:$add t:$sub %u %u %u %u %n; dffunmap; aigmap; opt_clean; "
    "write_rtlil";

/* The user's names that follow `keyword` in RTLIL: in all of it, or in one module before its cells.
 */
static GPtrArray *names_after(const char *rtlil, const char *keyword, const char *module)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    bool is_wanted = !module;
    while (*rtlil) {
        g_auto(GStrv) words = rtlil_words(&rtlil);
        if (!words[0] || !words[1])
            continue;
        if (module && g_str_equal(words[0], "module"))
            is_wanted = g_str_equal(words[1] + 1, module);
        is_wanted &= !module || !g_str_equal(words[0], "cell");
        if (is_wanted && g_str_equal(words[0], keyword) && words[1][0] == '\\')
            g_ptr_array_add(names, g_strdup(words[1] + 1));
    }
    return names;
}

static bool has_name(GPtrArray *names, const char *name)
{
    return g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL);
}

/* That of --top, or else the only one that no other instantiates. */
static char *choose_top(const Reading *reading, const Source *source, const char *rtlil,
                        GError **error)
{
    g_autoptr(GPtrArray) modules = names_after(rtlil, "module", NULL);
    g_autoptr(GPtrArray) instances = names_after(rtlil, "cell", NULL);
    g_autoptr(GPtrArray) tops = g_ptr_array_new();
    for (guint i = 0; i < modules->len; i++)
        if (reading->top ? g_str_equal(modules->pdata[i], reading->top)
                         : !has_name(instances, modules->pdata[i]))
            g_ptr_array_add(tops, modules->pdata[i]);
    if (tops->len == 1)
        return g_strdup(tops->pdata[0]);
    g_ptr_array_add(modules, NULL);
    g_autofree char *all = g_strjoinv(", ", (char **)modules->pdata);
    if (modules->len == 1)
        file_error(source->name, error, "the file has no module");
    else if (reading->top)
        file_error(source->name, error, "--top names '%s', but the modules are: %s", reading->top,
                   all);
    else
        file_error(source->name, error, "name the monitor with --top; the modules are: %s", all);
    return NULL;
}

/* Passed as Verilog, names stay text and parameters stay signed, unlike in Yosys's commands. The
 * holder keeps its body when the others lose theirs. */
static char *instantiation(Reading *reading, const char *rtlil, const char *top)
{
    g_autoptr(GPtrArray) declared = names_after(rtlil, "parameter", top);
    g_autoptr(GString) values = g_string_new(NULL);
    for (guint i = 0; i < reading->parameters->len; i++) {
        Parameter *parameter = &g_array_index(reading->parameters, Parameter, i);
        if (!has_name(declared, parameter->name))
            continue;
        g_string_append_printf(values, "%s.\\%s (%s)", values->len ? ", " : "", parameter->name,
                               parameter->literal);
        parameter->is_used = true;
    }
    if (reading->declared_parameters)
        g_ptr_array_extend_and_steal(reading->declared_parameters, g_steal_pointer(&declared));
    return g_strdup_printf("\n`ifdef BLACKBOX\n(* whitebox *)\n`endif\nmodule " HOLDER
                           "; \\%s #(%s) monitor (); endmodule\n",
                           top, values->str);
}

static bool is_self_contained(const VerilogText *text, GError **error)
{
    static const struct {
        const char *pattern, *advice;
    } imports[] = {
        {"`include\\b",
         "put the included text here, as 'iverilog -E -DFORMAL -o WHOLE.v FILE.v' does"},
        {"\\$readmem[bh]\\b", "set the memory in an 'initial' block"},
        /* The string "DPI-C" is blank here. */
        {"\\bimport\\s+((context|pure)\\s+)?(\\w+\\s*=|function\\b|task\\b)",
         "write this function in Verilog"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(imports); i++) {
        gssize found = verilog_find(text, imports[i].pattern, 0, text->source->size);
        if (found >= 0)
            return source_error(text->source, (gsize)found, error, "a monitor must be one file; %s",
                                imports[i].advice);
    }
    return true;
}

/* Yosys passes over these in silence, and over any assertion that they would bring. */
static void warn_of_skipped_text(const VerilogText *text, GString *warnings)
{
    gssize bind = verilog_find(text, "\\bbind\\s+[\\w\\\\]", 0, text->source->size);
    gssize hidden =
        verilog_find_in_comments(text, "(//|/\\*)[ \\t]*(synopsys|synthesis)[ \\t]*translate_off");
    if (bind >= 0)
        source_warning(text->source, (gsize)bind, warnings,
                       "Yosys ignores 'bind'; instantiate that module, or name it with --top");
    if (hidden >= 0)
        source_warning(text->source, (gsize)hidden, warnings,
                       "Yosys reads nothing from here to translate_on, so no assertion there is "
                       "enforced; use `ifdef FORMAL instead");
}

/* Where an instance has no module, that is the likeliest cause of any failure. */
static void blame_missing_module(const VerilogText *text, const char *rtlil, GError **error)
{
    g_autoptr(GPtrArray) modules = names_after(rtlil, "module", NULL);
    g_autoptr(GPtrArray) instances = names_after(rtlil, "cell", NULL);
    for (guint i = 0; i < instances->len; i++) {
        const char *name = instances->pdata[i];
        if (has_name(modules, name))
            continue;
        g_clear_error(error);
        source_error(text->source, verilog_name_place(text, NULL, name), error,
                     "the file has no module '%s'; a monitor must be one file, so put it here",
                     name);
        return;
    }
}

static Rtlil *compile_input(Reading *reading, const VerilogText *text, const char *input,
                            GError **error)
{
    g_autofree char *listing = g_strdup_printf(LISTING_SCRIPT, MAX_VERILOG_NETS / 4);
    g_autofree char *modules = run_yosys(text, input, listing, NULL, error);
    g_autofree char *top = modules ? choose_top(reading, text->source, modules, error) : NULL;
    if (!top)
        return NULL;
    g_autofree char *holder = instantiation(reading, modules, top);
    g_autofree char *whole = g_strconcat(input, holder, NULL);
    g_autofree char *ports = g_strdup_printf(TOP_PORTS_SCRIPT, MAX_SIGNALS);
    g_autofree char *script =
        g_strconcat(ports, ELABORATING_SCRIPT, reading->builder->runs_on ? SAME_STEP_SCRIPT : "",
                    LOWERING_SCRIPT, NULL);
    g_autofree char *netlist = run_yosys(text, whole, script, reading->warnings, error);
    if (!netlist) {
        blame_missing_module(text, modules, error);
        return NULL;
    }
    Rtlil *rtlil = parse_rtlil(netlist);
    if (!rtlil)
        file_error(text->source->name, error,
                   "Yosys did not make one flat module of this, within the limit of %d bits",
                   MAX_VERILOG_NETS);
    return rtlil;
}

Rtlil *compile_verilog(Reading *reading, const VerilogText *text, GError **error)
{
    if (!is_self_contained(text, error))
        return NULL;
    warn_of_skipped_text(text, reading->warnings);
    gsize warned = reading->warnings->len;
    g_autofree char *marked = without_labels(text, true);
    Rtlil *rtlil = marked ? compile_input(reading, text, marked, NULL) : NULL;
    if (rtlil) {
        rtlil->has_markers = true;
        return rtlil;
    }
    /* The markers only serve names, so they must never be why a file is refused. */
    g_string_truncate(reading->warnings, warned);
    g_autofree char *plain = without_labels(text, false);
    return compile_input(reading, text, plain ? plain : text->source->text, error);
}
