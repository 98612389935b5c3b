if(SITU_SANITIZE OR NOT SITU_SHARED OR NOT SITU_INSTALL)
  return()
endif()

set(ways prefix fetch)
find_program(SITU_DPKG_SHLIBDEPS dpkg-shlibdeps)
if(SITU_DPKG_SHLIBDEPS)
  list(APPEND ways deb)
endif()
foreach(way ${ways})
  situ_add_driver_test(packaging.${way} ON lavapipe TIMEOUT 1200 ENVIRONMENT "CMAKE_GENERATOR=${CMAKE_GENERATOR}"
                       COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/use_situ ${way} ${PROJECT_BINARY_DIR} ${PROJECT_VERSION})
endforeach()
# It compiles Situ, so it starts first.
set_tests_properties(packaging.fetch.lavapipe PROPERTIES COST 1000)

# The tests build copies of these. This target is for the linter.
add_library(packaging_consumer OBJECT EXCLUDE_FROM_ALL consumer/sum_file.cpp consumer/find_adapter.c)
target_link_libraries(packaging_consumer PRIVATE situ_headers)
target_compile_features(packaging_consumer PRIVATE cxx_std_20)
