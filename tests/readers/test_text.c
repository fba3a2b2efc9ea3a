/* Decoding, blame and single words. */
#include <string.h>

#include "readers/reading.h"
#include "support/blame.h"
#include "support/decode.h"
#include "support/file.h"
#include "support/words.h"

#define BYTES(text) text, sizeof(text) - 1

static void assert_decoded(const char *bytes, gsize size, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = decode_text("f", bytes, size, &size, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(text, ==, expected);
    g_assert_cmpuint(size, ==, strlen(expected));
}

static void assert_undecodable(const char *bytes, gsize size, const char *pattern)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(decode_text("f", bytes, size, NULL, &error));
    assert_message(error->message, pattern);
}

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                            "UTF-32BE"};
    static const char *const texts[] = {"dfa 1 # é 水 𝔹\r\n1 2", "\uFEFFdfa 1 # é 水 𝔹\r\n1 2"};
    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++)
        for (gsize j = 0; j < G_N_ELEMENTS(texts); j++) {
            gsize size = 0;
            g_autofree char *saved =
                g_convert(texts[j], -1, encodings[i], "UTF-8", NULL, &size, NULL);
            assert_decoded(saved, size, "dfa 1 # é 水 𝔹\n1 2\n");
        }
    assert_decoded(BYTES("B\374chi \223ok\224, é\n"), "Büchi “ok”, é\n");
    assert_decoded(BYTES("cut \303"), "cut Ã\n");
}

static void test_line_ends_and_spaces(void)
{
    assert_decoded(BYTES(""), "");
    assert_decoded(BYTES("a\rb\r\rc\r"), "a\nb\n\nc\n");
    assert_decoded(BYTES("a\r\r\nb\r\n\032"), "a\nb\n");
    assert_decoded(BYTES("a\u00A0b\u202Fc\u200Bd\n\uFEFFe\240f"), "a b cd\ne f\n");
}

static void test_not_text(void)
{
    assert_undecodable(BYTES("dfa 1\n12\0 3\n"), "f:2:3: error: a NUL byte");
    assert_undecodable(BYTES("\377\376a\0b"), "f:1:2: error: the UTF-16 or UTF-32 text is damaged");
    assert_undecodable(BYTES("\377\376a\0\0\330b\0"), "f:1:2: error: the UTF-16");
    assert_undecodable(BYTES("\037\213\010\0"), "f: error: the file is compressed with gzip");
}

static void test_binary_aiger_is_untouched(void)
{
    g_autoptr(Source) source = source_new("f", BYTES("aig 1 0 0 0 1\n\r\0\377"), NULL);
    g_assert_cmpuint(source->size, ==, 17);
    g_assert_cmpint(memcmp(source->text, "aig 1 0 0 0 1\n\r\0\377", 17), ==, 0);
}

static void test_unreadable_file(void)
{
    g_autoptr(GError) error = NULL;
    gsize size = 0;
    g_assert_null(read_whole_file(".", &size, &error));
    assert_message(error->message, ".: error: cannot read the file: ");
}

static void assert_blame(const char *text, gsize line, gsize column, const char *expected)
{
    g_autofree char *message = shieldsynth_blame("f", text, line, column, "why");
    g_assert_cmpstr(message, ==, expected);
}

static void test_caret(void)
{
    assert_blame("a\nbc d\ne", 2, 4, "f:2:4: error: why\n    2 | bc d\n      |    ^");
    assert_blame("\t水éx", 1, 4, "f:1:4: error: why\n    1 |     水éx\n      |        ^");
    assert_blame("ab", 1, 9, "f:1:9: error: why\n    1 | ab\n      |   ^");
    assert_blame("\033[2J", 1, 1, "f:1:1: error: why\n    1 | \uFFFD[2J\n      | ^");
    assert_blame("ab\n", 7, 1, "f:7:1: error: why");
}

static void test_long_line(void)
{
    g_autoptr(GString) text = g_string_new("first\n");
    for (int i = 0; i < 2000; i++)
        g_string_append(text, i == 1000 ? "X" : "€");
    g_autoptr(Source) source = source_new("f", text->str, text->len, NULL);
    g_autoptr(GError) error = NULL;
    source_error(source, (gsize)(strchr(text->str, 'X') - text->str), &error, "two\nlines");
    g_auto(GStrv) lines = g_strsplit(error->message, "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), ==, 3);
    assert_message(lines[0], "f:2:1001: error: two");
    assert_message(lines[1], "    2 | ...€*€X€*€...");
    g_assert_cmpint(g_utf8_strlen(lines[1], -1), <, 100);
    g_assert_cmpint(g_utf8_pointer_to_offset(lines[1], strchr(lines[1], 'X')), ==,
                    strchr(lines[2], '^') - lines[2]);
}

static void test_lines_of_offsets(void)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < 1024; i++)
        g_string_append(text, "ab\n");
    g_autoptr(Source) source = source_new("f", text->str, text->len, NULL);
    for (gsize offset = 0; offset < text->len; offset++)
        g_assert_cmpuint(source_line(source, offset), ==, offset / 3 + 1);
    g_assert_cmpuint(source_line(source, text->len), ==, 1024);
}

static void test_nearest_word(void)
{
    static const char *const words[] = {"timeout", "memory", "max_k", "k", "best_effort", NULL};
    g_assert_cmpstr(shieldsynth_nearest_word("timeuot", words), ==, "timeout");
    g_assert_cmpstr(shieldsynth_nearest_word("MAX-K", words), ==, "max_k");
    g_assert_cmpstr(shieldsynth_nearest_word("K", words), ==, "k");
    g_assert_cmpstr(shieldsynth_nearest_word("mem", words), ==, "memory");
    g_assert_cmpstr(shieldsynth_nearest_word("besteffort", words), ==, "best_effort");
    g_assert_null(shieldsynth_nearest_word("x", words));
    g_assert_null(shieldsynth_nearest_word("colour", words));
    g_assert_null(shieldsynth_nearest_word("", words));
}

static void test_switches(void)
{
    bool value = false;
    g_assert_true(shieldsynth_parse_switch(" YES ", &value) && value);
    g_assert_true(shieldsynth_parse_switch("Off", &value) && !value);
    g_assert_true(shieldsynth_parse_switch("1", &value) && value);
    g_assert_false(shieldsynth_parse_switch("2", &value) || shieldsynth_parse_switch("", &value));
}

static void test_unknown_formats(void)
{
    static const Refusal refusals[] = {
        {"", "f: error: the file is empty"},
        {"# a\n/* b */ // c", "f: error: the file holds only space and comments"},
        {"\n /* /* */ dfa", "f:2:2: error: this comment is never closed"},
        {"G(a -> b)", "f:1:1: error: this is a bare formula; give it as -f"},
        {"a, b", "f:1:1: error: unknown format: *(Verilog)\n"},
        {"DFA 1 1 1 1 0 0", "f:1:1: error: unknown format: *did you mean 'dfa'"},
        {"version https://git-lfs.github.com/spec/v1", "f:1:1: error: this is a Git LFS pointer"},
    };
    assert_refusals(refusals, G_N_ELEMENTS(refusals));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text/encodings", test_encodings);
    g_test_add_func("/text/line-ends-and-spaces", test_line_ends_and_spaces);
    g_test_add_func("/text/not-text", test_not_text);
    g_test_add_func("/text/binary-aiger-is-untouched", test_binary_aiger_is_untouched);
    g_test_add_func("/text/unreadable-file", test_unreadable_file);
    g_test_add_func("/text/caret", test_caret);
    g_test_add_func("/text/long-line", test_long_line);
    g_test_add_func("/text/lines-of-offsets", test_lines_of_offsets);
    g_test_add_func("/text/nearest-word", test_nearest_word);
    g_test_add_func("/text/switches", test_switches);
    g_test_add_func("/text/unknown-formats", test_unknown_formats);
    return g_test_run();
}
