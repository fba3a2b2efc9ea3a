#include "verify/search.h"
#include "support/attempt.h"

/* All that is known of one phase. */
typedef struct {
    SearchPhase phase;
    Bdd reached;
    Bdd arriving; /* in the step under way, over the variables of a step later */
} PhaseVisit;

/* A search under way. */
typedef struct {
    ForwardSearch *search;
    GHashTable *visits;
    GPtrArray *touched; /* the PhaseVisits with something arriving */
} Advance;

static guint phase_hash(gconstpointer key)
{
    const SearchPhase *phase = key;
    return (phase->belief ? phase->belief->number : G_MAXUINT) * 8191U + (guint)phase->recovery;
}

static gboolean phase_equal(gconstpointer a, gconstpointer b)
{
    const SearchPhase *left = a;
    const SearchPhase *right = b;
    return left->belief == right->belief && left->recovery == right->recovery;
}

static void arrive(Advance *advance, SearchPhase phase, Bdd positions)
{
    if (positions == BDD_FALSE)
        return;
    PhaseVisit *visit = g_hash_table_lookup(advance->visits, &phase);
    if (!visit) {
        visit = g_new(PhaseVisit, 1);
        *visit = (PhaseVisit){phase, BDD_FALSE, BDD_FALSE};
        g_hash_table_insert(advance->visits, &visit->phase, visit);
    }
    if (visit->arriving == BDD_FALSE)
        g_ptr_array_add(advance->touched, visit);
    dd_or_with(&visit->arriving, positions);
}

/* Makes fronts of what is new among the arrivals. */
static void settle(Advance *advance, guint depth)
{
    for (guint i = 0; i < advance->touched->len; i++) {
        PhaseVisit *visit = advance->touched->pdata[i];
        g_auto(Bdd) arriving = dd_steal(&visit->arriving);
        g_auto(Bdd) positions = dd_compose(advance->search->model->to_now, arriving);
        SearchFront front = {visit->phase, dd_and_not(positions, visit->reached), depth};
        if (front.positions != BDD_FALSE) {
            dd_or_with(&visit->reached, front.positions);
            g_array_append_val(advance->search->fronts, front);
        }
    }
    g_ptr_array_set_size(advance->touched, 0);
}

static SearchPhase first_phase(const ForwardSearch *search)
{
    return (SearchPhase){search->beliefs ? belief_of_one_state(search->beliefs) : NULL, 0};
}

static void arrive_in_first_phase(Advance *advance, Bdd positions)
{
    g_auto(Bdd) arriving = dd_compose(advance->search->model->to_after, positions);
    arrive(advance, first_phase(advance->search), arriving);
}

/* The miter's own faults, and rule 5. */
static Bdd faulty_steps(const ForwardSearch *search, SearchFront front)
{
    Bdd faulty = dd_and(front.positions, search->steps.faulty);
    if (front.phase.belief && front.phase.recovery == 0) {
        g_auto(Bdd) deviating = dd_and(front.positions, search->steps.deviating);
        dd_and_with(&deviating, front.phase.belief->correct);
        dd_or_with(&faulty, deviating);
    }
    return faulty;
}

/* Rules 2 and 3. `moves` are over a case, and the miter's latches a step later. */
static void update_belief(Advance *advance, SearchPhase phase, bool is_violation, Bdd moves)
{
    if (moves == BDD_FALSE)
        return;
    ForwardSearch *search = advance->search;
    const Model *model = search->model;
    int recovery = recovery_after(search->claim, phase.recovery, is_violation);
    if (recovery == ENTERS_FAIL_SAFE && search->claim->is_plain_proved)
        return;
    if (recovery == ENTERS_FAIL_SAFE) {
        g_auto(Bdd) positions = dd_exists(model->case_set, moves);
        arrive(advance, (SearchPhase){NULL, 0}, positions);
        return;
    }

    const BeliefUpdate *update = belief_update(search->beliefs, phase.belief, is_violation);
    g_auto(Bdd) single = dd_and_exists(model->case_set, moves, update->single);
    arrive(advance, (SearchPhase){belief_of_one_state(search->beliefs), recovery}, single);

    g_auto(Bdd) open = dd_and_exists(model->miter.after_set, moves, update->several);
    while (open != BDD_FALSE) {
        g_auto(Bdd) example = dd_pick(model->case_set, open);
        g_auto(Bdd) states = dd_cofactor(update->targets, example);
        Bdd cases = update_cases(search->beliefs, update, states);
        g_auto(Bdd) positions = dd_and_exists(model->case_set, moves, cases);
        arrive(advance, (SearchPhase){belief_of_states(search->beliefs, states), recovery},
               positions);
        dd_and_not_with(&open, cases);
    }
}

static void follow(Advance *advance, SearchFront front)
{
    const Model *model = advance->search->model;
    g_auto(Bdd) moves =
        dd_and_exists(model->miter.now_set, front.positions, advance->search->steps.relation);
    if (!front.phase.belief) {
        g_auto(Bdd) positions = dd_exists(model->letter_set, moves);
        arrive(advance, front.phase, positions);
        return;
    }
    g_auto(Bdd) correct = dd_and(moves, front.phase.belief->correct);
    update_belief(advance, front.phase, false, correct);
    g_auto(Bdd) violating = dd_and_not(moves, front.phase.belief->correct);
    dd_assign(&violating, dd_exists(model->output_set, violating));
    update_belief(advance, front.phase, true, violating);
}

/* Goes down a long counter, without a violation. No proof rests on it, since it only adds. */
static void run_ahead(Advance *advance, guint depth)
{
    ForwardSearch *search = advance->search;
    const Model *model = search->model;
    SearchPhase phase = first_phase(search);
    Bdd of_r = phase.belief ? phase.belief->steps : BDD_TRUE;
    if (!is_worth_squaring(of_r, depth) || !is_worth_squaring(search->steps.relation, depth))
        return;
    Bdd reached = ((const PhaseVisit *)g_hash_table_lookup(advance->visits, &phase))->reached;
    g_auto(Bdd) steps = dd_and_exists(model->letter_set, search->steps.relation, of_r);
    g_auto(Bdd) gained = far_successors(model, model->position_set, steps, reached, depth);
    arrive_in_first_phase(advance, gained);
    search->has_squared |= gained != BDD_FALSE;
}

/* All at once, since each covering evaluates every gate of the miter. */
static void cover_fronts(ForwardSearch *search, guint first)
{
    g_auto(Bdd) positions = BDD_FALSE;
    for (guint i = first; i < search->fronts->len; i++)
        dd_or_with(&positions, g_array_index(search->fronts, SearchFront, i).positions);
    cover_positions(&search->steps, search->model, positions);
}

/* Follows the fronts of one depth. Returns the faulty steps from the first that has any. */
static Bdd advance_by_a_step(Advance *advance, guint depth, bool may_square, guint *front)
{
    ForwardSearch *search = advance->search;
    if (may_square && is_time_to_square(depth))
        run_ahead(advance, depth);
    settle(advance, depth);
    cover_fronts(search, *front);
    for (; *front < search->fronts->len; ++*front) {
        SearchFront from = g_array_index(search->fronts, SearchFront, *front);
        Bdd faulty = faulty_steps(search, from);
        if (faulty != BDD_FALSE)
            return faulty;
        follow(advance, from);
    }
    return BDD_FALSE;
}

/* Gives the faulty steps from one of the earliest fronts that have any. Tells whether each step was
 * cheap enough. */
static bool advance_to_fault(ForwardSearch *search, bool may_square, gint64 step_work, guint *front,
                             Bdd *faulty)
{
    g_autoptr(GHashTable) visits = g_hash_table_new_full(phase_hash, phase_equal, NULL, g_free);
    g_autoptr(GPtrArray) touched = g_ptr_array_new();
    Advance advance = {search, visits, touched};
    const Model *model = search->model;
    g_auto(Bdd) start =
        dd_and(model->miter.initial, search->beliefs ? model->critical.initial : BDD_TRUE);
    arrive_in_first_phase(&advance, start);
    g_array_set_size(search->fronts, *front = 0);
    *faulty = BDD_FALSE;
    gint64 work_before = dd_work();
    for (guint depth = 0; touched->len > 0 && *faulty == BDD_FALSE; depth++) {
        gint64 work = MAX(step_work, (dd_work() - work_before) / 2);
        if (!attempt_bdd(work, faulty, advance_by_a_step(&advance, depth, may_square, front)))
            return false;
    }
    return true;
}

static bool search_from_start(ForwardSearch *search, gint64 step_work, guint *front, Bdd *faulty)
{
    if (bounds_recovery(search->claim))
        search->beliefs = known_beliefs_new(search->model, search->claim->promise.resume_all);
    return advance_to_fault(search, true, step_work, front, faulty);
}

Finding decide_forwards(const System *miter, const ShieldClaim *claim, gint64 work,
                        gint64 step_work, bool sifts)
{
    g_autoptr(Model) model = model_new(miter, claim->regions->critical);
    g_autoptr(GArray) fronts = g_array_new(FALSE, FALSE, sizeof(SearchFront));
    ForwardSearch search = {.claim = claim, .model = model, .fronts = fronts};
    dd_sift(sifts);
    guint front = 0;
    Bdd faulty = BDD_FALSE;
    bool has_finished = attempt_decision(work, search_from_start(&search, step_work, &front,
                                                                 &faulty)) == DECIDED_YES;
    Finding finding = {.is_proved = has_finished && faulty == BDD_FALSE};
    if (has_finished && faulty != BDD_FALSE) {
        /* The fault is certain, so the shortest way to it is worth any work. */
        if (search.has_squared)
            advance_to_fault(&search, false, UNLIMITED, &front, &faulty);
        finding.trace = counter_trace(&search, front, faulty);
    }
    g_clear_pointer(&search.beliefs, known_beliefs_free);
    return finding;
}
