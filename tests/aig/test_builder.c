#include "aig/builder.h"
#include "aig/copy.h"
#include "aig/cover.h"
#include "aig/functions.h"

/* Checks the function against its gates and against both sets. */
static Aig *built(const GArray *variables, Bdd on, Bdd off)
{
    g_autoptr(Aig) logic = aig_new(variables->len, 0);
    g_autoptr(Builder) builder = builder_new(logic);
    for (guint i = 0; i < variables->len; i++)
        builder_bind(builder, g_array_index(variables, Variable, i), aig_input(logic, i));
    Built added = builder_add(builder, on, off);
    g_auto(Bdd) function = added.function;
    aig_add_output(logic, added.lit, NULL);
    g_autoptr(BddArray) computed = output_functions(logic, variables);
    g_assert_cmpint(bdd_at(computed, 0), ==, function);
    g_assert_true(dd_leq(on, function));
    g_assert_false(dd_intersects(off, function));
    return aig_swept(logic);
}

static guint gates_for(const GArray *variables, Bdd f)
{
    g_auto(Bdd) off = dd_not(f);
    g_autoptr(Aig) logic = built(variables, f, off);
    return logic->gates->len;
}

static Bdd product_function(Product product, const GArray *variables)
{
    Bdd all = BDD_TRUE;
    for (guint i = 0; i < variables->len; i++)
        if ((product.positive | product.negative) >> i & 1U)
            dd_and_with(&all, dd_literal(g_array_index(variables, Variable, i),
                                         product.positive >> i & 1U));
    return all;
}

static void assert_needed_and_prime(const GArray *cover, guint index, const GArray *variables,
                                    Bdd on, Bdd off)
{
    g_auto(Bdd) left = dd_ref(on);
    for (guint i = 0; i < cover->len; i++) {
        g_auto(Bdd) other = product_function(g_array_index(cover, Product, i), variables);
        dd_and_not_with(&left, i == index ? BDD_FALSE : other);
    }
    g_assert_cmpint(left, !=, BDD_FALSE);
    g_auto(Bdd) product = product_function(g_array_index(cover, Product, index), variables);
    for (guint i = 0; i < variables->len; i++) {
        g_auto(Bdd) wider =
            dd_exists(dd_literal(g_array_index(variables, Variable, i), true), product);
        g_assert_true(wider == product || dd_intersects(wider, off));
    }
}

static void test_random_functions(void)
{
    for (guint seed = 0; seed < 200; seed++) {
        dd_begin();
        Random random = {seed};
        g_autoptr(GArray) variables = new_variables(seed % 8);
        g_auto(Bdd) on = random_set(variables, random_below(&random, 100), &random);
        g_auto(Bdd) off = random_set(variables, random_below(&random, 150), &random);
        dd_and_not_with(&off, on);
        aig_free(built(variables, on, off));

        g_auto(Bdd) sum = BDD_FALSE;
        g_autoptr(GArray) cover = irredundant_cover(on, off, variables, G_MAXUINT, &sum);
        for (guint i = 0; i < cover->len; i++)
            assert_needed_and_prime(cover, i, variables, on, off);
        g_autoptr(Aig) factored = aig_new(variables->len, 0);
        Lit leaves[8];
        for (guint i = 0; i < variables->len; i++)
            leaves[i] = aig_input(factored, i);
        aig_add_output(factored, aig_factor(factored, cover, leaves), NULL);
        g_autoptr(BddArray) computed = output_functions(factored, variables);
        g_assert_cmpint(bdd_at(computed, 0), ==, sum);
        g_assert_true(dd_leq(on, sum) && !dd_intersects(off, sum));
    }
}

/* (a + b)(c + d) + e, from its five products. */
static void test_factoring_finds_a_product_of_sums(void)
{
    const Product products[] = {{1 | 4, 0}, {1 | 8, 0}, {2 | 4, 0}, {2 | 8, 0}, {16, 0}};
    g_autoptr(GArray) cover = g_array_new(FALSE, FALSE, sizeof(Product));
    g_array_append_vals(cover, products, G_N_ELEMENTS(products));
    g_autoptr(Aig) logic = aig_new(5, 0);
    aig_factor(logic, cover, (Lit[]){2, 4, 6, 8, 10});
    g_assert_cmpuint(logic->gates->len, ==, 4);
}

/* Its cover would have 2^(n - 1) products, and 100 variables fit no cover. */
static void test_parity_stays_linear(void)
{
    for (guint width = 40; width <= 100; width += 60) {
        dd_begin();
        g_autoptr(GArray) variables = new_variables(width);
        g_auto(Bdd) odd = BDD_FALSE;
        for (guint i = 0; i < width; i++)
            dd_assign(&odd, dd_xor(odd, dd_literal(g_array_index(variables, Variable, i), true)));
        g_assert_cmpuint(gates_for(variables, odd), ==, 3 * (width - 1));
    }
}

static void test_reads_the_latest_of_equal_variables(void)
{
    dd_begin();
    g_autoptr(GArray) variables = new_variables(6);
    g_auto(Bdd) on = dd_number((Variable *)variables->data, 6, 63);
    g_auto(Bdd) off = dd_number((Variable *)variables->data, 6, 0);
    g_autoptr(Aig) logic = built(variables, on, off);
    g_assert_cmpuint(g_array_index(logic->outputs, Lit, 0), ==, aig_input(logic, 5));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/builder/random-functions", test_random_functions);
    g_test_add_func("/builder/product-of-sums", test_factoring_finds_a_product_of_sums);
    g_test_add_func("/builder/parity-stays-linear", test_parity_stays_linear);
    g_test_add_func("/builder/latest-variable", test_reads_the_latest_of_equal_variables);
    return g_test_run();
}
