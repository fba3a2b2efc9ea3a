/* What this program was built from. The build generates the definitions. */
#ifndef SUPPORT_BUILD_IDENTITY_H
#define SUPPORT_BUILD_IDENTITY_H

/* A digest of the engine's sources, the compiler and its flags. */
extern const char solver_build[];

/* "unknown" when the sources were not a git checkout. */
extern const char source_commit[];

#endif
