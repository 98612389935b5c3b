# These run the real command. `tests/cli/large_file` has the runs that are too long for CI.
set(unittest ${CMAKE_CURRENT_SOURCE_DIR}/python -m unittest)
set(environment PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR} SITU=$<TARGET_FILE:situ_cli>
                SITU_HISTOGRAM=$<TARGET_FILE:situ_histogram>)

add_test(NAME cli.usage COMMAND ${unittest} test_flag_lists test_refusals.Usage test_wgsl_files.Compile)
add_test(NAME cli.files COMMAND ${unittest} test_refusals.Files test_wgsl_files.Check)
set_tests_properties(cli.usage cli.files PROPERTIES ENVIRONMENT "${environment}")
set_tests_properties(cli.files PROPERTIES LABELS sanitize)

situ_add_driver_test(cli.drivers COMMAND ${unittest} test_drivers.Run test_drivers.Info ENVIRONMENT ${environment}
                     SANITIZE lavapipe discrete)
situ_add_driver_test(cli.doctor COMMAND ${unittest} test_drivers.Doctor ENVIRONMENT ${environment}
                     ON lavapipe swiftshader amd doubles)
situ_add_driver_test(cli.failures COMMAND ${unittest} test_drivers.FailingDriver ENVIRONMENT ${environment}
                     ON discrete NO_VALIDATION)
situ_add_driver_test(cli.histogram COMMAND ${unittest} test_drivers.HistogramExample ENVIRONMENT ${environment}
                     ON lavapipe discrete)
situ_add_driver_test(cli.run COMMAND ${unittest} test_run test_interruptions ENVIRONMENT ${environment} ON lavapipe)
