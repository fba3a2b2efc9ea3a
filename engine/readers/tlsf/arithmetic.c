/* Numbers, and comparisons. */
#include "readers/tlsf/evaluator.h"

static bool evaluate_numbers(Evaluator *evaluator, const Expression *expression, gint64 *a,
                             gint64 *b, Value *scratch)
{
    if (!evaluate_as(evaluator, expression->left, VALUE_NUMBER, scratch))
        return false;
    *a = scratch->number;
    if (!evaluate_as(evaluator, expression->right, VALUE_NUMBER, scratch))
        return false;
    *b = scratch->number;
    return true;
}

/* Division rounds down, so a remainder has the divisor's sign. */
static bool overflows(SyntaxKind kind, gint64 a, gint64 b, gint64 *result)
{
    if (kind == SYNTAX_PLUS)
        return __builtin_add_overflow(a, b, result);
    if (kind == SYNTAX_MINUS)
        return __builtin_sub_overflow(a, b, result);
    if (kind == SYNTAX_TIMES)
        return __builtin_mul_overflow(a, b, result);
    if (a == G_MININT64 && b == -1)
        return true;
    bool is_rounded_up = a % b != 0 && (a < 0) != (b < 0);
    *result = kind == SYNTAX_DIVIDE ? a / b - is_rounded_up : a % b + (is_rounded_up ? b : 0);
    return false;
}

bool calculate(Evaluator *evaluator, const Expression *operation, gint64 a, gint64 b, Value *value)
{
    if ((operation->kind == SYNTAX_DIVIDE || operation->kind == SYNTAX_MODULO) && b == 0)
        return fail_at(evaluator, operation->offset, "division by zero");
    *value = number_value(0);
    return !overflows(operation->kind, a, b, &value->number) ||
           fail_at(evaluator, operation->offset, "the result does not fit in 64 bits");
}

bool evaluate_arithmetic(Evaluator *evaluator, const Expression *expression, Value *value)
{
    gint64 a = 0;
    gint64 b = 0;
    return evaluate_numbers(evaluator, expression, &a, &b, value) &&
           calculate(evaluator, expression, a, b, value);
}

bool evaluate_measure(Evaluator *evaluator, const Expression *expression, Value *value)
{
    bool is_width = expression->kind == SYNTAX_WIDTH;
    if (!evaluate_as(evaluator, expression->right, is_width ? VALUE_BUS : VALUE_SET, value))
        return false;
    if (is_width || expression->kind == SYNTAX_SIZE) {
        *value = number_value(is_width ? value->bus->width : value->set->size);
        return true;
    }
    const Set *set = value->set;
    if (set->size == 0 || set->members[set->size - 1].kind != VALUE_NUMBER)
        return fail_at(evaluator, expression->offset,
                       "MIN and MAX need a set of numbers that is not empty");
    *value = set->members[expression->kind == SYNTAX_MIN ? 0 : set->size - 1];
    return true;
}

bool evaluate_order(Evaluator *evaluator, const Expression *expression, Value *value)
{
    gint64 a = 0;
    gint64 b = 0;
    if (!evaluate_numbers(evaluator, expression, &a, &b, value))
        return false;
    bool wants_less = expression->kind == SYNTAX_LESS || expression->kind == SYNTAX_AT_MOST;
    bool is_strict = expression->kind == SYNTAX_LESS || expression->kind == SYNTAX_GREATER;
    bool holds = a == b ? !is_strict : (a < b) == wants_less;
    *value = formula_value(ltl_constant(evaluator->formulas, holds));
    return true;
}

const Formula *bits_have_value(Evaluator *evaluator, const Formula *const *bits,
                               const Enumerator *value)
{
    g_autoptr(GPtrArray) cubes = g_ptr_array_new();
    for (guint i = 0; i < value->patterns->len; i++) {
        const char *pattern = value->patterns->pdata[i];
        g_autoptr(GPtrArray) literals = g_ptr_array_new();
        for (guint bit = 0; bit < value->width; bit++)
            if (pattern[bit] != '*')
                g_ptr_array_add(literals,
                                (gpointer)(pattern[bit] == '1' ? bits[bit] : bits[bit]->negation));
        g_ptr_array_add(cubes, (gpointer)ltl_all(evaluator->formulas, literals));
        evaluator->steps += value->width;
    }
    return ltl_any(evaluator->formulas, cubes);
}

/* A single signal counts as a bus of one bit. */
static guint width_of(const Value *value)
{
    if (value->kind == VALUE_FORMULA)
        return 1;
    return value->kind == VALUE_BUS ? value->bus->width : value->enumerator->width;
}

static const Formula *const *bits_of(const Value *value)
{
    return value->kind == VALUE_BUS ? value->bus->bits : &value->formula;
}

static const Formula *same_bits(Evaluator *evaluator, const Value *a, const Value *b)
{
    if (a->kind == VALUE_ENUMERATOR)
        return bits_have_value(evaluator, bits_of(b), a->enumerator);
    if (b->kind == VALUE_ENUMERATOR)
        return bits_have_value(evaluator, bits_of(a), b->enumerator);
    g_autoptr(GPtrArray) agreements = g_ptr_array_new();
    for (guint bit = 0; bit < width_of(a); bit++)
        g_ptr_array_add(agreements,
                        (gpointer)ltl_same(evaluator->formulas, bits_of(a)[bit], bits_of(b)[bit]));
    evaluator->steps += agreements->len;
    return ltl_all(evaluator->formulas, agreements);
}

static bool has_bits(const Value *value)
{
    return value->kind != VALUE_NUMBER && value->kind != VALUE_SET;
}

static bool equality(Evaluator *evaluator, const Expression *expression, const Value *a,
                     const Value *b, const Formula **equal)
{
    if (a->kind == b->kind && a->kind != VALUE_BUS) {
        if (a->kind == VALUE_FORMULA && !evaluator->is_in_condition)
            warn_at(evaluator, expression,
                    "this asks whether two formulas are written alike; to compare their values, "
                    "use <->");
        *equal = ltl_constant(evaluator->formulas, compare_values(a, b) == 0);
        return true;
    }
    if (!has_bits(a) || !has_bits(b))
        return fail_at(evaluator, expression->offset, "%s cannot be compared with %s",
                       value_kind_name(a->kind), value_kind_name(b->kind));
    if (width_of(a) != width_of(b))
        return fail_at(evaluator, expression->offset,
                       "the two sides must be equally wide, but have %u and %u bits", width_of(a),
                       width_of(b));
    *equal = same_bits(evaluator, a, b);
    return true;
}

bool evaluate_equality(Evaluator *evaluator, const Expression *expression, Value *value)
{
    Value left;
    const Formula *equal = NULL;
    if (!evaluate(evaluator, expression->left, &left) ||
        !evaluate(evaluator, expression->right, value) ||
        !equality(evaluator, expression, &left, value, &equal))
        return false;
    bool are_buses = left.kind == VALUE_BUS && value->kind == VALUE_BUS && left.bus->width > 0;
    *value = formula_value(expression->kind == SYNTAX_EQUAL ? equal : equal->negation);
    if (are_buses)
        warn_if_constant(evaluator, expression, value->formula);
    return true;
}
