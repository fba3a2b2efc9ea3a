#include "support/yaml_advice.h"

#include <glib.h>
#include <stdbool.h>

/* Matched against libyaml's context and problem; the first match wins. */
static const struct {
    const char *symptom;
    bool blames_context; /* the fault is where the construct began, not where libyaml gave up */
    const char *cause;
} translations[] = {
    {"tab character", false, "YAML indents with spaces; replace this tab"},
    {"scanning an alias", true, "put quotes around text that starts with *"},
    {"scanning an anchor", true, "put quotes around text that starts with &"},
    {" tag", true, "put quotes around text that starts with !"},
    {"block scalar", true, "put quotes around text that starts with > or |"},
    {"unknown escape", false,
     "a backslash starts an escape between double quotes; use single quotes or /"},
    {"quoted scalar found unexpected", true, "this quote is never closed"},
    {"expected ',' or ']'", true, "this list lacks a ',' between items or its closing ']'"},
    {"expected ',' or '}'", true, "this mapping lacks a ',' between pairs or its closing '}'"},
    {"expected ':'", true, "expected 'key: value', with a space after the colon"},
    {"mapping values are not allowed", false,
     "unexpected ':'; check the indentation and the colon of the line above, or put quotes "
     "around text with ': ' in it"},
    {"did not find expected key", false,
     "expected a key; check the indentation, and put quotes around text that starts with { or ["},
    {"expected '-' indicator", false, "expected '- ' and the next item; check the indentation"},
    {"cannot start any token", false, "put quotes around text that starts with this character"},
};

/* For a forbidden character, libyaml gives only the offset in bytes. */
static yaml_mark_t mark_at(const char *text, size_t offset)
{
    yaml_mark_t mark = {0};
    for (const char *at = text; at < text + offset && *at; at = g_utf8_next_char(at)) {
        mark.line += *at == '\n';
        mark.column = *at == '\n' ? 0 : mark.column + 1;
    }
    return mark;
}

YamlAdvice yaml_advise(const yaml_parser_t *parser, const char *text)
{
    if (parser->error == YAML_MEMORY_ERROR)
        return (YamlAdvice){parser->mark, g_strdup("out of memory")};
    if (parser->error == YAML_READER_ERROR)
        return (YamlAdvice){mark_at(text, parser->problem_offset),
                            g_strdup("YAML allows no control characters; remove this one")};

    bool is_at_tab = *g_utf8_offset_to_pointer(text, (glong)parser->problem_mark.index) == '\t';
    g_autofree char *symptom = g_strdup_printf("%s %s", parser->context ? parser->context : "",
                                               is_at_tab ? "tab character" : parser->problem);
    for (size_t i = 0; i < G_N_ELEMENTS(translations); i++)
        if (strstr(symptom, translations[i].symptom))
            return (YamlAdvice){translations[i].blames_context ? parser->context_mark
                                                               : parser->problem_mark,
                                g_strdup(translations[i].cause)};
    return (YamlAdvice){parser->problem_mark, g_strdup_printf("not YAML: %s", parser->problem)};
}
