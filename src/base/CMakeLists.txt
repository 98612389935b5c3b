situ_add_layer(base SOURCES log.cpp result.cpp USES fmt::fmt Threads::Threads)
