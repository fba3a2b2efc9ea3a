#include "readers/readers.h"

#include <string.h>

#include "readers/common.h"
#include "readers/doubts.h"
#include "readers/tlsf/syntax.h"
#include "support/file.h"
#include "support/words.h"

typedef bool FormatReader(Reading *reading, const Source *source, GError **error);

typedef struct {
    const char *first_word;
    FormatReader *read;
} Format;

static const Format formats[] = {
    {"INFO", read_tlsf},   /* TLSF */
    {"GLOBAL", read_tlsf}, /* TLSF that lacks its INFO */
    {"MAIN", read_tlsf},   /* likewise */
    {"HOA", read_hoa},     /* Hanoi Omega-Automata */
    {"aag", read_aiger},   /* ASCII AIGER */
    {"aig", read_aiger},   /* binary AIGER */
    {"dfa", read_dfa},     /* the paper's tool */
};

/* Past space, and the comments of every format. */
static gsize first_word_offset(const Source *source)
{
    gsize offset = 0;
    for (;;) {
        const char *text = source->text + offset;
        if (g_ascii_isspace(*text))
            offset++;
        else if (*text == '#' || strncmp(text, "//", 2) == 0)
            offset += strcspn(text, "\n");
        else if (strncmp(text, "/*", 2) != 0 || !skip_nested_comment(source, &offset))
            return offset;
    }
}

static bool refuse_unknown_format(const Source *source, gsize offset, const char *word,
                                  GError **error)
{
    const char *text = source->text + offset;
    if (offset == source->size)
        return file_error(source->name, error, "the file %s; expected a specification",
                          offset == 0 ? "is empty" : "holds only space and comments");
    if (strncmp(text, "/*", 2) == 0)
        return source_error(source, offset, error, "this comment is never closed with */");
    if (g_str_has_prefix(text, "version https://git-lfs"))
        return source_error(source, offset, error,
                            "this is a Git LFS pointer, not the file itself; run 'git lfs pull'");
    if (starts_with_formula(source, offset))
        return source_error(source, offset, error,
                            "this is a bare formula; give it as -f 'FORMULA' with --outs, or write "
                            "TLSF: MAIN { INPUTS { a; } OUTPUTS { b; } GUARANTEE { FORMULA; } }");
    const char *words[G_N_ELEMENTS(formats) + 1] = {NULL};
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
        words[i] = formats[i].first_word;
    g_autofree char *hint = suggestion(word, words);
    return source_error(source, offset, error,
                        "unknown format: a specification starts with 'INFO' (TLSF), 'HOA:', 'aag' "
                        "or 'aig' (AIGER), 'dfa', or 'module' (Verilog)%s",
                        hint);
}

static char *first_word(const Source *source)
{
    const char *text = source->text + first_word_offset(source);
    return g_strndup(text, strspn(text, G_CSET_a_2_z G_CSET_A_2_Z));
}

static const Format *format_of(const Source *source)
{
    g_autofree char *word = first_word(source);
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
        if (strcmp(word, formats[i].first_word) == 0)
            return &formats[i];
    return NULL;
}

static bool read_with(FormatReader *read, Reading *reading, const Source *source, bool is_valid,
                      GError **error)
{
    guint first_signal = reading->builder->signals->len;
    reading->is_valid = is_valid;
    if (!read(reading, source, error))
        return false;
    warn_of_twin_signals(reading, source, first_signal);
    return true;
}

bool read_typed_formulas(Reading *reading, const Source *source, GError **error)
{
    return read_with(read_formulas, reading, source, false, error);
}

bool read_specification(Reading *reading, const Source *source, bool is_valid, GError **error)
{
    const Format *format = format_of(source);
    if (format)
        return read_with(format->read, reading, source, is_valid, error);
    if (starts_like_verilog(source))
        return read_with(read_verilog, reading, source, is_valid, error);
    g_autofree char *word = first_word(source);
    return refuse_unknown_format(source, first_word_offset(source), word, error);
}

GStrv parameter_names(const Source *source)
{
    const Format *format = format_of(source);
    if (!format || format->read != read_tlsf)
        return format ? g_new0(char *, 1) : NULL;
    g_autoptr(TlsfFile) file = tlsf_parse(source, NULL);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (guint i = 0; file && i < file->definitions->len; i++) {
        const Definition *definition = file->definitions->pdata[i];
        if (definition->kind == DEFINES_PARAMETER)
            g_strv_builder_add(names, definition->name);
    }
    return file ? g_strv_builder_end(names) : NULL;
}
