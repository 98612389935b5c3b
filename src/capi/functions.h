// The entry points that belong to no object.
#pragma once

#include <webgpu/webgpu.h>

namespace situ::capi {

#define SITU_OBJECT(Object)
#define SITU_GRAPHICS_OBJECT(Object)
#define SITU_METHOD(...)
#define SITU_GRAPHICS_METHOD(...)
#define SITU_FUNCTION(Return, Name, name, params, args) Return name params;
#include "capi/entry_points.inc"
#include "capi/undefine.inc"

}  // namespace situ::capi
