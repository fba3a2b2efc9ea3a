/* The subcommands, and what they share. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "reports/task_result.h"
#include "support/arguments.h"

enum {
    EXIT_FAULT_FOUND = 1,
    EXIT_BAD_INPUT = 2,
    EXIT_INTERRUPTED = 3,
};

typedef struct Command Command;
struct Command {
    const char *name;
    const char *usage; /* what follows the name */
    const char *summary;
    guint min_operands;
    guint max_operands;
    /* Gets the words after the name, ending in NULL, and returns the exit status. */
    int (*run)(const Command *command, char **words);
};

/* `options` is NULL, or a table with HELP_OPTION. Answers --help and exits. */
Arguments *command_parse(const Command *command, char **words, const Option *options,
                         GError **error);

/* Sets an error that ends in the command's usage, and returns false. */
bool command_misused(const Command *command, GError **error, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

#define TIME_OPTION                                                                                \
    {                                                                                              \
        "time", 0, "CLOCK", "wall (the default), or cpu for every time and score in CPU seconds"   \
    }

/* The value of that option. */
bool command_clock(const Command *command, const Arguments *arguments, Clock *clock,
                   GError **error);

/* Prints the error, and returns EXIT_BAD_INPUT. */
int command_refuse(const GError *error);

int run_command(const Command *command, char **words);
int merge_command(const Command *command, char **words);
int plan_command(const Command *command, char **words);
int predict_command(const Command *command, char **words);
int table_command(const Command *command, char **words);
int report_command(const Command *command, char **words);
int compare_command(const Command *command, char **words);

#endif
