// The name under which Dawn also installs this header.
#pragma once

#include <webgpu/webgpu_cpp.h>
