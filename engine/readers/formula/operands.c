/* Signals, constants, brackets, and the operators that stand before an operand. */
#include <string.h>

#include "readers/common.h"
#include "readers/directions.h"
#include "readers/formula/parser.h"
#include "readers/formula/spellings.h"
#include "support/limits.h"

#define NO_LAST_STEP G_MAXUINT64

/* A bus's bit needs no quotes here, as it does in Spot. */
static gsize bare_name_size(const char *text)
{
    gsize size = spot_word_size(text);
    gsize digits = text[size] == '[' ? strspn(text + size + 1, G_CSET_DIGITS) : 0;
    return digits && text[size + 1 + digits] == ']' ? size + digits + 2 : size;
}

static char *parse_quoted_name(FormulaParser *parser)
{
    const char *text = parser->source->text;
    g_autoptr(GString) name = g_string_new(NULL);
    gsize at = parser->at + 1;
    for (; !strchr("\"\n", text[at]); at++) {
        at += text[at] == '\\' && text[at + 1] != '\n';
        g_string_append_c(name, text[at]);
    }
    if (text[at] != '"' || name->len == 0) {
        fail_at(parser, parser->at, "this quote must hold a name, and be closed");
        return NULL;
    }
    parser->at = at + 1;
    return g_strdup(name->str);
}

static const Formula *parse_signal(FormulaParser *parser)
{
    const char *text = formula_rest(parser);
    gsize start = parser->at;
    g_autofree char *name =
        *text == '"' ? parse_quoted_name(parser) : g_strndup(text, bare_name_size(text));
    if (!name)
        return NULL;
    parser->at += *text == '"' ? 0 : strlen(name);
    DeclaredSignal *signal =
        declare_by_lists(parser->reading, name, false, parser->source, start, parser->error);
    if (!signal)
        return NULL;
    const Formula *formula = ltl_signal(parser->formulas, signal);
    gsize size = 0;
    SpotOperator suffix =
        spot_operator_at(formula_rest(parser), SPOT_IS_FALSE, SPOT_IS_TRUE, &size);
    parser->at += suffix ? size : 0;
    return suffix == SPOT_IS_FALSE ? formula->negation : formula;
}

static bool parse_steps(FormulaParser *parser, guint64 most, guint64 *steps)
{
    formula_rest(parser);
    gsize start = parser->at;
    if (!scan_number(parser->source, &parser->at, steps))
        return formula_expected(parser, "a number of steps");
    return *steps <= most || fail_at(parser, start, "this is limited to %u steps", (guint)most);
}

/* Reads the range of X[n], F[n:m] or G[n:m], after its opening bracket. A closing ! only matters on
 * finite traces, and is ignored. */
static bool parse_range(FormulaParser *parser, SpotOperator prefix, guint64 *first, guint64 *last)
{
    if (!parse_steps(parser, MAX_TLSF_DEPTH, first))
        return false;
    *last = *first;
    if (prefix != SPOT_NEXT) {
        if (!formula_accept(parser, ":") && !formula_accept(parser, "..") &&
            !formula_accept(parser, ",") && !formula_accept(parser, "to"))
            return formula_expected(parser, "':' and the last step, as in F[0:3]");
        *last = NO_LAST_STEP;
        if (!formula_accept(parser, "$") && !formula_accept(parser, "inf") &&
            !strchr("!]", *formula_rest(parser)) && !parse_steps(parser, MAX_STATES, last))
            return false;
    }
    if (*last < *first)
        return fail_at(parser, parser->at, "this range ends before it begins");
    formula_accept(parser, "!");
    return formula_accept(parser, "]") || formula_expected(parser, "']'");
}

static const Formula *parse_prefixed(FormulaParser *parser, SpotOperator prefix,
                                     bool may_have_range)
{
    guint64 first = prefix == SPOT_NEXT;
    guint64 last = NO_LAST_STEP;
    if (may_have_range && strncmp(formula_rest(parser), "[]", 2) != 0 &&
        formula_accept(parser, "[") && !parse_range(parser, prefix, &first, &last))
        return NULL;
    const Formula *f = parse_operand(parser);
    if (!f || prefix == SPOT_NOT)
        return f ? f->negation : NULL;
    Formulas *formulas = parser->formulas;
    guint span = (guint)(last - first);
    if (prefix == SPOT_FINALLY)
        f = last == NO_LAST_STEP ? ltl_finally(formulas, f) : ltl_within(formulas, span, f);
    if (prefix == SPOT_GLOBALLY)
        f = last == NO_LAST_STEP ? ltl_globally(formulas, f) : ltl_throughout(formulas, span, f);
    return ltl_next(formulas, (guint)first, f);
}

static bool is_known_signal(const Reading *reading, const char *name)
{
    return is_listed(reading, name) ||
           g_hash_table_contains(reading->builder->signal_by_name, name);
}

/* Spot reads GRANT as G(RANT), which is never what someone with a signal GRANT means. */
static bool check_split_name(FormulaParser *parser, const char *text)
{
    g_autofree char *name = g_strndup(text, bare_name_size(text));
    const char *rest = name + 1;
    if (*rest && is_known_signal(parser->reading, name))
        return fail_at(parser, parser->at,
                       "'%s' would be the operator %c on '%s'; write the signal as \"%s\"", name,
                       *name, rest, name);
    if (strlen(rest) > 1 && !strchr("FGX", *rest) && !is_known_signal(parser->reading, rest))
        source_warning(parser->source, parser->at, parser->reading->warnings,
                       "as in Spot, '%s' is the operator %c on '%s'; write %c(%s), or \"%s\" for a "
                       "signal of that name",
                       name, *name, rest, *name, rest, name);
    return true;
}

/* The size of the constant with which the word starts, or 0 if there is none. */
static gsize constant_size(const char *word, bool *value)
{
    *value = *word == '1' || g_ascii_strcasecmp(word, "true") == 0;
    if (*word == '0' || *word == '1')
        return !g_ascii_isdigit(word[1]);
    return *value || g_ascii_strcasecmp(word, "false") == 0 ? strlen(word) : 0;
}

static const Formula *parse_nested(FormulaParser *parser)
{
    const char *text = formula_rest(parser);
    g_autofree char *word = g_strndup(text, spot_word_size(text));
    bool value = false;
    gsize size = constant_size(word, &value);
    if (size > 0) {
        parser->at += size;
        return ltl_constant(parser->formulas, value);
    }
    SpotOperator prefix = spot_operator_at(text, SPOT_NOT, SPOT_GLOBALLY, &size);
    if (prefix && !(*word && g_ascii_isdigit(word[1]))) {
        if (*word && word[1] && !check_split_name(parser, text))
            return NULL;
        parser->at += size;
        return parse_prefixed(parser, prefix, *word && size == 1);
    }
    if (formula_accept(parser, "(")) {
        const Formula *inner = parse_formula(parser, 1);
        return !inner || formula_accept(parser, ")")
                   ? inner
                   : formula_expected(parser, "an operator or ')'");
    }
    bool is_keyword =
        spot_operator_at(text, SPOT_IMPLIES, SPOT_STRONG_RELEASE, &size) && size == strlen(word);
    if (*text == '"' || (*word && !g_ascii_isdigit(*word) && !is_keyword))
        return parse_signal(parser);
    return formula_expected(parser, "a signal or a formula");
}

const Formula *parse_operand(FormulaParser *parser)
{
    if (++parser->nesting > MAX_NESTING) {
        fail_at(parser, parser->at,
                "more brackets and operators inside one another than the limit of %d", MAX_NESTING);
        return NULL;
    }
    const Formula *formula = formula_within_limits(parser, parse_nested(parser));
    parser->nesting--;
    return formula;
}
