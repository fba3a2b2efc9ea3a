/* A formula's pieces into factors. */
#include "ltl/closure.h"
#include "ltl/delay.h"
#include "ltl/merge.h"
#include "ltl/split.h"
#include "support/limits.h"

enum {
    /* With more edges than this, an automaton that can be a shift register becomes one. */
    MOST_EDGES_FOR_DELAY = 256
};

typedef struct {
    Translator *translator;
    GPtrArray *factors;
    Conjunction *conjunction; /* what becomes factors at the end */
} Output;

Translator *translator_new(Formulas *formulas)
{
    Translator *translator = g_new(Translator, 1);
    *translator = (Translator){
        .formulas = formulas,
        .scratch = scratch_new(),
        .taps = g_ptr_array_new_with_free_func(g_free),
        .verdicts = g_hash_table_new(NULL, NULL),
    };
    return translator;
}

void translator_free(Translator *translator)
{
    if (!translator)
        return;
    scratch_free(translator->scratch);
    g_ptr_array_unref(translator->taps);
    g_hash_table_unref(translator->verdicts);
    g_free(translator);
}

/* Adds to the registers in `factor` the automaton that reads them. */
static bool add_reader(Translator *translator, BddFactor *factor, const Formula *f)
{
    if (is_globally(f) && f->right->is_boolean) {
        factor->allowed = letters_of(f->right);
        return true;
    }
    scratch_move_down(translator->scratch); /* below the registers */
    g_autoptr(Graph) minimal = closure_of(translator, f, MAX_TLSF_EDGES);
    if (!minimal)
        return false;
    g_autoptr(BddFactor) reader = graph_encode(minimal);
    g_array_append_vals(factor->bits, reader->bits->data, reader->bits->len);
    for (guint i = 0; i < reader->next->len; i++)
        bdd_array_add(factor->next, dd_ref(bdd_at(reader->next, i)));
    dd_and_with(&factor->initial, reader->initial);
    factor->allowed = dd_ref(reader->allowed);
    factor->states = dd_ref(reader->states);
    return true;
}

static bool add_delayed(const Output *output, const Formula *piece)
{
    Translator *translator = output->translator;
    BddFactor *factor = bdd_factor_new();
    g_ptr_array_add(output->factors, factor);
    const Formula *later = without_delay(translator->formulas, piece, factor, translator->taps);
    return later && add_reader(translator, factor, later);
}

static bool add_piece(const Output *output, const Formula *piece)
{
    if (is_globally(piece) && piece->right->is_boolean) {
        g_auto(Bdd) letters = letters_of(piece->right);
        conjunction_add_invariant(output->conjunction, letters);
        return true;
    }
    if (!piece->is_plainly_safe) {
        g_autoptr(GPtrArray) alone = g_ptr_array_new();
        g_ptr_array_add(alone, (gpointer)piece);
        return conjunction_add_graph(output->conjunction,
                                     closure_of_all(output->translator, alone));
    }
    bool can_shift = has_delay(piece);
    Graph *graph =
        closure_of(output->translator, piece, can_shift ? MOST_EDGES_FOR_DELAY : MAX_TLSF_EDGES);
    return !graph && can_shift ? add_delayed(output, piece)
                               : conjunction_add_graph(output->conjunction, graph);
}

static bool add_pieces(const Output *output, const GPtrArray *pieces)
{
    for (guint i = 0; i < pieces->len; i++)
        if (!add_piece(output, pieces->pdata[i]))
            return false;
    return true;
}

static bool add_group(const Output *output, const GPtrArray *group)
{
    Translator *translator = output->translator;
    if (group->len == 1 || ltl_each_is_safety(translator, group) ||
        closure_splits(translator, group))
        return add_pieces(output, group);
    return conjunction_add_graph(output->conjunction, closure_of_all(translator, group));
}

static bool add_groups(const Output *output, const GPtrArray *pieces)
{
    g_autoptr(GPtrArray) groups = independent_groups(pieces);
    for (guint i = 0; i < groups->len; i++)
        if (!add_group(output, groups->pdata[i]))
            return false;
    return true;
}

bool ltl_translate(Translator *translator, const Formula *f, GPtrArray *factors)
{
    g_auto(Conjunction) conjunction = conjunction_new();
    Output output = {translator, factors, &conjunction};
    g_autoptr(GPtrArray) pieces = split_into_pieces(translator->formulas, f);
    if (!(f->is_plainly_safe ? add_pieces(&output, pieces) : add_groups(&output, pieces)))
        return false;
    conjunction_encode(&conjunction, factors);
    return true;
}
