#include "settings.h"

#include <glib.h>
#include <string.h>

#include "support/words.h"

enum {
    MOST_STEPS = 1000000
};

static const ShieldsynthSetting settings[SETTING_COUNT] = {
    [SETTING_K] = {"k", "N|min|any|none", "min", 0, MOST_STEPS, true,
                   "recover within N steps, the least or any number; none is best effort"},
    [SETTING_MAX_K] = {"max_k", "N", NULL, 1, MOST_STEPS, false,
                       "give up the search for the least k after N"},
    [SETTING_BEST_EFFORT] = {"best_effort", NULL, "false", 0, 0, false,
                             "where there is no shield, give the best-effort one"},
    [SETTING_SECOND_VIOLATION] = {"second_violation", "failsafe|restart", "failsafe", 0, 0, true,
                                  "what a violation during recovery leads to"},
    [SETTING_RESUME] = {"resume", "successors|all", "successors", 0, 0, true,
                        "the states that the design may mean after a violation"},
    [SETTING_RESILIENT] = {"resilient", NULL, "false", 0, 0, true,
                           "go on guarding when assumptions break; the next four imply it"},
    [SETTING_MOORE] = {"moore", "A,B,...", NULL, 0, 0, true,
                       "no output depends on these inputs in the same step; '*' is all"},
    [SETTING_HORIZON] = {"horizon", "N", NULL, 0, MOST_STEPS, true,
                         "where it cannot win, even at the start, hold out for up to N steps"},
    [SETTING_PREFER] = {"prefer", "NAME=N...", NULL, 0, 0, true,
                        "correct NAME to near N, or with NAME=design to near its own value"},
    [SETTING_ISOLATE] = {"isolate", NULL, "false", 0, 0, true,
                         "ignore the design from the first correction on"},
    [SETTING_BOUND] = {"bound", "B", NULL, 0, MOST_STEPS, true,
                       "in a formula that is not safety, read F and U as within B steps"},
    [SETTING_IGNORE_LIVENESS] = {"ignore_liveness", NULL, "false", 0, 0, true,
                                 "of a formula that is not safety, enforce the safety closure"},
    [SETTING_VERIFY] = {"verify", NULL, "false", 0, 0, false,
                        "model-check the circuit before reporting it"},
    [SETTING_EFFORT] = {"effort", "N", "3", 0, 9, false,
                        "from 0 to 9: spend more time on a smaller circuit"},
    [SETTING_GOAL] = {"goal", "gates|depth", "gates", 0, 0, false,
                      "what the optimiser puts first: few gates, or short paths"},
    [SETTING_CORRECT] = {"correct", "smallest|fewest", "smallest", 0, 0, false,
                         "correct for the smallest circuit, or change the fewest outputs"},
    [SETTING_ALARMS] = {"alarms", NULL, "false", 0, 0, false,
                        "add the outputs shield_deviates and shield_released"},
    [SETTING_CAUSES] = {"causes", NULL, "false", 0, 0, false,
                        "add an output for each property: the design breaks it now"},
    [SETTING_FORMULAS] = {"f", "FORMULA...", NULL, 0, 0, true,
                          "a property in LTL, as ltlsynt reads it; repeatable"},
    [SETTING_OUTS] = {"outs", "A,B,...", NULL, 0, 0, true,
                      "the design's outputs, where the specification does not say"},
    [SETTING_INS] = {"ins", "A,B,...", NULL, 0, 0, true, "its inputs; one of the lists is enough"},
    [SETTING_TOP] = {"top", "NAME", NULL, 0, 0, true, "the top module of a Verilog monitor"},
    [SETTING_MODULE] = {"module", "NAME", NULL, 0, 0, false,
                        "the name of the shield's Verilog module"},
    [SETTING_VECTORS] = {"vectors", NULL, "false", 0, 0, false,
                         "write buses as vector ports in Verilog"},
    [SETTING_TUNE] = {"tune", "NAME=N,...", NULL, 0, 0, true,
                      "for experiments: set an option of the engine; 'list' lists them"},
};

const ShieldsynthSetting *shieldsynth_settings(size_t *count)
{
    *count = SETTING_COUNT;
    return settings;
}

SettingId setting_named(const char *key)
{
    SettingId id = 0;
    while (id < SETTING_COUNT && strcmp(settings[id].key, key) != 0)
        id++;
    return id;
}

/* Ends a message with the user's word, and the nearest right one. */
static char *with_wrong_word(GString *cause, const char *word, const char *const *words)
{
    g_autofree char *shown = shortened(word, strlen(word));
    g_autofree char *advice = suggestion(word, words);
    g_string_append_printf(cause, "'%s'%s", shown, advice);
    return g_string_free(cause, FALSE);
}

char *unknown_setting_cause(const char *key)
{
    const char *keys[SETTING_COUNT + 1] = {NULL};
    for (SettingId id = 0; id < SETTING_COUNT; id++)
        keys[id] = settings[id].key;
    return with_wrong_word(g_string_new("there is no setting "), key, keys);
}

static bool stands_for_number(const char *choice)
{
    return g_ascii_isupper(choice[0]) && !g_ascii_isupper(choice[1]) && choice[1] != ',';
}

static char *wrong_value_cause(const ShieldsynthSetting *setting, const char *const *choices,
                               const char *value)
{
    GString *cause = g_string_new(setting->key);
    const char *const *words = choices; /* a number comes first */
    for (guint i = 0; choices[i]; i++) {
        g_string_append(cause, i == 0 ? " must be " : choices[i + 1] ? ", " : " or ");
        if (stands_for_number(choices[i])) {
            g_string_append_printf(cause, "a whole number from %d to %d", setting->least,
                                   setting->most);
            words++;
        } else {
            g_string_append(cause, choices[i]);
        }
    }
    g_string_append(cause, ", not ");
    return with_wrong_word(cause, value, words);
}

static char *canonical_switch(const ShieldsynthSetting *setting, const char *value, char **error)
{
    bool is_on = false;
    if (shieldsynth_parse_switch(value, &is_on))
        return g_strdup(is_on ? "true" : "false");
    *error = wrong_value_cause(setting, (const char *const[]){"true", "false", NULL}, value);
    return NULL;
}

static bool is_list(const ShieldsynthSetting *setting)
{
    return setting->value_name && g_str_has_suffix(setting->value_name, "...");
}

/* Names may have commas between them too; formulas may not. */
static const char *separators_of(const ShieldsynthSetting *setting)
{
    return strchr(setting->value_name, ',') ? ",\n" : "\n";
}

char **list_items(const ShieldsynthSetting *setting, const char *value)
{
    if (!is_list(setting))
        return NULL;
    g_auto(GStrv) parts = g_strsplit_set(value, separators_of(setting), -1);
    g_autoptr(GStrvBuilder) items = g_strv_builder_new();
    for (char **part = parts; *part; part++)
        if (*g_strstrip(*part))
            g_strv_builder_add(items, *part);
    return g_strv_builder_end(items);
}

static char *canonical_text(const ShieldsynthSetting *setting, const char *value, char **error)
{
    g_auto(GStrv) items = list_items(setting, value);
    bool lists_names = separators_of(setting)[0] == ',';
    const char *fault = !g_utf8_validate(value, -1, NULL) ? "must be UTF-8 text"
                        : !*value && !lists_names         ? "must not be empty"
                        : !items && strchr(value, '\n')   ? "must be one line"
                                                          : NULL;
    if (!fault)
        return items ? g_strjoinv(lists_names ? "," : "\n", items) : g_strdup(value);
    *error = g_strdup_printf("%s %s", setting->key, fault);
    return NULL;
}

char *canonical_value(const ShieldsynthSetting *setting, const char *value, char **error)
{
    g_autofree char *bare = g_strstrip(g_strdup(value));
    if (!setting->value_name)
        return canonical_switch(setting, bare, error);
    if (g_ascii_isupper(setting->value_name[0]) && !stands_for_number(setting->value_name))
        return canonical_text(setting, bare, error);

    g_auto(GStrv) choices = g_strsplit(setting->value_name, "|", -1);
    for (char **choice = choices; *choice; choice++) {
        gint64 number = 0;
        if (!stands_for_number(*choice)) {
            if (g_ascii_strcasecmp(*choice, bare) == 0)
                return g_strdup(*choice);
        } else if (g_ascii_string_to_signed(bare, 10, setting->least, setting->most, &number,
                                            NULL)) {
            return g_strdup_printf("%d", (int)number);
        }
    }
    *error = wrong_value_cause(setting, (const char *const *)choices, bare);
    return NULL;
}
