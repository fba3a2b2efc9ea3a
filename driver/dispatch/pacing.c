#include "dispatch/pacing.h"

#include <math.h>

enum {
    SHORTEST_PAUSE = 100,
    LONGEST_PAUSE = 10000,
};

/* Looking costs in proportion to silence / pause, and being late in proportion to the pause. The
 * square root keeps their sum least. */
gint64 pause_after_silence(gint64 silence)
{
    double pause = sqrt((double)SHORTEST_PAUSE * (double)MAX(silence, 0));
    return (gint64)CLAMP(pause, SHORTEST_PAUSE, LONGEST_PAUSE);
}
