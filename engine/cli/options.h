/* The command line, sorted but not yet acted on. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <glib.h>
#include <shieldsynth.h>

/* Bits, so that an option can name the commands that take it. */
typedef enum {
    SYNTHESIZE = 1,
    CHECK = 2,
    SIMULATE = 4,
} Command;

/* The options of the program itself. The library's settings follow, in their table's order. */
typedef enum {
    OPTION_OUTPUT,
    OPTION_MITER,
    OPTION_VALID,
    OPTION_PARAMETER,
    OPTION_JSON,
    OPTION_STATS,
    OPTION_TIMEOUT,
    OPTION_HELP,
    OPTION_VERSION,
    FIRST_SETTING,
} OptionId;

typedef struct {
    const char *name; /* after the two dashes */
    char letter;      /* 0 when there is no short form */
    unsigned commands;
    const char *value_name; /* NULL for a switch */
    const char *help;
    const ShieldsynthSetting *setting; /* NULL for the program's own */
} Option;

typedef struct {
    const Option *option;
    const char *value;
} Choice;

/* Its strings are borrowed from argv. */
typedef struct {
    Command command;
    GArray *options;     /* Option, by OptionId: all that there are */
    GArray *choices;     /* Choice: those that were given, in order */
    GPtrArray *operands; /* without the command's name */
    char *error;         /* the first fault; the rest is still read, so that --json holds */
} CommandLine;

CommandLine *command_line_read(int argc, char **argv);
void command_line_free(CommandLine *line);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CommandLine, command_line_free)

bool command_line_has(const CommandLine *line, OptionId id);

/* The values of each use of an option, in order. */
GPtrArray *command_line_values(const CommandLine *line, OptionId id);

/* That of its last use, or NULL. */
const char *command_line_last(const CommandLine *line, OptionId id);

/* The name of the command that `word` is close to, or NULL. */
const char *nearest_command(const char *word);

void print_help(const CommandLine *line);

#endif
