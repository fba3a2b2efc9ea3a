/* The assumptions are translated first. They become releases, which the guarantees then read. */
#include "readers/clauses.h"

#include "monitor/conjunction.h"
#include "readers/doubts.h"
#include "readers/liveness.h"

/* Some of the assumptions together. */
typedef struct {
    Lit is_broken;
    Lit invariant; /* of their latches, until they are broken */
} Premise;

typedef struct {
    ClauseReader reader;
    const GArray *clauses;
    bool is_strict;
    GArray *assumptions;  /* Translation */
    GArray *guarantees;   /* Translation */
    GHashTable *releases; /* the Lit that must be kept -> its is_broken */
    /* In a strict file a REQUIRE is broken by the steps so far alone, never because later ones must
     * fail. So it is translated as if any step could waive it. */
    Lit is_waived;
    /* In a strict file: that an ASSERT is not begun, and that the one of the step before is void.
     */
    const Formula *require_is_broken;
    const Formula *last_require_failed;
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

/* ψs W ¬ψe. Each step begins a ψs unless a ψe has been broken. If that step's ψe turns out false in
 * the next, the ψs is void from there on. */
static const Formula *strict_assertion(const Sections *sections, const Formula *asserted)
{
    Formulas *formulas = sections->reader.translator->formulas;
    const Formula *is_void = ltl_next(formulas, 1, sections->last_require_failed);
    if (!asserted->is_boolean && is_void->kind != FORMULA_FALSE) {
        const Formula *now = ltl_first_step(formulas, asserted);
        asserted = ltl_and(formulas, now, ltl_or(formulas, is_void, asserted));
    }
    return ltl_globally(formulas, ltl_or(formulas, sections->require_is_broken, asserted));
}

static const Formula *meaning_of(const Sections *sections, const Clause *clause)
{
    Translator *translator = sections->reader.translator;
    Formulas *formulas = translator->formulas;
    if (clause->kind == CLAUSE_ASSERT && sections->is_strict)
        return strict_assertion(sections, clause->formula);
    if (clause->kind == CLAUSE_REQUIRE && !clause->formula->is_boolean)
        return ltl_globally(
            formulas, ltl_or(formulas, ltl_tap(translator, sections->is_waived), clause->formula));
    if (clause->kind == CLAUSE_ASSERT || clause->kind == CLAUSE_REQUIRE)
        return ltl_globally(formulas, clause->formula);
    return clause->formula;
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
        if (!is_translated)
            return false;
    }
    ltl_finish(sections->reader.translator);
    for (guint i = 0; i < translations->len; i++)
        warn_of_translation(&sections->reader, translation_at(translations, i));
    return true;
}

/* The factors of the assumptions whose kinds lie from `first` to `last`. It owns none of them. */
static GArray *assumed_factors(const Sections *sections, ClauseKind first, ClauseKind last)
{
    GArray *factors = g_array_new(FALSE, FALSE, sizeof(Factor));
    for (guint i = 0; i < sections->assumptions->len; i++) {
        const Translation *assumption = translation_at(sections->assumptions, i);
        if (assumption->clause->kind >= first && assumption->clause->kind <= last)
            g_array_append_vals(factors, assumption->factors->data, assumption->factors->len);
    }
    return factors;
}

static Premise premise_of(const Sections *sections, ClauseKind first, ClauseKind last)
{
    const Reading *reading = sections->reader.reading;
    g_autoptr(GArray) factors = assumed_factors(sections, first, last);
    Factor kept = factors_conjunction(reading->builder->aig, factors);
    gpointer key = GUINT_TO_POINTER(kept.holds);
    if (!g_hash_table_contains(sections->releases, key))
        g_hash_table_insert(
            sections->releases, key,
            GUINT_TO_POINTER(monitor_add_release(reading->builder, kept.holds, reading->is_valid)));
    return (Premise){GPOINTER_TO_UINT(g_hash_table_lookup(sections->releases, key)),
                     kept.invariant};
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
    for (guint i = 0; i < sections->assumptions->len; i++) {
        const Translation *assumption = translation_at(sections->assumptions, i);
        if (warn_if_impossible(sections, assumption->clause, "this assumption",
                               assumption->factors))
            return;
        if (!first && assumption->factors->len > 0)
            first = assumption->clause;
    }
    g_autoptr(GArray) all = assumed_factors(sections, CLAUSE_ASSUME, CLAUSE_INITIALLY);
    if (first)
        warn_if_impossible(sections, first, "all the assumptions, from this one on", all);
}

static void prepare_strict_assertions(Sections *sections)
{
    Translator *translator = sections->reader.translator;
    g_autoptr(GPtrArray) one_step = g_ptr_array_new();
    for (guint i = 0; i < sections->clauses->len; i++) {
        const Clause *clause = clause_at(sections->clauses, i);
        if (clause->kind == CLAUSE_REQUIRE && clause->formula->lookahead == 1)
            g_ptr_array_add(one_step, (gpointer)clause->formula);
    }
    const Formula *held = ltl_delayed(translator, ltl_all(translator->formulas, one_step), 1);
    sections->last_require_failed = ltl_tap(translator, lit_not(ltl_gates(translator, held)));
    sections->require_is_broken =
        ltl_tap(translator, premise_of(sections, CLAUSE_REQUIRE, CLAUSE_REQUIRE).is_broken);
}

/* Where a release can come between a violation and the step that flags it, the flag must not be
 * late. Elsewhere the winning region makes up for that. */
static void add_guarantee(const Sections *sections, const Translation *guarantee, Premise premise)
{
    const Source *source = sections->reader.source;
    MonitorBuilder *builder = sections->reader.reading->builder;
    GArray *factors = guarantee->factors;
    if (premise.is_broken != LIT_FALSE)
        refuse_dead_ends(builder, factors);
    for (guint i = 0; i < factors->len && premise.is_broken != LIT_FALSE; i++) {
        Factor *factor = &g_array_index(factors, Factor, i);
        factor->holds = aig_or(builder->aig, premise.is_broken, factor->holds);
        factor->invariant = aig_and(builder->aig, factor->invariant, premise.invariant);
        factor->is_minimal = false;
    }
    g_autofree char *name =
        g_strdup_printf("%s:%u", source->name, source_line(source, guarantee->clause->offset));
    if (factors->len > 0)
        factors_move(
            monitor_add_property(builder, name, sections->reader.reading->is_valid)->factors,
            factors);
}

static bool is_released_by_initially_alone(const Sections *sections, const Clause *clause)
{
    return clause->kind == CLAUSE_PRESET || (clause->kind == CLAUSE_ASSERT && sections->is_strict);
}

static void add_guarantees(const Sections *sections)
{
    Premise all = premise_of(sections, CLAUSE_ASSUME, CLAUSE_INITIALLY);
    for (guint i = 0; i < sections->guarantees->len; i++) {
        const Translation *guarantee = translation_at(sections->guarantees, i);
        add_guarantee(sections, guarantee,
                      is_released_by_initially_alone(sections, guarantee->clause)
                          ? premise_of(sections, CLAUSE_INITIALLY, CLAUSE_INITIALLY)
                          : all);
    }
}

bool add_clauses(Reading *reading, const Source *source, Formulas *formulas, const GArray *clauses,
                 bool is_strict, GError **error)
{
    take_variables(clauses);
    g_autoptr(Translator) translator =
        translator_new(reading->builder->histories[reading->is_valid], formulas);
    g_autoptr(GArray) assumptions = translations_new();
    g_autoptr(GArray) guarantees = translations_new();
    g_autoptr(GHashTable) releases = g_hash_table_new(NULL, NULL);
    Sections sections = {.reader = {reading, source, translator, error},
                         .clauses = clauses,
                         .is_strict = is_strict,
                         .is_waived = is_strict ? monitor_add_unknown(reading->builder) : LIT_FALSE,
                         .assumptions = assumptions,
                         .guarantees = guarantees,
                         .releases = releases};
    if (!translate_all(&sections, true))
        return false;
    warn_of_impossible_assumptions(&sections);
    for (guint i = 0; i < assumptions->len; i++)
        refuse_dead_ends(reading->builder, translation_at(assumptions, i)->factors);
    if (is_strict)
        prepare_strict_assertions(&sections);
    if (!translate_all(&sections, false))
        return false;
    add_guarantees(&sections);
    return true;
}
