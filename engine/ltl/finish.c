/* Three ways to make the translated formulas smaller: retiming all of them together, then for each
 * conjunct the gates of its BDD, or its minimal automaton, where that is the cheaper. */
#include "ltl/closure.h"
#include "monitor/cone.h"
#include "monitor/conjunction.h"
#include "support/options.h"
#include "support/work.h"

static Conjunct *conjunct_at(const Translator *translator, guint index)
{
    return &g_array_index(translator->unfinished, Conjunct, index);
}

static void retime(Translator *translator)
{
    g_autoptr(GPtrArray) roots = g_ptr_array_new();
    for (guint i = 0; i < translator->unfinished->len; i++)
        factors_list_roots(conjunct_at(translator, i)->factors, roots);
    history_retime(translator->history, roots);
}

/* By node, how many of the conjuncts depend on a signal or a latch. */
static guint *count_users(const Translator *translator)
{
    guint *users = g_new0(guint, aig_node_count(translator->builder->aig));
    for (guint i = 0; i < translator->unfinished->len; i++) {
        g_auto(MonitorCone) cone =
            factors_cone(translator->builder, conjunct_at(translator, i)->factors);
        for (guint j = 0; j < cone.leaves->len; j++)
            users[g_array_index(cone.leaves, guint, j)]++;
    }
    return users;
}

/* Those that would go if the conjunct did. */
static guint count_own_latches(const Translator *translator, const MonitorCone *cone,
                               const guint *users)
{
    guint count = 0;
    for (guint i = 0; i < cone->leaves->len; i++) {
        guint node = g_array_index(cone->leaves, guint, i);
        count += node >= translator->first_new_node && users[node] == 1 &&
                 monitor_is_latch(translator->builder, node);
    }
    return count;
}

/* Pieces often let only one of them be busy at a time, as in a state machine that is written as a
 * formula. Then one minimal automaton takes fewer latches than their structure does. */
static void prefer_automaton(Translator *translator, const Conjunct *conjunct, const guint *users)
{
    g_auto(MonitorCone) structure = factors_cone(translator->builder, conjunct->factors);
    guint latches = count_own_latches(translator, &structure, users);
    guint window = conjunct->formula->window;
    /* After a failure, the automaton would not go on as the structure does. */
    if (latches <= g_bit_storage(window) || formulas_run_on(translator->builder))
        return;
    /* Only beside a window can a shift register turn out to be a counter. */
    gint64 work = reading_work(&structure) + (window > 0 ? (gint64)WORK_PER_STATE * latches : 0);
    translator_take_variables(translator, conjunct->formula);
    g_autoptr(Graph) graph = closure_within(translator, conjunct->formula, work);
    guint bits = graph ? g_bit_storage(graph->edges->len - 1) : latches;
    if (bits >= latches)
        return;
    g_autoptr(GArray) minimal = factors_new();
    add_automaton(translator, graph, conjunct->formula, NULL, minimal);
    g_auto(MonitorCone) automaton = factors_cone(translator->builder, minimal);
    /* Without an invariant, the games must find out which of the structure's states matter. */
    Lit invariant = factors_conjunction(translator->builder->aig, conjunct->factors).invariant;
    gint64 worth = invariant == LIT_TRUE ? options.worth_of_minimal_states : 1;
    if (cost_area((Cost){.gates = automaton.gate_count, .latches = bits}) <=
        worth * cost_area((Cost){.gates = structure.gate_count, .latches = latches}))
        factors_move(g_array_set_size(conjunct->factors, 0), minimal);
}

void ltl_finish(Translator *translator)
{
    retime(translator);
    g_autofree guint *users = count_users(translator);
    for (guint i = 0; i < translator->unfinished->len; i++) {
        const Conjunct *conjunct = conjunct_at(translator, i);
        if (conjunct->formula) {
            collapse_factors(translator->builder, conjunct->factors);
            prefer_automaton(translator, conjunct, users);
        }
        factors_move(conjunct->destination, conjunct->factors);
    }
    g_array_set_size(translator->unfinished, 0);
    translator->first_new_node = aig_node_count(translator->builder->aig);
}
