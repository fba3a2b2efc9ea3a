#include "verify/frames.h"

#include "aig/copy.h"
#include "ports/netlist.h"
#include "support/options.h"
#include "support/work.h"

typedef struct {
    GPtrArray *cubes; /* blocked here and in all earlier frames, but not in the next */
    Sat *sat;         /* NULL until it is asked */
    guint questions;
} InductionFrame;

static InductionFrame *frame_at(const Frames *frames, guint level)
{
    return frames->frames->pdata[level];
}

static void frame_free(gpointer data)
{
    InductionFrame *frame = data;
    g_ptr_array_unref(frame->cubes);
    sat_free(frame->sat);
    g_free(frame);
}

void add_frame(Frames *frames)
{
    InductionFrame *frame = g_new0(InductionFrame, 1);
    frame->cubes = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_ptr_array_add(frames->frames, frame);
}

Frames *frames_new(const System *miter)
{
    Aig *aig = aig_copy(miter->aig, 0);
    Frames *frames = g_new(Frames, 1);
    *frames = (Frames){aig,
                       g_array_index(aig->outputs, Lit, MITER_KNOWN),
                       g_array_index(aig->outputs, Lit, MITER_GOES_ON),
                       any_fault(aig),
                       g_ptr_array_new_with_free_func(frame_free),
                       0};
    return frames;
}

void frames_free(Frames *frames)
{
    g_ptr_array_unref(frames->frames);
    aig_free(frames->aig);
    g_free(frames);
}

static void exclude(Sat *sat, const GArray *cube)
{
    g_autofree Lit *clause = g_new(Lit, cube->len);
    for (guint i = 0; i < cube->len; i++)
        clause[i] = lit_not(g_array_index(cube, Lit, i));
    sat_add_clause(sat, clause, cube->len);
}

static Sat *new_solver(Frames *frames, guint level)
{
    Sat *sat = sat_new(frames->aig);
    sat_add_clause(sat, &frames->known, 1);
    for (guint i = 0; level == 0 && i < frames->aig->latches->len; i++)
        sat_add_clause(sat, &(Lit){lit_not(aig_latch(frames->aig, i))}, 1);
    for (guint later = level; later < frames->frames->len; later++)
        for (guint i = 0; i < frame_at(frames, later)->cubes->len; i++)
            exclude(sat, frame_at(frames, later)->cubes->pdata[i]);
    frames->work -= CHECK_WORK_PER_SOLVER;
    return sat;
}

/* Each question leaves its cube's gates behind, so a solver is renewed now and then. */
static Sat *solver_of(Frames *frames, guint level)
{
    InductionFrame *frame = frame_at(frames, level);
    if (frame->questions++ % options.questions_per_solver == 0) {
        sat_free(frame->sat);
        frame->sat = new_solver(frames, level);
    }
    return frame->sat;
}

/* The latches that suffice, with the model's inputs, to give the goals their values. An input that
 * does not matter is 0. */
static Approach justify(Frames *frames, Sat *sat, const Lit *goals, guint count)
{
    const Aig *aig = frames->aig;
    guint end = leaf_count(aig);
    for (guint i = 0; i < count; i++)
        end = MAX(end, lit_node(goals[i]) + 1);
    g_autofree bool *is_needed = g_new0(bool, end);
    for (guint i = 0; i < count; i++)
        is_needed[lit_node(goals[i])] = true;
    Approach approach = {g_array_new(FALSE, FALSE, sizeof(Lit)), g_new(bool, aig->input_count + 1)};
    for (guint node = end; node-- > leaf_count(aig);) {
        if (!is_needed[node])
            continue;
        Gate gate = aig_fanins(aig, 2 * node);
        bool left = sat_value(sat, gate.left);
        bool right = sat_value(sat, gate.right);
        bool is_free = is_needed[lit_node(gate.left)] || lit_node(gate.left) <= aig->input_count;
        bool takes_left = !left && (right || is_free);
        is_needed[lit_node(gate.left)] |= takes_left || (left && right);
        is_needed[lit_node(gate.right)] |= !takes_left;
    }
    for (guint i = 0; i < aig->input_count; i++)
        approach.inputs[i] = is_needed[1 + i] && sat_value(sat, aig_input(aig, i));
    for (guint node = 1 + aig->input_count; node < leaf_count(aig); node++)
        if (is_needed[node])
            g_array_append_vals(approach.cube, &(Lit){2 * node + !sat_value(sat, 2 * node)}, 1);
    return approach;
}

SatAnswer find_fault(Frames *frames, guint level, Approach *found)
{
    Sat *sat = solver_of(frames, level);
    SatAnswer answer = sat_solve_paid(sat, &frames->fault, 1, G_MAXINT, &frames->work);
    if (answer == SAT_SATISFIABLE)
        *found = justify(frames, sat, &frames->fault, 1);
    return answer;
}

bool holds_initial_state(const GArray *cube)
{
    for (guint i = 0; i < cube->len; i++)
        if (!lit_is_negated(g_array_index(cube, Lit, i)))
            return false;
    return true;
}

/* It keeps a literal that rules out the initial state. */
static void shrink_to_core(const Aig *aig, const Sat *sat, GArray *cube)
{
    guint spare = 0;
    for (guint i = 0; i < cube->len; i++) {
        Lit lit = g_array_index(cube, Lit, i);
        if (!lit_is_negated(lit) && (spare == 0 || sat_needed(sat, aig_later(aig, lit))))
            spare = lit;
    }
    guint kept = 0;
    for (guint i = 0; i < cube->len; i++) {
        Lit lit = g_array_index(cube, Lit, i);
        if (lit == spare || sat_needed(sat, aig_later(aig, lit)))
            g_array_index(cube, Lit, kept++) = lit;
    }
    g_array_set_size(cube, kept);
}

/* The assumptions of a step that counts, from outside the cube into it. All from the third on are
 * the step's goals. */
static Lit *entering(Frames *frames, const GArray *cube)
{
    Lit *assumptions = g_new(Lit, cube->len + 3);
    Lit inside = LIT_TRUE;
    for (guint i = 0; i < cube->len; i++) {
        inside = aig_and(frames->aig, inside, g_array_index(cube, Lit, i));
        assumptions[3 + i] = aig_later(frames->aig, g_array_index(cube, Lit, i));
    }
    assumptions[0] = lit_not(inside);
    assumptions[1] = lit_not(frames->fault);
    assumptions[2] = frames->goes_on;
    frames->work -= cube->len;
    return assumptions;
}

SatAnswer find_entry(Frames *frames, guint level, GArray *cube, Approach *found)
{
    Sat *sat = solver_of(frames, level);
    g_autofree Lit *assumptions = entering(frames, cube);
    SatAnswer answer = sat_solve_paid(sat, assumptions, cube->len + 3, G_MAXINT, &frames->work);
    if (answer == SAT_SATISFIABLE && found)
        *found = justify(frames, sat, assumptions + 2, cube->len + 1);
    if (answer == SAT_UNSATISFIABLE)
        shrink_to_core(frames->aig, sat, cube);
    return answer;
}

static bool is_within(const GArray *cube, const GArray *larger)
{
    guint matched = 0;
    for (guint i = 0; i < cube->len && matched < larger->len; i++)
        matched += g_array_index(cube, Lit, i) == g_array_index(larger, Lit, matched);
    return matched == larger->len;
}

void block_cube(Frames *frames, guint level, GArray *cube)
{
    g_array_ref(cube);
    for (guint earlier = 1; earlier <= level; earlier++) {
        InductionFrame *frame = frame_at(frames, earlier);
        for (guint i = frame->cubes->len; i-- > 0;)
            if (is_within(frame->cubes->pdata[i], cube))
                g_ptr_array_remove_index(frame->cubes, i);
        if (frame->sat)
            exclude(frame->sat, cube);
        frames->work -= 1 + frame->cubes->len / CHECK_SIMULATED_GATES_PER_WORK;
    }
    g_ptr_array_add(frame_at(frames, level)->cubes, cube);
}

/* So a proof rests on this function, whatever the rest of IC3 does. */
static bool is_safe_invariant(Frames *frames, guint level)
{
    g_autoptr(Sat) sat = new_solver(frames, level);
    bool holds = sat_solve(sat, &frames->fault, 1, SAT_NO_LIMIT) == SAT_UNSATISFIABLE;
    for (; level < frames->frames->len; level++) {
        for (guint i = 0; holds && i < frame_at(frames, level)->cubes->len; i++) {
            const GArray *cube = frame_at(frames, level)->cubes->pdata[i];
            g_autofree Lit *assumptions = entering(frames, cube);
            holds = !holds_initial_state(cube) && sat_solve(sat, assumptions + 1, cube->len + 2,
                                                            SAT_NO_LIMIT) == SAT_UNSATISFIABLE;
        }
    }
    return holds;
}

bool push_cubes(Frames *frames)
{
    for (guint level = 1; level + 1 < frames->frames->len && frames->work > 0; level++) {
        GPtrArray *cubes = frame_at(frames, level)->cubes;
        for (guint i = cubes->len; i > 0; i = MIN(i - 1, cubes->len)) {
            g_autoptr(GArray) cube = g_array_copy(cubes->pdata[i - 1]);
            if (find_entry(frames, level, cube, NULL) == SAT_UNSATISFIABLE)
                block_cube(frames, level + 1, cube);
        }
        if (cubes->len == 0)
            return is_safe_invariant(frames, level);
    }
    return false;
}
