situ_add_test_program(wrapper_tests SOURCES wrapper_test.cpp USES situ_headers)
add_test(NAME headers.wrapper COMMAND wrapper_tests)
set_tests_properties(headers.wrapper PROPERTIES LABELS sanitize)
if(SITU_SANITIZE)
  return()
endif()

find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_program(SITU_GCC g++ REQUIRED)
find_program(SITU_CLANG clang++ REQUIRED)
set(check ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/check.py)
add_test(NAME headers.clean.gcc COMMAND ${check} clean ${SITU_GCC})
add_test(NAME headers.clean.clang COMMAND ${check} clean ${SITU_CLANG})
add_test(NAME headers.agree COMMAND ${check} agree ${CMAKE_CXX_COMPILER})

# check.py compiles it. This target is for the linter.
add_library(dawn_style OBJECT EXCLUDE_FROM_ALL dawn_style.cpp)
situ_configure(dawn_style)
target_link_libraries(dawn_style PRIVATE situ_headers)

if(SITU_SHARED)
  add_test(NAME headers.exports COMMAND ${check} exports $<TARGET_FILE:situ>)
endif()

situ_add_test_program(host_pointer_tests SOURCES host_pointer_test.cpp USES situ_test_support)
situ_add_driver_test(headers.host_pointer COMMAND host_pointer_tests ON ${SITU_DRIVERS})
