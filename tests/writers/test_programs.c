/* Circuits of every awkward kind, handed to compare-formats and so to the outside tools. */
#include <glib/gstdio.h>
#include <sys/wait.h>

#include "ports/names.h"
#include "request.h"
#include "writers/circuits.h"

enum {
    SKIPPED = 77
};

static bool is_skipped;

static void save(Aig *aig, const char *format, const char *folder, GPtrArray *paths)
{
    char *error = NULL;
    ShieldsynthCircuit circuit = {aig, shieldsynth_request_new(), {.kind = PROMISE_BEST_EFFORT}};
    if (g_str_equal(format, "sv"))
        g_assert_true(shieldsynth_request_set(circuit.request, "vectors", "true", &error));
    ShieldsynthFile *files = shieldsynth_circuit_write(&circuit, format, "circuit", &error);
    g_assert_cmpstr(error, ==, NULL);
    for (const ShieldsynthFile *file = files; file->extension; file++) {
        char *path = g_strdup_printf("%s/circuit.%s", folder, file->extension);
        g_assert_true(g_file_set_contents(path, file->bytes, (gssize)file->size, NULL));
        g_ptr_array_add(paths, path);
    }
    shieldsynth_files_free(files);
    shieldsynth_request_free(circuit.request);
}

static void test_shape(const void *shape)
{
    g_autoptr(Aig) aig = random_circuit(*(const Shape *)shape, 1);
    if (aig->outputs->len > 2)
        aig_add_output(aig, aig_latch(aig, 0), RELEASED_ALARM);
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    save(aig, "aag", folder, paths);
    save(aig, "v", folder, paths);
    save(aig, "sv", folder, paths);
    save(aig, "c", folder, paths);
    save(aig, "py", folder, paths);
    g_autofree char *script =
        g_build_filename(g_getenv("SHIELDBENCH_SOURCE"), "tests/writers/compare-formats", NULL);
    int status = -1;
    g_assert_true(g_spawn_sync(NULL, (char *[]){script, folder, NULL}, NULL, G_SPAWN_DEFAULT, NULL,
                               NULL, NULL, NULL, &status, NULL));
    for (guint i = 0; i < paths->len; i++)
        g_remove(paths->pdata[i]);
    g_rmdir(folder);
    is_skipped = WIFEXITED(status) && WEXITSTATUS(status) == SKIPPED;
    g_assert_true(status == 0 || is_skipped);
}

static GStrv bus_names(void)
{
    static const struct {
        const char *name;
        guint first, end;
    } buses[] = {{"case", 0, 2},      {"gap", 1, 3},    {"one", 0, 1},         {"rst", 0, 2},
                 {"two words", 0, 3}, {"wide", 0, 130}, {"=\"größe\"", 0, 70}, {"d", 0, 1}};
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (gsize b = 0; b < G_N_ELEMENTS(buses); b++)
        for (guint i = buses[b].first; i < buses[b].end; i++) {
            g_autofree char *name = g_strdup_printf("%s[%u]", buses[b].name, i);
            g_strv_builder_add(names, name);
        }
    return g_strv_builder_end(names);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    const char *const plain[] = {"p", "h", "f", NULL};
    g_test_add_data_func("/awkward-names", &(Shape){awkward_names, 50, 6, 400}, test_shape);
    g_auto(GStrv) buses = bus_names();
    g_test_add_data_func("/buses", &(Shape){(const char *const *)buses, 71, 6, 400}, test_shape);
    g_test_add_data_func("/no-latches", &(Shape){plain, 2, 0, 8}, test_shape);
    g_test_add_data_func("/no-outputs", &(Shape){plain, 0, 2, 8}, test_shape);
    g_test_add_data_func("/nothing-at-all", &(Shape){plain + 3, 0, 0, 0}, test_shape);
    int status = g_test_run();
    return is_skipped ? SKIPPED : status;
}
