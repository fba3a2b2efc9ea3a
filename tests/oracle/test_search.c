/* The methods that only a large specification calls for are forced on small ones, and held against
 * brute force. Each must have settled some of the problems. */
#include <string.h>

#include "chance.h"
#include "compare.h"

typedef struct {
    const char *name;
    const char *tuning;
    const char *correct;
    const char *note; /* that the method leaves in the statistics */
} Method;

static const Method METHODS[] = {
    {"/search/witness", "work_before_witness=0", "smallest", "search: a witness"},
    {"/search/release", "work_before_witness=0", "smallest", "the design is released"},
    {"/search/ranks", "longest_counted_recovery=1", "smallest", "by rank"},
    {"/search/extremes", "most_families_by_bits=0", "smallest", "by their extremes"},
    {"/search/copies", "least_nodes_to_watch=0", "smallest", "by two copies"},
    {"/search/turns", "spare_work=200", "smallest", "interrupted"},
    {"/search/fallbacks", "spare_work=1", "smallest", "fallbacks: a shield"},
    {"/search/fallbacks-with-a-clause", "spare_work=1", "smallest", "a shield, after 1 clause"},
    {"/search/fallbacks-lose", "spare_work=1", "smallest", "fallbacks: the start is losing"},
    {"/search/fallbacks-beside-bdds", "nodes_per_monitor_gate=0", "smallest",
     "fallbacks: a shield"},
    {"/search/simple-corrections", "least_nodes_to_split=0", "fewest", "simple correction"},
};

static bool is_used(const Method *method, const Problem *problem)
{
    g_autoptr(ShieldsynthRequest) request = synthesis_request(problem);
    set_number(request, "effort", 0);
    set_setting(request, "correct", method->correct);
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    return strstr(result->statistics, method->note) != NULL;
}

static void test_method(gconstpointer data)
{
    Problem (*const makers[])(guint32) = {random_problem, random_tlsf_problem,
                                          random_aiger_problem};
    const Method *method = data;
    SeedRange seeds = seed_range(90);
    Tally tally = {0};
    guint uses = 0;
    product_tuning = method->tuning;
    for (guint32 seed = seeds.first; seed < seeds.first + seeds.count; seed++) {
        Problem problem = makers[seed % G_N_ELEMENTS(makers)](seed);
        guint too_large = tally.too_large;
        g_autofree char *found = disagreement(&problem, seed, &tally);
        uses += tally.too_large == too_large && is_used(method, &problem);
        if (found) {
            g_autofree char *text = problem_text(&problem);
            g_printerr("seed %u, with --tune %s\n%s%s\n\n", seed, method->tuning, text, found);
            g_test_fail();
        }
    }
    product_tuning = NULL;
    g_test_message("used on %u of %u problems", uses, seeds.count);
    g_assert_cmpuint(uses, >, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(METHODS); i++)
        g_test_add_data_func(METHODS[i].name, &METHODS[i], test_method);
    return g_test_run();
}
