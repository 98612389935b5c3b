# Instruments all of the project, tests too. scripts/sanitize builds and runs it.
set(SITU_SANITIZE "" CACHE STRING "Sanitizers to build with: `address` (with leaks and undefined behaviour) or `thread`")
if(SITU_SANITIZE STREQUAL "address")
  # The vptr check opens a pipe, and so reports sound objects in the tests that use up all descriptors.
  set(sanitizers -fsanitize=address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
elseif(SITU_SANITIZE STREQUAL "thread")
  set(sanitizers -fsanitize=thread)
elseif(SITU_SANITIZE)
  message(FATAL_ERROR "SITU_SANITIZE is `${SITU_SANITIZE}`, and must be `address`, `thread` or empty.")
else()
  return()
endif()
add_compile_options(${sanitizers} -g1 -fno-omit-frame-pointer)
add_link_options(${sanitizers})
