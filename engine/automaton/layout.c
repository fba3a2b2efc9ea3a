#include "automaton/layout.h"

#include "automaton/order.h"
#include "automaton/product.h"
#include "automaton/region.h"

/* Where everything of the description has moved. */
typedef struct {
    GHashTable *variable_of_signal;
    GHashTable *bits_of; /* a GArray of StateBit for each factor, and each contract that assumes */
    Substitution *move;
    const Alphabet *alphabet;
} Moving;

static void add_bit(Moving *moving, gconstpointer owner, guint index)
{
    GArray *bits = g_hash_table_lookup(moving->bits_of, owner);
    if (!bits) {
        bits = g_array_new(FALSE, TRUE, sizeof(StateBit));
        g_hash_table_insert(moving->bits_of, (gpointer)owner, bits);
    }
    g_array_set_size(bits, MAX(bits->len, index + 1));
    StateBit *bit = &g_array_index(bits, StateBit, index);
    bit->now = dd_new_variable();
    bit->after = dd_new_variable();
    bit->other = dd_new_variable();
    bit->other_after = dd_new_variable();
}

static void add_signal(Moving *moving, const DeclaredSignal *signal)
{
    Variable variable = dd_new_variable();
    g_hash_table_insert(moving->variable_of_signal, (gpointer)signal, GINT_TO_POINTER(variable));
    if (signal->is_output)
        dd_new_variable();
    if (signal->variable != NO_VARIABLE)
        substitution_add(moving->move, signal->variable, dd_literal(variable, true));
}

static void take_variables(Moving *moving, const Description *description)
{
    g_autoptr(GArray) places = choose_order(description);
    for (guint i = 0; i < places->len; i++) {
        const Place *place = &g_array_index(places, Place, i);
        if (place->signal)
            add_signal(moving, place->signal);
        else
            add_bit(moving, place->factor ? (gconstpointer)place->factor : place->contract,
                    place->bit);
    }
}

static Alphabet *moved_alphabet(const Moving *moving, const Description *description)
{
    GArray *inputs = g_array_new(FALSE, FALSE, sizeof(Signal));
    GArray *outputs = g_array_new(FALSE, FALSE, sizeof(Signal));
    for (guint i = 0; i < description->signals->len; i++) {
        const DeclaredSignal *declared = description->signals->pdata[i];
        Variable design =
            GPOINTER_TO_INT(g_hash_table_lookup(moving->variable_of_signal, declared));
        Signal signal = {g_strdup(declared->name), design,
                         declared->is_output ? design + 1 : NO_VARIABLE};
        g_array_append_val(declared->is_output ? outputs : inputs, signal);
    }
    return alphabet_new(inputs, outputs);
}

static int compare_bits(gconstpointer a, gconstpointer b, gpointer bits)
{
    return g_array_index((GArray *)bits, StateBit, *(const guint *)a).now -
           g_array_index((GArray *)bits, StateBit, *(const guint *)b).now;
}

static Automaton *moved_factor(const Moving *moving, const BddFactor *factor)
{
    GArray *placed = g_hash_table_lookup(moving->bits_of, factor);
    g_autoptr(GArray) from_the_top = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < factor->bits->len; i++) {
        substitution_add(moving->move, g_array_index(factor->bits, Variable, i),
                         dd_literal(g_array_index(placed, StateBit, i).now, true));
        g_array_append_val(from_the_top, i);
    }
    g_array_sort_with_data(from_the_top, compare_bits, placed);

    g_autoptr(GArray) bits = g_array_new(FALSE, FALSE, sizeof(StateBit));
    g_autoptr(BddArray) next = bdd_array_new();
    for (guint i = 0; i < from_the_top->len; i++) {
        guint index = g_array_index(from_the_top, guint, i);
        g_array_append_val(bits, g_array_index(placed, StateBit, index));
        bdd_array_add(next, dd_compose(moving->move, bdd_at(factor->next, index)));
    }
    g_auto(Bdd) initial = dd_compose(moving->move, factor->initial);
    g_auto(Bdd) states = dd_compose(moving->move, factor->states);
    g_auto(Bdd) allowed = dd_compose(moving->move, factor->allowed);
    dd_and_with(&allowed, states);
    return automaton_new(&(Automaton){.alphabet = moving->alphabet,
                                      .bits = bits,
                                      .next = next,
                                      .initial = initial,
                                      .states = states,
                                      .allowed = allowed});
}

static GPtrArray *automata_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)automaton_unref);
}

/* As one automaton that refuses a letter as soon as the property can no longer hold. Beside an
 * assumption it matters which of the two fails first. */
static Automaton *moved_property(const Moving *moving, const BddProperty *property)
{
    g_autoptr(GPtrArray) factors = automata_new();
    for (guint i = 0; i < property->factors->len; i++)
        g_ptr_array_add(factors, moved_factor(moving, property->factors->pdata[i]));
    g_autoptr(Automaton) all = product_of(moving->alphabet, factors);
    return without_dead_ends(all);
}

static void piece_clear(gpointer piece)
{
    automaton_unref(((Piece *)piece)->automaton);
}

static void part_free(gpointer data)
{
    Part *part = data;
    g_free(part->name);
    g_array_unref(part->pieces);
    g_free(part);
}

static void add_parts(GPtrArray *parts, const Moving *moving, const Contract *contract)
{
    g_autoptr(GPtrArray) assumptions = automata_new();
    for (guint i = 0; i < contract->assumptions->len; i++)
        g_ptr_array_add(assumptions, moved_property(moving, contract->assumptions->pdata[i]));
    g_autoptr(Automaton) assumption = product_of(moving->alphabet, assumptions);
    const GArray *broken = g_hash_table_lookup(moving->bits_of, contract);

    for (guint i = 0; i < contract->guarantees->len; i++) {
        const BddProperty *property = contract->guarantees->pdata[i];
        Part *part = g_new(Part, 1);
        *part = (Part){g_strdup(property->name), contract->is_valid,
                       g_array_new(FALSE, FALSE, sizeof(Piece))};
        g_array_set_clear_func(part->pieces, piece_clear);
        g_ptr_array_add(parts, part);
        if (broken) {
            g_autoptr(Automaton) guarantee = moved_property(moving, property);
            Piece piece = {assuming(assumption, g_array_index(broken, StateBit, 0), guarantee),
                           PIECE_ASSUMING};
            g_array_append_val(part->pieces, piece);
            continue;
        }
        for (guint j = 0; j < property->factors->len; j++) {
            const BddFactor *factor = property->factors->pdata[j];
            Piece piece = {moved_factor(moving, factor),
                           factor->is_minimal ? PIECE_MINIMAL : PIECE_PLAIN};
            g_array_append_val(part->pieces, piece);
        }
    }
}

Layout *layout_new(const Description *description)
{
    g_autoptr(GHashTable) variable_of_signal = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) bits_of =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
    g_autoptr(Substitution) move = substitution_new();
    Moving moving = {variable_of_signal, bits_of, move, NULL};
    take_variables(&moving, description);

    Layout *layout = g_new(Layout, 1);
    moving.alphabet = layout->alphabet = moved_alphabet(&moving, description);
    layout->parts = g_ptr_array_new_with_free_func(part_free);
    for (guint i = 0; i < description->contracts->len; i++)
        add_parts(layout->parts, &moving, description->contracts->pdata[i]);
    return layout;
}

void layout_free(Layout *layout)
{
    g_ptr_array_unref(layout->parts);
    alphabet_free(layout->alphabet);
    g_free(layout);
}

static int compare_pieces(gconstpointer a, gconstpointer b)
{
    return (int)((const Piece *)a)->automaton->bits->len -
           (int)((const Piece *)b)->automaton->bits->len;
}

GArray *pieces_of(const GPtrArray *parts)
{
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    for (guint i = 0; i < parts->len; i++) {
        const Part *part = parts->pdata[i];
        g_array_append_vals(pieces, part->pieces->data, part->pieces->len);
    }
    g_array_sort(pieces, compare_pieces);
    return pieces;
}

Automaton *product_of_parts(const Alphabet *alphabet, const GPtrArray *parts)
{
    g_autoptr(GArray) pieces = pieces_of(parts);
    g_autoptr(GPtrArray) automata = g_ptr_array_new();
    for (guint i = 0; i < pieces->len; i++)
        g_ptr_array_add(automata, g_array_index(pieces, Piece, i).automaton);
    return product_of(alphabet, automata);
}
