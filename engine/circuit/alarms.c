/* A watcher reads the shield's outputs beside the signals, with copies of the monitor of its own.
 * The optimiser drops what the alarms do not read, and merges what the shield computes already. */
#include "circuit/alarms.h"

#include "ports/names.h"
#include "ports/netlist.h"
#include "strategy/gates.h"
#include "strategy/resilient.h"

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

static Lit resilient_is_released(Aig *aig, const Layout *layout, const ResilientGame *game,
                                 guint first_latch)
{
    g_autoptr(Aig) watcher = monitor_copy(layout->monitor);
    Lit uncovered = uncovered_gates(watcher, layout, game);
    g_autofree Lit *on_shield =
        add_copy(aig, watcher, first_latch, layout->monitor, (const Lit *)aig->outputs->data);
    return image_of(on_shield, uncovered);
}

static void add_alarms(Aig *aig, const Layout *layout, AlarmsWanted wanted, guint first_latch)
{
    const Monitor *monitor = layout->monitor;
    Lit deviates = LIT_FALSE;
    for (guint i = 0; i < monitor->output_count; i++)
        deviates =
            aig_or(aig, deviates,
                   aig_xor(aig, lit_at(aig->outputs, i), aig_input(aig, monitor->input_count + i)));
    Lit released = wanted.game ? resilient_is_released(aig, layout, wanted.game, first_latch + 1)
                               : is_released(aig, layout, first_latch);
    aig_add_output(aig, deviates, DEVIATES_ALARM);
    aig_add_output(aig, released, RELEASED_ALARM);
    if (!wanted.isolates)
        return;
    aig_set_latch(aig, first_latch, aig_or(aig, aig_latch(aig, first_latch), deviates), false);
    aig_add_output(aig, aig_latch(aig, first_latch), ISOLATED_ALARM);
}

/* The monitor follows the shield's outputs, and judges the design's from there. */
static void add_causes(Aig *aig, const Monitor *monitor, guint first_latch)
{
    g_autofree Lit *on_design = add_copy(aig, monitor->aig, first_latch, monitor, NULL);
    g_free(add_copy(aig, monitor->aig, first_latch, monitor, (const Lit *)aig->outputs->data));
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = property_at(monitor, i);
        if (property->is_remnant)
            continue;
        Lit kept = LIT_TRUE;
        for (guint j = 0; j < property->factors->len; j++)
            kept = aig_and(aig, kept,
                           image_of(on_design, factor_is_kept(monitor, &factor_at(property, j))));
        g_autofree char *name = cause_name(monitor, i);
        aig_add_output(
            aig, lit_not(aig_or(aig, kept, image_of(on_design, property_is_released(property)))),
            name);
    }
}

/* Its latches are the shield's, one for an alarm, the monitor's behind the shield's outputs, and
 * the monitor's behind the design's. */
Aig *with_alarms(const Aig *shield, const Layout *layout, AlarmsWanted wanted)
{
    const Monitor *monitor = layout->monitor;
    guint latches = shield->latches->len;
    g_autoptr(Aig) aig = aig_new(shield->input_count, latches + 1 + 2 * monitor->aig->latches->len);
    for (guint i = 0; i < shield->input_count; i++)
        aig_name_input(aig, i, shield->input_names->pdata[i]);
    g_autofree Lit *image = add_copy(aig, shield, 0, monitor, NULL);
    for (guint i = 0; i < monitor->output_count; i++)
        aig_add_output(aig, image_of(image, lit_at(shield->outputs, i)),
                       shield->output_names->pdata[i]);
    if (wanted.alarms)
        add_alarms(aig, layout, wanted, latches);
    if (wanted.causes)
        add_causes(aig, monitor, latches + 1);
    return netlist_cone(aig);
}
