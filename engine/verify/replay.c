#include "verify/replay.h"

#include <string.h>

#include "ports/netlist.h"
#include "verify/model.h"

/* The part of a position that follows the design. */
typedef struct {
    const ShieldClaim *claim;
    const Model *model;
    Bdd belief; /* BDD_FALSE for fail-safe */
    int recovery;
    Bdd reachable; /* BDD_FALSE until it is needed */
} DesignWatch;

/* Where the belief goes inside Wr, on any letter that starts with these `count` values. */
static Bdd successors_on(const DesignWatch *watch, const bool *letter, guint count)
{
    const Model *model = watch->model;
    g_auto(Bdd) care = cube_of_nodes(model->critical.variables, 1, count, letter);
    dd_and_with(&care, watch->belief);
    g_auto(Bdd) after = track_image(&model->critical, REGION_STAYS, care, model->case_set);
    return dd_compose(model->to_now, after);
}

static Bdd meant_states(DesignWatch *watch, const bool *letter)
{
    if (!watch->claim->promise.resume_all)
        return successors_on(watch, letter, watch->model->critical.system->input_count);
    if (watch->reachable == BDD_FALSE)
        watch->reachable = reachable_in_region(watch->model);
    return dd_ref(watch->reachable);
}

/* Rules 2 and 3. */
static DesignStep watch_design(DesignWatch *watch, const bool *letter)
{
    if (watch->belief == BDD_FALSE)
        return DESIGN_IN_FAIL_SAFE;
    Bdd followed = successors_on(watch, letter, letter_size(watch->model->critical.system));
    bool is_violation = followed == BDD_FALSE;
    bool was_recovering = watch->recovery > 0;
    watch->recovery = recovery_after(watch->claim, watch->recovery, is_violation);
    bool means_other = is_violation && watch->recovery != ENTERS_FAIL_SAFE;
    dd_assign(&watch->belief, means_other ? meant_states(watch, letter) : followed);
    return is_violation ? DESIGN_VIOLATES : was_recovering ? DESIGN_RECOVERS : DESIGN_CORRECT;
}

/* MITER_ANSWERS for none. */
static MiterOutput fault_in(const ShieldClaim *claim, const bool *outputs, DesignStep design)
{
    bool meddles = bounds_recovery(claim) && design == DESIGN_CORRECT && outputs[MITER_DEVIATES];
    MiterOutput fault = FIRST_FAULT;
    while (fault < MITER_ANSWERS && !outputs[fault] && !(fault == FAULT_DEVIATION && meddles))
        fault++;
    return fault;
}

static void step_clear(gpointer step)
{
    g_free(((ReplayedStep *)step)->outputs);
}

Verdict *replay_trace(const ShieldClaim *claim, const GPtrArray *letters)
{
    g_autoptr(System) miter = plain_miter(claim);
    g_autoptr(CircuitRun) miter_run = run_new(miter->aig);
    g_autoptr(CircuitRun) circuit_run = run_new(claim->circuit);
    g_autoptr(Model) model = model_new(NULL, claim->regions->critical);
    DesignWatch watch = {claim, model, dd_ref(model->critical.initial), 0, BDD_FALSE};
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(ReplayedStep));
    g_array_set_clear_func(steps, step_clear);
    for (guint i = 0; i < letters->len; i++) {
        const bool *letter = letters->pdata[i];
        run_step(miter_run, letter);
        run_step(circuit_run, letter);
        ReplayedStep step = {
            letter, g_memdup2(circuit_run->outputs, claim->circuit->outputs->len * sizeof(bool)),
            !bounds_recovery(claim) ? DESIGN_CORRECT : watch_design(&watch, letter)};
        g_array_append_val(steps, step);
        MiterOutput fault = fault_in(claim, miter_run->outputs, step.design);
        if (fault != MITER_ANSWERS)
            return verdict_on_fault(claim, steps, fault);
    }
    return NULL;
}
