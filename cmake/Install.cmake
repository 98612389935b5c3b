# What `cmake --install` and CPack deliver. The tree can be moved: no file in it holds the prefix.
include(CMakePackageConfigHelpers)

set(generated ${PROJECT_BINARY_DIR}/package)
set(packages_dir ${CMAKE_INSTALL_LIBDIR}/cmake)

install(TARGETS situ EXPORT SituTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/ TYPE INCLUDE FILES_MATCHING PATTERN *.h)

install(EXPORT SituTargets NAMESPACE situ:: DESTINATION ${packages_dir}/Situ)
# With these file names, find_package takes the name in any case.
configure_file(cmake/situ-config.cmake.in ${generated}/situ-config.cmake @ONLY)
write_basic_package_version_file(${generated}/situ-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${generated}/situ-config.cmake ${generated}/situ-config-version.cmake DESTINATION ${packages_dir}/Situ)

file(RELATIVE_PATH pc_include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
if(NOT SITU_SHARED)
  set(pc_static_libraries " -lstdc++ -lm -ldl -pthread")
  set(pc_static_requires " fmt")
endif()
configure_file(cmake/situ.pc.in ${generated}/situ.pc @ONLY)
install(FILES ${generated}/situ.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# Dawn's names.
install(FILES cmake/DawnConfig.cmake DESTINATION ${packages_dir}/Dawn)
if(SITU_SHARED)
  file(CREATE_LINK libsitu.so.${PROJECT_VERSION_MAJOR} ${generated}/libwebgpu_dawn.so SYMBOLIC)
  install(FILES ${generated}/libwebgpu_dawn.so TYPE LIB)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_NAME situ)
  set(CPACK_PACKAGE_CONTACT "The Situ project" CACHE STRING "The maintainer that the package names")
  set(CPACK_PACKAGE_DESCRIPTION "The library, its headers and the situ command. It can stand in for Dawn.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION libs)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
  # Opened at run time, so dpkg-shlibdeps does not see it.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libvulkan1)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "mesa-vulkan-drivers | vulkan-icd")
  include(CPack)
endif()
