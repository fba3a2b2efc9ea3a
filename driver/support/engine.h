/* The engine's public header, with its types ready for g_autoptr(). */
#ifndef SUPPORT_ENGINE_H
#define SUPPORT_ENGINE_H

#include <glib.h>
#include <shieldsynth.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthRequest, shieldsynth_request_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthResult, shieldsynth_result_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthCircuit, shieldsynth_circuit_free)

/* NULL when the engine has no setting of that key. */
const ShieldsynthSetting *setting_of(const char *key);

#endif
