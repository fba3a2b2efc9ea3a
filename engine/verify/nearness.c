#include "verify/nearness.h"

/* Numbers are arrays of Lit, the least significant bit first. */
static GArray *number_of(Preference preference, const Lit *outputs)
{
    GArray *number = lit_array_new();
    for (guint i = 0; i < preference.outputs->len; i++) {
        guint output = g_array_index(preference.outputs, guint, i);
        g_array_append_val(number, (Lit){output == NO_OUTPUT ? LIT_FALSE : outputs[output]});
    }
    return number;
}

static GArray *goal_of(Preference preference, const Lit *design)
{
    GArray *goal = number_of(preference, design);
    for (guint i = 0; preference.goal && i < goal->len; i++)
        lit_at(goal, i) = g_array_index(preference.goal, bool, i) ? LIT_TRUE : LIT_FALSE;
    return goal;
}

/* a < b, or `on_a_tie` where they are equal. */
static Lit is_less(Aig *aig, const GArray *a, const GArray *b, Lit on_a_tie)
{
    Lit less = on_a_tie;
    for (guint i = 0; i < a->len; i++)
        less = aig_mux(aig, aig_xor(aig, lit_at(a, i), lit_at(b, i)), lit_at(b, i), less);
    return less;
}

/* |value - goal|, as the larger less the smaller. */
static GArray *distance(Aig *aig, Preference preference, const Lit *outputs, const GArray *goal)
{
    GArray *value = number_of(preference, outputs);
    Lit is_below = is_less(aig, value, goal, LIT_FALSE);
    Lit borrow = LIT_FALSE;
    for (guint i = 0; i < value->len; i++) {
        Lit differs = aig_xor(aig, lit_at(value, i), lit_at(goal, i));
        Lit of_smaller = aig_mux(aig, is_below, lit_at(value, i), lit_at(goal, i));
        lit_at(value, i) = aig_xor(aig, differs, borrow);
        borrow = aig_mux(aig, differs, of_smaller, borrow);
    }
    return value;
}

Lit is_preferred(Aig *aig, Promise promise, const Lit *rival, const Lit *given, const Lit *design)
{
    Lit is_better = LIT_FALSE;
    for (guint i = preference_count(promise); i-- > 0;) {
        Preference preference = g_array_index(promise.preferences, Preference, i);
        g_autoptr(GArray) goal = goal_of(preference, design);
        g_autoptr(GArray) of_rival = distance(aig, preference, rival, goal);
        g_autoptr(GArray) of_given = distance(aig, preference, given, goal);
        is_better = is_less(aig, of_rival, of_given, is_better);
    }
    return is_better;
}
