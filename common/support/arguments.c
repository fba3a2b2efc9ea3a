#include "support/arguments.h"

#include <getopt.h>
#include <shieldsynth.h>
#include <stdio.h>
#include <string.h>

enum {
    OPERAND = 1,     /* what getopt_long() returns for one */
    LONG_FORM = 256, /* and for a long option, this plus its index */
    FLAG_WIDTH = 24,
};

void arguments_refuse(Arguments *arguments, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    if (!arguments->error)
        arguments->error = g_strdup_vprintf(format, values);
    va_end(values);
}

static void refuse_unknown(Arguments *arguments, const char *program, const char *typed)
{
    g_assert(arguments->options);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (const Option *option = arguments->options; option->name; option++)
        g_strv_builder_add(builder, option->name);
    g_auto(GStrv) names = g_strv_builder_end(builder);
    const char *nearest =
        shieldsynth_nearest_word(typed + strspn(typed, "-"), (const char *const *)names);
    if (nearest)
        arguments_refuse(arguments, "unknown option '%s'; did you mean '%s%s'?", typed,
                         nearest[1] ? "--" : "-", nearest);
    else
        arguments_refuse(arguments, "unknown option '%s'; see '%s --help'", typed, program);
}

static const Option *option_for_code(const Option *options, int code)
{
    if (code >= LONG_FORM)
        return &options[code - LONG_FORM];
    for (; code && options->name; options++)
        if (options->letter == code)
            return options;
    return NULL;
}

/* Abbreviations are refused, or every new option would break somebody's script. */
static void take_option(Arguments *arguments, const char *program, int code, const char *word)
{
    g_autofree char *typed = g_strndup(word, strcspn(word, "="));
    const Option *option =
        option_for_code(arguments->options, code == '?' || code == ':' ? optopt : code);
    if (!option || (typed[1] == '-' && strcmp(typed + 2, option->name) != 0))
        refuse_unknown(arguments, program, typed);
    else if (code == ':')
        arguments_refuse(arguments, "%s needs a value: %s", typed, option->value_name);
    else if (code == '?')
        arguments_refuse(arguments, "%s takes no value", typed);
    else
        g_array_append_val(arguments->uses,
                           ((OptionUse){option, option->value_name ? optarg : "true"}));
}

/* getopt's two tables. "-" keeps the words in order, and ":" keeps it quiet. */
static GArray *long_options(const Option *options, GString *letters)
{
    GArray *table = g_array_new(TRUE, TRUE, sizeof(struct option));
    g_string_assign(letters, "-:");
    for (const Option *option = options; option->name; option++) {
        struct option row = {option->name, option->value_name ? required_argument : no_argument,
                             NULL, LONG_FORM + (int)table->len};
        g_array_append_val(table, row);
        if (option->letter)
            g_string_append_printf(letters, option->value_name ? "%c:" : "%c", option->letter);
    }
    return table;
}

Arguments *arguments_read(const char *program, char **words, const Option *options)
{
    Arguments *arguments = g_new(Arguments, 1);
    *arguments = (Arguments){options, g_array_new(FALSE, FALSE, sizeof(OptionUse)),
                             .operands = g_ptr_array_new()};
    g_autoptr(GString) letters = g_string_new(NULL);
    g_autoptr(GArray) table = long_options(options, letters);
    int count = 1 + (int)g_strv_length(words);
    g_autofree char **line = g_new(char *, (gsize)count + 1);
    line[0] = (char *)program;
    memcpy(line + 1, words, (gsize)count * sizeof *words);
    for (optind = 0;;) {
        const char *word = line[CLAMP(optind, 1, count)];
        int code = getopt_long(count, line, letters->str, (void *)table->data, NULL);
        if (code == -1)
            break;
        if (code == OPERAND)
            g_ptr_array_add(arguments->operands, optarg);
        else
            take_option(arguments, program, code, word);
    }
    arguments->plain_operands = arguments->operands->len;
    while (optind < count)
        g_ptr_array_add(arguments->operands, line[optind++]);
    return arguments;
}

void arguments_free(Arguments *arguments)
{
    g_array_unref(arguments->uses);
    g_ptr_array_unref(arguments->operands);
    g_free(arguments->error);
    g_free(arguments);
}

GPtrArray *option_values(const Arguments *arguments, const char *name)
{
    const Option *option = arguments->options;
    while (option->name && !g_str_equal(option->name, name))
        option++;
    g_assert(option->name);
    GPtrArray *values = g_ptr_array_new();
    for (guint i = 0; i < arguments->uses->len; i++)
        if (g_array_index(arguments->uses, OptionUse, i).option == option)
            g_ptr_array_add(values, (char *)g_array_index(arguments->uses, OptionUse, i).value);
    return values;
}

const char *option_value(const Arguments *arguments, const char *name)
{
    g_autoptr(GPtrArray) values = option_values(arguments, name);
    return values->len > 0 ? values->pdata[values->len - 1] : NULL;
}

bool has_option(const Arguments *arguments, const char *name)
{
    return option_value(arguments, name) != NULL;
}

void print_option(const Option *option, const char *usual)
{
    g_autoptr(GString) flag = g_string_new(NULL);
    if (option->letter)
        g_string_printf(flag, option->name[1] ? "-%c, " : "-%c", option->letter);
    if (option->name[1])
        g_string_append_printf(flag, "--%s", option->name);
    if (option->value_name)
        g_string_append_printf(flag, " %s", option->value_name);
    if (flag->len >= FLAG_WIDTH)
        g_string_append_printf(flag, "\n  %*s", FLAG_WIDTH, "");
    printf("  %-*s%s", FLAG_WIDTH, flag->str, option->help);
    if (usual)
        printf(" [%s]", usual);
    putchar('\n');
}
