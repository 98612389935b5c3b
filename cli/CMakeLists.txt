# The .npy format is a library so that the fuzzer can link it. It needs only the compiler's headers.
add_library(situ_npy STATIC npy/header.cpp npy/literal.cpp npy/match.cpp)
situ_configure(situ_npy)
target_include_directories(situ_npy PUBLIC . $<TARGET_PROPERTY:situ_wgsl,INTERFACE_INCLUDE_DIRECTORIES>)
target_link_libraries(situ_npy PUBLIC fmt::fmt)
