/* A formula's pieces into factors. */
#include "readers/ltl/delay.h"
#include "readers/ltl/ltl.h"
#include "readers/ltl/merge.h"
#include "readers/ltl/progression.h"
#include "readers/ltl/split.h"
#include "support/limits.h"

enum {
    /* With more edges than this, an automaton that can be a shift register becomes one. */
    MOST_EDGES_FOR_DELAY = 256
};

typedef struct {
    Translator *translator;
    GPtrArray *factors;
    Graph *held; /* the last piece's automaton, which the next may be merged with */
} Output;

Translator *translator_new(Formulas *formulas)
{
    Translator *translator = g_new(Translator, 1);
    *translator = (Translator){
        .formulas = formulas,
        .pool = g_array_new(FALSE, FALSE, sizeof(Variable)),
        .taps = g_ptr_array_new_with_free_func(g_free),
        .verdicts = g_hash_table_new(NULL, NULL),
    };
    return translator;
}

void translator_free(Translator *translator)
{
    if (!translator)
        return;
    g_array_unref(translator->pool);
    g_ptr_array_unref(translator->taps);
    g_hash_table_unref(translator->verdicts);
    g_free(translator);
}

static void output_clear(Output *output)
{
    graph_free(output->held);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Output, output_clear)

static void add_invariant(Output *output, Bdd letters)
{
    if (letters == BDD_TRUE)
        return;
    Factor *factor = factor_new();
    factor->allowed = keep(letters);
    factor->is_minimal = letters != BDD_FALSE;
    g_ptr_array_add(output->factors, factor);
}

static void flush(Output *output)
{
    g_autoptr(Graph) held = g_steal_pointer(&output->held);
    if (held)
        g_ptr_array_add(output->factors, graph_encode(held));
}

static bool add_graph(Output *output, const Graph *graph)
{
    g_autoptr(Graph) minimal = graph ? graph_minimal(graph) : NULL;
    if (!minimal)
        return false;
    if (minimal->edges->len == 1) {
        const GArray *loops = graph_edges(minimal, 0);
        add_invariant(output, loops->len > 0 ? edge_at(loops, 0).guard : BDD_FALSE);
        return true;
    }
    g_autoptr(Graph) product = output->held ? small_product(output->held, minimal) : NULL;
    if (product) {
        g_clear_pointer(&output->held, graph_free);
        return add_graph(output, product);
    }
    flush(output);
    output->held = g_steal_pointer(&minimal);
    return true;
}

static Graph *closure_graph(Places *places, const Formula *f, guint most_edges, Bdd *common)
{
    g_autoptr(Tableau) tableau = tableau_new(places, FIRST_TRACK, f);
    if (!tableau)
        return NULL;
    bool needs_fairness = !f->is_plainly_safe;
    g_auto(Bdd) inside = needs_fairness ? fair_states(places, tableau, BDD_TRUE) : BDD_TRUE;
    return progression_graph(places, tableau, inside, most_edges, common);
}

static Graph *graph_of(const Translator *translator, const Formula *f, guint most_edges)
{
    g_autoptr(Places) places = places_new(translator->pool);
    return closure_graph(places, f, most_edges, NULL);
}

/* Adds to the registers in `factor` the automaton that reads them. */
static bool add_reader(Translator *translator, Factor *factor, const Formula *f)
{
    g_array_set_size(translator->pool, 0); /* its variables lie above the registers' */
    if (is_globally(f) && f->right->is_boolean) {
        factor->allowed = letters_of(f->right);
        return true;
    }
    g_autoptr(Graph) graph = graph_of(translator, f, MAX_TLSF_EDGES);
    g_autoptr(Graph) minimal = graph ? graph_minimal(graph) : NULL;
    if (!minimal)
        return false;
    g_autoptr(Factor) reader = graph_encode(minimal);
    g_array_append_vals(factor->bits, reader->bits->data, reader->bits->len);
    for (guint i = 0; i < reader->next->len; i++)
        bdd_array_add(factor->next, keep(bdd_at(reader->next, i)));
    narrow(&factor->initial, reader->initial);
    factor->allowed = keep(reader->allowed);
    factor->states = keep(reader->states);
    return true;
}

static bool add_delayed(Output *output, const Formula *piece)
{
    Translator *translator = output->translator;
    flush(output);
    Factor *factor = factor_new();
    g_ptr_array_add(output->factors, factor);
    const Formula *later = without_delay(translator->formulas, piece, factor, translator->taps);
    return later && add_reader(translator, factor, later);
}

static bool add_piece(Output *output, const Formula *piece)
{
    if (is_globally(piece) && piece->right->is_boolean) {
        g_auto(Bdd) letters = letters_of(piece->right);
        add_invariant(output, letters);
        return true;
    }
    bool can_shift = piece->is_plainly_safe && has_delay(piece);
    g_autoptr(Graph) graph =
        graph_of(output->translator, piece, can_shift ? MOST_EDGES_FOR_DELAY : MAX_TLSF_EDGES);
    return !graph && can_shift ? add_delayed(output, piece) : add_graph(output, graph);
}

static bool add_pieces(Output *output, const GPtrArray *pieces)
{
    for (guint i = 0; i < pieces->len; i++)
        if (!add_piece(output, pieces->pdata[i]))
            return false;
    return true;
}

/* The closure of a conjunction can be smaller than the conjunction of the closures, as pieces may
 * owe things that exclude each other. They are the same where one trace pays all that any piece can
 * ever owe. */
static bool can_pay_everything(Translator *translator, const GPtrArray *group)
{
    g_autoptr(Places) places = places_new(translator->pool);
    g_autoptr(Tableau) whole =
        tableau_new(places, FIRST_TRACK, ltl_all(translator->formulas, group));
    if (!whole)
        return false;
    g_auto(Bdd) paying = fair_states(places, whole, BDD_TRUE);
    for (guint i = 0; i < group->len && paying != BDD_FALSE; i++) {
        g_autoptr(Graph) graph = closure_graph(places, group->pdata[i], MAX_TLSF_EDGES, &paying);
        if (!graph)
            return false;
    }
    return paying != BDD_FALSE;
}

static bool same_graphs(const Graph *a, const Graph *b)
{
    if (a->edges->len != b->edges->len)
        return false;
    for (guint state = 0; state < a->edges->len; state++) {
        const GArray *mine = graph_edges(a, state);
        const GArray *theirs = graph_edges(b, state);
        if (mine->len != theirs->len)
            return false;
        for (guint i = 0; i < mine->len; i++)
            if (edge_at(mine, i).target != edge_at(theirs, i).target ||
                edge_at(mine, i).guard != edge_at(theirs, i).guard)
                return false;
    }
    return true;
}

static void add_alternative(Graph *graph, const Graph *other)
{
    guint first = graph->edges->len;
    graph_add_initial(graph, first);
    for (guint state = 0; state < other->edges->len; state++)
        graph_add_state(graph);
    for (guint state = 0; state < other->edges->len; state++) {
        const GArray *edges = graph_edges(other, state);
        for (guint i = 0; i < edges->len; i++)
            graph_add_edge(graph, first + state, first + edge_at(edges, i).target,
                           edge_at(edges, i).guard);
    }
}

static Graph *minimal_graph_of(const Translator *translator, const Formula *f)
{
    g_autoptr(Graph) graph = graph_of(translator, f, MAX_TLSF_EDGES);
    return graph ? graph_minimal(graph) : NULL;
}

/* The union of the cases' closures. It is complete once it is as large as `bound`. */
static Graph *closure_by_cases(const Translator *translator, const GPtrArray *cases,
                               const Formula *bound)
{
    g_autoptr(Graph) largest = cases->len > 1 ? minimal_graph_of(translator, bound) : NULL;
    g_autoptr(Graph) found = minimal_graph_of(translator, cases->pdata[0]);
    for (guint i = 1; i < cases->len && found && !(largest && same_graphs(found, largest)); i++) {
        g_autoptr(Graph) more = minimal_graph_of(translator, cases->pdata[i]);
        if (!more)
            return NULL;
        add_alternative(more, found);
        graph_free(found);
        found = graph_minimal(more);
    }
    return g_steal_pointer(&found);
}

static bool add_group(Output *output, const GPtrArray *group)
{
    Translator *translator = output->translator;
    Formulas *formulas = translator->formulas;
    if (ltl_each_is_safety(translator, group))
        return add_pieces(output, group);
    g_autoptr(GPtrArray) plain = g_ptr_array_new();
    for (guint i = 0; i < group->len; i++)
        if (((const Formula *)group->pdata[i])->is_plainly_safe)
            g_ptr_array_add(plain, group->pdata[i]);
    g_autoptr(GPtrArray) cases = split_into_cases(formulas, ltl_all(formulas, group));
    bool is_one_disjunction = cases->len > 1 && plain->len + 1 == group->len;
    if (!is_one_disjunction && can_pay_everything(translator, group))
        return add_pieces(output, group);
    g_autoptr(Graph) whole = closure_by_cases(translator, cases, ltl_all(formulas, plain));
    return add_graph(output, whole);
}

static bool add_groups(Output *output, const GPtrArray *pieces)
{
    g_autoptr(GPtrArray) groups = independent_groups(pieces);
    for (guint i = 0; i < groups->len; i++)
        if (!add_group(output, groups->pdata[i]))
            return false;
    return true;
}

bool ltl_translate(Translator *translator, const Formula *f, GPtrArray *factors)
{
    g_auto(Output) output = {.translator = translator, .factors = factors};
    g_autoptr(GPtrArray) pieces = split_into_pieces(translator->formulas, f);
    if (!(f->is_plainly_safe ? add_pieces(&output, pieces) : add_groups(&output, pieces)))
        return false;
    flush(&output);
    return true;
}
