add_subdirectory(histogram)
