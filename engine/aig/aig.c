#include "aig/aig.h"

Aig *aig_new(guint input_count, guint latch_count)
{
    Aig *aig = g_new(Aig, 1);
    aig->input_count = input_count;
    aig->latches = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(Latch)), latch_count);
    aig->gates = g_array_new(FALSE, FALSE, sizeof(Gate));
    aig->outputs = lit_array_new();
    aig->input_names = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_set_size(aig->input_names, (gint)input_count);
    aig->output_names = g_ptr_array_new_with_free_func(g_free);
    aig->latch_names = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_set_size(aig->latch_names, (gint)latch_count);
    aig->slots = NULL;
    aig->slot_count = 0;
    return aig;
}

Aig *aig_new_named(const GPtrArray *input_names, guint latch_count)
{
    Aig *aig = aig_new(input_names->len, latch_count);
    for (guint i = 0; i < input_names->len; i++)
        aig_name_input(aig, i, input_names->pdata[i]);
    return aig;
}

void aig_free(Aig *aig)
{
    if (!aig)
        return;
    g_array_unref(aig->latches);
    g_array_unref(aig->gates);
    g_array_unref(aig->outputs);
    g_ptr_array_unref(aig->input_names);
    g_ptr_array_unref(aig->output_names);
    g_ptr_array_unref(aig->latch_names);
    g_free(aig->slots);
    g_free(aig);
}

Lit aig_input(const Aig *aig G_GNUC_UNUSED, guint index)
{
    return 2 * (1 + index);
}

Lit aig_latch(const Aig *aig, guint index)
{
    return 2 * (1 + aig->input_count + index);
}

Lit aig_gate(const Aig *aig, guint index)
{
    return 2 * (1 + aig->input_count + aig->latches->len + index);
}

guint aig_node_count(const Aig *aig)
{
    return 1 + aig->input_count + aig->latches->len + aig->gates->len;
}

/* The copy is made first, since `name` may be the text that it replaces. */
static void set_name(GPtrArray *names, guint index, const char *name)
{
    char *copy = g_strdup(name);
    g_free(names->pdata[index]);
    names->pdata[index] = copy;
}

void aig_name_input(Aig *aig, guint index, const char *name)
{
    set_name(aig->input_names, index, name);
}

void aig_name_latch(Aig *aig, guint index, const char *name)
{
    set_name(aig->latch_names, index, name);
}

void aig_set_latch(Aig *aig, guint index, Lit next, bool initial)
{
    g_array_index(aig->latches, Latch, index) = (Latch){next, initial};
}

void aig_add_output(Aig *aig, Lit lit, const char *name)
{
    g_array_append_val(aig->outputs, lit);
    g_ptr_array_add(aig->output_names, g_strdup(name));
}

/* The slot that holds the gate, or else the free one where it belongs. */
static guint *slot_of(const Aig *aig, Gate gate)
{
    guint hash = gate.left * 2654435761U + gate.right * 40503U;
    for (guint i = hash ^ hash >> 15U;; i++) {
        guint *slot = &aig->slots[i & (aig->slot_count - 1)];
        Gate held = *slot == 0 ? gate : aig_fanins(aig, 2 * *slot);
        if (held.left == gate.left && held.right == gate.right)
            return slot;
    }
}

static void grow_slots(Aig *aig)
{
    g_autofree guint *old = aig->slots;
    guint old_count = aig->slot_count;
    aig->slot_count = 4U << g_bit_storage(aig->gates->len + 8);
    aig->slots = g_new0(guint, aig->slot_count);
    for (guint i = 0; i < old_count; i++)
        if (old[i] != 0)
            *slot_of(aig, aig_fanins(aig, 2 * old[i])) = old[i];
}

Lit aig_and(Aig *aig, Lit a, Lit b)
{
    Gate gate = {MAX(a, b), MIN(a, b)};
    if (gate.right == LIT_FALSE || gate.left == lit_not(gate.right))
        return LIT_FALSE;
    if (gate.right == LIT_TRUE || gate.left == gate.right)
        return gate.left;
    if (2 * aig->gates->len >= aig->slot_count)
        grow_slots(aig);
    guint *slot = slot_of(aig, gate);
    if (*slot == 0) {
        *slot = aig_node_count(aig);
        g_array_append_val(aig->gates, gate);
    }
    return 2 * *slot;
}

Lit aig_or(Aig *aig, Lit a, Lit b)
{
    return lit_not(aig_and(aig, lit_not(a), lit_not(b)));
}

Lit aig_xor(Aig *aig, Lit a, Lit b)
{
    return aig_mux(aig, a, lit_not(b), b);
}

Lit aig_mux(Aig *aig, Lit condition, Lit then, Lit otherwise)
{
    if (then == otherwise)
        return then;
    if (then == LIT_TRUE || then == condition)
        return aig_or(aig, condition, otherwise);
    if (otherwise == LIT_TRUE || otherwise == lit_not(condition))
        return aig_or(aig, lit_not(condition), then);
    Lit taken = aig_and(aig, condition, then);
    Lit passed = aig_and(aig, lit_not(condition), otherwise);
    return aig_or(aig, taken, passed);
}

Lit aig_and_all(Aig *aig, const GArray *lits)
{
    Lit all = LIT_TRUE;
    for (guint i = 0; i < lits->len; i++)
        all = aig_and(aig, all, lit_at(lits, i));
    return all;
}

guint *aig_reader_counts(const Aig *aig)
{
    guint *readers = g_new0(guint, aig_node_count(aig));
    for (guint i = 0; i < aig->outputs->len; i++)
        readers[lit_node(lit_at(aig->outputs, i))]++;
    for (guint i = 0; i < aig->latches->len; i++)
        readers[lit_node(aig_next(aig, i))]++;
    for (guint i = 0; i < aig->gates->len; i++) {
        readers[lit_node(g_array_index(aig->gates, Gate, i).left)]++;
        readers[lit_node(g_array_index(aig->gates, Gate, i).right)]++;
    }
    return readers;
}

GArray *levels_new(const Aig *aig)
{
    GArray *levels = g_array_new(FALSE, TRUE, sizeof(guint));
    g_array_set_size(levels, leaf_count(aig));
    levels_extend(levels, aig);
    return levels;
}

void levels_extend(GArray *levels, const Aig *aig)
{
    guint first = levels->len;
    g_array_set_size(levels, aig_node_count(aig));
    for (guint node = first; node < levels->len; node++) {
        Gate gate = aig_fanins(aig, 2 * node);
        g_array_index(levels, guint, node) =
            1 + MAX(level_at(levels, gate.left), level_at(levels, gate.right));
    }
}

guint aig_depth(const Aig *aig)
{
    g_autoptr(GArray) levels = levels_new(aig);
    guint depth = 0;
    for (guint i = 0; i < aig->outputs->len; i++)
        depth = MAX(depth, level_at(levels, lit_at(aig->outputs, i)));
    for (guint i = 0; i < aig->latches->len; i++)
        depth = MAX(depth, level_at(levels, aig_next(aig, i)));
    return depth;
}
