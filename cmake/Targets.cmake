# How every target of the project is compiled.
function(situ_configure target)
  target_compile_features(${target} PRIVATE cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers
                                           $<$<BOOL:${SITU_WERROR}>:-Werror>)
  if(CMAKE_UNITY_BUILD)
    # GCC takes a source file that a joined unit includes for a header.
    target_compile_options(${target} PRIVATE $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
  endif()
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON
                                             CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

# Lets the target reach the current folder's headers as "NAME/file.h", through a folder that holds nothing else.
function(situ_expose_folder target scope name)
  set(root ${PROJECT_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${name} SYMBOLIC)
  target_include_directories(${target} ${scope} ${root})
endfunction()

# Makes the current folder the target situ_NAME. Including a layer that is not named in USES fails to build.
function(situ_add_layer name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_library(situ_${name} STATIC ${ARG_SOURCES})
  situ_configure(situ_${name})
  situ_expose_folder(situ_${name} PUBLIC ${name})
  target_compile_options(situ_${name} PRIVATE -ffunction-sections -fdata-sections)
  target_link_libraries(situ_${name} PUBLIC ${ARG_USES})
  set_property(GLOBAL APPEND PROPERTY SITU_LAYERS situ_${name})
endfunction()
