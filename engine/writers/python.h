/* The fixed parts of the Python module, in their order. The tables follow the first, and the
 * gates the last. */
#ifndef WRITERS_PYTHON_H
#define WRITERS_PYTHON_H

extern const char PYTHON_HEAD[];
extern const char PYTHON_CLASS[];
/* The body of `mask` is the first of these and then one of the next two, or else the last. */
extern const char PYTHON_ACTIONS[];
extern const char PYTHON_MASK[];
extern const char PYTHON_LATCHED_MASK[];
extern const char PYTHON_NO_MASK[];
extern const char PYTHON_HELPERS[];

#endif
