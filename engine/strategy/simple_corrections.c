#include "strategy/simple_corrections.h"

#include "strategy/corrections.h"
#include "support/attempt.h"
#include "support/options.h"

/* One output gets a constant, and the others are copied. */
static Bdd setting_one(const Alphabet *alphabet, const Signal *output, bool value)
{
    Bdd correction = dd_exists(dd_literal(output->shield, true), alphabet->copying);
    dd_and_with(&correction, dd_literal(output->shield, value));
    return correction;
}

/* The `open` steps in which that correction is none of the `wanted` moves. */
static Bdd left_by(const Alphabet *alphabet, Bdd correction, Bdd wanted, Bdd open)
{
    g_auto(Bdd) served = dd_and_exists(alphabet->shield_set, wanted, correction);
    return dd_and_not(open, served);
}

/* The bits of a bus come last, since changing one of them seldom serves many steps. */
static GPtrArray *likeliest_first(const Alphabet *alphabet)
{
    GPtrArray *outputs = g_ptr_array_new();
    for (int is_bit = 0; is_bit < 2; is_bit++)
        for (guint i = 0; i < alphabet->outputs->len; i++) {
            Signal *output = &g_array_index(alphabet->outputs, Signal, i);
            if (g_str_has_suffix(output->name, "]") == is_bit)
                g_ptr_array_add(outputs, output);
        }
    return outputs;
}

/* A list of corrections, each with the steps that it and the earlier ones leave open. A correction
 * is taken if it halves the BDD of those steps. */
static void take_corrections(const Alphabet *alphabet, Bdd wanted, Bdd unsafe,
                             BddArray *corrections, BddArray *left)
{
    g_autoptr(GPtrArray) outputs = likeliest_first(alphabet);
    gint64 end = dd_work() + options.spare_work;
    Bdd open = unsafe;
    for (guint i = 0; i < 2 * outputs->len && dd_size(open) > options.least_nodes_to_split; i++) {
        g_auto(Bdd) correction = setting_one(alphabet, outputs->pdata[i / 2], i % 2 == 1);
        g_auto(Bdd) rest = BDD_FALSE;
        if (!attempt_bdd(end - dd_work(), &rest, left_by(alphabet, correction, wanted, open)))
            return;
        if (2 * dd_size(rest) > dd_size(open))
            continue;
        open = rest;
        bdd_array_add(corrections, dd_steal(&correction));
        bdd_array_add(left, dd_steal(&rest));
    }
}

static Bdd nearest_moves(const Alphabet *alphabet, Bdd excused, Bdd moves)
{
    g_auto(Bdd) nearest = fewest_changes(alphabet, moves);
    return keeping_assumptions(alphabet, excused, nearest);
}

/* No move copies an unsafe step, so a move with one change has the fewest. */
Bdd fewest_for_unsafe_steps(const Alphabet *alphabet, Bdd safe, Bdd excused, Bdd moves,
                            Statistics *statistics)
{
    g_auto(Bdd) unsafe = dd_exists(alphabet->shield_set, moves);
    dd_and_not_with(&unsafe, safe);
    g_auto(Bdd) breaking = dd_compose(alphabet->to_shield, excused);
    g_auto(Bdd) wanted = dd_and_not(moves, breaking);
    g_autoptr(BddArray) corrections = bdd_array_new();
    g_autoptr(BddArray) left = bdd_array_new();
    take_corrections(alphabet, wanted, unsafe, corrections, left);
    if (corrections->len == 0)
        return nearest_moves(alphabet, excused, moves);

    stage_note(statistics, "%u simple correction%s", left->len, left->len == 1 ? "" : "s");
    g_auto(Bdd) others = dd_and(moves, bdd_at(left, left->len - 1));
    Bdd chosen = nearest_moves(alphabet, excused, others);
    for (guint i = left->len; i-- > 0;)
        dd_assign(&chosen, dd_ite(bdd_at(left, i), chosen, bdd_at(corrections, i)));
    return chosen;
}
