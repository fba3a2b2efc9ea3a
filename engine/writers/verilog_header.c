/* What a reviewer needs to know of a module. It has no date and no folder, so that the same request
 * gives the same bytes anywhere. */
#include <shieldsynth.h>

#include "ports/identifiers.h"
#include "ports/names.h"
#include "ports/paths.h"
#include "writers/verilog.h"

static void append_resilient_promise(GString *out, Promise promise)
{
    g_string_append(
        out,
        "//   - It looks ahead under the assumptions, and goes on guarding when one is broken.\n"
        "//   - Wherever the specification can still be kept for ever, the corrected outputs keep "
        "it.\n");
    if (promise.horizon > 0)
        g_string_append_printf(
            out, "//   - Elsewhere they keep it for as many cycles as they can, up to %d.\n",
            promise.horizon);
    g_string_append(out,
                    promise.isolate
                        ? "//   - The design's outputs pass until they first need a correction, "
                          "and are then ignored.\n"
                        : "//   - The design's outputs pass whenever they do as well as any.\n");
}

static void append_promise(GString *out, Promise promise)
{
    g_string_append(out, "//\n// Promise:\n");
    if (promise.kind == PROMISE_RESILIENT) {
        append_resilient_promise(out, promise);
        return;
    }
    g_string_append(
        out,
        "//   - The corrected outputs keep the specification, as long as its assumptions hold.\n");
    if (promise.kind == PROMISE_STABILIZING)
        g_string_append_printf(
            out,
            "//   - Outputs are changed only in the k cycles from a violation on, with k = %d.\n// "
            "  - %s\n",
            promise.k,
            promise.restart
                ? "A violation in that time starts those cycles again."
                : "After a second violation in that time, they may be changed in any cycle.");
    else
        g_string_append(
            out,
            "//   - The design's outputs pass whenever they are safe. Recovery has no bound.\n");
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
        if (has_alarm(aig->output_names, alarms[i].start))
            g_string_append_printf(out, "//   - %s%s\n", alarms[i].start, alarms[i].meaning);
}

/* A user's word never starts a comment, where a tool could take it for a directive. */
static void append_paths(GString *out, const Aig *aig)
{
    g_auto(GStrv) inputs = same_step_inputs(aig);
    g_string_append(out, *inputs
                             ? "//\n// These inputs reach a corrected output in the same cycle, "
                               "which --moore prevents:\n"
                             : "//\n// No input reaches a corrected output in the same cycle.\n");
    for (char **input = inputs; *input; input++) {
        g_autofree char *name = quoted_if_needed(*input);
        g_string_append_printf(out, "//   - %s\n", name);
    }
}

void write_verilog_header(const Writing *writing, const char *module)
{
    const Aig *aig = writing->aig;
    GString *out = writing->out;
    g_string_append_printf(out, "// The module %s, written by shieldsynth %s.\n", module,
                           shieldsynth_version());
    if (writing->origin) {
        g_string_append(out, writing->origin);
        append_promise(out, writing->promise);
    }
    g_string_append_printf(out, "//\n// Size: latches %u, two-input gates %u, depth %u.\n",
                           aig->latches->len, aig->gates->len, aig_depth(aig));
    append_wiring(out, aig, writing->promise.kind == PROMISE_RESILIENT);
    append_paths(out, aig);
}
