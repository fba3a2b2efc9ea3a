#include "readers/strict.h"

#include "monitor/conjunction.h"

const Formula *strict_requirement(Translator *translator, const Formula *required, Lit is_waived)
{
    Formulas *formulas = translator->formulas;
    if (!required->is_boolean)
        required = ltl_or(formulas, ltl_tap(translator, is_waived), required);
    return ltl_globally(formulas, required);
}

static const Formula *placeholder_for(Translator *translator, Lit lit)
{
    return ltl_tap(translator, monitor_add_placeholder(translator->builder, lit));
}

static const Formula *last_step_failed(Translator *translator, const GArray *clauses)
{
    g_autoptr(GArray) factors = factors_new();
    for (guint i = 0; i < clauses->len; i++) {
        const Clause *clause = &g_array_index(clauses, Clause, i);
        if (clause->kind == CLAUSE_REQUIRE && clause->formula->lookahead == 1)
            factors_add(factors, ltl_gates(translator, ltl_delayed(translator, clause->formula, 1)),
                        LIT_TRUE);
    }
    g_autoptr(GPtrArray) roots = g_ptr_array_new();
    factors_list_roots(factors, roots);
    history_retime(translator->history, roots);
    if (factors->len == 0)
        return ltl_constant(translator->formulas, false);
    /* It is a placeholder even if it collapses to a constant, since collapsing has a budget. */
    collapse_factors(translator->builder, factors);
    Lit held = factors_conjunction(translator->builder->aig, factors).holds;
    return placeholder_for(translator, lit_not(held));
}

Requirements strict_requirements(Translator *translator, const GArray *clauses, Lit is_broken)
{
    Requirements requirements = {.is_broken = is_broken == LIT_FALSE
                                                  ? ltl_constant(translator->formulas, false)
                                                  : placeholder_for(translator, is_broken)};
    requirements.last_failed = last_step_failed(translator, clauses);
    return requirements;
}

Requirements strict_requirements_until_failed(Translator *translator, Requirements requirements,
                                              const Premise *required)
{
    Aig *aig = translator->builder->aig;
    Lit has_failed = aig_or(aig, required->had_failed, lit_not(required->kept));
    requirements.is_broken =
        placeholder_for(translator, aig_or(aig, required->is_broken, has_failed));
    return requirements;
}

const Formula *strict_assertion(Translator *translator, Requirements requirements,
                                const Formula *asserted)
{
    Formulas *formulas = translator->formulas;
    const Formula *is_void = ltl_next(formulas, 1, requirements.last_failed);
    bool may_be_void = !asserted->is_boolean && is_void->kind != FORMULA_FALSE;
    if (may_be_void && formulas_run_on(translator->builder)) {
        /* Each obligation has its own excuse, so that it can still fail by itself. */
        asserted = ltl_excused(formulas, asserted,
                               ltl_and(formulas, requirements.is_broken, requirements.last_failed));
    } else if (may_be_void) {
        const Formula *now = ltl_first_step(formulas, asserted);
        asserted = ltl_and(formulas, now, ltl_or(formulas, is_void, asserted));
    }
    return ltl_globally(formulas, ltl_or(formulas, requirements.is_broken, asserted));
}
