/* Formulas that are typed after -f, one on each line. */
#include <string.h>

#include "readers/clauses.h"
#include "readers/formula/parser.h"

bool read_formulas(Reading *reading, const Source *source, GError **error)
{
    g_autoptr(Formulas) formulas = formulas_new();
    g_autoptr(GArray) clauses = g_array_new(FALSE, FALSE, sizeof(Clause));
    FormulaParser parser = {reading, source, formulas, error, 0, 0};
    for (; parser.at < source->size; parser.at++) {
        Clause clause = {.offset = (guint)parser.at};
        clause.formula = parse_formula_line(&parser);
        if (!clause.formula)
            return false;
        g_array_append_val(clauses, clause);
    }
    return add_clauses(reading, source, formulas, clauses, false, error);
}

bool starts_with_formula(const Source *source, gsize offset)
{
    g_autoptr(MonitorBuilder) builder = monitor_builder_new();
    g_autoptr(GString) warnings = g_string_new(NULL);
    g_autoptr(Formulas) formulas = formulas_new();
    Reading trial = {.builder = builder, .warnings = warnings, .outs = (const char *const[]){NULL}};
    FormulaParser parser = {&trial, source, formulas, NULL, offset, 0};
    const Formula *formula = source->is_binary ? NULL : parse_formula(&parser, 1);
    bool has_implication = g_strstr_len(source->text + offset, (gssize)(parser.at - offset), "->");
    return formula && (!formula->is_boolean || has_implication) &&
           strchr(";\n", *formula_rest(&parser));
}
