#include "fallback/fallbacks.h"

#include "aig/copy.h"
#include "aig/reading.h"
#include "automaton/structure.h"
#include "fallback/candidates.h"
#include "support/options.h"

/* What a group is held to, as literals of the monitor. */
typedef struct {
    Lit holds, is_released, invariant;
} Duty;

static GArray *duties_of(const Monitor *monitor, const guint *groups, guint group)
{
    GArray *duties = g_array_new(FALSE, FALSE, sizeof(Duty));
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = property_at(monitor, i);
        for (guint j = 0; j < property->factors->len; j++) {
            Factor factor = factor_at(property, j);
            Duty duty = {factor.holds, property_is_released(property), factor.invariant};
            if (groups[lit_node(factor.holds)] == group)
                g_array_append_val(duties, duty);
        }
    }
    return duties;
}

/* Copies what the duties and the premises read, now or later, and returns its image. */
static Lit *copy_cone(const Monitor *monitor, const GArray *duties, Aig *logic)
{
    g_autoptr(GArray) roots = lit_array_new();
    for (guint i = 0; i < duties->len; i++) {
        Duty duty = g_array_index(duties, Duty, i);
        g_array_append_vals(roots, (Lit[]){duty.holds, duty.invariant}, 2);
    }
    for (guint i = 0; i < monitor->premises->len; i++) {
        const Premise *premise = premise_at(monitor, i);
        g_array_append_vals(roots, (Lit[]){premise->kept, premise->is_broken}, 2);
    }
    g_autofree bool *cone = netlist_behind(monitor->aig, lits_of(roots), roots->len);
    Lit *image = image_new(monitor->aig);
    netlist_copy(monitor->aig, cone, logic, image);
    return image;
}

static void add_duties(Fallbacks *fallbacks, const GArray *duties)
{
    const Monitor *monitor = fallbacks->monitor;
    Aig *logic = fallbacks->logic;
    g_autofree Lit *image = copy_cone(monitor, duties, logic);
    for (guint i = 0; i < duties->len; i++) {
        Duty duty = g_array_index(duties, Duty, i);
        Lit is_kept = aig_or(logic, image_of(image, duty.holds), image_of(image, duty.is_released));
        fallbacks->is_safe = aig_and(logic, fallbacks->is_safe, is_kept);
        fallbacks->invariant =
            aig_and(logic, fallbacks->invariant, image_of(image, duty.invariant));
    }
    g_autofree bool *reads_outputs = reading_outputs(monitor);
    for (guint i = 0; i < monitor->premises->len; i++) {
        const Premise *premise = premise_at(monitor, i);
        Lit is_unharmed = aig_or(logic, image_of(image, premise->kept), premise->was_broken);
        fallbacks->invariant = aig_or(logic, fallbacks->invariant, premise->was_broken);
        if (reads_outputs[lit_node(premise->is_broken)])
            fallbacks->breaks_nothing = aig_and(logic, fallbacks->breaks_nothing, is_unharmed);
    }
}

Fallbacks *fallbacks_new(const Monitor *monitor, const guint *groups, guint group)
{
    Fallbacks *fallbacks = g_new(Fallbacks, 1);
    *fallbacks = (Fallbacks){monitor,
                             aig_new(monitor->aig->input_count, monitor->aig->latches->len),
                             .invariant = LIT_TRUE,
                             .inside = LIT_TRUE,
                             .is_safe = LIT_TRUE,
                             .breaks_nothing = LIT_TRUE,
                             .count = 1};
    GArray *outputs = g_array_new(FALSE, FALSE, sizeof(FallbackOutput));
    for (guint node = 1 + monitor->input_count; node <= monitor->aig->input_count; node++)
        if (groups[node] == group)
            g_array_append_val(outputs, ((FallbackOutput){.node = node}));
    fallbacks->output_count = outputs->len;
    fallbacks->outputs = (FallbackOutput *)g_array_free(outputs, FALSE);
    fallbacks->selection = g_new0(Lit, selector_count(fallbacks));
    g_autoptr(GArray) duties = duties_of(monitor, groups, group);
    add_duties(fallbacks, duties);
    find_candidates(fallbacks);
    return fallbacks;
}

void fallbacks_free(Fallbacks *fallbacks)
{
    aig_free(fallbacks->logic);
    g_free(fallbacks->outputs);
    g_free(fallbacks->selection);
    g_free(fallbacks);
}

guint selector_count(const Fallbacks *fallbacks)
{
    return selector_index(fallbacks, (guint)options.most_fallbacks, 0, 0);
}

guint selector_index(const Fallbacks *fallbacks, guint fallback, guint output, guint candidate)
{
    return (fallback * fallbacks->output_count + output) * MOST_CANDIDATES + candidate;
}

bool follows_design(const Fallbacks *fallbacks, guint output)
{
    for (guint i = 0; i < fallbacks->count; i++)
        if (fallbacks->selection[selector_index(fallbacks, i, output, CANDIDATE_OF_DESIGN)] ==
            LIT_FALSE)
            return false;
    return true;
}

void exclude_states(Fallbacks *fallbacks, const GArray *cube)
{
    Aig *logic = fallbacks->logic;
    Lit enters = LIT_TRUE;
    for (guint i = 0; i < cube->len; i++) {
        Lit latch = lit_at(cube, i);
        enters = aig_and(logic, enters, aig_later(logic, latch));
    }
    fallbacks->is_safe = aig_and(logic, fallbacks->is_safe, lit_not(enters));
    fallbacks->inside = aig_and(logic, fallbacks->inside, lit_not(aig_and_all(logic, cube)));
    fallbacks->clause_count++;
}

Lit *step_with(const Fallbacks *fallbacks, Aig *aig, const Lit *step, const Lit *outputs)
{
    Lit *image = image_on(fallbacks->logic, step + 1, step + 1 + fallbacks->logic->input_count);
    for (guint i = 0; outputs && i < fallbacks->output_count; i++)
        image[fallbacks->outputs[i].node] = outputs[i];
    netlist_copy_gates(fallbacks->logic, NULL, aig, image);
    return image;
}

Lit *fallback_step(const Fallbacks *fallbacks, Aig *aig, const Lit *step, const Lit *selectors,
                   guint fallback)
{
    g_autofree Lit *outputs = g_new0(Lit, fallbacks->output_count);
    for (guint i = 0; i < fallbacks->output_count; i++)
        for (guint j = fallbacks->outputs[i].candidate_count; j-- > 0;)
            outputs[i] = aig_mux(aig, selectors[selector_index(fallbacks, fallback, i, j)],
                                 image_of(step, fallbacks->outputs[i].candidates[j]), outputs[i]);
    return step_with(fallbacks, aig, step, outputs);
}

Lit is_proper_step(const Fallbacks *fallbacks, Aig *aig, const Lit *step)
{
    return aig_and(aig, image_of(step, fallbacks->is_safe),
                   image_of(step, fallbacks->breaks_nothing));
}

Lit *fallback_answers(const Fallbacks *fallbacks, Aig *aig, const Lit *step)
{
    Lit *answers = g_new0(Lit, fallbacks->output_count);
    for (guint fallback = 0; fallback < fallbacks->count; fallback++) {
        g_autofree Lit *taken = fallback_step(fallbacks, aig, step, fallbacks->selection, fallback);
        Lit is_taken = fallback == 0 ? LIT_TRUE : is_proper_step(fallbacks, aig, taken);
        for (guint i = 0; i < fallbacks->output_count; i++)
            answers[i] = aig_mux(aig, is_taken, taken[fallbacks->outputs[i].node], answers[i]);
    }
    for (guint i = 0; i < fallbacks->output_count; i++)
        if (!follows_design(fallbacks, i))
            answers[i] = aig_mux(aig, image_of(step, fallbacks->is_safe),
                                 step[fallbacks->outputs[i].node], answers[i]);
    return answers;
}
