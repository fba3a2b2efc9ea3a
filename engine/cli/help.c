/* --help, from the tables of options and formats. */
#include <stdio.h>

#include "options.h"

static void print_options(const CommandLine *line, const char *heading, unsigned commands)
{
    printf("\n%s:\n", heading);
    for (const Option *option = line->arguments->options; option->name; option++) {
        const ShieldsynthSetting *setting = option_setting(line, option);
        if (commands ==
            (setting && !setting->bears_on_check ? SYNTHESIZE : option_commands(option)))
            print_option(option, setting && option->value_name ? setting->default_value : NULL);
    }
}

void print_help(const CommandLine *line)
{
    puts("Usage: shieldsynth SPEC... [OPTION]...\n"
         "       shieldsynth -f FORMULA --outs A,B [OPTION]...\n"
         "       shieldsynth check SHIELD.aag -k K SPEC... [OPTION]...\n"
         "       shieldsynth simulate SHIELD.aag TRACE.csv\n"
         "\n"
         "Synthesize a shield: a circuit that corrects a design's outputs when they would break\n"
         "a safety specification, and hands control back within k steps. 'check' proves or\n"
         "refutes any AIGER circuit as a shield for K, which may be none. 'simulate' runs one on\n"
         "a trace. A SPEC is TLSF, Verilog, HOA, AIGER or .dfa; the file - is standard input.");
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
