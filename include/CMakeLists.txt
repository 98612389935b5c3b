# The public headers.
add_library(situ_headers INTERFACE)
target_include_directories(situ_headers INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
