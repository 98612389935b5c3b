# How every target of the project is compiled.
function(situ_configure target)
  target_compile_features(${target} PRIVATE cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers
                                           $<$<BOOL:${SITU_WERROR}>:-Werror>)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON
                                             CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

# Makes the current folder the target situ_NAME. Its headers are reached as "NAME/file.h" through a folder that holds
# nothing else, so including a layer that is not named in USES fails to build.
function(situ_add_layer name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  set(root ${PROJECT_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${name} SYMBOLIC)
  add_library(situ_${name} STATIC ${ARG_SOURCES})
  situ_configure(situ_${name})
  target_compile_options(situ_${name} PRIVATE -ffunction-sections -fdata-sections)
  target_include_directories(situ_${name} PUBLIC ${root})
  target_link_libraries(situ_${name} PUBLIC ${ARG_USES})
endfunction()
