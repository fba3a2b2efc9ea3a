#include "writers/circuits.h"

#include "request.h"

/* clang-format off */
const char *const awkward_names[] = {
    "module", "wire", "logic", "int", "class", "true", "next", "X", "main", "errno", "unix",
    "clock", "rst", "clk", "shield", "this", "process", "unused", "in", "out", "state", "latch0",
    "gate0", "bus[3]", "bus_3", "bus.3", "two words", "two_words", "two  words", "größe", "信号",
    "2nd", "_Bool", "__LINE__", "$display", "`define", "a\"b", "back\\", "/*", "*/", "//", "--",
    "?\?/", "%s", "a&amp;b", "a,b", "!x", "a<b>", "it's", "verilator lint_off", "x_shield", "x",
    "y[0]", "z z", NULL,
};
/* clang-format on */

static Lit random_lit(const Aig *aig, GRand *random)
{
    /* Mostly late nodes, so that the logic is deep. */
    gint32 count = (gint32)aig_node_count(aig) * 2;
    return (Lit)g_rand_int_range(random, g_rand_boolean(random) ? count / 2 : 0, count);
}

Aig *random_circuit(Shape shape, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    guint inputs = g_strv_length((char **)shape.names);
    Aig *aig = aig_new(inputs, shape.latches);
    for (guint i = 0; i < inputs; i++)
        aig_name_input(aig, i, shape.names[i]);
    for (guint i = 0; i < shape.gates / 4; i++) {
        Lit a = random_lit(aig, random);
        Lit b = random_lit(aig, random);
        aig_and(aig, aig_xor(aig, a, b), random_lit(aig, random));
    }
    for (guint i = 0; i < shape.latches; i++) {
        Lit next = random_lit(aig, random);
        aig_set_latch(aig, i, next, g_rand_boolean(random));
    }
    for (guint i = inputs - shape.outputs; i < inputs; i++) {
        g_autofree char *name = g_strconcat(shape.names[i], "_shield", NULL);
        aig_add_output(aig, random_lit(aig, random), name);
    }
    return aig;
}

char *initial_state(const Aig *aig)
{
    char *state = g_strnfill(aig->latches->len, '0');
    for (guint i = 0; i < aig->latches->len; i++)
        state[i] = g_array_index(aig->latches, Latch, i).initial ? '1' : '0';
    return state;
}

char *random_letter(const Aig *aig, GRand *random)
{
    char *letter = g_strnfill(aig->input_count, '0');
    for (char *value = letter; *value; value++)
        *value = g_rand_boolean(random) ? '1' : '0';
    return letter;
}

static char value_of(const GString *nodes, Lit lit)
{
    return (nodes->str[lit_node(lit)] == '1') != lit_is_negated(lit) ? '1' : '0';
}

char *circuit_step(const Aig *aig, char *state, const char *letter)
{
    g_autoptr(GString) nodes = g_string_new(NULL);
    g_string_printf(nodes, "0%s%s", letter, state);
    for (guint i = 0; i < aig->gates->len; i++) {
        const Gate *gate = &g_array_index(aig->gates, Gate, i);
        char value = MIN(value_of(nodes, gate->left), value_of(nodes, gate->right));
        g_string_append_c(nodes, value);
    }
    for (guint i = 0; i < aig->latches->len; i++)
        state[i] = value_of(nodes, g_array_index(aig->latches, Latch, i).next);
    char *outputs = g_strnfill(aig->outputs->len, '0');
    for (guint i = 0; i < aig->outputs->len; i++)
        outputs[i] = value_of(nodes, g_array_index(aig->outputs, Lit, i));
    return outputs;
}

char *circuit_text(Aig *aig, const char *format)
{
    g_autofree char *error = NULL;
    ShieldsynthFile *files =
        shieldsynth_circuit_write(&(ShieldsynthCircuit){.aig = aig}, format, "shield", &error);
    g_assert_cmpstr(error, ==, NULL);
    g_assert_true(g_utf8_validate_len(files->bytes, files->size, NULL));
    char *text = g_strdup(files->bytes);
    shieldsynth_files_free(files);
    return text;
}
