#include "fallback/learning.h"

#include "aig/copy.h"
#include "automaton/structure.h"
#include "fallback/clamps.h"
#include "support/options.h"

typedef struct {
    Fallbacks *fallbacks;
    Induction *induction;
    Sat *lessons;  /* its models are the selections that serve each example that was taught */
    Sat *one_step; /* it has no clauses but the gates' */
    bool is_start_lost;
} Learner;

/* Appends the selectors of a fallback, each negated unless it is selected. */
static void add_selection(const Learner *learner, guint fallback, GArray *lits)
{
    const Fallbacks *fallbacks = learner->fallbacks;
    for (guint i = 0; i < fallbacks->output_count; i++)
        for (guint j = 0; j < fallbacks->outputs[i].candidate_count; j++) {
            guint index = selector_index(fallbacks, fallback, i, j);
            Lit lit = learner->induction->selectors[index] ^ lit_not(fallbacks->selection[index]);
            g_array_append_val(lits, lit);
        }
}

/* The selectors are the first inputs of the induction's graph. */
static guint index_of_selector(Lit selector)
{
    return lit_node(selector) - 1;
}

/* Is there a step in which no fallback is proper? It does not count if the first is safe, and no
 * output is proper. */
static SatAnswer can_fail(const Learner *learner)
{
    const Fallbacks *fallbacks = learner->fallbacks;
    Induction *induction = learner->induction;
    Aig *aig = induction->aig;
    g_autoptr(GArray) question = lit_array_new();
    for (guint fallback = 0; fallback < fallbacks->count; fallback++) {
        g_autofree Lit *step =
            fallback_step(fallbacks, aig, induction->step, induction->selectors, fallback);
        Lit is_served = is_proper_step(fallbacks, aig, step);
        if (fallback == 0 && fallbacks->breaks_nothing != LIT_TRUE) {
            Lit has_rival = is_proper_step(fallbacks, aig, induction->rivals[0]);
            is_served =
                aig_or(aig, is_served,
                       aig_and(aig, image_of(step, fallbacks->is_safe), lit_not(has_rival)));
        }
        add_selection(learner, fallback, question);
        g_array_append_val(question, (Lit){lit_not(is_served)});
    }
    return can_hold(induction, induction->sat, question);
}

/* Makes the fallback meet `goal` as well as its earlier ones. It keeps each of its selectors that
 * is not in the way. */
static bool teach(const Learner *learner, guint fallback, Lit goal)
{
    g_autoptr(GArray) selectors = lit_array_new();
    add_selection(learner, fallback, selectors);
    g_autoptr(GArray) kept = g_array_append_val(g_array_copy(selectors), goal);
    for (SatAnswer answer;
         (answer = can_hold(learner->induction, learner->lessons, kept)) != SAT_SATISFIABLE;) {
        guint before = kept->len;
        for (guint i = kept->len - 1; answer == SAT_UNSATISFIABLE && i-- > 0;)
            if (index_of_selector(lit_at(kept, i)) % MOST_CANDIDATES != CANDIDATE_OF_DESIGN &&
                sat_needed(learner->lessons, lit_at(kept, i)))
                g_array_remove_index(kept, i);
        if (kept->len == before)
            return false;
    }
    for (guint i = 0; i < selectors->len; i++)
        learner->fallbacks->selection[index_of_selector(lit_at(selectors, i))] =
            sat_value(learner->lessons, lit_at(selectors, i) & ~1U);
    sat_add_clause(learner->lessons, &goal, 1);
    return true;
}

/* Can `goal`, a literal of the earlier step, hold on the example's inputs in a state of `cube`? */
static SatAnswer can_hold_in(const Learner *learner, const Lit *example, const GArray *cube,
                             Lit goal)
{
    const Lit *step = learner->induction->earlier;
    g_autoptr(GArray) lits = lit_array_new();
    for (guint node = 1; node <= learner->fallbacks->monitor->input_count; node++)
        g_array_append_val(lits, (Lit){step[node] ^ lit_not(example[node])});
    g_array_append_val(lits, goal);
    for (guint i = 0; i < cube->len; i++)
        g_array_append_val(lits, (Lit){image_of(step, lit_at(cube, i))});
    return can_hold(learner->induction, learner->one_step, lits);
}

/* Tells whether no output is safe in the cube. It then drops the latches that the proof can spare.
 */
static bool is_losing(const Learner *learner, const Lit *example, GArray *cube)
{
    const Lit *step = learner->induction->earlier;
    if (can_hold_in(learner, example, cube, image_of(step, learner->fallbacks->is_safe)) !=
        SAT_UNSATISFIABLE)
        return false;
    for (guint i = cube->len; i-- > 0;)
        if (!sat_needed(learner->one_step, image_of(step, lit_at(cube, i))))
            g_array_remove_index(cube, i);
    return true;
}

static void exclude_losing(Learner *learner, const Lit *example, GArray *cube)
{
    for (guint i = cube->len; i > 0; i = MIN(i - 1, cube->len)) {
        g_autoptr(GArray) wider = g_array_remove_index(g_array_copy(cube), i - 1);
        if (is_losing(learner, example, wider))
            g_array_append_vals(g_array_set_size(cube, 0), wider->data, wider->len);
    }
    bool holds_the_start = true;
    for (guint i = 0; i < cube->len; i++)
        holds_the_start &= lit_is_negated(lit_at(cube, i));
    learner->is_start_lost |= holds_the_start;
    exclude_states(learner->fallbacks, cube);
    induction_renew(learner->induction, learner->fallbacks);
}

/* Learns from the step of the induction's model. Tells whether that was possible. */
static bool learn_from_model(Learner *learner)
{
    Fallbacks *fallbacks = learner->fallbacks;
    Induction *induction = learner->induction;
    Aig *aig = induction->aig;
    guint leaves = leaf_count(fallbacks->logic);
    g_autofree Lit *example = g_new0(Lit, leaves);
    g_autoptr(GArray) cube = lit_array_new();
    for (guint node = 0; node < leaves; node++) {
        example[node] = sat_value(induction->sat, induction->step[node]);
        if (aig_is_latch(fallbacks->logic, 2 * node))
            g_array_append_val(cube, (Lit){2 * node + lit_not(example[node])});
    }
    if (is_losing(learner, example, cube)) {
        exclude_losing(learner, example, cube);
        return true;
    }

    Lit is_proper = is_proper_step(fallbacks, aig, induction->earlier);
    bool may_be_proper = fallbacks->breaks_nothing == LIT_TRUE ||
                         can_hold_in(learner, example, cube, is_proper) != SAT_UNSATISFIABLE;
    g_autofree Lit *given = step_with(fallbacks, aig, example, NULL);
    for (guint fallback = 0; fallback < (may_be_proper ? options.most_fallbacks : 1); fallback++) {
        g_autofree Lit *step = fallback_step(fallbacks, aig, given, induction->selectors, fallback);
        fallbacks->count = MAX(fallbacks->count, fallback + 1);
        if (teach(learner, fallback,
                  may_be_proper ? is_proper_step(fallbacks, aig, step)
                                : image_of(step, fallbacks->is_safe)))
            return true;
    }
    return false;
}

static void set_following(const Learner *learner, guint first, guint end, Lit value)
{
    Fallbacks *fallbacks = learner->fallbacks;
    for (guint i = first; i < end; i++)
        fallbacks->selection[selector_index(fallbacks, 0, i, CANDIDATE_OF_DESIGN)] = value;
}

/* Over the outputs of one fallback after another: each follows the design if the fallbacks are
 * still proved then. It works by halves, since the bits of a word mostly go together. */
static void follow_design_among(const Learner *learner, guint first, guint end)
{
    set_following(learner, first, end, LIT_TRUE);
    if (can_fail(learner) == SAT_UNSATISFIABLE)
        return;
    set_following(learner, first, end, LIT_FALSE);
    if (end - first > 1 && learner->induction->work_left > 0) {
        follow_design_among(learner, first, (first + end) / 2);
        follow_design_among(learner, (first + end) / 2, end);
    }
}

Decided learn_fallbacks(Fallbacks *fallbacks, Induction *induction)
{
    g_autoptr(Sat) lessons = sat_new(induction->aig);
    g_autoptr(Sat) one_step = sat_new(induction->aig);
    Learner learner = {fallbacks, induction, lessons, one_step, false};
    gint64 work = induction->work_left;
    for (SatAnswer fails; (fails = can_fail(&learner)) != SAT_UNSATISFIABLE;)
        if (fails == SAT_UNDECIDED || !learn_from_model(&learner) || learner.is_start_lost)
            return learner.is_start_lost ? DECIDED_NO : UNDECIDED;

    /* What follows only makes the circuit smaller, so it gets little more work than the learning.
     */
    gint64 taken = work - induction->work_left;
    gint64 kept = MAX(induction->work_left / 2, induction->work_left - taken - options.spare_work);
    induction->work_left -= kept;
    clamp_outputs(fallbacks, induction);
    follow_design_among(&learner, 0, fallbacks->count * fallbacks->output_count);
    induction->work_left += kept;
    return DECIDED_YES;
}
