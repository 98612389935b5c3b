// Which NumPy arrays have the bytes of which WGSL types. Nothing is converted.
#pragma once

#include "elements.h"
#include "npy/header.h"

namespace situ::cli::npy {

// The array to save a variable as. `axes` counts its elements, and matters only if the variable is an array.
Array arrayFor(const Elements& elements, const Shape& axes);

// The axes along which `array` holds the variable's elements. If its bytes would be misread, throws a Failure whose
// message continues a sentence that begins with the file's name.
Shape elementAxes(const Array& array, const Elements& elements);

}  // namespace situ::cli::npy
