/* Big operators, such as &&[0 <= i < n] and SUM[i IN S]. */
#include "readers/tlsf/evaluator.h"

typedef struct {
    Evaluator *evaluator;
    const Expression *big;
    GArray *terms; /* Value: the body, for each value of the variables */
} BigOperator;

static bool expand(BigOperator *expansion, const Expression *ranges);

static bool expand_with(BigOperator *expansion, const Expression *range, const char *name,
                        Value value)
{
    Evaluator *evaluator = expansion->evaluator;
    guint bound = evaluator->bindings->len;
    bind_name(evaluator, name, value);
    if (!descend(evaluator, range->offset) || !expand(expansion, range->next))
        return false;
    evaluator->depth--;
    g_array_set_size(evaluator->bindings, bound);
    return true;
}

static bool expand_set(BigOperator *expansion, const Expression *range)
{
    Value set;
    if (!evaluate_as(expansion->evaluator, range->right, VALUE_SET, &set))
        return false;
    for (guint i = 0; i < set.set->size; i++)
        if (!expand_with(expansion, range, range->left->name, set.set->members[i]))
            return false;
    return true;
}

static bool expand_interval(BigOperator *expansion, const Expression *range)
{
    Evaluator *evaluator = expansion->evaluator;
    const Expression *lower = range->left;
    Value first;
    Value last;
    if (!evaluate_as(evaluator, lower->left, VALUE_NUMBER, &first) ||
        !evaluate_as(evaluator, range->right, VALUE_NUMBER, &last))
        return false;
    if (first.number > last.number)
        return true;
    guint64 length = (guint64)last.number - (guint64)first.number;
    if (!spend(evaluator, range->offset, length))
        return false;
    for (guint64 i = lower->kind == SYNTAX_LESS; i + (range->kind == SYNTAX_LESS) <= length; i++)
        if (!expand_with(expansion, range, lower->right->name,
                         number_value(first.number + (gint64)i)))
            return false;
    return true;
}

static bool is_upward(const Expression *comparison)
{
    return comparison->kind == SYNTAX_LESS || comparison->kind == SYNTAX_AT_MOST;
}

static ValueKind term_kind(SyntaxKind kind)
{
    if (kind == SYNTAX_AND || kind == SYNTAX_OR)
        return VALUE_FORMULA;
    return kind == SYNTAX_PLUS || kind == SYNTAX_TIMES ? VALUE_NUMBER : VALUE_SET;
}

static bool expand(BigOperator *expansion, const Expression *ranges)
{
    Evaluator *evaluator = expansion->evaluator;
    if (!ranges) {
        Value term;
        if (!evaluate_as(evaluator, expansion->big->right, term_kind(expansion->big->kind), &term))
            return false;
        g_array_append_val(expansion->terms, term);
        return true;
    }
    if (ranges->kind == SYNTAX_IN && ranges->left->kind == SYNTAX_NAME)
        return expand_set(expansion, ranges);
    if (is_upward(ranges) && is_upward(ranges->left) && ranges->left->right->kind == SYNTAX_NAME)
        return expand_interval(expansion, ranges);
    return fail_at(evaluator, ranges->offset,
                   "expected a range, as in '0 <= i < n' or 'i IN {1, 2, 4}'");
}

static Value junction_of(Evaluator *evaluator, SyntaxKind kind, const GArray *terms)
{
    g_autoptr(GPtrArray) operands = g_ptr_array_sized_new(terms->len);
    for (guint i = 0; i < terms->len; i++)
        g_ptr_array_add(operands, (gpointer)g_array_index(terms, Value, i).formula);
    return formula_value((kind == SYNTAX_AND ? ltl_all : ltl_any)(evaluator->formulas, operands));
}

static bool fold_numbers(Evaluator *evaluator, const Expression *big, const GArray *terms,
                         Value *value)
{
    *value = number_value(big->kind == SYNTAX_TIMES);
    for (guint i = 0; i < terms->len; i++)
        if (!calculate(evaluator, big, value->number, g_array_index(terms, Value, i).number, value))
            return false;
    return true;
}

/* By halves, since a union that grows one term at a time takes quadratic work. */
static bool fold_sets(Evaluator *evaluator, const Expression *big, const Value *terms, guint count,
                      Value *value)
{
    if (count == 0 && big->kind == SYNTAX_UNION)
        return evaluate_set(evaluator, &(Expression){.kind = SYNTAX_SET}, value);
    if (count == 0)
        return fail_at(evaluator, big->offset, "an intersection needs at least one set");
    if (count == 1) {
        *value = terms[0];
        return true;
    }
    Value left;
    return fold_sets(evaluator, big, terms, count / 2, &left) &&
           fold_sets(evaluator, big, terms + count / 2, count - count / 2, value) &&
           combine_sets(evaluator, big, left.set, value->set, value);
}

bool evaluate_big(Evaluator *evaluator, const Expression *expression, Value *value)
{
    g_autoptr(GArray) terms = g_array_new(FALSE, FALSE, sizeof(Value));
    if (!expand(&(BigOperator){evaluator, expression, terms}, expression->list))
        return false;
    if (term_kind(expression->kind) == VALUE_NUMBER)
        return fold_numbers(evaluator, expression, terms, value);
    if (term_kind(expression->kind) == VALUE_SET)
        return fold_sets(evaluator, expression, (const Value *)terms->data, terms->len, value);
    *value = junction_of(evaluator, expression->kind, terms);
    return true;
}
