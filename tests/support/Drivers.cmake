# Runs tests on each Vulkan driver and imitation. Each has a launcher, so `build/drivers/discrete PROGRAM` repeats by
# hand what CTest does.
set(SITU_PEERS_DIR "" CACHE PATH "A folder with swiftshader.json and lavapipe25.json: two more drivers to test on")
find_file(SITU_LAVAPIPE NAMES lvp_icd.${CMAKE_SYSTEM_PROCESSOR}.json lvp_icd.json PATH_SUFFIXES share/vulkan/icd.d
          REQUIRED DOC "The manifest of lavapipe, from the package mesa-vulkan-drivers")
find_file(SITU_VALIDATION_LAYER VkLayer_khronos_validation.json PATH_SUFFIXES share/vulkan/explicit_layer.d
          REQUIRED DOC "The manifest of the validation layer, from the package vulkan-validationlayers")

set(SITU_DRIVERS_DIR ${PROJECT_BINARY_DIR}/drivers)
set(SITU_IMITATE_DIR ${PROJECT_BINARY_DIR}/tests/imitate)

function(situ_add_launcher name driver icd imitation)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/on_driver.sh.in ${SITU_DRIVERS_DIR}/${name} @ONLY FILE_PERMISSIONS
                 OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
endfunction()

set(SITU_DRIVERS lavapipe)
situ_add_launcher(lavapipe lavapipe ${SITU_LAVAPIPE} "")
if(SITU_PEERS_DIR)
  foreach(driver swiftshader lavapipe25)
    if(NOT EXISTS ${SITU_PEERS_DIR}/${driver}.json)
      message(FATAL_ERROR "SITU_PEERS_DIR is ${SITU_PEERS_DIR}, which has no ${driver}.json.")
    endif()
    list(APPEND SITU_DRIVERS ${driver})
    situ_add_launcher(${driver} ${driver} ${SITU_PEERS_DIR}/${driver}.json "")
  endforeach()
endif()

set(SITU_IMITATIONS discrete noncoherent amd pin-for-write)
foreach(imitation ${SITU_IMITATIONS})
  situ_add_launcher(${imitation} lavapipe ${SITU_LAVAPIPE} ${imitation})
endforeach()
situ_add_launcher(doubles lavapipe ${SITU_LAVAPIPE} integrated,sync-fd,dma-buf,pipeline-cache)

# Adds the test NAME.DRIVER for each driver in ON, by default ${SITU_DRIVERS} and ${SITU_IMITATIONS}.
#
#   situ_add_driver_test(NAME COMMAND program-or-target [arguments...]
#                        [ON lavapipe swiftshader lavapipe25 discrete noncoherent amd pin-for-write doubles]
#                        [SANITIZE those of ON that get the label `sanitize`]
#                        [ENVIRONMENT NAME=VALUE...] [TIMEOUT seconds] [NO_VALIDATION])
function(situ_add_driver_test name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "NO_VALIDATION" "TIMEOUT" "COMMAND;ON;SANITIZE;ENVIRONMENT")
  list(POP_FRONT ARG_COMMAND program)
  if(TARGET ${program})
    if(TARGET situ_imitate)
      add_dependencies(${program} situ_imitate)
    endif()
    set(program $<TARGET_FILE:${program}>)
  endif()
  if(NOT DEFINED ARG_ON)
    set(ARG_ON ${SITU_DRIVERS} ${SITU_IMITATIONS})
  endif()
  if(NOT ARG_TIMEOUT)
    set(ARG_TIMEOUT 600)
  endif()
  if(ARG_NO_VALIDATION)
    list(APPEND ARG_ENVIRONMENT SITU_TEST_VALIDATION=0)
  endif()

  foreach(driver ${ARG_ON})
    if(NOT SITU_PEERS_DIR AND driver MATCHES "^(swiftshader|lavapipe25)$")
      continue()
    endif()
    add_test(NAME ${name}.${driver} COMMAND ${SITU_DRIVERS_DIR}/${driver} ${program} ${ARG_COMMAND})
    set_tests_properties(${name}.${driver} PROPERTIES TIMEOUT ${ARG_TIMEOUT} ENVIRONMENT "${ARG_ENVIRONMENT}")
    if(driver IN_LIST ARG_SANITIZE)
      set_tests_properties(${name}.${driver} PROPERTIES LABELS sanitize)
    endif()
  endforeach()
endfunction()
