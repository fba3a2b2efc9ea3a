/* IC3's frames. Frame 0 is the initial state, and frame n holds every state that a trace of up to n
 * steps can reach. A cube is a GArray of latches' literals, in ascending order. */
#ifndef VERIFY_FRAMES_H
#define VERIFY_FRAMES_H

#include "verify/methods.h"

typedef struct {
    Aig *aig; /* the miter's, with further gates */
    Lit known;
    Lit goes_on;
    Lit fault;
    GPtrArray *frames;
    gint64 work; /* once it is used up, every answer is SAT_UNDECIDED */
} Frames;

Frames *frames_new(const System *miter);
void frames_free(Frames *frames);

void add_frame(Frames *frames);

/* States that all take a step to a goal on the same inputs. */
typedef struct {
    GArray *cube;
    bool *inputs;
} Approach;

/* Has the frame a state with a faulty step? If so, `found` gets it. */
SatAnswer find_fault(Frames *frames, guint level, Approach *found);
/* Has the frame a state outside the cube with a step into it? If so `found` gets it, unless it is
 * NULL. If not, the cube loses the literals that the proof did without. */
SatAnswer find_entry(Frames *frames, guint level, GArray *cube, Approach *found);

bool holds_initial_state(const GArray *cube);
/* Takes the cube out of the frames up to `level`. */
void block_cube(Frames *frames, guint level, GArray *cube);

/* Blocks each cube in as late a frame as will do. Returns whether two frames became equal, and a
 * fresh solver has confirmed that they are an invariant without a fault. */
bool push_cubes(Frames *frames);

#endif
