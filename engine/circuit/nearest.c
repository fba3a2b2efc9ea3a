#include "circuit/machine.h"

enum {
    MOST_NODES = 20000
}; /* of all rounds together */

static int compare_from_bottom(gconstpointer a, gconstpointer b)
{
    return dd_level(((const Signal *)b)->design) - dd_level(((const Signal *)a)->design);
}

/* For each output, that the shield copies it. */
static BddArray *output_agreements(const Alphabet *alphabet)
{
    BddArray *agreements = bdd_array_new();
    g_autoptr(GArray) outputs = g_array_new(FALSE, FALSE, sizeof(Signal));
    g_array_append_vals(outputs, alphabet->outputs->data, alphabet->outputs->len);
    g_array_sort(outputs, compare_from_bottom);
    for (guint i = 0; i < outputs->len; i++) {
        Signal output = g_array_index(outputs, Signal, i);
        bdd_array_add(agreements,
                      dd_iff(dd_literal(output.design, true), dd_literal(output.shield, true)));
    }
    return agreements;
}

/* For each i, that at most d of the lowest i outputs are changed. `fewer` says it for d - 1, and is
 * NULL for d = 0. */
static BddArray *allow_one_more_change(const BddArray *agreements, const BddArray *fewer)
{
    BddArray *more = bdd_array_new();
    bdd_array_add(more, BDD_TRUE);
    for (guint i = 0; i < agreements->len; i++)
        bdd_array_add(more, dd_ite(bdd_at(agreements, i), bdd_at(more, i),
                                   fewer ? bdd_at(fewer, i) : BDD_FALSE));
    return more;
}

Bdd nearest_moves(Bdd moves, Bdd choice_set, const Alphabet *alphabet)
{
    guint outputs = alphabet->outputs->len;
    g_autoptr(BddArray) agreements = output_agreements(alphabet);
    g_autoptr(BddArray) close = NULL;
    g_auto(Bdd) nearest = BDD_FALSE;
    gint64 nodes = 0;
    for (g_auto(Bdd) open = dd_ref(moves); open != BDD_FALSE;) {
        g_autoptr(BddArray) closer = close;
        close = allow_one_more_change(agreements, closer);
        g_auto(Bdd) found = dd_and(open, bdd_at(close, outputs));
        g_auto(Bdd) answered = dd_exists(choice_set, found);
        nodes += dd_size(open) + dd_size(answered);
        if (nodes > MOST_NODES)
            return BDD_FALSE;
        dd_or_with(&nearest, found);
        dd_and_not_with(&open, answered);
    }
    return dd_steal(&nearest);
}
