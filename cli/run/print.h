#pragma once

#include "run/job.h"

namespace situ::cli {

// Writes a variable's values to standard output: one line for each element of an array, or one line in all.
void printValues(const Variable& variable);

}  // namespace situ::cli
