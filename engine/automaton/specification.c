#include "automaton/specification.h"

#include "automaton/product.h"
#include "automaton/region.h"

/* Cutting down after each piece keeps the product small. It loses nothing: a state that wins in
 * the product wins in each factor. */
static Automaton *winning_product(const Alphabet *alphabet, const GPtrArray *parts, bool of_valid)
{
    g_autoptr(GPtrArray) chosen = g_ptr_array_new();
    for (guint i = 0; i < parts->len; i++)
        if (((const Part *)parts->pdata[i])->is_valid == of_valid)
            g_ptr_array_add(chosen, parts->pdata[i]);

    g_autoptr(GArray) pieces = pieces_of(chosen);
    Automaton *so_far = automaton_universal(alphabet);
    for (guint i = 0; so_far && i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        bool is_all_reachable =
            so_far->bits->len == 0 && so_far->allowed == BDD_TRUE && piece->kind == PIECE_MINIMAL;
        g_autoptr(Automaton) joined = product(so_far, piece->automaton);
        automaton_unref(so_far);
        so_far = winning_part(joined, is_all_reachable || joined->bits->len == 0);
    }
    return so_far;
}

static Automaton *winning_combined(Automaton *critical, const Automaton *valid)
{
    if (valid->bits->len == 0 && valid->allowed == BDD_TRUE)
        return automaton_ref(critical);
    g_autoptr(Automaton) joined = product(critical, valid);
    return winning_part(joined, false);
}

Specification *specification_of(const Alphabet *alphabet, const GPtrArray *parts)
{
    Specification *specification = g_new0(Specification, 1);
    specification->alphabet = alphabet;
    g_autoptr(Automaton) critical = winning_product(alphabet, parts, false);
    g_autoptr(Automaton) valid = critical ? winning_product(alphabet, parts, true) : NULL;
    specification->combined = valid ? winning_combined(critical, valid) : NULL;
    if (specification->combined) {
        specification->critical = g_steal_pointer(&critical);
        specification->valid = g_steal_pointer(&valid);
    }
    return specification;
}

Specification *specification_new(const Layout *layout)
{
    return specification_of(layout->alphabet, layout->parts);
}

void specification_free(Specification *specification)
{
    g_clear_pointer(&specification->critical, automaton_unref);
    g_clear_pointer(&specification->valid, automaton_unref);
    g_clear_pointer(&specification->combined, automaton_unref);
    g_free(specification);
}
