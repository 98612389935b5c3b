// Written by api/generate.py from api/table. Change the table, not this file.
// clang-format off
// Prints the enums of webgpu_cpp.h by name, as in FeatureName::ShaderF16 and BufferUsage::(CopySrc|Storage).
#ifndef WEBGPU_CPP_PRINT_H_
#define WEBGPU_CPP_PRINT_H_

#include <webgpu/cpp/print.h>
#include <webgpu/webgpu_cpp.h>

namespace wgpu {

inline std::ostream& operator<<(std::ostream& out, AdapterType value) {
  return detail::PrintEnum(out, "AdapterType", uint64_t(value), {
      {WGPUAdapterType_DiscreteGPU, "DiscreteGPU"},
      {WGPUAdapterType_IntegratedGPU, "IntegratedGPU"},
      {WGPUAdapterType_CPU, "CPU"},
      {WGPUAdapterType_Unknown, "Unknown"},
  });
}

inline std::ostream& operator<<(std::ostream& out, BackendType value) {
  return detail::PrintEnum(out, "BackendType", uint64_t(value), {
      {WGPUBackendType_Undefined, "Undefined"},
      {WGPUBackendType_Null, "Null"},
      {WGPUBackendType_WebGPU, "WebGPU"},
      {WGPUBackendType_D3D11, "D3D11"},
      {WGPUBackendType_D3D12, "D3D12"},
      {WGPUBackendType_Metal, "Metal"},
      {WGPUBackendType_Vulkan, "Vulkan"},
      {WGPUBackendType_OpenGL, "OpenGL"},
      {WGPUBackendType_OpenGLES, "OpenGLES"},
  });
}

inline std::ostream& operator<<(std::ostream& out, BufferBindingType value) {
  return detail::PrintEnum(out, "BufferBindingType", uint64_t(value), {
      {WGPUBufferBindingType_BindingNotUsed, "BindingNotUsed"},
      {WGPUBufferBindingType_Undefined, "Undefined"},
      {WGPUBufferBindingType_Uniform, "Uniform"},
      {WGPUBufferBindingType_Storage, "Storage"},
      {WGPUBufferBindingType_ReadOnlyStorage, "ReadOnlyStorage"},
  });
}

inline std::ostream& operator<<(std::ostream& out, BufferMapState value) {
  return detail::PrintEnum(out, "BufferMapState", uint64_t(value), {
      {WGPUBufferMapState_Unmapped, "Unmapped"},
      {WGPUBufferMapState_Pending, "Pending"},
      {WGPUBufferMapState_Mapped, "Mapped"},
  });
}

inline std::ostream& operator<<(std::ostream& out, CallbackMode value) {
  return detail::PrintEnum(out, "CallbackMode", uint64_t(value), {
      {WGPUCallbackMode_WaitAnyOnly, "WaitAnyOnly"},
      {WGPUCallbackMode_AllowProcessEvents, "AllowProcessEvents"},
      {WGPUCallbackMode_AllowSpontaneous, "AllowSpontaneous"},
  });
}

inline std::ostream& operator<<(std::ostream& out, CompilationInfoRequestStatus value) {
  return detail::PrintEnum(out, "CompilationInfoRequestStatus", uint64_t(value), {
      {WGPUCompilationInfoRequestStatus_Success, "Success"},
      {WGPUCompilationInfoRequestStatus_CallbackCancelled, "CallbackCancelled"},
  });
}

inline std::ostream& operator<<(std::ostream& out, CompilationMessageType value) {
  return detail::PrintEnum(out, "CompilationMessageType", uint64_t(value), {
      {WGPUCompilationMessageType_Error, "Error"},
      {WGPUCompilationMessageType_Warning, "Warning"},
      {WGPUCompilationMessageType_Info, "Info"},
  });
}

inline std::ostream& operator<<(std::ostream& out, CreatePipelineAsyncStatus value) {
  return detail::PrintEnum(out, "CreatePipelineAsyncStatus", uint64_t(value), {
      {WGPUCreatePipelineAsyncStatus_Success, "Success"},
      {WGPUCreatePipelineAsyncStatus_CallbackCancelled, "CallbackCancelled"},
      {WGPUCreatePipelineAsyncStatus_ValidationError, "ValidationError"},
      {WGPUCreatePipelineAsyncStatus_InternalError, "InternalError"},
  });
}

inline std::ostream& operator<<(std::ostream& out, DeviceLostReason value) {
  return detail::PrintEnum(out, "DeviceLostReason", uint64_t(value), {
      {WGPUDeviceLostReason_Unknown, "Unknown"},
      {WGPUDeviceLostReason_Destroyed, "Destroyed"},
      {WGPUDeviceLostReason_CallbackCancelled, "CallbackCancelled"},
      {WGPUDeviceLostReason_FailedCreation, "FailedCreation"},
  });
}

inline std::ostream& operator<<(std::ostream& out, ErrorFilter value) {
  return detail::PrintEnum(out, "ErrorFilter", uint64_t(value), {
      {WGPUErrorFilter_Validation, "Validation"},
      {WGPUErrorFilter_OutOfMemory, "OutOfMemory"},
      {WGPUErrorFilter_Internal, "Internal"},
  });
}

inline std::ostream& operator<<(std::ostream& out, ErrorType value) {
  return detail::PrintEnum(out, "ErrorType", uint64_t(value), {
      {WGPUErrorType_NoError, "NoError"},
      {WGPUErrorType_Validation, "Validation"},
      {WGPUErrorType_OutOfMemory, "OutOfMemory"},
      {WGPUErrorType_Internal, "Internal"},
      {WGPUErrorType_Unknown, "Unknown"},
  });
}

inline std::ostream& operator<<(std::ostream& out, FeatureLevel value) {
  return detail::PrintEnum(out, "FeatureLevel", uint64_t(value), {
      {WGPUFeatureLevel_Undefined, "Undefined"},
      {WGPUFeatureLevel_Compatibility, "Compatibility"},
      {WGPUFeatureLevel_Core, "Core"},
  });
}

inline std::ostream& operator<<(std::ostream& out, FeatureName value) {
  return detail::PrintEnum(out, "FeatureName", uint64_t(value), {
      {WGPUFeatureName_CoreFeaturesAndLimits, "CoreFeaturesAndLimits"},
      {WGPUFeatureName_DepthClipControl, "DepthClipControl"},
      {WGPUFeatureName_Depth32FloatStencil8, "Depth32FloatStencil8"},
      {WGPUFeatureName_TextureCompressionBC, "TextureCompressionBC"},
      {WGPUFeatureName_TextureCompressionBCSliced3D, "TextureCompressionBCSliced3D"},
      {WGPUFeatureName_TextureCompressionETC2, "TextureCompressionETC2"},
      {WGPUFeatureName_TextureCompressionASTC, "TextureCompressionASTC"},
      {WGPUFeatureName_TextureCompressionASTCSliced3D, "TextureCompressionASTCSliced3D"},
      {WGPUFeatureName_TimestampQuery, "TimestampQuery"},
      {WGPUFeatureName_IndirectFirstInstance, "IndirectFirstInstance"},
      {WGPUFeatureName_ShaderF16, "ShaderF16"},
      {WGPUFeatureName_RG11B10UfloatRenderable, "RG11B10UfloatRenderable"},
      {WGPUFeatureName_BGRA8UnormStorage, "BGRA8UnormStorage"},
      {WGPUFeatureName_Float32Filterable, "Float32Filterable"},
      {WGPUFeatureName_Float32Blendable, "Float32Blendable"},
      {WGPUFeatureName_ClipDistances, "ClipDistances"},
      {WGPUFeatureName_DualSourceBlending, "DualSourceBlending"},
      {WGPUFeatureName_Subgroups, "Subgroups"},
      {WGPUFeatureName_TextureFormatsTier1, "TextureFormatsTier1"},
      {WGPUFeatureName_TextureFormatsTier2, "TextureFormatsTier2"},
      {WGPUFeatureName_PrimitiveIndex, "PrimitiveIndex"},
      {WGPUFeatureName_TextureComponentSwizzle, "TextureComponentSwizzle"},
      {WGPUFeatureName_SubgroupSizeControl, "SubgroupSizeControl"},
      {WGPUFeatureName_ImplicitDeviceSynchronization, "ImplicitDeviceSynchronization"},
      {WGPUFeatureName_HostMappedPointer, "HostMappedPointer"},
      {WGPUFeatureName_BufferMapExtendedUsages, "BufferMapExtendedUsages"},
      {WGPUFeatureName_SharedFenceVkSemaphoreOpaqueFD, "SharedFenceVkSemaphoreOpaqueFD"},
      {WGPUFeatureName_SharedFenceSyncFD, "SharedFenceSyncFD"},
      {WGPUFeatureName_SharedFenceVkSemaphoreZirconHandle, "SharedFenceVkSemaphoreZirconHandle"},
      {WGPUFeatureName_SharedFenceDXGISharedHandle, "SharedFenceDXGISharedHandle"},
      {WGPUFeatureName_SharedFenceMTLSharedEvent, "SharedFenceMTLSharedEvent"},
      {WGPUFeatureName_SharedBufferMemoryD3D12Resource, "SharedBufferMemoryD3D12Resource"},
      {WGPUFeatureName_ChromiumExperimentalSubgroupMatrix, "ChromiumExperimentalSubgroupMatrix"},
      {WGPUFeatureName_SharedFenceEGLSync, "SharedFenceEGLSync"},
      {WGPUFeatureName_SharedBufferMemoryFromWindowsHandle, "SharedBufferMemoryFromWindowsHandle"},
      {WGPUFeatureName_BufferMapWriteExtendedUsages, "BufferMapWriteExtendedUsages"},
      {WGPUFeatureName_SituSharedBufferMemoryHostFD, "SituSharedBufferMemoryHostFD"},
      {WGPUFeatureName_SituSharedBufferMemoryHostPointer, "SituSharedBufferMemoryHostPointer"},
      {WGPUFeatureName_SituSharedBufferMemoryOpaqueFD, "SituSharedBufferMemoryOpaqueFD"},
      {WGPUFeatureName_SituSharedBufferMemoryDmaBuf, "SituSharedBufferMemoryDmaBuf"},
      {WGPUFeatureName_SituSharedFenceHostTimeline, "SituSharedFenceHostTimeline"},
  });
}

inline std::ostream& operator<<(std::ostream& out, InstanceFeatureName value) {
  return detail::PrintEnum(out, "InstanceFeatureName", uint64_t(value), {
      {WGPUInstanceFeatureName_TimedWaitAny, "TimedWaitAny"},
      {WGPUInstanceFeatureName_ShaderSourceSPIRV, "ShaderSourceSPIRV"},
      {WGPUInstanceFeatureName_MultipleDevicesPerAdapter, "MultipleDevicesPerAdapter"},
  });
}

inline std::ostream& operator<<(std::ostream& out, MapAsyncStatus value) {
  return detail::PrintEnum(out, "MapAsyncStatus", uint64_t(value), {
      {WGPUMapAsyncStatus_Success, "Success"},
      {WGPUMapAsyncStatus_CallbackCancelled, "CallbackCancelled"},
      {WGPUMapAsyncStatus_Error, "Error"},
      {WGPUMapAsyncStatus_Aborted, "Aborted"},
  });
}

inline std::ostream& operator<<(std::ostream& out, PopErrorScopeStatus value) {
  return detail::PrintEnum(out, "PopErrorScopeStatus", uint64_t(value), {
      {WGPUPopErrorScopeStatus_Success, "Success"},
      {WGPUPopErrorScopeStatus_CallbackCancelled, "CallbackCancelled"},
      {WGPUPopErrorScopeStatus_Error, "Error"},
  });
}

inline std::ostream& operator<<(std::ostream& out, PowerPreference value) {
  return detail::PrintEnum(out, "PowerPreference", uint64_t(value), {
      {WGPUPowerPreference_Undefined, "Undefined"},
      {WGPUPowerPreference_LowPower, "LowPower"},
      {WGPUPowerPreference_HighPerformance, "HighPerformance"},
  });
}

inline std::ostream& operator<<(std::ostream& out, QueryType value) {
  return detail::PrintEnum(out, "QueryType", uint64_t(value), {
      {WGPUQueryType_Occlusion, "Occlusion"},
      {WGPUQueryType_Timestamp, "Timestamp"},
  });
}

inline std::ostream& operator<<(std::ostream& out, QueueWorkDoneStatus value) {
  return detail::PrintEnum(out, "QueueWorkDoneStatus", uint64_t(value), {
      {WGPUQueueWorkDoneStatus_Success, "Success"},
      {WGPUQueueWorkDoneStatus_CallbackCancelled, "CallbackCancelled"},
      {WGPUQueueWorkDoneStatus_Error, "Error"},
  });
}

inline std::ostream& operator<<(std::ostream& out, RequestAdapterStatus value) {
  return detail::PrintEnum(out, "RequestAdapterStatus", uint64_t(value), {
      {WGPURequestAdapterStatus_Success, "Success"},
      {WGPURequestAdapterStatus_CallbackCancelled, "CallbackCancelled"},
      {WGPURequestAdapterStatus_Unavailable, "Unavailable"},
      {WGPURequestAdapterStatus_Error, "Error"},
  });
}

inline std::ostream& operator<<(std::ostream& out, RequestDeviceStatus value) {
  return detail::PrintEnum(out, "RequestDeviceStatus", uint64_t(value), {
      {WGPURequestDeviceStatus_Success, "Success"},
      {WGPURequestDeviceStatus_CallbackCancelled, "CallbackCancelled"},
      {WGPURequestDeviceStatus_Error, "Error"},
  });
}

inline std::ostream& operator<<(std::ostream& out, Status value) {
  return detail::PrintEnum(out, "Status", uint64_t(value), {
      {WGPUStatus_Success, "Success"},
      {WGPUStatus_Error, "Error"},
  });
}

inline std::ostream& operator<<(std::ostream& out, SType value) {
  return detail::PrintEnum(out, "SType", uint64_t(value), {
      {WGPUSType_ShaderSourceSPIRV, "ShaderSourceSPIRV"},
      {WGPUSType_ShaderSourceWGSL, "ShaderSourceWGSL"},
      {WGPUSType_RenderPassMaxDrawCount, "RenderPassMaxDrawCount"},
      {WGPUSType_SurfaceSourceMetalLayer, "SurfaceSourceMetalLayer"},
      {WGPUSType_SurfaceSourceWindowsHWND, "SurfaceSourceWindowsHWND"},
      {WGPUSType_SurfaceSourceXlibWindow, "SurfaceSourceXlibWindow"},
      {WGPUSType_SurfaceSourceWaylandSurface, "SurfaceSourceWaylandSurface"},
      {WGPUSType_SurfaceSourceAndroidNativeWindow, "SurfaceSourceAndroidNativeWindow"},
      {WGPUSType_SurfaceSourceXCBWindow, "SurfaceSourceXCBWindow"},
      {WGPUSType_SurfaceColorManagement, "SurfaceColorManagement"},
      {WGPUSType_RequestAdapterWebXROptions, "RequestAdapterWebXROptions"},
      {WGPUSType_TextureComponentSwizzleDescriptor, "TextureComponentSwizzleDescriptor"},
      {WGPUSType_ExternalTextureBindingLayout, "ExternalTextureBindingLayout"},
      {WGPUSType_ExternalTextureBindingEntry, "ExternalTextureBindingEntry"},
      {WGPUSType_CompatibilityModeLimits, "CompatibilityModeLimits"},
      {WGPUSType_TextureBindingViewDimension, "TextureBindingViewDimension"},
      {WGPUSType_DawnTogglesDescriptor, "DawnTogglesDescriptor"},
      {WGPUSType_BufferHostMappedPointer, "BufferHostMappedPointer"},
      {WGPUSType_SharedFenceVkSemaphoreOpaqueFDDescriptor, "SharedFenceVkSemaphoreOpaqueFDDescriptor"},
      {WGPUSType_SharedFenceVkSemaphoreOpaqueFDExportInfo, "SharedFenceVkSemaphoreOpaqueFDExportInfo"},
      {WGPUSType_SharedFenceSyncFDDescriptor, "SharedFenceSyncFDDescriptor"},
      {WGPUSType_SharedFenceSyncFDExportInfo, "SharedFenceSyncFDExportInfo"},
      {WGPUSType_SharedFenceVkSemaphoreZirconHandleDescriptor, "SharedFenceVkSemaphoreZirconHandleDescriptor"},
      {WGPUSType_SharedFenceVkSemaphoreZirconHandleExportInfo, "SharedFenceVkSemaphoreZirconHandleExportInfo"},
      {WGPUSType_SharedFenceDXGISharedHandleDescriptor, "SharedFenceDXGISharedHandleDescriptor"},
      {WGPUSType_SharedFenceDXGISharedHandleExportInfo, "SharedFenceDXGISharedHandleExportInfo"},
      {WGPUSType_SharedFenceMTLSharedEventDescriptor, "SharedFenceMTLSharedEventDescriptor"},
      {WGPUSType_SharedFenceMTLSharedEventExportInfo, "SharedFenceMTLSharedEventExportInfo"},
      {WGPUSType_SharedBufferMemoryD3D12ResourceDescriptor, "SharedBufferMemoryD3D12ResourceDescriptor"},
      {WGPUSType_AdapterPropertiesSubgroupMatrixConfigs, "AdapterPropertiesSubgroupMatrixConfigs"},
      {WGPUSType_SharedFenceEGLSyncDescriptor, "SharedFenceEGLSyncDescriptor"},
      {WGPUSType_SharedFenceEGLSyncExportInfo, "SharedFenceEGLSyncExportInfo"},
      {WGPUSType_DawnHostMappedPointerLimits, "DawnHostMappedPointerLimits"},
      {WGPUSType_SharedBufferMemoryFromWindowsHandleDescriptor, "SharedBufferMemoryFromWindowsHandleDescriptor"},
      {WGPUSType_SituBufferFileDescriptor, "SituBufferFileDescriptor"},
      {WGPUSType_SituSharedBufferMemoryHostFDDescriptor, "SituSharedBufferMemoryHostFDDescriptor"},
      {WGPUSType_SituSharedBufferMemoryHostPointerDescriptor, "SituSharedBufferMemoryHostPointerDescriptor"},
      {WGPUSType_SituSharedBufferMemoryOpaqueFDDescriptor, "SituSharedBufferMemoryOpaqueFDDescriptor"},
      {WGPUSType_SituSharedBufferMemoryDmaBufDescriptor, "SituSharedBufferMemoryDmaBufDescriptor"},
      {WGPUSType_SituSharedBufferMemoryAllocationDescriptor, "SituSharedBufferMemoryAllocationDescriptor"},
      {WGPUSType_SituSharedFenceHostTimelineDescriptor, "SituSharedFenceHostTimelineDescriptor"},
      {WGPUSType_SituSharedFenceHostTimelineExportInfo, "SituSharedFenceHostTimelineExportInfo"},
  });
}

inline std::ostream& operator<<(std::ostream& out, WaitStatus value) {
  return detail::PrintEnum(out, "WaitStatus", uint64_t(value), {
      {WGPUWaitStatus_Success, "Success"},
      {WGPUWaitStatus_TimedOut, "TimedOut"},
      {WGPUWaitStatus_Error, "Error"},
  });
}

inline std::ostream& operator<<(std::ostream& out, WGSLLanguageFeatureName value) {
  return detail::PrintEnum(out, "WGSLLanguageFeatureName", uint64_t(value), {
      {WGPUWGSLLanguageFeatureName_ReadonlyAndReadwriteStorageTextures, "ReadonlyAndReadwriteStorageTextures"},
      {WGPUWGSLLanguageFeatureName_Packed4x8IntegerDotProduct, "Packed4x8IntegerDotProduct"},
      {WGPUWGSLLanguageFeatureName_UnrestrictedPointerParameters, "UnrestrictedPointerParameters"},
      {WGPUWGSLLanguageFeatureName_PointerCompositeAccess, "PointerCompositeAccess"},
      {WGPUWGSLLanguageFeatureName_UniformBufferStandardLayout, "UniformBufferStandardLayout"},
      {WGPUWGSLLanguageFeatureName_SubgroupId, "SubgroupId"},
      {WGPUWGSLLanguageFeatureName_TextureAndSamplerLet, "TextureAndSamplerLet"},
      {WGPUWGSLLanguageFeatureName_SubgroupUniformity, "SubgroupUniformity"},
      {WGPUWGSLLanguageFeatureName_TextureFormatsTier1, "TextureFormatsTier1"},
      {WGPUWGSLLanguageFeatureName_LinearIndexing, "LinearIndexing"},
      {WGPUWGSLLanguageFeatureName_ImmediateAddressSpace, "ImmediateAddressSpace"},
  });
}

inline std::ostream& operator<<(std::ostream& out, BufferUsage value) {
  return detail::PrintFlags(out, "BufferUsage", uint64_t(value), {
      {WGPUBufferUsage_None, "None"},
      {WGPUBufferUsage_MapRead, "MapRead"},
      {WGPUBufferUsage_MapWrite, "MapWrite"},
      {WGPUBufferUsage_CopySrc, "CopySrc"},
      {WGPUBufferUsage_CopyDst, "CopyDst"},
      {WGPUBufferUsage_Index, "Index"},
      {WGPUBufferUsage_Vertex, "Vertex"},
      {WGPUBufferUsage_Uniform, "Uniform"},
      {WGPUBufferUsage_Storage, "Storage"},
      {WGPUBufferUsage_Indirect, "Indirect"},
      {WGPUBufferUsage_QueryResolve, "QueryResolve"},
  });
}

inline std::ostream& operator<<(std::ostream& out, MapMode value) {
  return detail::PrintFlags(out, "MapMode", uint64_t(value), {
      {WGPUMapMode_None, "None"},
      {WGPUMapMode_Read, "Read"},
      {WGPUMapMode_Write, "Write"},
  });
}

inline std::ostream& operator<<(std::ostream& out, ShaderStage value) {
  return detail::PrintFlags(out, "ShaderStage", uint64_t(value), {
      {WGPUShaderStage_None, "None"},
      {WGPUShaderStage_Vertex, "Vertex"},
      {WGPUShaderStage_Fragment, "Fragment"},
      {WGPUShaderStage_Compute, "Compute"},
  });
}

inline std::ostream& operator<<(std::ostream& out, AddressMode value) {
  return detail::PrintEnum(out, "AddressMode", uint64_t(value), {
      {WGPUAddressMode_Undefined, "Undefined"},
      {WGPUAddressMode_ClampToEdge, "ClampToEdge"},
      {WGPUAddressMode_Repeat, "Repeat"},
      {WGPUAddressMode_MirrorRepeat, "MirrorRepeat"},
  });
}

inline std::ostream& operator<<(std::ostream& out, BlendFactor value) {
  return detail::PrintEnum(out, "BlendFactor", uint64_t(value), {
      {WGPUBlendFactor_Undefined, "Undefined"},
      {WGPUBlendFactor_Zero, "Zero"},
      {WGPUBlendFactor_One, "One"},
      {WGPUBlendFactor_Src, "Src"},
      {WGPUBlendFactor_OneMinusSrc, "OneMinusSrc"},
      {WGPUBlendFactor_SrcAlpha, "SrcAlpha"},
      {WGPUBlendFactor_OneMinusSrcAlpha, "OneMinusSrcAlpha"},
      {WGPUBlendFactor_Dst, "Dst"},
      {WGPUBlendFactor_OneMinusDst, "OneMinusDst"},
      {WGPUBlendFactor_DstAlpha, "DstAlpha"},
      {WGPUBlendFactor_OneMinusDstAlpha, "OneMinusDstAlpha"},
      {WGPUBlendFactor_SrcAlphaSaturated, "SrcAlphaSaturated"},
      {WGPUBlendFactor_Constant, "Constant"},
      {WGPUBlendFactor_OneMinusConstant, "OneMinusConstant"},
      {WGPUBlendFactor_Src1, "Src1"},
      {WGPUBlendFactor_OneMinusSrc1, "OneMinusSrc1"},
      {WGPUBlendFactor_Src1Alpha, "Src1Alpha"},
      {WGPUBlendFactor_OneMinusSrc1Alpha, "OneMinusSrc1Alpha"},
  });
}

inline std::ostream& operator<<(std::ostream& out, BlendOperation value) {
  return detail::PrintEnum(out, "BlendOperation", uint64_t(value), {
      {WGPUBlendOperation_Undefined, "Undefined"},
      {WGPUBlendOperation_Add, "Add"},
      {WGPUBlendOperation_Subtract, "Subtract"},
      {WGPUBlendOperation_ReverseSubtract, "ReverseSubtract"},
      {WGPUBlendOperation_Min, "Min"},
      {WGPUBlendOperation_Max, "Max"},
  });
}

inline std::ostream& operator<<(std::ostream& out, CompareFunction value) {
  return detail::PrintEnum(out, "CompareFunction", uint64_t(value), {
      {WGPUCompareFunction_Undefined, "Undefined"},
      {WGPUCompareFunction_Never, "Never"},
      {WGPUCompareFunction_Less, "Less"},
      {WGPUCompareFunction_Equal, "Equal"},
      {WGPUCompareFunction_LessEqual, "LessEqual"},
      {WGPUCompareFunction_Greater, "Greater"},
      {WGPUCompareFunction_NotEqual, "NotEqual"},
      {WGPUCompareFunction_GreaterEqual, "GreaterEqual"},
      {WGPUCompareFunction_Always, "Always"},
  });
}

inline std::ostream& operator<<(std::ostream& out, ComponentSwizzle value) {
  return detail::PrintEnum(out, "ComponentSwizzle", uint64_t(value), {
      {WGPUComponentSwizzle_Undefined, "Undefined"},
      {WGPUComponentSwizzle_Zero, "Zero"},
      {WGPUComponentSwizzle_One, "One"},
      {WGPUComponentSwizzle_R, "R"},
      {WGPUComponentSwizzle_G, "G"},
      {WGPUComponentSwizzle_B, "B"},
      {WGPUComponentSwizzle_A, "A"},
  });
}

inline std::ostream& operator<<(std::ostream& out, CompositeAlphaMode value) {
  return detail::PrintEnum(out, "CompositeAlphaMode", uint64_t(value), {
      {WGPUCompositeAlphaMode_Auto, "Auto"},
      {WGPUCompositeAlphaMode_Opaque, "Opaque"},
      {WGPUCompositeAlphaMode_Premultiplied, "Premultiplied"},
      {WGPUCompositeAlphaMode_Unpremultiplied, "Unpremultiplied"},
      {WGPUCompositeAlphaMode_Inherit, "Inherit"},
  });
}

inline std::ostream& operator<<(std::ostream& out, CullMode value) {
  return detail::PrintEnum(out, "CullMode", uint64_t(value), {
      {WGPUCullMode_Undefined, "Undefined"},
      {WGPUCullMode_None, "None"},
      {WGPUCullMode_Front, "Front"},
      {WGPUCullMode_Back, "Back"},
  });
}

inline std::ostream& operator<<(std::ostream& out, FilterMode value) {
  return detail::PrintEnum(out, "FilterMode", uint64_t(value), {
      {WGPUFilterMode_Undefined, "Undefined"},
      {WGPUFilterMode_Nearest, "Nearest"},
      {WGPUFilterMode_Linear, "Linear"},
  });
}

inline std::ostream& operator<<(std::ostream& out, FrontFace value) {
  return detail::PrintEnum(out, "FrontFace", uint64_t(value), {
      {WGPUFrontFace_Undefined, "Undefined"},
      {WGPUFrontFace_CCW, "CCW"},
      {WGPUFrontFace_CW, "CW"},
  });
}

inline std::ostream& operator<<(std::ostream& out, IndexFormat value) {
  return detail::PrintEnum(out, "IndexFormat", uint64_t(value), {
      {WGPUIndexFormat_Undefined, "Undefined"},
      {WGPUIndexFormat_Uint16, "Uint16"},
      {WGPUIndexFormat_Uint32, "Uint32"},
  });
}

inline std::ostream& operator<<(std::ostream& out, LoadOp value) {
  return detail::PrintEnum(out, "LoadOp", uint64_t(value), {
      {WGPULoadOp_Undefined, "Undefined"},
      {WGPULoadOp_Load, "Load"},
      {WGPULoadOp_Clear, "Clear"},
  });
}

inline std::ostream& operator<<(std::ostream& out, MipmapFilterMode value) {
  return detail::PrintEnum(out, "MipmapFilterMode", uint64_t(value), {
      {WGPUMipmapFilterMode_Undefined, "Undefined"},
      {WGPUMipmapFilterMode_Nearest, "Nearest"},
      {WGPUMipmapFilterMode_Linear, "Linear"},
  });
}

inline std::ostream& operator<<(std::ostream& out, PredefinedColorSpace value) {
  return detail::PrintEnum(out, "PredefinedColorSpace", uint64_t(value), {
      {WGPUPredefinedColorSpace_SRGB, "SRGB"},
      {WGPUPredefinedColorSpace_DisplayP3, "DisplayP3"},
  });
}

inline std::ostream& operator<<(std::ostream& out, PresentMode value) {
  return detail::PrintEnum(out, "PresentMode", uint64_t(value), {
      {WGPUPresentMode_Undefined, "Undefined"},
      {WGPUPresentMode_Fifo, "Fifo"},
      {WGPUPresentMode_FifoRelaxed, "FifoRelaxed"},
      {WGPUPresentMode_Immediate, "Immediate"},
      {WGPUPresentMode_Mailbox, "Mailbox"},
  });
}

inline std::ostream& operator<<(std::ostream& out, PrimitiveTopology value) {
  return detail::PrintEnum(out, "PrimitiveTopology", uint64_t(value), {
      {WGPUPrimitiveTopology_Undefined, "Undefined"},
      {WGPUPrimitiveTopology_PointList, "PointList"},
      {WGPUPrimitiveTopology_LineList, "LineList"},
      {WGPUPrimitiveTopology_LineStrip, "LineStrip"},
      {WGPUPrimitiveTopology_TriangleList, "TriangleList"},
      {WGPUPrimitiveTopology_TriangleStrip, "TriangleStrip"},
  });
}

inline std::ostream& operator<<(std::ostream& out, SamplerBindingType value) {
  return detail::PrintEnum(out, "SamplerBindingType", uint64_t(value), {
      {WGPUSamplerBindingType_BindingNotUsed, "BindingNotUsed"},
      {WGPUSamplerBindingType_Undefined, "Undefined"},
      {WGPUSamplerBindingType_Filtering, "Filtering"},
      {WGPUSamplerBindingType_NonFiltering, "NonFiltering"},
      {WGPUSamplerBindingType_Comparison, "Comparison"},
  });
}

inline std::ostream& operator<<(std::ostream& out, StencilOperation value) {
  return detail::PrintEnum(out, "StencilOperation", uint64_t(value), {
      {WGPUStencilOperation_Undefined, "Undefined"},
      {WGPUStencilOperation_Keep, "Keep"},
      {WGPUStencilOperation_Zero, "Zero"},
      {WGPUStencilOperation_Replace, "Replace"},
      {WGPUStencilOperation_Invert, "Invert"},
      {WGPUStencilOperation_IncrementClamp, "IncrementClamp"},
      {WGPUStencilOperation_DecrementClamp, "DecrementClamp"},
      {WGPUStencilOperation_IncrementWrap, "IncrementWrap"},
      {WGPUStencilOperation_DecrementWrap, "DecrementWrap"},
  });
}

inline std::ostream& operator<<(std::ostream& out, StorageTextureAccess value) {
  return detail::PrintEnum(out, "StorageTextureAccess", uint64_t(value), {
      {WGPUStorageTextureAccess_BindingNotUsed, "BindingNotUsed"},
      {WGPUStorageTextureAccess_Undefined, "Undefined"},
      {WGPUStorageTextureAccess_WriteOnly, "WriteOnly"},
      {WGPUStorageTextureAccess_ReadOnly, "ReadOnly"},
      {WGPUStorageTextureAccess_ReadWrite, "ReadWrite"},
  });
}

inline std::ostream& operator<<(std::ostream& out, StoreOp value) {
  return detail::PrintEnum(out, "StoreOp", uint64_t(value), {
      {WGPUStoreOp_Undefined, "Undefined"},
      {WGPUStoreOp_Store, "Store"},
      {WGPUStoreOp_Discard, "Discard"},
  });
}

inline std::ostream& operator<<(std::ostream& out, SurfaceGetCurrentTextureStatus value) {
  return detail::PrintEnum(out, "SurfaceGetCurrentTextureStatus", uint64_t(value), {
      {WGPUSurfaceGetCurrentTextureStatus_SuccessOptimal, "SuccessOptimal"},
      {WGPUSurfaceGetCurrentTextureStatus_SuccessSuboptimal, "SuccessSuboptimal"},
      {WGPUSurfaceGetCurrentTextureStatus_Timeout, "Timeout"},
      {WGPUSurfaceGetCurrentTextureStatus_Outdated, "Outdated"},
      {WGPUSurfaceGetCurrentTextureStatus_Lost, "Lost"},
      {WGPUSurfaceGetCurrentTextureStatus_Error, "Error"},
  });
}

inline std::ostream& operator<<(std::ostream& out, TextureAspect value) {
  return detail::PrintEnum(out, "TextureAspect", uint64_t(value), {
      {WGPUTextureAspect_Undefined, "Undefined"},
      {WGPUTextureAspect_All, "All"},
      {WGPUTextureAspect_StencilOnly, "StencilOnly"},
      {WGPUTextureAspect_DepthOnly, "DepthOnly"},
  });
}

inline std::ostream& operator<<(std::ostream& out, TextureDimension value) {
  return detail::PrintEnum(out, "TextureDimension", uint64_t(value), {
      {WGPUTextureDimension_Undefined, "Undefined"},
      {WGPUTextureDimension_1D, "e1D"},
      {WGPUTextureDimension_2D, "e2D"},
      {WGPUTextureDimension_3D, "e3D"},
  });
}

inline std::ostream& operator<<(std::ostream& out, TextureFormat value) {
  return detail::PrintEnum(out, "TextureFormat", uint64_t(value), {
      {WGPUTextureFormat_Undefined, "Undefined"},
      {WGPUTextureFormat_R8Unorm, "R8Unorm"},
      {WGPUTextureFormat_R8Snorm, "R8Snorm"},
      {WGPUTextureFormat_R8Uint, "R8Uint"},
      {WGPUTextureFormat_R8Sint, "R8Sint"},
      {WGPUTextureFormat_R16Unorm, "R16Unorm"},
      {WGPUTextureFormat_R16Snorm, "R16Snorm"},
      {WGPUTextureFormat_R16Uint, "R16Uint"},
      {WGPUTextureFormat_R16Sint, "R16Sint"},
      {WGPUTextureFormat_R16Float, "R16Float"},
      {WGPUTextureFormat_RG8Unorm, "RG8Unorm"},
      {WGPUTextureFormat_RG8Snorm, "RG8Snorm"},
      {WGPUTextureFormat_RG8Uint, "RG8Uint"},
      {WGPUTextureFormat_RG8Sint, "RG8Sint"},
      {WGPUTextureFormat_R32Float, "R32Float"},
      {WGPUTextureFormat_R32Uint, "R32Uint"},
      {WGPUTextureFormat_R32Sint, "R32Sint"},
      {WGPUTextureFormat_RG16Unorm, "RG16Unorm"},
      {WGPUTextureFormat_RG16Snorm, "RG16Snorm"},
      {WGPUTextureFormat_RG16Uint, "RG16Uint"},
      {WGPUTextureFormat_RG16Sint, "RG16Sint"},
      {WGPUTextureFormat_RG16Float, "RG16Float"},
      {WGPUTextureFormat_RGBA8Unorm, "RGBA8Unorm"},
      {WGPUTextureFormat_RGBA8UnormSrgb, "RGBA8UnormSrgb"},
      {WGPUTextureFormat_RGBA8Snorm, "RGBA8Snorm"},
      {WGPUTextureFormat_RGBA8Uint, "RGBA8Uint"},
      {WGPUTextureFormat_RGBA8Sint, "RGBA8Sint"},
      {WGPUTextureFormat_BGRA8Unorm, "BGRA8Unorm"},
      {WGPUTextureFormat_BGRA8UnormSrgb, "BGRA8UnormSrgb"},
      {WGPUTextureFormat_RGB10A2Uint, "RGB10A2Uint"},
      {WGPUTextureFormat_RGB10A2Unorm, "RGB10A2Unorm"},
      {WGPUTextureFormat_RG11B10Ufloat, "RG11B10Ufloat"},
      {WGPUTextureFormat_RGB9E5Ufloat, "RGB9E5Ufloat"},
      {WGPUTextureFormat_RG32Float, "RG32Float"},
      {WGPUTextureFormat_RG32Uint, "RG32Uint"},
      {WGPUTextureFormat_RG32Sint, "RG32Sint"},
      {WGPUTextureFormat_RGBA16Unorm, "RGBA16Unorm"},
      {WGPUTextureFormat_RGBA16Snorm, "RGBA16Snorm"},
      {WGPUTextureFormat_RGBA16Uint, "RGBA16Uint"},
      {WGPUTextureFormat_RGBA16Sint, "RGBA16Sint"},
      {WGPUTextureFormat_RGBA16Float, "RGBA16Float"},
      {WGPUTextureFormat_RGBA32Float, "RGBA32Float"},
      {WGPUTextureFormat_RGBA32Uint, "RGBA32Uint"},
      {WGPUTextureFormat_RGBA32Sint, "RGBA32Sint"},
      {WGPUTextureFormat_Stencil8, "Stencil8"},
      {WGPUTextureFormat_Depth16Unorm, "Depth16Unorm"},
      {WGPUTextureFormat_Depth24Plus, "Depth24Plus"},
      {WGPUTextureFormat_Depth24PlusStencil8, "Depth24PlusStencil8"},
      {WGPUTextureFormat_Depth32Float, "Depth32Float"},
      {WGPUTextureFormat_Depth32FloatStencil8, "Depth32FloatStencil8"},
      {WGPUTextureFormat_BC1RGBAUnorm, "BC1RGBAUnorm"},
      {WGPUTextureFormat_BC1RGBAUnormSrgb, "BC1RGBAUnormSrgb"},
      {WGPUTextureFormat_BC2RGBAUnorm, "BC2RGBAUnorm"},
      {WGPUTextureFormat_BC2RGBAUnormSrgb, "BC2RGBAUnormSrgb"},
      {WGPUTextureFormat_BC3RGBAUnorm, "BC3RGBAUnorm"},
      {WGPUTextureFormat_BC3RGBAUnormSrgb, "BC3RGBAUnormSrgb"},
      {WGPUTextureFormat_BC4RUnorm, "BC4RUnorm"},
      {WGPUTextureFormat_BC4RSnorm, "BC4RSnorm"},
      {WGPUTextureFormat_BC5RGUnorm, "BC5RGUnorm"},
      {WGPUTextureFormat_BC5RGSnorm, "BC5RGSnorm"},
      {WGPUTextureFormat_BC6HRGBUfloat, "BC6HRGBUfloat"},
      {WGPUTextureFormat_BC6HRGBFloat, "BC6HRGBFloat"},
      {WGPUTextureFormat_BC7RGBAUnorm, "BC7RGBAUnorm"},
      {WGPUTextureFormat_BC7RGBAUnormSrgb, "BC7RGBAUnormSrgb"},
      {WGPUTextureFormat_ETC2RGB8Unorm, "ETC2RGB8Unorm"},
      {WGPUTextureFormat_ETC2RGB8UnormSrgb, "ETC2RGB8UnormSrgb"},
      {WGPUTextureFormat_ETC2RGB8A1Unorm, "ETC2RGB8A1Unorm"},
      {WGPUTextureFormat_ETC2RGB8A1UnormSrgb, "ETC2RGB8A1UnormSrgb"},
      {WGPUTextureFormat_ETC2RGBA8Unorm, "ETC2RGBA8Unorm"},
      {WGPUTextureFormat_ETC2RGBA8UnormSrgb, "ETC2RGBA8UnormSrgb"},
      {WGPUTextureFormat_EACR11Unorm, "EACR11Unorm"},
      {WGPUTextureFormat_EACR11Snorm, "EACR11Snorm"},
      {WGPUTextureFormat_EACRG11Unorm, "EACRG11Unorm"},
      {WGPUTextureFormat_EACRG11Snorm, "EACRG11Snorm"},
      {WGPUTextureFormat_ASTC4x4Unorm, "ASTC4x4Unorm"},
      {WGPUTextureFormat_ASTC4x4UnormSrgb, "ASTC4x4UnormSrgb"},
      {WGPUTextureFormat_ASTC5x4Unorm, "ASTC5x4Unorm"},
      {WGPUTextureFormat_ASTC5x4UnormSrgb, "ASTC5x4UnormSrgb"},
      {WGPUTextureFormat_ASTC5x5Unorm, "ASTC5x5Unorm"},
      {WGPUTextureFormat_ASTC5x5UnormSrgb, "ASTC5x5UnormSrgb"},
      {WGPUTextureFormat_ASTC6x5Unorm, "ASTC6x5Unorm"},
      {WGPUTextureFormat_ASTC6x5UnormSrgb, "ASTC6x5UnormSrgb"},
      {WGPUTextureFormat_ASTC6x6Unorm, "ASTC6x6Unorm"},
      {WGPUTextureFormat_ASTC6x6UnormSrgb, "ASTC6x6UnormSrgb"},
      {WGPUTextureFormat_ASTC8x5Unorm, "ASTC8x5Unorm"},
      {WGPUTextureFormat_ASTC8x5UnormSrgb, "ASTC8x5UnormSrgb"},
      {WGPUTextureFormat_ASTC8x6Unorm, "ASTC8x6Unorm"},
      {WGPUTextureFormat_ASTC8x6UnormSrgb, "ASTC8x6UnormSrgb"},
      {WGPUTextureFormat_ASTC8x8Unorm, "ASTC8x8Unorm"},
      {WGPUTextureFormat_ASTC8x8UnormSrgb, "ASTC8x8UnormSrgb"},
      {WGPUTextureFormat_ASTC10x5Unorm, "ASTC10x5Unorm"},
      {WGPUTextureFormat_ASTC10x5UnormSrgb, "ASTC10x5UnormSrgb"},
      {WGPUTextureFormat_ASTC10x6Unorm, "ASTC10x6Unorm"},
      {WGPUTextureFormat_ASTC10x6UnormSrgb, "ASTC10x6UnormSrgb"},
      {WGPUTextureFormat_ASTC10x8Unorm, "ASTC10x8Unorm"},
      {WGPUTextureFormat_ASTC10x8UnormSrgb, "ASTC10x8UnormSrgb"},
      {WGPUTextureFormat_ASTC10x10Unorm, "ASTC10x10Unorm"},
      {WGPUTextureFormat_ASTC10x10UnormSrgb, "ASTC10x10UnormSrgb"},
      {WGPUTextureFormat_ASTC12x10Unorm, "ASTC12x10Unorm"},
      {WGPUTextureFormat_ASTC12x10UnormSrgb, "ASTC12x10UnormSrgb"},
      {WGPUTextureFormat_ASTC12x12Unorm, "ASTC12x12Unorm"},
      {WGPUTextureFormat_ASTC12x12UnormSrgb, "ASTC12x12UnormSrgb"},
  });
}

inline std::ostream& operator<<(std::ostream& out, TextureSampleType value) {
  return detail::PrintEnum(out, "TextureSampleType", uint64_t(value), {
      {WGPUTextureSampleType_BindingNotUsed, "BindingNotUsed"},
      {WGPUTextureSampleType_Undefined, "Undefined"},
      {WGPUTextureSampleType_Float, "Float"},
      {WGPUTextureSampleType_UnfilterableFloat, "UnfilterableFloat"},
      {WGPUTextureSampleType_Depth, "Depth"},
      {WGPUTextureSampleType_Sint, "Sint"},
      {WGPUTextureSampleType_Uint, "Uint"},
  });
}

inline std::ostream& operator<<(std::ostream& out, TextureViewDimension value) {
  return detail::PrintEnum(out, "TextureViewDimension", uint64_t(value), {
      {WGPUTextureViewDimension_Undefined, "Undefined"},
      {WGPUTextureViewDimension_1D, "e1D"},
      {WGPUTextureViewDimension_2D, "e2D"},
      {WGPUTextureViewDimension_2DArray, "e2DArray"},
      {WGPUTextureViewDimension_Cube, "Cube"},
      {WGPUTextureViewDimension_CubeArray, "CubeArray"},
      {WGPUTextureViewDimension_3D, "e3D"},
  });
}

inline std::ostream& operator<<(std::ostream& out, ToneMappingMode value) {
  return detail::PrintEnum(out, "ToneMappingMode", uint64_t(value), {
      {WGPUToneMappingMode_Standard, "Standard"},
      {WGPUToneMappingMode_Extended, "Extended"},
  });
}

inline std::ostream& operator<<(std::ostream& out, VertexFormat value) {
  return detail::PrintEnum(out, "VertexFormat", uint64_t(value), {
      {WGPUVertexFormat_Uint8, "Uint8"},
      {WGPUVertexFormat_Uint8x2, "Uint8x2"},
      {WGPUVertexFormat_Uint8x4, "Uint8x4"},
      {WGPUVertexFormat_Sint8, "Sint8"},
      {WGPUVertexFormat_Sint8x2, "Sint8x2"},
      {WGPUVertexFormat_Sint8x4, "Sint8x4"},
      {WGPUVertexFormat_Unorm8, "Unorm8"},
      {WGPUVertexFormat_Unorm8x2, "Unorm8x2"},
      {WGPUVertexFormat_Unorm8x4, "Unorm8x4"},
      {WGPUVertexFormat_Snorm8, "Snorm8"},
      {WGPUVertexFormat_Snorm8x2, "Snorm8x2"},
      {WGPUVertexFormat_Snorm8x4, "Snorm8x4"},
      {WGPUVertexFormat_Uint16, "Uint16"},
      {WGPUVertexFormat_Uint16x2, "Uint16x2"},
      {WGPUVertexFormat_Uint16x4, "Uint16x4"},
      {WGPUVertexFormat_Sint16, "Sint16"},
      {WGPUVertexFormat_Sint16x2, "Sint16x2"},
      {WGPUVertexFormat_Sint16x4, "Sint16x4"},
      {WGPUVertexFormat_Unorm16, "Unorm16"},
      {WGPUVertexFormat_Unorm16x2, "Unorm16x2"},
      {WGPUVertexFormat_Unorm16x4, "Unorm16x4"},
      {WGPUVertexFormat_Snorm16, "Snorm16"},
      {WGPUVertexFormat_Snorm16x2, "Snorm16x2"},
      {WGPUVertexFormat_Snorm16x4, "Snorm16x4"},
      {WGPUVertexFormat_Float16, "Float16"},
      {WGPUVertexFormat_Float16x2, "Float16x2"},
      {WGPUVertexFormat_Float16x4, "Float16x4"},
      {WGPUVertexFormat_Float32, "Float32"},
      {WGPUVertexFormat_Float32x2, "Float32x2"},
      {WGPUVertexFormat_Float32x3, "Float32x3"},
      {WGPUVertexFormat_Float32x4, "Float32x4"},
      {WGPUVertexFormat_Uint32, "Uint32"},
      {WGPUVertexFormat_Uint32x2, "Uint32x2"},
      {WGPUVertexFormat_Uint32x3, "Uint32x3"},
      {WGPUVertexFormat_Uint32x4, "Uint32x4"},
      {WGPUVertexFormat_Sint32, "Sint32"},
      {WGPUVertexFormat_Sint32x2, "Sint32x2"},
      {WGPUVertexFormat_Sint32x3, "Sint32x3"},
      {WGPUVertexFormat_Sint32x4, "Sint32x4"},
      {WGPUVertexFormat_Unorm10_10_10_2, "Unorm10_10_10_2"},
      {WGPUVertexFormat_Unorm8x4BGRA, "Unorm8x4BGRA"},
  });
}

inline std::ostream& operator<<(std::ostream& out, VertexStepMode value) {
  return detail::PrintEnum(out, "VertexStepMode", uint64_t(value), {
      {WGPUVertexStepMode_Undefined, "Undefined"},
      {WGPUVertexStepMode_Vertex, "Vertex"},
      {WGPUVertexStepMode_Instance, "Instance"},
  });
}

inline std::ostream& operator<<(std::ostream& out, ColorWriteMask value) {
  return detail::PrintFlags(out, "ColorWriteMask", uint64_t(value), {
      {WGPUColorWriteMask_None, "None"},
      {WGPUColorWriteMask_Red, "Red"},
      {WGPUColorWriteMask_Green, "Green"},
      {WGPUColorWriteMask_Blue, "Blue"},
      {WGPUColorWriteMask_Alpha, "Alpha"},
      {WGPUColorWriteMask_All, "All"},
  });
}

inline std::ostream& operator<<(std::ostream& out, TextureUsage value) {
  return detail::PrintFlags(out, "TextureUsage", uint64_t(value), {
      {WGPUTextureUsage_None, "None"},
      {WGPUTextureUsage_CopySrc, "CopySrc"},
      {WGPUTextureUsage_CopyDst, "CopyDst"},
      {WGPUTextureUsage_TextureBinding, "TextureBinding"},
      {WGPUTextureUsage_StorageBinding, "StorageBinding"},
      {WGPUTextureUsage_RenderAttachment, "RenderAttachment"},
      {WGPUTextureUsage_TransientAttachment, "TransientAttachment"},
  });
}

inline std::ostream& operator<<(std::ostream& out, SubgroupMatrixComponentType value) {
  return detail::PrintEnum(out, "SubgroupMatrixComponentType", uint64_t(value), {
      {WGPUSubgroupMatrixComponentType_F32, "F32"},
      {WGPUSubgroupMatrixComponentType_F16, "F16"},
      {WGPUSubgroupMatrixComponentType_U32, "U32"},
      {WGPUSubgroupMatrixComponentType_I32, "I32"},
      {WGPUSubgroupMatrixComponentType_U8, "U8"},
      {WGPUSubgroupMatrixComponentType_I8, "I8"},
  });
}

inline std::ostream& operator<<(std::ostream& out, SharedFenceType value) {
  return detail::PrintEnum(out, "SharedFenceType", uint64_t(value), {
      {WGPUSharedFenceType_VkSemaphoreOpaqueFD, "VkSemaphoreOpaqueFD"},
      {WGPUSharedFenceType_SyncFD, "SyncFD"},
      {WGPUSharedFenceType_VkSemaphoreZirconHandle, "VkSemaphoreZirconHandle"},
      {WGPUSharedFenceType_DXGISharedHandle, "DXGISharedHandle"},
      {WGPUSharedFenceType_MTLSharedEvent, "MTLSharedEvent"},
      {WGPUSharedFenceType_EGLSync, "EGLSync"},
      {WGPUSharedFenceType_SituHostTimeline, "SituHostTimeline"},
  });
}

inline std::ostream& operator<<(std::ostream& out, SituFileAccess value) {
  return detail::PrintEnum(out, "SituFileAccess", uint64_t(value), {
      {WGPUSituFileAccess_Undefined, "Undefined"},
      {WGPUSituFileAccess_Read, "Read"},
      {WGPUSituFileAccess_ReadWrite, "ReadWrite"},
  });
}

inline std::ostream& operator<<(std::ostream& out, SituBufferBacking value) {
  return detail::PrintEnum(out, "SituBufferBacking", uint64_t(value), {
      {WGPUSituBufferBacking_Invalid, "Invalid"},
      {WGPUSituBufferBacking_Device, "Device"},
      {WGPUSituBufferBacking_HostPointer, "HostPointer"},
      {WGPUSituBufferBacking_MappedFile, "MappedFile"},
      {WGPUSituBufferBacking_CopiedFile, "CopiedFile"},
      {WGPUSituBufferBacking_StreamedFile, "StreamedFile"},
      {WGPUSituBufferBacking_Shared, "Shared"},
      {WGPUSituBufferBacking_SharedCopy, "SharedCopy"},
  });
}

inline std::ostream& operator<<(std::ostream& out, SituMemoryKind value) {
  return detail::PrintEnum(out, "SituMemoryKind", uint64_t(value), {
      {WGPUSituMemoryKind_PrivateAnonymous, "PrivateAnonymous"},
      {WGPUSituMemoryKind_ReadOnlyAnonymous, "ReadOnlyAnonymous"},
      {WGPUSituMemoryKind_SharedMemory, "SharedMemory"},
      {WGPUSituMemoryKind_ReadOnlyFile, "ReadOnlyFile"},
      {WGPUSituMemoryKind_WritableFile, "WritableFile"},
      {WGPUSituMemoryKind_PrivateFile, "PrivateFile"},
  });
}

inline std::ostream& operator<<(std::ostream& out, SituSharedBufferMemoryType value) {
  return detail::PrintEnum(out, "SituSharedBufferMemoryType", uint64_t(value), {
      {WGPUSituSharedBufferMemoryType_Undefined, "Undefined"},
      {WGPUSituSharedBufferMemoryType_HostFD, "HostFD"},
      {WGPUSituSharedBufferMemoryType_HostPointer, "HostPointer"},
      {WGPUSituSharedBufferMemoryType_OpaqueFD, "OpaqueFD"},
      {WGPUSituSharedBufferMemoryType_DmaBuf, "DmaBuf"},
  });
}

}  // namespace wgpu

#endif  // WEBGPU_CPP_PRINT_H_
