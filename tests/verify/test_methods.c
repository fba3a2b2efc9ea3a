/* On a small problem the first method always decides. Here each decides alone, against brute force.
 */
#include "oracle/game.h"
#include "oracle/product.h"
#include "ports/wiring.h"
#include "request.h"
#include "support/bdds.h"
#include "support/options.h"
#include "verify/methods.h"

enum {
    SEEDS = 100,
    DAMAGED_COPIES = 2,
    LONG_TURN = 100000, /* no method suits every circuit */
    SHORT_TURN = 300,   /* a few questions to the SAT solver */
};

enum {
    FORWARDS,
    BACKWARDS,
    INDUCTION,
    METHODS
};

typedef struct {
    guint proofs[METHODS], refutations[METHODS];
    guint false_witnesses;
    guint inductive_claims;
} Variety;

static Finding by_short_turns(const System *miter)
{
    Ic3 *ic3 = ic3_new(miter);
    Finding finding = {0};
    for (gint64 work = SHORT_TURN; work < LONG_TURN && !finding.is_proved && !finding.trace;
         work += work / 2)
        finding = decide_by_induction(ic3, work);
    ic3_free(ic3);
    return finding;
}

/* Takes the miter. The work often runs out on the way. */
static System *merged(System *owned, GRand *random)
{
    g_autoptr(System) miter = owned;
    gint64 work = 1 << g_rand_int_range(random, 6, 20);
    g_autoptr(System) fewer_latches = merge_latches(miter, &work);
    System *swept = merge_gates(fewer_latches, &work);
    rank_by_likeness(swept, 0);
    return swept;
}

/* For k > 1 a witness miter may show a fault that is none, but it misses none. */
static void compare(guint method, Finding finding, int k, int fault, Variety *variety)
{
    g_autoptr(GPtrArray) trace = finding.trace;
    int found = trace ? (int)trace->len - 1 : NO_FAULT;
    if (method != FORWARDS && k > 1 && trace && (fault == NO_FAULT || found < fault))
        variety->false_witnesses++;
    else if (finding.is_proved || trace)
        g_assert_cmpint(found, ==, fault);
    variety->proofs[method] += finding.is_proved;
    variety->refutations[method] += trace != NULL;
}

static void compare_methods(const ShieldClaim *claim, int fault, GRand *random, Variety *variety)
{
    bool sifts = g_rand_int(random) % 4 == 0;
    g_autoptr(System) plain = merged(plain_miter(claim), random);
    compare(FORWARDS, decide_forwards(plain, claim, LONG_TURN, LONG_TURN, sifts), claim->promise.k,
            fault, variety);
    if (bounds_recovery(claim) && claim->promise.resume_all)
        return;
    g_autoptr(System) witness =
        bounds_recovery(claim) ? merged(witness_miter(claim), random) : NULL;
    const System *miter = witness ? witness : plain;
    compare(BACKWARDS, decide_backwards(miter, LONG_TURN, sifts), claim->promise.k, fault, variety);
    compare(INDUCTION, by_short_turns(miter), claim->promise.k, fault, variety);
    if (fault_can_be_first(miter, LONG_TURN) == SAT_UNSATISFIABLE) {
        g_assert_cmpint(fault, ==, NO_FAULT);
        variety->inductive_claims++;
    }
}

static void try_circuit(const Automata *automata, const Circuit *circuit, Contract contract,
                        GRand *random, Variety *variety)
{
    g_autoptr(ShieldsynthRequest) request = check_request(automata->problem, contract);
    g_autoptr(ShieldsynthCircuit) read = to_product(circuit);
    g_autoptr(GString) warnings = g_string_new(NULL);
    g_assert_true(dd_begin());
    g_autoptr(Monitor) monitor = request_monitor(request, warnings, NULL);
    g_autoptr(Aig) wired =
        wire_to_signals(read->aig, monitor->aig->input_names, monitor->input_count, NULL);
    options.forced_sifting = 1;
    g_autoptr(Regions) regions = exact_regions(monitor);
    ShieldClaim claim = {wired, regions, .promise = request_settings(request).promise};
    compare_methods(&claim, earliest_fault(automata, contract, circuit), random, variety);
    options.forced_sifting = 0;
    dd_end();
}

static void try_problem(guint32 seed, Variety *variety)
{
    Problem problem = random_problem(seed);
    g_autoptr(Automata) automata = automata_new(&problem, LENIENT);
    if (!automata || !automata->whole || !is_small(automata))
        return;
    g_autoptr(ShieldsynthRequest) request = synthesis_request(&problem);
    set_setting(request, "best_effort", "true");
    set_setting(request, "effort", "0");
    set_setting(request, "verify", "false");
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    g_autoptr(Circuit) circuit = from_product(result->circuit);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Contract contract = {(guint)MAX(result->k, 0), problem.variations};
    for (guint copy = 0; copy <= DAMAGED_COPIES; copy++) {
        try_circuit(automata, circuit, contract, random, variety);
        if (copy == 0 || g_rand_boolean(random))
            contract.k = g_rand_int(random) % (contract.k + 2);
        if (copy > 0)
            circuit_damage(circuit, random);
    }
}

static void test_each_method(void)
{
    const char *asked = g_getenv("SHIELDBENCH_SEEDS");
    guint64 seeds = asked ? MAX(g_ascii_strtoull(asked, NULL, 10), SEEDS) : SEEDS;
    Variety variety = {0};
    for (guint32 seed = 0; seed < seeds; seed++)
        try_problem(seed, &variety);
    /* About one seed in 400 has a false witness. */
    static const guint32 rare[] = {1630, 1679, 2034, 2092, 2131};
    for (gsize i = 0; i < G_N_ELEMENTS(rare); i++)
        try_problem(rare[i], &variety);
    for (guint method = 0; method < METHODS; method++) {
        g_test_message("%u proofs, %u refutations", variety.proofs[method],
                       variety.refutations[method]);
        g_assert_cmpuint(MIN(variety.proofs[method], variety.refutations[method]), >, SEEDS / 4);
    }
    g_assert_cmpuint(variety.inductive_claims, >, SEEDS / 4);
    g_assert_cmpuint(variety.false_witnesses, >, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/each-method", test_each_method);
    return g_test_run();
}
