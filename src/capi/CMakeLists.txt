situ_add_library(SOURCES entry_points.cpp functions.cpp graphics.cpp guard.cpp timeline.cpp USES situ_core)
situ_expose_folder(situ PRIVATE capi)
set_target_properties(situ PROPERTIES UNITY_BUILD ON)
