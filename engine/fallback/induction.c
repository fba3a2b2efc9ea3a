#include "fallback/induction.h"

#include "aig/copy.h"
#include "automaton/structure.h"

static Lit *take_inputs(const Aig *aig, guint *taken, guint count)
{
    Lit *lits = g_new0(Lit, count + 1);
    for (guint i = 0; i < count; i++)
        lits[i] = aig_input(aig, (*taken)++);
    return lits;
}

Induction *induction_new(const Fallbacks *fallbacks, gint64 work)
{
    const Aig *logic = fallbacks->logic;
    guint leaves = leaf_count(logic);
    guint taken = 0;
    Aig *aig =
        aig_new(2 * leaves + RIVALS * fallbacks->output_count + selector_count(fallbacks), 0);
    Induction *induction = g_new(Induction, 1);
    *induction = (Induction){aig, sat_new(aig), .work_left = work};
    induction->selectors = take_inputs(aig, &taken, selector_count(fallbacks));

    /* A step does not read the leaf in the constant's place, so that input is spare. */
    g_autofree Lit *before = take_inputs(aig, &taken, leaves);
    induction->is_start = before[0];
    induction->earlier = step_with(fallbacks, aig, before, NULL);
    g_autofree Lit *now = take_inputs(aig, &taken, leaves);
    for (guint node = 1 + logic->input_count; node < leaves; node++)
        now[node] = aig_and(aig, lit_not(induction->is_start),
                            image_of(induction->earlier, aig_later(logic, 2 * node)));
    induction->step = step_with(fallbacks, aig, now, NULL);
    for (guint i = 0; i < RIVALS; i++) {
        g_autofree Lit *outputs = take_inputs(aig, &taken, fallbacks->output_count);
        induction->rivals[i] = step_with(fallbacks, aig, now, outputs);
    }
    sat_add_clause(induction->sat, &(Lit){image_of(induction->step, fallbacks->invariant)}, 1);
    induction_renew(induction, fallbacks);
    return induction;
}

void induction_free(Induction *induction)
{
    sat_free(induction->sat);
    aig_free(induction->aig);
    g_free(induction->step);
    for (guint i = 0; i < RIVALS; i++)
        g_free(induction->rivals[i]);
    g_free(induction->earlier);
    g_free(induction->selectors);
    g_free(induction);
}

static void renew_step(const Fallbacks *fallbacks, Aig *aig, Lit **step)
{
    g_autofree Lit *old = *step;
    *step = step_with(fallbacks, aig, old, NULL);
}

void induction_renew(Induction *induction, const Fallbacks *fallbacks)
{
    Aig *aig = induction->aig;
    renew_step(fallbacks, aig, &induction->step);
    renew_step(fallbacks, aig, &induction->earlier);
    for (guint i = 0; i < RIVALS; i++)
        renew_step(fallbacks, aig, &induction->rivals[i]);
    Lit follows = aig_and(aig, image_of(induction->earlier, fallbacks->inside),
                          image_of(induction->earlier, fallbacks->is_safe));
    sat_add_clause(induction->sat, (Lit[]){induction->is_start, follows}, 2);
}

SatAnswer can_hold(Induction *induction, Sat *sat, const GArray *lits)
{
    return sat_solve_paid(sat, lits_of(lits), lits->len, G_MAXINT, &induction->work_left);
}

SatAnswer can_occur(Induction *induction, Lit lit)
{
    g_autoptr(GArray) lits = lit_array_new();
    return lit == LIT_FALSE ? SAT_UNSATISFIABLE
                            : can_hold(induction, induction->sat, g_array_append_val(lits, lit));
}
