/* The product and brute force against the independent judge of SHIELDBENCH_SHARED. */
#include <glib/gstdio.h>
#include <string.h>
#include <sys/wait.h>

#include "compare.h"
#include "game.h"

enum {
    SKIPPED = 77,
    PAPER_ROWS = 29,
    FILES_COLUMN = 3,
    K_COLUMN = 8,
    SAMPLED_MOST_K = 4,
    SAMPLES_FOR_EACH_K = 3,
    DAMAGE_TRIES = 8,
};

static const char *shared;
static char *scratch;

static GPtrArray *new_words(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

static char *saved(const char *name, const char *text)
{
    char *path = g_build_filename(scratch, name, NULL);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

/* What the judge prints for `command`, which ends in NULL, and a specification's arguments. */
static char *judge(const char *const *command, const GPtrArray *specification)
{
    g_autofree char *program = g_build_filename(shared, "judge", "judge", NULL);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, program);
    for (; *command; command++)
        g_strv_builder_add(builder, *command);
    for (guint i = 0; i < specification->len; i++)
        g_strv_builder_add(builder, specification->pdata[i]);
    g_auto(GStrv) argv = g_strv_builder_end(builder);

    char *printed = NULL;
    int status = 0;
    g_autoptr(GError) error = NULL;
    g_spawn_sync(NULL, argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, &printed, NULL, &status, &error);
    g_assert_no_error(error);
    g_assert_true(WIFEXITED(status) && WEXITSTATUS(status) <= 1 && printed[0] != '\0');
    return printed;
}

/* The length of the judge's counter-trace; 0 where it accepts the circuit. */
static guint judged_steps(const Circuit *circuit, long k, const GPtrArray *specification)
{
    g_autofree char *text = circuit_text(circuit);
    g_autofree char *path = saved("shield.aag", text);
    g_autofree char *number = g_strdup_printf("%ld", k);
    g_autofree char *printed =
        judge((const char *const[]){"check", path, "-k", number, NULL}, specification);
    if (strcmp(printed, "holds\n") == 0)
        return 0;
    g_assert_nonnull(strstr(printed, " after: "));
    g_auto(GStrv) steps = g_strsplit(printed, " ; ", -1);
    return g_strv_length(steps);
}

/* The same figure from the product. */
static guint checked_steps(const Circuit *circuit, const ShieldsynthRequest *request)
{
    g_autoptr(ShieldsynthCircuit) read = to_product(circuit);
    g_autoptr(ShieldsynthResult) result = shieldsynth_check(request, read);
    if (result->verified == 1)
        return 0;
    g_assert_cmpint(result->status, ==, SHIELDSYNTH_WRONG);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(result->explanation), "\n", -1);
    return g_strv_length(lines) - 1;
}

/* Most damage shows in the first step. This looks for some that shows late or never. */
static void compare_on_damage(const ShieldsynthCircuit *right, const ShieldsynthRequest *request,
                              long k, const GPtrArray *specification, GRand *random)
{
    g_autoptr(Circuit) subtlest = NULL;
    guint most_steps = 0;
    bool wants_harmless = g_rand_int(random) % 3 == 0;
    for (guint i = 0; i < DAMAGE_TRIES; i++) {
        g_autoptr(Circuit) damaged = from_product(right);
        circuit_damage(damaged, random);
        guint steps = checked_steps(damaged, request);
        bool is_enough = wants_harmless && steps == 0;
        if (!subtlest || steps > most_steps || is_enough) {
            g_clear_pointer(&subtlest, circuit_free);
            subtlest = g_steal_pointer(&damaged);
            most_steps = steps;
        }
        if (is_enough)
            break;
    }
    g_test_message("damage shows after %u steps", most_steps);
    g_assert_cmpuint(most_steps, ==, judged_steps(subtlest, k, specification));
}

static void add_authors_files(const char *names, ShieldsynthRequest *request, GPtrArray *paths)
{
    g_auto(GStrv) files = g_strsplit(names, " ", -1);
    for (char **file = files; *file; file++) {
        char *path = g_build_filename(shared, "data", *file, NULL);
        g_autofree char *bytes = NULL;
        gsize size = 0;
        g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
        shieldsynth_request_add_spec(request, SHIELDSYNTH_CRITICAL, path, bytes, size);
        g_ptr_array_add(paths, path);
    }
}

static void judge_paper_row(const char *row, bool with_damage, GRand *random)
{
    g_test_message("%s", row);
    g_auto(GStrv) cells = g_strsplit(row, ",", -1);
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    g_autoptr(GPtrArray) paths = new_words();
    add_authors_files(cells[FILES_COLUMN], request, paths);
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    g_assert_cmpint(result->status, ==, SHIELDSYNTH_SHIELD);
    g_assert_cmpint(result->k, ==, g_ascii_strtoll(cells[K_COLUMN], NULL, 10));

    set_number(request, "k", (guint)result->k);
    g_autoptr(Circuit) circuit = from_product(result->circuit);
    g_assert_cmpuint(judged_steps(circuit, result->k, paths), ==, 0);
    g_assert_cmpuint(checked_steps(circuit, request), ==, 0);
    if (with_damage)
        compare_on_damage(result->circuit, request, result->k, paths, random);
}

static void test_paper(void)
{
    g_autofree char *path = g_build_filename(shared, "data", "paper.csv", NULL);
    g_autofree char *table = NULL;
    g_assert_true(g_file_get_contents(path, &table, NULL, NULL));
    g_auto(GStrv) rows = g_strsplit(g_strchomp(table), "\n", -1);
    g_assert_cmpuint(g_strv_length(rows), ==, 1 + PAPER_ROWS);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint i = 1; i <= PAPER_ROWS; i++)
        judge_paper_row(rows[i], i % 3 == 1, random);
}

static GPtrArray *saved_problem(const Problem *problem)
{
    GPtrArray *words = new_words();
    for (guint i = 0; i < problem->file_count; i++) {
        g_autofree char *name = g_strdup_printf("%u.dfa", i);
        g_autofree char *text = dfa_text(problem, i);
        if (problem->files[i].is_valid)
            g_ptr_array_add(words, g_strdup("--valid"));
        g_ptr_array_add(words, saved(name, text));
    }
    if (problem->variations.restart)
        g_ptr_array_add(words, g_strdup("--second-violation=restart"));
    if (problem->variations.resume_all)
        g_ptr_array_add(words, g_strdup("--resume=all"));
    return words;
}

static void judge_problem(const Automata *automata, guint k, GRand *random)
{
    const Problem *problem = automata->problem;
    g_autoptr(GPtrArray) words = saved_problem(problem);
    g_autofree char *printed = judge((const char *const[]){"solve", NULL}, words);
    g_autofree char *number = k == NO_K ? g_strdup("null") : g_strdup_printf("%u", k);
    g_autofree char *expected = g_strdup_printf(
        "{\"states\": %u, \"inputs\": %u, \"outputs\": %u, \"winning_states\": %u, \"k\": %s}\n",
        automata->states, problem->inputs, problem->outputs, automata->winning_states, number);
    g_assert_cmpstr(printed, ==, expected);

    g_autoptr(ShieldsynthRequest) request = synthesis_request(problem);
    set_setting(request, "best_effort", "true");
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    g_assert_cmpint(result->status, ==, k == NO_K ? SHIELDSYNTH_BEST_EFFORT : SHIELDSYNTH_SHIELD);
    g_assert_cmpint(result->states, ==, automata->states);
    g_assert_cmpint(result->winning_states, ==, automata->winning_states);
    g_assert_true(k == NO_K || result->k == k);

    g_autoptr(ShieldsynthRequest) check =
        check_request(problem, (Contract){k, problem->variations});
    g_autoptr(Circuit) circuit = from_product(result->circuit);
    if (g_rand_boolean(random))
        g_assert_cmpuint(judged_steps(circuit, k, words), ==, 0);
    else
        compare_on_damage(result->circuit, check, k, words, random);
}

/* For each least k: a plain problem, one with a valid property, and one with a variation. */
static guint sample_kind(const Problem *problem)
{
    if (problem->file_count > 1 && problem->files[1].is_valid)
        return 1;
    return problem->variations.restart || problem->variations.resume_all ? 2 : 0;
}

static void test_random_sample(void)
{
    bool is_taken[SAMPLED_MOST_K + 1][SAMPLES_FOR_EACH_K] = {{false}};
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (guint32 seed = 0, left = (SAMPLED_MOST_K + 1) * SAMPLES_FOR_EACH_K; left > 0; seed++) {
        Problem problem = random_problem(seed);
        g_autoptr(Automata) automata = automata_new(&problem, LENIENT);
        if (automata->winning_states < 3 || !is_small(automata))
            continue;
        guint k = least_k(automata);
        if (k > SAMPLED_MOST_K || is_taken[k][sample_kind(&problem)])
            continue;
        is_taken[k][sample_kind(&problem)] = true;
        left--;
        g_test_message("seed %u", seed);
        judge_problem(automata, k, random);
    }
}

static void remove_scratch(void)
{
    g_autoptr(GDir) folder = g_dir_open(scratch, 0, NULL);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(scratch, name, NULL);
        g_remove(path);
    }
    g_rmdir(scratch);
    g_free(scratch);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    shared = g_getenv("SHIELDBENCH_SHARED");
    if (!shared || !g_file_test(shared, G_FILE_TEST_IS_DIR)) {
        g_print("SKIP: SHIELDBENCH_SHARED is not set\n");
        return SKIPPED;
    }
    scratch = g_dir_make_tmp("judge-XXXXXX", NULL);
    g_assert_nonnull(scratch);
    g_test_add_func("/judge/paper", test_paper);
    g_test_add_func("/judge/random-sample", test_random_sample);
    int status = g_test_run();
    remove_scratch();
    return status;
}
