add_subdirectory(corpus)

situ_add_test_program(wgsl_tests SOURCES language_test.cpp rule_cases.cpp USES situ_wgsl)
target_compile_definitions(wgsl_tests PRIVATE SITU_WGSL_TEST_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
add_test(NAME wgsl.language COMMAND wgsl_tests --gtest_filter=-Limits.*:SharedCases.*)
set_tests_properties(wgsl.language PROPERTIES LABELS sanitize)

# Sanitizers need more stack and address space than these tests allow.
if(NOT SITU_SANITIZE)
  target_sources(wgsl_tests PRIVATE limits_test.cpp)
  add_test(NAME wgsl.limits COMMAND wgsl_tests --gtest_filter=Limits.*)
endif()

if(TARGET situ_wgsl_corpus)
  target_link_libraries(wgsl_tests PRIVATE situ_wgsl_corpus)
  target_compile_definitions(wgsl_tests PRIVATE SITU_HAS_CORPUS)
  add_test(NAME wgsl.shared_cases COMMAND wgsl_tests --gtest_filter=SharedCases.*)
endif()
