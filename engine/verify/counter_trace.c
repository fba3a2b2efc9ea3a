#include "verify/counter_trace.h"

#include "verify/letter.h"

static void trace_step_clear(gpointer data)
{
    TraceStep *step = data;
    g_free(step->letter);
    g_free(step->shield);
}

static bool *values_in(Bdd cube, const Variable *variables, guint count)
{
    bool *values = g_new(bool, count);
    for (guint i = 0; i < count; i++)
        values[i] = dd_leq(cube, dd_literal(variables[i], true));
    return values;
}

/* Records one of the steps, and returns its position over the variables of a step later. */
static Bdd choose_step(const Search *search, Phase monitor, Bdd steps, TraceStep *step)
{
    const Model *model = search->model;
    const Alphabet *alphabet = model->specification->alphabet;
    g_auto(Bdd) signal_set = dd_and(model->letter_set, model->shield_set);
    g_auto(Bdd) step_set = dd_and(signal_set, model->position_set);
    g_auto(Bdd) chosen = dd_pick(step_set, steps);
    *step = (TraceStep){
        .monitor = monitor,
        .is_violation = monitor.belief && !dd_intersects(chosen, monitor.belief->correct),
        .letter = values_in(chosen, model->letter, letter_size(alphabet)),
        .shield = values_in(chosen, model->shield, alphabet->outputs->len),
    };
    g_auto(Bdd) position = dd_exists(signal_set, chosen);
    return dd_compose(model->to_after, position);
}

/* Of the violations, or of the other cases, those that take the monitor from `from` to `to`. */
static Bdd monitor_cases(Search *search, Phase from, bool is_violation, Phase to, Bdd target)
{
    int recovery = recovery_after(search, from, is_violation);
    if (recovery != (to.belief ? to.recovery : ENTERS_FAIL_SAFE))
        return BDD_FALSE;
    Bdd cases = is_violation ? dd_not(from.belief->correct) : dd_ref(from.belief->correct);
    if (to.belief && cases != BDD_FALSE) {
        Update *update = belief_update(search->beliefs, from.belief, is_violation);
        g_auto(Bdd) leading =
            to.belief == belief_of_one_state(search->beliefs)
                ? dd_cofactor(update->single, target)
                : dd_ref(update_cases(search->beliefs, update, to.belief->states));
        dd_and_with(&cases, leading);
    }
    return cases;
}

static void narrow_to_target(Bdd *steps, Bdd relation, Bdd target)
{
    g_auto(Bdd) leading = dd_cofactor(relation, target);
    dd_and_with(steps, leading);
}

/* The steps from a front that end in one position. */
static Bdd steps_to(Search *search, Front from, Phase to, Bdd target)
{
    g_auto(Bdd) cases = to.belief ? BDD_FALSE : BDD_TRUE;
    if (from.monitor.belief) {
        g_auto(Bdd) correct = monitor_cases(search, from.monitor, false, to, target);
        g_auto(Bdd) violating = monitor_cases(search, from.monitor, true, to, target);
        dd_assign(&cases, dd_or(correct, violating));
    }
    Bdd steps = dd_and(from.positions, cases);
    if (steps != BDD_FALSE) {
        narrow_to_target(&steps, search->model->combined.step, target);
        narrow_to_target(&steps, search->model->valid.step, target);
        narrow_to_target(&steps, circuit_steps_from(search->circuit, from.positions), target);
    }
    return steps;
}

/* The search forgets which latches took a faulty step. */
static Bdd with_latches(Search *search, Front front, Bdd faulty)
{
    const Model *model = search->model;
    g_auto(Bdd) example = dd_pick(model->letter_set, faulty);
    dd_and_with(&example, front.positions);
    return dd_and_exists(model->circuit.after_set, example,
                         circuit_steps_from(search->circuit, front.positions));
}

GArray *counter_trace(Search *search, const Fault *fault)
{
    Front later = g_array_index(search->fronts, Front, fault->front);
    GArray *trace = g_array_new(FALSE, TRUE, sizeof(TraceStep));
    g_array_set_clear_func(trace, trace_step_clear);
    g_array_set_size(trace, later.depth + 1);

    g_auto(Bdd) last = with_latches(search, later, fault->steps);
    g_auto(Bdd) target =
        choose_step(search, later.monitor, last, &g_array_index(trace, TraceStep, later.depth));
    for (guint i = fault->front; i-- > 0;) {
        Front front = g_array_index(search->fronts, Front, i);
        if (front.depth == later.depth)
            continue;
        g_auto(Bdd) steps = steps_to(search, front, later.monitor, target);
        if (steps != BDD_FALSE) {
            TraceStep *step = &g_array_index(trace, TraceStep, front.depth);
            dd_assign(&target, choose_step(search, front.monitor, steps, step));
            later = front;
        }
    }
    return trace;
}
