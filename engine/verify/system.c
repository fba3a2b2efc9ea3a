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
    g_autofree Lit *image = image_new(system->aig);
    System *cone = g_memdup2(system, sizeof *system);
    cone->aig = aig_cone(system->aig, outputs, count, image);
    cone->ranks = g_new0(guint, leaf_count(cone->aig));
    for (guint node = 1; node < leaf_count(system->aig); node++)
        if (image[node] != LIT_FALSE)
            cone->ranks[lit_node(image[node])] = system->ranks[node];
    for (guint i = 0; i < count; i++)
        aig_add_output(cone->aig, image_of(image, outputs[i]), NULL);
    return cone;
}

System *system_merged(const System *system, Aig *merged, const Lit *image)
{
    const Aig *aig = system->aig;
    for (guint i = 0; i < aig->latches->len; i++)
        aig_set_latch(merged, i, image_of(image, aig_next(aig, i)), false);
    g_autofree Lit *outputs = image_of_outputs(aig, image);
    return system_cone(&(System){merged, system->input_count, system->output_count, system->ranks},
                       outputs, aig->outputs->len);
}
