#include "strategy/corrections.h"

#include "support/forgetting.h"

static Bdd copied(const Signal *output)
{
    return dd_iff(dd_literal(output->design, true), dd_literal(output->shield, true));
}

static int compare_from_bottom(gconstpointer a, gconstpointer b)
{
    return dd_level(dd_top(*(const Bdd *)b)) - dd_level(dd_top(*(const Bdd *)a));
}

/* For each output on which some step leaves a choice, that it is copied. The others add the same to
 * every move's count. */
static BddArray *open_copies(const Alphabet *alphabet, Bdd moves)
{
    BddArray *copies = bdd_array_new();
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        const Signal *output = &g_array_index(alphabet->outputs, Signal, i);
        g_auto(Bdd) setting = dd_cofactor(moves, dd_literal(output->shield, true));
        g_auto(Bdd) clearing = dd_cofactor(moves, dd_literal(output->shield, false));
        g_auto(Bdd) may_set = dd_exists(alphabet->shield_set, setting);
        g_auto(Bdd) may_clear = dd_exists(alphabet->shield_set, clearing);
        if (dd_intersects(may_set, may_clear))
            bdd_array_add(copies, copied(output));
    }
    g_array_sort(copies, compare_from_bottom);
    return copies;
}

/* For each i, that at most d of the first i `copies` are false. `fewer` says it for d - 1, and is
 * NULL for d = 0. */
static BddArray *allow_one_more_change(const BddArray *copies, const BddArray *fewer)
{
    BddArray *more = bdd_array_new();
    bdd_array_add(more, BDD_TRUE);
    for (guint i = 0; i < copies->len; i++)
        bdd_array_add(
            more, dd_ite(bdd_at(copies, i), bdd_at(more, i), fewer ? bdd_at(fewer, i) : BDD_FALSE));
    return more;
}

/* ∨d. moves ∧ changes ≤ d ∧ ¬∃o'. (moves ∧ changes < d) */
Bdd fewest_changes(const Alphabet *alphabet, Bdd moves)
{
    Bdd nearest = dd_and(moves, alphabet->copying);
    g_auto(Bdd) passed = dd_exists(alphabet->shield_set, nearest);
    g_auto(Bdd) open = dd_and_not(moves, passed);
    g_autoptr(BddArray) copies = open_copies(alphabet, open);
    g_autoptr(BddArray) close = NULL;
    while (open != BDD_FALSE) {
        g_autoptr(BddArray) closer = close;
        close = allow_one_more_change(copies, closer);
        g_auto(Bdd) found = dd_and(open, bdd_at(close, copies->len));
        g_auto(Bdd) answered = dd_exists(alphabet->shield_set, found);
        dd_or_with(&nearest, found);
        dd_and_not_with(&open, answered);
    }
    return nearest;
}

Bdd lowest_moves(const Alphabet *alphabet, Bdd moves)
{
    Bdd lowest = dd_ref(moves);
    for (guint i = 0; i < alphabet->outputs->len; i++)
        dd_prefer(&lowest, alphabet->shield_set,
                  dd_literal(g_array_index(alphabet->outputs, Signal, i).shield, false));
    return lowest;
}

Bdd keeping_assumptions(const Alphabet *alphabet, Bdd excused, Bdd moves)
{
    Bdd kept = dd_ref(moves);
    if (excused == BDD_FALSE)
        return kept;
    g_auto(Bdd) breaking = dd_compose(alphabet->to_shield, excused);
    g_auto(Bdd) keeping = dd_not(breaking);
    dd_prefer(&kept, alphabet->shield_set, keeping);
    return kept;
}

/* The set of the design's outputs that lie outside a group. */
static Bdd outputs_outside(const Alphabet *alphabet, guint group)
{
    g_autoptr(GArray) others = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint i = 0; i < alphabet->outputs->len; i++)
        if (g_array_index(alphabet->outputs, Signal, i).group != group)
            g_array_append_val(others, g_array_index(alphabet->outputs, Signal, i).design);
    return dd_set((const Variable *)others->data, others->len);
}

/* The group has made no violation if the other outputs could make the letter a proper one. */
static void spare_group(const Alphabet *alphabet, Bdd proper, guint group, Bdd *moves)
{
    g_auto(Bdd) other_set = outputs_outside(alphabet, group);
    if (other_set == BDD_TRUE)
        return;
    g_auto(Bdd) is_innocent = dd_exists(other_set, proper);
    g_autoptr(BddArray) copies = bdd_array_new();
    for (guint i = group; i < alphabet->outputs->len; i++)
        if (g_array_index(alphabet->outputs, Signal, i).group == group)
            bdd_array_add(copies, copied(&g_array_index(alphabet->outputs, Signal, i)));

    /* Most steps can spare the whole group, which leaves few to go through output by output. */
    g_auto(Bdd) whole = dd_fold(dd_and, copies, BDD_TRUE);
    dd_and_with(&whole, *moves);
    g_auto(Bdd) is_spared = dd_exists(alphabet->shield_set, whole);
    g_auto(Bdd) partly = dd_and_not(is_innocent, is_spared);
    dd_and_with(&partly, *moves);
    for (guint i = 0; i < copies->len; i++)
        dd_prefer(&partly, alphabet->shield_set, bdd_at(copies, i));
    dd_or_with(&partly, whole);
    dd_assign(moves, dd_ite(is_innocent, partly, *moves));
}

Bdd sparing_groups(const Automaton *combined, Bdd moves)
{
    const Alphabet *alphabet = combined->alphabet;
    Bdd sparing = dd_ref(moves);
    g_auto(Bdd) proper = dd_and_not(combined->allowed, combined->excused);
    for (guint i = 0; i < alphabet->outputs->len; i++)
        if (g_array_index(alphabet->outputs, Signal, i).group == i)
            spare_group(alphabet, proper, i, &sparing);
    return sparing;
}

Bdd reading_less(const Alphabet *alphabet, Bdd moves)
{
    g_auto(Bdd) read = dd_support_set(moves);
    dd_assign(&read, dd_exists(alphabet->shield_set, read));
    g_autoptr(GArray) from_top = dd_support(read);
    g_autoptr(GArray) variables = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint i = from_top->len; i-- > 0;)
        g_array_append_val(variables, g_array_index(from_top, Variable, i));
    return without_needless(moves, alphabet->shield_set, variables);
}

Bdd acceptable_moves(const Automaton *combined, Promise promise, Bdd moves)
{
    const Alphabet *alphabet = combined->alphabet;
    g_auto(Bdd) nearest = promise.fewest ? fewest_changes(alphabet, moves) : dd_ref(moves);
    g_auto(Bdd) keeping = keeping_assumptions(alphabet, combined->excused, nearest);
    return promise.fewest ? dd_steal(&keeping) : sparing_groups(combined, keeping);
}

bool reads_one_group(const Alphabet *alphabet, Bdd moves)
{
    g_auto(Bdd) read = dd_support_set(moves);
    const Signal *first = NULL;
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        const Signal *output = &g_array_index(alphabet->outputs, Signal, i);
        if (!dd_reads(read, output->shield))
            continue;
        if (first && first->group != output->group)
            return false;
        first = output;
    }
    return true;
}
