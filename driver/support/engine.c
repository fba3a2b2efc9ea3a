#include "support/engine.h"

const ShieldsynthSetting *setting_of(const char *key)
{
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (size_t i = 0; i < count; i++)
        if (g_str_equal(settings[i].key, key))
            return &settings[i];
    return NULL;
}
