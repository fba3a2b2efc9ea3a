#include "aig/draft.h"

#include "aig/copy.h"
#include "aig/reading.h"

/* The gates behind `roots`, which become the outputs. The circuit's latches are further inputs. */
static Aig *opened(const Aig *circuit, const Lit *roots, guint count)
{
    g_autoptr(Aig) logic = aig_new(circuit->input_count + circuit->latches->len, 0);
    g_array_append_vals(logic->gates, circuit->gates->data, circuit->gates->len);
    for (guint i = 0; i < count; i++)
        aig_add_output(logic, roots[i], NULL);
    return aig_swept(logic);
}

/* Takes `logic`, and gives the circuit the same gates. */
static void set_logic(Draft *draft, Aig *logic)
{
    Aig *circuit = draft->circuit;
    guint outputs = circuit->outputs->len;
    g_array_set_size(circuit->gates, 0);
    g_array_append_vals(circuit->gates, logic->gates->data, logic->gates->len);
    for (guint i = 0; i < outputs; i++)
        lit_at(circuit->outputs, i) = lit_at(logic->outputs, i);
    for (guint i = 0; i < circuit->latches->len; i++)
        aig_set_latch(circuit, i, lit_at(logic->outputs, outputs + i), false);
    aig_free(draft->logic);
    draft->logic = logic;
}

Draft *draft_new(const Aig *circuit, Lit care)
{
    Draft *draft = g_new(Draft, 1);
    *draft = (Draft){.care = opened(circuit, &care, 1),
                     .circuit = aig_new_named(circuit->input_names, circuit->latches->len),
                     .is_fresh = true};
    for (guint i = 0; i < circuit->outputs->len; i++)
        aig_add_output(draft->circuit, LIT_FALSE, circuit->output_names->pdata[i]);
    g_autoptr(GArray) roots = g_array_copy(circuit->outputs);
    for (guint i = 0; i < circuit->latches->len; i++) {
        g_assert(!g_array_index(circuit->latches, Latch, i).initial);
        aig_name_latch(draft->circuit, i, circuit->latch_names->pdata[i]);
        g_array_append_val(roots, (Lit){aig_next(circuit, i)});
    }
    set_logic(draft, opened(circuit, lits_of(roots), roots->len));
    return draft;
}

void draft_free(Draft *draft)
{
    aig_free(draft->logic);
    aig_free(draft->care);
    aig_free(draft->circuit);
    g_free(draft);
}

static bool *live_nodes(const Aig *circuit)
{
    return netlist_behind(circuit, lits_of(circuit->outputs), circuit->outputs->len);
}

void draft_replace(Draft *draft, Aig *logic)
{
    const Aig *circuit = draft->circuit;
    set_logic(draft, logic);
    g_autofree bool *is_live = live_nodes(circuit);
    for (guint i = 0; i < circuit->latches->len; i++)
        if (!is_live[lit_node(aig_latch(circuit, i))])
            lit_at(logic->outputs, circuit->outputs->len + i) = LIT_FALSE;
    set_logic(draft, aig_swept(logic));
    draft->is_fresh = false;
}

Cost draft_cost(const Draft *draft)
{
    const Aig *circuit = draft->circuit;
    g_autofree bool *is_live = live_nodes(circuit);
    g_autoptr(GArray) levels = levels_new(circuit);
    Cost cost = {0};
    for (guint node = 1 + circuit->input_count; node < aig_node_count(circuit); node++) {
        if (!is_live[node])
            continue;
        if (aig_is_gate(circuit, 2 * node))
            cost.gates++;
        else
            cost.latches++;
        cost.depth = MAX(cost.depth, level_at(levels, 2 * node));
    }
    return cost;
}

Aig *draft_circuit(const Draft *draft)
{
    return aig_swept(draft->circuit);
}
