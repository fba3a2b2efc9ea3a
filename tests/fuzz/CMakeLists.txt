# tests/fuzz/run links these with libFuzzer. Compiling them here keeps them up with the code.
add_library(fuzz_targets OBJECT circuit.c specification.c trace.c plan.c)
target_include_directories(fuzz_targets PRIVATE ../../engine ../../driver)
target_link_libraries(fuzz_targets PRIVATE engine)
