/* A formula as what it asks of the present letter, and what it leaves to the next step. */
#include "ltl/formula.h"

typedef struct {
    Formulas *formulas;
    const Formula *excuse;
    GHashTable *known;
} Expansion;

static const Formula *expanded(const Expansion *expansion, const Formula *f);

static const Formula *later(const Expansion *expansion, const Formula *f)
{
    return ltl_next(expansion->formulas, 1, ltl_or(expansion->formulas, expansion->excuse, f));
}

static const Formula *both_expanded(const Expansion *expansion, const Formula *a, const Formula *b)
{
    const Formula *left = expanded(expansion, a);
    return ltl_and(expansion->formulas, left, expanded(expansion, b));
}

/* A release ends with its left side, or by failing. Nothing ends a G. */
static const Formula *expanded_release(const Expansion *expansion, const Formula *f)
{
    Formulas *formulas = expansion->formulas;
    const Formula *rest = later(expansion, f);
    if (rest->kind != FORMULA_TRUE && !is_globally(f)) {
        rest = ltl_or(formulas, expanded(expansion, f->left), rest);
        rest = ltl_or(formulas, ltl_first_step(formulas, f->right)->negation, rest);
    }
    return ltl_and(formulas, expanded(expansion, f->right), rest);
}

static const Formula *expanded_operator(const Expansion *expansion, const Formula *f)
{
    Formulas *formulas = expansion->formulas;
    if (is_next(f))
        return later(expansion, f->right);
    if (f->kind == FORMULA_RELEASE)
        return expanded_release(expansion, f);
    if (f->kind == FORMULA_SAME || f->kind == FORMULA_DIFFERENT) {
        const Formula *right = f->kind == FORMULA_SAME ? f->right : f->right->negation;
        const Formula *both = both_expanded(expansion, f->left, right);
        return ltl_or(formulas, both, both_expanded(expansion, f->left->negation, right->negation));
    }
    const Formula *left = f->left ? expanded(expansion, f->left) : NULL;
    const Formula *right = expanded(expansion, f->right);
    switch (f->kind) {
    case FORMULA_UNTIL:
        return ltl_or(formulas, ltl_and(formulas, left, later(expansion, f)), right);
    case FORMULA_WITHIN:
        return ltl_or(formulas, right,
                      later(expansion, ltl_within(formulas, f->steps - 1, f->right)));
    case FORMULA_THROUGHOUT:
        return ltl_and(formulas, right,
                       later(expansion, ltl_throughout(formulas, f->steps - 1, f->right)));
    default:
        return ltl_like(formulas, f, left, right);
    }
}

static const Formula *expanded(const Expansion *expansion, const Formula *f)
{
    const Formula *result = f->is_boolean ? f : g_hash_table_lookup(expansion->known, f);
    if (!result) {
        result = expanded_operator(expansion, f);
        g_hash_table_insert(expansion->known, (gpointer)f, (gpointer)result);
    }
    return result;
}

const Formula *ltl_excused(Formulas *formulas, const Formula *f, const Formula *excuse)
{
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    return expanded(&(Expansion){formulas, excuse, known}, f);
}

const Formula *ltl_first_step(Formulas *formulas, const Formula *f)
{
    return ltl_excused(formulas, f, ltl_constant(formulas, true));
}
