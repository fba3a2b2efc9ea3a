#include "readers/liveness.h"

#include "monitor/conjunction.h"
#include "readers/doubts.h"
#include "support/limits.h"

static bool fail_too_large(const ClauseReader *reader, const Clause *clause)
{
    if (translator_is_full(reader->translator))
        return fail_at(reader, clause->offset,
                       "with this formula, the delays pass the limit of %d bits of memory or "
                       "%d subformulas; shorten them",
                       MAX_TLSF_LATCHES, MAX_TLSF_FORMULAS);
    return fail_at(reader, clause->offset,
                   "this formula's automaton is past the limit of %d states, %d edges or %d "
                   "bits of memory; write it as several smaller entries",
                   MAX_STATES, MAX_TLSF_EDGES, MAX_TEMPORAL_BITS);
}

/* Whether f, outside every temporal operator, has the shape G a -> b, where b is unbounded too. */
static bool has_own_assumption(const Formula *f, bool has_alternative, GHashTable *seen)
{
    if (f->kind == FORMULA_UNTIL)
        return has_alternative && is_globally(f->negation);
    bool is_or = f->kind == FORMULA_OR;
    if ((!is_or && f->kind != FORMULA_AND) || !g_hash_table_add(seen, (gpointer)f))
        return false;
    return has_own_assumption(
               f->left, has_alternative || (is_or && f->right->lookahead == UNBOUNDED), seen) ||
           has_own_assumption(f->right,
                              has_alternative || (is_or && f->left->lookahead == UNBOUNDED), seen);
}

static const char *assumption_hint(const Clause *clause)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    return has_own_assumption(clause->formula, false, seen)
               ? "; if it says that assumptions imply guarantees, put those under TLSF's ASSUME "
                 "and these under GUARANTEE"
               : "";
}

static bool refuse_liveness(const ClauseReader *reader, const Clause *clause)
{
    const char *hint = assumption_hint(clause);
    return fail_at(reader, clause->offset,
                   "this formula is not safety: a trace can violate it although no step is "
                   "too late to mend it%s; %sgive --bound B to have what it owes come within "
                   "B steps, or --ignore-liveness to enforce only its safety part",
                   hint, *hint ? "otherwise " : "");
}

bool translate_clause(const ClauseReader *reader, const Formula *formula, Translation *translation)
{
    const Clause *clause = translation->clause;
    int bound = reader->reading->bound;
    FormulaVerdict verdict = ltl_verdict(reader->translator, formula);
    translation->is_safety = verdict == VERDICT_SAFETY;
    if (verdict == VERDICT_NOT_SAFETY && is_assumption(clause))
        return true;
    if (verdict == VERDICT_TOO_LARGE || (verdict == VERDICT_NOT_SAFETY && bound > MAX_STATES))
        return fail_too_large(reader, clause);
    if (!translation->is_safety && bound != NO_BOUND) {
        formula = ltl_bounded(reader->translator->formulas, formula, (guint)bound);
        translation->is_safety = true;
    }
    if (!translation->is_safety && !reader->reading->ignore_liveness)
        return refuse_liveness(reader, clause);
    return ltl_translate(reader->translator, formula, translation->factors) ||
           fail_too_large(reader, clause);
}

void warn_of_translation(const ClauseReader *reader, const Translation *translation)
{
    const Clause *clause = translation->clause;
    const Reading *reading = reader->reading;
    if (translation->is_safety) {
        if (!clause->may_be_vacuous)
            warn_if_vacuous(reading, reader->source, clause->offset, "this formula",
                            translation->factors);
    } else if (is_assumption(clause)) {
        source_warning(reader->source, clause->offset, reading->warnings,
                       "this assumption is not safety, and is dropped");
    } else if (allows_every_trace(reading->builder, translation->factors)) {
        const char *hint = assumption_hint(clause);
        source_warning(reader->source, clause->offset, reading->warnings,
                       "this formula is not safety, and nothing of it is left to enforce: its "
                       "safety closure allows every trace%s",
                       *hint ? hint : "; --bound B would give it a deadline");
    } else {
        source_warning(reader->source, clause->offset, reading->warnings,
                       "this formula is not safety; only its safety closure is enforced");
    }
}
