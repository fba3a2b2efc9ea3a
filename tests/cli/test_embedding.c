/* The library inside another program: beside BuDDy, in threads, on a small stack, and observed. */
#include <bdd.h>
#include <glib.h>
#include <pthread.h>
#include <shieldsynth.h>
#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthRequest, shieldsynth_request_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthResult, shieldsynth_result_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthCircuit, shieldsynth_circuit_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthFile, shieldsynth_files_free)

static const char deadline[] =
    "MAIN { INPUTS { r; } OUTPUTS { g; } ASSERT { r -> F[0:3] g; g -> X !g; } }";

static ShieldsynthRequest *request_for(const char *text, const char *k)
{
    ShieldsynthRequest *request = shieldsynth_request_new();
    shieldsynth_request_add_spec(request, SHIELDSYNTH_CRITICAL, "spec", text, strlen(text));
    g_assert_true(shieldsynth_request_set(request, "k", k, NULL));
    g_assert_true(shieldsynth_request_set(request, "verify", "true", NULL));
    return request;
}

/* The first file, or the error. */
static char *written(const ShieldsynthCircuit *circuit, const char *format)
{
    char *error = NULL;
    g_autoptr(ShieldsynthFile) files = shieldsynth_circuit_write(circuit, format, "shield", &error);
    return files ? g_strndup(files->bytes, files->size) : error;
}

static char *drawn_shield(void)
{
    g_autoptr(ShieldsynthRequest) request = request_for(deadline, "none");
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    g_assert_cmpint(result->verified, ==, 1);
    g_assert_cmpint(result->gates, >, 0);
    g_autoptr(ShieldsynthResult) checked = shieldsynth_check(request, result->circuit);
    g_assert_cmpint(checked->verified, ==, 1);
    return written(result->circuit, "dot");
}

static void expect_refusals(const ShieldsynthRequest *request, const ShieldsynthCircuit *circuit,
                            const char *cause)
{
    g_autoptr(ShieldsynthResult) made = shieldsynth_synthesize(request);
    g_autoptr(ShieldsynthResult) checked = shieldsynth_check(request, circuit);
    g_autofree char *miter_error = NULL;
    g_assert_null(shieldsynth_miter(request, circuit, &miter_error));
    g_autofree char *dot = written(circuit, "dot");
    g_assert_true(made->status == SHIELDSYNTH_ERROR && checked->status == SHIELDSYNTH_ERROR);
    const char *errors[] = {made->message, checked->message, miter_error, dot};
    for (gsize i = 0; i < G_N_ELEMENTS(errors); i++)
        g_assert_nonnull(strstr(errors[i], cause));
    g_autofree char *aiger = written(circuit, "aag");
    g_assert_true(g_str_has_prefix(aiger, "aag "));
}

static void test_beside_buddy(void)
{
    g_autofree char *alone = drawn_shield();
    g_autoptr(ShieldsynthRequest) request = request_for(deadline, "none");
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    g_assert_cmpint(bdd_init(1000, 100), ==, 0);
    g_assert_cmpint(bdd_setminfreenodes(20), ==, 20); /* BuDDy's default */
    bdd_done();
    g_assert_cmpint(bdd_init(1000, 100), ==, 0);
    bdd_gbc_hook(NULL);
    bdd_setvarnum(3);
    bdd_setvarorder((int[]){2, 1, 0});
    BDD own = bdd_addref(bdd_and(bdd_ithvar(0), bdd_ithvar(2)));
    expect_refusals(request, result->circuit, "BuDDy");
    g_assert_cmpfloat(bdd_satcount(own), ==, 2);
    bdd_autoreorder(BDD_REORDER_SIFT);
    bdd_done();
    g_autofree char *afterwards = drawn_shield();
    g_assert_cmpstr(afterwards, ==, alone);
}

static void *repeat_synthesis(void *expected)
{
    for (int i = 0; i < 10; i++) {
        g_autofree char *drawing = drawn_shield();
        g_assert_cmpstr(drawing, ==, expected);
    }
    return NULL;
}

static pthread_t start_small_thread(void *(*run)(void *), void *data)
{
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 1 << 20);
    pthread_t thread;
    g_assert_cmpint(pthread_create(&thread, &attributes, run, data), ==, 0);
    pthread_attr_destroy(&attributes);
    return thread;
}

static void test_threads(void)
{
    g_autofree char *alone = drawn_shield();
    pthread_t threads[4];
    for (gsize i = 0; i < G_N_ELEMENTS(threads); i++)
        threads[i] = start_small_thread(repeat_synthesis, alone);
    for (gsize i = 0; i < G_N_ELEMENTS(threads); i++)
        pthread_join(threads[i], NULL);
}

static char *nested(const char *before, const char *open, const char *core, const char *close,
                    const char *after, int depth)
{
    GString *text = g_string_new(before);
    for (int i = 0; i <= 2 * depth; i++)
        g_string_append(text, i < depth ? open : i == depth ? core : close);
    return g_string_free(g_string_append(text, after), FALSE);
}

/* Over the inputs i and `second`, a chain of gates that comes to their conjunction. */
static char *chain(const char *second, const char *output, guint length)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, "aag %u 2 0 1 %u\n2\n4\n%u\n", length + 2, length, 2 * length + 4);
    for (guint gate = 3; gate < length + 3; gate++)
        g_string_append_printf(text, "%u %u %u\n", 2 * gate, 2 * gate - 2, gate % 2 ? 2 : 4);
    g_string_append_printf(text, "i0 i\ni1 %s\no0 %s\n", second, output);
    return g_string_free(text, FALSE);
}

static void solve_deep(char *owned_text)
{
    g_autofree char *text = owned_text;
    g_autoptr(ShieldsynthRequest) request = request_for(text, "min");
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    g_assert_cmpstr(result->message, ==, NULL);
    g_assert_cmpint(result->verified, ==, 1);
}

static void use_deep_circuit(void)
{
    g_autofree char *text = chain("o", "o_shield", 50000);
    g_autofree char *error = NULL;
    g_autoptr(ShieldsynthCircuit) circuit =
        shieldsynth_circuit_read("chain", text, strlen(text), &error);
    g_assert_cmpstr(error, ==, NULL);
    for (const char *const *format = shieldsynth_formats(); *format; format++) {
        g_autoptr(ShieldsynthFile) files = shieldsynth_circuit_write(circuit, *format, "s", &error);
        g_assert_cmpstr(error, ==, NULL);
    }
    const char trace[] = "i,o\n1,1\n";
    g_autofree char *run = shieldsynth_simulate(circuit, "trace", trace, strlen(trace), &error);
    g_assert_cmpstr(error, ==, NULL);
    g_autoptr(ShieldsynthRequest) request =
        request_for("MAIN { INPUTS { i; } OUTPUTS { o; } ASSERT { o -> i; } }", "1");
    g_autoptr(ShieldsynthResult) result = shieldsynth_check(request, circuit);
    g_assert_cmpint(result->verified, ==, 1);
}

static void *use_deep_inputs(void *data)
{
    solve_deep(
        nested("MAIN { INPUTS { i; } OUTPUTS { o; } ASSERT {", "(", "i -> o", ")", "; } }", 990));
    solve_deep(g_strdup("GLOBAL { DEFINITIONS { f(n) = n == 0 : o otherwise : !f(n - 1); } }"
                        "MAIN { OUTPUTS { o; } ASSERT { f(600); } }"));
    solve_deep(nested("HOA: v1 States: 1 Start: 0 AP: 1 \"o\" controllable-AP: 0 Acceptance: 0 t "
                      "--BODY-- State: 0 [",
                      "(", "0", ")", "] 0 --END--", 9990));
    solve_deep(chain("controllable_o", "bad", 50000));
    use_deep_circuit();
    return data;
}

static void test_small_stack(void)
{
    pthread_join(start_small_thread(use_deep_inputs, NULL), NULL);
}

typedef struct {
    const ShieldsynthRequest *request;
    const char *stage;
    GString *log;
} Observer;

static void observe(const ShieldsynthProgress *progress, void *data)
{
    Observer *observer = data;
    const ShieldsynthResult *result = progress->result;
    if (progress->event == SHIELDSYNTH_STAGE_BEGINS) {
        g_assert_null(observer->stage);
        observer->stage = progress->stage;
        g_string_append_printf(observer->log, "%s ", progress->stage);
    } else if (progress->event == SHIELDSYNTH_STAGE_ENDS) {
        g_assert_cmpstr(g_steal_pointer(&observer->stage), ==, progress->stage);
        g_assert_nonnull(strstr(progress->statistics, progress->stage));
        g_assert_true(progress->stage_seconds >= 0 && progress->seconds > 0);
    } else {
        g_string_append_printf(observer->log, "%s(%s,%d) ",
                               progress->event == SHIELDSYNTH_SOLVED ? "solved" : "fallback",
                               shieldsynth_status_name(result->status), result->verified);
        expect_refusals(observer->request, result->circuit, "progress handler");
    }
}

static void test_progress(void)
{
    g_autoptr(ShieldsynthRequest) request = request_for(deadline, "min");
    g_autoptr(GString) log = g_string_new(NULL);
    Observer observer = {request, NULL, log};
    shieldsynth_request_on_progress(request, ~0U, observe, &observer);
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    g_assert_null(observer.stage);
    g_test_message("%s", log->str);
    g_assert_true(
        g_pattern_match_simple("read region *circuit *solved(shield,-1) *verify ", log->str));
    g_assert_null(strstr(log->str, "fallback"));
}

static void keep_finding(const ShieldsynthProgress *progress, void *last)
{
    g_assert_cmpint(progress->event, ==, SHIELDSYNTH_FINDING);
    *(ShieldsynthProgress *)last = *progress;
}

static void test_findings(void)
{
    g_autoptr(ShieldsynthRequest) request = request_for(deadline, "min");
    ShieldsynthProgress last = {0};
    shieldsynth_request_on_progress(request, 0, keep_finding, &last);
    shieldsynth_request_await(request, SHIELDSYNTH_FINDING);
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    g_assert_cmpint(last.realizable, ==, 1);
    g_assert_cmpint(last.least_k, <=, result->k);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/beside-buddy", test_beside_buddy);
    g_test_add_func("/threads", test_threads);
    g_test_add_func("/small-stack", test_small_stack);
    g_test_add_func("/progress", test_progress);
    g_test_add_func("/findings", test_findings);
    return g_test_run();
}
