/* The sections of a TLSF file: INFO, GLOBAL and MAIN. */
#include <string.h>

#include "readers/tlsf/parser.h"

typedef struct Section Section;
typedef bool SectionParser(Parser *parser, const Section *section);

struct Section {
    const char *name;
    SectionParser *parse;
    const Section *parts;   /* of a section of sections; ends in one without a name */
    SectionParser *item;    /* of a section of items with semicolons between them */
    DefinitionKind defines; /* of a section of definitions */
    ClauseKind kind;        /* of a section of entries */
};

/* INFO */

static bool parse_text(Parser *parser, const Section *section G_GNUC_UNUSED)
{
    if (!lexer_require(&parser->lexer, ":"))
        return false;
    if (parser->lexer.token.kind != TOKEN_STRING)
        return lexer_expected(&parser->lexer, "a text in double quotes");
    lexer_advance(&parser->lexer);
    return true;
}

/* A shield is always a Mealy machine, so Moore changes nothing. */
static bool parse_semantics(Parser *parser, const Section *section G_GNUC_UNUSED)
{
    static const char *const WORDS[] = {"Mealy", "Moore", "Strict", NULL};
    if (!lexer_require(&parser->lexer, ":"))
        return false;
    do {
        if (lexer_is(&parser->lexer, "Finite"))
            return fail_at(&parser->lexer, parser->lexer.offset,
                           "finite-trace semantics are not supported, since a shield runs for "
                           "ever; write the specification for infinite traces");
        parser->file->is_strict |= lexer_is(&parser->lexer, "Strict");
        const char *const *word = WORDS;
        while (*word && !lexer_accept(&parser->lexer, *word))
            word++;
        if (!*word)
            return expected_word(&parser->lexer, "Mealy, Moore or Strict", WORDS);
    } while (lexer_accept(&parser->lexer, ","));
    return true;
}

static bool parse_tags(Parser *parser, const Section *section G_GNUC_UNUSED)
{
    if (!lexer_require(&parser->lexer, ":"))
        return false;
    if (lexer_is(&parser->lexer, "}") || token_is(lexer_peek(&parser->lexer), ":"))
        return true;
    do {
        if (parser->lexer.token.kind != TOKEN_WORD && parser->lexer.token.kind != TOKEN_STRING)
            return lexer_expected(&parser->lexer, "a tag");
        lexer_advance(&parser->lexer);
    } while (lexer_accept(&parser->lexer, ","));
    return true;
}

/* GLOBAL */

static Definition *add_definition(const Parser *parser, DefinitionKind kind, const Expression *name)
{
    Definition *definition = g_new(Definition, 1);
    *definition = (Definition){.kind = kind, .name = name->name, .offset = name->offset};
    g_ptr_array_add(parser->file->definitions, definition);
    return definition;
}

static bool parse_arguments(Parser *parser, Definition *definition)
{
    if (!parse_list(parser, ")", &definition->arguments))
        return false;
    g_autoptr(GHashTable) names = g_hash_table_new(NULL, NULL);
    for (const Expression *argument = definition->arguments; argument; argument = argument->next)
        if (argument->kind != SYNTAX_NAME || !g_hash_table_add(names, (gpointer)argument->name))
            return fail_at(&parser->lexer, argument->offset,
                           "a definition's arguments are names, each different");
    return true;
}

static bool is_item_over(const Parser *parser)
{
    return lexer_is(&parser->lexer, ";") || lexer_is(&parser->lexer, "}");
}

static bool parse_cases(Parser *parser, Definition *definition)
{
    const Expression **last = &definition->cases;
    Expression *one = NULL;
    do {
        one = parse_expression(parser);
        if (!one)
            return false;
        if (one->kind != SYNTAX_GUARD && definition->cases)
            return fail_at(&parser->lexer, one->offset,
                           "expected ';' before this, or a case 'condition : value'");
        *last = one;
        last = &one->next;
    } while (one->kind == SYNTAX_GUARD && !is_item_over(parser));
    return true;
}

static bool parse_pattern(Parser *parser, Enumerator *value)
{
    gsize width = strspn(parser->lexer.token.text, "01*");
    if (width == 0)
        return lexer_expected(&parser->lexer, "a pattern of 0, 1 and *");
    if (value->width != 0 && width != value->width)
        return fail_at(&parser->lexer, parser->lexer.offset,
                       "this pattern has %zu bits, but the enumeration's first has %u", width,
                       value->width);
    value->width = (guint)width;
    g_ptr_array_add(value->patterns, g_strndup(parser->lexer.token.text, width));
    parser->lexer.token.size = width;
    lexer_advance(&parser->lexer);
    return true;
}

static void enumerator_free(Enumerator *value)
{
    g_ptr_array_unref(value->patterns);
    g_free(value);
}

static bool parse_enumerator(Parser *parser, const Definition *enumeration)
{
    const Expression *name = parse_name(parser, "a name for a value of the enumeration");
    if (!name || !lexer_require(&parser->lexer, ":"))
        return false;
    const Enumerator *first = enumeration->values->len > 0 ? enumeration->values->pdata[0] : NULL;
    Enumerator *value = g_new(Enumerator, 1);
    *value = (Enumerator){name->name, name->offset, first ? first->width : 0,
                          g_ptr_array_new_with_free_func(g_free)};
    g_ptr_array_add(enumeration->values, value);
    do {
        if (!parse_pattern(parser, value))
            return false;
    } while (lexer_accept(&parser->lexer, ","));
    return true;
}

static bool parse_enumeration(Parser *parser)
{
    const Expression *name = parse_name(parser, "a name for the enumeration");
    if (!name || !lexer_require(&parser->lexer, "="))
        return false;
    Definition *enumeration = add_definition(parser, DEFINES_ENUMERATION, name);
    enumeration->values = g_ptr_array_new_with_free_func((GDestroyNotify)enumerator_free);
    do {
        if (!parse_enumerator(parser, enumeration))
            return false;
    } while (parser->lexer.token.kind == TOKEN_WORD);
    return true;
}

static bool parse_definition(Parser *parser, const Section *section)
{
    bool is_function = section->defines == DEFINES_FUNCTION;
    if (is_function && lexer_accept(&parser->lexer, "enum"))
        return parse_enumeration(parser);
    const Expression *name = parse_name(parser, "a name to define");
    if (!name)
        return false;
    Definition *definition = add_definition(parser, section->defines, name);
    if (is_function && lexer_accept(&parser->lexer, "(") && !parse_arguments(parser, definition))
        return false;
    return lexer_require(&parser->lexer, "=") && parse_cases(parser, definition);
}

/* MAIN */

static bool parse_declaration(Parser *parser, const Section *section)
{
    const Expression *first = parse_name(parser, "a signal's name");
    bool has_type = first && parser->lexer.token.kind == TOKEN_WORD;
    const Expression *name = has_type ? parse_name(parser, "a signal's name") : first;
    if (!name)
        return false;
    Definition *signals = add_definition(parser, section->defines, name);
    signals->type = has_type ? first : NULL;
    if (has_type || !lexer_accept(&parser->lexer, "["))
        return true;
    signals->width = parse_expression(parser);
    return signals->width && lexer_require(&parser->lexer, "]");
}

static bool parse_entry(Parser *parser, const Section *section)
{
    Entry entry = {.offset = parser->lexer.offset, .kind = section->kind};
    entry.formula = parse_expression(parser);
    if (entry.formula)
        g_array_append_val(parser->file->entries, entry);
    return entry.formula != NULL;
}

/* Structure */

static bool parse_items(Parser *parser, const Section *section)
{
    if (!lexer_require(&parser->lexer, "{"))
        return false;
    do {
        if (!is_item_over(parser) && !section->item(parser, section))
            return false;
    } while (lexer_accept(&parser->lexer, ";"));
    return lexer_accept(&parser->lexer, "}") || lexer_expected(&parser->lexer, "';' or '}'");
}

static bool parse_part(Parser *parser, const Section *parts, const char *wanted)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const Section *part = parts; part->name; part++) {
        if (lexer_accept(&parser->lexer, part->name))
            return part->parse(parser, part);
        g_ptr_array_add(names, (gpointer)part->name);
    }
    g_ptr_array_add(names, NULL);
    return expected_word(&parser->lexer, wanted, (const char *const *)names->pdata);
}

static bool parse_parts(Parser *parser, const Section *section)
{
    g_autofree char *wanted =
        g_strdup_printf("a part of %s such as %s, or '}'", section->name, section->parts[0].name);
    if (!lexer_require(&parser->lexer, "{"))
        return false;
    while (!lexer_accept(&parser->lexer, "}"))
        if (!parse_part(parser, section->parts, wanted))
            return false;
    return true;
}

static const Section INFO[] = {
    {"TITLE", .parse = parse_text},          {"DESCRIPTION", .parse = parse_text},
    {"SEMANTICS", .parse = parse_semantics}, {"TARGET", .parse = parse_semantics},
    {"TAGS", .parse = parse_tags},           {.name = NULL},
};

static const Section GLOBAL[] = {
    {"PARAMETERS", parse_items, .item = parse_definition, .defines = DEFINES_PARAMETER},
    {"DEFINITIONS", parse_items, .item = parse_definition, .defines = DEFINES_FUNCTION},
    {.name = NULL},
};

static const Section MAIN[] = {
    {"INPUTS", parse_items, .item = parse_declaration, .defines = DEFINES_INPUT},
    {"OUTPUTS", parse_items, .item = parse_declaration, .defines = DEFINES_OUTPUT},
    {"INITIALLY", parse_items, .item = parse_entry, .kind = CLAUSE_INITIALLY},
    {"PRESET", parse_items, .item = parse_entry, .kind = CLAUSE_PRESET},
    {"REQUIRE", parse_items, .item = parse_entry, .kind = CLAUSE_REQUIRE},
    {"REQUIREMENTS", parse_items, .item = parse_entry, .kind = CLAUSE_REQUIRE},
    {"ASSERT", parse_items, .item = parse_entry, .kind = CLAUSE_ASSERT},
    {"INVARIANTS", parse_items, .item = parse_entry, .kind = CLAUSE_ASSERT},
    {"ASSUME", parse_items, .item = parse_entry, .kind = CLAUSE_ASSUME},
    {"ASSUMPTIONS", parse_items, .item = parse_entry, .kind = CLAUSE_ASSUME},
    {"GUARANTEE", parse_items, .item = parse_entry, .kind = CLAUSE_GUARANTEE},
    {"GUARANTEES", parse_items, .item = parse_entry, .kind = CLAUSE_GUARANTEE},
    {.name = NULL},
};

static const Section FILE_PARTS[] = {
    {"INFO", parse_parts, .parts = INFO},
    {"GLOBAL", parse_parts, .parts = GLOBAL},
    {"MAIN", parse_parts, .parts = MAIN},
    {.name = NULL},
};

static bool parse_file(Parser *parser)
{
    bool is_main = false;
    while (!is_main) {
        is_main = lexer_is(&parser->lexer, "MAIN");
        parser->file->main_offset = parser->lexer.offset;
        if (!parse_part(parser, FILE_PARTS, "INFO, GLOBAL or MAIN"))
            return false;
    }
    return parser->lexer.token.kind == TOKEN_END ||
           lexer_expected(&parser->lexer, "the end of the file after MAIN");
}

static void definition_free(Definition *definition)
{
    g_clear_pointer(&definition->values, g_ptr_array_unref);
    g_free(definition);
}

TlsfFile *tlsf_parse(const Source *source, GError **error)
{
    g_autoptr(TlsfFile) file = g_new(TlsfFile, 1);
    *file = (TlsfFile){
        .definitions = g_ptr_array_new_with_free_func((GDestroyNotify)definition_free),
        .entries = g_array_new(FALSE, FALSE, sizeof(Entry)),
        .names = g_string_chunk_new(1024),
        .expressions = g_ptr_array_new_with_free_func(g_free),
    };
    Parser parser = {tlsf_lexer(source, error), file, 0};
    return parse_file(&parser) ? g_steal_pointer(&file) : NULL;
}

void tlsf_file_free(TlsfFile *file)
{
    g_ptr_array_unref(file->definitions);
    g_array_unref(file->entries);
    g_string_chunk_free(file->names);
    g_ptr_array_unref(file->expressions);
    g_free(file);
}
