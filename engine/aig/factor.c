/* Algebraic factoring: divide by a kernel, and factor divisor, quotient and remainder. */
#include "aig/cover.h"

#define product_at(cover, index) g_array_index(cover, Product, index)

static GArray *cover_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Product));
}

static bool divides(Product factor, Product product)
{
    return !(factor.positive & ~product.positive) && !(factor.negative & ~product.negative);
}

static bool is_one(Product product)
{
    return !product.positive && !product.negative;
}

static Product times(Product a, Product b)
{
    return (Product){a.positive | b.positive, a.negative | b.negative};
}

static int find_product(const GArray *cover, Product product)
{
    for (guint i = 0; i < cover->len; i++)
        if (product_at(cover, i).positive == product.positive &&
            product_at(cover, i).negative == product.negative)
            return (int)i;
    return -1;
}

static Product common_factor(const GArray *cover)
{
    Product common = {G_MAXUINT64, G_MAXUINT64};
    for (guint i = 0; i < cover->len; i++) {
        common.positive &= product_at(cover, i).positive;
        common.negative &= product_at(cover, i).negative;
    }
    return common;
}

static GArray *divided(const GArray *cover, Product factor)
{
    GArray *quotient = cover_new();
    for (guint i = 0; i < cover->len; i++) {
        Product product = product_at(cover, i);
        Product rest = {product.positive & ~factor.positive, product.negative & ~factor.negative};
        if (divides(factor, product))
            g_array_append_val(quotient, rest);
    }
    return quotient;
}

static GArray *divided_by_sum(const GArray *cover, const GArray *sum)
{
    GArray *quotient = divided(cover, product_at(sum, 0));
    for (guint i = 1; i < sum->len; i++) {
        g_autoptr(GArray) part = divided(cover, product_at(sum, i));
        for (guint j = quotient->len; j-- > 0;)
            if (find_product(part, product_at(quotient, j)) < 0)
                g_array_remove_index(quotient, j);
    }
    return quotient;
}

/* The literal in the most products, or the empty product if none is in two. */
static Product commonest_literal(const GArray *cover)
{
    guint counts[COVER_VARIABLES][2] = {{0}};
    Product best = {0, 0};
    guint most = 1;
    for (guint i = 0; i < cover->len; i++) {
        Product product = product_at(cover, i);
        for (guint64 left = product.positive | product.negative; left; left &= left - 1) {
            guint64 bit = left & -left;
            guint *count = &counts[__builtin_ctzll(left)][(product.positive & bit) != 0];
            if (++*count > most) {
                most = *count;
                best = (Product){product.positive & bit, product.negative & bit};
            }
        }
    }
    return best;
}

/* A quotient of `cover` in which no literal repeats; NULL if none repeats in `cover`. */
static GArray *find_kernel(const GArray *cover)
{
    Product repeated = commonest_literal(cover);
    if (is_one(repeated))
        return NULL;
    g_autoptr(GArray) quotient = divided(cover, repeated);
    GArray *deeper = find_kernel(quotient);
    return deeper ? deeper : g_steal_pointer(&quotient);
}

static Lit add_product(Aig *aig, Product product, const Lit *leaves)
{
    Lit all = LIT_TRUE;
    for (guint64 left = product.positive | product.negative; left; left &= left - 1) {
        Lit leaf = leaves[__builtin_ctzll(left)];
        all = aig_and(aig, all, product.positive & left & -left ? leaf : lit_not(leaf));
    }
    return all;
}

/* Adds the product of two sums, and takes its terms out of `rest`. */
static Lit take_multiple(Aig *aig, GArray *rest, const GArray *divisor, const Lit *leaves)
{
    g_autoptr(GArray) quotient = divided_by_sum(rest, divisor);
    for (guint i = 0; i < divisor->len; i++)
        for (guint j = 0; j < quotient->len; j++) {
            Product term = times(product_at(divisor, i), product_at(quotient, j));
            g_array_remove_index(rest, (guint)find_product(rest, term));
        }
    Lit first = aig_factor(aig, divisor, leaves);
    return aig_and(aig, first, aig_factor(aig, quotient, leaves));
}

/* A sum worth dividing by, or else one literal; NULL if the products share nothing. */
static GArray *choose_divisor(const GArray *cover)
{
    g_autoptr(GArray) kernel = find_kernel(cover);
    if (!kernel)
        return NULL;
    g_autoptr(GArray) quotient = divided_by_sum(cover, kernel);
    if (quotient->len > 1)
        return divided(quotient, common_factor(quotient));
    Product repeated = commonest_literal(cover);
    return g_array_append_val(cover_new(), repeated);
}

Lit aig_factor(Aig *aig, const GArray *cover, const Lit *leaves)
{
    if (cover->len == 0)
        return LIT_FALSE;
    Product common = common_factor(cover);
    g_autoptr(GArray) rest = divided(cover, common);
    Lit sum = LIT_FALSE;
    for (;;) {
        g_autoptr(GArray) divisor = choose_divisor(rest);
        if (!divisor)
            break;
        sum = aig_or(aig, sum, take_multiple(aig, rest, divisor, leaves));
    }
    for (guint i = 0; i < rest->len; i++)
        sum = aig_or(aig, sum, add_product(aig, product_at(rest, i), leaves));
    return aig_and(aig, add_product(aig, common, leaves), sum);
}
