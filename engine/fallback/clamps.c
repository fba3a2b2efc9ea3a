#include "fallback/clamps.h"

#include "aig/copy.h"

/* In a safe step, an output has this value only where the candidate has it too. */
typedef struct {
    guint output;
    bool value;
    Lit candidate;
    Lit is_broken; /* in the induction's step */
} Bound;

/* The constant 0, which is no candidate, takes the place of the design's own output. */
static GArray *possible_bounds(const Fallbacks *fallbacks, const Induction *induction)
{
    GArray *bounds = g_array_new(FALSE, FALSE, sizeof(Bound));
    Aig *aig = induction->aig;
    Lit is_safe = image_of(induction->step, fallbacks->is_safe);
    for (guint i = 0; i < fallbacks->output_count; i++) {
        const FallbackOutput *output = &fallbacks->outputs[i];
        Lit design = image_of(induction->step, output->candidates[CANDIDATE_OF_DESIGN]);
        for (guint j = 0; j < 2 * output->candidate_count; j++) {
            bool value = j % 2 == 1;
            Lit candidate = j / 2 == CANDIDATE_OF_DESIGN ? LIT_FALSE : output->candidates[j / 2];
            Lit differs =
                aig_and(aig, design ^ !value, image_of(induction->step, candidate) ^ value);
            g_array_append_val(bounds,
                               ((Bound){i, value, candidate, aig_and(aig, is_safe, differs)}));
        }
    }
    return bounds;
}

/* Each model takes out all the bounds that it breaks. One that is not proved goes too. */
static void keep_true_bounds(Induction *induction, GArray *bounds)
{
    for (guint proved = 0; proved < bounds->len;) {
        SatAnswer answer = can_occur(induction, g_array_index(bounds, Bound, proved).is_broken);
        for (guint i = bounds->len; answer == SAT_SATISFIABLE && --i > proved;)
            if (sat_value(induction->sat, g_array_index(bounds, Bound, i).is_broken))
                g_array_remove_index(bounds, i);
        if (answer == SAT_UNSATISFIABLE)
            proved++;
        else
            g_array_remove_index(bounds, proved);
    }
}

void clamp_outputs(Fallbacks *fallbacks, Induction *induction)
{
    g_autoptr(GArray) bounds = possible_bounds(fallbacks, induction);
    keep_true_bounds(induction, bounds);
    Aig *logic = fallbacks->logic;
    for (guint i = 0, next = 0; i < fallbacks->output_count; i++) {
        Lit most = LIT_TRUE;
        Lit least = LIT_FALSE;
        for (; next < bounds->len && g_array_index(bounds, Bound, next).output == i; next++) {
            Bound bound = g_array_index(bounds, Bound, next);
            most = bound.value ? aig_and(logic, most, bound.candidate) : most;
            least = bound.value ? least : aig_or(logic, least, bound.candidate);
        }
        Lit *design = &fallbacks->outputs[i].candidates[CANDIDATE_OF_DESIGN];
        *design = aig_mux(logic, *design, most, least);
    }
    induction_renew(induction, fallbacks);
}
