#include "automaton/functions.h"

#include "automaton/structure.h"

typedef struct {
    const Layout *layout;
    guint *readers; /* by node: how many have yet to use its function */
    Bdd *made;      /* by node */
} Making;

static void count_readers(const Making *making, const GArray *lits)
{
    const Aig *aig = making->layout->monitor->aig;
    for (guint i = 0; i < lits->len; i++)
        making->readers[lit_node(g_array_index(lits, Lit, i))]++;
    for (guint node = aig_node_count(aig); node-- > 0;)
        if (making->readers[node] > 0 && making->layout->functions[node] == NO_BDD) {
            making->readers[lit_node(aig_fanins(aig, 2 * node).left)]++;
            making->readers[lit_node(aig_fanins(aig, 2 * node).right)]++;
        }
}

/* The function of the literal's node. The last reader takes the reference with it. */
static Bdd use_node(const Making *making, Lit lit)
{
    guint node = lit_node(lit);
    if (making->layout->functions[node] != NO_BDD)
        return dd_ref(making->layout->functions[node]);
    return --making->readers[node] == 0 ? dd_steal(&making->made[node])
                                        : dd_ref(making->made[node]);
}

static Bdd gate_function(const Making *making, Gate gate)
{
    g_auto(Bdd) left = use_node(making, gate.left);
    g_auto(Bdd) right = use_node(making, gate.right);
    if (lit_is_negated(gate.left))
        return lit_is_negated(gate.right) ? dd_nor(left, right) : dd_and_not(right, left);
    return lit_is_negated(gate.right) ? dd_and_not(left, right) : dd_and(left, right);
}

static bool *next_values(const Aig *aig)
{
    bool *is_next = g_new0(bool, aig_node_count(aig));
    for (guint i = 0; i < aig->latches->len; i++)
        is_next[lit_node(g_array_index(aig->latches, Latch, i).next)] = true;
    return is_next;
}

BddArray *functions_of(const Layout *layout, const GArray *lits)
{
    const Aig *aig = layout->monitor->aig;
    g_autofree guint *readers = g_new0(guint, aig_node_count(aig));
    g_autofree Bdd *made = g_new0(Bdd, aig_node_count(aig));
    g_autofree bool *is_next = next_values(aig);
    Making making = {layout, readers, made};
    count_readers(&making, lits);
    for (guint node = 0; node < aig_node_count(aig); node++) {
        if (readers[node] == 0 || layout->functions[node] != NO_BDD)
            continue;
        made[node] = gate_function(&making, aig_fanins(aig, 2 * node));
        if (is_next[node] && !dd_budget_spent())
            layout->functions[node] = dd_steal(&made[node]);
    }
    BddArray *functions = bdd_array_new();
    for (guint i = 0; i < lits->len; i++) {
        Lit lit = g_array_index(lits, Lit, i);
        g_auto(Bdd) positive = use_node(&making, lit);
        bdd_array_add(functions, lit_is_negated(lit) ? dd_not(positive) : dd_steal(&positive));
    }
    return functions;
}

static GArray *lits_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Lit));
}

Bdd one_step_later(const Layout *layout, Bdd f)
{
    g_autoptr(GArray) support = dd_support(f);
    g_autoptr(GArray) lits = lits_new();
    for (guint i = 0; i < support->len; i++) {
        guint node = g_array_index(layout->nodes, guint, g_array_index(support, Variable, i));
        g_array_append_val(lits, (Lit){next_of_latch(layout->monitor->aig, node)});
    }
    g_autoptr(BddArray) next = functions_of(layout, lits);
    g_autoptr(Substitution) step = substitution_new();
    for (guint i = 0; i < support->len; i++)
        substitution_add(step, g_array_index(support, Variable, i), bdd_at(next, i));
    return dd_compose(step, f);
}

static Bdd conjunction(const Layout *layout, const GArray *lits)
{
    g_autoptr(BddArray) functions = functions_of(layout, lits);
    return dd_fold(dd_and, functions, BDD_TRUE);
}

/* Each factor's `holds`, or its `invariant`. */
static GArray *factor_lits(const GPtrArray *parts, bool wants_invariant)
{
    GArray *lits = lits_new();
    for (guint i = 0; i < parts->len; i++) {
        const Property *property = ((const Part *)parts->pdata[i])->property;
        for (guint j = 0; j < property->factors->len; j++) {
            const Factor *factor = &factor_at(property, j);
            g_array_append_vals(lits, wants_invariant ? &factor->invariant : &factor->holds, 1);
        }
    }
    return lits;
}

/* Takes each `is_broken ∨ h` out of `holds`, and returns the h. */
static GArray *take_released(const Aig *aig, GArray *holds, Lit is_broken)
{
    GArray *released = lits_new();
    for (guint i = 0; i < holds->len; i++) {
        Lit *lit = &g_array_index(holds, Lit, i);
        if (!lit_is_negated(*lit) || !aig_is_gate(aig, *lit))
            continue;
        Gate gate = aig_fanins(aig, *lit);
        if (gate.left == lit_not(is_broken) || gate.right == lit_not(is_broken)) {
            g_array_append_val(released, (Lit){gate.left ^ gate.right ^ is_broken});
            *lit = LIT_TRUE;
        }
    }
    return released;
}

/* (b ∨ h) ∧ (b ∨ g) is made as b ∨ (h ∧ g), since b holds all assumptions and may be large. */
Bdd parts_allowed(const Layout *layout, const GPtrArray *parts)
{
    const Monitor *monitor = layout->monitor;
    g_autoptr(GArray) holds = factor_lits(parts, false);
    g_auto(Bdd) allowed = BDD_TRUE;
    for (guint i = 0; i < monitor->releases->len; i++) {
        Lit is_broken = g_array_index(monitor->releases, Release, i).is_broken;
        g_autoptr(GArray) released = take_released(monitor->aig, holds, is_broken);
        g_auto(Bdd) holding = conjunction(layout, released);
        if (holding == BDD_TRUE)
            continue;
        g_array_set_size(released, 0);
        g_auto(Bdd) broken = conjunction(layout, g_array_append_val(released, is_broken));
        dd_or_with(&holding, broken);
        dd_and_with(&allowed, holding);
    }
    g_auto(Bdd) unreleased = conjunction(layout, holds);
    return dd_and(allowed, unreleased);
}

bool *parts_cone(const Layout *layout, const GPtrArray *parts)
{
    g_autoptr(GArray) roots = factor_lits(parts, false);
    g_autoptr(GArray) invariants = factor_lits(parts, true);
    g_array_append_vals(roots, invariants->data, invariants->len);
    return cone_of_influence(layout->monitor->aig, roots);
}

/* For each release that the parts read, that it was not broken before, or is not broken now. */
static GArray *unbroken(const Layout *layout, const GPtrArray *parts, bool is_now)
{
    GArray *lits = lits_new();
    const GArray *releases = layout->monitor->releases;
    g_autofree bool *cone = releases->len > 0 ? parts_cone(layout, parts) : NULL;
    for (guint i = 0; i < releases->len; i++) {
        Release release = g_array_index(releases, Release, i);
        if (cone[lit_node(release.was_broken)])
            g_array_append_val(lits,
                               (Lit){lit_not(is_now ? release.is_broken : release.was_broken)});
    }
    return lits;
}

Bdd parts_invariant(const Layout *layout, const GPtrArray *parts)
{
    g_autoptr(GArray) invariants = factor_lits(parts, true);
    g_autoptr(GArray) releases = unbroken(layout, parts, false);
    g_auto(Bdd) invariant = conjunction(layout, invariants);
    g_auto(Bdd) was_kept = conjunction(layout, releases);
    return dd_implies(was_kept, invariant);
}

Bdd parts_excused(const Layout *layout, const GPtrArray *parts)
{
    g_autoptr(GArray) before = unbroken(layout, parts, false);
    g_autoptr(GArray) now = unbroken(layout, parts, true);
    g_autoptr(BddArray) was_kept = functions_of(layout, before);
    g_autoptr(BddArray) is_kept = functions_of(layout, now);
    Bdd excused = BDD_FALSE;
    for (guint i = 0; i < now->len; i++) {
        g_auto(Bdd) breaking = dd_and_not(bdd_at(was_kept, i), bdd_at(is_kept, i));
        dd_or_with(&excused, breaking);
    }
    return excused;
}
