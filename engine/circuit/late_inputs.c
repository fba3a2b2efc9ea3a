#include "circuit/late_inputs.h"

#include "aig/copy.h"

Aig *without_late_paths(const Aig *shield, guint output_count, Promise promise)
{
    g_autoptr(Aig) aig = aig_copy(shield, 0);

    /* Gates that read no late input are found again, and are not made twice. */
    g_autofree Lit *early = image_new(shield);
    for (guint i = 0; i < late_count(promise); i++)
        early[1 + g_array_index(promise.late, guint, i)] = LIT_FALSE;
    netlist_copy_gates(shield, NULL, aig, early);
    for (guint i = 0; i < output_count; i++)
        lit_at(aig->outputs, i) = image_of(early, lit_at(shield->outputs, i));
    return aig_swept(aig);
}
