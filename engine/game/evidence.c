#include "game/evidence.h"

#include "automaton/functions.h"
#include "automaton/structure.h"
#include "support/attempt.h"

/* For no latch: (∃o. ¬safe) ∧ (∃o. safe ∧ next) ∧ (∃o. safe ∧ ¬next) */
bool has_one_way_on(const Layout *layout, const Region *region, Bdd states)
{
    const Aig *aig = layout->monitor->aig;
    Bdd output_set = layout->alphabet->output_set;
    g_autofree bool *reads_outputs = reading_outputs(layout->monitor);
    g_autofree bool *cone = properties_cone(layout, layout->monitor->properties);
    g_auto(Bdd) choices = violation_possible(layout, region);
    dd_and_with(&choices, states);
    dd_and_with(&choices, region->safe);
    g_autoptr(GArray) lits = g_array_new(FALSE, FALSE, sizeof(Lit));
    for (guint i = 0; i < aig->latches->len && choices != BDD_FALSE; i++) {
        Lit lit = g_array_index(aig->latches, Latch, i).next;
        if (!reads_outputs[lit_node(lit)] || !cone[lit_node(aig_latch(aig, i))])
            continue;
        g_array_set_size(lits, 0);
        g_autoptr(BddArray) next = functions_of(layout, g_array_append_val(lits, lit));
        g_auto(Bdd) cleared = dd_not(bdd_at(next, 0));
        g_auto(Bdd) may_set = dd_and_exists(output_set, choices, bdd_at(next, 0));
        g_auto(Bdd) may_clear = dd_and_exists(output_set, choices, cleared);
        if (dd_intersects(may_set, may_clear))
            return false;
    }
    return true;
}

bool may_pass_for_k_1(const Monitor *monitor, Promise promise)
{
    return !has_valid_factors(monitor) && !promise.resume_all;
}
