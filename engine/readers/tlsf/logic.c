/* Boolean and temporal operators. */
#include "readers/tlsf/evaluator.h"
#include "support/limits.h"

enum {
    STEPS_PER_SHAPE = 8 /* a shape is kept to the end, so this bounds their memory */
};

static const Formula *connected(Formulas *formulas, SyntaxKind kind, const Formula *a,
                                const Formula *b)
{
    switch (kind) {
    case SYNTAX_NOT:
        return b->negation;
    case SYNTAX_AND:
        return ltl_and(formulas, a, b);
    case SYNTAX_OR:
        return ltl_or(formulas, a, b);
    case SYNTAX_IMPLIES:
        return ltl_or(formulas, a->negation, b);
    case SYNTAX_EQUIVALENT:
        return ltl_same(formulas, a, b);
    case SYNTAX_NEXT:
        return ltl_next(formulas, 1, b);
    case SYNTAX_FINALLY:
        return ltl_finally(formulas, b);
    case SYNTAX_GLOBALLY:
        return ltl_globally(formulas, b);
    case SYNTAX_UNTIL:
        return ltl_until(formulas, a, b);
    case SYNTAX_WEAK_UNTIL:
        return ltl_weak_until(formulas, a, b);
    default:
        return ltl_release(formulas, a, b);
    }
}

/* *right becomes the result. A prefix operator ignores `left`. */
static void apply_operator(Evaluator *evaluator, SyntaxKind kind, const Value *left, Value *right)
{
    Shape *shape = NULL;
    if (evaluator->file->has_patterns) {
        shape = evaluator_allocate(evaluator, sizeof *shape);
        *shape = (Shape){kind, *left, *right};
        evaluator->steps += STEPS_PER_SHAPE;
    }
    right->formula = connected(evaluator->formulas, kind, left->formula, right->formula);
    right->shape = shape;
}

/* In a condition, the left operand may protect the right one, as in n > 0 && m / n > 1. */
static bool is_settled(const Evaluator *evaluator, SyntaxKind kind, const Formula *left)
{
    if (!evaluator->is_in_condition)
        return false;
    if (kind == SYNTAX_AND || kind == SYNTAX_IMPLIES)
        return left->kind == FORMULA_FALSE;
    return kind == SYNTAX_OR && left->kind == FORMULA_TRUE;
}

/* X on a bus is the bus of its bits' later values. */
static bool evaluate_next(Evaluator *evaluator, const Expression *expression, guint steps,
                          Value *value)
{
    if (!evaluate(evaluator, expression->right, value))
        return false;
    if (value->kind != VALUE_BUS) {
        if (!expect_kind(evaluator, expression->right, VALUE_FORMULA, value))
            return false;
        for (; steps > 0; steps--)
            apply_operator(evaluator, SYNTAX_NEXT, value, value);
        return true;
    }
    const Bus *bus = value->bus;
    if (!spend(evaluator, expression->offset, (guint64)bus->width * (steps + 1)))
        return false;
    Bus *later = evaluator_allocate(evaluator, sizeof *later + bus->width * sizeof *later->bits);
    *later = *bus;
    for (guint bit = 0; bit < bus->width; bit++)
        later->bits[bit] = ltl_next(evaluator->formulas, steps, bus->bits[bit]);
    value->bus = later;
    return true;
}

bool evaluate_connective(Evaluator *evaluator, const Expression *expression, Value *value)
{
    if (expression->kind == SYNTAX_NEXT)
        return evaluate_next(evaluator, expression, 1, value);
    warn_of_precedence(evaluator, expression);
    Value left = formula_value(ltl_constant(evaluator->formulas, true));
    if (expression->left && !evaluate_as(evaluator, expression->left, VALUE_FORMULA, &left))
        return false;
    if (is_settled(evaluator, expression->kind, left.formula))
        *value = left;
    else if (!evaluate_as(evaluator, expression->right, VALUE_FORMULA, value))
        return false;
    bool reads_signals = !is_constant_formula(left.formula) && !is_constant_formula(value->formula);
    apply_operator(evaluator, expression->kind, &left, value);
    if (reads_signals)
        warn_if_constant(evaluator, expression, value->formula);
    return true;
}

static bool has_constant(const GPtrArray *formulas)
{
    for (guint i = 0; i < formulas->len; i++)
        if (is_constant_formula(formulas->pdata[i]))
            return true;
    return false;
}

/* a && b && c ... leans to the left however long it is, so it is walked in a loop and balanced. */
bool evaluate_junction(Evaluator *evaluator, const Expression *expression, Value *value)
{
    const Expression *whole = expression;
    SyntaxKind kind = expression->kind;
    g_autoptr(GPtrArray) backwards = g_ptr_array_new();
    for (; expression->kind == kind && expression->left; expression = expression->left)
        g_ptr_array_add(backwards, (gpointer)expression->right);
    if (!evaluate_as(evaluator, expression, VALUE_FORMULA, value))
        return false;
    g_autoptr(GPtrArray) operands = g_ptr_array_new();
    g_ptr_array_add(operands, (gpointer)value->formula);
    evaluator->steps += backwards->len;
    for (guint i = backwards->len; i-- > 0 && !is_settled(evaluator, kind, value->formula);) {
        Value left = *value;
        if (!evaluate_as(evaluator, backwards->pdata[i], VALUE_FORMULA, value))
            return false;
        g_ptr_array_add(operands, (gpointer)value->formula);
        if (evaluator->file->has_patterns)
            apply_operator(evaluator, kind, &left, value);
    }
    if (!evaluator->file->has_patterns)
        value->formula = (kind == SYNTAX_AND ? ltl_all : ltl_any)(evaluator->formulas, operands);
    if (!has_constant(operands))
        warn_if_constant(evaluator, whole, value->formula);
    return true;
}

static bool evaluate_bounds(Evaluator *evaluator, const Expression *expression, gint64 *first,
                            gint64 *last)
{
    Value bound;
    if (!evaluate_as(evaluator, expression->list, VALUE_NUMBER, &bound))
        return false;
    *first = bound.number;
    if (expression->list->next &&
        !evaluate_as(evaluator, expression->list->next, VALUE_NUMBER, &bound))
        return false;
    *last = bound.number;
    if (*first < 0)
        return fail_at(evaluator, expression->offset,
                       "a step count cannot be negative, but this is %" G_GINT64_FORMAT, *first);
    if (*first > MAX_TLSF_DEPTH)
        return fail_at(evaluator, expression->offset, "a delay is limited to %d steps",
                       MAX_TLSF_DEPTH);
    if (*last > *first + MAX_STATES)
        return fail_at(evaluator, expression->offset, "a span of time is limited to %d steps",
                       MAX_STATES);
    return spend(evaluator, expression->offset, (guint64)*first);
}

bool evaluate_bounded(Evaluator *evaluator, const Expression *expression, Value *value)
{
    gint64 first = 0;
    gint64 last = 0;
    if (!evaluate_bounds(evaluator, expression, &first, &last))
        return false;
    if (first > last) {
        if (expression->kind == SYNTAX_FINALLY)
            warn_at(evaluator, expression, "this F has no steps; like syfco, it is read as true");
        *value = formula_value(ltl_constant(evaluator->formulas, true));
        return true;
    }
    if (expression->kind == SYNTAX_NEXT)
        return evaluate_next(evaluator, expression, (guint)first, value);
    if (!evaluate_as(evaluator, expression->right, VALUE_FORMULA, value))
        return false;
    if (last > first)
        *value = formula_value((expression->kind == SYNTAX_FINALLY ? ltl_within : ltl_throughout)(
            evaluator->formulas, (guint)(last - first), value->formula));
    for (; first > 0; first--)
        apply_operator(evaluator, SYNTAX_NEXT, value, value);
    return true;
}
