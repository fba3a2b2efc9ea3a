#include "compare.h"

#include "chance.h"
#include "game.h"

enum {
    DAMAGED_COPIES = 3,
    LONG_TRACE = 4,
    /* A few large games would take most of the time, above all in sifting and the optimiser. */
    MOST_WATCHES_FOR_K = 100,
    MOST_TINY_WATCHES = 20,
};

typedef struct {
    const Automata *automata;
    guint least_k;
    GRand *random;
    Tally *tally;
    char *disagreement;
    bool is_sifting; /* by force, in the present question */
    bool has_tiny_game;
} Comparison;

static bool agree(Comparison *comparison, const char *asked, const char *what, long product,
                  long oracle)
{
    if (product != oracle && !comparison->disagreement)
        comparison->disagreement = g_strdup_printf("%s: %s is %ld, but brute force gives %ld",
                                                   asked, what, product, oracle);
    return product == oracle;
}

static bool agree_on_status(Comparison *comparison, const char *asked,
                            const ShieldsynthResult *result, ShieldsynthStatus status)
{
    if (result->status != status && !comparison->disagreement)
        comparison->disagreement = g_strdup_printf(
            "%s: the status is %s (%s), but brute force gives %s", asked,
            shieldsynth_status_name(result->status), result->message ? result->message : "",
            shieldsynth_status_name(status));
    return result->status == status;
}

static void compare_miter(Comparison *comparison, const char *asked,
                          const ShieldsynthRequest *request, const ShieldsynthCircuit *circuit,
                          int fault)
{
    char *error = NULL;
    g_autoptr(ShieldsynthCircuit) written = shieldsynth_miter(request, circuit, &error);
    if (!written)
        g_error("%s", error);
    g_autoptr(Circuit) miter = from_product(written);
    if (miter->latches->len > MOST_LATCHES) /* it has one for each state */
        return;
    agree(comparison, asked, "the miter's earliest alarm",
          earliest_alarm(comparison->automata->problem, miter), fault);
}

/* Returns whether the circuit keeps the promise. */
static bool compare_check(Comparison *comparison, const Circuit *circuit, Contract contract,
                          bool with_miter)
{
    const Automata *automata = comparison->automata;
    g_autofree char *text = circuit_text(circuit);
    g_autofree char *asked =
        g_strdup_printf("%scheck -k %u, restart %d, resume all %d", text, contract.k,
                        contract.variations.restart, contract.variations.resume_all);
    g_autoptr(ShieldsynthRequest) request = check_request(automata->problem, contract);
    g_autoptr(ShieldsynthCircuit) read = to_product(circuit);
    g_autoptr(ShieldsynthResult) result = shieldsynth_check(request, read);
    int fault = earliest_fault(automata, contract, circuit);
    if (fault == NO_FAULT) {
        agree_on_status(comparison, asked, result,
                        contract.k > 0 ? SHIELDSYNTH_SHIELD : SHIELDSYNTH_BEST_EFFORT);
    } else if (agree_on_status(comparison, asked, result, SHIELDSYNTH_WRONG)) {
        g_autoptr(GArray) letters = letters_of_trace(automata->problem, result->explanation);
        agree(comparison, asked, "the trace's length", letters->len, fault + 1);
        agree(comparison, asked, "the trace's faulty step",
              fault_on(automata, contract, circuit, letters), fault);
        comparison->tally->long_traces += letters->len >= LONG_TRACE;
    }
    agree(comparison, asked, "verified", result->verified, fault == NO_FAULT);
    if (with_miter)
        compare_miter(comparison, asked, request, read, fault);
    return fault == NO_FAULT;
}

/* The checker is tried on damaged copies, and on promises that the circuit was not made for. */
static void compare_checkers(Comparison *comparison, const ShieldsynthResult *result)
{
    GRand *random = comparison->random;
    Contract contract = {result->status == SHIELDSYNTH_SHIELD ? (guint)result->k : 0,
                         comparison->automata->problem->variations};
    for (guint i = 0; i < DAMAGED_COPIES; i++) {
        g_autoptr(Circuit) damaged = from_product(result->circuit);
        circuit_damage(damaged, random);
        if (compare_check(comparison, damaged, contract, i == 0))
            comparison->tally->damage_harmless++;
        else
            comparison->tally->damage_harmful++;
    }
    g_autoptr(Circuit) circuit = from_product(result->circuit);
    contract.k = g_rand_int(random) % (contract.k + 3);
    contract.variations.restart ^= g_rand_boolean(random);
    contract.variations.resume_all |= g_rand_int(random) % 4 == 0;
    compare_check(comparison, circuit, contract, true);
}

static bool is_set(const ShieldsynthRequest *request, const char *key, const char *value)
{
    return g_strcmp0(shieldsynth_request_get(request, key), value) == 0;
}

static void compare_circuit(Comparison *comparison, const char *asked,
                            const ShieldsynthRequest *request, const ShieldsynthResult *result)
{
    const Automata *automata = comparison->automata;
    Contract contract = {result->status == SHIELDSYNTH_SHIELD ? (guint)result->k : 0,
                         automata->problem->variations};
    g_autoptr(Circuit) circuit = from_product(result->circuit);
    agree(comparison, asked, "verified", result->verified, 1);
    agree(comparison, asked, "the circuit's earliest fault", NO_FAULT,
          earliest_fault(automata, contract, circuit));
    agree(comparison, asked, "latches", result->latches, circuit->latches->len);
    agree(comparison, asked, "gates", result->gates, circuit->gates->len);
    bool has_alarms = is_set(request, "alarms", "true");
    agree(comparison, asked, "the number of outputs", circuit->outputs->len,
          automata->problem->outputs + 2 * has_alarms);
    if (has_alarms && !comparison->disagreement) {
        agree(comparison, asked, "the earliest false alarm", NO_FAULT,
              earliest_false_alarm(automata, contract, circuit));
        comparison->tally->with_alarms++;
    }
    /* The shield for a larger k is the one for the least, and keeps that contract. */
    if (is_set(request, "correct", "fewest") &&
        (contract.k == 0 || contract.k == comparison->least_k)) {
        agree(comparison, asked, "the earliest needless change", NO_FAULT,
              earliest_excess(automata, contract, circuit));
        comparison->tally->corrected_fewest += automata->problem->outputs > 1;
    }
}

/* One way to ask for a shield, and the answer if the specification is realizable. */
typedef struct {
    const char *key; /* "k" or "max_k" */
    const char *value;
    bool best_effort;
    ShieldsynthStatus status;
    guint k; /* of a shield; NO_K where any will do */
} Question;

/* Mostly low, since the optimiser takes longer than everything else together. */
static guint random_effort(GRand *random)
{
    static const guint efforts[] = {0, 0, 0, 0, 0, 0, 1, 1, 2, 3};
    return efforts[g_rand_int(random) % G_N_ELEMENTS(efforts)];
}

static bool has_valid_assumptions(const Problem *problem)
{
    for (const TlsfSample *file = problem->tlsf; file < problem->tlsf + problem->tlsf_count; file++)
        for (guint i = 0; file->is_valid && i < file->entry_count; i++)
            if (file->entries[i].section % 2 == 0)
                return true;
    return false;
}

/* Chooses the settings that must not change the answer, and returns the whole question in words. */
static char *pose(Comparison *comparison, Question question, ShieldsynthRequest *request)
{
    GRand *random = comparison->random;
    guint effort = comparison->has_tiny_game ? random_effort(random) : 0;
    effort = product_tuning ? MIN(effort, 1) : effort;
    bool sifts = comparison->is_sifting = percent(random, 10) && comparison->has_tiny_game;
    bool keeps_code = percent(random, 30);
    bool fewest = percent(random, 25);
    bool is_for_depth = effort > 0 && percent(random, 40);
    bool alarms = percent(random, 25) && !has_valid_assumptions(comparison->automata->problem);
    g_autofree char *tuning =
        g_strdup_printf("forced_sifting=%d,check_without_region=%d%s", sifts, keeps_code || fewest,
                        keeps_code ? ",most_classes=0" : "");
    if (!product_tuning)
        set_setting(request, "tune", tuning);

    set_number(request, "effort", effort);
    set_setting(request, "goal", is_for_depth ? "depth" : "gates");
    set_setting(request, "correct", fewest ? "fewest" : "smallest");
    set_setting(request, "alarms", alarms ? "true" : "false");
    set_setting(request, question.key, question.value);
    set_setting(request, "best_effort", question.best_effort ? "true" : "false");
    return g_strdup_printf("%s %s, effort %u%s%s%s%s%s%s", question.key, question.value, effort,
                           question.best_effort ? ", best effort" : "", fewest ? ", fewest" : "",
                           alarms ? ", alarms" : "", sifts ? ", forced sifting" : "",
                           keeps_code ? ", not recoded" : "", is_for_depth ? ", for depth" : "");
}

/* Returns a plain shield, if one was given. */
static ShieldsynthResult *ask(Comparison *comparison, Question question)
{
    const Automata *automata = comparison->automata;
    g_autoptr(ShieldsynthRequest) request = synthesis_request(automata->problem);
    g_autofree char *asked = pose(comparison, question, request);
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    comparison->tally->statuses[result->status]++;

    ShieldsynthStatus status = question.status;
    if (!automata->whole)
        status = SHIELDSYNTH_UNREALIZABLE;
    else if (status != SHIELDSYNTH_SHIELD && question.best_effort)
        status = SHIELDSYNTH_BEST_EFFORT;
    else if (status == SHIELDSYNTH_NO_SHIELD && comparison->least_k == NO_K &&
             result->status == SHIELDSYNTH_NO_K)
        status = SHIELDSYNTH_NO_K; /* more than was asked, and true */
    if (!agree_on_status(comparison, asked, result, status))
        return NULL;

    /* Forced sifting or other options can use up the budget for counting. */
    bool must_count = !comparison->is_sifting && !product_tuning;
    if (automata->problem->file_count > 0 && (must_count || result->states != SHIELDSYNTH_UNKNOWN))
        agree(comparison, asked, "states", result->states, automata->states);
    if (must_count || result->winning_states != SHIELDSYNTH_UNKNOWN)
        agree(comparison, asked, "winning_states", result->winning_states,
              automata->winning_states);
    agree(comparison, asked, "inputs", result->inputs, automata->problem->inputs);
    agree(comparison, asked, "outputs", result->outputs, automata->problem->outputs);
    if (status == SHIELDSYNTH_SHIELD && question.k != NO_K)
        agree(comparison, asked, "k", result->k, question.k);
    if (status != SHIELDSYNTH_SHIELD && status != SHIELDSYNTH_BEST_EFFORT)
        return NULL;
    compare_circuit(comparison, asked, request, result);
    return is_set(request, "alarms", "true") ? NULL : g_steal_pointer(&result);
}

static void ask_for_number(Comparison *comparison, const char *key, guint number, guint k)
{
    g_autofree char *value = g_strdup_printf("%u", number);
    bool suffices = comparison->least_k != NO_K && comparison->least_k <= number;
    Question question = {key, value, g_rand_int(comparison->random) % 3 == 0,
                         suffices ? SHIELDSYNTH_SHIELD : SHIELDSYNTH_NO_SHIELD, k};
    shieldsynth_result_free(ask(comparison, question));
}

static void ask_for_best_effort(Comparison *comparison)
{
    shieldsynth_result_free(
        ask(comparison, (Question){"k", "none", false, SHIELDSYNTH_BEST_EFFORT, NO_K}));
}

static void ask_all(Comparison *comparison)
{
    guint least = comparison->least_k;
    ShieldsynthStatus status = least == NO_K ? SHIELDSYNTH_NO_K : SHIELDSYNTH_SHIELD;
    g_autoptr(ShieldsynthResult) result =
        ask(comparison, (Question){"k", "min", least == NO_K, status, least});
    if (!comparison->automata->whole)
        return;
    if (result)
        compare_checkers(comparison, result);
    if (least == NO_K)
        shieldsynth_result_free(ask(comparison, (Question){"k", "min", false, status, least}));
    shieldsynth_result_free(ask(comparison, (Question){"k", "any", false, status, NO_K}));
    ask_for_best_effort(comparison);

    guint k = 1 + g_rand_int(comparison->random) % (least == NO_K ? 4 : least + 2);
    ask_for_number(comparison, "k", k, k);
    if (least != 1)
        ask_for_number(comparison, "max_k", 1 + g_rand_int(comparison->random) % 3, least);
}

static void ask_between(Comparison *comparison, const Automata *severe, const char *k)
{
    const Automata *lenient = comparison->automata;
    g_autoptr(ShieldsynthRequest) request = synthesis_request(lenient->problem);
    g_autofree char *asked = pose(comparison, (Question){"k", k, .best_effort = true}, request);
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    if (!lenient->whole || (!severe->whole && !result->circuit)) {
        agree_on_status(comparison, asked, result, SHIELDSYNTH_UNREALIZABLE);
    } else if (!result->circuit) {
        agree_on_status(comparison, asked, result, SHIELDSYNTH_BEST_EFFORT);
    } else {
        g_autoptr(Circuit) circuit = from_product(result->circuit);
        agree(comparison, asked, "the earliest fault on any reading", NO_FAULT,
              earliest_fault_between(lenient, severe, circuit));
    }
}

guint least_k(const Automata *automata)
{
    if (!has_some_shield(automata)) {
        g_assert_false(has_shield(automata, LARGEST_COUNTED_K));
        return NO_K;
    }
    guint k = 1;
    while (!has_shield(automata, k))
        k++;
    return k;
}

static void count_problem(Tally *tally, const Problem *problem, guint k)
{
    tally->least_k[MIN(k, LARGEST_COUNTED_K)]++;
    tally->late_with_valid += k > 1 && has_valid_file(problem);
    tally->late_with_restart += k > 1 && problem->variations.restart;
    tally->late_with_resume_all += k > 1 && problem->variations.resume_all;
    tally->without_inputs += problem->inputs == 0;
    tally->without_outputs += problem->outputs == 0;
    tally->with_three_files += problem->file_count >= 3;
}

char *disagreement(const Problem *problem, guint32 seed, Tally *tally)
{
    g_autoptr(Automata) automata = automata_new(problem, LENIENT);
    g_autoptr(Automata) severe = problem->tlsf_count > 0 ? automata_new(problem, SEVERE) : NULL;
    if (!automata || (problem->tlsf_count > 0 && !severe) ||
        (automata->whole && !is_small(automata))) {
        tally->too_large++;
        return NULL;
    }
    g_autoptr(GRand) random = g_rand_new_with_seed(~seed);
    Comparison comparison = {automata, NO_K, random, tally, .has_tiny_game = true};
    bool has_large_game = false;
    if (automata->whole) {
        comparison.has_tiny_game = has_at_most_watches(automata, MOST_TINY_WATCHES);
        has_large_game =
            problem->file_count == 0 && !has_at_most_watches(automata, MOST_WATCHES_FOR_K);
    }
    if (severe && !have_same_games(automata, severe)) {
        tally->with_two_readings++;
        if (!has_valid_file(problem) && !has_large_game)
            ask_between(&comparison, severe, "min");
        if (!has_valid_file(problem))
            ask_between(&comparison, severe, "none");
    } else if (has_large_game) {
        ask_for_best_effort(&comparison);
    } else {
        if (automata->whole) {
            comparison.least_k = least_k(automata);
            count_problem(tally, problem, comparison.least_k);
        }
        ask_all(&comparison);
    }
    return comparison.disagreement;
}
