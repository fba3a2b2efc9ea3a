/* Each different tuple of output functions gets a number, which is made part of the letters on a
 * state's edges. Two states then behave alike exactly if they have the same language. */
#include "writers/behaviour.h"

#include <string.h>

#include "aig/collapse.h"
#include "support/attempt.h"
#include "support/options.h"

typedef struct {
    const Aig *aig;
    const GArray *outputs;
    const Behaviour *behaviour;
    Variable number_bits[CIRCUIT_STATE_BITS];
    GPtrArray *codes;  /* for each state, '0' or '1' for each latch */
    GPtrArray *tuples; /* BddArray, by number */
    Graph *graph;
} Exploration;

static gboolean same_functions(gconstpointer a, gconstpointer b)
{
    const BddArray *first = a;
    const BddArray *second = b;
    return first->len == 0 || memcmp(first->data, second->data, first->len * sizeof(Bdd)) == 0;
}

static Bdd tuple_number(const Exploration *exploration, guint number)
{
    return dd_number(exploration->number_bits, CIRCUIT_STATE_BITS, number);
}

static guint state_of(Exploration *exploration, const char *code)
{
    guint state = 0;
    if (g_ptr_array_find_with_equal_func(exploration->codes, code, g_str_equal, &state))
        return state;
    g_ptr_array_add(exploration->codes, g_strdup(code));
    return graph_add_state(exploration->graph);
}

static BddArray *functions_in_state(const Exploration *exploration, guint state, const GArray *lits)
{
    const Aig *aig = exploration->aig;
    const char *code = exploration->codes->pdata[state];
    g_autofree Bdd *given = aig_no_functions(aig);
    for (guint i = 0; i < aig->input_count; i++)
        given[lit_node(aig_input(aig, i))] =
            dd_literal(exploration->behaviour->first_input + (Variable)i, true);
    for (guint i = 0; i < aig->latches->len; i++)
        given[lit_node(aig_latch(aig, i))] = code[i] == '1' ? BDD_TRUE : BDD_FALSE;
    return aig_collapse(aig, given, (const Lit *)lits->data, lits->len);
}

static Bdd outputs_number(Exploration *exploration, guint state)
{
    g_autoptr(BddArray) tuple = functions_in_state(exploration, state, exploration->outputs);
    guint number = exploration->tuples->len;
    if (!g_ptr_array_find_with_equal_func(exploration->tuples, tuple, same_functions, &number))
        g_ptr_array_add(exploration->tuples, g_steal_pointer(&tuple));
    return tuple_number(exploration, number);
}

static bool is_within_limits(const Exploration *exploration)
{
    return exploration->codes->len <= MOST_CIRCUIT_STATES && !attempt_is_spent();
}

/* Splits the letters by the code that they lead to. */
static void add_edges(Exploration *exploration, guint from)
{
    const GArray *latches = exploration->aig->latches;
    g_autoptr(GArray) next_lits = lit_array_new();
    for (guint i = 0; i < latches->len; i++)
        g_array_append_val(next_lits, g_array_index(latches, Latch, i).next);
    g_autoptr(BddArray) next = functions_in_state(exploration, from, next_lits);
    g_autofree char *code = g_strnfill(latches->len, '0');
    g_auto(Bdd) left = outputs_number(exploration, from);
    while (left != BDD_FALSE && is_within_limits(exploration)) {
        g_auto(Bdd) example = dd_pick(exploration->behaviour->input_set, left);
        g_auto(Bdd) alike = dd_ref(left);
        for (guint i = 0; i < latches->len; i++) {
            code[i] = dd_intersects(example, bdd_at(next, i)) ? '1' : '0';
            (code[i] == '1' ? dd_and_with : dd_and_not_with)(&alike, bdd_at(next, i));
        }
        graph_add_edge(exploration->graph, from, state_of(exploration, code), alike);
        dd_and_not_with(&left, alike);
    }
}

static bool explore(Exploration *exploration)
{
    const GArray *latches = exploration->aig->latches;
    g_autofree char *initial = g_strnfill(latches->len, '0');
    for (guint i = 0; i < latches->len; i++)
        initial[i] = g_array_index(latches, Latch, i).initial ? '1' : '0';
    graph_add_initial(exploration->graph, state_of(exploration, initial));
    for (guint from = 0; from < exploration->codes->len && is_within_limits(exploration); from++)
        add_edges(exploration, from);
    return is_within_limits(exploration);
}

/* Takes the numbers off the edges of the minimal graph again. */
static void separate_outputs(const Exploration *exploration, Behaviour *behaviour)
{
    for (guint state = 0; state < behaviour->graph->edges->len; state++) {
        GArray *edges = graph_edges(behaviour->graph, state);
        for (guint number = 0; number < exploration->tuples->len; number++) {
            g_auto(Bdd) cube = tuple_number(exploration, number);
            if (!dd_intersects(edge_at(edges, 0).guard, cube))
                continue;
            for (guint i = 0; i < edges->len; i++)
                dd_assign(&edge_at(edges, i).guard, dd_cofactor(edge_at(edges, i).guard, cube));
            g_ptr_array_add(behaviour->outputs, g_array_ref(exploration->tuples->pdata[number]));
            break;
        }
    }
}

static Behaviour *behaviour_new(guint input_count)
{
    g_autofree Variable *inputs = g_new0(Variable, input_count + 1);
    for (guint i = 0; i < input_count; i++)
        inputs[i] = dd_new_variable();
    Behaviour *behaviour = g_new(Behaviour, 1);
    *behaviour = (Behaviour){inputs[0], dd_set(inputs, input_count), NULL,
                             g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref)};
    return behaviour;
}

Behaviour *circuit_behaviour(const Aig *aig, const GArray *outputs, bool *has_many_states)
{
    g_autoptr(Behaviour) behaviour = behaviour_new(aig->input_count);
    g_autoptr(GPtrArray) codes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) tuples = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autoptr(Graph) graph = graph_new(0);
    Exploration exploration = {aig, outputs, behaviour, {0}, codes, tuples, graph};
    for (guint i = 0; i < CIRCUIT_STATE_BITS; i++)
        exploration.number_bits[i] = dd_new_variable();
    Decided is_explored = attempt_decision(options.drawing_work, explore(&exploration));
    *has_many_states = is_explored == DECIDED_NO;
    behaviour->graph = is_explored == DECIDED_YES ? graph_minimal(graph) : NULL;
    if (!behaviour->graph)
        return NULL;
    separate_outputs(&exploration, behaviour);
    return g_steal_pointer(&behaviour);
}

void behaviour_free(Behaviour *behaviour)
{
    dd_unref(behaviour->input_set);
    g_clear_pointer(&behaviour->graph, graph_free);
    g_ptr_array_unref(behaviour->outputs);
    g_free(behaviour);
}
