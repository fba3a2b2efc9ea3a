#include "cli/commands.h"
#include "support/build_identity.h"
#include "support/failure.h"

#include <shieldsynth.h>
#include <stdio.h>

static int help_command(const Command *command, char **words);

static const Command commands[] = {
    {"run", "CONFIG -o DIR [--fresh] [--only PATTERN] [--part I/N]",
     "Run the jobs that have no result yet, alone or under mpirun.", 1, 1, run_command},
    {"merge", "DIR... -o DIR", "Join result folders, such as the parts of a study, into one.", 1,
     G_MAXUINT, merge_command},
    {"plan", "CONFIG", "List the jobs, and run nothing.", 1, 1, plan_command},
    {"table",
     "DIR [--format text|markdown|csv|latex] [--suite NAME] [--details|--totals|--frontier] "
     "[--time wall|cpu]",
     "Print a study's tables, with solvers and published figures side by side.", 1, 1,
     table_command},
    {"report", "DIR... -o FILE.html [--time wall|cpu]",
     "Write one page with sortable tables and plots.", 1, G_MAXUINT, report_command},
    {"compare", "OLD_DIR NEW_DIR [--time wall|cpu]",
     "Show what changed; exit 1 if an answer did, or a circuit grew.", 2, 2, compare_command},
    {"predict", "DIR RANKS...",
     "Replay the times of a study, to predict its efficiency on more ranks.", 2, G_MAXUINT,
     predict_command},
    {"help", "[COMMAND]", "Describe the commands, or one command's options.", 0, 1, help_command},
};

static void print_usage(FILE *out)
{
    fputs("Usage: shieldbench COMMAND ...\n\n"
          "Runs studies of shield synthesis, on one core or on a cluster, and reports on them.\n\n",
          out);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(out, "  %s %s\n      %s\n", commands[i].name, commands[i].usage,
                commands[i].summary);
    fputs("  --version\n      Print the version, the commit and the solver's build.\n", out);
}

static int run_named(const char *name, char **words)
{
    const char *names[G_N_ELEMENTS(commands) + 1] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (g_str_equal(name, commands[i].name))
            return commands[i].run(&commands[i], words);
        names[i] = commands[i].name;
    }
    g_autofree char *suggestion = suggest_word(name, names);
    fprintf(stderr, "shieldbench: error: unknown command '%s'; %s\n", name, suggestion);
    return EXIT_BAD_INPUT;
}

static int help_command(const Command *command, char **words)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Arguments) arguments = command_parse(command, words, NULL, &error);
    if (!arguments)
        return command_refuse(error);
    if (arguments->operands->len == 0) {
        print_usage(stdout);
        return EXIT_SUCCESS;
    }
    char help[] = "--help";
    return run_named(arguments->operands->pdata[0], (char *[]){help, NULL});
}

static int run_program(char **words)
{
    if (!words[0]) {
        print_usage(stderr);
        return EXIT_BAD_INPUT;
    }
    if (g_str_equal(words[0], "--version")) {
        printf("shieldbench %s (commit %s, solver build %s)\n", shieldsynth_version(),
               source_commit, solver_build);
        return EXIT_SUCCESS;
    }
    bool asks_for_help = g_str_equal(words[0], "--help") || g_str_equal(words[0], "-h");
    return run_named(asks_for_help ? "help" : words[0], words + 1);
}

int main(int argc, char **argv)
{
    int status = run_program(argv + MIN(argc, 1));
    if ((fflush(stdout) != 0 || ferror(stdout)) && status == EXIT_SUCCESS) {
        perror("shieldbench: error: cannot write the output");
        return EXIT_BAD_INPUT;
    }
    return status;
}
