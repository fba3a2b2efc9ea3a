/* No SMV checker is packaged, so the text is read back here and run beside the circuit. The reader
 * is strict: it knows only the constructs that are written, and every name must be declared once.
 */
#include <string.h>

#include "writers/circuits.h"

#define NAME "[A-Za-z_][A-Za-z0-9_]*"
#define EXPRESSION "(!?" NAME "(?: & !?" NAME ")?)"

typedef struct {
    GPtrArray *variables;   /* names, in order */
    GPtrArray *definitions; /* likewise */
    GHashTable *formulas;   /* from NAME, init(NAME) or next(NAME) to its expression */
    GHashTable *values;     /* from a variable to "0" or "1" */
} Model;

static void declare(Model *model, GPtrArray *names, const char *name)
{
    static const char *const keywords[] = {"X", "next", "init", "in", "main", "TRUE", NULL};
    g_assert_false(g_strv_contains(keywords, name));
    g_assert_false(g_ptr_array_find_with_equal_func(model->variables, name, g_str_equal, NULL));
    g_assert_false(g_ptr_array_find_with_equal_func(model->definitions, name, g_str_equal, NULL));
    g_ptr_array_add(names, g_strdup(name));
}

static void read_statement(Model *model, const char *section, const char *line)
{
    g_assert_nonnull(section);
    bool is_variable = g_strcmp0(section, "VAR") == 0;
    bool is_definition = g_strcmp0(section, "DEFINE") == 0;
    const char *pattern = is_variable     ? "^(" NAME ") : (boolean);$"
                          : is_definition ? "^(" NAME ") := " EXPRESSION ";$"
                                          : "^((?:init|next)\\(" NAME "\\)) := " EXPRESSION ";$";
    g_auto(GStrv) parts = g_regex_split_simple(pattern, line, 0, 0);
    g_assert_cmpuint(g_strv_length(parts), ==, 4);
    if (is_variable || is_definition)
        declare(model, is_variable ? model->variables : model->definitions, parts[1]);
    if (!is_variable)
        g_assert_true(g_hash_table_insert(model->formulas, g_strdup(parts[1]), g_strdup(parts[2])));
}

static void read_model(Model *model, const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_assert_cmpstr(lines[1], ==, "MODULE main");
    const char *section = NULL;
    for (char **line = lines + 2; *line; line++) {
        char *comment = strstr(*line, "--");
        if (comment)
            *comment = '\0';
        if (g_strv_contains((const char *[]){"VAR", "DEFINE", "ASSIGN", NULL}, g_strstrip(*line)))
            section = *line;
        else if (**line)
            read_statement(model, section, *line);
    }
}

static bool evaluate(const Model *model, const char *expression)
{
    g_assert_nonnull(expression);
    g_auto(GStrv) factors = g_strsplit(expression, " & ", 2);
    if (factors[1])
        return evaluate(model, factors[0]) && evaluate(model, factors[1]);
    if (*expression == '!')
        return !evaluate(model, expression + 1);
    const char *value = g_hash_table_lookup(model->values, expression);
    g_assert_nonnull(value);
    return *value == '1';
}

static void set_value(Model *model, const char *name, bool value)
{
    g_hash_table_insert(model->values, (char *)name, (char *)(value ? "1" : "0"));
}

/* Gives the variables after the inputs their `init` or `next` values, all at once. */
static char *assign_state(Model *model, guint inputs, const char *when)
{
    guint count = model->variables->len - inputs;
    char **latches = (char **)model->variables->pdata;
    char *state = g_strnfill(count, '0');
    for (guint i = 0; i < count; i++) {
        g_autofree char *target = g_strdup_printf("%s(%s)", when, latches[inputs + i]);
        state[i] = evaluate(model, g_hash_table_lookup(model->formulas, target)) ? '1' : '0';
    }
    for (guint i = 0; i < count; i++)
        set_value(model, latches[inputs + i], state[i] == '1');
    return state;
}

static void compare_step(Model *model, const Aig *aig, char *state, const char *letter)
{
    for (guint i = 0; i < aig->input_count; i++)
        set_value(model, model->variables->pdata[i], letter[i] == '1');
    g_autofree char *outputs = circuit_step(aig, state, letter);
    guint first_output = model->definitions->len - aig->outputs->len;
    for (guint i = 0; i < model->definitions->len; i++) {
        const char *name = model->definitions->pdata[i];
        bool value = evaluate(model, g_hash_table_lookup(model->formulas, name));
        set_value(model, name, value);
        g_assert_true(i < first_output || value == (outputs[i - first_output] == '1'));
    }
    g_autofree char *next = assign_state(model, aig->input_count, "next");
    g_assert_cmpstr(next, ==, state);
}

static void compare(Shape shape, guint32 seed)
{
    g_autoptr(Aig) aig = random_circuit(shape, seed);
    g_autoptr(GPtrArray) variables = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) definitions = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) formulas = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) values = g_hash_table_new(g_str_hash, g_str_equal);
    Model model = {variables, definitions, formulas, values};
    set_value(&model, "TRUE", true);
    set_value(&model, "FALSE", false);
    g_autofree char *text = circuit_text(aig, "smv");
    read_model(&model, text);
    g_assert_cmpuint(variables->len, ==, aig->input_count + shape.latches);

    g_autofree char *state = initial_state(aig);
    g_autofree char *initial = assign_state(&model, aig->input_count, "init");
    g_assert_cmpstr(initial, ==, state);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    for (int step = 0; step < 30; step++) {
        g_autofree char *letter = random_letter(aig, random);
        compare_step(&model, aig, state, letter);
    }
}

static void test_behaves_as_the_circuit(void)
{
    const char *const plain[] = {"p", "h", "f", NULL};
    for (guint32 seed = 0; seed < 12; seed++)
        compare((Shape){plain, seed % 3, seed % 4, seed * 4}, seed);
    compare((Shape){plain + 3, 0, 0, 0}, 1);
}

static void test_awkward_names(void)
{
    compare((Shape){awkward_names, 12, 5, 200}, 1);
    g_autoptr(Aig) aig = random_circuit((Shape){awkward_names, 3, 0, 0}, 1);
    g_autofree char *text = circuit_text(aig, "smv");
    g_assert_nonnull(strstr(text, "    bus_3 : boolean;\n"));
    g_assert_nonnull(strstr(text, "    bus_3_3 : boolean; -- \"bus[3]\"\n"));
    g_assert_nonnull(strstr(text, "    grosse : boolean; -- \"größe\"\n"));
    g_assert_nonnull(strstr(text, "    u4fe1u53f7 : boolean; -- \"信号\"\n"));
    g_assert_nonnull(strstr(text, "    signal_2nd : boolean; -- \"2nd\"\n"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/smv/behaves-as-the-circuit", test_behaves_as_the_circuit);
    g_test_add_func("/smv/awkward-names", test_awkward_names);
    return g_test_run();
}
