/* The names that a file defines: parameters, definitions, enumerations and signals. */
#include "readers/tlsf/evaluator.h"
#include "support/limits.h"

static Global *define(Evaluator *evaluator, const Definition *definition, const char *name,
                      guint offset)
{
    const Global *other = g_hash_table_lookup(evaluator->globals, name);
    if (!other) {
        Global *global = g_new(Global, 1);
        *global = (Global){.offset = offset, .definition = definition};
        g_hash_table_insert(evaluator->globals, (gpointer)name, global);
        return global;
    }
    guint line = source_line(evaluator->source, other->offset);
    if (defines_signals(other->definition) && other->definition->kind != definition->kind)
        fail_at(evaluator, offset,
                "'%s' is already declared in line %u; a signal cannot be both input and output",
                name, line);
    else
        fail_at(evaluator, offset, "'%s' is already defined in line %u", name, line);
    return NULL;
}

static void set_value(Global *global, Value value)
{
    global->value = value;
    global->is_known = true;
}

static bool override(Evaluator *evaluator, Global *global)
{
    const Reading *reading = evaluator->reading;
    const char *name = global->definition->name;
    if (reading->declared_parameters)
        g_ptr_array_add(reading->declared_parameters, g_strdup(name));
    for (guint i = 0; reading->parameters && i < reading->parameters->len; i++) {
        Parameter *parameter = &g_array_index(reading->parameters, Parameter, i);
        if (!g_str_equal(parameter->name, name))
            continue;
        if (parameter->value == TOO_LARGE_FOR_TLSF)
            return fail_at(evaluator, global->offset,
                           "-p gives '%s' a value above %d, the most that TLSF takes", name,
                           G_MAXINT32);
        parameter->is_used = true;
        set_value(global, number_value(parameter->value));
    }
    return true;
}

static bool patterns_overlap(const char *a, const char *b)
{
    for (; *a; a++, b++)
        if (*a != *b && *a != '*' && *b != '*')
            return false;
    return true;
}

static bool check_distinct(Evaluator *evaluator, const Enumerator *earlier, const Enumerator *later)
{
    guint64 comparisons = (guint64)earlier->patterns->len * later->patterns->len;
    if (!spend(evaluator, later->offset, comparisons * (1 + later->width / 16)))
        return false;
    for (guint i = 0; i < earlier->patterns->len; i++)
        for (guint j = 0; j < later->patterns->len; j++)
            if (patterns_overlap(earlier->patterns->pdata[i], later->patterns->pdata[j]))
                return fail_at(evaluator, later->offset, "'%s' shares a bit pattern with '%s'",
                               later->name, earlier->name);
    return true;
}

static bool add_enumerators(Evaluator *evaluator, const Definition *enumeration)
{
    for (guint i = 0; i < enumeration->values->len; i++) {
        const Enumerator *value = enumeration->values->pdata[i];
        Global *global = define(evaluator, enumeration, value->name, value->offset);
        if (!global)
            return false;
        set_value(global, (Value){.kind = VALUE_ENUMERATOR, .enumerator = value});
        for (guint j = 0; j < i; j++)
            if (!check_distinct(evaluator, enumeration->values->pdata[j], value))
                return false;
    }
    return true;
}

static bool add_definition(Evaluator *evaluator, const Definition *definition)
{
    Global *global = define(evaluator, definition, definition->name, definition->offset);
    if (global && definition->kind == DEFINES_PARAMETER)
        return override(evaluator, global);
    return global && (!definition->values || add_enumerators(evaluator, definition));
}

/* Those of a bus's enumeration; NULL if its type is none. */
static const GPtrArray *values_of(const Evaluator *evaluator, const Definition *declaration)
{
    const char *name = declaration->type->name;
    const Global *type = g_hash_table_lookup(evaluator->globals, name);
    return type && type->definition->name == name ? type->definition->values : NULL;
}

static bool find_width(Evaluator *evaluator, const Definition *declaration, guint *width)
{
    Value value;
    if (declaration->type) {
        const GPtrArray *values = values_of(evaluator, declaration);
        if (!values)
            return fail_at(evaluator, declaration->type->offset,
                           "'%s' is not an enumeration; is a ';' missing after it?",
                           declaration->type->name);
        value = number_value(((const Enumerator *)values->pdata[0])->width);
    } else if (!evaluate_as(evaluator, declaration->width, VALUE_NUMBER, &value)) {
        return false;
    }
    *width = (guint)value.number;
    return (value.number >= 0 && value.number <= MAX_SIGNALS) ||
           fail_at(evaluator, declaration->offset,
                   "'%s' would have %" G_GINT64_FORMAT " bits; a bus has from 0 to the limit of %d",
                   declaration->name, value.number, MAX_SIGNALS);
}

static const Formula *declare_bit(Evaluator *evaluator, const Definition *declaration,
                                  const char *name)
{
    DeclaredSignal *signal =
        monitor_declare(evaluator->reading->builder, name, declaration->kind == DEFINES_OUTPUT,
                        evaluator->source, declaration->offset, evaluator->error);
    return signal ? ltl_signal(evaluator->formulas, signal) : NULL;
}

static bool declare_signals(Evaluator *evaluator, const Definition *declaration)
{
    Global *global = g_hash_table_lookup(evaluator->globals, declaration->name);
    if (!declaration->type && !declaration->width) {
        set_value(global, formula_value(declare_bit(evaluator, declaration, declaration->name)));
        return global->value.formula != NULL;
    }
    guint width = 0;
    if (!find_width(evaluator, declaration, &width))
        return false;
    Bus *bus = evaluator_allocate(evaluator, sizeof *bus + width * sizeof *bus->bits);
    bus->name = declaration->name;
    bus->offset = declaration->offset;
    for (; bus->width < width; bus->width++) {
        g_autofree char *name = g_strdup_printf("%s[%u]", bus->name, bus->width);
        bus->bits[bus->width] = declare_bit(evaluator, declaration, name);
        if (!bus->bits[bus->width])
            return false;
    }
    set_value(global, (Value){.kind = VALUE_BUS, .bus = bus});
    return true;
}

static bool check_parameter(Evaluator *evaluator, const Definition *definition)
{
    Expression name = {.kind = SYNTAX_NAME, .offset = definition->offset, .name = definition->name};
    Value value;
    return definition->kind != DEFINES_PARAMETER ||
           evaluate_as(evaluator, &name, VALUE_NUMBER, &value);
}

static bool add_globals(Evaluator *evaluator)
{
    const GPtrArray *definitions = evaluator->file->definitions;
    for (guint i = 0; i < definitions->len; i++)
        if (!add_definition(evaluator, definitions->pdata[i]))
            return false;
    for (guint i = 0; i < definitions->len; i++)
        if (defines_signals(definitions->pdata[i]) &&
            !declare_signals(evaluator, definitions->pdata[i]))
            return false;
    for (guint i = 0; i < definitions->len; i++)
        if (!check_parameter(evaluator, definitions->pdata[i]))
            return false;
    return true;
}

Evaluator *evaluator_new(Reading *reading, const Source *source, const TlsfFile *file,
                         Formulas *formulas, GError **error)
{
    g_autoptr(Evaluator) evaluator = g_new(Evaluator, 1);
    *evaluator = (Evaluator){
        .reading = reading,
        .source = source,
        .file = file,
        .formulas = formulas,
        .globals = g_hash_table_new_full(NULL, NULL, NULL, g_free),
        .bindings = g_array_new(FALSE, FALSE, sizeof(Binding)),
        .sets = set_table_new(),
        .blocks = g_ptr_array_new_with_free_func(g_free),
        .warned = g_hash_table_new(NULL, NULL),
        .error = error,
    };
    return add_globals(evaluator) ? g_steal_pointer(&evaluator) : NULL;
}

void evaluator_free(Evaluator *evaluator)
{
    g_hash_table_unref(evaluator->globals);
    g_array_unref(evaluator->bindings);
    g_hash_table_unref(evaluator->sets);
    g_ptr_array_unref(evaluator->blocks);
    g_hash_table_unref(evaluator->warned);
    g_free(evaluator);
}

const Formula *enumeration_constraint(Evaluator *evaluator, const Definition *declaration)
{
    const Global *global = g_hash_table_lookup(evaluator->globals, declaration->name);
    const GPtrArray *values = values_of(evaluator, declaration);
    g_autoptr(GPtrArray) cases = g_ptr_array_new();
    for (guint i = 0; i < values->len; i++)
        g_ptr_array_add(
            cases, (gpointer)bits_have_value(evaluator, global->value.bus->bits, values->pdata[i]));
    return ltl_any(evaluator->formulas, cases);
}
