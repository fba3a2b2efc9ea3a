#include "verify/simulation.h"

#include "verify/regions.h"

static Variable bit_of(const Model *model, guint latch)
{
    return model->critical.variables[lit_node(aig_latch(model->critical.system->aig, latch))];
}

static guint bit_count(const Model *model)
{
    return model->critical.system->aig->latches->len;
}

Bdd is_same_state(const Model *model)
{
    g_autoptr(BddArray) bits = bdd_array_new();
    for (guint i = 0; i < bit_count(model); i++)
        bdd_array_add(bits, dd_iff(dd_literal(bit_of(model, i) + AFTER, true),
                                   dd_literal(bit_of(model, i) + SPARE, true)));
    return dd_fold(dd_and, bits, BDD_TRUE);
}

static Bdd rival_comes_first(const Model *model)
{
    Bdd is_first = BDD_FALSE;
    for (guint i = bit_count(model); i-- > 0;) {
        Bdd bit = dd_literal(bit_of(model, i) + AFTER, true);
        g_auto(Bdd) differs = dd_xor(bit, dd_literal(bit_of(model, i) + SPARE, true));
        dd_assign(&is_first, dd_ite(differs, bit, is_first));
    }
    return is_first;
}

static Bdd of_rival(const Model *model, Bdd f)
{
    g_auto(Bdd) after = dd_compose(model->to_after, f);
    return dd_compose(model->to_after, after);
}

/* Both states of a pair, a step later on one letter. */
static Substitution *step_of_pairs(const Model *model, Bdd states)
{
    const Aig *aig = model->critical.system->aig;
    g_autofree Lit *roots = g_new(Lit, bit_count(model) + 1);
    for (guint i = 0; i < bit_count(model); i++)
        roots[i] = latch_next(aig, i);
    g_autoptr(BddArray) next =
        gate_functions(aig, model->critical.variables, roots, bit_count(model), states);
    Substitution *step = substitution_new();
    for (guint i = 0; i < bit_count(model); i++) {
        g_auto(Bdd) own = dd_compose(model->to_after, bdd_at(next, i));
        g_auto(Bdd) rivals = dd_compose(model->to_after, own);
        substitution_add(step, bit_of(model, i) + AFTER, own);
        substitution_add(step, bit_of(model, i) + SPARE, rivals);
    }
    return step;
}

/* The greatest simulation: νS. ∀letter. stays(r) → stays(s) ∧ S(next(r), next(s)) */
static Bdd greatest_simulation(const Model *model, Bdd states)
{
    g_autoptr(Substitution) step = step_of_pairs(model, states);
    g_auto(Bdd) stays_now = track_output(&model->critical, REGION_STAYS, states);
    g_auto(Bdd) stays = dd_compose(model->to_after, stays_now);
    g_auto(Bdd) rival_stays = of_rival(model, stays_now);
    g_auto(Bdd) pairs = dd_compose(model->to_after, states);
    g_auto(Bdd) rivals = of_rival(model, states);
    dd_and_with(&pairs, rivals);

    Bdd simulation = dd_ref(pairs);
    for (g_auto(Bdd) telling = dd_not(rival_stays);;) {
        g_auto(Bdd) refuted = dd_and_exists(model->letter_set, stays, telling);
        dd_and_with(&refuted, simulation);
        if (refuted == BDD_FALSE)
            return simulation;
        dd_and_not_with(&simulation, refuted);
        g_auto(Bdd) target = dd_restrict(refuted, pairs);
        dd_assign(&telling, dd_compose(step, target));
    }
}

StateOrder order_states(const Model *model, Bdd states)
{
    g_autoptr(Substitution) exchange = substitution_new();
    for (guint i = 0; i < bit_count(model); i++) {
        substitution_add(exchange, bit_of(model, i) + AFTER,
                         dd_literal(bit_of(model, i) + SPARE, true));
        substitution_add(exchange, bit_of(model, i) + SPARE,
                         dd_literal(bit_of(model, i) + AFTER, true));
    }
    g_auto(Bdd) simulation = greatest_simulation(model, states);
    g_auto(Bdd) converse = dd_compose(exchange, simulation);
    g_auto(Bdd) equivalence = dd_and(simulation, converse);
    g_auto(Bdd) rival_set = dd_compose(model->to_after, model->critical.after_set);
    g_auto(Bdd) is_first = rival_comes_first(model);
    g_auto(Bdd) stood_for = dd_and_exists(rival_set, equivalence, is_first);
    return (StateOrder){dd_and_not(equivalence, stood_for), dd_and_not(simulation, converse)};
}
