#include "options.h"

#include <getopt.h>
#include <string.h>

enum {
    SOLVING = SYNTHESIZE | CHECK,
    ANY_COMMAND = SYNTHESIZE | CHECK | SIMULATE,
    OPERAND = 1,     /* what getopt_long() returns for one */
    LONG_FORM = 256, /* and for a long option, this plus its index */
};

static const Option own_options[FIRST_SETTING] = {
    [OPTION_OUTPUT] = {"output", 'o', SYNTHESIZE, "FILE",
                       "write the shield, in the format of FILE's extension; repeatable", NULL},
    [OPTION_MITER] = {"miter", 0, CHECK, "FILE", "also write the proof obligation, as .aag or .aig",
                      NULL},
    [OPTION_VALID] = {"valid", 0, SOLVING, "SPEC",
                      "a property that the design is known to satisfy; repeatable", NULL},
    [OPTION_PARAMETER] = {"param", 'p', SOLVING, "NAME=VALUE", "set a TLSF parameter; repeatable",
                          NULL},
    [OPTION_JSON] = {"json", 0, SOLVING, NULL, "print the result as one JSON object", NULL},
    [OPTION_STATS] = {"stats", 0, SOLVING, NULL,
                      "print each stage's time and BDD nodes to standard error", NULL},
    [OPTION_TIMEOUT] = {"timeout", 0, SOLVING, "TIME",
                        "give up after TIME, such as 30s; --best-effort then gives that shield",
                        NULL},
    [OPTION_HELP] = {"help", 'h', ANY_COMMAND, NULL, "print this help", NULL},
    [OPTION_VERSION] = {"version", 0, ANY_COMMAND, NULL, "print the version", NULL},
};

static const char *const command_names[] = {"check", "simulate", NULL};

static void clear_option(void *element)
{
    const Option *option = element;
    if (option->setting)
        g_free((char *)option->name);
}

static GArray *all_options(void)
{
    GArray *options = g_array_new(FALSE, FALSE, sizeof(Option));
    g_array_set_clear_func(options, clear_option);
    g_array_append_vals(options, own_options, FIRST_SETTING);
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (const ShieldsynthSetting *setting = settings; setting < settings + count; setting++) {
        Option option = {
            .name = g_strdelimit(g_strdup(setting->key), "_", '-'),
            .commands = SOLVING,
            .value_name = setting->value_name,
            .help = setting->help,
            .setting = setting,
        };
        if (strlen(setting->key) == 1)
            option.letter = setting->key[0];
        g_array_append_val(options, option);
    }
    return options;
}

static const Option *option_at(const CommandLine *line, guint index)
{
    return &g_array_index(line->options, Option, index);
}

static void refuse(CommandLine *line, char *cause)
{
    if (line->error)
        g_free(cause);
    else
        line->error = cause;
}

static void refuse_unknown(CommandLine *line, const char *typed)
{
    g_autofree const char **names = g_new0(const char *, line->options->len + 1);
    for (guint i = 0; i < line->options->len; i++)
        names[i] = option_at(line, i)->name;
    const char *nearest = shieldsynth_nearest_word(typed + strspn(typed, "-"), names);
    g_autofree char *advice =
        nearest ? g_strdup_printf("did you mean '%s%s'?", nearest[1] ? "--" : "-", nearest)
                : g_strdup("see 'shieldsynth --help'");
    refuse(line, g_strdup_printf("unknown option '%s'; %s", typed, advice));
}

static const Option *option_for_code(const CommandLine *line, int code)
{
    if (code >= LONG_FORM)
        return option_at(line, (guint)(code - LONG_FORM));
    for (guint i = 0; code && i < line->options->len; i++)
        if (option_at(line, i)->letter == code)
            return option_at(line, i);
    return NULL;
}

/* Abbreviations are refused, or every new option would break somebody's script. */
static void take_option(CommandLine *line, int code, const char *argument)
{
    g_autofree char *typed = g_strndup(argument, strcspn(argument, "="));
    const Option *option = option_for_code(line, code == '?' || code == ':' ? optopt : code);
    if (!option || (typed[1] == '-' && strcmp(typed + 2, option->name) != 0)) {
        refuse_unknown(line, typed);
    } else if (code == ':') {
        refuse(line, g_strdup_printf("%s needs a value: %s", typed, option->value_name));
    } else if (code == '?') {
        refuse(line, g_strdup_printf("%s takes no value", typed));
    } else {
        Choice choice = {option, option->value_name ? optarg : "true"};
        g_array_append_val(line->choices, choice);
    }
}

static void take_operand(CommandLine *line, char *operand)
{
    bool is_first = line->command == SYNTHESIZE && line->operands->len == 0;
    if (is_first && g_strv_contains(command_names, operand))
        line->command = strcmp(operand, "check") == 0 ? CHECK : SIMULATE;
    else
        g_ptr_array_add(line->operands, operand);
}

static void take_arguments(CommandLine *line, int argc, char **argv)
{
    /* "-" keeps the arguments in order, and ":" keeps getopt quiet. */
    g_autoptr(GString) letters = g_string_new("-:");
    g_autofree struct option *names = g_new0(struct option, line->options->len + 1);
    for (guint i = 0; i < line->options->len; i++) {
        const Option *option = option_at(line, i);
        int has_value = option->value_name ? required_argument : no_argument;
        names[i] = (struct option){option->name, has_value, NULL, LONG_FORM + (int)i};
        if (option->letter)
            g_string_append_printf(letters, has_value ? "%c:" : "%c", option->letter);
    }
    for (;;) {
        const char *argument = argv[MIN(optind, argc)];
        int code = getopt_long(argc, argv, letters->str, names, NULL);
        if (code == -1)
            break;
        if (code == OPERAND)
            take_operand(line, optarg);
        else
            take_option(line, code, argument);
    }
    while (optind < argc)
        g_ptr_array_add(line->operands, argv[optind++]);
}

static void check_options_suit_command(CommandLine *line)
{
    const char *command = line->command == SYNTHESIZE ? "synthesis"
                          : line->command == CHECK    ? "'check'"
                                                      : "'simulate'";
    for (guint i = 0; i < line->choices->len; i++) {
        const Option *option = g_array_index(line->choices, Choice, i).option;
        g_autofree char *flag = option->letter ? g_strdup_printf("-%c", option->letter)
                                               : g_strdup_printf("--%s", option->name);
        if (!(option->commands & line->command))
            refuse(line, g_strdup_printf("%s is not an option of %s; see 'shieldsynth --help'",
                                         flag, command));
    }
}

CommandLine *command_line_read(int argc, char **argv)
{
    CommandLine *line = g_new0(CommandLine, 1);
    line->command = SYNTHESIZE;
    line->options = all_options();
    line->choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    line->operands = g_ptr_array_new();
    take_arguments(line, argc, argv);
    check_options_suit_command(line);
    return line;
}

void command_line_free(CommandLine *line)
{
    g_array_unref(line->options);
    g_array_unref(line->choices);
    g_ptr_array_unref(line->operands);
    g_free(line->error);
    g_free(line);
}

GPtrArray *command_line_values(const CommandLine *line, OptionId id)
{
    GPtrArray *values = g_ptr_array_new();
    for (guint i = 0; i < line->choices->len; i++) {
        const Choice *choice = &g_array_index(line->choices, Choice, i);
        if (choice->option == option_at(line, id))
            g_ptr_array_add(values, (char *)choice->value);
    }
    return values;
}

const char *command_line_last(const CommandLine *line, OptionId id)
{
    g_autoptr(GPtrArray) values = command_line_values(line, id);
    return values->len > 0 ? values->pdata[values->len - 1] : NULL;
}

bool command_line_has(const CommandLine *line, OptionId id)
{
    return command_line_last(line, id) != NULL;
}

const char *nearest_command(const char *word)
{
    return shieldsynth_nearest_word(word, command_names);
}
