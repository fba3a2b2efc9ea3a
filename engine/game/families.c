#include "game/families.h"

typedef struct {
    Bdd members;       /* over the next index and s */
    guint children[2]; /* 0 where there is none yet */
} Family;

enum {
    TREE_ROOT = 1
};

#define family_at(families, number) (&g_array_index((families)->tree, Family, number))

static void family_clear(gpointer family)
{
    dd_unref(((Family *)family)->members);
}

static int compare_significance(gconstpointer a, gconstpointer b)
{
    guint64 first = ((const StateBit *)a)->significance;
    guint64 second = ((const StateBit *)b)->significance;
    return (first < second) - (first > second);
}

/* Each set's least or greatest state, in that half of the next index. */
static Bdd extremes(const Automaton *automaton, Bdd sets, bool are_greatest)
{
    g_autoptr(GArray) bits = g_array_copy(automaton->bits);
    g_array_sort(bits, compare_significance);
    g_auto(Bdd) chosen = dd_ref(sets);
    g_autoptr(Substitution) to_index = substitution_new();
    for (guint i = 0; i < bits->len; i++) {
        StateBit bit = g_array_index(bits, StateBit, i);
        dd_prefer(&chosen, automaton->state_set,
                  dd_literal(bit.now, are_greatest != bit.is_negated));
        substitution_add(to_index, bit.now,
                         dd_literal(are_greatest ? bit.third_after : bit.other_after, true));
    }
    return dd_compose(to_index, chosen);
}

/* ∃s. sets  ∧  ∧i. r'[i] ↔ ∃s. sets ∧ s[i] */
static Bdd union_of_bits(const Automaton *automaton, Bdd sets)
{
    Bdd index = dd_exists(automaton->state_set, sets);
    for (guint i = automaton->bits->len; i-- > 0;) {
        StateBit bit = state_bit(automaton, i);
        g_auto(Bdd) is_set = dd_and_exists(automaton->state_set, sets, dd_literal(bit.now, true));
        g_auto(Bdd) defined = dd_iff(dd_literal(bit.other_after, true), is_set);
        dd_and_with(&index, defined);
    }
    return index;
}

static Bdd index_of(const Families *families, Bdd sets)
{
    if (families->indexing == BY_BITS)
        return union_of_bits(families->automaton, sets);
    g_auto(Bdd) least = extremes(families->automaton, sets, false);
    g_auto(Bdd) greatest = extremes(families->automaton, sets, true);
    return dd_and(least, greatest);
}

/* Adds a state's worth of bits to the index. Returns that their next values are s. */
static Bdd extend_index(Families *families, bool is_third)
{
    Bdd is_index = BDD_TRUE;
    for (guint i = families->automaton->bits->len; i-- > 0;) {
        StateBit bit = state_bit(families->automaton, i);
        Variable next = is_third ? bit.third_after : bit.other_after;
        g_auto(Bdd) same = dd_iff(dd_literal(bit.now, true), dd_literal(next, true));
        dd_and_with(&is_index, same);
        register_add(families->index, is_third ? bit.third : bit.other, next);
    }
    return is_index;
}

Families *families_new(const Automaton *automaton, Bdd states, Indexing indexing, guint most)
{
    Families *families = g_new(Families, 1);
    *families = (Families){automaton,
                           indexing,
                           most,
                           register_new(),
                           register_new(),
                           register_new(),
                           g_array_new(FALSE, TRUE, sizeof(Family)),
                           dd_support(automaton->state_set)};
    g_array_set_clear_func(families->tree, family_clear);
    g_array_set_size(families->tree, TREE_ROOT + 1);
    g_auto(Bdd) is_greatest = indexing == BY_EXTREMES ? extend_index(families, true) : BDD_TRUE;
    g_auto(Bdd) is_index = extend_index(families, false);
    dd_and_with(&is_index, is_greatest);
    register_add_all(families->code, families->index);
    family_at(families, 0)->members = dd_and(states, is_index);
    return families;
}

void families_free(Families *families)
{
    register_free(families->index);
    register_free(families->family);
    register_free(families->code);
    g_array_unref(families->tree);
    g_array_unref(families->digits);
    g_free(families);
}

/* For each value of f's other variables, its least value of `variables`, which `digits` lists. */
static Bdd least(Bdd variables, const GArray *digits, Bdd f)
{
    Bdd chosen = dd_ref(f);
    for (guint i = 0; i < digits->len && chosen != BDD_FALSE; i++)
        dd_prefer(&chosen, variables, dd_literal(g_array_index(digits, Variable, i), false));
    return chosen;
}

typedef struct {
    Families *families;
    Bdd parameters;
    BddArray *waiting; /* by family, the sets that have come down to it: with their next index */
} Sorting;

/* The family takes one of the sets for each index at which it has none. */
static void fill_vacancies(const Sorting *sorting, Family *family, Bdd sets)
{
    Bdd state_set = sorting->families->automaton->state_set;
    g_auto(Bdd) occupied = dd_exists(state_set, family->members);
    g_auto(Bdd) candidates = dd_exists(state_set, sets);
    dd_and_not_with(&candidates, occupied);
    g_autoptr(GArray) digits = dd_support(sorting->parameters);
    g_auto(Bdd) chosen = least(sorting->parameters, digits, candidates);
    g_auto(Bdd) taken = dd_and_exists(sorting->parameters, chosen, sets);
    dd_or_with(&family->members, taken);
}

static void pass_down(Sorting *sorting, guint number, bool side, Bdd sets, Bdd which)
{
    GArray *tree = sorting->families->tree;
    if (which == BDD_FALSE)
        return;
    if (family_at(sorting->families, number)->children[side] == 0) {
        family_at(sorting->families, number)->children[side] = tree->len;
        g_array_set_size(tree, tree->len + 1);
        g_array_set_size(sorting->waiting, tree->len);
    }
    guint child = family_at(sorting->families, number)->children[side];
    bdd_at(sorting->waiting, child) = dd_and(sets, which);
}

/* Returns the sets that the family has. Each other goes to one child or the other, by whether it
 * holds the least state in which it differs from the family's. */
static Bdd visit(Sorting *sorting, guint number)
{
    Bdd state_set = sorting->families->automaton->state_set;
    g_auto(Bdd) sets = dd_steal(&bdd_at(sorting->waiting, number));
    if (sets == BDD_FALSE)
        return BDD_FALSE;
    Family *family = family_at(sorting->families, number);
    if (number >= TREE_ROOT)
        fill_vacancies(sorting, family, sets);
    g_auto(Bdd) all = dd_exists(state_set, sets);
    g_auto(Bdd) compared = dd_and(all, family->members);
    g_auto(Bdd) differences = dd_xor(sets, compared);
    g_auto(Bdd) others = dd_exists(state_set, differences);
    if (number < TREE_ROOT) {
        bdd_at(sorting->waiting, TREE_ROOT) = dd_and(sets, others);
    } else {
        g_auto(Bdd) first = least(state_set, sorting->families->digits, differences);
        g_auto(Bdd) greater = dd_and_exists(state_set, first, sets);
        g_auto(Bdd) lesser = dd_and_not(others, greater);
        pass_down(sorting, number, false, sets, lesser);
        pass_down(sorting, number, true, sets, greater);
    }
    return dd_and_not(all, others);
}

static bool is_overfull(const Families *families)
{
    return families->tree->len > families->most;
}

BddArray *families_sort(Families *families, Bdd sets, Bdd parameters)
{
    g_autoptr(BddArray) waiting = g_array_set_size(bdd_array_new(), families->tree->len);
    Sorting sorting = {families, parameters, waiting};
    g_auto(Bdd) index = index_of(families, sets);
    bdd_at(waiting, 0) = dd_and(sets, index);
    g_autoptr(BddArray) by_family = bdd_array_new();
    for (guint number = 0; number < families->tree->len && !is_overfull(families); number++)
        bdd_array_add(by_family, visit(&sorting, number));
    if (is_overfull(families))
        return NULL;

    guint width = families->family->now->len;
    register_widen(families->family, families->tree->len - 1, 0);
    for (guint i = width; i < families->family->now->len; i++)
        register_add_bit_of(families->code, families->family, i);
    return g_steal_pointer(&by_family);
}

Bdd families_numbered(const Families *families, const BddArray *by_family)
{
    Bdd all = BDD_FALSE;
    for (guint number = 0; number < by_family->len; number++) {
        if (bdd_at(by_family, number) == BDD_FALSE)
            continue;
        g_auto(Bdd) cube = register_becomes(families->family, number);
        dd_assign(&all, dd_ite(cube, bdd_at(by_family, number), all));
    }
    return all;
}

Bdd families_members(const Families *families)
{
    g_autoptr(BddArray) by_family = bdd_array_new();
    for (guint number = 0; number < families->tree->len; number++)
        bdd_array_add(by_family, dd_ref(family_at(families, number)->members));
    g_auto(Bdd) members = families_numbered(families, by_family);
    return register_exchanged(families->code, members);
}
