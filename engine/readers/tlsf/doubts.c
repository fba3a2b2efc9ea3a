/* Expressions that are unlikely to say what their author meant. */
#include "readers/tlsf/evaluator.h"

/* Bits for what an operator has given so far. A range often has one member for which it is
 * constant, as i = j in a[i] <-> a[j], and that is no mistake. */
typedef enum {
    GAVE_TRUE = 1,
    GAVE_FALSE = 2,
    GAVE_FORMULA = 4,
} Constancy;

void note_result(Evaluator *evaluator, const Expression *expression, const Formula *result)
{
    if (evaluator->is_in_condition)
        return;
    guint known = GPOINTER_TO_UINT(g_hash_table_lookup(evaluator->constancy, expression));
    guint now = result->kind == FORMULA_TRUE    ? GAVE_TRUE
                : result->kind == FORMULA_FALSE ? GAVE_FALSE
                                                : GAVE_FORMULA;
    evaluator->has_constant_part |= now != GAVE_FORMULA;
    if ((known & now) == 0)
        g_hash_table_insert(evaluator->constancy, (gpointer)expression,
                            GUINT_TO_POINTER(known | now));
}

/* Bits with different indices, as in a[0] <-> a[n - 1], are one signal for some parameters only. */
static bool is_constant_as_written(const Expression *expression)
{
    const Expression *left = expression->left;
    const Expression *right = expression->right;
    while (left->kind == SYNTAX_NOT)
        left = left->right;
    while (right->kind == SYNTAX_NOT)
        right = right->right;
    if (left->kind != SYNTAX_INDEX || right->kind != SYNTAX_INDEX)
        return true;
    return left->right->kind == right->right->kind &&
           (left->right->kind == SYNTAX_NUMBER ||
            (left->right->kind == SYNTAX_NAME && left->right->name == right->right->name));
}

void warn_of_constant_parts(Evaluator *evaluator)
{
    const GPtrArray *expressions = evaluator->file->expressions;
    for (guint i = 0; i < expressions->len; i++) {
        const Expression *expression = expressions->pdata[i];
        guint known = GPOINTER_TO_UINT(g_hash_table_lookup(evaluator->constancy, expression));
        if ((known != GAVE_TRUE && known != GAVE_FALSE) || !is_constant_as_written(expression))
            continue;
        bool compares = expression->kind == SYNTAX_EQUAL || expression->kind == SYNTAX_UNEQUAL;
        g_autofree char *message = g_strdup_printf(
            "this part is always %s, since both sides speak of the same signals in the same step; "
            "%s",
            known == GAVE_TRUE ? "true" : "false",
            compares ? "X d == d is read as X (d == d), so write d == X d for a bus that keeps its "
                       "value"
                     : "is an X missing, or a name wrong?");
        warn_at(evaluator, expression, message);
    }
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
