#include "verify/model.h"

#include <string.h>

#include "support/attempt.h"
#include "verify/regions.h"

static void finish_track(const Model *model, Track *track)
{
    guint first = 1 + track->system->aig->input_count;
    guint count = track->system->aig->latches->len;
    track->now_set = set_of_nodes(track->variables, first, count, NOW);
    track->after_set = set_of_nodes(track->variables, first, count, AFTER);
    track->initial = cube_of_nodes(track->variables, first, count, NULL);
    for (guint i = 0; i < count; i++) {
        Variable bit = track->variables[first + i];
        substitution_add(model->to_now, bit + AFTER, dd_literal(bit + NOW, true));
        substitution_add(model->to_after, bit + NOW, dd_literal(bit + AFTER, true));
        substitution_add(model->to_after, bit + AFTER, dd_literal(bit + SPARE, true));
        substitution_add(model->spare_to_after, bit + SPARE, dd_literal(bit + AFTER, true));
    }
}

static void lay_out(Model *model)
{
    const System *critical = model->critical.system;
    const System *miter = model->miter.system;
    g_autoptr(GArray) claims = g_array_new(FALSE, FALSE, sizeof(VariableClaim));
    if (miter) {
        model->miter.variables = no_variables(miter->aig);
        claim_leaves(claims, miter, COPIES, model->miter.variables);
        g_array_remove_range(claims, 0, letter_size(miter));
    }
    model->critical.variables = no_variables(critical->aig);
    claim_leaves(claims, critical, COPIES, model->critical.variables);
    take_variables(claims);
    if (miter)
        memcpy(model->miter.variables, model->critical.variables,
               (1 + letter_size(miter)) * sizeof(Variable));
}

Model *model_new(const System *miter, const System *critical)
{
    dd_restart();
    Model *model = g_new(Model, 1);
    *model = (Model){.miter.system = miter, .critical.system = critical};
    lay_out(model);
    model->to_now = substitution_new();
    model->to_after = substitution_new();
    model->spare_to_after = substitution_new();
    finish_track(model, &model->critical);
    if (miter)
        finish_track(model, &model->miter);
    const Variable *letter = model->critical.variables;
    model->output_set = set_of_nodes(letter, 1 + critical->input_count, critical->output_count, 0);
    model->letter_set = set_of_nodes(letter, 1, letter_size(critical), 0);
    model->position_set = dd_and(model->critical.now_set, model->miter.now_set);
    model->case_set = dd_and(model->critical.now_set, model->letter_set);
    dd_sift(true);
    return model;
}

/* Its BDDs go with the table. */
void model_free(Model *model)
{
    substitution_free(model->to_now);
    substitution_free(model->to_after);
    substitution_free(model->spare_to_after);
    g_free(model->miter.variables);
    g_free(model->critical.variables);
    g_free(model);
    dd_restart();
}

Bdd track_output(const Track *track, guint output, Bdd care)
{
    Lit root = system_output(track->system, output);
    g_autoptr(BddArray) functions =
        gate_functions(track->system->aig, track->variables, &root, 1, care);
    return dd_ref(bdd_at(functions, 0));
}

static int lowest_first(gconstpointer a, gconstpointer b, gpointer bits)
{
    const Variable *variables = bits;
    return dd_level(variables[*(const guint *)b]) - dd_level(variables[*(const guint *)a]);
}

Bdd track_image(const Track *track, guint output, Bdd care, Bdd quantified)
{
    const Aig *aig = track->system->aig;
    guint count = aig->latches->len;
    Variable *bits = track->variables + 1 + aig->input_count;
    g_autofree Lit *roots = g_new(Lit, count + 1);
    g_autoptr(GArray) latches = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < count; i++) {
        roots[i] = aig_next(aig, i);
        g_array_append_val(latches, i);
    }
    roots[count] = system_output(track->system, output);
    g_autoptr(BddArray) functions = gate_functions(aig, track->variables, roots, count + 1, care);
    g_array_sort_with_data(latches, lowest_first, bits);

    /* A constant bit goes into a cube of its own, where it costs one node. */
    g_auto(Bdd) steps = dd_and(care, bdd_at(functions, count));
    g_auto(Bdd) constants = BDD_TRUE;
    g_auto(Bdd) cluster = BDD_TRUE;
    for (guint i = 0; i < count; i++) {
        guint latch = g_array_index(latches, guint, i);
        g_auto(Bdd) driven =
            dd_iff(dd_literal(bits[latch] + AFTER, true), bdd_at(functions, latch));
        dd_and_with(dd_is_constant(bdd_at(functions, latch)) ? &constants : &cluster, driven);
        if (i + 1 == count || dd_size(cluster) > dd_size(steps) / 4) {
            dd_and_with(&steps, cluster);
            dd_assign(&cluster, BDD_TRUE);
        }
    }
    return dd_and_exists(quantified, steps, constants);
}

Bdd track_steps(const Track *track, guint output, Bdd care)
{
    return track_image(track, output, care, BDD_TRUE);
}

bool is_worth_squaring(Bdd relation, guint rounds)
{
    return (guint)dd_size(relation) <= options.check_squaring_nodes_per_round * rounds;
}

/* T₂(p, p'') = ∃p'. T(p, p') ∧ T(p', p'') */
Bdd far_successors(const Model *model, Bdd now_set, Bdd steps, Bdd from, guint rounds)
{
    g_auto(Bdd) middle_set = dd_compose(model->to_after, now_set);
    g_auto(Bdd) reached = dd_ref(from);
    for (g_auto(Bdd) power = dd_ref(steps); is_worth_squaring(power, rounds);) {
        g_auto(Bdd) landing = dd_and_exists(now_set, reached, power);
        g_auto(Bdd) gained = dd_compose(model->to_now, landing);
        if (dd_leq(gained, reached) || attempt_is_spent())
            break;
        dd_or_with(&reached, gained);
        g_auto(Bdd) second = dd_compose(model->to_after, power);
        g_auto(Bdd) twice = dd_and_exists(middle_set, power, second);
        dd_assign(&power, dd_compose(model->spare_to_after, twice));
    }
    return dd_and_not(reached, from);
}

/* μX. r0 ∨ ∃r, letter. X(r) ∧ stays(r, letter) ∧ r' = next(r, letter) */
Bdd reachable_in_region(const Model *model)
{
    const Track *critical = &model->critical;
    g_auto(Bdd) inside = track_output(critical, REGION_INSIDE, BDD_TRUE);
    g_auto(Bdd) steps = track_image(critical, REGION_STAYS, inside, model->letter_set);
    Bdd reached = dd_ref(critical->initial);
    g_auto(Bdd) front = dd_ref(reached);
    for (guint round = 0; front != BDD_FALSE; round++) {
        g_auto(Bdd) after = dd_and_exists(critical->now_set, front, steps);
        dd_assign(&front, dd_compose(model->to_now, after));
        dd_and_not_with(&front, reached);
        if (is_time_to_square(round)) {
            g_auto(Bdd) far = far_successors(model, critical->now_set, steps, reached, round);
            dd_or_with(&front, far);
        }
        dd_or_with(&reached, front);
    }
    return reached;
}
