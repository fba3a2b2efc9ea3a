#include "aig/copy.h"

Lit *image_new(const Aig *from)
{
    Lit *image = g_new0(Lit, aig_node_count(from));
    for (guint node = 1; !aig_is_gate(from, 2 * node); node++)
        image[node] = 2 * node;
    return image;
}

bool *netlist_behind(const Aig *circuit, const Lit *roots, guint count)
{
    bool *found = g_new0(bool, aig_node_count(circuit));
    g_autofree Lit *open = g_new(Lit, count + aig_node_count(circuit));
    guint open_count = 0;
    for (; open_count < count; open_count++)
        open[open_count] = roots[open_count];
    while (open_count > 0) {
        Lit lit = open[--open_count];
        if (found[lit_node(lit)])
            continue;
        found[lit_node(lit)] = true;
        if (aig_is_gate(circuit, lit)) {
            open[open_count++] = aig_fanins(circuit, lit).left;
            open[open_count++] = aig_fanins(circuit, lit).right;
        } else if (lit_node(lit) > circuit->input_count) {
            open[open_count++] = aig_next(circuit, lit_node(lit) - 1 - circuit->input_count);
        }
    }
    return found;
}

static bool is_wanted(const bool *wanted, Lit lit)
{
    return !wanted || wanted[lit_node(lit)];
}

void netlist_copy_gates(const Aig *from, const bool *wanted, Aig *to, Lit *image)
{
    for (guint node = lit_node(aig_gate(from, 0)); node < aig_node_count(from); node++)
        if (is_wanted(wanted, 2 * node))
            image[node] = aig_and_mapped(to, image, aig_fanins(from, 2 * node));
}

static void copy_from_latch(const Aig *from, const bool *wanted, Aig *to, guint first, Lit *image)
{
    for (guint i = 0, place = first; i < from->latches->len; i++)
        if (is_wanted(wanted, aig_latch(from, i)))
            image[lit_node(aig_latch(from, i))] = aig_latch(to, place++);
    netlist_copy_gates(from, wanted, to, image);
    for (guint i = 0, place = first; i < from->latches->len; i++) {
        Latch latch = g_array_index(from->latches, Latch, i);
        if (!is_wanted(wanted, aig_latch(from, i)))
            continue;
        aig_name_latch(to, place, from->latch_names->pdata[i]);
        aig_set_latch(to, place++, image_of(image, latch.next), latch.initial);
    }
}

void netlist_copy(const Aig *from, const bool *wanted, Aig *to, Lit *image)
{
    copy_from_latch(from, wanted, to, 0, image);
}

static Lit *image_on(const Aig *from, const Lit *inputs)
{
    Lit *image = image_new(from);
    for (guint i = 0; inputs && i < from->input_count; i++)
        image[1 + i] = inputs[i];
    return image;
}

Lit *netlist_append(const Aig *from, const Lit *inputs, Aig *to, guint first_latch)
{
    Lit *image = image_on(from, inputs);
    copy_from_latch(from, NULL, to, first_latch, image);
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
    g_autofree Lit *image = image_on(logic, inputs);
    netlist_copy_gates(logic, wanted, to, image);
    Lit *outputs = g_new0(Lit, logic->outputs->len + 1);
    for (guint i = 0; i < logic->outputs->len; i++)
        outputs[i] = image_of(image, lit_at(logic->outputs, i));
    return outputs;
}

Aig *aig_swept(const Aig *circuit)
{
    g_autofree bool *wanted =
        netlist_behind(circuit, lits_of(circuit->outputs), circuit->outputs->len);
    guint latch_count = 0;
    for (guint i = 0; i < circuit->latches->len; i++)
        latch_count += is_wanted(wanted, aig_latch(circuit, i));
    Aig *swept = aig_new_named(circuit->input_names, latch_count);
    g_autofree Lit *image = image_new(circuit);
    netlist_copy(circuit, wanted, swept, image);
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
