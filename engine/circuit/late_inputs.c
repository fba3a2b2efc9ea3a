#include "circuit/late_inputs.h"

#include "ports/netlist.h"

Aig *without_late_paths(const Aig *shield, guint output_count, Promise promise)
{
    g_autoptr(Aig) aig = aig_new(shield->input_count, shield->latches->len);
    g_autofree Lit *image = g_new0(Lit, aig_node_count(shield));
    for (guint i = 0; i < shield->input_count; i++) {
        image[1 + i] = aig_input(aig, i);
        aig_name_input(aig, i, shield->input_names->pdata[i]);
    }
    netlist_copy(shield, NULL, aig, image);
    for (guint i = 0; i < shield->latches->len; i++)
        aig_name_latch(aig, i, shield->latch_names->pdata[i]);

    /* Gates that read no late input are found again, and are not made twice. */
    g_autofree Lit *early = g_memdup2(image, aig_node_count(shield) * sizeof *image);
    for (guint i = 0; i < late_count(promise); i++)
        early[1 + g_array_index(promise.late, guint, i)] = LIT_FALSE;
    netlist_copy_gates(shield, NULL, aig, early);
    for (guint i = 0; i < shield->outputs->len; i++)
        aig_add_output(aig, image_of(i < output_count ? early : image, lit_at(shield->outputs, i)),
                       shield->output_names->pdata[i]);
    return netlist_cone(aig);
}
