/* Sifting keeps every function, keeps BDDs canonical, and finds a good order. */
#include "support/bdds.h"
#include "support/options.h"

enum {
    VARIABLES = 10,
    ROWS = 1 << VARIABLES,
    FUNCTIONS = 24,
};

typedef struct {
    Bdd f;
    bool table[ROWS];
} Tabled;

static bool value_at(Bdd f, Variable first, guint row)
{
    while (!dd_is_constant(f))
        f = (row >> (guint)(dd_top(f) - first)) & 1U ? dd_high(f) : dd_low(f);
    return f == BDD_TRUE;
}

static Bdd from_table(const bool *table, Variable first, guint bits)
{
    if (bits == 0)
        return *table ? BDD_TRUE : BDD_FALSE;
    g_auto(Bdd) low = from_table(table, first, bits - 1);
    g_auto(Bdd) high = from_table(table + (1U << (bits - 1)), first, bits - 1);
    return dd_ite(dd_literal(first + (int)bits - 1, true), high, low);
}

/* Replaces one function by a multiplexer, a quantification or a composition of others. */
static void change_one(Tabled *all, Variable first, GRand *random)
{
    const Tabled *a = &all[g_rand_int_range(random, 0, FUNCTIONS)];
    const Tabled *b = &all[g_rand_int_range(random, 0, FUNCTIONS)];
    int index = g_rand_int_range(random, 0, VARIABLES);
    int kind = g_rand_int_range(random, 0, 4);
    guint bit = 1U << (guint)index;
    Bdd variable = dd_literal(first + index, true);
    g_autoptr(Substitution) substitution = substitution_new();
    substitution_add(substitution, first + index, b->f);
    g_auto(Bdd) negated = dd_not(b->f);
    Tabled made = {kind == 0   ? dd_and_exists(variable, a->f, b->f)
                   : kind == 1 ? dd_compose(substitution, a->f)
                               : dd_ite(variable, a->f, negated),
                   {false}};
    for (guint row = 0; row < ROWS; row++)
        made.table[row] = kind == 0 ? (a->table[row] && b->table[row]) ||
                                          (a->table[row ^ bit] && b->table[row ^ bit])
                          : kind == 1 ? a->table[b->table[row] ? row | bit : row & ~bit]
                          : row & bit ? a->table[row]
                                      : !b->table[row];
    Tabled *replaced = &all[g_rand_int_range(random, 0, FUNCTIONS)];
    dd_unref(replaced->f);
    *replaced = made;
}

static void check_random_functions(guint seed)
{
    g_assert_true(dd_begin());
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Variable first = dd_new_block(3);
    dd_new_block(2);
    while (dd_variable_count() < first + VARIABLES)
        dd_new_variable();
    g_autofree Tabled *all = g_new0(Tabled, FUNCTIONS);
    dd_sift(true);
    for (int round = 0; round < 300; round++)
        change_one(all, first, random);
    for (int i = 0; i < FUNCTIONS; i++) {
        for (guint row = 0; row < ROWS; row++)
            g_assert_cmpint(value_at(all[i].f, first, row), ==, all[i].table[row]);
        if (i % 8 == 0) {
            g_auto(Bdd) rebuilt = from_table(all[i].table, first, VARIABLES);
            g_assert_cmpint(rebuilt, ==, all[i].f);
        }
    }
    g_assert_cmpint(dd_level(first + 2), ==, dd_level(first) + 2);
    for (int i = 0; i < FUNCTIONS; i++)
        dd_unref(all[i].f);
    dd_count_nodes();
    g_assert_cmpint(dd_live_nodes(), <=, 2);
}

static void test_functions_are_kept(void)
{
    options.forced_sifting = 1;
    for (guint seed = 0; seed < 6; seed++)
        check_random_functions(seed);
    options.forced_sifting = 0;
}

/* With one word above the other, their equality has 2^40 nodes. */
static void test_words_are_interleaved(void)
{
    enum {
        WIDTH = 40
    };
    g_assert_true(dd_begin());
    Variable first = dd_variable_count();
    for (int i = 0; i < 2 * WIDTH; i++)
        dd_new_variable();
    dd_sift(true);
    g_auto(Bdd) equal = BDD_TRUE;
    for (int i = 0; i < WIDTH; i++) {
        g_auto(Bdd) bit = dd_iff(dd_literal(first + i, true), dd_literal(first + WIDTH + i, true));
        dd_and_with(&equal, bit);
    }
    g_assert_cmpint(dd_size(equal), <, 2 * options.first_sift_nodes);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sifting/functions", test_functions_are_kept);
    g_test_add_func("/sifting/words", test_words_are_interleaved);
    return g_test_run();
}
