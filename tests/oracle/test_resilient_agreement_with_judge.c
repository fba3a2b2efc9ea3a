/* Resilient shields, and brute force for them, against the judge of SHIELDBENCH_SHARED. */
#include <glib/gstdio.h>
#include <string.h>
#include <sys/wait.h>

#include "audit.h"
#include "chance.h"

enum {
    SKIPPED = 77,
    USUAL_SEEDS = 16,
};

static char *program, *monitor_path, *shield_path;

/* Without a circuit, it asks whether the start is winning. */
static bool judge_accepts(const Scenario *scenario, const Circuit *circuit)
{
    g_autofree char *monitor = aiger_text(&scenario->problem);
    g_assert_true(g_file_set_contents(monitor_path, monitor, -1, NULL));
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    g_strv_builder_add(words, program);
    g_strv_builder_add(words, monitor_path);
    if (circuit) {
        g_autofree char *shield = circuit_text(circuit);
        g_assert_true(g_file_set_contents(shield_path, shield, -1, NULL));
        g_strv_builder_add(words, shield_path);
    }
    g_autoptr(GPtrArray) options = scenario_options(scenario);
    for (guint i = 0; i < options->len; i += 2) {
        const char *key = options->pdata[i];
        if (g_str_equal(key, "moore"))
            g_strdelimit(options->pdata[i + 1], "\n", ',');
        g_auto(GStrv) values = g_strsplit(options->pdata[i + 1], "\n", -1);
        for (char **value = values; *value; value++) {
            g_autofree char *flag =
                g_strconcat("--", key, g_str_equal(key, "isolate") ? NULL : "=", *value, NULL);
            g_strv_builder_add(words, flag);
        }
    }
    g_auto(GStrv) argv = g_strv_builder_end(words);

    g_autofree char *printed = NULL;
    int status = 0;
    g_autoptr(GError) error = NULL;
    g_spawn_sync(NULL, argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, &printed, NULL, &status, &error);
    g_assert_no_error(error);
    g_assert_true(WIFEXITED(status) && WEXITSTATUS(status) <= 1 && printed[0] != '\0');
    return WEXITSTATUS(status) == 0;
}

/* The judge silently ignores a preference for one bit of a bus. oracle/resilient covers those. */
static void drop_wishes_for_bits(Scenario *scenario)
{
    const Problem *problem = &scenario->problem;
    guint kept = 0;
    for (guint i = 0; i < scenario->wish_count; i++) {
        Wish wish = scenario->wishes[i];
        if (wish.width > 1 || !strchr(signal_name(problem, problem->inputs + wish.first), '['))
            scenario->wishes[kept++] = wish;
    }
    scenario->wish_count = kept;
}

static void test_random_monitors(void)
{
    SeedRange seeds = seed_range(USUAL_SEEDS);
    guint refused = 0;
    for (guint32 seed = seeds.first; seed < seeds.first + seeds.count; seed++) {
        g_test_message("seed %u", seed);
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        Scenario scenario = random_scenario(FORMAT_AIGER, random);
        drop_wishes_for_bits(&scenario);
        g_autofree Machine *machine = machine_new(&scenario);
        g_autofree Mask *mask = mask_new(&scenario, machine);
        g_assert_cmpint(judge_accepts(&scenario, NULL), ==, mask->is_winning);

        g_autoptr(ShieldsynthRequest) request = with_scenario(&scenario, shieldsynth_request_new());
        set_number(request, "alarms", percent(random, 50));
        g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
        g_assert_cmpint(result->status, ==, expected_status(&scenario, mask));
        if (!result->circuit)
            continue;
        g_autoptr(Circuit) circuit = from_product(result->circuit);
        g_assert_true(judge_accepts(&scenario, circuit));
        circuit_damage(circuit, random);
        Finding finding = earliest_flaws(&(Audit){&scenario, machine, mask, circuit, false});
        g_assert_cmpint(judge_accepts(&scenario, circuit), ==, finding.step == NO_FAULT);
        refused += finding.step != NO_FAULT;
    }
    g_assert_true(refused > 0 || seeds.count < USUAL_SEEDS);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    const char *shared = g_getenv("SHIELDBENCH_SHARED");
    if (!shared || !g_file_test(shared, G_FILE_TEST_IS_DIR)) {
        g_print("SKIP: SHIELDBENCH_SHARED is not set\n");
        return SKIPPED;
    }
    g_autofree char *scratch = g_dir_make_tmp("judge-XXXXXX", NULL);
    g_assert_nonnull(scratch);
    program = g_build_filename(shared, "judge", "resilient", NULL);
    monitor_path = g_build_filename(scratch, "monitor.aag", NULL);
    shield_path = g_build_filename(scratch, "shield.aag", NULL);
    g_test_add_func("/judge/resilient", test_random_monitors);
    int status = g_test_run();
    g_remove(monitor_path);
    g_remove(shield_path);
    g_rmdir(scratch);
    return status;
}
