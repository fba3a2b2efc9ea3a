/* A watcher reads the shield's outputs beside the signals, with copies of the monitor of its own.
 * The optimiser drops what the alarms do not read, and merges what the shield computes already. */
#include "circuit/alarms.h"

#include "aig/copy.h"
#include "ports/names.h"
#include "strategy/gates.h"
#include "strategy/resilient.h"

/* Appends a copy of the monitor or a watcher that reads the shield's outputs for the design's. */
static Lit *behind_shield(const Aig *watcher, const Monitor *monitor, Aig *aig, guint first_latch)
{
    g_autofree Lit *letter = image_new(watcher);
    for (guint i = 0; i < monitor->output_count; i++)
        letter[1 + monitor->input_count + i] = lit_at(aig->outputs, i);
    return netlist_append(watcher, letter + 1, aig, first_latch);
}

static Lit is_released(Aig *aig, const Layout *layout, guint first_latch)
{
    const Monitor *monitor = layout->monitor;
    g_autoptr(Aig) watcher = aig_copy(monitor->aig, 0);
    g_autoptr(GPtrArray) valid = properties_of_kind(layout->monitor->properties, true);
    g_autoptr(Region) region = winning_region(layout, valid);
    Lit stays_valid = staying_gates(watcher, layout, valid, region);

    g_autofree Lit *on_shield = behind_shield(watcher, monitor, aig, first_latch + 1);
    g_autofree Lit *on_design =
        netlist_append(watcher, NULL, aig, first_latch + 1 + watcher->latches->len);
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
    g_autoptr(Aig) watcher = aig_copy(layout->monitor->aig, 0);
    Lit uncovered = uncovered_gates(watcher, layout, game);
    g_autofree Lit *on_shield = behind_shield(watcher, layout->monitor, aig, first_latch);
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

/* Both copies of the monitor read the same latches. The first judges the design's outputs, and the
 * second moves the latches on by the shield's. */
static void add_causes(Aig *aig, const Monitor *monitor, guint first_latch)
{
    g_autofree Lit *on_design = netlist_append(monitor->aig, NULL, aig, first_latch);
    g_free(behind_shield(monitor->aig, monitor, aig, first_latch));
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

/* The latches are, in order: those of the shield, one for an alarm, a monitor that reads the
 * shield's outputs, and a monitor that reads the design's. */
Aig *with_alarms(const Aig *shield, const Layout *layout, AlarmsWanted wanted)
{
    const Monitor *monitor = layout->monitor;
    guint latches = shield->latches->len;
    g_autoptr(Aig) aig = aig_copy(shield, 1 + 2 * monitor->aig->latches->len);
    if (wanted.alarms)
        add_alarms(aig, layout, wanted, latches);
    if (wanted.causes)
        add_causes(aig, monitor, latches + 1);
    return aig_swept(aig);
}
