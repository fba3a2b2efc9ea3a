#include "readers/aiger/syntax.h"

#include <string.h>

#include "readers/common.h"
#include "support/limits.h"

static const struct {
    const char *plural;
    char symbol; /* its letter in the symbol table */
} fields[AIGER_FIELDS] = {
    {"variables", 0},     {"inputs", 'i'},           {"latches", 'l'},
    {"outputs", 'o'},     {"AND gates", 0},          {"bad properties", 'b'},
    {"constraints", 'c'}, {"justice properties", 0}, {"fairness constraints", 0},
};

typedef struct {
    const Source *source;
    GError **error;
    AigerFile *file;
    gsize at;
} AigerParser;

static char peek(const AigerParser *parser)
{
    return parser->source->text[parser->at];
}

static void skip(AigerParser *parser, const char *characters)
{
    parser->at += strspn(parser->source->text + parser->at, characters);
}

static bool line_ends(AigerParser *parser)
{
    skip(parser, " \t");
    return peek(parser) == '\n' || parser->at == parser->source->size;
}

static bool expected(const AigerParser *parser, const char *what)
{
    if (parser->source->is_binary && peek(parser) == '\r')
        return fail_at(parser, parser->at,
                       "a carriage return: this binary file was damaged by being saved as text");
    return expected_at(parser->source, parser->at, parser->error, what);
}

/* In a binary file, what follows the newline may be data that only looks like space. */
static bool end_line(AigerParser *parser)
{
    if (!line_ends(parser))
        return expected(parser, "the end of the line (do the header's counts fit the file?)");
    parser->at += peek(parser) == '\n';
    if (!parser->source->is_binary)
        skip(parser, " \t\n");
    return true;
}

static bool parse_count(AigerParser *parser, AigerField field)
{
    AigerFile *file = parser->file;
    gsize offset = file->count_offsets[field] = parser->at;
    guint64 count = 0;
    if (!scan_number(parser->source, &parser->at, &count)) {
        g_autofree char *what =
            g_strdup_printf("the number of %s, as in 'aag M I L O A'", fields[field].plural);
        return expected(parser, what);
    }
    if (count > MAX_AIGER_VARIABLES)
        return fail_at(parser, offset, "more %s than the limit of %d", fields[field].plural,
                       MAX_AIGER_VARIABLES);
    if (count > 0 && field >= AIGER_JUSTICE)
        return fail_at(parser, offset, "%s are liveness, which no shield enforces; remove them",
                       fields[field].plural);
    bool takes_space = field != AIGER_VARIABLES && field != AIGER_INPUTS;
    if (takes_space && count > parser->source->size / 2)
        return fail_at(parser, offset, "the file is too short for so many %s; was it cut off?",
                       fields[field].plural);
    file->counts[field] = (guint)count;
    return true;
}

static bool parse_header(AigerParser *parser)
{
    skip(parser, " \t\n");
    const char *magic = parser->source->is_binary ? "aig" : "aag";
    if (strncmp(parser->source->text + parser->at, magic, strlen(magic)) != 0)
        return expected(parser,
                        "an AIGER header, 'aag M I L O A' or 'aig M I L O A', as the first line");
    parser->at += strlen(magic);
    for (AigerField field = 0; field < AIGER_FIELDS; field++) {
        if (line_ends(parser) && field > AIGER_GATES)
            break;
        if (!parse_count(parser, field))
            return false;
    }
    const guint *counts = parser->file->counts;
    guint defined = counts[AIGER_INPUTS] + counts[AIGER_LATCHES] + counts[AIGER_GATES];
    if (defined > counts[AIGER_VARIABLES])
        return fail_at(parser, parser->file->count_offsets[AIGER_VARIABLES],
                       "the inputs, latches and gates need %u variables, but the header gives %u",
                       defined, counts[AIGER_VARIABLES]);
    return end_line(parser);
}

static bool parse_literal(AigerParser *parser, const char *what, Lit *lit)
{
    skip(parser, " \t");
    gsize offset = parser->at;
    guint64 value = 0;
    if (!scan_number(parser->source, &parser->at, &value))
        return expected(parser, what);
    guint largest = 2 * parser->file->counts[AIGER_VARIABLES] + 1;
    if (value > largest)
        return fail_at(parser, offset,
                       "this literal is above %u, the largest that the header allows", largest);
    *lit = (Lit)value;
    return true;
}

static bool parse_latch(AigerParser *parser, AigerItem *latch)
{
    if (!parser->source->is_binary && !parse_literal(parser, "a latch", &latch->defined))
        return false;
    if (!parse_literal(parser, "the latch's next value", &latch->reads[0]))
        return false;
    if (line_ends(parser))
        return end_line(parser);
    gsize offset = parser->at;
    if (!parse_literal(parser, "the latch's reset value", &latch->reads[1]))
        return false;
    if (latch->reads[1] > LIT_TRUE && latch->reads[1] != latch->defined)
        return fail_at(parser, offset,
                       "this is no reset value for a latch; it must start at 0 or 1");
    return end_line(parser);
}

/* Takes from *lit a number written seven bits to the byte, the lowest first. */
static bool subtract_delta(AigerParser *parser, Lit *lit)
{
    guint64 delta = 0;
    for (guint shift = 0; shift < 32 && parser->at < parser->source->size; shift += 7) {
        guchar byte = (guchar)parser->source->text[parser->at++];
        delta |= (guint64)(byte & 0x7FU) << shift;
        if (byte < 0x80) {
            bool fits = delta <= *lit;
            *lit -= (Lit)delta;
            return fits;
        }
    }
    return false;
}

static bool parse_binary_gate(AigerParser *parser, AigerItem *gate)
{
    gate->reads[0] = gate->defined;
    bool is_sound = subtract_delta(parser, &gate->reads[0]);
    gate->reads[1] = gate->reads[0];
    if (is_sound && subtract_delta(parser, &gate->reads[1]))
        return true;
    return fail_at(parser, gate->offset, "the binary gate %u at byte %u is %s", gate->defined,
                   gate->offset, parser->at == parser->source->size ? "cut off" : "damaged");
}

static bool parse_item(AigerParser *parser, AigerField field, AigerItem *item)
{
    bool is_binary = parser->source->is_binary;
    switch (field) {
    case AIGER_INPUTS:
        return is_binary || (parse_literal(parser, "an input", &item->defined) && end_line(parser));
    case AIGER_LATCHES:
        return parse_latch(parser, item);
    case AIGER_GATES:
        if (is_binary)
            return parse_binary_gate(parser, item);
        return parse_literal(parser, "an AND gate", &item->defined) &&
               parse_literal(parser, "the gate's first operand", &item->reads[0]) &&
               parse_literal(parser, "the gate's second operand", &item->reads[1]) &&
               end_line(parser);
    default:
        return parse_literal(parser, "the literal of an output or a property", &item->reads[0]) &&
               end_line(parser);
    }
}

static bool parse_items(AigerParser *parser)
{
    static const AigerField sections[] = {AIGER_INPUTS, AIGER_LATCHES,     AIGER_OUTPUTS,
                                          AIGER_BAD,    AIGER_CONSTRAINTS, AIGER_GATES};
    AigerFile *file = parser->file;
    Lit implied = 0; /* a binary file leaves out the literals that it defines */
    for (gsize section = 0; section < G_N_ELEMENTS(sections); section++) {
        AigerField field = sections[section];
        bool defines = field == AIGER_INPUTS || field == AIGER_LATCHES || field == AIGER_GATES;
        file->items[field] = g_new0(AigerItem, file->counts[field]);
        for (guint i = 0; i < file->counts[field]; i++) {
            AigerItem *item = &file->items[field][i];
            implied += defines ? 2 : 0;
            *item = (AigerItem){.defined = implied, .offset = (guint)parser->at};
            if (!parse_item(parser, field, item))
                return false;
        }
    }
    return true;
}

static bool parse_symbol(AigerParser *parser)
{
    gsize offset = parser->at;
    AigerField field = 0;
    while (field < AIGER_FIELDS && (!fields[field].symbol || fields[field].symbol != peek(parser)))
        field++;
    gsize end = offset + 1;
    guint64 index = 0;
    if (field == AIGER_FIELDS || !scan_number(parser->source, &end, &index))
        return expected(parser, g_ascii_isdigit(peek(parser))
                                    ? "no more lines than the header counts"
                                    : "a name such as 'i0 request', or 'c' before comments");
    if (index >= parser->file->counts[field])
        return fail_at(parser, offset,
                       "this names nothing: the header counts %u %s, numbered from 0",
                       parser->file->counts[field], fields[field].plural);
    AigerItem *item = &parser->file->items[field][index];
    if (item->name_offset != 0)
        return fail_at(parser, offset, "this was named on line %u already",
                       source_line(parser->source, item->name_offset));
    parser->at = end;
    if (line_ends(parser) || parser->at == end)
        return expected(parser, "a space and a name");
    item->name_offset = (guint)parser->at;
    parser->at += strcspn(parser->source->text + parser->at, "\n");
    return true;
}

static bool parse_symbols(AigerParser *parser)
{
    for (;;) {
        skip(parser, " \t\n");
        const char *text = parser->source->text + parser->at;
        /* The competition's trailer, "#!SYNTCOMP", does not always have a 'c' line before it. */
        bool is_comment = text[0] == '#' || (text[0] == 'c' && !g_ascii_isdigit(text[1]));
        if (parser->at == parser->source->size || is_comment)
            return true;
        if (!parse_symbol(parser))
            return false;
    }
}

AigerFile *parse_aiger_file(const Source *source, GError **error)
{
    g_autoptr(AigerFile) file = g_new0(AigerFile, 1);
    file->source = source;
    AigerParser parser = {.source = source, .error = error, .file = file};
    if (!parse_header(&parser) || !parse_items(&parser) || !parse_symbols(&parser))
        return NULL;
    return g_steal_pointer(&file);
}

void aiger_file_free(AigerFile *file)
{
    for (AigerField field = 0; field < AIGER_FIELDS; field++)
        g_free(file->items[field]);
    g_free(file);
}
