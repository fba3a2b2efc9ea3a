/* No option changes an answer. The product is held against brute force with every option at its
 * least, at its most, and at either by chance. */
#include "chance.h"
#include "compare.h"
#include "support/options.h"

static char *extreme_tuning(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    GString *tuning = g_string_new(NULL);
    gsize count = 0;
    const OptionRow *rows = option_rows(&count);
    for (gsize i = 0; i < count; i++) {
        bool is_most = seed % 8 < 2 ? seed % 8 == 1 : g_rand_boolean(random);
        g_string_append_printf(tuning, "%s=%" G_GINT64_FORMAT ",", rows[i].name,
                               is_most ? rows[i].most : rows[i].least);
    }
    return g_string_free(tuning, FALSE);
}

/* Brute force lets a reader choose between two readings of some files. The options must not. */
static char *verdict_on(const Problem *problem)
{
    g_autoptr(ShieldsynthRequest) request = synthesis_request(problem);
    set_number(request, "effort", 0);
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    return g_strdup_printf("%s %ld", shieldsynth_status_name(result->status), result->k);
}

static void try_kind(Problem (*make)(guint32 seed), guint32 usual_seeds)
{
    SeedRange seeds = seed_range(usual_seeds);
    Tally tally = {0};
    for (guint32 seed = seeds.first; seed < seeds.first + seeds.count; seed++) {
        Problem problem = make(seed);
        g_autofree char *tuning = extreme_tuning(seed);
        guint too_large = tally.too_large;
        product_tuning = tuning;
        g_autofree char *found = disagreement(&problem, seed, &tally);
        g_autofree char *tuned = tally.too_large == too_large ? verdict_on(&problem) : NULL;
        product_tuning = NULL;
        g_autofree char *usual = tuned ? verdict_on(&problem) : NULL;
        if (found || g_strcmp0(tuned, usual) != 0) {
            g_autofree char *text = problem_text(&problem);
            g_printerr("seed %u, with --tune %s\n%s%s\n\n", seed, tuning, text,
                       found ? found : "another verdict");
            g_test_fail();
        }
    }
    g_assert_cmpuint(tally.statuses[SHIELDSYNTH_SHIELD], >, 0);
}

static void test_dfa(void)
{
    try_kind(random_problem, 48);
}

static void test_tlsf(void)
{
    try_kind(random_tlsf_problem, 48);
}

static void test_aiger(void)
{
    try_kind(random_aiger_problem, 24);
}

static void test_the_table_stays_short(void)
{
    gsize count = 0;
    option_rows(&count);
    g_assert_cmpuint(count, <=, 90);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/options/dfa", test_dfa);
    g_test_add_func("/options/tlsf", test_tlsf);
    g_test_add_func("/options/aiger", test_aiger);
    g_test_add_func("/options/table", test_the_table_stays_short);
    return g_test_run();
}
