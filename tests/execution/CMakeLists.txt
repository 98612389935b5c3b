if(NOT TARGET situ OR SITU_SANITIZE)
  return()
endif()

situ_add_test_program(execution_tests
  SOURCES float_test.cpp integer_reference.cpp integer_test.cpp interval.cpp memory_test.cpp operation.cpp
          program_test.cpp random_expressions.cpp random_statements.cpp random_test.cpp subgroup_test.cpp
  USES situ_test_support fmt::fmt)
situ_add_driver_test(execution COMMAND execution_tests --gtest_filter=-RandomPrograms.* ON ${SITU_DRIVERS})
situ_add_driver_test(execution.random COMMAND execution_tests --gtest_filter=RandomPrograms.* ON lavapipe NO_VALIDATION)
