#include "strategy/gates.h"

#include "aig/builder.h"
#include "automaton/functions.h"
#include "ports/netlist.h"

Aig *monitor_copy(const Monitor *monitor)
{
    const Aig *aig = monitor->aig;
    Aig *copy = aig_new(aig->input_count, aig->latches->len);
    g_autofree Lit *image = g_new0(Lit, aig_node_count(aig));
    for (guint i = 0; i < aig->input_count; i++) {
        image[1 + i] = aig_input(copy, i);
        aig_name_input(copy, i, aig->input_names->pdata[i]);
    }
    for (guint i = 0; i < aig->latches->len; i++)
        aig_name_latch(copy, i, aig->latch_names->pdata[i]);
    netlist_copy(aig, NULL, copy, image);
    g_assert(copy->gates->len == aig->gates->len);
    return copy;
}

static Lit region_after_step(Aig *copy, const Layout *layout, const Region *region)
{
    g_autoptr(Builder) builder = builder_new(copy);
    for (guint i = 0; i < copy->latches->len; i++)
        builder_bind(builder, g_array_index(layout->bits, StateBit, i).now,
                     g_array_index(copy->latches, Latch, i).next);
    g_auto(Bdd) losing = dd_and_not(region->invariant, region->states);
    return builder_gates(builder, region->states, losing);
}

Lit staying_gates(Aig *copy, const Layout *layout, const GPtrArray *parts, const Region *region)
{
    Lit stays = region_after_step(copy, layout, region);
    for (guint i = 0; i <= layout->monitor->premises->len; i++) {
        const Premise *premise = i > 0 ? premise_at(layout->monitor, i - 1) : NULL;
        g_autoptr(GArray) holds = parts_factors(parts, premise);
        Lit released = premise ? premise->is_broken : LIT_FALSE;
        stays = aig_and(copy, stays, aig_or(copy, released, aig_and_all(copy, holds)));
    }
    return stays;
}
