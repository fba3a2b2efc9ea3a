#include "circuit.h"

#include <stdlib.h>
#include <string.h>

/* The number at a place in a line; 0 past its end. */
static guint field(const char *line, guint place)
{
    char *rest = strpbrk(line, "0123456789");
    guint value = 0;
    for (guint i = 0; i <= place; i++)
        value = (guint)strtoul(rest, &rest, 10);
    return value;
}

static void read_symbol(Circuit *circuit, const char *line)
{
    if (line[0] != 'i' && line[0] != 'o')
        return;
    GPtrArray *names = line[0] == 'i' ? circuit->input_names : circuit->output_names;
    names->pdata[field(line, 0)] = g_strdup(strchr(line, ' ') + 1);
}

static GPtrArray *unnamed(guint count)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_set_size(names, (gint)count);
    return names;
}

static guint first_gate(const Circuit *circuit)
{
    return 1 + circuit->input_names->len + circuit->latches->len;
}

Circuit *circuit_parse(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    const char *header = lines[0];
    Circuit *circuit = g_new(Circuit, 1);
    *circuit = (Circuit){unnamed(field(header, 1)), unnamed(field(header, 3)),
                         g_array_new(FALSE, FALSE, sizeof(CircuitLatch)),
                         g_array_new(FALSE, FALSE, sizeof(CircuitGate)),
                         g_array_new(FALSE, FALSE, sizeof(guint))};
    char **line = lines + 1;
    for (guint i = 0; i < field(header, 1); i++, line++)
        g_assert_cmpuint(field(*line, 0), ==, 2 * (i + 1));
    for (guint i = 0; i < field(header, 2); i++, line++) {
        CircuitLatch latch = {field(*line, 1), field(*line, 2) == 1};
        g_assert_cmpuint(field(*line, 0), ==, 2 * first_gate(circuit));
        g_assert_cmpuint(field(*line, 2), <=, 1);
        g_array_append_val(circuit->latches, latch);
    }
    for (guint i = 0; i < field(header, 3); i++, line++)
        g_array_append_vals(circuit->outputs, &(guint){field(*line, 0)}, 1);
    for (guint i = 0; i < field(header, 4); i++, line++) {
        CircuitGate gate = {{field(*line, 1), field(*line, 2)}};
        g_assert_cmpuint(field(*line, 0), ==, 2 * (first_gate(circuit) + i));
        g_assert_cmpuint(MAX(gate.operands[0], gate.operands[1]), <, field(*line, 0));
        g_array_append_val(circuit->gates, gate);
    }
    for (; *line && strcmp(*line, "c") != 0; line++)
        read_symbol(circuit, *line);
    return circuit;
}

static void append_symbols(GString *text, char kind, const GPtrArray *names)
{
    for (guint i = 0; i < names->len; i++)
        g_string_append_printf(text, "%c%u %s\n", kind, i, (const char *)names->pdata[i]);
}

char *circuit_text(const Circuit *circuit)
{
    GString *text = g_string_new(NULL);
    guint node = 1;
    g_string_printf(text, "aag %u %u %u %u %u\n", first_gate(circuit) + circuit->gates->len - 1,
                    circuit->input_names->len, circuit->latches->len, circuit->outputs->len,
                    circuit->gates->len);
    for (guint i = 0; i < circuit->input_names->len; i++)
        g_string_append_printf(text, "%u\n", 2 * node++);
    for (guint i = 0; i < circuit->latches->len; i++) {
        CircuitLatch latch = g_array_index(circuit->latches, CircuitLatch, i);
        g_string_append_printf(text, "%u %u %d\n", 2 * node++, latch.next, latch.initial);
    }
    for (guint i = 0; i < circuit->outputs->len; i++)
        g_string_append_printf(text, "%u\n", g_array_index(circuit->outputs, guint, i));
    for (guint i = 0; i < circuit->gates->len; i++) {
        CircuitGate gate = g_array_index(circuit->gates, CircuitGate, i);
        g_string_append_printf(text, "%u %u %u\n", 2 * node++, gate.operands[0], gate.operands[1]);
    }
    append_symbols(text, 'i', circuit->input_names);
    append_symbols(text, 'o', circuit->output_names);
    return g_string_free(text, FALSE);
}

void circuit_free(Circuit *circuit)
{
    g_ptr_array_unref(circuit->input_names);
    g_ptr_array_unref(circuit->output_names);
    g_array_unref(circuit->latches);
    g_array_unref(circuit->gates);
    g_array_unref(circuit->outputs);
    g_free(circuit);
}

static void rewire(guint *literal, guint nodes, GRand *random)
{
    *literal = g_rand_boolean(random) ? *literal ^ 1U : g_rand_int(random) % (2 * nodes);
}

void circuit_damage(Circuit *circuit, GRand *random)
{
    guint gates = circuit->gates->len;
    guint latches = circuit->latches->len;
    guint places = gates + latches + circuit->outputs->len;
    if (places == 0)
        return;
    guint place = g_rand_int(random) % places;
    guint nodes = first_gate(circuit) + gates;
    if (place < gates) {
        CircuitGate *gate = &g_array_index(circuit->gates, CircuitGate, place);
        guint *operand = &gate->operands[g_rand_boolean(random)];
        rewire(operand, first_gate(circuit) + place, random);
    } else if (place >= gates + latches) {
        rewire(&g_array_index(circuit->outputs, guint, place - gates - latches), nodes, random);
    } else if (g_rand_boolean(random)) {
        rewire(&g_array_index(circuit->latches, CircuitLatch, place - gates).next, nodes, random);
    } else {
        g_array_index(circuit->latches, CircuitLatch, place - gates).initial ^= true;
    }
}

static void set_latch(LatchValues *values, guint latch, bool value)
{
    values->words[latch / 64] |= (guint64)value << latch % 64;
}

LatchValues circuit_start(const Circuit *circuit)
{
    g_assert_cmpuint(circuit->latches->len, <=, MOST_LATCHES);
    LatchValues values = {{0}};
    for (guint i = 0; i < circuit->latches->len; i++)
        set_latch(&values, i, g_array_index(circuit->latches, CircuitLatch, i).initial);
    return values;
}

/* A truth table has a bit for each letter. */
static guint32 signal_table(const Problem *problem, const char *name, guint rival)
{
    if (g_str_has_prefix(name, "rival."))
        return has_bit(signal_table(problem, strchr(name, '.') + 1, 0), rival) ? G_MAXUINT32 : 0;
    guint signal = 0;
    while (strcmp(signal_name(problem, signal), name) != 0)
        g_assert_cmpuint(++signal, <, problem->inputs + problem->outputs);
    guint32 table = 0;
    for (guint letter = 0; letter < MOST_LETTERS; letter++)
        table |= (guint32)has_bit(letter, signal) << letter;
    return table;
}

static guint32 literal_table(const guint32 *tables, guint literal)
{
    return literal & 1U ? ~tables[literal / 2] : tables[literal / 2];
}

Reaction circuit_react(const Circuit *circuit, const Problem *problem, LatchValues latches)
{
    return circuit_react_to_rival(circuit, problem, latches, 0);
}

Reaction circuit_react_to_rival(const Circuit *circuit, const Problem *problem, LatchValues latches,
                                guint rival)
{
    g_autofree guint32 *tables = g_new0(guint32, first_gate(circuit) + circuit->gates->len);
    guint node = 1;
    for (guint i = 0; i < circuit->input_names->len; i++)
        tables[node++] = signal_table(problem, circuit->input_names->pdata[i], rival);
    for (guint i = 0; i < circuit->latches->len; i++)
        tables[node++] = has_bit(latches.words[i / 64], i % 64) ? G_MAXUINT32 : 0;
    for (guint i = 0; i < circuit->gates->len; i++) {
        const guint *operands = g_array_index(circuit->gates, CircuitGate, i).operands;
        tables[node++] = literal_table(tables, operands[0]) & literal_table(tables, operands[1]);
    }

    Reaction reaction = {0};
    for (guint letter = 0; letter < letter_count(problem); letter++) {
        for (guint i = 0; i < circuit->latches->len; i++) {
            guint next = g_array_index(circuit->latches, CircuitLatch, i).next;
            set_latch(&reaction.next[letter], i, has_bit(literal_table(tables, next), letter));
        }
        for (guint i = 0; i < circuit->outputs->len; i++) {
            guint output = g_array_index(circuit->outputs, guint, i);
            reaction.outputs[letter] |= (guint)has_bit(literal_table(tables, output), letter) << i;
        }
    }
    return reaction;
}

guint shield_outputs(const Circuit *circuit, const Problem *problem, guint outputs)
{
    g_assert_cmpuint(circuit->outputs->len, >=, problem->outputs);
    guint ordered = 0;
    for (guint i = 0; i < problem->outputs; i++) {
        const char *name = circuit->output_names->pdata[i];
        guint place = field(name, 0);
        g_assert_true(g_str_has_suffix(name, "_shield") && place < problem->outputs);
        ordered |= (guint)has_bit(outputs, i) << place;
    }
    return ordered;
}

bool output_named(const Circuit *circuit, const char *name, guint outputs)
{
    guint place = 0;
    g_assert_true(
        g_ptr_array_find_with_equal_func(circuit->output_names, name, g_str_equal, &place));
    return has_bit(outputs, place);
}
