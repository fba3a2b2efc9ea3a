/* Messages that show the faulty line, with a caret under the fault. */
#ifndef SUPPORT_BLAME_H
#define SUPPORT_BLAME_H

#include <glib.h>
#include <shieldsynth.h>

/* Both count from 1, and columns count characters. */
typedef struct {
    gsize line, column;
} Place;

#define FIRST_PLACE ((Place){1, 1})

/* Where one is after reading `size` bytes from `place` on. */
Place place_after(Place place, const char *text, gsize size);

/* As shieldsynth_blame(), but in constant time, for a byte offset whose place is known. It has no
 * last newline. A long line is cut down to the part around the fault, and a line that is not there
 * is left out. */
char *blame_offset(const char *name, const char *text, gsize size, gsize offset, Place place,
                   const char *cause);

/* A copy that is one line of valid UTF-8, and cannot steer a terminal. */
char *printable(const char *text);

#endif
