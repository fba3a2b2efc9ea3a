#include "automaton/sizes.h"

#include "automaton/inclusion.h"
#include "automaton/product.h"
#include "automaton/region.h"

static const double MOST_STATES = 100000;
static const double MOST_EXACT = 9007199254740991.0; /* 2^53 - 1 */

static long count_of(const Automaton *automaton, Bdd states)
{
    double count = count_assignments(automaton->state_set, states);
    return count <= MOST_EXACT ? (long)count : -1;
}

/* NULL when it is too large. */
static Automaton *live_part(const Automaton *automaton)
{
    g_autoptr(Automaton) alive = without_dead_ends(automaton);
    g_auto(Bdd) reachable = reachable_states(alive, MOST_STATES);
    return reachable == BDD_FALSE ? NULL : cut_down_to(alive, reachable);
}

/* In a set of product states, puts a piece's representatives for its states. */
static void merge_equivalent(Bdd *states, const Automaton *piece)
{
    assign(states, with_equivalents(piece, *states));
    narrow(states, representatives(piece));
}

long count_states(const Layout *layout)
{
    g_autoptr(GArray) pieces = pieces_of(layout->parts);
    g_autoptr(GPtrArray) automata = g_ptr_array_new_with_free_func((GDestroyNotify)automaton_unref);
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        if (pieces->len == 1 && piece->kind == PIECE_MINIMAL)
            return count_of(piece->automaton, piece->automaton->states) + 1;
        Automaton *automaton = piece->kind == PIECE_PLAIN ? live_part(piece->automaton)
                                                          : automaton_ref(piece->automaton);
        if (!automaton)
            return -1;
        g_ptr_array_add(automata, automaton);
    }
    g_autoptr(Automaton) all = product_of(layout->alphabet, automata);
    g_auto(Bdd) reachable = reachable_states(all, MOST_STATES);
    if (reachable == BDD_FALSE)
        return -1;
    for (guint i = 0; i < pieces->len; i++)
        if (g_array_index(pieces, Piece, i).kind == PIECE_PLAIN)
            merge_equivalent(&reachable, automata->pdata[i]);
    return count_of(all, reachable) + 1;
}

long count_winning_states(const Specification *specification)
{
    const Automaton *whole = specification->whole;
    return whole ? count_of(whole, representatives(whole)) : 0;
}
