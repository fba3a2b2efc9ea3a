/* No method suits every circuit, so they take turns, with more work in each round. */
#include "verify/verify.h"

#include "ports/wiring.h"
#include "support/attempt.h"
#include "support/limits.h"
#include "support/options.h"
#include "support/source.h"
#include "verify/methods.h"
#include "verify/permission.h"
#include "verify/replay.h"

enum {
    MOST_FAVOUR = 16
};

typedef struct {
    enum {
        BY_INDUCTION,
        BACKWARDS,
        FORWARDS
    } kind;
    bool sifts;
    const char *name;
} CheckMethod;

/* Induction loses nothing by stopping, so it gets more turns. The first order of the variables is
 * mostly good, and then sifting would cost far more than the proof. */
static const CheckMethod turns[] = {
    {BY_INDUCTION, false, "induction"},
    {FORWARDS, false, "forward search"},
    {BACKWARDS, false, "backward search"},
    {BY_INDUCTION, false, "induction"},
    {BACKWARDS, true, "backward search with sifting"},
    {FORWARDS, true, "forward search with sifting"},
};

void verdict_free(Verdict *verdict)
{
    g_free(verdict->fault);
    g_free(verdict->trace);
    g_free(verdict);
}

static Verdict *proved_by(const char *method)
{
    Verdict *verdict = g_new0(Verdict, 1);
    verdict->method = method;
    return verdict;
}

static Verdict *unrealizable(void)
{
    Verdict *verdict = proved_by("the winning region");
    verdict->is_unrealizable = true;
    verdict->fault = g_strdup("the specification is unrealizable, so no circuit is a shield");
    return verdict;
}

static gint64 times(gint64 work, gint64 factor)
{
    return MIN(work, G_MAXINT64 / factor) * factor;
}

static gint64 grown(gint64 work)
{
    return times(work, options.check_work_growth);
}

/* The other methods need a lemma for each value of the counter, so the longer a recovery is, the
 * more of the work goes to the forward search. */
static gint64 share_of(CheckMethod method, const ShieldClaim *claim, gint64 work)
{
    bool is_favoured = method.kind == FORWARDS && bounds_recovery(claim);
    return is_favoured ? times(work, CLAMP(claim->promise.k / 2, 1, MOST_FAVOUR)) : work;
}

/* One that states all obligations; NULL where only the search can. */
static System *complete_miter(const ShieldClaim *claim)
{
    if (!bounds_recovery(claim))
        return plain_miter(claim);
    return claim->promise.resume_all ? NULL : witness_miter(claim);
}

/* A miter, and what the turns so far have found out about it. */
typedef struct {
    System *system;
    gint64 merged_within; /* the work that merging last had; G_MAXINT64 once that was enough */
    Ic3 *ic3;             /* NULL until it has a turn */
    bool needs_lemmas;    /* the claim by itself is not inductive */
} Attempt;

static void attempt_clear(Attempt *attempt)
{
    g_clear_pointer(&attempt->ic3, ic3_free);
    g_clear_pointer(&attempt->system, system_free);
    attempt->needs_lemmas = false;
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Attempt, attempt_clear)

static void simplify(Attempt *attempt, gint64 work)
{
    if (attempt->merged_within >= work)
        return;
    gint64 for_latches = work;
    gint64 for_gates = work;
    g_autoptr(System) merged = merge_latches(attempt->system, &for_latches);
    g_autoptr(System) swept = merge_gates(merged, &for_gates);
    attempt->merged_within = for_latches > 0 && for_gates > 0 ? G_MAXINT64 : work;
    if (aig_node_count(swept->aig) < aig_node_count(attempt->system->aig)) {
        attempt_clear(attempt);
        attempt->system = g_steal_pointer(&swept);
    }
}

static Finding apply(CheckMethod method, const ShieldClaim *claim, Attempt *attempt, gint64 work)
{
    simplify(attempt, work);
    if (method.kind == BY_INDUCTION) {
        if (!attempt->ic3)
            attempt->ic3 = ic3_new(attempt->system);
        return decide_by_induction(attempt->ic3, work);
    }
    rank_by_likeness(attempt->system, work);
    if (method.kind == BACKWARDS)
        return decide_backwards(attempt->system, work, method.sifts);
    /* A long recovery takes many cheap steps, and starting again would lose them all. Over very
     * many steps sifting pays. */
    int k = bounds_recovery(claim) ? claim->promise.k : 1;
    gint64 in_all = times(work, method.sifts ? k : MIN(k, MOST_FAVOUR));
    return decide_forwards(attempt->system, claim, in_all, work, method.sifts);
}

static bool is_inductive(Attempt *attempt, gint64 work)
{
    if (attempt->needs_lemmas)
        return false;
    SatAnswer answer = fault_can_be_first(attempt->system, work);
    attempt->needs_lemmas = answer == SAT_SATISFIABLE;
    return answer == SAT_UNSATISFIABLE;
}

/* For a miter whose faults say nothing. It is given up once it shows one. */
static bool proves_by_induction(Attempt *attempt, gint64 work)
{
    if (!attempt->system)
        return false;
    Finding finding = apply((CheckMethod){.kind = BY_INDUCTION}, NULL, attempt, work);
    if (finding.trace)
        attempt_clear(attempt);
    g_clear_pointer(&finding.trace, g_ptr_array_unref);
    return finding.is_proved || (attempt->system && is_inductive(attempt, work));
}

/* Regions that are too large can still give a proof, without valid properties. A circuit that
 * passes every step that stays in them, and never leaves them, shows that all they let one reach is
 * winning. So they are as good as exact, and the claim for k = 1 can be proved on them next. */
typedef struct {
    ShieldClaim claim; /* on those regions; the one that is being proved */
    bool needs_k;
    Attempt attempt;
} RegionlessProof;

static void regionless_clear(RegionlessProof *proof)
{
    attempt_clear(&proof->attempt);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RegionlessProof, regionless_clear)

/* Without `regions` it never succeeds. */
static RegionlessProof regionless_begin(const ShieldClaim *claim, const Regions *regions)
{
    RegionlessProof proof = {{claim->circuit, regions, claim->promise, claim->monitor, false},
                             .needs_k = bounds_recovery(claim)};
    proof.claim.promise.kind = PROMISE_BEST_EFFORT;
    proof.attempt.system = regions ? plain_miter(&proof.claim) : NULL;
    return proof;
}

static bool regionless_go_on(RegionlessProof *proof, gint64 work)
{
    if (!proves_by_induction(&proof->attempt, work))
        return false;
    if (!proof->needs_k || bounds_recovery(&proof->claim))
        return true;
    attempt_clear(&proof->attempt);
    proof->claim.promise.kind = PROMISE_STABILIZING;
    proof->claim.promise.k = 1;
    proof->attempt = (Attempt){.system = complete_miter(&proof->claim)};
    return proves_by_induction(&proof->attempt, work);
}

/* Gives the exact regions, or else returns the verdict. Most of a large region may speak of states
 * that cannot be reached, so beside one it gives `everything`, the regions of all states. */
static Verdict *find_regions(const ShieldClaim *claim, const Monitor *monitor, const GArray *order,
                             Regions **regions, Regions **everything)
{
    g_autoptr(RegionSolver) solver = region_solver_new(monitor, order);
    g_autoptr(Regions) first = regions_so_far(solver);
    for (gint64 work = options.check_first_work;; work = grown(work)) {
        RegionsState state = shrink_regions(
            solver, options.check_without_region && work == options.check_first_work ? 0 : work);
        if (state == REGIONS_EXACT) {
            *regions = regions_so_far(solver);
            bool is_large =
                (*regions)->combined->aig->gates->len > 2 * first->combined->aig->gates->len;
            if ((is_large || options.check_without_region) && !has_valid_factors(monitor))
                *everything = g_steal_pointer(&first);
            return NULL;
        }
        if (state == REGIONS_UNREALIZABLE) {
            return unrealizable();
        }
        bool may_do_without = state == REGIONS_STALLED && !has_valid_factors(monitor);
        g_autoptr(Regions) larger = may_do_without ? regions_so_far(solver) : NULL;
        g_auto(RegionlessProof) proof = regionless_begin(claim, larger);
        if (regionless_go_on(&proof, work))
            return proved_by("induction, without the region");
    }
}

/* A witness miter whose fault is not real is given up. */
static Verdict *take_turn(CheckMethod method, const ShieldClaim *claim, Attempt *attempt,
                          gint64 work)
{
    if (!attempt->system || (method.kind == FORWARDS && has_rival(claim)) ||
        (method.sifts && work < (gint64)options.first_sift_nodes * options.sift_work_per_node))
        return NULL;
    Finding finding = apply(method, claim, attempt, work);
    g_autoptr(GPtrArray) trace = finding.trace;
    if (!trace)
        return finding.is_proved ? proved_by(method.name) : NULL;
    Verdict *verdict = replay_trace(claim, trace);
    g_assert(verdict || (method.kind != FORWARDS && claim->promise.k > 1));
    if (verdict)
        verdict->method = method.name;
    attempt_clear(attempt);
    return verdict;
}

/* NULL if no round of turns with up to `most` work each was enough. */
static Verdict *decide(ShieldClaim *claim, const Regions *everything, gint64 most)
{
    g_auto(RegionlessProof) regionless = regionless_begin(
        claim, !bounds_recovery(claim) || claim->promise.k == 1 ? everything : NULL);
    /* In fail-safe a circuit's latches may take any values, which a search would have to visit. */
    bool has_fail_safe = bounds_recovery(claim) && claim->promise.k > 1 &&
                         !claim->promise.restart && !claim->is_plain_proved;
    g_auto(Attempt) safety = {.system = has_fail_safe ? plain_miter(claim) : NULL};
    g_auto(Attempt) plain = {.system = plain_miter(claim)};
    g_auto(Attempt) witness = {.system = !bounds_recovery(claim) ? NULL : complete_miter(claim)};
    for (gint64 work = options.check_first_work; work <= most; work = grown(work)) {
        if (regionless_go_on(&regionless, grown(work)))
            return proved_by("induction, without the region");
        claim->is_plain_proved = claim->is_plain_proved || proves_by_induction(&safety, work);
        for (gsize i = 0; i < G_N_ELEMENTS(turns); i++) {
            bool is_plain = turns[i].kind == FORWARDS || !bounds_recovery(claim);
            Verdict *verdict = take_turn(turns[i], claim, is_plain ? &plain : &witness,
                                         share_of(turns[i], claim, work));
            if (verdict)
                return verdict;
        }
    }
    return NULL;
}

/* The work grows with k, and a shield for k is one for every larger k. Most shields need 1 or 2.
 * But a fault for a smaller k can be harder to find than the proof, so the two take turns. */
static Verdict *decide_from_small_k(ShieldClaim *claim, const Regions *everything)
{
    int k = claim->promise.k;
    gint64 smaller = 1;
    for (gint64 most = options.check_first_work; smaller <= k / 2;) {
        claim->promise.k = (int)smaller;
        g_autoptr(Verdict) verdict = decide(claim, everything, most);
        claim->promise.k = k;
        if (verdict && verdict->fault) {
            smaller *= smaller == 1 ? 2 : 8;
            continue;
        }
        verdict = verdict ? verdict : decide(claim, everything, most / MOST_FAVOUR);
        if (verdict)
            return g_steal_pointer(&verdict);
        most = grown(most);
    }
    return decide(claim, everything, UNLIMITED);
}

static bool is_checkable(const Aig *wired, GError **error)
{
    if (wired->latches->len <= MAX_CIRCUIT_LATCHES)
        return true;
    input_error(error,
                "the shield's outputs depend on %u latches, and at most %d can be checked; --miter "
                "hands the check to another model checker",
                wired->latches->len, MAX_CIRCUIT_LATCHES);
    return false;
}

static Verdict *verify_resilient(ShieldClaim *claim, const GArray *order)
{
    bool is_won = false;
    g_autoptr(Regions) regions = resilient_regions(claim->monitor, claim->promise, order, &is_won);
    if (!regions)
        return unrealizable();
    claim->regions = regions;
    Verdict *verdict = decide(claim, NULL, UNLIMITED);
    verdict->is_unrealizable = !is_won && !verdict->fault;
    return verdict;
}

bool is_realizable(const Monitor *monitor, Promise promise)
{
    promise.holds_out = false;
    g_autoptr(Regions) regions = promise.kind == PROMISE_RESILIENT
                                     ? resilient_regions(monitor, promise, NULL, &(bool){false})
                                     : exact_regions(monitor);
    return regions != NULL;
}

static Verdict *verify_plain(ShieldClaim claim, const GArray *order)
{
    bool is_own = order != NULL;
    g_autoptr(Regions) regions = NULL;
    g_autoptr(Regions) everything = NULL;
    Verdict *verdict = find_regions(&claim, claim.monitor, order, &regions, &everything);
    if (verdict)
        return verdict;
    claim.regions = regions;
    return bounds_recovery(&claim) && !is_own ? decide_from_small_k(&claim, everything)
                                              : decide(&claim, everything, UNLIMITED);
}

/* A bare resilient shield is first held to best effort, which may need no region. A fault that is
 * found so is sought again, to be told in the words of its own promise. */
Verdict *verify_shield(const Aig *circuit, const Monitor *monitor, Promise promise,
                       const GArray *order, GError **error)
{
    g_autoptr(Aig) wired =
        wire_to_signals(circuit, monitor->aig->input_names, monitor->input_count, error);
    if (!wired || !is_checkable(wired, error))
        return NULL;
    ShieldClaim claim = {wired, .promise = promise, .monitor = monitor};
    if (promise.kind != PROMISE_RESILIENT)
        return verify_plain(claim, order);
    if (is_bare_resilient(promise, monitor->premises->len)) {
        ShieldClaim plain = {wired, .promise = {PROMISE_BEST_EFFORT}, .monitor = monitor};
        g_autoptr(Verdict) verdict = verify_plain(plain, order);
        if (!verdict->fault)
            return g_steal_pointer(&verdict);
    }
    return verify_resilient(&claim, order);
}
