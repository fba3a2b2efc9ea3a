#include "aig/copy.h"

#include "aig/reading.h"

Lit *image_new(const Aig *from)
{
    Lit *image = g_new0(Lit, aig_node_count(from));
    for (guint node = 1; !aig_is_gate(from, 2 * node); node++)
        image[node] = 2 * node;
    return image;
}

Lit *image_on(const Aig *from, const Lit *inputs, const Lit *latches)
{
    Lit *image = image_new(from);
    for (guint i = 0; inputs && i < from->input_count; i++)
        image[1 + i] = inputs[i];
    for (guint i = 0; latches && i < from->latches->len; i++)
        image[1 + from->input_count + i] = latches[i];
    return image;
}

Lit *image_of_outputs(const Aig *from, const Lit *image)
{
    Lit *outputs = g_new0(Lit, from->outputs->len + 1);
    for (guint i = 0; i < from->outputs->len; i++)
        outputs[i] = image_of(image, lit_at(from->outputs, i));
    return outputs;
}

static bool is_wanted(const bool *wanted, Lit lit)
{
    return !wanted || wanted[lit_node(lit)];
}

void netlist_copy_gates(const Aig *from, const bool *wanted, Aig *to, Lit *image)
{
    for (guint node = leaf_count(from); node < aig_node_count(from); node++)
        if (is_wanted(wanted, 2 * node))
            image[node] = aig_and_mapped(to, image, aig_fanins(from, 2 * node));
}

void netlist_copy(const Aig *from, const bool *wanted, Aig *to, Lit *image)
{
    netlist_copy_gates(from, wanted, to, image);
    for (guint i = 0; i < from->latches->len; i++) {
        Lit copy = image_of(image, aig_latch(from, i));
        if (!is_wanted(wanted, aig_latch(from, i)) || !aig_is_latch(to, copy))
            continue;
        Latch latch = g_array_index(from->latches, Latch, i);
        guint place = lit_node(copy) - 1 - to->input_count;
        aig_name_latch(to, place, from->latch_names->pdata[i]);
        aig_set_latch(to, place, image_of(image, latch.next) ^ lit_is_negated(copy),
                      latch.initial != lit_is_negated(copy));
    }
}

Lit *netlist_instance(const Aig *from, const Lit *inputs, const Lit *latches, Aig *to)
{
    Lit *image = image_on(from, inputs, latches);
    netlist_copy_gates(from, NULL, to, image);
    return image;
}

Lit *netlist_append(const Aig *from, const Lit *inputs, Aig *to, guint first_latch)
{
    Lit *image = image_on(from, inputs, NULL);
    for (guint i = 0; i < from->latches->len; i++)
        image[lit_node(aig_latch(from, i))] = aig_latch(to, first_latch + i);
    netlist_copy(from, NULL, to, image);
    return image;
}

void netlist_copy_outputs(const Aig *from, Aig *to, const Lit *image)
{
    for (guint i = 0; i < from->outputs->len; i++)
        aig_add_output(to, image_of(image, lit_at(from->outputs, i)), from->output_names->pdata[i]);
}

Lit *aig_instantiate(Aig *to, const Aig *logic, const Lit *inputs)
{
    g_autofree bool *wanted = netlist_behind(logic, lits_of(logic->outputs), logic->outputs->len);
    g_autofree Lit *image = image_on(logic, inputs, NULL);
    netlist_copy_gates(logic, wanted, to, image);
    return image_of_outputs(logic, image);
}

Aig *aig_copy(const Aig *circuit, guint more_latches)
{
    Aig *copy = aig_new_named(circuit->input_names, circuit->latches->len + more_latches);
    g_autofree Lit *image = netlist_append(circuit, NULL, copy, 0);
    g_assert(copy->gates->len == circuit->gates->len);
    netlist_copy_outputs(circuit, copy, image);
    return copy;
}

Aig *aig_cone(const Aig *circuit, const Lit *roots, guint count, Lit *image)
{
    g_autofree bool *wanted = netlist_behind(circuit, roots, count);
    guint latch_count = 0;
    for (guint node = 1 + circuit->input_count; node < leaf_count(circuit); node++)
        image[node] = wanted[node] ? aig_latch(circuit, latch_count++) : LIT_FALSE;
    Aig *cone = aig_new_named(circuit->input_names, latch_count);
    netlist_copy(circuit, wanted, cone, image);
    return cone;
}

Aig *aig_swept(const Aig *circuit)
{
    g_autofree Lit *image = image_new(circuit);
    Aig *swept = aig_cone(circuit, lits_of(circuit->outputs), circuit->outputs->len, image);
    netlist_copy_outputs(circuit, swept, image);
    return swept;
}

Rebuilding rebuilding_begin(const Aig *logic)
{
    return (Rebuilding){logic, aig_new(logic->input_count, 0), image_new(logic)};
}

Aig *rebuilding_end(Rebuilding *rebuilding)
{
    g_autoptr(Aig) rebuilt = rebuilding->to;
    g_autofree Lit *image = rebuilding->nodes;
    netlist_copy_outputs(rebuilding->from, rebuilt, image);
    return aig_swept(rebuilt);
}
