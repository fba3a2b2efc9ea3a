/* The evaluation of any expression, within the limits. */
#include "readers/tlsf/evaluator.h"

#include "support/limits.h"

const char *value_kind_name(ValueKind kind)
{
    static const char *const NAMES[] = {
        [VALUE_NUMBER] = "a number",
        [VALUE_FORMULA] = "a formula",
        [VALUE_SET] = "a set",
        [VALUE_BUS] = "a bus",
        [VALUE_ENUMERATOR] = "a value of an enumeration",
    };
    return NAMES[kind];
}

bool spend(Evaluator *evaluator, guint offset, guint64 steps)
{
    evaluator->steps += MIN(steps, MAX_TLSF_STEPS + 1);
    if (evaluator->steps > MAX_TLSF_STEPS)
        return fail_at(evaluator, offset,
                       "expanding the file takes more steps than the limit of %d", MAX_TLSF_STEPS);
    if (formulas_count(evaluator->formulas) > MAX_TLSF_FORMULAS)
        return fail_at(evaluator, offset,
                       "the file expands to more subformulas than the limit of %d",
                       MAX_TLSF_FORMULAS);
    return true;
}

bool descend(Evaluator *evaluator, guint offset)
{
    return ++evaluator->depth <= MAX_TLSF_DEPTH ||
           fail_at(evaluator, offset,
                   "expressions and calls are nested deeper than the limit of %d; does a "
                   "definition call itself without end?",
                   MAX_TLSF_DEPTH);
}

void warn_at(Evaluator *evaluator, const Expression *expression, const char *message)
{
    if (g_hash_table_add(evaluator->warned, (gpointer)expression))
        source_warning(evaluator->source, expression->offset, evaluator->reading->warnings, "%s",
                       message);
}

gpointer evaluator_allocate(Evaluator *evaluator, gsize size)
{
    gpointer block = g_malloc0(size);
    g_ptr_array_add(evaluator->blocks, block);
    return block;
}

static bool evaluate_constant(Evaluator *evaluator, const Expression *expression, Value *value)
{
    *value =
        expression->kind == SYNTAX_NUMBER
            ? number_value(expression->number)
            : formula_value(ltl_constant(evaluator->formulas, expression->kind == SYNTAX_TRUE));
    return true;
}

static bool refuse_case(Evaluator *evaluator, const Expression *expression,
                        Value *value G_GNUC_UNUSED)
{
    return fail_at(evaluator, expression->offset,
                   "':', 'otherwise' and '_' belong in a definition's cases, 'condition : value'");
}

static Evaluation *evaluation_of(const Expression *expression)
{
    bool has_list = expression->list != NULL;
    switch (expression->kind) {
    case SYNTAX_NUMBER:
    case SYNTAX_TRUE:
    case SYNTAX_FALSE:
        return evaluate_constant;
    case SYNTAX_NAME:
        return evaluate_name;
    case SYNTAX_CALL:
        return evaluate_call;
    case SYNTAX_INDEX:
        return evaluate_index;
    case SYNTAX_SET:
        return evaluate_set;
    case SYNTAX_RANGE:
        return evaluate_range;
    case SYNTAX_UNION:
    case SYNTAX_INTERSECTION:
    case SYNTAX_SET_MINUS:
        return has_list ? evaluate_big : evaluate_set_operation;
    case SYNTAX_SIZE:
    case SYNTAX_WIDTH:
    case SYNTAX_MIN:
    case SYNTAX_MAX:
        return evaluate_measure;
    case SYNTAX_PLUS:
    case SYNTAX_MINUS:
    case SYNTAX_TIMES:
    case SYNTAX_DIVIDE:
    case SYNTAX_MODULO:
        return has_list ? evaluate_big : evaluate_arithmetic;
    case SYNTAX_EQUAL:
    case SYNTAX_UNEQUAL:
        return evaluate_equality;
    case SYNTAX_LESS:
    case SYNTAX_AT_MOST:
    case SYNTAX_GREATER:
    case SYNTAX_AT_LEAST:
        return evaluate_order;
    case SYNTAX_IN:
        return evaluate_membership;
    case SYNTAX_AND:
    case SYNTAX_OR:
        return has_list ? evaluate_big : evaluate_junction;
    case SYNTAX_MATCH:
        return evaluate_match;
    case SYNTAX_OTHERWISE:
    case SYNTAX_WILDCARD:
    case SYNTAX_GUARD:
        return refuse_case;
    default:
        return has_list ? evaluate_bounded : evaluate_connective;
    }
}

/* An empty range, a comparison or a definition's case, which other parameters would change. */
static bool is_constant_by_numbers(const Expression *expression, const Value *value)
{
    bool compares = expression->kind >= SYNTAX_EQUAL && expression->kind <= SYNTAX_IN;
    return value->kind == VALUE_FORMULA && is_constant_formula(value->formula) &&
           (compares || expression->list || expression->kind == SYNTAX_NAME);
}

bool evaluate(Evaluator *evaluator, const Expression *expression, Value *value)
{
    if (!spend(evaluator, expression->offset, 1) || !descend(evaluator, expression->offset) ||
        !evaluation_of(expression)(evaluator, expression, value))
        return false;
    evaluator->depth--;
    evaluator->has_constant_part |= is_constant_by_numbers(expression, value);
    if (value->kind == VALUE_FORMULA && value->formula->depth > MAX_TLSF_DEPTH)
        return fail_at(evaluator, expression->offset,
                       "this formula expands to operators nested deeper than the limit of %d",
                       MAX_TLSF_DEPTH);
    return true;
}

bool expect_kind(Evaluator *evaluator, const Expression *expression, ValueKind kind,
                 const Value *value)
{
    if (value->kind == kind)
        return true;
    bool is_whole_bus = value->kind == VALUE_BUS && kind == VALUE_FORMULA;
    return fail_at(evaluator, expression->offset, "expected %s, but this is %s%s",
                   value_kind_name(kind), value_kind_name(value->kind),
                   is_whole_bus ? "; name one of its bits, as in [0]" : "");
}

bool evaluate_as(Evaluator *evaluator, const Expression *expression, ValueKind kind, Value *value)
{
    return evaluate(evaluator, expression, value) &&
           expect_kind(evaluator, expression, kind, value);
}
