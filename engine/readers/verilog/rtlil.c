#include "readers/verilog/rtlil.h"

#include <string.h>

#include "readers/verilog/arithmetic.h"
#include "support/limits.h"

typedef struct {
    Rtlil *rtlil;
    GHashTable *wire_by_name;
    char **word;     /* the next of the line */
    RtlilCell *cell; /* the one that is open */
    guint modules;
    /* The attributes of what comes next. */
    const char *src, *initial;
    bool is_free, is_marked, is_clocked;
} RtlilParser;

static const char *next_word(RtlilParser *parser)
{
    return *parser->word ? *parser->word++ : "";
}

static guint number_of(const char *text)
{
    return (guint)MIN(g_ascii_strtoull(text, NULL, 10), G_MAXINT);
}

/* A constant is "WIDTH'BITS", the most significant first, or a 32-bit integer. */
static char constant_bit(const char *constant, guint index, gsize size)
{
    if (!strchr(constant, '\''))
        return index < 32 && (guint64)g_ascii_strtoll(constant, NULL, 10) >> index & 1U ? '1' : '0';
    return index < size && strchr("01", constant[size - 1 - index]) ? constant[size - 1 - index]
                                                                    : 'x';
}

/* One constant or slice of a wire, whose nets are added from the most significant down. */
static bool parse_chunk(RtlilParser *parser, const char *word, GArray *nets)
{
    const RtlilWire *wire = g_hash_table_lookup(parser->wire_by_name, word);
    if (!wire && !g_ascii_isdigit(word[*word == '-']))
        return false;
    guint low = 0;
    guint end = wire ? wire->width : strchr(word, '\'') ? number_of(word) : 32;
    if (wire && *parser->word && **parser->word == '[') {
        const char *range = next_word(parser);
        const char *colon = strchr(range, ':');
        end = number_of(range + 1) + 1;
        low = colon ? number_of(colon + 1) : end - 1;
    }
    if (end > (wire ? wire->width : MAX_VERILOG_NETS) || nets->len > MAX_VERILOG_NETS)
        return false;
    gsize size = strlen(word);
    for (guint i = end; i-- > low;) {
        guint net = wire ? wire->first_net + i : constant_bit(word, i, size) == '1';
        g_array_append_val(nets, net);
    }
    return true;
}

static GArray *parse_nets(RtlilParser *parser)
{
    g_autoptr(GArray) nets = g_array_new(FALSE, FALSE, sizeof(guint));
    const char *word = next_word(parser);
    if (!g_str_equal(word, "{"))
        return parse_chunk(parser, word, nets) ? g_steal_pointer(&nets) : NULL;
    while (!g_str_equal(word = next_word(parser), "}"))
        if (!parse_chunk(parser, word, nets))
            return NULL;
    return g_steal_pointer(&nets);
}

static void parse_attribute(RtlilParser *parser)
{
    static const char *const frees[] = {"\\anyconst", "\\anyseq", "\\allconst", "\\allseq", NULL};
    const char *name = next_word(parser);
    if (g_str_equal(name, "\\src"))
        parser->src = g_string_chunk_insert_const(parser->rtlil->texts, next_word(parser));
    if (g_str_equal(name, "\\init"))
        parser->initial = g_string_chunk_insert(parser->rtlil->texts, next_word(parser));
    parser->is_free |= g_strv_contains(frees, name);
    parser->is_marked |= g_str_equal(name, "\\" UNINITIALISED_MARK);
    parser->is_clocked |= g_str_equal(name, "\\" CLOCKED_MARK);
}

static bool parse_wire(RtlilParser *parser)
{
    Rtlil *rtlil = parser->rtlil;
    RtlilWire *wire = g_new(RtlilWire, 1);
    *wire = (RtlilWire){.src = parser->src, .first_net = rtlil->nets->len, .width = 1};
    g_ptr_array_add(rtlil->wires, wire);
    const char *word = next_word(parser);
    for (; *parser->word; word = next_word(parser)) {
        wire->is_input |= g_str_equal(word, "input") || g_str_equal(word, "inout");
        wire->is_renumbered |= g_str_equal(word, "offset") || g_str_equal(word, "upto");
        if (g_str_equal(word, "width"))
            wire->width = number_of(next_word(parser));
        else if (g_strv_contains((const char *const[]){"input", "inout", "output", NULL}, word))
            wire->port = number_of(next_word(parser));
    }
    wire->name = g_string_chunk_insert(rtlil->texts, word);
    if (!*word || !strchr("\\$", *word) || wire->width > MAX_VERILOG_NETS - rtlil->nets->len)
        return false;
    gsize size = parser->initial ? strlen(parser->initial) : 0;
    for (guint i = 0; i < wire->width; i++) {
        RtlilNet net = {.wire = wire,
                        .same_as = wire->first_net + i,
                        .is_free = parser->is_free,
                        .is_marked = parser->is_marked};
        net.initial = parser->initial ? constant_bit(parser->initial, i, size) : 'x';
        g_array_append_val(rtlil->nets, net);
    }
    return g_hash_table_insert(parser->wire_by_name, (char *)wire->name, wire);
}

static bool parse_pin(RtlilParser *parser)
{
    static const char *const names[PIN_COUNT] = {"\\A", "\\B", "\\C", "\\D", "\\EN"};
    const char *name = next_word(parser);
    g_autoptr(GArray) nets = parse_nets(parser);
    bool is_driven =
        g_str_equal(name, "\\Y") || g_str_equal(name, "\\Q") || g_str_has_suffix(name, "DATA");
    for (guint i = 0; nets && i < nets->len; i++) {
        guint number = g_array_index(nets, guint, i);
        for (RtlilPin pin = 0; pin < PIN_COUNT; pin++)
            if (g_str_equal(name, names[pin]))
                parser->cell->pins[pin] = number;
        RtlilNet *net = rtlil_net(parser->rtlil, number);
        net->has_many_drivers |= is_driven && net->driver;
        net->driver = is_driven && net->wire ? parser->cell : net->driver;
    }
    RtlilCell *cell = parser->cell;
    GArray **word = g_str_equal(name, "\\A") ? &cell->a : is_driven ? &cell->y : &cell->b;
    if (nets && !*word && is_arithmetic(cell->type))
        *word = g_array_ref(nets);
    return nets != NULL;
}

guint rtlil_root(Rtlil *rtlil, guint net)
{
    for (RtlilNet *each; (each = rtlil_net(rtlil, net))->same_as != net; net = each->same_as)
        each->same_as = rtlil_net(rtlil, each->same_as)->same_as;
    return net;
}

static bool has_source(const RtlilNet *net)
{
    return net->driver || !net->wire || net->wire->is_input;
}

static void join_nets(Rtlil *rtlil, guint a, guint b)
{
    RtlilNet *root = rtlil_net(rtlil, rtlil_root(rtlil, b));
    RtlilNet *other = rtlil_net(rtlil, rtlil_root(rtlil, a));
    if (root == other)
        return;
    if (has_source(other) && (!root->wire || !has_source(root)) && other->wire) {
        RtlilNet *swapped = root;
        root = other;
        other = swapped;
    }
    root->has_many_drivers |= other->has_many_drivers || (has_source(root) && has_source(other));
    root->is_free |= other->is_free && root->wire;
    root->is_marked |= other->is_marked && root->wire;
    root->initial = other->initial == 'x' ? root->initial : other->initial;
    if (other->wire)
        other->same_as = root->same_as;
}

static bool parse_connection(RtlilParser *parser)
{
    g_autoptr(GArray) left = parse_nets(parser);
    g_autoptr(GArray) right = left ? parse_nets(parser) : NULL;
    if (!right || left->len != right->len)
        return false;
    for (guint i = 0; i < left->len; i++)
        join_nets(parser->rtlil, g_array_index(left, guint, i), g_array_index(right, guint, i));
    return true;
}

static bool parse_statement(RtlilParser *parser)
{
    const char *keyword = next_word(parser);
    if (g_str_equal(keyword, "attribute")) {
        parse_attribute(parser);
        return true;
    }
    bool is_sound = !g_str_equal(keyword, "process");
    parser->modules += g_str_equal(keyword, "module");
    if (g_str_equal(keyword, "wire"))
        is_sound = parse_wire(parser);
    if (g_str_equal(keyword, "connect"))
        is_sound = parser->cell ? parse_pin(parser) : parse_connection(parser);
    if (g_str_equal(keyword, "parameter") && parser->cell &&
        g_str_has_suffix(next_word(parser), "_SIGNED"))
        parser->cell->is_unsigned |= g_str_has_suffix(next_word(parser), "0");
    if (g_str_equal(keyword, "end"))
        parser->cell = NULL;
    if (g_str_equal(keyword, "cell")) {
        parser->cell = g_new0(RtlilCell, 1);
        parser->cell->type = g_string_chunk_insert_const(parser->rtlil->texts, next_word(parser));
        bool is_gate = g_str_has_prefix(parser->cell->type, "$_");
        parser->cell->name =
            is_gate ? "" : g_string_chunk_insert(parser->rtlil->texts, next_word(parser));
        parser->cell->src = parser->src;
        parser->cell->is_clocked = parser->is_clocked;
        g_ptr_array_add(parser->rtlil->cells, parser->cell);
    }
    parser->src = parser->initial = NULL;
    parser->is_free = parser->is_marked = parser->is_clocked = false;
    return is_sound;
}

static void cell_free(gpointer data)
{
    RtlilCell *cell = data;
    g_clear_pointer(&cell->a, g_array_unref);
    g_clear_pointer(&cell->b, g_array_unref);
    g_clear_pointer(&cell->y, g_array_unref);
    g_free(cell);
}

Rtlil *parse_rtlil(const char *text)
{
    g_autoptr(Rtlil) rtlil = g_new(Rtlil, 1);
    *rtlil =
        (Rtlil){g_ptr_array_new_with_free_func(g_free), g_ptr_array_new_with_free_func(cell_free),
                g_array_new(FALSE, FALSE, sizeof(RtlilNet)), g_string_chunk_new(4096), false};
    const RtlilNet constants[] = {{.same_as = NET_FALSE}, {.same_as = NET_TRUE}};
    g_array_append_vals(rtlil->nets, constants, G_N_ELEMENTS(constants));
    g_autoptr(GHashTable) wire_by_name = g_hash_table_new(g_str_hash, g_str_equal);
    RtlilParser parser = {.rtlil = rtlil, .wire_by_name = wire_by_name};
    while (*text) {
        g_auto(GStrv) words = rtlil_words(&text);
        parser.word = words;
        if (!parse_statement(&parser))
            return NULL;
    }
    for (guint i = 0; i < rtlil->cells->len; i++)
        for (RtlilPin pin = 0; pin < PIN_COUNT; pin++) {
            RtlilCell *cell = rtlil->cells->pdata[i];
            cell->pins[pin] = rtlil_root(rtlil, cell->pins[pin]);
        }
    return parser.modules == 1 && rtlil_lower_arithmetic(rtlil) ? g_steal_pointer(&rtlil) : NULL;
}

void rtlil_free(Rtlil *rtlil)
{
    g_ptr_array_unref(rtlil->wires);
    g_ptr_array_unref(rtlil->cells);
    g_array_unref(rtlil->nets);
    g_string_chunk_free(rtlil->texts);
    g_free(rtlil);
}

char *rtlil_bit_name(const RtlilWire *wire, guint bit)
{
    return wire->width == 1 ? g_strdup(wire->name + 1)
                            : g_strdup_printf("%s[%u]", wire->name + 1, bit);
}

char **rtlil_words(const char **text)
{
    gsize size = strcspn(*text, "\n");
    g_autofree char *line = g_strstrip(g_strndup(*text, size));
    *text += size + ((*text)[size] == '\n');
    return g_strsplit(line, " ", -1);
}
