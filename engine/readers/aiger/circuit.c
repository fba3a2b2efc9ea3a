/* From an AIGER file's own numbering, in any order, to an Aig. */
#include <string.h>

#include "readers/aiger/syntax.h"
#include "readers/aiger_parser.h"
#include "support/decode.h"
#include "support/words.h"

typedef enum {
    UNDEFINED,
    WAITING, /* a gate that has not been looked at */
    OPEN,    /* a gate whose operands are being built */
    BUILT,
} GateProgress;

/* One of the file's variables. */
typedef struct {
    GateProgress progress;
    guint32 value; /* the Lit once it is built, and the gate's index before */
} Node;

typedef struct {
    const AigerFile *file;
    const Source *source;
    GError **error;
    Aig *aig;
    Node *nodes;
} CircuitReader;

static bool define(CircuitReader *reader, const AigerItem *item, GateProgress progress,
                   guint32 value)
{
    Node *node = &reader->nodes[lit_node(item->defined)];
    if (lit_is_negated(item->defined) || item->defined == LIT_FALSE)
        return fail_at(reader, item->offset,
                       "an input, latch or gate needs an even literal above 0, not %u",
                       item->defined);
    if (node->progress != UNDEFINED)
        return fail_at(reader, item->offset, "the literal %u is defined twice", item->defined);
    *node = (Node){progress, value};
    return true;
}

static bool define_all(CircuitReader *reader)
{
    const AigerFile *file = reader->file;
    reader->nodes[0] = (Node){BUILT, LIT_FALSE};
    for (guint i = 0; i < file->counts[AIGER_INPUTS]; i++)
        if (!define(reader, &file->items[AIGER_INPUTS][i], BUILT, aig_input(reader->aig, i)))
            return false;
    for (guint i = 0; i < file->counts[AIGER_LATCHES]; i++)
        if (!define(reader, &file->items[AIGER_LATCHES][i], BUILT, aig_latch(reader->aig, i)))
            return false;
    for (guint i = 0; i < file->counts[AIGER_GATES]; i++)
        if (!define(reader, &file->items[AIGER_GATES][i], WAITING, i))
            return false;
    return true;
}

static bool check_uses(const CircuitReader *reader)
{
    const AigerFile *file = reader->file;
    for (AigerField field = AIGER_LATCHES; field <= AIGER_CONSTRAINTS; field++)
        for (guint i = 0; i < 2 * file->counts[field]; i++) {
            const AigerItem *item = &file->items[field][i / 2];
            if (reader->nodes[lit_node(item->reads[i % 2])].progress == UNDEFINED)
                return fail_at(reader, item->offset, "the literal %u is no input, latch or gate",
                               item->reads[i % 2]);
        }
    return true;
}

static Lit built(const CircuitReader *reader, Lit written)
{
    return reader->nodes[lit_node(written)].value ^ (written & 1U);
}

/* Depth first, with a stack of its own, since a chain of gates may be millions long. */
static bool build_gate(CircuitReader *reader, GPtrArray *stack, Node *root)
{
    for (g_ptr_array_add(stack, root); stack->len > 0;) {
        Node *node = g_ptr_array_index(stack, stack->len - 1);
        const AigerItem *gate = &reader->file->items[AIGER_GATES][node->value];
        node->progress = OPEN;
        Node *operand = &reader->nodes[lit_node(gate->reads[0])];
        if (operand->progress == BUILT)
            operand = &reader->nodes[lit_node(gate->reads[1])];
        if (operand->progress == OPEN)
            return fail_at(reader, gate->offset,
                           "the gate %u depends on itself; a loop must pass through a latch",
                           gate->defined);
        if (operand->progress == WAITING) {
            g_ptr_array_add(stack, operand);
            continue;
        }
        Lit left = built(reader, gate->reads[0]);
        *node = (Node){BUILT, aig_and(reader->aig, left, built(reader, gate->reads[1]))};
        g_ptr_array_remove_index(stack, stack->len - 1);
    }
    return true;
}

static bool build_gates(CircuitReader *reader)
{
    g_autoptr(GPtrArray) stack = g_ptr_array_new();
    for (guint i = 0; i < reader->file->counts[AIGER_GATES]; i++) {
        Node *node = &reader->nodes[lit_node(reader->file->items[AIGER_GATES][i].defined)];
        if (node->progress != BUILT && !build_gate(reader, stack, node))
            return false;
    }
    return true;
}

/* NULL when it has none. A binary file's names have not been decoded yet. */
static char *name_of(const Source *source, const AigerItem *item)
{
    if (item->name_offset == 0)
        return NULL;
    const char *text = source->text + item->name_offset;
    char *name = decode_text(source->name, text, strcspn(text, "\n"), NULL, NULL);
    return name ? g_strchomp(name) : NULL;
}

static bool check_resets(const CircuitReader *reader)
{
    const AigerFile *file = reader->file;
    for (guint i = 0; i < file->counts[AIGER_LATCHES]; i++) {
        const AigerItem *latch = &file->items[AIGER_LATCHES][i];
        if (latch->reads[1] <= LIT_TRUE)
            continue;
        g_autofree char *name = name_of(file->source, latch);
        g_autofree char *shown = name ? shortened(name, strlen(name)) : g_strdup_printf("l%u", i);
        return fail_at(reader, latch->offset,
                       "the latch '%s' is uninitialised; " INITIAL_VALUE_ADVICE, shown);
    }
    return true;
}

static void connect_ports(CircuitReader *reader)
{
    static const AigerField outputs[] = {AIGER_OUTPUTS, AIGER_BAD, AIGER_CONSTRAINTS};
    const AigerFile *file = reader->file;
    for (guint i = 0; i < file->counts[AIGER_INPUTS]; i++) {
        g_autofree char *name = name_of(file->source, &file->items[AIGER_INPUTS][i]);
        aig_name_input(reader->aig, i, name);
    }
    for (guint i = 0; i < file->counts[AIGER_LATCHES]; i++) {
        const Lit *reads = file->items[AIGER_LATCHES][i].reads;
        aig_set_latch(reader->aig, i, built(reader, reads[0]), reads[1] == LIT_TRUE);
        g_autofree char *name = name_of(file->source, &file->items[AIGER_LATCHES][i]);
        aig_name_latch(reader->aig, i, name && *name ? name : NULL);
    }
    for (gsize kind = 0; kind < G_N_ELEMENTS(outputs); kind++)
        for (guint i = 0; i < file->counts[outputs[kind]]; i++) {
            const AigerItem *item = &file->items[outputs[kind]][i];
            g_autofree char *name = name_of(file->source, item);
            aig_add_output(reader->aig, built(reader, item->reads[0]), name);
        }
}

Aig *aiger_file_circuit(const AigerFile *file, GError **error)
{
    g_autoptr(Aig) aig = aig_new(file->counts[AIGER_INPUTS], file->counts[AIGER_LATCHES]);
    g_autofree Node *nodes = g_new0(Node, file->counts[AIGER_VARIABLES] + 1);
    CircuitReader reader = {file, file->source, error, aig, nodes};
    if (!define_all(&reader) || !check_resets(&reader) || !check_uses(&reader) ||
        !build_gates(&reader))
        return NULL;
    connect_ports(&reader);
    return g_steal_pointer(&aig);
}

Aig *parse_aiger(const Source *source, GError **error)
{
    g_autoptr(AigerFile) file = parse_aiger_file(source, error);
    if (!file)
        return NULL;
    if (file->counts[AIGER_CONSTRAINTS] > 0) {
        source_error(source, file->count_offsets[AIGER_CONSTRAINTS], error,
                     "a circuit cannot have constraints, which belong in a specification");
        return NULL;
    }
    return aiger_file_circuit(file, error);
}
