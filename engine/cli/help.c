/* --help, from the tables of options and formats. */
#include <stdio.h>

#include "options.h"

enum {
    FLAG_WIDTH = 24
};

static void print_option(const Option *option)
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
    if (option->setting && option->value_name && option->setting->default_value)
        printf(" [%s]", option->setting->default_value);
    putchar('\n');
}

static unsigned commands_affected(const Option *option)
{
    return option->setting && !option->setting->bears_on_check ? SYNTHESIZE : option->commands;
}

static void print_options(const CommandLine *line, const char *heading, unsigned commands)
{
    printf("\n%s:\n", heading);
    for (guint i = 0; i < line->options->len; i++) {
        /* The settings come first. */
        guint id = (i + FIRST_SETTING) % line->options->len;
        const Option *option = &g_array_index(line->options, Option, id);
        if (commands_affected(option) == commands)
            print_option(option);
    }
}

void print_help(const CommandLine *line)
{
    puts("Usage: shieldsynth SPEC... [OPTION]...\n"
         "       shieldsynth check SHIELD.aag -k K SPEC... [OPTION]...\n"
         "       shieldsynth simulate SHIELD.aag TRACE.csv\n"
         "\n"
         "Synthesize a shield: a circuit that corrects a design's outputs when they would break\n"
         "a safety specification, and hands control back within k steps. 'check' proves or\n"
         "refutes any AIGER circuit as a shield for K (0 for best effort). 'simulate' runs one on\n"
         "a trace. A SPEC is TLSF, HOA, AIGER or .dfa; the file - is standard input.");
    print_options(line, "Options of synthesis and check", SYNTHESIZE | CHECK);
    print_options(line, "Options of synthesis", SYNTHESIZE);
    print_options(line, "Options of check", CHECK);
    print_options(line, "Other options", SYNTHESIZE | CHECK | SIMULATE);
    fputs("\nFormats for -o:", stdout);
    for (const char *const *format = shieldsynth_formats(); *format; format++)
        printf(" .%s", *format);
    puts("\n\n"
         "Exit status: 0 a shield is given, or the circuit is right; 1 there is none, or the\n"
         "circuit is wrong; 2 bad input or usage; 3 out of time or memory, or --verify failed.");
}
