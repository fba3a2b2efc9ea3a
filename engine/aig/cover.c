/* The recursion of Minato and Morreale. */
#include "aig/cover.h"

#include "aig/branch.h"
#include "support/attempt.h"

typedef struct {
    const GArray *variables;
    GArray *products;
    guint limit;
} Covering;

static Bdd cover_between(Covering *covering, Bdd on, Bdd off, guint level, Product prefix);

/* Covers what no product without the level's literal can. */
static Bdd cover_side(Covering *covering, Bdd on, Bdd off, guint level, Product prefix, bool value)
{
    Variable variable = g_array_index(covering->variables, Variable, level);
    g_auto(Bdd) needy = dd_and(branch_on(on, variable, value), branch_on(off, variable, !value));
    *(value ? &prefix.positive : &prefix.negative) |= (guint64)1 << level;
    return cover_between(covering, needy, branch_on(off, variable, value), level + 1, prefix);
}

static Bdd cover_between(Covering *covering, Bdd on, Bdd off, guint level, Product prefix)
{
    if (on == BDD_FALSE || covering->products->len > covering->limit || attempt_is_spent())
        return BDD_FALSE;
    if (off == BDD_FALSE) {
        g_array_append_val(covering->products, prefix);
        return BDD_TRUE;
    }
    Variable variable = top_of_both(on, off);
    while (g_array_index(covering->variables, Variable, level) != variable)
        level++;
    g_auto(Bdd) low = cover_side(covering, on, off, level, prefix, false);
    g_auto(Bdd) high = cover_side(covering, on, off, level, prefix, true);
    if (covering->products->len > covering->limit)
        return BDD_FALSE;

    g_auto(Bdd) on_left = dd_and_not(branch_on(on, variable, false), low);
    g_auto(Bdd) high_left = dd_and_not(branch_on(on, variable, true), high);
    dd_or_with(&on_left, high_left);
    g_auto(Bdd) any_off = dd_or(branch_on(off, variable, false), branch_on(off, variable, true));
    g_auto(Bdd) common = cover_between(covering, on_left, any_off, level + 1, prefix);
    g_auto(Bdd) sides = dd_ite(dd_literal(variable, true), high, low);
    return dd_or(sides, common);
}

GArray *irredundant_cover(Bdd on, Bdd off, const GArray *variables, guint limit, Bdd *function)
{
    g_autoptr(GArray) products = g_array_new(FALSE, FALSE, sizeof(Product));
    Covering covering = {variables, products, limit};
    dd_assign(function, cover_between(&covering, on, off, 0, (Product){0, 0}));
    return products->len > limit || attempt_is_spent() ? NULL : g_steal_pointer(&products);
}
