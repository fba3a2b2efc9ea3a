/* A TLSF file as it is written. Equal names are one pointer. */
#ifndef READERS_TLSF_SYNTAX_H
#define READERS_TLSF_SYNTAX_H

#include "readers/clauses.h"

typedef enum {
    SYNTAX_NUMBER,
    SYNTAX_TRUE,
    SYNTAX_FALSE,
    SYNTAX_OTHERWISE,
    SYNTAX_WILDCARD,
    SYNTAX_NAME,
    SYNTAX_CALL,  /* name(list) */
    SYNTAX_INDEX, /* name[right] */

    SYNTAX_SET,   /* {list} */
    SYNTAX_RANGE, /* {first, second .. last}, in the list */
    SYNTAX_UNION,
    SYNTAX_INTERSECTION,
    SYNTAX_SET_MINUS,

    SYNTAX_SIZE,
    SYNTAX_WIDTH,
    SYNTAX_MIN,
    SYNTAX_MAX,
    SYNTAX_PLUS,
    SYNTAX_MINUS,
    SYNTAX_TIMES,
    SYNTAX_DIVIDE,
    SYNTAX_MODULO,

    SYNTAX_EQUAL,
    SYNTAX_UNEQUAL,
    SYNTAX_LESS,
    SYNTAX_AT_MOST,
    SYNTAX_GREATER,
    SYNTAX_AT_LEAST,
    SYNTAX_IN,

    SYNTAX_NOT,
    SYNTAX_AND,
    SYNTAX_OR,
    SYNTAX_IMPLIES,
    SYNTAX_EQUIVALENT,
    SYNTAX_NEXT, /* these three have their bounds, if any, in the list */
    SYNTAX_FINALLY,
    SYNTAX_GLOBALLY,
    SYNTAX_UNTIL,
    SYNTAX_WEAK_UNTIL,
    SYNTAX_RELEASE,

    SYNTAX_MATCH, /* left ~ right */
    SYNTAX_GUARD, /* left : right */
} SyntaxKind;

/* A prefix operator has `right` alone. A big operator is its binary kind, with its ranges in the
 * list and its body in `right`. */
typedef struct Expression Expression;
struct Expression {
    SyntaxKind kind : 8;
    bool is_bracketed;
    guint offset;
    const Expression *left;
    const Expression *right;
    const Expression *list; /* its first member */
    const Expression *next; /* in the list that this is a member of */
    union {
        const char *name;
        gint64 number;
    };
};

typedef struct {
    const char *name;
    guint offset;
    guint width;
    GPtrArray *patterns; /* strings of 0, 1 and *; the first character is bit 0 */
} Enumerator;

typedef enum {
    DEFINES_PARAMETER,
    DEFINES_FUNCTION, /* which may have no arguments */
    DEFINES_ENUMERATION,
    DEFINES_INPUT,
    DEFINES_OUTPUT,
} DefinitionKind;

/* What the file says of one global name. */
typedef struct {
    DefinitionKind kind;
    const char *name;
    guint offset;
    const Expression *arguments; /* of a function: a list of names */
    const Expression *cases;     /* of a function or a parameter: a list */
    GPtrArray *values;           /* of an enumeration: Enumerator, at least one */
    const Expression *width;     /* of a bus */
    const Expression *type;      /* the name of a bus's enumeration */
} Definition;

static inline bool defines_signals(const Definition *definition)
{
    return definition->kind >= DEFINES_INPUT;
}

typedef struct {
    const Expression *formula;
    guint offset;
    ClauseKind kind;
} Entry;

typedef struct {
    GPtrArray *definitions; /* Definition, in the order of the file */
    GArray *entries;        /* Entry */
    guint main_offset;
    bool is_strict;
    bool has_patterns;
    GStringChunk *names;
    GPtrArray *expressions; /* owns them all */
} TlsfFile;

TlsfFile *tlsf_parse(const Source *source, GError **error);
void tlsf_file_free(TlsfFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TlsfFile, tlsf_file_free)

#endif
