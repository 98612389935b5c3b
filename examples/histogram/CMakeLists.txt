file(READ histogram.wgsl kernel)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS histogram.wgsl)
configure_file(kernel.h.in kernel.h @ONLY)

add_executable(situ_histogram device_histogram.cpp main.cpp)
situ_configure(situ_histogram)
target_include_directories(situ_histogram PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(situ_histogram PRIVATE situ::situ)
