#include "ltl/closure.h"

#include "ltl/progression.h"
#include "ltl/split.h"
#include "support/attempt.h"

static Graph *graph_of(Places *places, const Formula *f, Bdd *common)
{
    g_autoptr(Tableau) tableau = tableau_new(places, FIRST_TRACK, f);
    if (!tableau)
        return NULL;
    g_auto(Bdd) inside = f->is_plainly_safe ? BDD_TRUE : fair_states(places, tableau);
    return progression_graph(places, tableau, inside, common);
}

Graph *closure_within(const Translator *translator, const Formula *f, gint64 work)
{
    g_autoptr(Places) places = places_new(translator->variables);
    g_autoptr(Graph) graph = attempt(work, graph_free, graph_of(places, f, NULL));
    return graph ? graph_minimal(graph) : NULL;
}

Graph *closure_of(const Translator *translator, const Formula *f)
{
    return closure_within(translator, f, UNLIMITED);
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
    g_autofree guint *numbers = g_new(guint, other->edges->len);
    for (guint state = 0; state < other->edges->len; state++)
        numbers[state] = graph_add_state(graph);
    graph_add_renumbered(graph, other, numbers);
}

/* The states of `lasting` follow those of `minimal`, unless the two are the same. */
static Factor encode_with_restart(Translator *translator, const Graph *minimal,
                                  const Graph *lasting, const GPtrArray *signals)
{
    if (same_graphs(minimal, lasting))
        return graph_encode(minimal, 0, translator->builder, signals);
    g_autoptr(Graph) both = graph_new(0);
    add_alternative(both, minimal);
    add_alternative(both, lasting);
    Factor factor = graph_encode(both, minimal->edges->len, translator->builder, signals);
    factor.is_minimal = false;
    return factor;
}

bool add_automaton(Translator *translator, const Graph *minimal, const Formula *f,
                   const Formula *lasting, GArray *factors)
{
    bool runs_on = formulas_run_on(translator->builder);
    g_autoptr(Graph) restarted = runs_on && lasting != f ? closure_of(translator, lasting) : NULL;
    if (runs_on && lasting != f && !restarted)
        return false;
    g_autoptr(GPtrArray) signals = ltl_signals(f);
    Factor factor =
        runs_on ? encode_with_restart(translator, minimal, restarted ? restarted : minimal, signals)
                : graph_encode(minimal, NO_STATE, translator->builder, signals);
    /* The graph treats a tap as a signal that can have any value, so it may not be minimal for the
     * gates behind that tap. */
    for (guint i = 0; i < signals->len; i++)
        factor.is_minimal &= ((const DeclaredSignal *)signals->pdata[i])->name != NULL;
    if (factor.holds == LIT_TRUE)
        g_array_unref(factor.order);
    else
        g_array_append_val(factors, factor);
    return true;
}

/* The union of the cases' closures cannot outgrow the plainly safe pieces. In "assumptions imply
 * guarantees", one small case usually fills them: that an assumption is broken some day. */
Graph *closure_of_all(const Translator *translator, const GPtrArray *pieces)
{
    Formulas *formulas = translator->formulas;
    g_autoptr(GPtrArray) cases = split_into_cases(formulas, ltl_all(formulas, pieces));
    g_autoptr(GPtrArray) plain = plainly_safe_ones(pieces);
    g_autoptr(Graph) largest =
        cases->len > 1 ? closure_of(translator, ltl_all(formulas, plain)) : NULL;
    g_autoptr(Graph) found = closure_of(translator, cases->pdata[0]);
    for (guint i = 1; i < cases->len && found && !(largest && same_graphs(found, largest)); i++) {
        g_autoptr(Graph) more = closure_of(translator, cases->pdata[i]);
        if (!more)
            return NULL;
        add_alternative(more, found);
        graph_free(found);
        found = graph_minimal(more);
    }
    return g_steal_pointer(&found);
}

/* Whether a single trace satisfies whatever each piece can still require, in any state of its
 * automaton. */
static bool can_pay_everything(const Translator *translator, const GPtrArray *pieces)
{
    g_autoptr(Places) places = places_new(translator->variables);
    g_autoptr(Tableau) whole =
        tableau_new(places, FIRST_TRACK, ltl_all(translator->formulas, pieces));
    if (!whole)
        return false;
    g_auto(Bdd) paying = fair_states(places, whole);
    for (guint i = 0; i < pieces->len && paying != BDD_FALSE; i++) {
        g_autoptr(Graph) graph = graph_of(places, pieces->pdata[i], &paying);
        if (!graph)
            return false;
    }
    return paying != BDD_FALSE;
}

bool closure_splits(const Translator *translator, const GPtrArray *pieces)
{
    Formulas *formulas = translator->formulas;
    g_autoptr(GPtrArray) plain = plainly_safe_ones(pieces);
    g_autoptr(GPtrArray) cases = split_into_cases(formulas, ltl_all(formulas, pieces));
    /* In a monitor that runs on, the answer bears on the meaning, so the cases must not sway it. */
    bool is_quicker_by_cases =
        !formulas_run_on(translator->builder) && cases->len > 1 && plain->len + 1 == pieces->len;
    return !is_quicker_by_cases && can_pay_everything(translator, pieces);
}
