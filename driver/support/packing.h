/* Values as bytes, for another process or rank. */
#ifndef SUPPORT_PACKING_H
#define SUPPORT_PACKING_H

#include <glib.h>

/* Takes over a floating value. */
GBytes *pack_value(GVariant *value);
GVariant *unpack_value(GBytes *bytes);

#endif
