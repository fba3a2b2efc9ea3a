#include "writers/mask.h"

#include "ports/netlist.h"
#include "ports/wiring.h"

/* Copies the gates of `from` on these inputs, with its latches from `first` on. */
static Lit *copy_gates(const Aig *from, const Lit *inputs, guint first, Aig *to)
{
    Lit *image = g_new0(Lit, aig_node_count(from));
    for (guint i = 0; i < from->input_count; i++)
        image[lit_node(aig_input(from, i))] = inputs[i];
    for (guint i = 0; i < from->latches->len; i++)
        image[lit_node(aig_latch(from, i))] = aig_latch(to, first + i);
    netlist_copy_gates(from, NULL, to, image);
    return image;
}

static void copy_latches(const Aig *from, const Lit *image, guint first, Aig *to)
{
    for (guint i = 0; i < from->latches->len; i++) {
        Latch latch = g_array_index(from->latches, Latch, i);
        aig_set_latch(to, first + i, image_of(image, latch.next), latch.initial);
    }
}

/* The circuit's inputs, with each proposal replaced by its correction. */
static Lit *corrected_letter(const Aig *circuit, const Lit *image, const Lit *letter)
{
    g_autofree guint *proposals = find_proposals(circuit, NULL);
    g_assert(proposals);
    Lit *corrected = g_memdup2(letter, (circuit->input_count + 1) * sizeof *letter);
    for (guint i = 0; i < circuit->outputs->len; i++)
        if (proposals[i] != NO_PORT)
            corrected[proposals[i]] = image_of(image, lit_at(circuit->outputs, i));
    return corrected;
}

/* No output reads that latch, so it is one for a moment. */
static Aig *cone_with_last_latch(Aig *circuit)
{
    guint count = circuit->outputs->len;
    aig_add_output(circuit, aig_latch(circuit, circuit->latches->len - 1), NULL);
    Aig *cone = netlist_cone(circuit);
    g_array_remove_index(cone->outputs, count);
    g_ptr_array_remove_index(cone->output_names, count);
    return cone;
}

Aig *with_mask_latch(const Aig *shield, const Aig *twin)
{
    g_assert(shield->input_count == twin->input_count);
    guint own = shield->latches->len;
    g_autoptr(Aig) both = aig_new(shield->input_count, own + twin->latches->len + 1);
    g_autofree Lit *letter = g_new0(Lit, shield->input_count + 1);
    for (guint i = 0; i < shield->input_count; i++) {
        aig_name_input(both, i, shield->input_names->pdata[i]);
        letter[i] = aig_input(both, i);
    }
    g_autofree Lit *image = copy_gates(shield, letter, 0, both);
    copy_latches(shield, image, 0, both);
    for (guint i = 0; i < shield->outputs->len; i++)
        aig_add_output(both, image_of(image, lit_at(shield->outputs, i)),
                       shield->output_names->pdata[i]);

    /* The shield's outputs are permitted, so the twin passes them and stays in the same state. */
    g_autofree Lit *applied = corrected_letter(shield, image, letter);
    g_autofree Lit *following = copy_gates(twin, applied, own, both);
    copy_latches(twin, following, own, both);

    g_autofree Lit *judging = copy_gates(twin, letter, own, both);
    g_autofree Lit *answered = corrected_letter(twin, judging, letter);
    Lit passes = LIT_TRUE;
    for (guint i = 0; i < shield->input_count; i++)
        passes = aig_and(both, passes, lit_not(aig_xor(both, answered[i], letter[i])));
    aig_set_latch(both, both->latches->len - 1, passes, false);
    return cone_with_last_latch(both);
}
