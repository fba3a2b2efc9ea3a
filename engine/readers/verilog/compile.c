#include "readers/verilog/compile.h"

#include <string.h>

#include "readers/verilog/yosys.h"
#include "support/file.h"
#include "support/limits.h"

#define READ_COMMAND "read_verilog -sv -formal -noblackbox "
#define HOLDER "shieldsynth_holder"

static const char LISTING_SCRIPT[] = READ_COMMAND YOSYS_FILE "; write_rtlil";

/* No step may take a missing initial value for one that does not matter, as plain `opt` does. */
static const char LOWERING_SCRIPT[] = READ_COMMAND
    "-defer " YOSYS_FILE "; hierarchy -simcheck -top " HOLDER "; delete " HOLDER "; "
    "setattr -mod -unset keep_hierarchy; setattr -unset keep_hierarchy; prep -flatten -auto-top; "
    "memory_map; async2sync; techmap; dffunmap; aigmap; opt_clean; write_rtlil";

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

/* Passed as Verilog, names stay text and parameters stay signed, unlike in Yosys's commands. */
static char *instantiation(Reading *reading, const char *rtlil, const char *top)
{
    g_autoptr(GPtrArray) declared = names_after(rtlil, "parameter", top);
    g_autoptr(GString) values = g_string_new(NULL);
    for (guint i = 0; i < reading->parameters->len; i++) {
        Parameter *parameter = &g_array_index(reading->parameters, Parameter, i);
        if (!has_name(declared, parameter->name))
            continue;
        g_string_append_printf(values, "%s.\\%s (%" G_GINT64_FORMAT ")", values->len ? ", " : "",
                               parameter->name, parameter->value);
        parameter->is_used = true;
    }
    if (reading->declared_parameters)
        g_ptr_array_extend_and_steal(reading->declared_parameters, g_steal_pointer(&declared));
    return g_strdup_printf("module " HOLDER "; \\%s #(%s) monitor (); endmodule\n", top,
                           values->str);
}

static bool reads_no_file(const VerilogText *text, GError **error)
{
    gssize include = verilog_find(text, "`include\\b", 0, text->source->size);
    gssize memory = verilog_find(text, "\\$readmem[bh]\\b", 0, text->source->size);
    return (include < 0 && memory < 0) ||
           source_error(
               text->source, (gsize)(include < 0 ? memory : include), error,
               "a monitor must be one file; %s",
               include < 0 ? "set the memory in an 'initial' block"
                           : "put the included text here, as 'iverilog -E -o WHOLE.v FILE.v' does");
}

Rtlil *compile_verilog(Reading *reading, const VerilogText *text, GError **error)
{
    const char *name = text->source->name;
    if (!reads_no_file(text, error))
        return NULL;
    g_autofree char *modules = run_yosys(text, "", LISTING_SCRIPT, NULL, error);
    g_autofree char *top = modules ? choose_top(reading, text->source, modules, error) : NULL;
    if (!top)
        return NULL;
    g_autofree char *holder = instantiation(reading, modules, top);
    g_autofree char *netlist = run_yosys(text, holder, LOWERING_SCRIPT, reading->warnings, error);
    Rtlil *rtlil = netlist ? parse_rtlil(netlist) : NULL;
    if (netlist && !rtlil)
        file_error(name, error,
                   "Yosys did not make one flat module of this, within the limit of %d bits",
                   MAX_VERILOG_NETS);
    return rtlil;
}
