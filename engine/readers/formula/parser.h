/* LTL in the syntax and precedence of Spot, and so of ltlsynt. */
#ifndef READERS_FORMULA_PARSER_H
#define READERS_FORMULA_PARSER_H

#include "ltl/formula.h"
#include "readers/readers.h"

typedef struct {
    Reading *reading;
    const Source *source;
    Formulas *formulas;
    GError **error;
    gsize at;
    guint nesting;
} FormulaParser;

/* The formula from `at` to its line's end, where it then stands. Declares its signals. */
const Formula *parse_formula_line(FormulaParser *parser);

/* For operands.c and parser.c alone. */
const Formula *parse_formula(FormulaParser *parser, guint least_precedence);
const Formula *parse_operand(FormulaParser *parser);
/* What follows space and comments, to which it moves. */
const char *formula_rest(FormulaParser *parser);
bool formula_accept(FormulaParser *parser, const char *text);
/* NULL for NULL, or past a limit. */
const Formula *formula_within_limits(FormulaParser *parser, const Formula *formula);
const Formula *formula_expected(FormulaParser *parser, const char *what);

#endif
