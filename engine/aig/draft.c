#include "aig/draft.h"

#include "aig/copy.h"
#include "aig/timing.h"

/* The circuit's gates, with its latches as further inputs. Nodes keep their numbers. */
static Aig *opened(const Aig *circuit)
{
    Aig *logic = aig_new(circuit->input_count + circuit->latches->len, 0);
    for (guint i = 0; i < circuit->gates->len; i++) {
        Gate gate = g_array_index(circuit->gates, Gate, i);
        aig_and(logic, gate.left, gate.right);
    }
    g_assert(logic->gates->len == circuit->gates->len);
    return logic;
}

static Aig *names_of(const Aig *circuit)
{
    Aig *names = aig_new(circuit->input_count, circuit->latches->len);
    for (guint i = 0; i < circuit->input_count; i++)
        aig_name_input(names, i, circuit->input_names->pdata[i]);
    for (guint i = 0; i < circuit->latches->len; i++)
        aig_name_latch(names, i, circuit->latch_names->pdata[i]);
    for (guint i = 0; i < circuit->outputs->len; i++)
        aig_add_output(names, LIT_FALSE, circuit->output_names->pdata[i]);
    return names;
}

Draft *draft_new(const Aig *circuit, Lit care, Aig *judge)
{
    Draft *draft = g_new(Draft, 1);
    *draft = (Draft){.latch_count = circuit->latches->len,
                     .judge = judge,
                     .names = names_of(circuit),
                     .is_fresh = true};
    g_autoptr(Aig) logic = opened(circuit);
    aig_add_output(logic, care, NULL);
    draft->care = aig_swept(logic);
    g_array_set_size(logic->outputs, 0);
    for (guint i = 0; i < circuit->outputs->len; i++)
        aig_add_output(logic, lit_at(circuit->outputs, i), NULL);
    for (guint i = 0; i < circuit->latches->len; i++) {
        g_assert(!g_array_index(circuit->latches, Latch, i).initial);
        aig_add_output(logic, g_array_index(circuit->latches, Latch, i).next, NULL);
    }
    draft->logic = aig_swept(logic);
    g_assert(!judge || judge->input_count == logic->input_count + logic->outputs->len);
    return draft;
}

void draft_free(Draft *draft)
{
    aig_free(draft->logic);
    aig_free(draft->care);
    aig_free(draft->judge);
    aig_free(draft->names);
    g_free(draft);
}

/* For each output of the logic, whether the circuit's outputs depend on it. */
static bool *live_outputs(const Aig *logic, guint latch_count)
{
    guint first_next = logic->outputs->len - latch_count;
    guint first_latch = 1 + logic->input_count - latch_count;
    bool *is_live = g_new0(bool, logic->outputs->len + 1);
    g_autofree bool *is_seen = g_new0(bool, aig_node_count(logic));
    g_autoptr(GArray) queue = lit_array_new();
    g_array_append_vals(queue, logic->outputs->data, first_next);
    memset(is_live, true, first_next);
    for (guint i = 0; i < queue->len; i++) {
        Lit lit = lit_at(queue, i);
        if (lit_node(lit) < first_latch || is_seen[lit_node(lit)])
            continue;
        is_seen[lit_node(lit)] = true;
        if (aig_is_gate(logic, lit)) {
            Gate gate = aig_fanins(logic, lit);
            g_array_append_vals(queue, (Lit[]){gate.left, gate.right}, 2);
        } else {
            guint next = first_next + lit_node(lit) - first_latch;
            is_live[next] = true;
            g_array_append_val(queue, lit_at(logic->outputs, next));
        }
    }
    return is_live;
}

void draft_replace(Draft *draft, Aig *logic)
{
    g_autoptr(Aig) taken = logic;
    g_autofree bool *is_live = live_outputs(logic, draft->latch_count);
    for (guint i = 0; i < logic->outputs->len && !draft->judge; i++)
        if (!is_live[i])
            lit_at(logic->outputs, i) = LIT_FALSE;
    aig_free(draft->logic);
    draft->logic = aig_swept(taken);
    draft->is_fresh = false;
}

static guint count_true(const bool *flags, guint count)
{
    guint total = 0;
    for (guint i = 0; i < count; i++)
        total += flags[i];
    return total;
}

Cost draft_cost(const Draft *draft)
{
    const Aig *logic = draft->logic;
    g_autofree bool *is_live = live_outputs(logic, draft->latch_count);
    g_autofree bool *is_read = aig_cone(logic, is_live);
    g_autoptr(GArray) levels = levels_new(logic);
    guint depth = 0;
    for (guint i = 0; i < logic->outputs->len; i++)
        if (is_live[i])
            depth = MAX(depth, level_at(levels, lit_at(logic->outputs, i)));
    return (Cost){
        count_true(is_read + 1 + logic->input_count, logic->gates->len),
        count_true(is_live + logic->outputs->len - draft->latch_count, draft->latch_count), depth};
}

Aig *draft_circuit(const Draft *draft)
{
    const Aig *logic = draft->logic;
    guint inputs = draft->names->input_count;
    guint outputs = draft->names->outputs->len;
    g_assert(logic->input_count == inputs + draft->latch_count);
    g_autofree bool *is_live = live_outputs(logic, draft->latch_count);
    Aig *circuit = aig_new(inputs, count_true(is_live + outputs, draft->latch_count));

    g_autofree Lit *reads = g_new0(Lit, logic->input_count + 1);
    for (guint i = 0; i < inputs; i++) {
        reads[i] = aig_input(circuit, i);
        aig_name_input(circuit, i, draft->names->input_names->pdata[i]);
    }
    for (guint i = 0, kept = 0; i < draft->latch_count; i++)
        if (is_live[outputs + i])
            reads[inputs + i] = aig_latch(circuit, kept++);

    g_autofree Lit *results = aig_instantiate(circuit, logic, reads, is_live);
    for (guint i = 0; i < outputs; i++)
        aig_add_output(circuit, results[i], draft->names->output_names->pdata[i]);
    for (guint i = 0, kept = 0; i < draft->latch_count; i++)
        if (is_live[outputs + i]) {
            aig_name_latch(circuit, kept, draft->names->latch_names->pdata[i]);
            aig_set_latch(circuit, kept++, results[outputs + i], false);
        }
    return circuit;
}
