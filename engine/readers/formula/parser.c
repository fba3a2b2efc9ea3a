#include "readers/formula/parser.h"

#include <string.h>

#include "readers/common.h"
#include "readers/formula/spellings.h"
#include "support/limits.h"

const char *formula_rest(FormulaParser *parser)
{
    const char *text = parser->source->text;
    do
        parser->at += strspn(text + parser->at, " \t");
    while (strncmp(text + parser->at, "/*", 2) == 0 &&
           skip_nested_comment(parser->source, &parser->at));
    return text + parser->at;
}

bool formula_accept(FormulaParser *parser, const char *text)
{
    bool is_there = strncmp(formula_rest(parser), text, strlen(text)) == 0;
    parser->at += is_there ? strlen(text) : 0;
    return is_there;
}

const Formula *formula_expected(FormulaParser *parser, const char *what)
{
    if (*formula_rest(parser) == '{')
        fail_at(parser, parser->at,
                "PSL's sequences in braces are not read; write X, F[n:m] and G[n:m]");
    else
        expected_at(parser->source, parser->at, parser->error, what);
    return NULL;
}

const Formula *formula_within_limits(FormulaParser *parser, const Formula *formula)
{
    if (formula && formula->depth > MAX_TLSF_DEPTH)
        fail_at(parser, parser->at, "more operators inside one another than the limit of %d",
                MAX_TLSF_DEPTH);
    else if (formula && formulas_count(parser->formulas) > MAX_TLSF_FORMULAS)
        fail_at(parser, parser->at, "more subformulas than the limit of %d", MAX_TLSF_FORMULAS);
    else
        return formula;
    return NULL;
}

static SpotOperator next_binary(FormulaParser *parser, gsize *size)
{
    return spot_operator_at(formula_rest(parser), SPOT_IMPLIES, SPOT_STRONG_RELEASE, size);
}

static const Formula *joined(Formulas *formulas, SpotOperator binary, const Formula *a,
                             const Formula *b)
{
    switch (binary) {
    case SPOT_IMPLIES:
        return ltl_or(formulas, a->negation, b);
    case SPOT_EQUIVALENT:
        return ltl_same(formulas, a, b);
    case SPOT_XOR:
        return ltl_same(formulas, a, b)->negation;
    case SPOT_UNTIL:
        return ltl_until(formulas, a, b);
    case SPOT_WEAK_UNTIL:
        return ltl_weak_until(formulas, a, b);
    case SPOT_RELEASE:
        return ltl_release(formulas, a, b);
    default: /* a M b = ¬(¬a W ¬b) */
        return ltl_weak_until(formulas, a->negation, b->negation)->negation;
    }
}

/* A run of & or of | is one balanced tree, however long. */
static const Formula *parse_run(FormulaParser *parser, SpotOperator binary, const Formula *first)
{
    g_autoptr(GPtrArray) operands = g_ptr_array_new();
    g_ptr_array_add(operands, (void *)first);
    for (gsize size = 0; next_binary(parser, &size) == binary;) {
        parser->at += size;
        const Formula *operand = parse_formula(parser, spot_precedence(binary) + 1);
        if (!operand)
            return NULL;
        g_ptr_array_add(operands, (void *)operand);
    }
    return binary == SPOT_AND ? ltl_all(parser->formulas, operands)
                              : ltl_any(parser->formulas, operands);
}

static void warn_of_xor(FormulaParser *parser, gsize offset)
{
    source_warning(
        parser->source, offset, parser->reading->warnings,
        "xor binds tighter than |, as in ltlsynt but not as in Spot's manual; add brackets");
}

const Formula *parse_formula(FormulaParser *parser, guint least_precedence)
{
    const Formula *left = parse_operand(parser);
    gsize size = 0;
    SpotOperator previous = SPOT_NONE;
    for (SpotOperator binary;
         left && spot_precedence(binary = next_binary(parser, &size)) >= least_precedence;
         previous = binary) {
        bool follows_or = least_precedence == spot_precedence(SPOT_OR) + 1;
        if ((binary == SPOT_OR && previous == SPOT_XOR) || (binary == SPOT_XOR && follows_or))
            warn_of_xor(parser, parser->at);
        if (binary == SPOT_AND || binary == SPOT_OR) {
            left = formula_within_limits(parser, parse_run(parser, binary, left));
            continue;
        }
        parser->at += size;
        parser->nesting++;
        const Formula *right =
            parse_formula(parser, spot_precedence(binary) + (binary == SPOT_XOR));
        parser->nesting--;
        left = right ? formula_within_limits(parser, joined(parser->formulas, binary, left, right))
                     : NULL;
    }
    return left;
}

const Formula *parse_formula_line(FormulaParser *parser)
{
    const Formula *formula = parse_formula(parser, 1);
    if (formula && g_str_has_prefix(formula_rest(parser), "=="))
        return formula_expected(parser, "<-> for 'equal'");
    if (formula && *formula_rest(parser) != '\n')
        return formula_expected(parser, "an operator such as &, |, -> or U");
    return formula;
}
