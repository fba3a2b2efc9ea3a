/* Header items may come in any order, so they are read kind by kind, each after those it needs. */
#include <string.h>

#include "readers/directions.h"
#include "readers/hoa/parser.h"
#include "support/limits.h"
#include "support/words.h"

typedef struct {
    HoaParser *parser;
    GPtrArray *names;     /* of the atomic propositions */
    GArray *name_offsets; /* guint */
    bool *is_output;      /* NULL until 'controllable-AP:' is read */
} Header;

typedef struct {
    const char *name;
    bool (*parse)(Header *header);
    bool may_repeat;
    /* Runs once all items of this kind are read. The lexer stands on --BODY--. */
    bool (*finish)(Header *header, bool was_given);
} ItemKind;

enum {
    MOST_WARNINGS = 10
};

static bool parse_version(Header *header)
{
    HoaParser *parser = header->parser;
    return lexer_accept(&parser->lexer, "v1") || lexer_accept(&parser->lexer, "v1.1") ||
           lexer_expected(&parser->lexer, "the format's version 'v1'");
}

static bool parse_states(Header *header)
{
    HoaParser *parser = header->parser;
    return hoa_count(&parser->lexer, "states", MAX_STATES, &parser->state_bound);
}

static bool parse_start(Header *header)
{
    HoaParser *parser = header->parser;
    guint state = 0;
    if (!hoa_parse_state(parser, &state))
        return false;
    g_array_append_val(parser->omega.initial, state);
    return true;
}

static bool finish_start(Header *header, bool was_given)
{
    const Lexer *lexer = &header->parser->lexer;
    if (!was_given)
        source_warning(lexer->source, lexer->offset, header->parser->reading->warnings,
                       "the header has no 'Start:' line, so no trace is allowed");
    return true;
}

static bool parse_propositions(Header *header)
{
    HoaParser *parser = header->parser;
    Lexer *lexer = &parser->lexer;
    guint count = 0;
    if (!hoa_count(lexer, "signals", MAX_SIGNALS, &count))
        return false;
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (; header->names->len < count; lexer_advance(lexer)) {
        if (lexer->token.kind != TOKEN_STRING)
            return lexer_expected(lexer, "as many names in double quotes as 'AP:' counts");
        char *name = hoa_text(lexer);
        g_ptr_array_add(header->names, name);
        g_array_append_val(header->name_offsets, lexer->offset);
        if (!*name || strchr(name, '\n'))
            return fail_at(lexer, lexer->offset,
                           "a signal's name can be neither empty nor more than one line");
        if (!g_hash_table_add(seen, name))
            return fail_at(lexer, lexer->offset, "two atomic propositions are called '%s'", name);
    }
    return lexer->token.kind != TOKEN_STRING ||
           lexer_expected(lexer, "no more names than 'AP:' counts");
}

static bool parse_controllable(Header *header)
{
    HoaParser *parser = header->parser;
    header->is_output = g_new0(bool, header->names->len + 1);
    for (guint index = 0; parser->lexer.token.kind == TOKEN_NUMBER;) {
        if (!hoa_index(&parser->lexer, "atomic proposition", header->names->len, &index))
            return false;
        header->is_output[index] = true;
    }
    return parser->lexer.token.kind != TOKEN_STRING ||
           lexer_expected(&parser->lexer, "the outputs' numbers on the 'AP:' line, counted from 0");
}

static bool declare_signals(Header *header, bool was_given)
{
    HoaParser *parser = header->parser;
    const Lexer *lexer = &parser->lexer;
    for (guint i = 0; i < header->names->len; i++) {
        gsize offset = g_array_index(header->name_offsets, guint, i);
        const char *name = header->names->pdata[i];
        if (!was_given && !has_direction_lists(parser->reading))
            return fail_at(lexer, offset,
                           "nothing says which of these are outputs; add a line such as "
                           "'controllable-AP: 0 2', with their numbers counted from 0, or "
                           "name them with --outs");
        DeclaredSignal *signal =
            was_given ? monitor_declare(parser->reading->builder, name, header->is_output[i],
                                        lexer->source, offset, lexer->error)
                      : declare_by_lists(parser->reading, name, false, lexer->source, offset,
                                         lexer->error);
        if (!signal)
            return false;
        g_ptr_array_add(parser->signals, signal);
    }
    return true;
}

static bool parse_alias(Header *header)
{
    HoaParser *parser = header->parser;
    Lexer *lexer = &parser->lexer;
    if (*lexer->token.text != '@')
        return lexer_expected(lexer, "an alias such as '@request'");
    g_autofree char *name = hoa_text(lexer);
    if (g_hash_table_contains(parser->aliases, name))
        return fail_at(lexer, lexer->offset, "%s is defined twice", name);
    lexer_advance(lexer);
    Bdd meaning = BDD_FALSE;
    if (!hoa_parse_label(parser, &meaning))
        return false;
    g_hash_table_insert(parser->aliases, g_steal_pointer(&name), GINT_TO_POINTER(meaning));
    return true;
}

static bool parse_acceptance(Header *header)
{
    HoaParser *parser = header->parser;
    return hoa_count(&parser->lexer, "acceptance sets", G_MAXINT, &parser->set_count) &&
           hoa_parse_condition(parser, &parser->omega.acceptance);
}

static bool finish_acceptance(Header *header, bool was_given)
{
    const Lexer *lexer = &header->parser->lexer;
    return was_given || fail_at(lexer, lexer->offset,
                                "the header has no 'Acceptance:' line; 'Acceptance: 0 t' "
                                "accepts every endless run");
}

/* In Spot's arenas a step takes two edges, so reading them as letters would be wrong. */
static bool refuse_arena(Header *header)
{
    HoaParser *parser = header->parser;
    return fail_at(&parser->lexer, parser->lexer.offset,
                   "this is a game whose edges are split between the players; give the "
                   "automaton with inputs and outputs on the same edge");
}

static const ItemKind kinds[] = {
    {"HOA:", parse_version, false, NULL},
    {"spot-state-player:", refuse_arena, false, NULL},
    {"spot.state-player:", refuse_arena, false, NULL},
    {"States:", parse_states, false, NULL},
    {"Start:", parse_start, true, finish_start},
    {"AP:", parse_propositions, false, NULL},
    {"controllable-AP:", parse_controllable, false, declare_signals},
    {"Alias:", parse_alias, true, NULL},
    {"Acceptance:", parse_acceptance, false, finish_acceptance},
};

static bool item_ends(const Lexer *lexer)
{
    bool is_marker =
        lexer->token.kind == TOKEN_SYMBOL && *lexer->token.text == '-' && lexer->token.size > 1;
    return hoa_is_header(lexer) || is_marker || lexer->token.kind == TOKEN_END ||
           lexer->token.kind >= TOKEN_OPEN_COMMENT;
}

static void skip_item(Lexer *lexer)
{
    do
        lexer_advance(lexer);
    while (!item_ends(lexer));
}

/* By the format's rule, only items with a capital can change the meaning. Returns the warnings. */
static guint warn_if_unknown(const HoaParser *parser)
{
    const Lexer *lexer = &parser->lexer;
    const char *known[G_N_ELEMENTS(kinds) + 1] = {NULL};
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++) {
        if (lexer_is(lexer, kinds[i].name))
            return 0;
        known[i] = kinds[i].name;
    }
    g_autofree char *name = hoa_text(lexer);
    g_autofree char *hint = suggestion(name, known);
    if (!g_ascii_isupper(*name) && !*hint)
        return 0;
    source_warning(lexer->source, lexer->offset, parser->reading->warnings,
                   "the unknown item '%s' is ignored%s", name, hint);
    return 1;
}

static bool find_body(HoaParser *parser)
{
    Lexer *lexer = &parser->lexer;
    if (!lexer_is(lexer, "HOA:"))
        return lexer_expected(lexer, "'HOA: v1' (comments stand between /* and */)");
    for (guint warnings = 0; hoa_is_header(lexer) && !lexer_is(lexer, "State:"); skip_item(lexer))
        if (warnings < MOST_WARNINGS)
            warnings += warn_if_unknown(parser);
    return lexer_is(lexer, "--BODY--") || lexer_expected(lexer, "'--BODY--' after the header");
}

static bool parse_items(Header *header, const ItemKind *kind)
{
    Lexer *lexer = &header->parser->lexer;
    bool was_given = false;
    while (hoa_is_header(lexer)) {
        if (!lexer_is(lexer, kind->name)) {
            skip_item(lexer);
            continue;
        }
        if (was_given && !kind->may_repeat)
            return fail_at(lexer, lexer->offset, "the header can have only one '%s'", kind->name);
        was_given = true;
        lexer_advance(lexer);
        if (!kind->parse(header))
            return false;
        if (!item_ends(lexer))
            return lexer_expected(lexer, kind->may_repeat
                                             ? "the next item (repeat its name for each value)"
                                             : "the next item of the header");
    }
    return !kind->finish || kind->finish(header, was_given);
}

bool hoa_parse_header(HoaParser *parser)
{
    Lexer start = parser->lexer;
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) name_offsets = g_array_new(FALSE, FALSE, sizeof(guint));
    Header header = {parser, names, name_offsets, NULL};
    bool is_sound = find_body(parser);
    for (gsize i = 0; i < G_N_ELEMENTS(kinds) && is_sound; i++) {
        parser->lexer = start;
        is_sound = parse_items(&header, &kinds[i]);
    }
    g_free(header.is_output);
    return is_sound && lexer_require(&parser->lexer, "--BODY--");
}
