/* Induction with the claim itself as the hypothesis. IC3 speaks of latches alone, and needs a
 * clause for each value where two words must differ. The gates of the step before say that at once.
 */
#include "verify/methods.h"

#include "ports/netlist.h"

typedef struct {
    Lit is_known;
    Lit goes_on;
    Lit has_fault;
} MiterStep;

/* A step on the inputs of `aig` from `first` on. It moves `latches` to their next values. */
static MiterStep add_step(Aig *aig, const System *miter, guint first, Lit *latches)
{
    g_autofree Lit *inputs = g_new(Lit, miter->aig->input_count + 1);
    for (guint i = 0; i < miter->aig->input_count; i++)
        inputs[i] = aig_input(aig, first + i);
    g_autofree Lit *image = netlist_instance(miter->aig, inputs, latches, aig);
    MiterStep step = {image_of(image, system_output(miter, MITER_KNOWN)),
                      image_of(image, system_output(miter, MITER_GOES_ON)), LIT_FALSE};
    for (guint i = FIRST_FAULT; i < MITER_ANSWERS; i++)
        step.has_fault = aig_or(aig, step.has_fault, image_of(image, system_output(miter, i)));
    for (guint i = 0; i < miter->aig->latches->len; i++)
        latches[i] = image_of(image, aig_next(miter->aig, i));
    return step;
}

SatAnswer fault_can_be_first(const System *miter, gint64 work)
{
    guint inputs = miter->aig->input_count;
    guint count = miter->aig->latches->len;
    g_autoptr(Aig) aig = aig_new(2 * inputs + count + 1, 0);
    Lit is_start = aig_input(aig, 2 * inputs + count);
    g_autofree Lit *latches = g_new(Lit, count + 1);
    for (guint i = 0; i < count; i++)
        latches[i] = aig_input(aig, 2 * inputs + i);
    MiterStep before = add_step(aig, miter, 0, latches);
    for (guint i = 0; i < count; i++)
        latches[i] = aig_and(aig, latches[i], lit_not(is_start));
    MiterStep last = add_step(aig, miter, inputs, latches);

    Lit was_right =
        aig_and(aig, aig_and(aig, before.is_known, before.goes_on), lit_not(before.has_fault));
    Lit goals[] = {aig_or(aig, is_start, was_right), last.is_known, last.has_fault};
    g_autoptr(Sat) sat = sat_new(aig);
    return sat_solve_paid(sat, goals, G_N_ELEMENTS(goals), G_MAXINT, &work);
}
