set(SITU_SHARED_DIR ${PROJECT_SOURCE_DIR}/../shared CACHE PATH "The folder that holds the shared checks")
file(GLOB packed_cases ${SITU_SHARED_DIR}/wgsl/*.jsonl.xz)
if(NOT packed_cases)
  return()
endif()

find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(cases ${CMAKE_CURRENT_BINARY_DIR}/cases.bin)
add_custom_command(OUTPUT ${cases}
                   COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/unpack.py ${cases} ${packed_cases}
                   DEPENDS unpack.py ${packed_cases})

add_library(situ_wgsl_corpus STATIC corpus.cpp ${cases})
situ_configure(situ_wgsl_corpus)
target_include_directories(situ_wgsl_corpus PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(situ_wgsl_corpus PRIVATE SITU_CORPUS_FILE="${cases}")
