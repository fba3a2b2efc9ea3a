/* What a formula asks of the present letter, if all that it asks of later ones is granted. */
#include "ltl/formula.h"

static const Formula *first_step(Formulas *formulas, const Formula *f, GHashTable *known);

static const Formula *both_first_steps(Formulas *formulas, const Formula *a, const Formula *b,
                                       GHashTable *known)
{
    const Formula *left = first_step(formulas, a, known);
    return ltl_and(formulas, left, first_step(formulas, b, known));
}

static const Formula *expanded(Formulas *formulas, const Formula *f, GHashTable *known)
{
    switch (f->kind) {
    case FORMULA_AND:
        return both_first_steps(formulas, f->left, f->right, known);
    case FORMULA_OR:
    case FORMULA_UNTIL: {
        const Formula *left = first_step(formulas, f->left, known);
        return ltl_or(formulas, left, first_step(formulas, f->right, known));
    }
    case FORMULA_SAME:
    case FORMULA_DIFFERENT: {
        const Formula *right = f->kind == FORMULA_SAME ? f->right : f->right->negation;
        const Formula *both = both_first_steps(formulas, f->left, right, known);
        return ltl_or(formulas, both,
                      both_first_steps(formulas, f->left->negation, right->negation, known));
    }
    case FORMULA_RELEASE:
    case FORMULA_THROUGHOUT:
        return first_step(formulas, f->right, known);
    default:
        return ltl_constant(formulas, true);
    }
}

static const Formula *first_step(Formulas *formulas, const Formula *f, GHashTable *known)
{
    const Formula *result = f->is_boolean ? f : g_hash_table_lookup(known, f);
    if (!result) {
        result = expanded(formulas, f, known);
        g_hash_table_insert(known, (gpointer)f, (gpointer)result);
    }
    return result;
}

const Formula *ltl_first_step(Formulas *formulas, const Formula *f)
{
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    return first_step(formulas, f, known);
}
