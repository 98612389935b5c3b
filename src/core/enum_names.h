// Written by api/generate.py from api/table. Change the table, not this file.
// clang-format off
// The short name of each enum value, such as "ShaderF16". A value that the API does not have gives no text.
#pragma once

#include <webgpu/webgpu.h>

#include <string_view>

namespace situ::core {

std::string_view enumName(WGPUAdapterType value);
std::string_view enumName(WGPUBackendType value);
std::string_view enumName(WGPUBufferBindingType value);
std::string_view enumName(WGPUBufferMapState value);
std::string_view enumName(WGPUCallbackMode value);
std::string_view enumName(WGPUCompilationInfoRequestStatus value);
std::string_view enumName(WGPUCompilationMessageType value);
std::string_view enumName(WGPUCreatePipelineAsyncStatus value);
std::string_view enumName(WGPUDeviceLostReason value);
std::string_view enumName(WGPUErrorFilter value);
std::string_view enumName(WGPUErrorType value);
std::string_view enumName(WGPUFeatureLevel value);
std::string_view enumName(WGPUFeatureName value);
std::string_view enumName(WGPUInstanceFeatureName value);
std::string_view enumName(WGPUMapAsyncStatus value);
std::string_view enumName(WGPUPopErrorScopeStatus value);
std::string_view enumName(WGPUPowerPreference value);
std::string_view enumName(WGPUQueryType value);
std::string_view enumName(WGPUQueueWorkDoneStatus value);
std::string_view enumName(WGPURequestAdapterStatus value);
std::string_view enumName(WGPURequestDeviceStatus value);
std::string_view enumName(WGPUStatus value);
std::string_view enumName(WGPUSType value);
std::string_view enumName(WGPUWaitStatus value);
std::string_view enumName(WGPUWGSLLanguageFeatureName value);
std::string_view enumName(WGPUSubgroupMatrixComponentType value);
std::string_view enumName(WGPUSharedFenceType value);
std::string_view enumName(WGPUSituFileAccess value);
std::string_view enumName(WGPUSituBufferBacking value);
std::string_view enumName(WGPUSituMemoryKind value);
std::string_view enumName(WGPUSituSharedBufferMemoryType value);

}  // namespace situ::core
