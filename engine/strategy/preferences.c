#include "strategy/preferences.h"

#include "ports/buses.h"

static Bdd bit_of(const Alphabet *alphabet, Preference preference, guint weight, bool is_goal)
{
    guint output = g_array_index(preference.outputs, guint, weight);
    if (is_goal && preference.goal)
        return g_array_index(preference.goal, bool, weight) ? BDD_TRUE : BDD_FALSE;
    if (output == NO_OUTPUT)
        return BDD_FALSE;
    const Signal *signal = &g_array_index(alphabet->outputs, Signal, output);
    return dd_literal(is_goal ? signal->design : signal->shield, true);
}

/* The bits of value - goal, or of goal - value, the least significant first. Then its borrow. */
static BddArray *difference(const Alphabet *alphabet, Preference preference, bool from_goal)
{
    BddArray *bits = bdd_array_new();
    Bdd borrow = BDD_FALSE;
    for (guint i = 0; i < preference.outputs->len; i++) {
        Bdd taken = bit_of(alphabet, preference, i, !from_goal);
        g_auto(Bdd) differs = dd_xor(bit_of(alphabet, preference, i, from_goal), taken);
        bdd_array_add(bits, dd_xor(differs, borrow));
        dd_assign(&borrow, dd_ite(differs, taken, borrow));
    }
    bdd_array_add(bits, borrow);
    return bits;
}

/* From the top down, each bit of the distance is 0 wherever it can be. */
void prefer_nearest(const Alphabet *alphabet, Preference preference, Bdd *moves)
{
    guint width = preference.outputs->len;
    g_autoptr(BddArray) above = difference(alphabet, preference, false);
    g_autoptr(BddArray) below = difference(alphabet, preference, true);
    for (guint i = width; i-- > 0;) {
        g_auto(Bdd) is_set = dd_ite(bdd_at(above, width), bdd_at(below, i), bdd_at(above, i));
        g_auto(Bdd) is_clear = dd_not(is_set);
        dd_prefer(moves, alphabet->shield_set, is_clear);
    }
}

Bdd nearest_to_design(const Alphabet *alphabet, Bdd moves)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < alphabet->outputs->len; i++)
        g_ptr_array_add(names, g_array_index(alphabet->outputs, Signal, i).name);
    g_autoptr(GPtrArray) ports = group_ports(names, true);
    Bdd nearest = dd_ref(moves);
    for (guint i = 0; i < ports->len; i++)
        prefer_nearest(alphabet, (Preference){((Port *)ports->pdata[i])->bits, NULL}, &nearest);
    return nearest;
}
