// What lies behind a caller's pointer. Drivers differ in the pages they can take, and a wrong guess can lose the
// device, so Situ asks the kernel first. No page is touched, and the cost does not depend on the size.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/result.h"

namespace situ::os {

// In the order of WGPUSituMemoryKind.
enum class PageKind { PrivateAnonymous, ReadOnlyAnonymous, SharedMemory, ReadOnlyFile, WritableFile, PrivateFile };
constexpr int kPageKindCount = 6;

std::string_view describe(PageKind kind);

constexpr bool isWritable(PageKind kind) {
  return kind != PageKind::ReadOnlyAnonymous && kind != PageKind::ReadOnlyFile;
}

// The kind of each mapping that the range crosses. Fails unless every page of it can be read.
Result<std::vector<PageKind>> classifyPages(const void* pointer, uint64_t size);

}  // namespace situ::os
