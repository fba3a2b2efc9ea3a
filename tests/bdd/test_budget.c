/* A budget ends an operation that makes no nodes. */
#include "support/attempt.h"
#include "support/bdds.h"

enum {
    WIDTH = 17
};

/* Two words are equal, and `last` has that value. Their bits are every other variable from `first`
 * on, with one word above the other, so the BDD has 3 * 2^WIDTH nodes. */
static Bdd equal_words(Variable first, Variable last, bool value)
{
    Bdd equal = dd_literal(last, value);
    for (int i = 0; i < WIDTH; i++) {
        g_auto(Bdd) bit =
            dd_iff(dd_literal(first + 2 * i, true), dd_literal(first + 2 * (WIDTH + i), true));
        dd_and_with(&equal, bit);
    }
    return equal;
}

/* The conjunction is false, but only the last variable shows that, after 2^34 pairs of nodes. */
static void test_operation_without_nodes(void)
{
    g_assert_true(dd_begin());
    Variable first = dd_new_block(4 * WIDTH);
    Variable last = dd_new_variable();
    g_auto(Bdd) f = equal_words(first, last, true);
    g_auto(Bdd) g = equal_words(first + 1, last, false);
    long made = dd_nodes_made();
    g_auto(Bdd) untouched = BDD_TRUE;
    g_assert_false(attempt_bdd(100000, &untouched, dd_and(f, g)));
    g_assert_cmpint(untouched, ==, BDD_TRUE);
    g_assert_cmpint(dd_nodes_made(), ==, made);
    g_assert_true(dd_leq(f, dd_literal(last, true)));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/budget/no-nodes", test_operation_without_nodes);
    return g_test_run();
}
