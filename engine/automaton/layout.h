/* A description's properties as automata over one alphabet, in a good variable order. */
#ifndef AUTOMATON_LAYOUT_H
#define AUTOMATON_LAYOUT_H

#include "automaton/automaton.h"
#include "monitor/description.h"

typedef enum {
    PIECE_MINIMAL,  /* every state is reachable, no two are alike, and none is a dead end */
    PIECE_PLAIN,    /* none of that is known */
    PIECE_ASSUMING, /* shares its assumptions' bits with others */
} PieceKind;

typedef struct {
    Automaton *automaton;
    PieceKind kind;
} Piece;

/* One guarantee of the user's, under its file's assumptions: the product of its pieces. */
typedef struct {
    char *name;
    bool is_valid;
    GArray *pieces; /* Piece */
} Part;

typedef struct {
    Alphabet *alphabet;
    GPtrArray *parts;
} Layout;

Layout *layout_new(const Description *description);
void layout_free(Layout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Layout, layout_free)

/* The Pieces of some Parts, borrowed, those with the fewest bits first. */
GArray *pieces_of(const GPtrArray *parts);

/* The product of some Parts, with nothing cut away. */
Automaton *product_of_parts(const Alphabet *alphabet, const GPtrArray *parts);

#endif
