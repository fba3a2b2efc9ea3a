#include "fallback/shield.h"

#include "aig/copy.h"
#include "aig/reading.h"
#include "automaton/structure.h"
#include "fallback/learning.h"
#include "game/evidence.h"

/* By node, its group's first output. An assumption that reads outputs makes one group of them all.
 * The first group also takes the factors that no output bears on. */
static guint *groups_to_solve(const Monitor *monitor)
{
    g_autofree bool *reads_outputs = reading_outputs(monitor);
    bool is_one = false;
    for (guint i = 0; i < monitor->premises->len; i++)
        is_one |= reads_outputs[lit_node(premise_at(monitor, i)->is_broken)];
    guint *groups = node_groups(monitor);
    for (guint node = 0; node < aig_node_count(monitor->aig); node++)
        if (is_one || groups[node] <= monitor->input_count ||
            groups[node] > monitor->aig->input_count)
            groups[node] = 1 + monitor->input_count;
    return groups;
}

/* A clause may read the latches of an assumption, and through them another group's outputs. The
 * groups cannot be corrected apart then. */
static bool reads_other_outputs(const Fallbacks *fallbacks)
{
    const Monitor *monitor = fallbacks->monitor;
    g_autofree bool *is_read = netlist_within_step(fallbacks->logic, &fallbacks->is_safe, 1);
    for (guint i = 0; i < fallbacks->output_count; i++)
        is_read[fallbacks->outputs[i].node] = false;
    return memchr(is_read + 1 + monitor->input_count, true, monitor->output_count) != NULL;
}

/* Where an assumption has made one group of all outputs, those that a fallback may change without
 * need must still lie in one of the monitor's own groups. */
static bool spares_groups(const Fallbacks *fallbacks)
{
    if (fallbacks->breaks_nothing == LIT_TRUE)
        return true;
    g_autofree guint *groups = node_groups(fallbacks->monitor);
    guint changed = 0;
    for (guint i = 0; i < fallbacks->output_count; i++) {
        if (follows_design(fallbacks, i))
            continue;
        if (changed != 0 && changed != groups[fallbacks->outputs[i].node])
            return false;
        changed = groups[fallbacks->outputs[i].node];
    }
    return true;
}

/* It does if it changes one output, or none that a safe rival keeps. */
static bool changes_fewest(const Fallbacks *fallbacks, Induction *induction)
{
    Aig *aig = induction->aig;
    const Lit *rival = induction->rivals[0];
    g_autofree Lit *answers = fallback_answers(fallbacks, aig, induction->step);
    Lit one = LIT_FALSE, several = LIT_FALSE, is_needless = LIT_FALSE;
    for (guint i = 0; i < fallbacks->output_count; i++) {
        Lit design = induction->step[fallbacks->outputs[i].node];
        Lit is_changed = aig_xor(aig, design, answers[i]);
        Lit is_kept = lit_not(aig_xor(aig, design, rival[fallbacks->outputs[i].node]));
        several = aig_or(aig, several, aig_and(aig, one, is_changed));
        one = aig_or(aig, one, is_changed);
        is_needless = aig_or(aig, is_needless, aig_and(aig, is_changed, is_kept));
    }
    Lit too_many = aig_and(aig, several, is_needless);
    return can_occur(induction, aig_and(aig, too_many, image_of(rival, fallbacks->is_safe))) ==
           SAT_UNSATISFIABLE;
}

/* As has_one_way_on() asks it of BDDs: after a violation, all safe outputs lead to the same state.
 * Another group may have a violation in any step. */
static bool leaves_one_way_on(const Fallbacks *fallbacks, Induction *induction)
{
    Aig *aig = induction->aig;
    Lit *const *rivals = induction->rivals;
    Lit is_open = LIT_FALSE;
    for (guint i = 0; i < fallbacks->logic->latches->len; i++) {
        Lit next = aig_next(fallbacks->logic, i);
        is_open = aig_or(aig, is_open,
                         aig_xor(aig, image_of(rivals[0], next), image_of(rivals[1], next)));
    }
    for (guint i = 0; i < RIVALS; i++)
        is_open = aig_and(aig, is_open, image_of(rivals[i], fallbacks->is_safe));
    if (fallbacks->output_count == fallbacks->monitor->output_count)
        is_open = aig_and(aig, is_open, lit_not(image_of(induction->step, fallbacks->is_safe)));
    return can_occur(induction, is_open) == SAT_UNSATISFIABLE;
}

static bool keeps_promise(const Fallbacks *fallbacks, Induction *induction, Promise promise)
{
    if (promise.kind == PROMISE_STABILIZING &&
        !(may_pass_for_k_1(fallbacks->monitor, promise) && leaves_one_way_on(fallbacks, induction)))
        return false;
    return spares_groups(fallbacks) && (!promise.fewest || changes_fewest(fallbacks, induction));
}

Decided find_fallbacks(const Monitor *monitor, Promise promise, gint64 work, Statistics *statistics,
                       GPtrArray **found)
{
    g_assert(promise.kind != PROMISE_RESILIENT);
    stage_begin(statistics, "fallbacks");
    g_autofree guint *groups = groups_to_solve(monitor);
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func((GDestroyNotify)fallbacks_free);
    Decided is_won = monitor->output_count > 0 ? DECIDED_YES : UNDECIDED;
    bool is_shield = true;
    guint clauses = 0;
    for (guint node = 1; node <= monitor->aig->input_count && is_won == DECIDED_YES; node++) {
        if (groups[node] != node)
            continue;
        Fallbacks *fallbacks = fallbacks_new(monitor, groups, node);
        g_ptr_array_add(all, fallbacks);
        g_autoptr(Induction) induction = induction_new(fallbacks, work);
        is_won = learn_fallbacks(fallbacks, induction);
        if (is_won == DECIDED_YES && reads_other_outputs(fallbacks))
            is_won = UNDECIDED;
        is_shield =
            is_shield && is_won == DECIDED_YES && keeps_promise(fallbacks, induction, promise);
        clauses += fallbacks->clause_count;
        work = induction->work_left;
    }
    is_shield &= is_won == DECIDED_YES;
    const char *outcome = is_won == DECIDED_NO ? "the start is losing" : "no shield";
    stage_note(statistics, "%s, after %u clause%s", is_shield ? "a shield" : outcome, clauses,
               clauses == 1 ? "" : "s");
    if (is_won == DECIDED_YES)
        found_realizable(statistics);
    if (is_shield && promise.kind == PROMISE_STABILIZING)
        found_shield_for(statistics, 1);
    *found = is_shield ? g_steal_pointer(&all) : NULL;
    return is_won;
}

Strategy *fallback_strategy(const Layout *layout, const GPtrArray *found)
{
    Strategy *strategy = strategy_in_region(layout, &(Region){BDD_TRUE, BDD_TRUE, BDD_TRUE});
    strategy->passes_safe = true;
    strategy->memory = BDD_TRUE;
    strategy->answers = g_new(Lit, layout->monitor->output_count);
    g_autofree Lit *leaves = image_new(strategy->monitor);
    for (guint i = 0; i < found->len; i++) {
        const Fallbacks *fallbacks = found->pdata[i];
        g_autofree Lit *step = step_with(fallbacks, strategy->monitor, leaves, NULL);
        g_autofree Lit *answers = fallback_answers(fallbacks, strategy->monitor, step);
        for (guint j = 0; j < fallbacks->output_count; j++)
            strategy->answers[fallbacks->outputs[j].node - 1 - layout->monitor->input_count] =
                answers[j];
    }
    return strategy;
}
