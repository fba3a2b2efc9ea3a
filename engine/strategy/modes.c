#include "strategy/modes.h"

void mode_clear(Mode *mode)
{
    dd_unref(mode->owed);
    dd_unref(mode->answers);
    dd_unref(mode->next);
}

Modes *modes_new(guint count)
{
    Modes *modes = g_new(Modes, 1);
    *modes = (Modes){.list = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(Mode)), count),
                     .states = g_array_set_size(bdd_array_new(), count),
                     .differences = g_array_set_size(bdd_array_new(), count),
                     .number_bits = g_array_new(FALSE, FALSE, sizeof(Variable))};
    g_array_set_clear_func(modes->list, (GDestroyNotify)mode_clear);
    while (1U << modes->number_bits->len < count) {
        Variable bit = dd_new_variable();
        g_array_append_val(modes->number_bits, bit);
    }
    return modes;
}

void modes_free(Modes *modes)
{
    g_array_unref(modes->list);
    g_array_unref(modes->states);
    g_array_unref(modes->differences);
    g_array_unref(modes->number_bits);
    g_free(modes);
}

Bdd mode_number(const GArray *bits, guint number)
{
    return dd_number((const Variable *)bits->data, bits->len, number);
}

/* The belief without the bits that the shield's state tells, and a mark for each of those. */
static Bdd difference_at(const Positions *positions, guint number)
{
    const Automaton *shield = positions->game->arena->combined;
    const Node *node = positions->game->nodes->pdata[number];
    Bdd belief = belief_states(positions->game->monitor, node->belief);
    g_auto(Bdd) involved = dd_or(belief, bdd_at(positions->reached, number));
    g_auto(Bdd) told = BDD_TRUE;
    for (guint i = shield->bits->len; i-- > 0;) {
        Variable bit = state_bit(shield, i).now;
        if (dd_leq(involved, dd_literal(bit, true)) || dd_leq(involved, dd_literal(bit, false)))
            dd_and_with(&told, dd_literal(bit, true));
    }
    g_auto(Bdd) rest = dd_exists(told, belief);
    g_auto(Bdd) marks = exchanged(shield, told);
    return dd_and(rest, marks);
}

/* Gives each node that is reached its mode's number, and returns how many there are. */
static guint sort_nodes(const Positions *positions, guint *mode_of)
{
    const GPtrArray *nodes = positions->game->nodes;
    g_autoptr(BddArray) differences = bdd_array_new();
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    for (guint number = 0; number < nodes->len; number++) {
        if (bdd_at(positions->reached, number) == BDD_FALSE)
            continue;
        int recovery = ((const Node *)nodes->pdata[number])->recovery;
        Bdd differing = difference_at(positions, number);
        bdd_array_add(differences, differing);
        guint64 key = (guint64)recovery << 32U | (guint)differing;
        if (!g_hash_table_contains(known, &key))
            g_hash_table_insert(known, g_memdup2(&key, sizeof key),
                                GUINT_TO_POINTER(g_hash_table_size(known)));
        mode_of[number] = GPOINTER_TO_UINT(g_hash_table_lookup(known, &key));
    }
    return g_hash_table_size(known);
}

static void add_node(Modes *modes, const Positions *positions, guint number, const guint *mode_of)
{
    const Node *node = positions->game->nodes->pdata[number];
    Bdd states = bdd_at(positions->reached, number);
    g_auto(Bdd) owed = BDD_FALSE;
    g_auto(Bdd) next = BDD_FALSE;
    for (guint i = 0; i < node->outgoing->len; i++) {
        const Arc *arc = &g_array_index(node->outgoing, Arc, i);
        g_auto(Bdd) target = mode_number(modes->number_bits, mode_of[arc->target]);
        dd_assign(&next, dd_ite(arc->move->letters, target, next));
        dd_or_with(&owed, arc->move->letters);
    }
    Mode *mode = &g_array_index(modes->list, Mode, mode_of[number]);
    if (bdd_at(modes->states, mode_of[number]) == BDD_FALSE)
        bdd_at(modes->differences, mode_of[number]) = difference_at(positions, number);
    mode->recovery = node->recovery;
    dd_assign(&mode->owed, dd_ite(states, owed, mode->owed));
    dd_assign(&mode->next, dd_ite(states, next, mode->next));
    dd_or_with(&mode->answers, bdd_at(positions->answers, number));
    dd_or_with(&bdd_at(modes->states, mode_of[number]), states);
}

Modes *modes_by_difference(const Positions *positions)
{
    guint node_count = positions->game->nodes->len;
    g_autofree guint *mode_of = g_new0(guint, node_count);
    Modes *modes = modes_new(sort_nodes(positions, mode_of));
    for (guint number = 0; number < node_count; number++)
        if (bdd_at(positions->reached, number) != BDD_FALSE)
            add_node(modes, positions, number, mode_of);
    return modes;
}
