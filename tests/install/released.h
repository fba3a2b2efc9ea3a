/* What release 1's header declared. This compiles while today's header agrees with it. Add to it
 * when a release is made, and change nothing. */
#include <shieldsynth.h>

const char *shieldsynth_version(void);
void shieldsynth_on_out_of_memory(void (*handler)(void));
const ShieldsynthSetting *shieldsynth_settings(size_t *count);
ShieldsynthRequest *shieldsynth_request_new(void);
ShieldsynthRequest *shieldsynth_request_new_for_check(void);
void shieldsynth_request_free(ShieldsynthRequest *request);
void shieldsynth_request_add_spec(ShieldsynthRequest *request, ShieldsynthRole role,
                                  const char *name, const void *bytes, size_t size);
bool shieldsynth_request_set(ShieldsynthRequest *request, const char *key, const char *value,
                             char **error);
const char *shieldsynth_request_get(const ShieldsynthRequest *request, const char *key);
bool shieldsynth_request_set_parameter(ShieldsynthRequest *request, const char *name,
                                       const char *value, char **error);
const char *shieldsynth_status_name(ShieldsynthStatus status);
ShieldsynthResult *shieldsynth_synthesize(const ShieldsynthRequest *request);
ShieldsynthResult *shieldsynth_result_new(ShieldsynthStatus status, const char *message);
void shieldsynth_result_free(ShieldsynthResult *result);
const ShieldsynthColumn *shieldsynth_columns(size_t *count);
char *shieldsynth_result_field(const ShieldsynthResult *result, size_t column);
const char *const *shieldsynth_formats(void);
ShieldsynthFile *shieldsynth_circuit_write(const ShieldsynthCircuit *circuit, const char *format,
                                           const char *stem, char **error);
void shieldsynth_files_free(ShieldsynthFile *files);
ShieldsynthCircuit *shieldsynth_circuit_read(const char *name, const void *bytes, size_t size,
                                             char **error);
void shieldsynth_circuit_free(ShieldsynthCircuit *circuit);
ShieldsynthResult *shieldsynth_check(const ShieldsynthRequest *request,
                                     const ShieldsynthCircuit *circuit);
ShieldsynthCircuit *shieldsynth_miter(const ShieldsynthRequest *request,
                                      const ShieldsynthCircuit *circuit, char **error);
char *shieldsynth_simulate(const ShieldsynthCircuit *circuit, const char *name, const void *bytes,
                           size_t size, char **error);
char *shieldsynth_read_file(const char *path, size_t *size, char **error);
char *shieldsynth_decode_text(const char *name, const void *bytes, size_t size, char **error);
char *shieldsynth_blame(const char *name, const char *text, size_t line, size_t column,
                        const char *cause);
const char *shieldsynth_nearest_word(const char *word, const char *const *words);
bool shieldsynth_parse_switch(const char *text, bool *value);

#define KEEPS_VALUE(name, value) _Static_assert(SHIELDSYNTH_##name == (value), #name)
#define KEEPS_SIZE(type) _Static_assert(sizeof(Shieldsynth##type) == sizeof(Released##type), #type)
#define KEEPS_MEMBER(type, member)                                                                 \
    _Static_assert(offsetof(Shieldsynth##type, member) == offsetof(Released##type, member) &&      \
                       __builtin_types_compatible_p(__typeof__(((Shieldsynth##type *)0)->member),  \
                                                    __typeof__(((Released##type *)0)->member)),    \
                   #member)

KEEPS_VALUE(CRITICAL, 0);
KEEPS_VALUE(VALID, 1);
KEEPS_VALUE(SHIELD, 0);
KEEPS_VALUE(BEST_EFFORT, 1);
KEEPS_VALUE(NO_SHIELD, 2);
KEEPS_VALUE(NO_K, 3);
KEEPS_VALUE(UNREALIZABLE, 4);
KEEPS_VALUE(ERROR, 5);
KEEPS_VALUE(TIMEOUT, 6);
KEEPS_VALUE(MEMOUT, 7);
KEEPS_VALUE(CRASHED, 8);
KEEPS_VALUE(WRONG, 9);
KEEPS_VALUE(UNKNOWN, -1);

typedef struct {
    const char *key;
    const char *value_name;
    const char *default_value;
    int least, most;
    bool bears_on_check;
    const char *help;
} ReleasedSetting;
KEEPS_MEMBER(Setting, key);
KEEPS_MEMBER(Setting, value_name);
KEEPS_MEMBER(Setting, default_value);
KEEPS_MEMBER(Setting, least);
KEEPS_MEMBER(Setting, most);
KEEPS_MEMBER(Setting, bears_on_check);
KEEPS_MEMBER(Setting, help);
KEEPS_SIZE(Setting);

/* It may grow at its end. The others come in arrays, so their sizes are fixed too. */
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
    int verified;
    double solve_s;
    long peak_bdd_nodes;
    char *message;
    char *explanation;
    char *warnings;
    char *statistics;
    ShieldsynthCircuit *circuit;
} ReleasedResult;
KEEPS_MEMBER(Result, status);
KEEPS_MEMBER(Result, k);
KEEPS_MEMBER(Result, states);
KEEPS_MEMBER(Result, winning_states);
KEEPS_MEMBER(Result, inputs);
KEEPS_MEMBER(Result, outputs);
KEEPS_MEMBER(Result, latches);
KEEPS_MEMBER(Result, gates);
KEEPS_MEMBER(Result, depth);
KEEPS_MEMBER(Result, verified);
KEEPS_MEMBER(Result, solve_s);
KEEPS_MEMBER(Result, peak_bdd_nodes);
KEEPS_MEMBER(Result, message);
KEEPS_MEMBER(Result, explanation);
KEEPS_MEMBER(Result, warnings);
KEEPS_MEMBER(Result, statistics);
KEEPS_MEMBER(Result, circuit);

typedef struct {
    const char *name;
    bool is_text;
} ReleasedColumn;
KEEPS_MEMBER(Column, name);
KEEPS_MEMBER(Column, is_text);
KEEPS_SIZE(Column);

typedef struct {
    char *extension;
    char *bytes;
    size_t size;
} ReleasedFile;
KEEPS_MEMBER(File, extension);
KEEPS_MEMBER(File, bytes);
KEEPS_MEMBER(File, size);
KEEPS_SIZE(File);
