// WGSL's built-in functions, once their arguments have been evaluated.
#pragma once

#include "spirv/memory.h"

namespace situ::spirv {

// Those that depend on their arguments alone.
Term pureBuiltin(Code& code, wgsl::Builtin builtin, const Type* result, std::span<const Term> arguments);

// Those through which invocations work together.
Term subgroupBuiltin(Code& code, wgsl::Builtin builtin, const Type* result, std::span<const Term> arguments);
// `arguments` are those after the pointer.
Term atomicBuiltin(Code& code, Memory& memory, wgsl::Builtin builtin, const Type* result, const Place& target,
                   std::span<const Term> arguments);
Term workgroupUniformLoad(Code& code, Memory& memory, const Place& source);
// What workgroupUniformLoad does around its reading.
void betweenWorkgroupBarriers(Code& code, const std::function<void()>& read);
void barrier(Code& code, spv::MemorySemanticsMask memory);

}  // namespace situ::spirv
