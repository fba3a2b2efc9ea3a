/* Every constant that steers a search in the engine, each with its reason. None of them bears on
 * whether a result is right: they trade time against the size of a circuit, or one method against
 * another. Work is counted, never timed, so the same input gives the same bytes. */
#ifndef SUPPORT_HEURISTICS_H
#define SUPPORT_HEURISTICS_H

/* Solving the games */

/* Minimising gates */
enum {
    /* A proof about one gate that takes more conflicts seldom ends at all. */
    CONFLICTS_PER_PROOF = 200,
};

/* Checking */

#endif
