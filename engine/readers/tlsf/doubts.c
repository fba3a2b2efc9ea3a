/* Expressions that are unlikely to say what their author meant. */
#include "readers/tlsf/evaluator.h"

static bool are_written_alike(const Expression *a, const Expression *b);

static bool are_lists_alike(const Expression *a, const Expression *b)
{
    for (; a && b && are_written_alike(a, b); a = a->next)
        b = b->next;
    return !a && !b;
}

static bool are_written_alike(const Expression *a, const Expression *b)
{
    for (; a && b; a = a->left, b = b->left)
        if (a->kind != b->kind ||
            (a->kind == SYNTAX_NUMBER ? a->number != b->number : a->name != b->name) ||
            !are_lists_alike(a->list, b->list) || !are_written_alike(a->right, b->right))
            return false;
    return !a && !b;
}

static const Expression *without_negations(const Expression *expression)
{
    while (expression->kind == SYNTAX_NOT)
        expression = expression->right;
    return expression;
}

/* Sides that differ, as in a[0] <-> a[n - 1], are the same for some parameters only. */
static bool is_constant_as_written(const Expression *expression)
{
    return are_written_alike(without_negations(expression->left),
                             without_negations(expression->right));
}

void warn_if_constant(Evaluator *evaluator, const Expression *expression, const Formula *result)
{
    if (evaluator->is_in_condition || !is_constant_formula(result) ||
        !is_constant_as_written(expression))
        return;
    evaluator->has_constant_part = true;
    if (g_hash_table_contains(evaluator->warned, expression))
        return;
    bool compares = expression->kind == SYNTAX_EQUAL || expression->kind == SYNTAX_UNEQUAL;
    g_autofree char *message = g_strdup_printf(
        "this part is always %s, since both sides speak of the same signals in the same step; %s",
        result->kind == FORMULA_TRUE ? "true" : "false",
        compares
            ? "X d == d is read as X (d == d), so write d == X d for a bus that keeps its value"
            : "is an X missing, or a name wrong?");
    warn_at(evaluator, expression, message);
}

static bool is_bare_implication(const Expression *expression)
{
    return !expression->is_bracketed &&
           (expression->kind == SYNTAX_IMPLIES || expression->kind == SYNTAX_EQUIVALENT);
}

void warn_of_precedence(Evaluator *evaluator, const Expression *expression)
{
    static const char NAMES[] = {
        [SYNTAX_UNTIL] = 'U', [SYNTAX_WEAK_UNTIL] = 'W', [SYNTAX_RELEASE] = 'R'};
    if (expression->kind < SYNTAX_UNTIL || expression->kind > SYNTAX_RELEASE)
        return;
    bool is_left = is_bare_implication(expression->left);
    if (!is_left && !is_bare_implication(expression->right))
        return;
    char name = NAMES[expression->kind];
    const char *arrow =
        (is_left ? expression->left : expression->right)->kind == SYNTAX_IMPLIES ? "->" : "<->";
    g_autofree char *read = is_left ? g_strdup_printf("(a %s b) %c c", arrow, name)
                                    : g_strdup_printf("a %c (b %s c)", name, arrow);
    g_autofree char *meant = is_left ? g_strdup_printf("a %s (b %c c)", arrow, name)
                                     : g_strdup_printf("(a %c b) %s c", name, arrow);
    g_autofree char *message =
        g_strdup_printf("in TLSF, %c binds more loosely than %s, so this is read as %s; add "
                        "brackets, as in %s if you mean that",
                        name, arrow, read, meant);
    warn_at(evaluator, expression, message);
}
