/* A conjunction is the negation of a sum of products. Its literals take turns, the commonest first,
 * at being factored out of the products that are left. */
#include "aig/conjunctions.h"

#include "aig/copy.h"

typedef struct {
    Lit lit;
    guint product;
    guint count; /* of products with this literal */
} Occurrence;

#define occurrence_at(array, index) g_array_index(array, Occurrence, index)

static int compare_occurrences(gconstpointer a, gconstpointer b)
{
    const Occurrence *first = a;
    const Occurrence *second = b;
    if (first->count != second->count)
        return first->count > second->count ? -1 : 1;
    return (first->lit > second->lit) - (first->lit < second->lit);
}

/* Those of one literal are adjacent, and the commonest literals come first. */
static GArray *occurrences_in(const GPtrArray *products)
{
    GArray *all = g_array_new(FALSE, FALSE, sizeof(Occurrence));
    for (guint i = 0; i < products->len; i++) {
        const GArray *product = products->pdata[i];
        for (guint j = 0; j < product->len; j++)
            g_array_append_val(all, ((Occurrence){lit_at(product, j), i, 0}));
    }
    g_array_sort(all, compare_occurrences);
    for (guint first = 0, end = 0; first < all->len; first = end) {
        while (end < all->len && occurrence_at(all, end).lit == occurrence_at(all, first).lit)
            end++;
        for (guint i = first; i < end; i++)
            occurrence_at(all, i).count = end - first;
    }
    g_array_sort(all, compare_occurrences);
    return all;
}

static GPtrArray *products_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
}

static GArray *without(const GArray *product, Lit lit)
{
    GArray *rest = lit_array_new();
    for (guint i = 0; i < product->len; i++)
        if (lit_at(product, i) != lit)
            g_array_append_val(rest, lit_at(product, i));
    return rest;
}

/* Takes the products that have the literal of `first` and are not yet taken, if there are several,
 * and returns them without it. */
static GPtrArray *take_quotient(const GPtrArray *products, const Occurrence *first, bool *is_taken)
{
    GPtrArray *quotient = products_new();
    guint left = 0;
    for (guint i = 0; i < first->count; i++)
        left += !is_taken[first[i].product];
    for (guint i = 0; i < first->count && left > 1; i++)
        if (!is_taken[first[i].product]) {
            is_taken[first[i].product] = true;
            g_ptr_array_add(quotient, without(products->pdata[first[i].product], first->lit));
        }
    return quotient;
}

/* Terms whose conjunction is the negation of the products' sum. */
static GArray *factored_terms(Aig *aig, const GPtrArray *products)
{
    g_autoptr(GArray) occurrences = occurrences_in(products);
    g_autofree bool *is_taken = g_new0(bool, products->len);
    GArray *terms = lit_array_new();
    for (guint i = 0; i < occurrences->len; i += occurrence_at(occurrences, i).count) {
        const Occurrence *first = &occurrence_at(occurrences, i);
        g_autoptr(GPtrArray) quotient = take_quotient(products, first, is_taken);
        if (quotient->len == 0)
            continue;
        g_autoptr(GArray) inner = factored_terms(aig, quotient);
        g_array_append_val(terms, (Lit){aig_or(aig, lit_not(first->lit), aig_and_all(aig, inner))});
    }
    for (guint i = 0; i < products->len; i++)
        if (!is_taken[i])
            g_array_append_val(terms, (Lit){lit_not(aig_and_all(aig, products->pdata[i]))});
    return terms;
}

/* The product that is the negation of a term, whose own conjunction is already rebuilt. */
static GArray *product_of(const Rebuilding *rebuilding, const GPtrArray *conjunctions,
                          const guint *readers, Lit term)
{
    GArray *factors = conjunctions->pdata[lit_node(term)];
    if (factors && readers[lit_node(term)] == 1)
        return g_array_ref(factors);
    Lit negation = lit_not(image_of(rebuilding->nodes, term));
    return g_array_append_val(lit_array_new(), negation);
}

Aig *aig_factored(const Aig *logic)
{
    g_autoptr(GPtrArray) conjunctions = aig_conjunctions(logic);
    g_autofree guint *readers = aig_reader_counts(logic);
    Rebuilding rebuilding = rebuilding_begin(logic);
    for (guint node = 0; node < conjunctions->len; node++) {
        g_autoptr(GArray) terms = conjunctions->pdata[node];
        if (!terms)
            continue;
        g_autoptr(GPtrArray) products = products_new();
        for (guint i = 0; i < terms->len; i++)
            g_ptr_array_add(products,
                            product_of(&rebuilding, conjunctions, readers, lit_at(terms, i)));
        conjunctions->pdata[node] = factored_terms(rebuilding.to, products);
        rebuilding.nodes[node] = aig_and_all(rebuilding.to, conjunctions->pdata[node]);
    }
    return rebuilding_end(&rebuilding);
}
