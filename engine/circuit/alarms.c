/* A watcher reads the shield's outputs beside the signals, with copies of the monitor of its own.
 * The optimiser drops what the alarms do not read, and merges what the shield computes already. */
#include "circuit/alarms.h"

#include "aig/optimise.h"
#include "ports/names.h"
#include "ports/netlist.h"
#include "strategy/gates.h"

/* Copies a circuit onto the latches of `aig` from `first_latch` on, and returns where each node is.
 * It reads the signals, but for the design's outputs, which `outputs` stand for. */
static Lit *add_copy(Aig *aig, const Aig *circuit, guint first_latch, const Monitor *monitor,
                     const Lit *outputs)
{
    Lit *image = g_new0(Lit, aig_node_count(circuit));
    for (guint i = 0; i < circuit->input_count; i++)
        image[1 + i] = i < monitor->input_count || !outputs ? aig_input(aig, i)
                                                            : outputs[i - monitor->input_count];
    for (guint i = 0; i < circuit->latches->len; i++) {
        image[lit_node(aig_latch(circuit, i))] = aig_latch(aig, first_latch + i);
        aig_name_latch(aig, first_latch + i, circuit->latch_names->pdata[i]);
    }
    netlist_copy_gates(circuit, NULL, aig, image);
    for (guint i = 0; i < circuit->latches->len; i++)
        aig_set_latch(aig, first_latch + i,
                      image_of(image, g_array_index(circuit->latches, Latch, i).next), false);
    return image;
}

static Lit is_released(Aig *aig, const Layout *layout, guint first_latch)
{
    const Monitor *monitor = layout->monitor;
    g_autoptr(Aig) watcher = monitor_copy(monitor);
    g_autoptr(GPtrArray) valid = parts_of_kind(layout->parts, true);
    g_autoptr(Region) region = winning_region(layout, valid);
    Lit stays_valid = staying_gates(watcher, layout, valid, region);

    g_autofree Lit *on_shield =
        add_copy(aig, watcher, first_latch + 1, monitor, (const Lit *)aig->outputs->data);
    g_autofree Lit *on_design =
        add_copy(aig, watcher, first_latch + 1 + watcher->latches->len, monitor, NULL);
    Lit released =
        aig_or(aig, aig_latch(aig, first_latch), lit_not(image_of(on_design, stays_valid)));
    aig_set_latch(aig, first_latch, released, false);
    for (guint i = 0; i < monitor->premises->len; i++) {
        const Premise *premise = premise_at(monitor, i);
        released = aig_or(aig, released,
                          image_of(premise->is_valid ? on_design : on_shield, premise->is_broken));
    }
    return released;
}

Aig *with_alarms(const Aig *shield, const Layout *layout, Goal goal, int effort,
                 Statistics *statistics)
{
    const Monitor *monitor = layout->monitor;
    guint latches = shield->latches->len;
    g_autoptr(Aig) aig = aig_new(shield->input_count, latches + 1 + 2 * monitor->aig->latches->len);
    for (guint i = 0; i < shield->input_count; i++)
        aig_name_input(aig, i, shield->input_names->pdata[i]);
    g_autofree Lit *image = add_copy(aig, shield, 0, monitor, NULL);

    Lit deviates = LIT_FALSE;
    for (guint i = 0; i < monitor->output_count; i++) {
        Lit output = image_of(image, lit_at(shield->outputs, i));
        aig_add_output(aig, output, shield->output_names->pdata[i]);
        deviates =
            aig_or(aig, deviates, aig_xor(aig, output, aig_input(aig, monitor->input_count + i)));
    }
    Lit released = is_released(aig, layout, latches);
    aig_add_output(aig, deviates, DEVIATES_ALARM);
    aig_add_output(aig, released, RELEASED_ALARM);

    g_autoptr(Draft) draft = draft_new(aig, LIT_TRUE, NULL);
    return optimised_circuit(draft, goal, effort, statistics);
}
