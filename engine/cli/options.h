/* shieldsynth's command line: the library's settings, and the program's own options. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <shieldsynth.h>

#include "support/arguments.h"

/* Bits, so that an option can name the commands that take it. */
typedef enum {
    SYNTHESIZE = 1,
    CHECK = 2,
    SIMULATE = 4,
} SynthCommand;

typedef struct {
    SynthCommand command;
    Arguments *arguments; /* its operands lack the command's name */
    GArray *options;      /* Option: the settings in their table's order, then the program's own */
} CommandLine;

CommandLine *command_line_read(char **words);
void command_line_free(CommandLine *line);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CommandLine, command_line_free)

/* NULL for one of the program's own. */
const ShieldsynthSetting *option_setting(const CommandLine *line, const Option *option);
/* The SynthCommands that take it. */
unsigned option_commands(const Option *option);

/* The name of the command that `word` is close to, or NULL. */
const char *nearest_command(const char *word);

void print_help(const CommandLine *line);

#endif
