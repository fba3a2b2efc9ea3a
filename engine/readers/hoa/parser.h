/* What the parts of the HOA parser share. */
#ifndef READERS_HOA_PARSER_H
#define READERS_HOA_PARSER_H

#include "omega/omega.h"
#include "readers/hoa/lexer.h"
#include "readers/readers.h"

typedef struct {
    guint number; /* in the file */
    gsize offset; /* of its definition, or else of its first use */
    bool is_defined;
} HoaState;

typedef struct {
    Lexer lexer;
    Reading *reading;
    Omega omega;
    guint state_bound; /* the file's state numbers are below this */
    GArray *states;    /* HoaState, for each state of `omega` */
    GHashTable *state_by_number;
    GPtrArray *signals;  /* DeclaredSignal, for each atomic proposition */
    GHashTable *aliases; /* name -> Bdd */
    guint set_count;
    GHashTable *mark_in;      /* acceptance set -> Variable, where the condition uses the set */
    GHashTable *mark_outside; /* likewise for its complement */
    Bdd outside_marks;        /* the set of the latter */
} HoaParser;

/* Up to and with --BODY--; then up to the end of the file. */
bool hoa_parse_header(HoaParser *parser);
bool hoa_parse_body(HoaParser *parser);

/* A single state, as an initial state or the target of an edge. */
bool hoa_parse_state(HoaParser *parser, guint *state);

/* These store a reference in *result, which must hold one or a constant. */
bool hoa_parse_label(HoaParser *parser, Bdd *result);
bool hoa_parse_condition(HoaParser *parser, Bdd *result);

#endif
