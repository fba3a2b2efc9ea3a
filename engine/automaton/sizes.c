#include "automaton/sizes.h"

#include "automaton/inclusion.h"
#include "automaton/product.h"
#include "automaton/region.h"

static const double MOST_STATES = 100000;
static const int MOST_NODES_TO_MINIMISE = 600;
static const double MOST_EXACT = 9007199254740991.0; /* 2^53 - 1 */

static long count_of(const Automaton *automaton, Bdd states)
{
    double count = dd_sat_count(automaton->state_set, states);
    return count <= MOST_EXACT ? (long)count : -1;
}

/* NULL when it has too many states, or too irregular a set of them to compare in pairs. */
static Automaton *live_part(const Automaton *automaton)
{
    g_autoptr(Automaton) alive = without_dead_ends(automaton);
    g_auto(Bdd) reachable =
        reachable_states(alive, NULL, (Patience){MOST_STATES, MOST_NODES_TO_MINIMISE});
    return reachable == BDD_FALSE ? NULL : cut_down_to(alive, reachable);
}

/* In a set of product states, puts a piece's representatives for its states. */
static void merge_equivalent(Bdd *states, const Automaton *piece)
{
    dd_assign(states, with_equivalents(piece, *states));
    dd_and_with(states, representatives(piece));
}

/* A product that allows everything. What all allow in all states can be far larger than what they
 * allow in the reachable ones. */
static Automaton *bits_alone(const Alphabet *alphabet, const GPtrArray *automata)
{
    g_autoptr(GPtrArray) bare = g_ptr_array_new_with_free_func((GDestroyNotify)automaton_unref);
    for (guint i = 0; i < automata->len; i++) {
        Automaton parts = *(const Automaton *)automata->pdata[i];
        parts.states = parts.allowed = BDD_TRUE;
        g_ptr_array_add(bare, automaton_new(&parts));
    }
    return product_of(alphabet, bare);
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
    g_autoptr(Automaton) all = bits_alone(layout->alphabet, automata);
    g_auto(Bdd) reachable = reachable_states(all, automata, (Patience){.states = MOST_STATES});
    if (reachable == BDD_FALSE)
        return -1;
    for (guint i = 0; i < pieces->len; i++)
        if (g_array_index(pieces, Piece, i).kind == PIECE_PLAIN)
            merge_equivalent(&reachable, automata->pdata[i]);
    return count_of(all, reachable) + 1;
}

long count_winning_states(const Specification *specification)
{
    const Automaton *combined = specification->combined;
    return combined ? count_of(combined, representatives(combined)) : 0;
}
