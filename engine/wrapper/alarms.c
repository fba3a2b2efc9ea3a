/* Two more copies of the monitor watch the shield's outputs and the design's. Minimising drops all
 * of them that the alarms do not read, and merges what the shield computes already. */
#include "wrapper/alarms.h"

#include "aig/minimise.h"
#include "ports/names.h"
#include "ports/netlist.h"
#include "wrapper/draft.h"

/* Its latches start at `first_latch`, and `outputs` stand for the design's. */
static Lit *watching_copy(Aig *aig, const Monitor *monitor, guint first_latch, const Lit *outputs)
{
    const Aig *gates = monitor->aig;
    Lit *image = g_new0(Lit, aig_node_count(gates));
    for (guint i = 0; i < gates->input_count; i++)
        image[1 + i] =
            i < monitor->input_count ? aig_input(aig, i) : outputs[i - monitor->input_count];
    for (guint i = 0; i < gates->latches->len; i++)
        image[lit_node(aig_latch(gates, i))] = aig_latch(aig, first_latch + i);
    netlist_copy_gates(gates, NULL, aig, image);
    for (guint i = 0; i < gates->latches->len; i++)
        aig_set_latch(aig, first_latch + i,
                      image_of(image, g_array_index(gates->latches, Latch, i).next), false);
    return image;
}

/* The design leaves V's winning region in this step. */
static Lit valid_is_broken(Aig *aig, const Layout *layout, const Lit *on_design)
{
    g_autoptr(GPtrArray) parts = parts_of_kind(layout->parts, true);
    if (parts->len == 0)
        return LIT_FALSE;
    g_autoptr(Region) region = winning_region(layout, parts);
    Lit holds = parts_hold(aig, parts, on_design);
    return lit_not(aig_and(aig, holds, region_after_step(aig, layout, on_design, region)));
}

static Lit is_released(Aig *aig, const Layout *layout, guint first_latch, const Lit *design)
{
    const Monitor *monitor = layout->monitor;
    guint latches = monitor->aig->latches->len;
    g_autofree Lit *on_shield =
        watching_copy(aig, monitor, first_latch + 1, (const Lit *)aig->outputs->data);
    g_autofree Lit *on_design = watching_copy(aig, monitor, first_latch + 1 + latches, design);
    Lit released =
        aig_or(aig, aig_latch(aig, first_latch), valid_is_broken(aig, layout, on_design));
    aig_set_latch(aig, first_latch, released, false);
    for (guint i = 0; i < monitor->premises->len; i++) {
        Premise release = *premise_at(monitor, i);
        released = aig_or(aig, released,
                          image_of(release.is_valid ? on_design : on_shield, release.is_broken));
    }
    return released;
}

Aig *with_alarms(const Aig *shield, const Layout *layout, int effort)
{
    const Monitor *monitor = layout->monitor;
    guint latches = shield->latches->len;
    g_autoptr(Aig) aig = aig_new(shield->input_count, latches + 1 + 2 * monitor->aig->latches->len);
    g_autofree Lit *image = g_new0(Lit, aig_node_count(shield));
    for (guint i = 0; i < shield->input_count; i++) {
        image[1 + i] = aig_input(aig, i);
        aig_name_input(aig, i, shield->input_names->pdata[i]);
    }
    netlist_copy(shield, NULL, aig, image);
    const Lit *design = image + 1 + monitor->input_count;
    Lit deviates = LIT_FALSE;
    for (guint i = 0; i < monitor->output_count; i++) {
        Lit output = image_of(image, g_array_index(shield->outputs, Lit, i));
        aig_add_output(aig, output, shield->output_names->pdata[i]);
        deviates = aig_or(aig, deviates, aig_xor(aig, output, design[i]));
    }
    Lit released = is_released(aig, layout, latches, design);
    aig_add_output(aig, deviates, DEVIATES_ALARM);
    aig_add_output(aig, released, RELEASED_ALARM);
    return aig_minimise(aig, LIT_TRUE, effort);
}
