/* Shield synthesis as a library: a request goes in, a result comes out.
 *
 * The library never prints and never exits. Any thread may call it, but calls that need BuDDy's one
 * table wait for each other. The shared library has its own copy of BuDDy.
 * A returned `char *` is the caller's, to be released with free().
 * A function that can fail returns false or NULL and stores such a string in `*error`. */
#ifndef SHIELDSYNTH_H
#define SHIELDSYNTH_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

const char *shieldsynth_version(void);

/* Running out of memory is the one fatal path. The handler must neither allocate nor return; the
 * default aborts. GLib gives up through its log or through abort(), so setting a handler also takes
 * over GLib's fatal messages and SIGABRT; unless errno is ENOMEM, they end the process as before.
 */
void shieldsynth_on_out_of_memory(void (*handler)(void));

/* Requests */

typedef struct ShieldsynthRequest ShieldsynthRequest;

typedef enum {
    SHIELDSYNTH_CRITICAL, /* a property that the shield enforces */
    SHIELDSYNTH_VALID,    /* a property that the design is known to satisfy */
} ShieldsynthRole;

/* One row of the table behind the flags and the YAML keys. The flag is the key with - for _.
 * In `value_name`, one capital is a number and more are text. One that ends in "..." is a list,
 * which is set with an item on each line. */
typedef struct {
    const char *key;
    const char *value_name;    /* "N|min|any|none" or "NAME"; NULL for a switch */
    const char *default_value; /* NULL when unset by default */
    int least, most;           /* the range of a number */
    bool bears_on_check;       /* otherwise it steers synthesis alone */
    const char *help;
} ShieldsynthSetting;

const ShieldsynthSetting *shieldsynth_settings(size_t *count);

ShieldsynthRequest *shieldsynth_request_new(void);
/* For shieldsynth_check() and shieldsynth_miter(): its k starts unset, and is a number from 0. */
ShieldsynthRequest *shieldsynth_request_new_for_check(void);
void shieldsynth_request_free(ShieldsynthRequest *request);

/* Copies a specification's bytes as they were saved. `name` is used in messages only. */
void shieldsynth_request_add_spec(ShieldsynthRequest *request, ShieldsynthRole role,
                                  const char *name, const void *bytes, size_t size);

/* A switch takes what shieldsynth_parse_switch() reads. The error gives the cause alone, since
 * only the caller knows the place. */
bool shieldsynth_request_set(ShieldsynthRequest *request, const char *key, const char *value,
                             char **error);

/* A setting's value in its one canonical spelling, or NULL when it is unset. */
const char *shieldsynth_request_get(const ShieldsynthRequest *request, const char *key);

/* Overrides a parameter of TLSF or Verilog. The value is a whole number of any width, in decimal or
 * as in 64'hff00. The error gives the cause alone. */
bool shieldsynth_request_set_parameter(ShieldsynthRequest *request, const char *name,
                                       const char *value, char **error);

/* The names of a specification's parameters, ending in NULL. The array and each name are the
 * caller's. NULL for Verilog, where only Yosys can tell, and for a file that does not parse. */
char **shieldsynth_spec_parameters(const char *name, const void *bytes, size_t size);

/* Results */

typedef enum {
    SHIELDSYNTH_SHIELD,
    SHIELDSYNTH_BEST_EFFORT,
    SHIELDSYNTH_NO_SHIELD,
    SHIELDSYNTH_NO_K,
    SHIELDSYNTH_UNREALIZABLE,
    SHIELDSYNTH_ERROR,
    SHIELDSYNTH_TIMEOUT, /* these three are for whoever supervises the process to report */
    SHIELDSYNTH_MEMOUT,
    SHIELDSYNTH_CRASHED,
    SHIELDSYNTH_WRONG,
    SHIELDSYNTH_HOLDS_OUT, /* a resilient shield for a start that is losing; it has a circuit */
} ShieldsynthStatus;

/* "shield", "best-effort", "no-k" and so on. */
const char *shieldsynth_status_name(ShieldsynthStatus status);

enum {
    SHIELDSYNTH_UNKNOWN = -1
};

typedef struct ShieldsynthCircuit ShieldsynthCircuit;

/* Made by the library alone, since later versions may add members at the end. A figure that is
 * not known is SHIELDSYNTH_UNKNOWN, and a text that is absent is NULL. */
typedef struct {
    ShieldsynthStatus status;
    long k;
    long states;
    long winning_states;
    long inputs;
    long outputs;
    long latches;
    long gates;
    long depth;
    int verified;   /* 1, 0 or unknown */
    double solve_s; /* from reading the specification to the finished circuit */
    long peak_bdd_nodes;
    char *message;     /* one line */
    char *explanation; /* the lines that go with it: a trace, or the faulty line with a caret */
    char *warnings;
    char *statistics;            /* time and BDD nodes, stage by stage */
    ShieldsynthCircuit *circuit; /* for the statuses shield and best-effort */
    bool has_place;              /* an error's message starts with "FILE...: error: " */
} ShieldsynthResult;

/* Never NULL: bad input is a result with the status error. */
ShieldsynthResult *shieldsynth_synthesize(const ShieldsynthRequest *request);

/* A result with nothing known but its status and message. */
ShieldsynthResult *shieldsynth_result_new(ShieldsynthStatus status, const char *message);
void shieldsynth_result_free(ShieldsynthResult *result);

/* One row of the table behind JSON and CSV, from `status` to `message`. */
typedef struct {
    const char *name;
    bool is_text; /* otherwise a number, true or false */
} ShieldsynthColumn;

const ShieldsynthColumn *shieldsynth_columns(size_t *count);

/* That column's value as text, the same in every locale; NULL when it is unknown. */
char *shieldsynth_result_field(const ShieldsynthResult *result, size_t column);

/* Progress, for whoever shows it or may have to stop a call from outside */

typedef enum {
    SHIELDSYNTH_STAGE_BEGINS = 1,
    SHIELDSYNTH_STAGE_ENDS = 2,
    /* With best_effort, that shield before k is searched for. It is made only if it is awaited. */
    SHIELDSYNTH_FALLBACK = 4,
    /* The answer, which may still lack its counts, its explanation or its verification. It may
     * come again with more of these. */
    SHIELDSYNTH_SOLVED = 8,
    SHIELDSYNTH_FINDING = 16, /* `realizable`, `least_k` or `most_k` has changed */
    /* A refusal that lacks only its explanation, which is sought next. */
    SHIELDSYNTH_REFUSED = 32,
} ShieldsynthEvent;

/* Borrowed until the handler returns. Later versions may add members at the end, and stages. */
typedef struct {
    ShieldsynthEvent event;
    const char *stage; /* static: read, region, search, strategy, circuit, verify, explain, count */
    double seconds;    /* since the call began */
    double stage_seconds;
    long stage_bdd_nodes; /* made in this stage */
    long peak_bdd_nodes;
    const char *statistics;          /* the result's table, up to the last stage that ended */
    const ShieldsynthResult *result; /* for the events FALLBACK, SOLVED and REFUSED */
    /* What has been proved so far. Each is SHIELDSYNTH_UNKNOWN at first. */
    int realizable; /* 1 once a best-effort shield is known to exist */
    long least_k;   /* no smaller k has a shield; known once the search for k has begun */
    long most_k;    /* this k has a shield */
} ShieldsynthProgress;

typedef void ShieldsynthProgressHandler(const ShieldsynthProgress *progress, void *data);

/* `events` are ShieldsynthEvent, or-ed. The handler runs inside shieldsynth_synthesize() or
 * shieldsynth_check(), in their thread. It may read the result and write its circuit as AIGER. */
void shieldsynth_request_on_progress(ShieldsynthRequest *request, unsigned events,
                                     ShieldsynthProgressHandler *handler, void *data);
/* Adds one event for the handler that is set. FINDING and REFUSED come only if they are named here,
 * so that a handler that asked for all bits gets no event that it does not know. */
void shieldsynth_request_await(ShieldsynthRequest *request, ShieldsynthEvent event);

/* The BDD nodes in use when they were last counted. Any thread or signal handler may ask. */
long shieldsynth_bdd_nodes(void);

/* Circuits */

typedef struct {
    char *extension; /* without the dot */
    char *bytes;
    size_t size;
} ShieldsynthFile;

/* The formats' extensions, ending in NULL. */
const char *const *shieldsynth_formats(void);

/* The circuit's files in one format, ending in an entry whose extension is NULL. `stem` is their
 * name without folder or extension, by which a C file finds its header. */
ShieldsynthFile *shieldsynth_circuit_write(const ShieldsynthCircuit *circuit, const char *format,
                                           const char *stem, char **error);
void shieldsynth_files_free(ShieldsynthFile *files);

/* The inputs and buses of the environment that reach a corrected output in the same step, ending in
 * NULL. The array and each name are the caller's. */
char **shieldsynth_circuit_same_step_inputs(const ShieldsynthCircuit *circuit);

/* Checking and simulating any circuit */

/* Reads ASCII or binary AIGER. `name` is used in messages only. */
ShieldsynthCircuit *shieldsynth_circuit_read(const char *name, const void *bytes, size_t size,
                                             char **error);

/* A result that knows the circuit's latches, gates and depth. Its status means nothing. */
ShieldsynthResult *shieldsynth_circuit_measure(const ShieldsynthCircuit *circuit);

/* Not for a result's circuit, which the result owns. */
void shieldsynth_circuit_free(ShieldsynthCircuit *circuit);

/* Is the circuit a shield for the request's k, which must be a number, or for k = 0 a best-effort
 * one? Never NULL. A right circuit gets the status shield or best-effort, and `verified` is 1.
 * Otherwise the status is wrong, with a shortest counter-trace as the explanation, or unrealizable,
 * and `verified` is 0; or it is error. The result has the circuit's size, but no circuit.
 * Without a circuit, the checker only plays its own game: the status is unrealizable, best-effort
 * for a realizable specification, or error. */
ShieldsynthResult *shieldsynth_check(const ShieldsynthRequest *request,
                                     const ShieldsynthCircuit *circuit);

/* The same question for any other model checker, to be written as aag or aig: a circuit over the
 * specification's signals, whose one output is true in a step that breaks an obligation. The
 * error, like that of a simulation, starts with a place or with "shieldsynth: error: ". */
ShieldsynthCircuit *shieldsynth_miter(const ShieldsynthRequest *request,
                                      const ShieldsynthCircuit *circuit, char **error);

/* Runs the circuit on a CSV trace with a column for each input or bus, and returns the trace again
 * as CSV, with the shield's outputs and the column `deviation`. `name` is used in messages only. */
char *shieldsynth_simulate(const ShieldsynthCircuit *circuit, const char *name, const void *bytes,
                           size_t size, char **error);

/* The same, and in `*warnings` a string of whole lines, or NULL. */
char *shieldsynth_simulate_with_warnings(const ShieldsynthCircuit *circuit, const char *name,
                                         const void *bytes, size_t size, char **warnings,
                                         char **error);

/* Text, so that a program's own files are read and blamed as specifications are */

/* A whole file, within the limit on size; "-" is standard input. The error names the path. */
char *shieldsynth_read_file(const char *path, size_t *size, char **error);

/* Bytes as people save them, as UTF-8 with \n line ends. The error names the place. */
char *shieldsynth_decode_text(const char *name, const void *bytes, size_t size, char **error);

/* "name:line:column: error: cause", then that line of the decoded text with a caret. Lines and
 * columns count characters from 1. */
char *shieldsynth_blame(const char *name, const char *text, size_t line, size_t column,
                        const char *cause);

/* Which of `words`, ending in NULL, was probably meant; NULL when none is close. */
const char *shieldsynth_nearest_word(const char *word, const char *const *words);

/* A text as one cell of CSV, behind an apostrophe if a spreadsheet could take it for a formula. */
char *shieldsynth_csv_cell(const char *text);
/* Of a cell that has lost its quotes, the part after that apostrophe. */
const char *shieldsynth_csv_cell_text(const char *cell);

/* Reads true, false, yes, no, on, off, 1 or 0, in any case. */
bool shieldsynth_parse_switch(const char *text, bool *value);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
