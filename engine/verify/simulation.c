#include "verify/simulation.h"

#include "support/attempt.h"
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

/* What a pair does on one letter, or on several. */
typedef struct {
    Bdd allowed;    /* to the state, all the way */
    BddArray *next; /* for each bit the state's, then the rival's */
} PairMove;

static void pair_move_clear(PairMove *move)
{
    dd_unref(move->allowed);
    g_array_unref(move->next);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PairMove, pair_move_clear)

static PairMove step_of_pairs(const Model *model, Bdd states, Bdd stays)
{
    const Aig *aig = model->critical.system->aig;
    g_autofree Lit *roots = g_new(Lit, bit_count(model) + 1);
    for (guint i = 0; i < bit_count(model); i++)
        roots[i] = aig_next(aig, i);
    g_autoptr(BddArray) next =
        gate_functions(aig, model->critical.variables, roots, bit_count(model), states);
    PairMove step = {dd_compose(model->to_after, stays), bdd_array_new()};
    for (guint i = 0; i < bit_count(model); i++) {
        bdd_array_add(step.next, dd_compose(model->to_after, bdd_at(next, i)));
        bdd_array_add(step.next, of_rival(model, bdd_at(next, i)));
    }
    return step;
}

static Substitution *after_move(const Model *model, PairMove move)
{
    Substitution *later = substitution_new();
    for (guint i = 0; i < move.next->len; i++)
        substitution_add(later, bit_of(model, i / 2) + (i % 2 ? SPARE : AFTER),
                         bdd_at(move.next, i));
    return later;
}

/* The pairs that come to `targets` by repeating one letter, found by iterative squaring. So a
 * deadline of b steps takes log b rounds. */
static Bdd by_repetition(const Model *model, PairMove step, Bdd letter, Bdd targets)
{
    Bdd refuted = dd_ref(targets);
    g_auto(PairMove) move = {dd_cofactor(step.allowed, letter), bdd_array_new()};
    for (guint i = 0; i < step.next->len; i++)
        bdd_array_add(move.next, dd_cofactor(bdd_at(step.next, i), letter));
    for (;;) {
        g_autoptr(Substitution) later = after_move(model, move);
        g_auto(Bdd) more = dd_compose(later, refuted);
        dd_and_with(&more, move.allowed);
        dd_or_with(&more, refuted);
        if (more == refuted)
            return refuted;
        dd_assign(&refuted, dd_steal(&more));
        g_auto(Bdd) allowed_later = dd_compose(later, move.allowed);
        dd_and_with(&move.allowed, allowed_later);
        for (guint i = 0; i < move.next->len; i++)
            dd_assign(&bdd_at(move.next, i), dd_compose(later, bdd_at(move.next, i)));
    }
}

static Bdd some_letter(const Model *model, Bdd pairs, Bdd steps)
{
    g_auto(Bdd) pair_set = of_rival(model, model->critical.now_set);
    dd_and_with(&pair_set, model->critical.after_set);
    g_auto(Bdd) letters = dd_and_exists(pair_set, pairs, steps);
    return dd_pick(model->letter_set, letters);
}

/* The greatest simulation: νS. ∀letter. stays(r) → stays(s) ∧ S(next(r), next(s)) */
static Bdd greatest_simulation(const Model *model, Bdd states)
{
    gint64 first_work = dd_work();
    g_auto(Bdd) stays = track_output(&model->critical, REGION_STAYS, states);
    g_auto(PairMove) step = step_of_pairs(model, states, stays);
    g_autoptr(Substitution) later = after_move(model, step);
    g_auto(Bdd) pairs = dd_compose(model->to_after, states);
    g_auto(Bdd) rivals = of_rival(model, states);
    dd_and_with(&pairs, rivals);

    Bdd simulation = dd_ref(pairs);
    g_auto(Bdd) rival_stays = of_rival(model, stays);
    g_auto(Bdd) telling = dd_not(rival_stays);
    for (guint round = 0;; round++) {
        g_auto(Bdd) refuted = dd_and_exists(model->letter_set, step.allowed, telling);
        dd_and_with(&refuted, simulation);
        if (refuted == BDD_FALSE)
            return simulation;
        if (is_time_to_square(round)) {
            dd_and_with(&telling, step.allowed);
            g_auto(Bdd) letter = some_letter(model, refuted, telling);
            attempt_bdd(options.squaring_work + dd_work() - first_work, &refuted,
                        by_repetition(model, step, letter, refuted));
        }
        dd_and_not_with(&simulation, refuted);
        g_auto(Bdd) target = dd_restrict(refuted, pairs);
        dd_assign(&telling, dd_compose(later, target));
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
