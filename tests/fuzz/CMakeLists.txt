# libFuzzer targets. `run` builds them, in a build folder of their own where all code is instrumented.
option(SITU_FUZZ "Build the fuzzers (needs Clang)" OFF)

# Makes the program fuzz_NAME. `run` seeds it with what the executable NAME_seeds writes into the folder it is given,
# and uses NAME.dict if there is one. Without SITU_FUZZ the sources are still listed for the linter, and not built.
function(situ_add_fuzzer name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  if(SITU_FUZZ)
    add_executable(fuzz_${name} ${ARG_SOURCES})
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(fuzz_${name} OBJECT EXCLUDE_FROM_ALL ${ARG_SOURCES})
  endif()
  situ_configure(fuzz_${name})
  target_link_libraries(fuzz_${name} PRIVATE ${ARG_USES})
endfunction()

situ_add_fuzzer(npy SOURCES npy.cpp USES situ_npy)

find_package(SPIRV-Tools REQUIRED)
situ_add_fuzzer(wgsl SOURCES wgsl.cpp wgsl_mutator.cpp USES situ_spirv SPIRV-Tools-static)
