#include "automaton/specification.h"

#include "automaton/functions.h"
#include "automaton/inclusion.h"
#include "automaton/region.h"
#include "automaton/structure.h"
#include "support/attempt.h"

Automaton *automaton_on_latches(const Layout *layout, const GPtrArray *properties, Bdd states,
                                Bdd steps)
{
    const Aig *aig = layout->monitor->aig;
    g_autofree bool *cone = properties_cone(layout, properties);
    g_autoptr(GArray) bits = g_array_new(FALSE, FALSE, sizeof(StateBit));
    g_autoptr(GArray) latches = g_array_new(FALSE, FALSE, sizeof(Variable));
    g_autoptr(BddArray) zeros = bdd_array_new();
    for (guint i = 0; i < layout->order->len; i++) {
        guint node = g_array_index(layout->order, guint, i);
        if (!cone[node] || !aig_is_latch(aig, 2 * node))
            continue;
        g_array_append_val(bits,
                           g_array_index(layout->bits, StateBit, node - 1 - aig->input_count));
        g_array_append_val(latches, layout->variables[node]);
        bdd_array_add(zeros, dd_literal(layout->variables[node], false));
    }
    g_autoptr(BddArray) next = next_functions(layout, latches);
    g_auto(Bdd) initial = dd_fold(dd_and, zeros, BDD_TRUE);
    g_auto(Bdd) allowed = dd_and(states, steps);
    g_auto(Bdd) excused = properties_excused(layout, properties);
    return automaton_new(&(Automaton){.alphabet = layout->alphabet,
                                      .bits = bits,
                                      .next = next,
                                      .initial = initial,
                                      .states = states,
                                      .allowed = allowed,
                                      .excused = excused});
}

Automaton *automaton_of_properties(const Layout *layout, const GPtrArray *properties)
{
    g_auto(Bdd) invariant = properties_invariant(layout, properties);
    g_auto(Bdd) allowed = properties_allowed(layout, properties);
    return automaton_on_latches(layout, properties, invariant, allowed);
}

Automaton *automaton_of_property(const Layout *layout, const Property *property)
{
    g_autoptr(GPtrArray) alone = g_ptr_array_new();
    g_ptr_array_add(alone, (gpointer)property);
    return automaton_of_properties(layout, alone);
}

bool is_minimal_property(const Property *property)
{
    return !property->premise && property->factors->len == 1 && factor_at(property, 0).is_minimal;
}

/* `region` is that of the properties, or NULL for it to be found. NULL where the start is lost. */
static Automaton *winning_automaton(const Layout *layout, const GPtrArray *properties,
                                    const Region *region, Extent extent)
{
    g_autoptr(Region) found = region ? NULL : winning_region(layout, properties);
    region = region ? region : found;
    if (!region)
        return NULL;
    g_autoptr(Automaton) within =
        automaton_on_latches(layout, properties, region->states, region->safe);
    bool is_minimal = properties->len == 1 && is_minimal_property(properties->pdata[0]) &&
                      region->states == region->invariant;
    if (is_minimal)
        declare_minimal(within);
    return extent == REACHABLE_PART && !is_minimal ? reachable_part(within) : automaton_ref(within);
}

/* A state that wins in the product wins in each factor, so R and V have a region if Q has. */
Specification *specification_new(const Layout *layout, const GPtrArray *properties,
                                 const Region *region, Extent extent)
{
    Specification *specification = g_new0(Specification, 1);
    specification->alphabet = layout->alphabet;
    g_autoptr(GPtrArray) critical_properties = properties_of_kind(properties, false);
    g_autoptr(GPtrArray) valid_properties = properties_of_kind(properties, true);
    g_autoptr(Automaton) combined = winning_automaton(layout, properties, region, extent);
    if (!combined)
        return specification;
    g_autoptr(Automaton) valid = winning_automaton(layout, valid_properties, NULL, extent);
    bool is_valid_idle = valid && valid->bits->len == 0 && valid->allowed == BDD_TRUE;
    g_autoptr(Automaton) critical =
        is_valid_idle ? automaton_ref(combined)
                      : winning_automaton(layout, critical_properties, NULL, extent);
    if (valid && critical)
        *specification = (Specification){layout->alphabet, g_steal_pointer(&critical),
                                         g_steal_pointer(&valid), g_steal_pointer(&combined)};
    return specification;
}

void specification_free(Specification *specification)
{
    g_clear_pointer(&specification->critical, automaton_unref);
    g_clear_pointer(&specification->valid, automaton_unref);
    g_clear_pointer(&specification->combined, automaton_unref);
    g_free(specification);
}

Bdd letters_ever_valid(const Specification *specification)
{
    return dd_exists(specification->valid->state_set, specification->valid->allowed);
}
