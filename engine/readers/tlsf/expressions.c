/* TLSF's expressions, by precedence climbing. */
#include "readers/tlsf/parser.h"
#include "support/limits.h"

/* From the loosest to the tightest, as syfco has them. */
typedef enum {
    LEVEL_GUARD,
    LEVEL_MATCH,
    LEVEL_RELEASE,
    LEVEL_UNTIL,
    LEVEL_WEAK_UNTIL,
    LEVEL_IMPLICATION,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_LOGICAL_PREFIX,
    LEVEL_MEMBERSHIP,
    LEVEL_COMPARISON,
    LEVEL_UNION,
    LEVEL_INTERSECTION,
    LEVEL_SET_MINUS,
    LEVEL_SET_PREFIX,
    LEVEL_SUM,
    LEVEL_QUOTIENT,
    LEVEL_PRODUCT,
    LEVEL_NUMERIC_PREFIX,
} Level;

typedef struct {
    const char *spellings[3];
    SyntaxKind kind;
    Level level;
} OperatorSyntax;

static const OperatorSyntax INFIX[] = {
    {{"&&", "AND"}, SYNTAX_AND, LEVEL_AND},
    {{"||", "OR"}, SYNTAX_OR, LEVEL_OR},
    {{"->", "IMPLIES"}, SYNTAX_IMPLIES, LEVEL_IMPLICATION},
    {{"<->", "EQUIV"}, SYNTAX_EQUIVALENT, LEVEL_IMPLICATION},
    {{"W"}, SYNTAX_WEAK_UNTIL, LEVEL_WEAK_UNTIL},
    {{"U"}, SYNTAX_UNTIL, LEVEL_UNTIL},
    {{"R"}, SYNTAX_RELEASE, LEVEL_RELEASE},
    {{"~"}, SYNTAX_MATCH, LEVEL_MATCH},
    {{":"}, SYNTAX_GUARD, LEVEL_GUARD},
    {{"<-", "IN", "ELEM"}, SYNTAX_IN, LEVEL_MEMBERSHIP},
    {{"==", "EQ"}, SYNTAX_EQUAL, LEVEL_COMPARISON},
    {{"!=", "/=", "NEQ"}, SYNTAX_UNEQUAL, LEVEL_COMPARISON},
    {{"<", "LE"}, SYNTAX_LESS, LEVEL_COMPARISON},
    {{"<=", "LEQ"}, SYNTAX_AT_MOST, LEVEL_COMPARISON},
    {{">", "GE"}, SYNTAX_GREATER, LEVEL_COMPARISON},
    {{">=", "GEQ"}, SYNTAX_AT_LEAST, LEVEL_COMPARISON},
    {{"(+)", "CUP"}, SYNTAX_UNION, LEVEL_UNION},
    {{"(*)", "CAP"}, SYNTAX_INTERSECTION, LEVEL_INTERSECTION},
    {{"(-)", "(\\)", "SETMINUS"}, SYNTAX_SET_MINUS, LEVEL_SET_MINUS},
    {{"+", "PLUS"}, SYNTAX_PLUS, LEVEL_SUM},
    {{"-", "MINUS"}, SYNTAX_MINUS, LEVEL_SUM},
    {{"/", "DIV"}, SYNTAX_DIVIDE, LEVEL_QUOTIENT},
    {{"%", "MOD"}, SYNTAX_MODULO, LEVEL_QUOTIENT},
    {{"*", "MUL"}, SYNTAX_TIMES, LEVEL_PRODUCT},
    {.spellings = {NULL}},
};

static const OperatorSyntax PREFIX[] = {
    {{"!", "NOT"}, SYNTAX_NOT, LEVEL_LOGICAL_PREFIX},
    {{"X"}, SYNTAX_NEXT, LEVEL_LOGICAL_PREFIX},
    {{"F"}, SYNTAX_FINALLY, LEVEL_LOGICAL_PREFIX},
    {{"G"}, SYNTAX_GLOBALLY, LEVEL_LOGICAL_PREFIX},
    {{"SIZE"}, SYNTAX_SIZE, LEVEL_NUMERIC_PREFIX},
    {{"SIZEOF"}, SYNTAX_WIDTH, LEVEL_NUMERIC_PREFIX},
    {{"MIN"}, SYNTAX_MIN, LEVEL_NUMERIC_PREFIX},
    {{"MAX"}, SYNTAX_MAX, LEVEL_NUMERIC_PREFIX},
    {.spellings = {NULL}},
};

/* Each is followed by '['. */
static const OperatorSyntax BIG[] = {
    {{"&&", "AND", "FORALL"}, SYNTAX_AND, LEVEL_LOGICAL_PREFIX},
    {{"||", "OR", "EXISTS"}, SYNTAX_OR, LEVEL_LOGICAL_PREFIX},
    {{"(+)", "CUP"}, SYNTAX_UNION, LEVEL_SET_PREFIX},
    {{"(*)", "CAP"}, SYNTAX_INTERSECTION, LEVEL_SET_PREFIX},
    {{"+", "SUM"}, SYNTAX_PLUS, LEVEL_NUMERIC_PREFIX},
    {{"*", "PROD"}, SYNTAX_TIMES, LEVEL_NUMERIC_PREFIX},
    {.spellings = {NULL}},
};

static const OperatorSyntax CONSTANTS[] = {
    {.spellings = {"true"}, .kind = SYNTAX_TRUE},
    {.spellings = {"false"}, .kind = SYNTAX_FALSE},
    {.spellings = {"otherwise"}, .kind = SYNTAX_OTHERWISE},
    {.spellings = {"_"}, .kind = SYNTAX_WILDCARD},
    {.spellings = {NULL}},
};

static bool groups_to_the_right(Level level)
{
    return level == LEVEL_UNTIL || level == LEVEL_WEAK_UNTIL || level == LEVEL_IMPLICATION ||
           level == LEVEL_SET_MINUS || level == LEVEL_QUOTIENT;
}

static const OperatorSyntax *find(const OperatorSyntax *table, Token token)
{
    for (const OperatorSyntax *row = table; row->spellings[0]; row++)
        for (gsize i = 0; i < G_N_ELEMENTS(row->spellings) && row->spellings[i]; i++)
            if (*token.text == *row->spellings[i] && token_is(token, row->spellings[i]))
                return row;
    return NULL;
}

static const OperatorSyntax *find_big(const Lexer *lexer)
{
    const OperatorSyntax *big = find(BIG, lexer->token);
    return big && token_is(lexer_peek(lexer), "[") ? big : NULL;
}

static bool operand_follows(Lexer ahead)
{
    lexer_advance(&ahead);
    Token token = ahead.token;
    return token.kind == TOKEN_WORD || token.kind == TOKEN_NUMBER || find_big(&ahead) ||
           token_is(token, "(") || token_is(token, "!") || token_is(token, "{") ||
           token_is(token, "[");
}

/* No word is reserved: an F without an operand is a name. */
static const OperatorSyntax *find_prefix(const Lexer *lexer)
{
    const OperatorSyntax *prefix = find(PREFIX, lexer->token);
    return prefix && (lexer->token.kind == TOKEN_SYMBOL || operand_follows(*lexer)) ? prefix : NULL;
}

static Expression *parse_from(Parser *parser, Level loosest);

/* A node for the present token, which it passes. */
static Expression *node_for_token(Parser *parser, SyntaxKind kind)
{
    guint offset = parser->lexer.offset;
    lexer_advance(&parser->lexer);
    return parser_node(parser, kind, offset);
}

static Expression *parse_number(Parser *parser)
{
    g_autofree char *digits = g_strndup(parser->lexer.token.text, parser->lexer.token.size);
    Expression *node = node_for_token(parser, SYNTAX_NUMBER);
    if (!node || g_ascii_string_to_signed(digits, 10, 0, G_MAXINT64, &node->number, NULL))
        return node;
    fail_at(&parser->lexer, node->offset, "this number is too large");
    return NULL;
}

static Expression *parse_set(Parser *parser)
{
    Expression *set = node_for_token(parser, SYNTAX_SET);
    if (!set || lexer_accept(&parser->lexer, "}"))
        return set;
    const Expression **last = &set->list;
    guint count = 0;
    do {
        Expression *member = parse_expression(parser);
        if (!member)
            return NULL;
        *last = member;
        last = &member->next;
        count++;
    } while (lexer_accept(&parser->lexer, ","));
    if (lexer_is(&parser->lexer, "..") && count != 2) {
        fail_at(&parser->lexer, parser->lexer.offset,
                "a range gives its first two members and its last, as in {0, 1 .. 7}");
        return NULL;
    }
    if (lexer_accept(&parser->lexer, "..")) {
        set->kind = SYNTAX_RANGE;
        *last = parse_expression(parser);
        if (!*last)
            return NULL;
    }
    return lexer_require(&parser->lexer, "}") ? set : NULL;
}

static Expression *parse_enclosed(Parser *parser, const char *closing)
{
    Expression *inner = parse_expression(parser);
    if (inner)
        inner->is_bracketed = true;
    return inner && lexer_require(&parser->lexer, closing) ? inner : NULL;
}

static Expression *with_operand(Expression *node, const Expression *operand)
{
    node->right = operand;
    return operand ? node : NULL;
}

static Expression *parse_use_of_name(Parser *parser)
{
    Expression *node = parse_name(parser, "an expression");
    if (node && lexer_accept(&parser->lexer, "(")) {
        node->kind = SYNTAX_CALL;
        return parse_list(parser, ")", &node->list) ? node : NULL;
    }
    if (node && lexer_accept(&parser->lexer, "[")) {
        node->kind = SYNTAX_INDEX;
        return with_operand(node, parse_enclosed(parser, "]"));
    }
    return node;
}

static Expression *parse_term(Parser *parser)
{
    if (lexer_accept(&parser->lexer, "("))
        return parse_enclosed(parser, ")");
    if (lexer_is(&parser->lexer, "{"))
        return parse_set(parser);
    if (lexer_is(&parser->lexer, "|")) {
        Expression *size = node_for_token(parser, SYNTAX_SIZE);
        return size ? with_operand(size, parse_enclosed(parser, "|")) : NULL;
    }
    if (parser->lexer.token.kind == TOKEN_NUMBER)
        return parse_number(parser);
    const OperatorSyntax *constant = find(CONSTANTS, parser->lexer.token);
    return constant ? node_for_token(parser, constant->kind) : parse_use_of_name(parser);
}

/* A '!' asks for the strong form, which is no different on infinite traces. */
static bool parse_bounds(Parser *parser, Expression *node)
{
    if (lexer_accept(&parser->lexer, "!") && node->kind == SYNTAX_NEXT &&
        lexer_accept(&parser->lexer, "]"))
        return true;
    Expression *first = parse_from(parser, LEVEL_MATCH);
    if (!first)
        return false;
    node->list = first;
    if (node->kind != SYNTAX_NEXT) {
        if (!lexer_accept(&parser->lexer, ":"))
            return lexer_expected(&parser->lexer, "':' between two bounds, as in [0:3]");
        first->next = parse_from(parser, LEVEL_MATCH);
        if (!first->next)
            return false;
    }
    lexer_accept(&parser->lexer, "!");
    return lexer_require(&parser->lexer, "]");
}

static bool parse_ranges(Parser *parser, Expression *node)
{
    lexer_advance(&parser->lexer);
    if (lexer_is(&parser->lexer, "]"))
        return lexer_expected(&parser->lexer, "a range, as in [0 <= i < n]");
    return parse_list(parser, "]", &node->list);
}

static Expression *parse_operand(Parser *parser)
{
    const OperatorSyntax *big = find_big(&parser->lexer);
    const OperatorSyntax *prefix = big ? big : find_prefix(&parser->lexer);
    if (!prefix)
        return parse_term(parser);
    Expression *node = node_for_token(parser, prefix->kind);
    if (!node || (big && !parse_ranges(parser, node)))
        return NULL;
    bool is_temporal = prefix->kind >= SYNTAX_NEXT;
    if (is_temporal && lexer_accept(&parser->lexer, "[") && !parse_bounds(parser, node))
        return NULL;
    return with_operand(node, parse_from(parser, prefix->level));
}

static Expression *parse_operators(Parser *parser, Level loosest)
{
    Expression *left = parse_operand(parser);
    while (left) {
        const OperatorSyntax *infix = find(INFIX, parser->lexer.token);
        if (!infix || infix->level < loosest || find_big(&parser->lexer))
            break;
        Expression *node = node_for_token(parser, infix->kind);
        if (!node)
            return NULL;
        node->left = left;
        parser->file->has_patterns |= infix->kind == SYNTAX_MATCH;
        Level tighter = groups_to_the_right(infix->level) ? infix->level : infix->level + 1;
        left = with_operand(node, parse_from(parser, tighter));
    }
    return left;
}

static Expression *parse_from(Parser *parser, Level loosest)
{
    if (parser->nesting > MAX_NESTING) {
        fail_at(&parser->lexer, parser->lexer.offset,
                "brackets and operators are nested deeper than the limit of %d", MAX_NESTING);
        return NULL;
    }
    parser->nesting++;
    Expression *expression = parse_operators(parser, loosest);
    parser->nesting--;
    return expression;
}

Expression *parse_expression(Parser *parser)
{
    return parse_from(parser, LEVEL_GUARD);
}
