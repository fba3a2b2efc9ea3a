#include "options.h"

#include <string.h>

enum {
    SOLVING = SYNTHESIZE | CHECK,
    ANY_COMMAND = SYNTHESIZE | CHECK | SIMULATE,
};

static const struct {
    unsigned commands;
    Option option;
} own_options[] = {
    {SYNTHESIZE,
     {"output", 'o', "FILE", "write the shield, in the format of FILE's extension; repeatable"}},
    {CHECK, {"miter", 0, "FILE", "also write the proof obligation, as .aag or .aig"}},
    {SOLVING, {"valid", 0, "SPEC", "a property that the design is known to satisfy; repeatable"}},
    {SOLVING, {"param", 'p', "NAME=VALUE", "set a parameter of TLSF or Verilog; repeatable"}},
    {SOLVING, {"json", 0, NULL, "print the result as one JSON object"}},
    {SOLVING, {"stats", 0, NULL, "print each stage's time and BDD nodes to standard error"}},
    {SOLVING,
     {"timeout", 0, "TIME",
      "give up after TIME, such as 30s; --best-effort then gives that shield"}},
    {ANY_COMMAND, HELP_OPTION},
    {ANY_COMMAND, {"version", 0, NULL, "print the version"}},
};

static const char *const command_names[] = {"check", "simulate", NULL};

static void clear_option(void *option)
{
    g_free((char *)((Option *)option)->name);
}

static void add_option(GArray *options, Option option)
{
    option.name = g_strdelimit(g_strdup(option.name), "_", '-');
    g_array_append_val(options, option);
}

static GArray *all_options(void)
{
    GArray *options = g_array_new(TRUE, TRUE, sizeof(Option));
    g_array_set_clear_func(options, clear_option);
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (const ShieldsynthSetting *setting = settings; setting < settings + count; setting++) {
        Option option = {setting->key, 0, setting->value_name, setting->help};
        if (strlen(setting->key) == 1)
            option.letter = setting->key[0];
        add_option(options, option);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(own_options); i++)
        add_option(options, own_options[i].option);
    return options;
}

const ShieldsynthSetting *option_setting(const CommandLine *line, const Option *option)
{
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    size_t index = (size_t)(option - line->arguments->options);
    return index < count ? &settings[index] : NULL;
}

unsigned option_commands(const Option *option)
{
    for (size_t i = 0; i < G_N_ELEMENTS(own_options); i++)
        if (g_str_equal(option->name, own_options[i].option.name))
            return own_options[i].commands;
    return SOLVING;
}

static SynthCommand take_command(Arguments *arguments)
{
    GPtrArray *operands = arguments->operands;
    if (arguments->plain_operands == 0 || !g_strv_contains(command_names, operands->pdata[0]))
        return SYNTHESIZE;
    return g_str_equal(g_ptr_array_remove_index(operands, 0), "check") ? CHECK : SIMULATE;
}

static void check_options_suit_command(const CommandLine *line)
{
    const char *command = line->command == SYNTHESIZE ? "synthesis"
                          : line->command == CHECK    ? "'check'"
                                                      : "'simulate'";
    for (guint i = 0; i < line->arguments->uses->len; i++) {
        const Option *option = g_array_index(line->arguments->uses, OptionUse, i).option;
        g_autofree char *flag = option->letter ? g_strdup_printf("-%c", option->letter)
                                               : g_strdup_printf("--%s", option->name);
        if (!(option_commands(option) & line->command))
            arguments_refuse(line->arguments, "%s is not an option of %s; see 'shieldsynth --help'",
                             flag, command);
    }
}

CommandLine *command_line_read(char **words)
{
    CommandLine *line = g_new(CommandLine, 1);
    line->options = all_options();
    line->arguments = arguments_read("shieldsynth", words, (const Option *)line->options->data);
    line->command = take_command(line->arguments);
    check_options_suit_command(line);
    return line;
}

void command_line_free(CommandLine *line)
{
    arguments_free(line->arguments);
    g_array_unref(line->options);
    g_free(line);
}

const char *nearest_command(const char *word)
{
    return shieldsynth_nearest_word(word, command_names);
}
