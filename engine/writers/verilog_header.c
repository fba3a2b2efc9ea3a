/* What a reviewer needs to know of a module. It has no date and no folder, so that the same request
 * gives the same bytes anywhere. */
#include <shieldsynth.h>

#include "ports/identifiers.h"
#include "ports/names.h"
#include "ports/paths.h"
#include "writers/verilog.h"

/* A user's word never starts a comment, where a tool could take it for a directive. */
static void append_list(GString *out, const char *title, char *const *items)
{
    if (*items)
        g_string_append_printf(out, "//\n// %s\n", title);
    for (; *items; items++)
        g_string_append_printf(out, "//   - %s\n", *items);
}

static bool has_output(const Aig *aig, const char *start)
{
    for (guint i = 0; i < aig->outputs->len; i++)
        if (is_alarm(aig->output_names->pdata[i]) &&
            g_str_has_prefix(aig->output_names->pdata[i], start))
            return true;
    return false;
}

static void append_wiring(GString *out, const Aig *aig, bool is_resilient)
{
    static const struct {
        const char *start, *meaning;
    } alarms[] = {
        {DEVIATES_ALARM,
         " is 1 in a cycle in which an output is changed. Register it for an interrupt."},
        {RELEASED_ALARM,
         " is 1 in a cycle that the promise does not cover, as after a broken assumption."},
        {ISOLATED_ALARM, " is 1 from the cycle after the first correction until rst."},
        {CAUSE_PREFIX, "* is 1 in a cycle in which the design's own outputs break that property."},
    };
    g_string_append(out, "//\n// Wiring:\n"
                         "//   - Give the module the inputs and the design's outputs, and use "
                         "NAME_shield for NAME.\n"
                         "//   - rst is synchronous and active high, and returns to the "
                         "specification's first step.\n"
                         "//     The registers start there too, so rst may be tied to 0.\n");
    g_string_append(
        out,
        is_resilient
            ? "//   - rst may follow the design's reset, since a broken assumption switches "
              "nothing off.\n"
            : "//   - The cycle after rst must keep what is assumed of the first step. If that is "
              "a reset,\n"
              "//     do not tie rst to it: the shield would be released until the next rst.\n");
    for (gsize i = 0; i < G_N_ELEMENTS(alarms); i++)
        if (has_output(aig, alarms[i].start))
            g_string_append_printf(out, "//   - %s%s\n", alarms[i].start, alarms[i].meaning);
}

static void append_paths(GString *out, const Aig *aig)
{
    g_auto(GStrv) inputs = same_step_inputs(aig);
    for (char **input = inputs; *input; input++) {
        g_autofree char *name = *input;
        *input = quoted_if_needed(name);
    }
    append_list(
        out,
        "These inputs reach a corrected output in the same cycle, which --moore prevents:", inputs);
    if (!*inputs)
        g_string_append(out, "//\n// No input reaches a corrected output in the same cycle.\n");
}

void write_verilog_header(const Writing *writing, const char *module)
{
    const Aig *aig = writing->aig;
    GString *out = writing->out;
    g_string_append_printf(out, "// The module %s, written by shieldsynth %s.\n", module,
                           shieldsynth_version());
    if (writing->origin) {
        append_list(out, "Sources:", writing->origin->sources);
        append_list(out, "Options:", writing->origin->options);
        append_list(out, "Promise:", writing->origin->promise);
    }
    g_string_append_printf(out, "//\n// Size: latches %u, two-input gates %u, depth %u.\n",
                           aig->latches->len, aig->gates->len, aig_depth(aig));
    append_wiring(out, aig, writing->origin && writing->origin->is_resilient);
    append_paths(out, aig);
}
