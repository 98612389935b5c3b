situ_add_layer(base SOURCES result.cpp USES fmt::fmt Threads::Threads)
