# The .npy format is a library so that the fuzzer can link it. It needs only the compiler's headers.
add_library(situ_npy STATIC npy/header.cpp npy/literal.cpp npy/match.cpp)
situ_configure(situ_npy)
target_include_directories(situ_npy PUBLIC . $<TARGET_PROPERTY:situ_wgsl,INTERFACE_INCLUDE_DIRECTORIES>)
target_link_libraries(situ_npy PUBLIC fmt::fmt)

find_package(CLI11 REQUIRED)
add_executable(situ_cli
  arguments.cpp child.cpp compile.cpp gpu.cpp info.cpp kernel.cpp main.cpp text.cpp
  doctor/doctor.cpp doctor/import_probes.cpp doctor/sharing_probes.cpp doctor/specimen.cpp
  files/file.cpp files/file_roles.cpp files/input_file.cpp files/output_file.cpp files/source_text.cpp
  run/execute.cpp run/job.cpp run/print.cpp run/progress.cpp run/read_ahead.cpp run/request.cpp run/run.cpp
  run/windows.cpp)
situ_configure(situ_cli)
target_compile_definitions(situ_cli PRIVATE SITU_VERSION="${PROJECT_VERSION}")
target_link_libraries(situ_cli PRIVATE situ::situ situ_npy situ_spirv situ_wgsl CLI11::CLI11 Threads::Threads)

file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
# Nearly all of the time to build these files goes to their headers, and to optimising CLI11.
set_target_properties(situ_cli PROPERTIES OUTPUT_NAME situ INSTALL_RPATH $ORIGIN/${bin_to_lib}
                                          UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_UNITY_BUILD_INCLUSION ON)

configure_file(situ.1.in situ.1 @ONLY)
install(TARGETS situ_cli)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/situ.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completion/situ.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME situ)
install(FILES completion/situ.fish DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
# Debian's zsh looks in site-functions only under /usr/local.
install(FILES completion/situ.zsh DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions RENAME _situ)
install(FILES completion/situ.zsh DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions RENAME _situ)
