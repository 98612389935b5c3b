// Follows each inclusion of entry_points.inc, so that the next can define its own macros.
#undef SITU_OBJECT
#undef SITU_GRAPHICS_OBJECT
#undef SITU_FUNCTION
#undef SITU_METHOD
#undef SITU_GRAPHICS_METHOD
