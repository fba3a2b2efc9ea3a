#include "verify/system.h"

#include <string.h>

#include "ports/netlist.h"

System *system_new(const System *like, guint more_inputs, guint latch_count)
{
    System *system = g_new(System, 1);
    *system = *like;
    system->aig = aig_new(letter_size(like) + more_inputs, latch_count);
    system->ranks = g_new0(guint, leaf_count(system->aig));
    memcpy(system->ranks, like->ranks, (1 + letter_size(like)) * sizeof(guint));
    return system;
}

void system_free(System *system)
{
    if (!system)
        return;
    aig_free(system->aig);
    g_free(system->ranks);
    g_free(system);
}

System *system_cone(const System *system, const Lit *outputs, guint count)
{
    const Aig *aig = system->aig;
    g_autofree bool *wanted = netlist_behind(aig, outputs, count);
    guint latch_count = 0;
    for (guint i = 0; i < aig->latches->len; i++)
        latch_count += wanted[lit_node(aig_latch(aig, i))];

    System *cone = system_new(system, aig->input_count - letter_size(system), latch_count);
    g_autofree Lit *image = g_new0(Lit, aig_node_count(aig));
    for (guint i = 0; i < aig->input_count; i++)
        image[1 + i] = aig_input(aig, i);
    netlist_copy(aig, wanted, cone->aig, image);
    for (guint node = 1; node < leaf_count(aig); node++)
        if (image[node] != LIT_FALSE)
            cone->ranks[lit_node(image[node])] = system->ranks[node];
    for (guint i = 0; i < count; i++)
        aig_add_output(cone->aig, image_of(image, outputs[i]), NULL);
    return cone;
}

Lit *system_instance(Aig *to, const System *from, const Lit *inputs, const Lit *latches)
{
    const Aig *aig = from->aig;
    Lit *image = g_new0(Lit, aig_node_count(aig));
    for (guint i = 0; i < aig->input_count; i++)
        image[lit_node(aig_input(aig, i))] = inputs[i];
    for (guint i = 0; i < aig->latches->len; i++)
        image[lit_node(aig_latch(aig, i))] = latches[i];
    netlist_copy_gates(aig, NULL, to, image);
    return image;
}

System *system_begin_copy(const System *system, Lit *image)
{
    const Aig *aig = system->aig;
    System *copy = system_new(system, aig->input_count - letter_size(system), aig->latches->len);
    for (guint node = 0; node < leaf_count(aig); node++) {
        copy->ranks[node] = system->ranks[node];
        image[node] = 2 * node;
    }
    return copy;
}

System *system_end_copy(const System *system, System *copy, const Lit *image)
{
    const Aig *aig = system->aig;
    for (guint i = 0; i < aig->latches->len; i++)
        aig_set_latch(copy->aig, i, image_of(image, aig_next(aig, i)), false);
    g_autofree Lit *outputs = g_new(Lit, aig->outputs->len);
    for (guint i = 0; i < aig->outputs->len; i++)
        outputs[i] = image_of(image, system_output(system, i));
    return system_cone(copy, outputs, aig->outputs->len);
}
