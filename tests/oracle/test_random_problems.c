/* The product against brute force. SHIELDBENCH_SEEDS=N runs N problems of each kind, FIRST+N starts
 * at the seed FIRST, and `-p /oracle/tlsf` runs one kind. */
#include "chance.h"
#include "compare.h"

typedef struct {
    Problem (*make)(guint32 seed);
    guint32 usual_seeds;
    void (*expect_variety)(const Tally *tally, bool is_required);
} ProblemKind;

static bool still_disagrees(const Problem *problem, void *seed)
{
    g_autofree char *found = disagreement(problem, GPOINTER_TO_UINT(seed), &(Tally){0});
    return found != NULL;
}

static void try_seed(const ProblemKind *kind, guint32 seed, Tally *tally)
{
    Problem problem = kind->make(seed);
    g_autofree char *found = disagreement(&problem, seed, tally);
    if (!found)
        return;
    shrink(&problem, still_disagrees, GUINT_TO_POINTER(seed));
    g_autofree char *shrunk = disagreement(&problem, seed, &(Tally){0});
    g_autofree char *text = problem_text(&problem);
    g_printerr("seed %u, shrunk:\n%s%s\n\n", seed, text, shrunk ? shrunk : found);
    g_test_fail();
}

static void expect_some(const char *what, guint count, bool is_required)
{
    g_test_message("%6u %s", count, what);
    if (is_required && count == 0) {
        g_printerr("there were no %s\n", what);
        g_test_fail();
    }
}

static void expect_variety(const Tally *tally, bool is_required)
{
    expect_some("problems with least k = 1", tally->least_k[1], is_required);
    expect_some("unrealizable problems", tally->statuses[SHIELDSYNTH_UNREALIZABLE], is_required);
    expect_some("damaged circuits that are still right", tally->damage_harmless, is_required);
    expect_some("damaged circuits that are wrong", tally->damage_harmful, is_required);
    expect_some("circuits that change the fewest outputs", tally->corrected_fewest, is_required);
    expect_some("circuits with alarms", tally->with_alarms, is_required);
    expect_some("problems with two readings", tally->with_two_readings, false);
    expect_some("problems too large for brute force", tally->too_large, false);
}

static void expect_every_k(const Tally *tally, bool is_required)
{
    expect_variety(tally, is_required);
    for (guint k = 2; k <= LARGEST_COUNTED_K; k++) {
        g_autofree char *what = g_strdup_printf("problems with least k = %u%s", k,
                                                k == LARGEST_COUNTED_K ? " or more" : "");
        expect_some(what, tally->least_k[k], is_required);
    }
    for (ShieldsynthStatus status = 0; status < SHIELDSYNTH_UNREALIZABLE; status++) {
        g_autofree char *what = g_strconcat("answers ", shieldsynth_status_name(status), NULL);
        expect_some(what, tally->statuses[status], is_required);
    }
    expect_some("problems with k >= 2 and valid properties", tally->late_with_valid, is_required);
    expect_some("problems with k >= 2 under restart", tally->late_with_restart, is_required);
    expect_some("problems with k >= 2 under resume all", tally->late_with_resume_all, is_required);
    expect_some("problems without inputs", tally->without_inputs, is_required);
    expect_some("problems without outputs", tally->without_outputs, is_required);
    expect_some("problems of three files or more", tally->with_three_files, is_required);
    expect_some("long counter-traces", tally->long_traces, is_required);
}

static void test_agreement(const void *data)
{
    const ProblemKind *kind = data;
    SeedRange seeds = seed_range(kind->usual_seeds);
    Tally tally = {0};
    for (guint32 i = 0; i < seeds.count; i++)
        try_seed(kind, seeds.first + i, &tally);
    kind->expect_variety(&tally, seeds.first == 0 && seeds.count >= kind->usual_seeds);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    static const ProblemKind dfa = {random_problem, 300, expect_every_k};
    static const ProblemKind tlsf = {random_tlsf_problem, 100, expect_variety};
    static const ProblemKind aiger = {random_aiger_problem, 60, expect_variety};
    g_test_add_data_func("/oracle/dfa", &dfa, test_agreement);
    g_test_add_data_func("/oracle/tlsf", &tlsf, test_agreement);
    g_test_add_data_func("/oracle/aiger", &aiger, test_agreement);
    return g_test_run();
}
