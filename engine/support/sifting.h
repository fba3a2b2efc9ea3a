/* Rudell's sifting: each block of variables in turn goes to the place where the BDDs are smallest.
 */
#ifndef SUPPORT_SIFTING_H
#define SUPPORT_SIFTING_H

#include "support/forest.h"

/* Adjacent variables that stay together and in order. */
typedef struct {
    Variable first;
    int count;
} Block;

/* `blocks` lists the forest's variables from the top, before and after. The first stays where it
 * is. Stops soon after `most_steps`. */
void forest_sift(Forest *forest, GArray *blocks, gint64 most_steps);

#endif
