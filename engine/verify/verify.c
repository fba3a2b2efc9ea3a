/* No method suits every circuit, so they take turns, with more work in each round. */
#include "verify/verify.h"

#include "ports/wiring.h"
#include "support/heuristics.h"
#include "support/limits.h"
#include "support/source.h"
#include "verify/methods.h"
#include "verify/ranks.h"
#include "verify/replay.h"

void verdict_free(Verdict *verdict)
{
    g_free(verdict->fault);
    g_free(verdict->trace);
    g_free(verdict);
}

static gint64 grown(gint64 work)
{
    return MIN(work, G_MAXINT64 / CHECK_WORK_GROWTH) * CHECK_WORK_GROWTH;
}

/* Returns whether that was done in full. */
static bool simplify(System **miter, System *(*merge)(const System *, gint64 *), gint64 work)
{
    g_autoptr(System) old = *miter;
    *miter = merge(old, &work);
    return work > 0;
}

static bool is_open(Finding finding)
{
    return !finding.is_proved && !finding.trace;
}

static System *complete_miter(const ShieldClaim *claim)
{
    if (claim->k == K_BEST_EFFORT)
        return plain_miter(claim);
    return claim->rules.resume_all ? NULL : witness_miter(claim);
}

/* Regions that are too large still give a proof, where nothing releases the circuit: it never
 * violates, so it stays in W, and it passes at least what it must. That holds up to k = 1. */
static bool holds_without_exact_regions(ShieldClaim claim, const RegionSolver *solver, gint64 work)
{
    g_autoptr(Regions) regions = regions_so_far(solver);
    claim.regions = regions;
    claim.k = MIN(claim.k, 1);
    g_autoptr(System) miter = complete_miter(&claim);
    if (!miter)
        return false;
    simplify(&miter, merge_latches, work);
    simplify(&miter, merge_gates, work);
    Finding finding = decide_by_induction(miter, work);
    g_clear_pointer(&finding.trace, g_ptr_array_unref);
    return finding.is_proved;
}

/* Gives the exact regions, or else returns the verdict. */
static Verdict *find_regions(const ShieldClaim *claim, const Monitor *monitor, const Hints *hints,
                             Regions **regions, gint64 *work)
{
    g_autoptr(RegionSolver) solver = region_solver_new(monitor, hints ? hints->order : NULL);
    for (;; *work = grown(*work)) {
        RegionsState state = shrink_regions(solver, *work);
        if (state == REGIONS_EXACT) {
            *regions = regions_so_far(solver);
            return NULL;
        }
        if (state == REGIONS_UNREALIZABLE) {
            Verdict *verdict = g_new0(Verdict, 1);
            verdict->is_unrealizable = true;
            verdict->fault =
                g_strdup("the specification is unrealizable, so no circuit is a shield");
            return verdict;
        }
        if (state == REGIONS_STALLED && !has_valid_factors(monitor) &&
            holds_without_exact_regions(*claim, solver, *work))
            return g_new0(Verdict, 1);
    }
}

/* A miter, and how far it has been simplified. */
typedef struct {
    System *system;
    bool has_merged_latches;
} Simplified;

static const System *simplified(Simplified *miter, gint64 work)
{
    if (!miter->has_merged_latches)
        miter->has_merged_latches = simplify(&miter->system, merge_latches, work);
    rank_by_likeness(miter->system);
    return miter->system;
}

static Finding decide_miter(Simplified *miter, gint64 work)
{
    const System *system = simplified(miter, work);
    Finding finding = decide_backwards(system, work);
    if (!is_open(finding))
        return finding;
    gint64 left = work / 2;
    g_autoptr(System) swept = merge_gates(system, &left);
    finding = decide_by_induction(swept, left + work / 2);
    return finding;
}

static Verdict *verdict_of(const ShieldClaim *claim, Finding finding)
{
    g_autoptr(GPtrArray) trace = finding.trace;
    if (finding.is_proved)
        return g_new0(Verdict, 1);
    return trace ? replay_trace(claim, trace) : NULL;
}

static Verdict *decide(const ShieldClaim *claim, gint64 work)
{
    Simplified complete = {complete_miter(claim), false};
    Simplified plain = {NULL, false};
    Verdict *verdict = NULL;
    for (; !verdict; work = grown(work)) {
        Finding finding = complete.system ? decide_miter(&complete, work) : (Finding){0};
        if (!is_open(finding)) {
            /* Where the fault is not real, only the search can decide. */
            g_clear_pointer(&complete.system, system_free);
            verdict = verdict_of(claim, finding);
        }
        if (verdict)
            break;
        if (!plain.system)
            plain.system = plain_miter(claim);
        finding =
            decide_by_search(simplified(&plain, work), claim, complete.system ? work : G_MAXINT64);
        verdict = verdict_of(claim, finding);
        g_assert(verdict || is_open(finding));
    }
    system_free(complete.system);
    system_free(plain.system);
    return verdict;
}

static bool is_checkable(const Aig *wired, GError **error)
{
    if (wired->latches->len <= MAX_CIRCUIT_LATCHES)
        return true;
    g_set_error(error, INPUT_ERROR, 0,
                "the shield's outputs depend on %u latches, and at most %d can be checked; --miter "
                "hands the check to another model checker",
                wired->latches->len, MAX_CIRCUIT_LATCHES);
    return false;
}

Verdict *verify_shield(const Aig *circuit, const Monitor *monitor, Rules rules, int k,
                       const Hints *hints, GError **error)
{
    g_autoptr(Aig) wired =
        wire_to_signals(circuit, monitor->aig->input_names, monitor->input_count, error);
    if (!wired || !is_checkable(wired, error))
        return NULL;
    ShieldClaim claim = {wired, NULL, rules, k};
    gint64 work = CHECK_FIRST_WORK;
    g_autoptr(Regions) regions = NULL;
    Verdict *verdict = find_regions(&claim, monitor, hints, &regions, &work);
    if (verdict)
        return verdict;
    claim.regions = regions;

    /* The work grows with k, and a shield for k is one for every larger k. */
    for (claim.k = CHECK_WORK_GROWTH; claim.k <= k / CHECK_WORK_GROWTH;
         claim.k *= CHECK_WORK_GROWTH) {
        verdict = decide(&claim, work);
        if (!verdict->fault)
            return verdict;
        verdict_free(verdict);
    }
    claim.k = k;
    return decide(&claim, work);
}
