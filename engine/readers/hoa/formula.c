/* Labels and acceptance conditions, which differ only in their atoms. */
#include "readers/common.h"
#include "readers/hoa/parser.h"
#include "support/limits.h"
#include "support/words.h"

typedef bool AtomParser(HoaParser *parser, Bdd *result);

static bool parse_disjunction(HoaParser *parser, AtomParser *parse_atom, guint depth, Bdd *result);

static bool parse_operand(HoaParser *parser, AtomParser *parse_atom, guint depth, Bdd *result)
{
    Lexer *lexer = &parser->lexer;
    if (lexer_is(lexer, "t") || lexer_is(lexer, "f")) {
        dd_assign(result, lexer_is(lexer, "t") ? BDD_TRUE : BDD_FALSE);
        lexer_advance(lexer);
        return true;
    }
    if (!lexer_is(lexer, "("))
        return parse_atom(parser, result);
    if (depth == MAX_HOA_NESTING)
        return fail_at(lexer, lexer->offset, "brackets nest deeper than the limit of %d",
                       MAX_HOA_NESTING);
    lexer_advance(lexer);
    return parse_disjunction(parser, parse_atom, depth + 1, result) && lexer_require(lexer, ")");
}

static bool parse_disjunction(HoaParser *parser, AtomParser *parse_atom, guint depth, Bdd *result)
{
    g_autoptr(BddArray) terms = bdd_array_new();
    g_autoptr(BddArray) factors = bdd_array_new();
    do {
        do {
            bool is_negated = false;
            while (lexer_accept(&parser->lexer, "!"))
                is_negated = !is_negated;
            g_auto(Bdd) operand = BDD_FALSE;
            if (!parse_operand(parser, parse_atom, depth, &operand))
                return false;
            bdd_array_add(factors, is_negated ? dd_not(operand) : dd_steal(&operand));
        } while (lexer_accept(&parser->lexer, "&"));
        bdd_array_add(terms, dd_fold(dd_and, factors, BDD_TRUE));
        g_array_set_size(factors, 0);
    } while (lexer_accept(&parser->lexer, "|"));
    dd_assign(result, dd_fold(dd_or, terms, BDD_FALSE));
    return true;
}

static bool parse_alias(HoaParser *parser, Bdd *result)
{
    Lexer *lexer = &parser->lexer;
    g_autofree char *name = hoa_text(lexer);
    gpointer meaning = NULL;
    if (!g_hash_table_lookup_extended(parser->aliases, name, NULL, &meaning)) {
        g_autofree gpointer *names = g_hash_table_get_keys_as_array(parser->aliases, NULL);
        g_autofree char *hint = suggestion(name, (const char *const *)names);
        return fail_at(lexer, lexer->offset, "no earlier 'Alias:' line defines %s%s", name, hint);
    }
    dd_assign(result, dd_ref(GPOINTER_TO_INT(meaning)));
    lexer_advance(lexer);
    return true;
}

static bool parse_proposition(HoaParser *parser, Bdd *result)
{
    if (*parser->lexer.token.text == '@')
        return parse_alias(parser, result);
    if (parser->lexer.token.kind != TOKEN_NUMBER)
        return lexer_expected(&parser->lexer,
                              "a proposition's number, an @alias, 't', 'f', '!' or '('");
    guint index = 0;
    if (!hoa_index(&parser->lexer, "atomic proposition", parser->signals->len, &index))
        return false;
    dd_assign(result, signal_literal(g_ptr_array_index(parser->signals, index)));
    return true;
}

/* Takes the mark on its first use. NO_VARIABLE past the limit. */
static Variable mark_for(HoaParser *parser, guint set, bool is_outside)
{
    GHashTable *marks = is_outside ? parser->mark_outside : parser->mark_in;
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(marks, GUINT_TO_POINTER(set), NULL, &known))
        return GPOINTER_TO_INT(known);
    if (g_hash_table_size(parser->mark_in) + g_hash_table_size(parser->mark_outside) ==
        MAX_ACCEPTANCE_SETS)
        return NO_VARIABLE;
    Variable mark = dd_new_variable();
    g_hash_table_insert(marks, GUINT_TO_POINTER(set), GINT_TO_POINTER(mark));
    if (is_outside)
        dd_and_with(&parser->outside_marks, dd_literal(mark, true));
    return mark;
}

static bool parse_fin_or_inf(HoaParser *parser, Bdd *result)
{
    Lexer *lexer = &parser->lexer;
    gsize offset = lexer->offset;
    bool is_seen = lexer_accept(lexer, "Inf");
    if (!is_seen && !lexer_accept(lexer, "Fin"))
        return lexer_expected(lexer, "'Inf(SET)', 'Fin(SET)', 't', 'f' or '('");
    if (!lexer_require(lexer, "("))
        return false;
    bool is_outside = lexer_accept(lexer, "!");
    guint set = 0;
    if (!hoa_index(lexer, "acceptance set", parser->set_count, &set))
        return false;
    Variable variable = mark_for(parser, set, is_outside);
    if (variable == NO_VARIABLE)
        return fail_at(lexer, offset,
                       "the condition uses more acceptance sets than the limit of %d",
                       MAX_ACCEPTANCE_SETS);
    dd_assign(result, dd_literal(variable, is_seen));
    return lexer_require(lexer, ")");
}

bool hoa_parse_label(HoaParser *parser, Bdd *result)
{
    return parse_disjunction(parser, parse_proposition, 0, result);
}

bool hoa_parse_condition(HoaParser *parser, Bdd *result)
{
    return parse_disjunction(parser, parse_fin_or_inf, 0, result);
}
