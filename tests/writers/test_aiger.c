#include <string.h>

#include "request.h"
#include "writers/circuits.h"

static void expect_bytes(Aig *aig, const char *format, const char *bytes)
{
    char *error = NULL;
    ShieldsynthFile *files =
        shieldsynth_circuit_write(&(ShieldsynthCircuit){.aig = aig}, format, "", &error);
    g_assert_cmpstr(files[0].extension, ==, format);
    g_assert_cmpstr(files[0].bytes, ==, bytes);
    g_assert_cmpuint(files[0].size, ==, strlen(bytes));
    g_assert_null(files[1].extension);
    shieldsynth_files_free(files);
}

static void test_known_bytes(void)
{
    g_autoptr(Aig) aig = aig_new(2, 1);
    aig_name_input(aig, 1, "a b");
    Lit gate = aig_and(aig, aig_input(aig, 1), lit_not(aig_latch(aig, 0)));
    aig_set_latch(aig, 0, gate, true);
    aig_add_output(aig, lit_not(gate), "a b_shield");
    expect_bytes(aig, "aag", "aag 4 2 1 1 1\n2\n4\n6 8 1\n9\n8 7 4\ni1 a b\no0 a b_shield\n");
    expect_bytes(aig, "aig", "aig 4 2 1 1 1\n8 1\n9\n\001\003i1 a b\no0 a b_shield\n");
}

/* Large enough for differences that take several bytes. */
static void test_reads_back(const void *format)
{
    g_autoptr(Aig) aig = random_circuit((Shape){awkward_names, 9, 7, 20000}, 1);
    char *error = NULL;
    ShieldsynthFile *files =
        shieldsynth_circuit_write(&(ShieldsynthCircuit){.aig = aig}, format, "", &error);
    ShieldsynthCircuit *read =
        shieldsynth_circuit_read("written", files->bytes, files->size, &error);
    g_assert_cmpstr(error, ==, NULL);
    g_autofree char *before = circuit_text(aig, "aag");
    g_autofree char *after = circuit_text(read->aig, "aag");
    g_assert_cmpstr(after, ==, before);
    shieldsynth_circuit_free(read);
    shieldsynth_files_free(files);
}

static void expect_refusal(Aig *aig, const char *format, const char *stem, const char *cause)
{
    g_autofree char *error = NULL;
    g_assert_null(
        shieldsynth_circuit_write(&(ShieldsynthCircuit){.aig = aig}, format, stem, &error));
    g_assert_nonnull(strstr(error, cause));
}

static void test_refusals(void)
{
    g_autoptr(Aig) aig = aig_new(1, 0);
    aig_name_input(aig, 0, "two\nlines");
    expect_refusal(aig, "aag", "", "line break");
    expect_refusal(aig, "vhd", "", "the formats are aag, aig, v, smv, c, dot");
    expect_refusal(aig, "c", "a\"b", "cannot include a header");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/aiger/known-bytes", test_known_bytes);
    g_test_add_data_func("/aiger/ascii-reads-back", "aag", test_reads_back);
    g_test_add_data_func("/aiger/binary-reads-back", "aig", test_reads_back);
    g_test_add_func("/formats/refusals", test_refusals);
    return g_test_run();
}
