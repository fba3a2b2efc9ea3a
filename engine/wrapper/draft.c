#include "wrapper/draft.h"

#include "ports/names.h"
#include "ports/netlist.h"
#include "support/heuristics.h"

/* A copy of the monitor's gates on the draft's inputs and latches, but for `outputs` if given. */
static Lit *monitor_copy(const Draft *draft, const Lit *outputs)
{
    const Monitor *monitor = draft->layout->monitor;
    const Aig *aig = monitor->aig;
    Lit *image = g_new0(Lit, aig_node_count(aig));
    for (guint node = 1; node <= aig->input_count + aig->latches->len; node++)
        image[node] = 2 * node;
    for (guint i = 0; outputs && i < monitor->output_count; i++)
        image[1 + monitor->input_count + i] = outputs[i];
    netlist_copy_gates(aig, NULL, draft->aig, image);
    return image;
}

Draft *draft_new(const Layout *layout, const GArray *mode)
{
    const Aig *monitor = layout->monitor->aig;
    Draft *draft = g_new(Draft, 1);
    *draft = (Draft){layout,
                     aig_new(monitor->input_count, monitor->latches->len + (mode ? mode->len : 0)),
                     .care = LIT_TRUE};
    draft->judging = monitor_copy(draft, NULL);
    draft->builder = builder_new(draft->aig, dd_new_variable());
    for (guint i = 0; mode && i < mode->len; i++)
        builder_bind(draft->builder, g_array_index(mode, Variable, i),
                     aig_latch(draft->aig, monitor->latches->len + i));
    /* The builder does without the latches rather than the signals. */
    for (guint node = aig_node_count(monitor); node-- > 1;)
        if (layout->variables[node] != NO_VARIABLE)
            builder_bind(draft->builder, layout->variables[node], draft->judging[node]);
    return draft;
}

void draft_free(Draft *draft)
{
    builder_free(draft->builder);
    aig_free(draft->aig);
    g_free(draft->judging);
    g_free(draft);
}

static Built build(Builder *builder, Bdd on, Bdd off, Built offer)
{
    bool was_sifting = dd_sift(false);
    Built built = builder_add(builder, on, off, &offer, 1);
    builder_keep(builder, built.lit);
    dd_sift(was_sifting);
    return built;
}

Built draft_function(Draft *draft, Bdd on, Bdd off)
{
    return build(draft->builder, on, off, draft->offer);
}

Lit region_after_step(Aig *aig, const Layout *layout, const Lit *image, const Region *region)
{
    const Aig *monitor = layout->monitor->aig;
    g_autoptr(Builder) builder = builder_new(aig, dd_new_variable());
    for (guint i = 0; i < monitor->latches->len; i++)
        builder_bind(builder, g_array_index(layout->bits, StateBit, i).now,
                     image_of(image, g_array_index(monitor->latches, Latch, i).next));
    g_auto(Bdd) losing = dd_and_not(region->invariant, region->states);
    Built winning = build(builder, region->states, losing, (Built){0});
    dd_unref(winning.function);
    return winning.lit;
}

Lit parts_hold(Aig *aig, const GPtrArray *parts, const Lit *image)
{
    Lit all = LIT_TRUE;
    for (guint i = 0; i < parts->len; i++) {
        const Property *property = ((const Part *)parts->pdata[i])->property;
        for (guint j = 0; j < property->factors->len; j++)
            all = aig_and(aig, all,
                          aig_or(aig, image_of(image, property_is_released(property)),
                                 image_of(image, factor_at(property, j).holds)));
    }
    return all;
}

Lit draft_is_safe(Draft *draft, const Region *region)
{
    Lit holds = parts_hold(draft->aig, draft->layout->parts, draft->judging);
    return aig_and(draft->aig, holds,
                   region_after_step(draft->aig, draft->layout, draft->judging, region));
}

void draft_close(Draft *draft, const Lit *choices, Bdd states)
{
    const Monitor *monitor = draft->layout->monitor;
    const Aig *aig = monitor->aig;
    g_autofree Lit *stepping = monitor_copy(draft, choices);
    for (guint i = 0; i < draft->aig->latches->len; i++)
        aig_set_latch(draft->aig, i,
                      i < aig->latches->len
                          ? image_of(stepping, g_array_index(aig->latches, Latch, i).next)
                          : choices[monitor->output_count + i - aig->latches->len],
                      false);
    for (guint i = 0; i < aig->input_count; i++)
        aig_name_input(draft->aig, i, aig->input_names->pdata[i]);
    for (guint i = 0; i < monitor->output_count; i++) {
        const char *signal = aig->input_names->pdata[monitor->input_count + i];
        g_autofree char *name = g_strconcat(signal, SHIELD_SUFFIX, NULL);
        aig_add_output(draft->aig, choices[i], name);
    }
    if (dd_size(states) > MOST_CARE_NODES)
        return;
    g_auto(Bdd) impossible = dd_not(states);
    Built care = draft_function(draft, states, impossible);
    dd_unref(care.function);
    draft->care = care.lit;
}
