/* The table of settings, and the values that each accepts. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include <shieldsynth.h>

typedef enum {
    SETTING_K,
    SETTING_MAX_K,
    SETTING_BEST_EFFORT,
    SETTING_SECOND_VIOLATION,
    SETTING_RESUME,
    SETTING_RESILIENT,
    SETTING_MOORE,
    SETTING_HORIZON,
    SETTING_PREFER,
    SETTING_ISOLATE,
    SETTING_BOUND,
    SETTING_IGNORE_LIVENESS,
    SETTING_VERIFY,
    SETTING_EFFORT,
    SETTING_GOAL,
    SETTING_CORRECT,
    SETTING_ALARMS,
    SETTING_CAUSES,
    SETTING_FORMULAS,
    SETTING_OUTS,
    SETTING_INS,
    SETTING_TOP,
    SETTING_MODULE,
    SETTING_VECTORS,
    SETTING_TUNE,
    SETTING_COUNT,
} SettingId;

/* SETTING_COUNT for an unknown key. */
SettingId setting_named(const char *key);

/* Why `key` is none, with the nearest one. */
char *unknown_setting_cause(const char *key);

/* The value's one spelling, or NULL and the cause. */
char *canonical_value(const ShieldsynthSetting *setting, const char *value, char **error);

/* The items of a list's canonical value; NULL for another kind of setting. */
char **list_items(const ShieldsynthSetting *setting, const char *value);

#endif
