/* The public header's requests, results and handler, as another program uses them. */
#include <errno.h>
#include <glib.h>
#include <shieldsynth.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthRequest, shieldsynth_request_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthResult, shieldsynth_result_free)

static void expect_value(ShieldsynthRequest *request, const char *key, const char *value,
                         const char *canonical)
{
    char *error = NULL;
    g_assert_true(shieldsynth_request_set(request, key, value, &error));
    g_assert_cmpstr(shieldsynth_request_get(request, key), ==, canonical);
}

static void expect_refusal(ShieldsynthRequest *request, const char *key, const char *value,
                           const char *cause)
{
    g_autofree char *before = g_strdup(shieldsynth_request_get(request, key));
    g_autofree char *error = NULL;
    g_assert_false(shieldsynth_request_set(request, key, value, &error));
    g_assert_cmpstr(error, ==, cause);
    g_assert_cmpstr(shieldsynth_request_get(request, key), ==, before);
}

static void test_settings(void)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (const ShieldsynthSetting *setting = settings; setting < settings + count; setting++) {
        g_assert_cmpstr(shieldsynth_request_get(request, setting->key), ==, setting->default_value);
        if (setting->default_value)
            expect_value(request, setting->key, setting->default_value, setting->default_value);
    }
    expect_value(request, "k", " +007 ", "7");
    expect_value(request, "k", "ANY", "any");
    expect_value(request, "verify", "Yes", "true");
    expect_value(request, "bound", "0", "0");
    expect_refusal(request, "k", "-1",
                   "k must be a whole number from 0 to 1000000, min, any or none, not '-1'");
    expect_value(request, "k", "0", "none");
    expect_value(request, "outs", " a, b[0]\nC,", "a,b[0],C");
    expect_value(request, "ins", "", "");
    expect_value(request, "f", "G a \n\n X[1,2] b\n", "G a\nX[1,2] b");
    expect_value(request, "top", "7 Up", "7 Up");
    expect_refusal(request, "f", " ", "f must not be empty");
    expect_refusal(request, "module", "a\nb", "module must be one line");
    expect_refusal(request, "top", "\xff", "top must be UTF-8 text");
    expect_refusal(request, "max_k", "N",
                   "max_k must be a whole number from 1 to 1000000, not 'N'");
    expect_refusal(request, "verify", "2", "verify must be true or false, not '2'");
    expect_refusal(request, "max-k", "2", "there is no setting 'max-k'; did you mean 'max_k'?");
}

static void test_k_none(void)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new_for_check();
    g_assert_null(shieldsynth_request_get(request, "k"));
    expect_value(request, "k", "0", "0");
    expect_value(request, "k", "none", "0");
    const char spec[] = "dfa 1 1 1 1 0 1\n1\n1 1 2\n";
    shieldsynth_request_add_spec(request, SHIELDSYNTH_CRITICAL, "spec", spec, strlen(spec));
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    g_assert_cmpint(result->status, ==, SHIELDSYNTH_BEST_EFFORT);
}

static void test_no_specification(void)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    g_autoptr(ShieldsynthResult) none = shieldsynth_synthesize(request);
    g_assert_cmpstr(none->message, ==, "no specification is given");
    shieldsynth_request_add_spec(request, SHIELDSYNTH_CRITICAL, "empty", NULL, 0);
    g_autoptr(ShieldsynthResult) empty = shieldsynth_synthesize(request);
    g_assert_cmpint(empty->status, ==, SHIELDSYNTH_ERROR);
    g_assert_true(g_str_has_prefix(empty->message, "empty:"));
}

static void test_columns(void)
{
    g_autoptr(ShieldsynthResult) result = shieldsynth_result_new(SHIELDSYNTH_NO_K, "why");
    result->winning_states = 0;
    result->verified = 0;
    result->solve_s = 1.5;
    g_autoptr(GString) row = g_string_new(NULL);
    size_t count = 0;
    const ShieldsynthColumn *columns = shieldsynth_columns(&count);
    for (size_t i = 0; i < count; i++) {
        g_autofree char *field = shieldsynth_result_field(result, i);
        g_string_append_printf(row, "%s=%s ", columns[i].name, field ? field : "?");
    }
    g_assert_cmpstr(
        row->str, ==,
        "status=no-k k=? states=? winning_states=0 inputs=? outputs=? latches=? "
        "gates=? depth=? verified=false solve_s=1.500000 peak_bdd_nodes=? message=why ");
}

static void leave_quietly(void)
{
    _exit(EXIT_SUCCESS);
}

static void overflow_in_glib(void)
{
    volatile gsize count = G_MAXSIZE / 2;
    errno = ENOMEM;
    g_free(g_malloc_n(count, count));
}

static void abort_for_memory(void)
{
    errno = ENOMEM;
    abort();
}

static void abort_otherwise(void)
{
    errno = 0;
    abort();
}

typedef struct {
    void (*fail)(void);
    bool is_handled;
} Failure;

static void test_out_of_memory(const void *data)
{
    const Failure *failure = data;
    if (g_test_subprocess()) {
        shieldsynth_on_out_of_memory(leave_quietly);
        failure->fail();
        _exit(EXIT_FAILURE);
    }
    g_test_trap_subprocess(NULL, 0, 0);
    g_assert_cmpint(g_test_trap_has_passed(), ==, failure->is_handled);
    g_test_trap_assert_stderr("");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/settings", test_settings);
    g_test_add_func("/k-none", test_k_none);
    g_test_add_func("/no-specification", test_no_specification);
    g_test_add_func("/columns", test_columns);
    g_test_add_data_func("/memory/log", &(Failure){overflow_in_glib, true}, test_out_of_memory);
    g_test_add_data_func("/memory/abort", &(Failure){abort_for_memory, true}, test_out_of_memory);
    g_test_add_data_func("/memory/other", &(Failure){abort_otherwise, false}, test_out_of_memory);
    return g_test_run();
}
