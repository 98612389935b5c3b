situ_add_layer(wgsl SOURCES arena.cpp USES situ_base)
