# tests/fuzz/run links these with libFuzzer. Compiling them here keeps them up with the code.
add_library(fuzz_targets OBJECT circuit.c formula.c plan.c specification.c trace.c verilog.c)
target_include_directories(fuzz_targets PRIVATE ../../engine ../../driver)
target_link_libraries(fuzz_targets PRIVATE engine)
