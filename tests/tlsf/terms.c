#include "tlsf/terms.h"

/* Bit n: at position n of the lasso. Bits past its end mean nothing. */
typedef guint64 Positions;

/* Where a term holds and where its negation does. Under a bound, both may fail. */
typedef struct {
    Positions yes;
    Positions no;
} Truth;

Term *term_new(TermKind kind, Term *left, Term *right)
{
    Term *term = g_new(Term, 1);
    *term = (Term){.kind = kind, .left = left, .right = right};
    return term;
}

void term_free(Term *term)
{
    if (!term)
        return;
    term_free(term->left);
    term_free(term->right);
    g_free(term);
}

Term *random_term(GRand *random, guint signal_count, int size)
{
    if (size <= 1) {
        Term *signal = term_new(TERM_SIGNAL, NULL, NULL);
        signal->first = (guint)g_rand_int_range(random, 0, (int)signal_count);
        return g_rand_boolean(random) ? signal : term_new(TERM_NOT, NULL, signal);
    }
    TermKind kind = (TermKind)g_rand_int_range(random, TERM_NOT, TERM_KIND_COUNT);
    int left_size = kind < TERM_AND ? 0 : g_rand_int_range(random, 1, size);
    Term *left = left_size > 0 ? random_term(random, signal_count, left_size) : NULL;
    Term *term = term_new(kind, left, random_term(random, signal_count, size - 1 - left_size));
    term->first = kind == TERM_DELAY ? 1 : (guint)g_rand_int_range(random, 0, 2);
    term->last = term->first + (guint)g_rand_int_range(random, 0, 4);
    return term;
}

void print_term(GString *text, const Term *term)
{
    static const char *const OPERATORS[] = {"s",  "!",  "X",  "F",   "G", "F", "G",
                                            "&&", "||", "->", "<->", "U", "W", "R"};
    g_string_append_c(text, '(');
    if (term->left)
        print_term(text, term->left);
    g_string_append(text, OPERATORS[term->kind]);
    if (term->kind == TERM_SIGNAL || term->kind == TERM_DELAY)
        g_string_append_printf(text, "[%u]", term->first);
    if (term->kind == TERM_WITHIN || term->kind == TERM_THROUGHOUT)
        g_string_append_printf(text, "[%u:%u]", term->first, term->last);
    if (term->right)
        print_term(text, term->right);
    g_string_append_c(text, ')');
}

char *term_file(const Term *term, guint signal_count)
{
    GString *text = g_string_new("");
    g_string_printf(text, "MAIN { OUTPUTS { s[%u] } GUARANTEE { ", signal_count);
    print_term(text, term);
    return g_string_free(g_string_append(text, " } }"), FALSE);
}

static Positions before(const Lasso *lasso, Positions positions)
{
    g_assert(lasso->length > 0);
    Positions last = (Positions)1 << (lasso->length - 1);
    return ((positions >> 1U) & (last - 1)) | ((positions >> lasso->loop) & 1U ? last : 0);
}

static Positions until(const Lasso *lasso, Positions a, Positions b, int bound)
{
    Positions holds = b;
    for (guint i = 0; i < (bound == NO_BOUND ? lasso->length : (guint)bound); i++)
        holds = b | (a & before(lasso, holds));
    return holds;
}

static Positions release_by(const Lasso *lasso, Positions a, Positions b)
{
    return ~until(lasso, ~a, ~b, NO_BOUND);
}

static Positions sometime(const Lasso *lasso, Positions a, guint first, guint last)
{
    Positions holds = 0;
    for (guint step = 0; step <= last; step++, a = before(lasso, a))
        holds |= step >= first ? a : 0;
    return holds;
}

static Positions where_set(const Lasso *lasso, guint signal)
{
    Positions set = 0;
    for (guint i = 0; i < lasso->length; i++)
        set |= (Positions)((lasso->letters[i] >> signal) & 1U) << i;
    return set;
}

static Truth truth_of(const Term *term, const Lasso *lasso, int bound)
{
    if (term->kind == TERM_SIGNAL)
        return (Truth){where_set(lasso, term->first), ~where_set(lasso, term->first)};
    const Positions all = G_MAXUINT64;
    Truth a = term->left ? truth_of(term->left, lasso, bound) : (Truth){0};
    Truth b = truth_of(term->right, lasso, bound);
    guint first = term->first;
    guint last = term->kind == TERM_DELAY ? first : term->last;
    switch (term->kind) {
    case TERM_NOT:
        return (Truth){b.no, b.yes};
    case TERM_FINALLY:
        return (Truth){until(lasso, all, b.yes, bound), release_by(lasso, 0, b.no)};
    case TERM_GLOBALLY:
        return (Truth){release_by(lasso, 0, b.yes), until(lasso, all, b.no, bound)};
    case TERM_DELAY:
    case TERM_WITHIN:
        return (Truth){sometime(lasso, b.yes, first, last), ~sometime(lasso, ~b.no, first, last)};
    case TERM_THROUGHOUT:
        return (Truth){~sometime(lasso, ~b.yes, first, last), sometime(lasso, b.no, first, last)};
    case TERM_AND:
        return (Truth){a.yes & b.yes, a.no | b.no};
    case TERM_OR:
        return (Truth){a.yes | b.yes, a.no & b.no};
    case TERM_IMPLIES:
        return (Truth){a.no | b.yes, a.yes & b.no};
    case TERM_SAME:
        return (Truth){(a.yes & b.yes) | (a.no & b.no), (a.yes & b.no) | (a.no & b.yes)};
    case TERM_UNTIL:
        return (Truth){until(lasso, a.yes, b.yes, bound), release_by(lasso, a.no, b.no)};
    case TERM_WEAK_UNTIL:
        return (Truth){release_by(lasso, b.yes, a.yes | b.yes),
                       until(lasso, b.no, a.no & b.no, bound)};
    default:
        return (Truth){release_by(lasso, a.yes, b.yes), until(lasso, a.no, b.no, bound)};
    }
}

bool term_holds(const Term *term, const Lasso *lasso, int bound)
{
    return (truth_of(term, lasso, bound).yes & 1U) != 0;
}
