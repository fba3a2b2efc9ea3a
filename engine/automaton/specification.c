#include "automaton/specification.h"

#include "automaton/functions.h"
#include "automaton/inclusion.h"
#include "automaton/product.h"
#include "automaton/region.h"
#include "automaton/structure.h"
#include "support/attempt.h"

static const Layout *layout_of(const GPtrArray *parts)
{
    return ((const Part *)parts->pdata[0])->layout;
}

/* On the latches that some parts read. */
static Automaton *automaton_of(const GPtrArray *parts, Bdd states, Bdd steps)
{
    const Layout *layout = layout_of(parts);
    const Aig *aig = layout->monitor->aig;
    g_autofree bool *cone = parts_cone(layout, parts);
    g_autoptr(GArray) bits = g_array_new(FALSE, FALSE, sizeof(StateBit));
    g_autoptr(GArray) latches = g_array_new(FALSE, FALSE, sizeof(Variable));
    g_autoptr(BddArray) zeros = bdd_array_new();
    for (guint i = 0; i < layout->order->len; i++) {
        guint node = g_array_index(layout->order, guint, i);
        if (!cone[node] || !is_latch_node(aig, node))
            continue;
        g_array_append_val(bits,
                           g_array_index(layout->bits, StateBit, node - 1 - aig->input_count));
        g_array_append_val(latches, layout->variables[node]);
        bdd_array_add(zeros, dd_literal(layout->variables[node], false));
    }
    g_autoptr(BddArray) next = next_functions(layout, latches);
    g_auto(Bdd) initial = dd_fold(dd_and, zeros, BDD_TRUE);
    g_auto(Bdd) allowed = dd_and(states, steps);
    g_auto(Bdd) excused = parts_excused(layout, parts);
    return automaton_new(&(Automaton){.alphabet = layout->alphabet,
                                      .bits = bits,
                                      .next = next,
                                      .initial = initial,
                                      .states = states,
                                      .allowed = allowed,
                                      .excused = excused});
}

Automaton *product_of_parts(const Alphabet *alphabet, const GPtrArray *parts)
{
    if (parts->len == 0)
        return automaton_universal(alphabet);
    g_auto(Bdd) invariant = parts_invariant(layout_of(parts), parts);
    g_auto(Bdd) allowed = parts_allowed(layout_of(parts), parts);
    return automaton_of(parts, invariant, allowed);
}

Automaton *part_automaton(const Part *part)
{
    g_autoptr(GPtrArray) alone = g_ptr_array_new();
    g_ptr_array_add(alone, (gpointer)part);
    return product_of_parts(part->layout->alphabet, alone);
}

bool is_minimal_part(const Part *part)
{
    return !part->property->premise && part->property->factors->len == 1 &&
           factor_at(part->property, 0).is_minimal;
}

/* `region` is that of the parts, or NULL for it to be found. NULL where the start is lost. */
static Automaton *winning_automaton(const Alphabet *alphabet, const GPtrArray *parts,
                                    const Region *region, bool wants_reachable)
{
    if (parts->len == 0)
        return automaton_universal(alphabet);
    g_autoptr(Region) found = region ? NULL : winning_region(layout_of(parts), parts);
    region = region ? region : found;
    if (!region)
        return NULL;
    g_autoptr(Automaton) within = automaton_of(parts, region->states, region->safe);
    bool is_minimal =
        parts->len == 1 && is_minimal_part(parts->pdata[0]) && region->states == region->invariant;
    if (is_minimal)
        declare_minimal(within);
    return wants_reachable && !is_minimal ? reachable_part(within) : automaton_ref(within);
}

/* A state that wins in the product wins in each factor, so R and V have a region if Q has. */
static Specification *specification_from(const Alphabet *alphabet, const GPtrArray *parts,
                                         const Region *region, bool wants_reachable)
{
    Specification *specification = g_new0(Specification, 1);
    specification->alphabet = alphabet;
    g_autoptr(GPtrArray) critical_parts = parts_of_kind(parts, false);
    g_autoptr(GPtrArray) valid_parts = parts_of_kind(parts, true);
    g_autoptr(Automaton) combined = winning_automaton(alphabet, parts, region, wants_reachable);
    if (!combined)
        return specification;
    g_autoptr(Automaton) valid = winning_automaton(alphabet, valid_parts, NULL, wants_reachable);
    bool is_valid_idle = valid && valid->bits->len == 0 && valid->allowed == BDD_TRUE;
    g_autoptr(Automaton) critical =
        is_valid_idle ? automaton_ref(combined)
                      : winning_automaton(alphabet, critical_parts, NULL, wants_reachable);
    if (valid && critical)
        *specification = (Specification){alphabet, g_steal_pointer(&critical),
                                         g_steal_pointer(&valid), g_steal_pointer(&combined)};
    return specification;
}

Specification *specification_within(const Layout *layout, const Region *region)
{
    return specification_from(layout->alphabet, layout->parts, region, false);
}

Specification *specification_reachable(const Layout *layout, const Region *region)
{
    return specification_from(layout->alphabet, layout->parts, region, true);
}

Specification *specification_of(const Alphabet *alphabet, const GPtrArray *parts)
{
    return specification_from(alphabet, parts, NULL, true);
}

Specification *specification_of_region(const GPtrArray *parts, const Region *region)
{
    return specification_from(layout_of(parts)->alphabet, parts, region, false);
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
