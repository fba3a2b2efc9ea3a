/* A TLSF file's entries as the properties of a contract. */
#include "ltl/ltl.h"
#include "readers/clauses.h"
#include "readers/tlsf/evaluator.h"
#include "support/limits.h"

typedef struct {
    const Reading *reading;
    const Source *source;
    Contract *contract;
    Translator *translator;
    GError **error;
} Judging;

static bool add_entries(Evaluator *evaluator, GArray *clauses)
{
    for (guint i = 0; i < evaluator->file->entries->len; i++) {
        const Entry *entry = &g_array_index(evaluator->file->entries, Entry, i);
        Value value;
        if (!evaluate_as(evaluator, entry->formula, VALUE_FORMULA, &value))
            return false;
        Clause clause = {value.formula, entry->offset, entry->is_assumption};
        if (entry->is_invariant)
            clause.formula = ltl_globally(evaluator->formulas, clause.formula);
        g_array_append_val(clauses, clause);
    }
    return true;
}

/* A bus of an enumeration's type has one of its values: assumed of an input, owed of an output. */
static bool add_enumeration_constraints(Evaluator *evaluator, GArray *clauses)
{
    for (guint i = 0; i < evaluator->file->declarations->len; i++) {
        const Declaration *bus = &g_array_index(evaluator->file->declarations, Declaration, i);
        if (!bus->type)
            continue;
        const Formula *is_named = enumeration_constraint(evaluator, bus);
        Clause clause = {ltl_globally(evaluator->formulas, is_named), bus->offset, !bus->is_output};
        g_array_append_val(clauses, clause);
        if (!spend(evaluator, bus->offset, 1))
            return false;
    }
    return true;
}

static bool expand_file(Reading *reading, const Source *source, Formulas *formulas, GArray *clauses,
                        GError **error)
{
    g_autoptr(TlsfFile) file = tlsf_parse(source, error);
    g_autoptr(Evaluator) evaluator =
        file ? evaluator_new(reading, source, file, formulas, error) : NULL;
    return evaluator && add_entries(evaluator, clauses) &&
           add_enumeration_constraints(evaluator, clauses);
}

/* In the order of the formulas, which keeps related signals together. */
static void take_variables(const GArray *clauses)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) signals = g_ptr_array_new();
    for (guint i = 0; i < clauses->len; i++)
        ltl_add_signals(g_array_index(clauses, Clause, i).formula, seen, signals);
    for (guint i = 0; i < signals->len; i++)
        signal_literal(signals->pdata[i]);
}

static bool fail_too_large(const Judging *judging, const Clause *clause)
{
    return source_error(judging->source, clause->offset, judging->error,
                        "this formula's automaton is past the limit of %d states, %d edges or %d "
                        "bits of memory; write it as several smaller entries",
                        MAX_STATES, MAX_TLSF_EDGES, MAX_TEMPORAL_BITS);
}

static bool add_property(const Judging *judging, const Clause *clause, const Formula *formula)
{
    Contract *contract = judging->contract;
    GPtrArray *properties = clause->is_assumption ? contract->assumptions : contract->guarantees;
    g_autofree char *name = g_strdup_printf("%s:%u", judging->source->name,
                                            source_line(judging->source, clause->offset));
    BddProperty *property = property_add(properties, name);
    if (!ltl_translate(judging->translator, formula, property->factors))
        return fail_too_large(judging, clause);
    if (property->factors->len == 0)
        g_ptr_array_remove_index(properties, properties->len - 1);
    return true;
}

static bool add_liveness(const Judging *judging, const Clause *clause)
{
    const Reading *reading = judging->reading;
    if (clause->is_assumption) {
        source_warning(judging->source, clause->offset, reading->warnings,
                       "this assumption is not safety, and is dropped");
        return true;
    }
    if (reading->bound > MAX_STATES)
        return fail_too_large(judging, clause);
    if (reading->bound != NO_BOUND)
        return add_property(
            judging, clause,
            ltl_bounded(judging->translator->formulas, clause->formula, (guint)reading->bound));
    if (!reading->ignore_liveness)
        return source_error(judging->source, clause->offset, judging->error,
                            "this formula is not safety: a trace can violate it although no step "
                            "is too late to mend it; give --bound B to have what it owes come "
                            "within B steps, or --ignore-liveness to enforce only its safety part");
    source_warning(judging->source, clause->offset, reading->warnings,
                   "this formula is not safety; only its safety closure is enforced");
    return add_property(judging, clause, clause->formula);
}

static bool add_clause(const Judging *judging, const Clause *clause)
{
    switch (ltl_verdict(judging->translator, clause->formula)) {
    case VERDICT_SAFETY:
        return add_property(judging, clause, clause->formula);
    case VERDICT_NOT_SAFETY:
        return add_liveness(judging, clause);
    default:
        return fail_too_large(judging, clause);
    }
}

bool add_clauses(Reading *reading, const Source *source, Formulas *formulas, const GArray *clauses,
                 Contract *contract, GError **error)
{
    take_variables(clauses);
    g_autoptr(Translator) translator = translator_new(formulas);
    Judging judging = {reading, source, contract, translator, error};
    for (guint i = 0; i < clauses->len; i++)
        if (!add_clause(&judging, &g_array_index(clauses, Clause, i)))
            return false;
    return true;
}

bool read_tlsf(Reading *reading, const Source *source, Contract *contract, GError **error)
{
    g_autoptr(Formulas) formulas = formulas_new();
    g_autoptr(GArray) clauses = g_array_new(FALSE, FALSE, sizeof(Clause));
    return expand_file(reading, source, formulas, clauses, error) &&
           add_clauses(reading, source, formulas, clauses, contract, error);
}
