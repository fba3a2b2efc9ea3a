/* The table of output formats. */
#include <string.h>

#include "ports/paths.h"
#include "request.h"
#include "writers/mask.h"
#include "writers/writers.h"

typedef struct {
    const char *extension;
    void (*write)(Writing *writing);
    bool has_mask;
} FileKind;

enum {
    MOST_FILES = 2
};

/* Each format's files; the first one names it. */
static const FileKind formats[][MOST_FILES] = {
    {{"aag", write_aag, false}},
    {{"aig", write_aig, false}},
    {{"v", write_verilog, false}},
    {{"smv", write_smv, false}},
    {{"c", write_c_source, true}, {"h", write_c_header, true}},
    {{"dot", write_dot, false}},
    {{"sv", write_verilog, false}},
    {{"py", write_python, true}},
};

const char *const *shieldsynth_formats(void)
{
    static const char *extensions[G_N_ELEMENTS(formats) + 1];
    G_LOCK_DEFINE_STATIC(filling);
    G_LOCK(filling);
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        if (!extensions[i])
            extensions[i] = formats[i][0].extension;
    G_UNLOCK(filling);
    return extensions;
}

/* For a shield that isolates. Its twin is made only now, since most formats do without it. */
static Aig *with_own_mask(const ShieldsynthCircuit *circuit, char **error)
{
    static const char *const changes[][2] = {
        {"isolate", "false"}, {"resilient", "true"}, {"alarms", "false"}, {"causes", "false"}};
    ShieldsynthRequest *request = request_copy(circuit->request);
    for (size_t i = 0; i < G_N_ELEMENTS(changes); i++) {
        bool is_set = shieldsynth_request_set(request, changes[i][0], changes[i][1], error);
        g_assert(is_set);
    }
    ShieldsynthResult *twin = shieldsynth_synthesize(request);
    Aig *both = twin->circuit ? with_mask_latch(circuit->aig, twin->circuit->aig) : NULL;
    if (!both)
        *error = g_strdup_printf("cannot make the shield's mask: %s", twin->message);
    shieldsynth_result_free(twin);
    shieldsynth_request_free(request);
    return both;
}

static ShieldsynthFile *write_files(const FileKind *kinds, const ShieldsynthCircuit *circuit,
                                    const char *stem, char **error)
{
    bool has_mask_latch = kinds->has_mask && circuit->promise.isolate;
    g_autoptr(Aig) masked = has_mask_latch ? with_own_mask(circuit, error) : NULL;
    if (has_mask_latch && !masked)
        return NULL;
    const ShieldsynthRequest *request = circuit->request;
    g_autofree char *origin = request ? request_origin(request) : NULL;
    ShieldsynthFile *files = g_new0(ShieldsynthFile, MOST_FILES + 1);
    for (size_t i = 0; i < MOST_FILES && kinds[i].extension; i++) {
        Writing writing = {
            .aig = masked ? masked : circuit->aig,
            .stem = stem,
            .module = request ? request->values[SETTING_MODULE] : NULL,
            .has_vectors = request && is_set_to(request, SETTING_VECTORS, "true"),
            .promise = circuit->promise,
            .origin = origin,
            .out = g_string_new(NULL),
        };
        kinds[i].write(&writing);
        files[i].extension = g_strdup(kinds[i].extension);
        files[i].size = writing.out->len;
        files[i].bytes = g_string_free(writing.out, FALSE);
        if (writing.refusal) {
            *error = writing.refusal;
            shieldsynth_files_free(files);
            return NULL;
        }
    }
    return files;
}

ShieldsynthFile *shieldsynth_circuit_write(const ShieldsynthCircuit *circuit, const char *format,
                                           const char *stem, char **error)
{
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        if (strcmp(formats[i][0].extension, format) == 0)
            return write_files(formats[i], circuit, stem, error);
    g_autofree char *known = g_strjoinv(", ", (char **)shieldsynth_formats());
    *error = g_strdup_printf("there is no format '%s'; the formats are %s", format, known);
    return NULL;
}

char **shieldsynth_circuit_same_step_inputs(const ShieldsynthCircuit *circuit)
{
    return same_step_inputs(circuit->aig);
}

void shieldsynth_files_free(ShieldsynthFile *files)
{
    for (ShieldsynthFile *file = files; file && file->extension; file++) {
        g_free(file->extension);
        g_free(file->bytes);
    }
    g_free(files);
}
