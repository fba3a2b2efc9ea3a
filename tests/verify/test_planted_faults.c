/* Faults are planted in the solver, by the linker's --wrap. On random problems, --verify must then
 * fail exactly where brute force finds that the circuit is wrong. */
#include <sys/wait.h>
#include <unistd.h>

#include "aig/draft.h"
#include "automaton/functions.h"
#include "automaton/inclusion.h"
#include "oracle/game.h"
#include "oracle/product.h"
#include "strategy/gates.h"

typedef enum {
    INCLUSION_LOOKS_ONE_STEP_AHEAD,
    REGION_TOO_LARGE,
    REGION_TOO_SMALL,
    TEST_FORGETS_THE_REGION,
    TEST_TOO_STRICT,
    CARE_SET_TOO_SMALL,
} PlantedFault;

static PlantedFault planted;

/* tests/CMakeLists.txt gives the linker the names that stand in these lines. */
#define WRAP(function) __typeof__(function) __real_##function, __wrap_##function
// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
WRAP(inclusion);
WRAP(inclusion_between);
WRAP(winning_region);
WRAP(staying_gates);
WRAP(draft_new);

Bdd __wrap_inclusion_between(const Automaton *smaller, const Automaton *larger)
{
    if (planted != INCLUSION_LOOKS_ONE_STEP_AHEAD)
        return __real_inclusion_between(smaller, larger);
    g_auto(Bdd) allowed = exchanged(larger, larger->allowed);
    Bdd pairs = dd_forall_implies(smaller->alphabet->letter_set, smaller->allowed, allowed);
    dd_and_with(&pairs, smaller->states);
    return pairs;
}

Bdd __wrap_inclusion(const Automaton *automaton)
{
    return planted == INCLUSION_LOOKS_ONE_STEP_AHEAD
               ? __wrap_inclusion_between(automaton, automaton)
               : __real_inclusion(automaton);
}

/* The greatest closed region without the states in which the last latch is 1. */
static void shrink_region(const Layout *layout, Region *region)
{
    const Alphabet *alphabet = layout->alphabet;
    Variable last = g_array_index(layout->bits, StateBit, layout->bits->len - 1).now;
    g_auto(Bdd) states = dd_and(region->states, dd_literal(last, false));
    while (dd_holds_at_zero(states)) {
        g_auto(Bdd) safe = one_step_later(layout, states);
        dd_and_with(&safe, region->safe);
        g_auto(Bdd) answered = dd_exists(alphabet->output_set, safe);
        g_auto(Bdd) holding = dd_forall(alphabet->input_set, answered);
        if (dd_leq(states, holding)) {
            dd_assign(&region->states, dd_steal(&states));
            dd_assign(&region->safe, dd_steal(&safe));
            return;
        }
        dd_and_with(&states, holding);
    }
}

Region *__wrap_winning_region(const Layout *layout, const GPtrArray *properties)
{
    Region *region = __real_winning_region(layout, properties);
    if (region && planted == REGION_TOO_LARGE) {
        dd_assign(&region->states, dd_ref(region->invariant));
        g_auto(Bdd) allowed = properties_allowed(layout, properties);
        dd_assign(&region->safe, BDD_TRUE);
        dd_prefer(&region->safe, layout->alphabet->output_set, allowed);
    }
    if (region && planted == REGION_TOO_SMALL && layout->bits->len > 0)
        shrink_region(layout, region);
    return region;
}

Lit __wrap_staying_gates(Aig *copy, const Layout *layout, const GPtrArray *properties,
                         const Region *region)
{
    Region everything = {BDD_TRUE, BDD_TRUE, BDD_TRUE};
    Lit stays = __real_staying_gates(copy, layout, properties,
                                     planted == TEST_FORGETS_THE_REGION ? &everything : region);
    return planted == TEST_TOO_STRICT ? aig_and(copy, stays, aig_input(copy, 0)) : stays;
}

Draft *__wrap_draft_new(const Aig *circuit, Lit care)
{
    if (planted == CARE_SET_TOO_SMALL && circuit->latches->len > 0)
        care = lit_not(aig_latch(circuit, 0));
    return __real_draft_new(circuit, care);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

enum {
    WANTED_CATCHES = 4,
    MOST_SEEDS = 3000,
    SECONDS_FOR_A_SOLVER = 10,
};

static ShieldsynthRequest *request_for(const Problem *problem, const char *verify)
{

    ShieldsynthRequest *request = synthesis_request(problem);
    set_setting(request, "k", planted == INCLUSION_LOOKS_ONE_STEP_AHEAD ? "min" : "none");
    set_setting(request, "effort", planted == CARE_SET_TOO_SMALL ? "1" : "0");
    set_setting(request, "tune", "most_classes=0,draft_work_per_output=0");
    set_setting(request, "verify", verify);
    return request;
}

/* A faulty solver may also trip over its own assertions, or never end. */
static bool solver_survives(const ShieldsynthRequest *request)
{
    pid_t child = fork();
    if (child == 0) {
        close(STDOUT_FILENO);
        close(STDERR_FILENO);
        alarm(SECONDS_FOR_A_SOLVER);
        _exit(shieldsynth_synthesize(request)->circuit ? 0 : 1);
    }
    int status = 0;
    g_assert_cmpint(waitpid(child, &status, 0), ==, child);
    return status == 0;
}

/* In most problems every state but the error state wins, and then some faults do no harm. */
static bool is_promising(const Automata *automata)
{
    bool needs_losing_states = planted == REGION_TOO_LARGE || planted == TEST_FORGETS_THE_REGION;
    return automata->whole && is_small(automata) &&
           (!needs_losing_states || automata->states > automata->winning_states + 1);
}

/* Returns whether the fault made this problem's circuit wrong. */
static bool is_caught(guint32 seed)
{
    Problem problem = random_problem(seed);
    g_autoptr(Automata) automata = automata_new(&problem, LENIENT);
    g_autoptr(ShieldsynthRequest) trusting = request_for(&problem, "false");
    if (!automata || !is_promising(automata) || !solver_survives(trusting))
        return false;
    g_autoptr(ShieldsynthResult) made = shieldsynth_synthesize(trusting);
    g_autoptr(Circuit) circuit = from_product(made->circuit);
    Contract contract = {made->status == SHIELDSYNTH_SHIELD ? (guint)made->k : 0,
                         problem.variations};
    bool is_wrong = earliest_fault(automata, contract, circuit) != NO_FAULT;

    g_autoptr(ShieldsynthRequest) checking = request_for(&problem, "true");
    g_autoptr(ShieldsynthResult) checked = shieldsynth_synthesize(checking);
    if (checked->verified == is_wrong)
        g_error("seed %u: verified is %d\n%s", seed, checked->verified, problem_text(&problem));
    g_assert_cmpint(checked->status, ==, is_wrong ? SHIELDSYNTH_WRONG : made->status);
    g_assert_cmpint(checked->circuit == NULL, ==, is_wrong);
    return is_wrong;
}

static void test_fault(const void *fault)
{
    planted = GPOINTER_TO_UINT(fault);
    guint catches = 0;
    guint32 seed = 0;
    while (catches < WANTED_CATCHES && seed < MOST_SEEDS)
        catches += is_caught(seed++);
    g_test_message("%u wrong circuits for %u seeds", catches, seed);
    g_assert_cmpuint(catches, ==, WANTED_CATCHES);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    static const char *const names[] = {
        [INCLUSION_LOOKS_ONE_STEP_AHEAD] = "/inclusion-looks-one-step-ahead",
        [REGION_TOO_LARGE] = "/region-too-large",
        [REGION_TOO_SMALL] = "/region-too-small",
        [TEST_FORGETS_THE_REGION] = "/test-forgets-the-region",
        [TEST_TOO_STRICT] = "/test-too-strict",
        [CARE_SET_TOO_SMALL] = "/care-set-too-small",
    };
    for (guint fault = 0; fault < G_N_ELEMENTS(names); fault++)
        g_test_add_data_func(names[fault], GUINT_TO_POINTER(fault), test_fault);
    return g_test_run();
}
