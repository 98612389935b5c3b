situ_add_layer(os SOURCES address_space.cpp descriptor.cpp files.cpp host_timeline.cpp mapping.cpp
               USES situ_base ${CMAKE_DL_LIBS})
