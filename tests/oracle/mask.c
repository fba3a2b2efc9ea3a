#include "mask.h"

#include <string.h>

typedef struct {
    bool has[MOST_MACHINE_STATES];
} States;

/* A state and its early inputs, which are those of `letter`. */
typedef struct {
    const Scenario *scenario;
    const Machine *machine;
    guint state;
    guint letter;
} Moment;

static guint all_outputs(const Problem *problem)
{
    return (1U << (1U << problem->outputs)) - 1;
}

static Move move_at(Moment moment, guint outputs, guint late)
{
    guint letter = (moment.letter & ~moment.scenario->late) | (late & moment.scenario->late);
    return moment.machine
        ->moves[moment.state][with_outputs(&moment.scenario->problem, letter, outputs)];
}

static bool can_keep_assumptions(Moment moment, guint outputs)
{
    for (guint late = 0; late <= moment.scenario->late; late++)
        if (move_at(moment, outputs, late).env)
            return true;
    return false;
}

typedef struct {
    guint on_some, on_all;
} Entries;

/* The outputs with ok ∧ X(next), for some l in L and for all. */
static Entries entries_into(Moment moment, const States *target)
{
    const Problem *problem = &moment.scenario->problem;
    Entries entries = {0, all_outputs(problem)};
    for (guint outputs = 0; outputs < 1U << problem->outputs; outputs++) {
        for (guint late = 0; late <= moment.scenario->late; late++) {
            Move move = move_at(moment, outputs, late);
            if (!move.env && can_keep_assumptions(moment, outputs))
                continue;
            if (move.failed == 0 && target->has[move.next])
                entries.on_some |= 1U << outputs;
            else
                entries.on_all &= ~(1U << outputs);
        }
    }
    return entries;
}

static guint safe_outputs(Moment moment, const States *hope, const States *target)
{
    guint hopeful = entries_into(moment, hope).on_some;
    guint honest = hopeful != 0 ? hopeful : all_outputs(&moment.scenario->problem);
    return honest & entries_into(moment, target).on_all;
}

static States all_states(void)
{
    States states;
    memset(&states, true, sizeof states);
    return states;
}

/* E = νY. ∃e,o,l. env ∧ ok ∧ Y(next) */
static States hopeful_states(const Problem *problem, const Machine *machine)
{
    States hope = all_states();
    for (guint round = 0; round < machine->state_count; round++) {
        for (guint state = 0; state < machine->state_count; state++) {
            bool goes_on = false;
            for (guint letter = 0; letter < letter_count(problem) && !goes_on; letter++) {
                Move move = machine->moves[state][letter];
                goes_on = move.env && move.failed == 0 && hope.has[move.next];
            }
            hope.has[state] = goes_on;
        }
    }
    return hope;
}

/* W_n+1 = ∀e. (∃o,l. env) → ∃o. safe_W_n */
static States one_step_longer(Moment moment, const States *hope, const States *holding)
{
    const Problem *problem = &moment.scenario->problem;
    States longer = all_states();
    for (moment.state = 0; moment.state < moment.machine->state_count; moment.state++) {
        for (moment.letter = 0; moment.letter < 1U << problem->inputs; moment.letter++) {
            bool is_assumed = false;
            for (guint outputs = 0; outputs < 1U << problem->outputs; outputs++)
                is_assumed |= can_keep_assumptions(moment, outputs);
            if (is_assumed && safe_outputs(moment, hope, holding) == 0)
                longer.has[moment.state] = false;
        }
    }
    return longer;
}

/* `tiers` has W_0, W_1 and so on, and ends with W. */
static void permit(Mask *mask, Moment moment, const States *hope, const GArray *tiers)
{
    guint all = all_outputs(&moment.scenario->problem);
    guint last = tiers->len - 1;
    guint safe = safe_outputs(moment, hope, &g_array_index(tiers, States, last));
    bool is_covered = safe != 0;
    int horizon = moment.scenario->horizon;
    for (guint n = horizon == NO_HORIZON ? 1 : (guint)horizon; safe == 0 && n-- > 0;) {
        safe = safe_outputs(moment, hope, &g_array_index(tiers, States, MIN(n, last)));
        if (safe != 0 && safe != all)
            mask->tiers_used = MAX(mask->tiers_used, n + 1);
    }
    mask->permits[moment.state][moment.letter] = (Permit){safe != 0 ? safe : all, is_covered};
}

Mask *mask_new(const Scenario *scenario, const Machine *machine)
{
    Moment moment = {.scenario = scenario, .machine = machine};
    States hope = hopeful_states(&scenario->problem, machine);
    g_autoptr(GArray) tiers = g_array_new(FALSE, FALSE, sizeof(States));
    States holding = all_states();
    do {
        g_array_append_val(tiers, holding);
        holding = one_step_longer(moment, &hope, &holding);
    } while (memcmp(&holding, &g_array_index(tiers, States, tiers->len - 1), sizeof holding) != 0);

    Mask *mask = g_new0(Mask, 1);
    mask->is_winning = holding.has[0];
    for (moment.state = 0; moment.state < machine->state_count; moment.state++)
        for (moment.letter = 0; moment.letter < letter_count(&scenario->problem); moment.letter++)
            permit(mask, moment, &hope, tiers);
    return mask;
}

ShieldsynthStatus expected_status(const Scenario *scenario, const Mask *mask)
{
    if (mask->is_winning)
        return SHIELDSYNTH_BEST_EFFORT;
    return scenario->horizon == NO_HORIZON ? SHIELDSYNTH_UNREALIZABLE : SHIELDSYNTH_HOLDS_OUT;
}
