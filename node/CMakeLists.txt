# The addon alone, against a libsitu that is built already. build-addon drives this.
cmake_minimum_required(VERSION 3.22)
project(SituNode LANGUAGES CXX)

set(SITU_LIBRARY "" CACHE FILEPATH "The libsitu to link and to ship")
include(../cmake/Targets.cmake)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
add_library(addon MODULE ${sources})
situ_configure(addon)
target_include_directories(addon PRIVATE ../include)
target_include_directories(addon SYSTEM PRIVATE node_modules/node-addon-api node_modules/node-api-headers/include)
target_compile_definitions(addon PRIVATE NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
target_link_libraries(addon PRIVATE ${SITU_LIBRARY})
# Node unloads an addon with the last worker that used it, while Situ's threads and callbacks may live on.
target_link_options(addon PRIVATE LINKER:-z,nodelete)
set_target_properties(addon PROPERTIES OUTPUT_NAME situ PREFIX "" SUFFIX .node UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
                                       BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH $ORIGIN)
