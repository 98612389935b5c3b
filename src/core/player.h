// Records a command list in the device's open batch.
#pragma once

#include "core/commands.h"

namespace situ::core {

// With the device's lock, once all that the list uses is known to be available.
Result<> play(Device& device, const CommandList& list);

}  // namespace situ::core
