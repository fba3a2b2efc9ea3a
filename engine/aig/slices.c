#include "aig/slices.h"

#include "aig/copy.h"

/* A copy whose gates are numbered in the order in which a depth-first walk from the outputs
 * finishes them. */
static Aig *depth_first(const Aig *logic)
{
    Rebuilding rebuilding = rebuilding_begin(logic);
    g_autofree bool *is_open = g_new0(bool, aig_node_count(logic));
    g_autofree bool *is_done = g_new0(bool, aig_node_count(logic));
    g_autoptr(GArray) stack = g_array_copy(logic->outputs);
    while (stack->len > 0) {
        Lit lit = lit_at(stack, stack->len - 1);
        guint node = lit_node(lit);
        if (!aig_is_gate(logic, lit) || is_done[node]) {
            g_array_set_size(stack, stack->len - 1);
            continue;
        }
        Gate gate = aig_fanins(logic, lit);
        is_done[node] = is_open[node];
        is_open[node] = true;
        if (is_done[node])
            rebuilding.nodes[node] = aig_and_mapped(rebuilding.to, rebuilding.nodes, gate);
        else
            g_array_append_vals(stack, (Lit[]){gate.left, gate.right}, 2);
    }
    return rebuilding_end(&rebuilding);
}

/* By node: the last gate that reads it, or G_MAXUINT if an output does. */
static guint *last_readers(const Aig *logic)
{
    guint *last = g_new0(guint, aig_node_count(logic));
    for (guint node = 1 + logic->input_count; node < aig_node_count(logic); node++) {
        Gate gate = aig_fanins(logic, 2 * node);
        last[lit_node(gate.left)] = last[lit_node(gate.right)] = node;
    }
    for (guint i = 0; i < logic->outputs->len; i++)
        last[lit_node(lit_at(logic->outputs, i))] = G_MAXUINT;
    return last;
}

typedef struct {
    Rebuilding rebuilding;
    const guint *last_readers;
    Lit *in_slice;   /* by node */
    guint *slice_of; /* by node: the first node of the last slice that read it */
} Slicing;

/* Adds to `inputs` what the gates from `first` to `end` read, as rebuilt literals. */
static Aig *cut_slice(Slicing *slicing, guint first, guint end, GArray *inputs)
{
    const Aig *logic = slicing->rebuilding.from;
    for (guint edge = 2 * first; edge < 2 * end; edge++) {
        Gate gate = aig_fanins(logic, edge);
        guint read = lit_node(edge % 2 ? gate.left : gate.right);
        if (read >= first || slicing->slice_of[read] == first)
            continue;
        slicing->slice_of[read] = first;
        slicing->in_slice[read] = 2 * (1 + inputs->len);
        g_array_append_val(inputs, slicing->rebuilding.nodes[read]);
    }
    Aig *slice = aig_new(inputs->len, 0);
    for (guint node = first; node < end; node++) {
        slicing->in_slice[node] =
            aig_and_mapped(slice, slicing->in_slice, aig_fanins(logic, 2 * node));
        if (slicing->last_readers[node] >= end)
            aig_add_output(slice, slicing->in_slice[node], NULL);
    }
    return slice;
}

Aig *aig_by_slices(const Aig *logic, guint size, SliceImprover improve, void *data)
{
    g_autoptr(Aig) ordered = depth_first(logic);
    guint count = aig_node_count(ordered);
    g_autofree guint *last = last_readers(ordered);
    g_autofree Lit *in_slice = g_new0(Lit, count);
    g_autofree guint *slice_of = g_new0(guint, count);
    Slicing slicing = {rebuilding_begin(ordered), last, in_slice, slice_of};
    g_autoptr(GArray) levels = levels_new(slicing.rebuilding.to);
    g_autofree guint *tails = aig_tails(ordered);
    guint depth = aig_depth(ordered);
    for (guint first = 1 + logic->input_count; first < count; first += size) {
        guint end = MIN(first + size, count);
        g_autoptr(GArray) inputs = lit_array_new();
        g_autoptr(Aig) slice = cut_slice(&slicing, first, end, inputs);
        levels_extend(levels, slicing.rebuilding.to);
        g_autofree guint *input_levels = g_new(guint, inputs->len);
        for (guint i = 0; i < inputs->len; i++)
            input_levels[i] = level_at(levels, lit_at(inputs, i));
        g_autofree guint *output_tails = g_new(guint, end - first);
        for (guint node = first, output = 0; node < end; node++)
            if (last[node] >= end)
                output_tails[output++] = tails[node];
        g_autoptr(Aig) improved =
            improve(slice, &(Surroundings){input_levels, output_tails, depth}, data);
        g_autofree Lit *outputs =
            aig_instantiate(slicing.rebuilding.to, improved, (const Lit *)inputs->data);
        for (guint node = first, output = 0; node < end; node++)
            if (last[node] >= end)
                slicing.rebuilding.nodes[node] = outputs[output++];
    }
    return rebuilding_end(&slicing.rebuilding);
}
