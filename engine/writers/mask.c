#include "writers/mask.h"

#include "aig/copy.h"
#include "ports/wiring.h"

/* The circuit's inputs, with each proposal replaced by its correction. */
static Lit *corrected_letter(const Aig *circuit, const Lit *image)
{
    g_autofree guint *proposals = find_proposals(circuit, NULL);
    g_assert(proposals);
    Lit *corrected = g_memdup2(image + 1, circuit->input_count * sizeof *image);
    for (guint i = 0; i < circuit->outputs->len; i++)
        if (proposals[i] != NO_PORT)
            corrected[proposals[i]] = image_of(image, lit_at(circuit->outputs, i));
    return corrected;
}

Aig *with_mask_latch(const Aig *shield, const Aig *twin)
{
    g_assert(shield->input_count == twin->input_count);
    guint own = shield->latches->len;
    g_autoptr(Aig) both = aig_new_named(shield->input_names, own + twin->latches->len + 1);
    g_autofree Lit *image = netlist_append(shield, NULL, both, 0);
    netlist_copy_outputs(shield, both, image);

    g_autofree Lit *judging = netlist_append(twin, NULL, both, own);
    g_autofree Lit *answered = corrected_letter(twin, judging);
    Lit passes = LIT_TRUE;
    for (guint i = 0; i < shield->input_count; i++)
        passes = aig_and(both, passes, lit_not(aig_xor(both, answered[i], aig_input(both, i))));

    /* A second copy moves the twin's latches on. It reads the shield's outputs, which are
     * permitted, so the twin passes them and stays in the same state as the shield. */
    g_autofree Lit *applied = corrected_letter(shield, image);
    g_free(netlist_append(twin, applied, both, own));
    aig_set_latch(both, both->latches->len - 1, passes, false);

    /* No output reads that latch, so it is a root of its own. */
    g_autoptr(GArray) roots = g_array_copy(both->outputs);
    g_array_append_val(roots, (Lit){aig_latch(both, both->latches->len - 1)});
    g_autofree Lit *kept = image_new(both);
    Aig *cone = aig_cone(both, lits_of(roots), roots->len, kept);
    netlist_copy_outputs(both, cone, kept);
    return cone;
}
