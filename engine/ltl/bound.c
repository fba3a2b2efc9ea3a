/* Deadlines for the eventualities that a formula requires. */
#include "ltl/formula.h"

typedef struct {
    Formulas *formulas;
    guint steps;
    GHashTable *done;
} Bounding;

static const Formula *bounded(Bounding *bounding, const Formula *f);

/* An equivalence requires each side both ways. */
static const Formula *bounded_equivalence(Bounding *bounding, const Formula *a, const Formula *b)
{
    Formulas *formulas = bounding->formulas;
    const Formula *forth = ltl_or(formulas, bounded(bounding, a->negation), bounded(bounding, b));
    const Formula *back = ltl_or(formulas, bounded(bounding, a), bounded(bounding, b->negation));
    return ltl_and(formulas, forth, back);
}

static const Formula *bounded_operator(Bounding *bounding, const Formula *f)
{
    Formulas *formulas = bounding->formulas;
    if (f->kind == FORMULA_SAME || f->kind == FORMULA_DIFFERENT)
        return bounded_equivalence(bounding, f->left,
                                   f->kind == FORMULA_SAME ? f->right : f->right->negation);
    const Formula *left = bounded(bounding, f->left);
    const Formula *right = bounded(bounding, f->right);
    if (f->kind != FORMULA_UNTIL)
        return ltl_like(formulas, f, left, right);
    return ltl_and(formulas, ltl_within(formulas, bounding->steps, right),
                   ltl_weak_until(formulas, left, right));
}

static const Formula *bounded(Bounding *bounding, const Formula *f)
{
    if (!f || f->is_plainly_safe)
        return f;
    const Formula *result = g_hash_table_lookup(bounding->done, f);
    if (!result) {
        result = bounded_operator(bounding, f);
        g_hash_table_insert(bounding->done, (gpointer)f, (gpointer)result);
    }
    return result;
}

const Formula *ltl_bounded(Formulas *formulas, const Formula *f, guint steps)
{
    g_autoptr(GHashTable) done = g_hash_table_new(NULL, NULL);
    return bounded(&(Bounding){formulas, steps, done}, f);
}
