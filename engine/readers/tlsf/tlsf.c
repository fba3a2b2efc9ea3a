/* A TLSF file's entries as clauses. */
#include "readers/tlsf/evaluator.h"

static bool add_entries(Evaluator *evaluator, GArray *clauses)
{
    for (guint i = 0; i < evaluator->file->entries->len; i++) {
        const Entry *entry = &g_array_index(evaluator->file->entries, Entry, i);
        Value value;
        evaluator->has_constant_part = false;
        if (!evaluate_as(evaluator, entry->formula, VALUE_FORMULA, &value))
            return false;
        Clause clause = {value.formula, entry->offset, entry->kind, false};
        clause.may_be_vacuous = value.formula->kind == FORMULA_TRUE &&
                                (evaluator->has_constant_part || is_assumption(&clause));
        g_array_append_val(clauses, clause);
    }
    return true;
}

/* A bus of an enumeration's type has one of its values: assumed of an input, required of an output.
 */
static bool add_enumeration_constraints(Evaluator *evaluator, GArray *clauses)
{
    for (guint i = 0; i < evaluator->file->definitions->len; i++) {
        const Definition *bus = evaluator->file->definitions->pdata[i];
        if (!bus->type)
            continue;
        Clause clause = {enumeration_constraint(evaluator, bus), bus->offset,
                         bus->kind == DEFINES_OUTPUT ? CLAUSE_ASSERT : CLAUSE_REQUIRE, true};
        g_array_append_val(clauses, clause);
        if (!spend(evaluator, bus->offset, 1))
            return false;
    }
    return true;
}

static bool has_guarantee(const GArray *clauses)
{
    for (guint i = 0; i < clauses->len; i++)
        if (!is_assumption(&g_array_index(clauses, Clause, i)))
            return true;
    return false;
}

static bool expand_file(Reading *reading, const Source *source, Formulas *formulas, GArray *clauses,
                        bool *is_strict, GError **error)
{
    g_autoptr(TlsfFile) file = tlsf_parse(source, error);
    g_autoptr(Evaluator) evaluator =
        file ? evaluator_new(reading, source, file, formulas, error) : NULL;
    if (!evaluator || !add_entries(evaluator, clauses) ||
        !add_enumeration_constraints(evaluator, clauses))
        return false;
    if (!has_guarantee(clauses))
        source_warning(source, file->main_offset, reading->warnings,
                       "this file has no property to enforce; write one under ASSERT or "
                       "GUARANTEE%s",
                       clauses->len > 0 ? ", since assumptions release only their own file" : "");
    *is_strict = file->is_strict;
    return true;
}

bool read_tlsf(Reading *reading, const Source *source, GError **error)
{
    g_autoptr(Formulas) formulas = formulas_new();
    g_autoptr(GArray) clauses = g_array_new(FALSE, FALSE, sizeof(Clause));
    bool is_strict = false;
    return expand_file(reading, source, formulas, clauses, &is_strict, error) &&
           add_clauses(reading, source, formulas, clauses, is_strict, error);
}
