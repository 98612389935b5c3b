# Answers find_package(Dawn) with Situ, as dawn::webgpu_dawn.
include("${CMAKE_CURRENT_LIST_DIR}/../Situ/situ-config.cmake")
if(TARGET situ::situ AND NOT TARGET dawn::webgpu_dawn)
  add_library(dawn::webgpu_dawn ALIAS situ::situ)
endif()
