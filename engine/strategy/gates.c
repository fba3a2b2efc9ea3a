#include "strategy/gates.h"

#include "automaton/functions.h"
#include "ports/netlist.h"

Builder *builder_on(Aig *aig, const Layout *layout)
{
    Builder *builder = builder_new(aig);
    for (guint node = layout->monitor->aig->input_count + layout->bits->len; node > 0; node--)
        builder_bind(builder, layout->variables[node], 2 * node);
    return builder;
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

Lit staying_gates(Aig *copy, const Layout *layout, const GPtrArray *properties,
                  const Region *region)
{
    Lit stays = region_after_step(copy, layout, region);
    for (guint i = 0; i <= layout->monitor->premises->len; i++) {
        const Premise *premise = premise_or_none(layout->monitor, i);
        g_autoptr(GArray) holds = factors_under(properties, premise);
        Lit released = premise ? premise->is_broken : LIT_FALSE;
        stays = aig_and(copy, stays, aig_or(copy, released, aig_and_all(copy, holds)));
    }
    return stays;
}
