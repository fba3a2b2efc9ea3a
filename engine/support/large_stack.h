/* Parsers and BDD operations recurse as deep as their input, and a caller's thread may have little
 * stack. So the engine brings its own. */
#ifndef SUPPORT_LARGE_STACK_H
#define SUPPORT_LARGE_STACK_H

/* Runs `work` in the calling thread. Pages that it does not touch cost nothing. */
void with_large_stack(void (*work)(void *data), void *data);

#endif
