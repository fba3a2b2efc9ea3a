/* The assumptions are translated first. They become the premises of the guarantees. */
#include "readers/clauses.h"

#include "monitor/conjunction.h"
#include "readers/doubts.h"
#include "readers/liveness.h"
#include "readers/self_release.h"
#include "readers/strict.h"

typedef struct {
    ClauseReader reader;
    const GArray *clauses;
    bool is_strict;
    GArray *assumptions;               /* Translation */
    GArray *guarantees;                /* Translation */
    GHashTable *premises;              /* the Lit that must be kept -> its Premise */
    Factor kept[CLAUSE_INITIALLY + 1]; /* for each kind of assumption, all of them */
    Lit is_waived;                     /* these two for a strict file */
    Requirements requirements;
    /* Where a strict file runs on, see has_remnant(). */
    Requirements until_failed;
    GArray *remnants; /* Translation */
} Sections;

#define clause_at(clauses, index) (&g_array_index(clauses, Clause, index))
#define translation_at(translations, index) (&g_array_index(translations, Translation, index))

static void translation_clear(gpointer translation)
{
    g_array_unref(((Translation *)translation)->factors);
}

static GArray *translations_new(void)
{
    GArray *translations = g_array_new(FALSE, FALSE, sizeof(Translation));
    g_array_set_clear_func(translations, translation_clear);
    return translations;
}

/* In the order of the formulas, which keeps related signals together. */
static void take_variables(const GArray *clauses)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) signals = g_ptr_array_new();
    for (guint i = 0; i < clauses->len; i++)
        ltl_add_signals(clause_at(clauses, i)->formula, seen, signals);
    for (guint i = 0; i < signals->len; i++)
        signal_literal(signals->pdata[i]);
}

static const Formula *meaning_of(const Sections *sections, const Clause *clause)
{
    Translator *translator = sections->reader.translator;
    if (clause->kind != CLAUSE_ASSERT && clause->kind != CLAUSE_REQUIRE)
        return clause->formula;
    if (!sections->is_strict)
        return ltl_globally(translator->formulas, clause->formula);
    return clause->kind == CLAUSE_ASSERT
               ? strict_assertion(translator, sections->requirements, clause->formula)
               : strict_requirement(translator, clause->formula, sections->is_waived);
}

/* A strict ASSERT that was begun before a REQUIRE failed is still owed. A resilient shield also
 * guards those that begin later, but must give them up first. So the ASSERT as a whole is released
 * by the REQUIREs, and its remnant, which begins nothing after they have failed, is not. */
static bool has_remnant(const Sections *sections, const Clause *clause)
{
    return sections->until_failed.is_broken && clause->kind == CLAUSE_ASSERT &&
           !clause->formula->is_boolean;
}

static bool translate_remnant(const Sections *sections, const Clause *clause)
{
    Translation remnant = {.clause = clause, .factors = factors_new()};
    bool is_translated = translate_clause(
        &sections->reader,
        strict_assertion(sections->reader.translator, sections->until_failed, clause->formula),
        &remnant);
    g_array_append_val(sections->remnants, remnant);
    return is_translated;
}

static bool translate_all(const Sections *sections, bool are_assumptions)
{
    GArray *translations = are_assumptions ? sections->assumptions : sections->guarantees;
    for (guint i = 0; i < sections->clauses->len; i++) {
        const Clause *clause = clause_at(sections->clauses, i);
        if (is_assumption(clause) != are_assumptions)
            continue;
        Translation translation = {.clause = clause, .factors = factors_new()};
        bool is_translated =
            translate_clause(&sections->reader, meaning_of(sections, clause), &translation);
        g_array_append_val(translations, translation);
        if (!is_translated ||
            (has_remnant(sections, clause) && !translate_remnant(sections, clause)))
            return false;
    }
    ltl_finish(sections->reader.translator);
    for (guint i = 0; i < translations->len; i++)
        warn_of_translation(&sections->reader, translation_at(translations, i));
    return true;
}

/* Each assumption is broken in the first step after which it cannot be kept. Nothing tells them
 * apart from then on, so those of one kind are simplified together. */
static Factor join_assumptions(const Sections *sections, ClauseKind kind)
{
    MonitorBuilder *builder = sections->reader.reading->builder;
    g_autoptr(GArray) factors = factors_new();
    for (guint i = 0; i < sections->assumptions->len; i++) {
        const Translation *assumption = translation_at(sections->assumptions, i);
        if (assumption->clause->kind != kind)
            continue;
        refuse_dead_ends(builder, assumption->factors);
        warn_if_outputs_break(sections->reader.reading, sections->reader.source,
                              assumption->clause->offset,
                              factors_conjunction(builder->aig, assumption->factors));
        factors_move(factors, assumption->factors);
    }
    collapse_factors(builder, factors);
    return factors_conjunction(builder->aig, factors);
}

/* Of the assumptions whose kinds lie from `first` to `last`; NULL if there are none. */
static const Premise *premise_of(const Sections *sections, ClauseKind first, ClauseKind last)
{
    const Reading *reading = sections->reader.reading;
    g_autoptr(GArray) factors = factors_new();
    g_array_append_vals(factors, &sections->kept[first], last - first + 1);
    Factor kept = factors_conjunction(reading->builder->aig, factors);
    gpointer key = GUINT_TO_POINTER(kept.holds);
    if (!g_hash_table_contains(sections->premises, key))
        g_hash_table_insert(
            sections->premises, key,
            (gpointer)monitor_add_premise(reading->builder, kept, reading->is_valid));
    return g_hash_table_lookup(sections->premises, key);
}

static bool warn_if_impossible(const Sections *sections, const Clause *clause, const char *what,
                               const GArray *factors)
{
    g_autoptr(GArray) unwaived = g_array_new(FALSE, FALSE, sizeof(Factor));
    factors_add(unwaived, lit_not(sections->is_waived), LIT_TRUE);
    g_array_append_vals(unwaived, factors->data, factors->len);
    return warn_if_unsatisfiable(sections->reader.reading, sections->reader.source, clause->offset,
                                 what, unwaived);
}

static void warn_of_impossible_assumptions(const Sections *sections)
{
    const Clause *first = NULL;
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(Factor));
    for (guint i = 0; i < sections->assumptions->len; i++) {
        const Translation *assumption = translation_at(sections->assumptions, i);
        if (warn_if_impossible(sections, assumption->clause, "this assumption",
                               assumption->factors))
            return;
        if (!first && assumption->factors->len > 0)
            first = assumption->clause;
        g_array_append_vals(all, assumption->factors->data, assumption->factors->len);
    }
    if (first)
        warn_if_impossible(sections, first, "all the assumptions, from this one on", all);
}

static bool add_assumptions(Sections *sections)
{
    if (!translate_all(sections, true))
        return false;
    warn_of_impossible_assumptions(sections);
    for (ClauseKind kind = CLAUSE_ASSUME; kind <= CLAUSE_INITIALLY; kind++)
        sections->kept[kind] = join_assumptions(sections, kind);
    if (sections->is_strict) {
        /* The premise of all assumptions comes first, as a resilient shield gives it up first. */
        premise_of(sections, CLAUSE_ASSUME, CLAUSE_INITIALLY);
        const Premise *required = premise_of(sections, CLAUSE_REQUIRE, CLAUSE_REQUIRE);
        sections->requirements = strict_requirements(sections->reader.translator, sections->clauses,
                                                     required ? required->is_broken : LIT_FALSE);
        if (required && sections->reader.reading->builder->runs_on)
            sections->until_failed = strict_requirements_until_failed(
                sections->reader.translator, sections->requirements, required);
    }
    return true;
}

/* Where a release can come between a violation and the step that flags it, the flag must not be
 * late. Elsewhere the winning region makes up for that. */
static Property *add_guarantee(const Sections *sections, const Translation *guarantee,
                               const Premise *premise)
{
    const Source *source = sections->reader.source;
    MonitorBuilder *builder = sections->reader.reading->builder;
    GArray *factors = guarantee->factors;
    if (premise)
        refuse_dead_ends(builder, factors);
    g_autofree char *name =
        g_strdup_printf("%s:%u", source->name, source_line(source, guarantee->clause->offset));
    /* One that always holds is a property too, so that the causes are numbered as in the file. */
    Property *property =
        monitor_add_property(builder, name, sections->reader.reading->is_valid, premise);
    factors_move(property->factors, factors);
    return property;
}

static bool is_released_by_initially_alone(const Sections *sections, const Clause *clause)
{
    return clause->kind == CLAUSE_PRESET || (clause->kind == CLAUSE_ASSERT && sections->is_strict);
}

static bool add_guarantees(const Sections *sections)
{
    if (!translate_all(sections, false))
        return false;
    const Premise *all = premise_of(sections, CLAUSE_ASSUME, CLAUSE_INITIALLY);
    for (guint i = 0; i < sections->guarantees->len; i++) {
        const Translation *guarantee = translation_at(sections->guarantees, i);
        ClauseKind first =
            has_remnant(sections, guarantee->clause) ? CLAUSE_REQUIRE : CLAUSE_INITIALLY;
        add_guarantee(sections, guarantee,
                      is_released_by_initially_alone(sections, guarantee->clause)
                          ? premise_of(sections, first, CLAUSE_INITIALLY)
                          : all);
    }
    for (guint i = 0; i < sections->remnants->len; i++)
        add_guarantee(sections, translation_at(sections->remnants, i),
                      premise_of(sections, CLAUSE_INITIALLY, CLAUSE_INITIALLY))
            ->is_remnant = true;
    return true;
}

bool add_clauses(Reading *reading, const Source *source, Formulas *formulas, const GArray *clauses,
                 bool is_strict, GError **error)
{
    reading->builder->has_formulas = true;
    take_variables(clauses);
    g_autoptr(Translator) translator =
        translator_new(reading->builder->histories[reading->is_valid], formulas);
    g_autoptr(GArray) assumptions = translations_new();
    g_autoptr(GArray) guarantees = translations_new();
    g_autoptr(GArray) remnants = translations_new();
    g_autoptr(GHashTable) premises = g_hash_table_new(NULL, NULL);
    Sections sections = {
        .reader = {reading, source, translator, error},
        .clauses = clauses,
        .is_strict = is_strict,
        .is_waived = is_strict ? monitor_add_placeholder(reading->builder, LIT_FALSE) : LIT_FALSE,
        .assumptions = assumptions,
        .guarantees = guarantees,
        .remnants = remnants,
        .premises = premises};
    return add_assumptions(&sections) && add_guarantees(&sections);
}
