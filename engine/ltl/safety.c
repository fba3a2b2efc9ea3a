/* Whether a formula's language is safety.
 *
 * The runs of a tableau that stay in its fair states, promises kept or not, read the safety
 * closure. A formula is safety when no trace of its closure has a fair run in the tableau of its
 * negation. */
#include "ltl/ltl.h"
#include "ltl/split.h"
#include "ltl/tableau.h"
#include "ltl/witness.h"

/* The cases of f's negation that no finite trace settles. Only they can hold in f's closure. */
static GPtrArray *endless_violations(Formulas *formulas, const GPtrArray *pieces)
{
    GPtrArray *violations = g_ptr_array_new();
    for (guint i = 0; i < pieces->len; i++) {
        const Formula *piece = pieces->pdata[i];
        if (piece->is_plainly_safe)
            continue;
        g_autoptr(GPtrArray) cases = split_into_cases(formulas, piece->negation);
        for (guint j = 0; j < cases->len; j++)
            if (!((const Formula *)cases->pdata[j])->negation->is_plainly_safe)
                g_ptr_array_add(violations, cases->pdata[j]);
    }
    return violations;
}

static FormulaVerdict case_verdict(Translator *translator, const Formula *f,
                                   const GPtrArray *violations)
{
    if (f->is_plainly_safe)
        return VERDICT_SAFETY;
    g_autoptr(Places) places = places_new(translator->variables);
    g_autoptr(Tableau) closure = tableau_new(places, FIRST_TRACK, f);
    if (!closure)
        return VERDICT_TOO_LARGE;
    g_auto(Bdd) live = fair_states(places, closure);
    for (guint i = 0; i < violations->len && live != BDD_FALSE; i++) {
        g_autoptr(Tableau) violation = tableau_new(places, SECOND_TRACK, violations->pdata[i]);
        if (!violation)
            return VERDICT_TOO_LARGE;
        tableau_join(violation, closure);
        if (has_fair_run(places, violation, live))
            return VERDICT_NOT_SAFETY;
    }
    return VERDICT_SAFETY;
}

/* The closure of a disjunction is the union of the closures, and small cases are quick. */
static FormulaVerdict conjunction_verdict(Translator *translator, const GPtrArray *pieces)
{
    Formulas *formulas = translator->formulas;
    g_autoptr(GPtrArray) cases = split_into_cases(formulas, ltl_all(formulas, pieces));
    g_autoptr(GPtrArray) violations = endless_violations(formulas, pieces);
    FormulaVerdict verdict = VERDICT_SAFETY;
    for (guint i = 0; i < cases->len && verdict == VERDICT_SAFETY; i++)
        verdict = case_verdict(translator, cases->pdata[i], violations);
    return verdict;
}

static FormulaVerdict piece_verdict(Translator *translator, const Formula *piece)
{
    if (piece->is_plainly_safe)
        return VERDICT_SAFETY;
    FormulaVerdict verdict = GPOINTER_TO_UINT(g_hash_table_lookup(translator->verdicts, piece));
    if (!verdict) {
        g_autoptr(GPtrArray) alone = g_ptr_array_new();
        g_ptr_array_add(alone, (gpointer)piece);
        verdict = has_liveness_witness(piece) ? VERDICT_NOT_SAFETY
                                              : conjunction_verdict(translator, alone);
        g_hash_table_insert(translator->verdicts, (gpointer)piece, GUINT_TO_POINTER(verdict));
    }
    return verdict;
}

bool ltl_each_is_safety(Translator *translator, const GPtrArray *pieces)
{
    for (guint i = 0; i < pieces->len; i++)
        if (piece_verdict(translator, pieces->pdata[i]) != VERDICT_SAFETY)
            return false;
    return true;
}

/* Pieces that are not safety can be so together, as G(a -> F b) and G !a are. */
static FormulaVerdict group_verdict(Translator *translator, const GPtrArray *group)
{
    if (group->len == 1)
        return piece_verdict(translator, group->pdata[0]);
    if (ltl_each_is_safety(translator, group))
        return VERDICT_SAFETY;
    return conjunction_verdict(translator, group);
}

/* The verdict on a formula of which another group is not safety. If no trace satisfies this group,
 * the whole language is empty, and so is safety after all. */
static FormulaVerdict verdict_beside(Translator *translator, const GPtrArray *group)
{
    g_autoptr(Places) places = places_new(translator->variables);
    g_autoptr(Tableau) tableau =
        tableau_new(places, FIRST_TRACK, ltl_all(translator->formulas, group));
    if (!tableau)
        return VERDICT_TOO_LARGE;
    return has_fair_run(places, tableau, BDD_TRUE) ? VERDICT_NOT_SAFETY : VERDICT_SAFETY;
}

FormulaVerdict ltl_verdict(Translator *translator, const Formula *f)
{
    if (f->is_plainly_safe)
        return VERDICT_SAFETY;
    if (has_liveness_witness(f))
        return VERDICT_NOT_SAFETY;
    translator_take_variables(translator, f);
    g_autoptr(GPtrArray) pieces = split_into_pieces(translator->formulas, f);
    g_autoptr(GPtrArray) groups = independent_groups(pieces);
    FormulaVerdict verdict = VERDICT_SAFETY;
    guint judged = 0;
    while (judged < groups->len && verdict == VERDICT_SAFETY)
        verdict = group_verdict(translator, groups->pdata[judged++]);
    for (guint i = 0; i < groups->len && verdict == VERDICT_NOT_SAFETY; i++)
        if (i != judged - 1)
            verdict = verdict_beside(translator, groups->pdata[i]);
    return verdict;
}
