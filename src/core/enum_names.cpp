// Written by api/generate.py from api/table. Change the table, not this file.
// clang-format off
#include "core/enum_names.h"

namespace situ::core {

std::string_view enumName(WGPUAdapterType value) {
  switch (value) {
    case WGPUAdapterType_DiscreteGPU: return "DiscreteGPU";
    case WGPUAdapterType_IntegratedGPU: return "IntegratedGPU";
    case WGPUAdapterType_CPU: return "CPU";
    case WGPUAdapterType_Unknown: return "Unknown";
    default: return {};
  }
}

std::string_view enumName(WGPUBackendType value) {
  switch (value) {
    case WGPUBackendType_Undefined: return "Undefined";
    case WGPUBackendType_Null: return "Null";
    case WGPUBackendType_WebGPU: return "WebGPU";
    case WGPUBackendType_D3D11: return "D3D11";
    case WGPUBackendType_D3D12: return "D3D12";
    case WGPUBackendType_Metal: return "Metal";
    case WGPUBackendType_Vulkan: return "Vulkan";
    case WGPUBackendType_OpenGL: return "OpenGL";
    case WGPUBackendType_OpenGLES: return "OpenGLES";
    default: return {};
  }
}

std::string_view enumName(WGPUBufferBindingType value) {
  switch (value) {
    case WGPUBufferBindingType_BindingNotUsed: return "BindingNotUsed";
    case WGPUBufferBindingType_Undefined: return "Undefined";
    case WGPUBufferBindingType_Uniform: return "Uniform";
    case WGPUBufferBindingType_Storage: return "Storage";
    case WGPUBufferBindingType_ReadOnlyStorage: return "ReadOnlyStorage";
    default: return {};
  }
}

std::string_view enumName(WGPUBufferMapState value) {
  switch (value) {
    case WGPUBufferMapState_Unmapped: return "Unmapped";
    case WGPUBufferMapState_Pending: return "Pending";
    case WGPUBufferMapState_Mapped: return "Mapped";
    default: return {};
  }
}

std::string_view enumName(WGPUCallbackMode value) {
  switch (value) {
    case WGPUCallbackMode_WaitAnyOnly: return "WaitAnyOnly";
    case WGPUCallbackMode_AllowProcessEvents: return "AllowProcessEvents";
    case WGPUCallbackMode_AllowSpontaneous: return "AllowSpontaneous";
    default: return {};
  }
}

std::string_view enumName(WGPUCompilationInfoRequestStatus value) {
  switch (value) {
    case WGPUCompilationInfoRequestStatus_Success: return "Success";
    case WGPUCompilationInfoRequestStatus_CallbackCancelled: return "CallbackCancelled";
    default: return {};
  }
}

std::string_view enumName(WGPUCompilationMessageType value) {
  switch (value) {
    case WGPUCompilationMessageType_Error: return "Error";
    case WGPUCompilationMessageType_Warning: return "Warning";
    case WGPUCompilationMessageType_Info: return "Info";
    default: return {};
  }
}

std::string_view enumName(WGPUCreatePipelineAsyncStatus value) {
  switch (value) {
    case WGPUCreatePipelineAsyncStatus_Success: return "Success";
    case WGPUCreatePipelineAsyncStatus_CallbackCancelled: return "CallbackCancelled";
    case WGPUCreatePipelineAsyncStatus_ValidationError: return "ValidationError";
    case WGPUCreatePipelineAsyncStatus_InternalError: return "InternalError";
    default: return {};
  }
}

std::string_view enumName(WGPUDeviceLostReason value) {
  switch (value) {
    case WGPUDeviceLostReason_Unknown: return "Unknown";
    case WGPUDeviceLostReason_Destroyed: return "Destroyed";
    case WGPUDeviceLostReason_CallbackCancelled: return "CallbackCancelled";
    case WGPUDeviceLostReason_FailedCreation: return "FailedCreation";
    default: return {};
  }
}

std::string_view enumName(WGPUErrorFilter value) {
  switch (value) {
    case WGPUErrorFilter_Validation: return "Validation";
    case WGPUErrorFilter_OutOfMemory: return "OutOfMemory";
    case WGPUErrorFilter_Internal: return "Internal";
    default: return {};
  }
}

std::string_view enumName(WGPUErrorType value) {
  switch (value) {
    case WGPUErrorType_NoError: return "NoError";
    case WGPUErrorType_Validation: return "Validation";
    case WGPUErrorType_OutOfMemory: return "OutOfMemory";
    case WGPUErrorType_Internal: return "Internal";
    case WGPUErrorType_Unknown: return "Unknown";
    default: return {};
  }
}

std::string_view enumName(WGPUFeatureLevel value) {
  switch (value) {
    case WGPUFeatureLevel_Undefined: return "Undefined";
    case WGPUFeatureLevel_Compatibility: return "Compatibility";
    case WGPUFeatureLevel_Core: return "Core";
    default: return {};
  }
}

std::string_view enumName(WGPUFeatureName value) {
  switch (value) {
    case WGPUFeatureName_CoreFeaturesAndLimits: return "CoreFeaturesAndLimits";
    case WGPUFeatureName_DepthClipControl: return "DepthClipControl";
    case WGPUFeatureName_Depth32FloatStencil8: return "Depth32FloatStencil8";
    case WGPUFeatureName_TextureCompressionBC: return "TextureCompressionBC";
    case WGPUFeatureName_TextureCompressionBCSliced3D: return "TextureCompressionBCSliced3D";
    case WGPUFeatureName_TextureCompressionETC2: return "TextureCompressionETC2";
    case WGPUFeatureName_TextureCompressionASTC: return "TextureCompressionASTC";
    case WGPUFeatureName_TextureCompressionASTCSliced3D: return "TextureCompressionASTCSliced3D";
    case WGPUFeatureName_TimestampQuery: return "TimestampQuery";
    case WGPUFeatureName_IndirectFirstInstance: return "IndirectFirstInstance";
    case WGPUFeatureName_ShaderF16: return "ShaderF16";
    case WGPUFeatureName_RG11B10UfloatRenderable: return "RG11B10UfloatRenderable";
    case WGPUFeatureName_BGRA8UnormStorage: return "BGRA8UnormStorage";
    case WGPUFeatureName_Float32Filterable: return "Float32Filterable";
    case WGPUFeatureName_Float32Blendable: return "Float32Blendable";
    case WGPUFeatureName_ClipDistances: return "ClipDistances";
    case WGPUFeatureName_DualSourceBlending: return "DualSourceBlending";
    case WGPUFeatureName_Subgroups: return "Subgroups";
    case WGPUFeatureName_TextureFormatsTier1: return "TextureFormatsTier1";
    case WGPUFeatureName_TextureFormatsTier2: return "TextureFormatsTier2";
    case WGPUFeatureName_PrimitiveIndex: return "PrimitiveIndex";
    case WGPUFeatureName_TextureComponentSwizzle: return "TextureComponentSwizzle";
    case WGPUFeatureName_SubgroupSizeControl: return "SubgroupSizeControl";
    case WGPUFeatureName_ImplicitDeviceSynchronization: return "ImplicitDeviceSynchronization";
    case WGPUFeatureName_HostMappedPointer: return "HostMappedPointer";
    case WGPUFeatureName_BufferMapExtendedUsages: return "BufferMapExtendedUsages";
    case WGPUFeatureName_SharedFenceVkSemaphoreOpaqueFD: return "SharedFenceVkSemaphoreOpaqueFD";
    case WGPUFeatureName_SharedFenceSyncFD: return "SharedFenceSyncFD";
    case WGPUFeatureName_SharedFenceVkSemaphoreZirconHandle: return "SharedFenceVkSemaphoreZirconHandle";
    case WGPUFeatureName_SharedFenceDXGISharedHandle: return "SharedFenceDXGISharedHandle";
    case WGPUFeatureName_SharedFenceMTLSharedEvent: return "SharedFenceMTLSharedEvent";
    case WGPUFeatureName_SharedBufferMemoryD3D12Resource: return "SharedBufferMemoryD3D12Resource";
    case WGPUFeatureName_ChromiumExperimentalSubgroupMatrix: return "ChromiumExperimentalSubgroupMatrix";
    case WGPUFeatureName_SharedFenceEGLSync: return "SharedFenceEGLSync";
    case WGPUFeatureName_SharedBufferMemoryFromWindowsHandle: return "SharedBufferMemoryFromWindowsHandle";
    case WGPUFeatureName_BufferMapWriteExtendedUsages: return "BufferMapWriteExtendedUsages";
    case WGPUFeatureName_SituSharedBufferMemoryHostFD: return "SituSharedBufferMemoryHostFD";
    case WGPUFeatureName_SituSharedBufferMemoryHostPointer: return "SituSharedBufferMemoryHostPointer";
    case WGPUFeatureName_SituSharedBufferMemoryOpaqueFD: return "SituSharedBufferMemoryOpaqueFD";
    case WGPUFeatureName_SituSharedBufferMemoryDmaBuf: return "SituSharedBufferMemoryDmaBuf";
    case WGPUFeatureName_SituSharedFenceHostTimeline: return "SituSharedFenceHostTimeline";
    default: return {};
  }
}

std::string_view enumName(WGPUInstanceFeatureName value) {
  switch (value) {
    case WGPUInstanceFeatureName_TimedWaitAny: return "TimedWaitAny";
    case WGPUInstanceFeatureName_ShaderSourceSPIRV: return "ShaderSourceSPIRV";
    case WGPUInstanceFeatureName_MultipleDevicesPerAdapter: return "MultipleDevicesPerAdapter";
    default: return {};
  }
}

std::string_view enumName(WGPUMapAsyncStatus value) {
  switch (value) {
    case WGPUMapAsyncStatus_Success: return "Success";
    case WGPUMapAsyncStatus_CallbackCancelled: return "CallbackCancelled";
    case WGPUMapAsyncStatus_Error: return "Error";
    case WGPUMapAsyncStatus_Aborted: return "Aborted";
    default: return {};
  }
}

std::string_view enumName(WGPUPopErrorScopeStatus value) {
  switch (value) {
    case WGPUPopErrorScopeStatus_Success: return "Success";
    case WGPUPopErrorScopeStatus_CallbackCancelled: return "CallbackCancelled";
    case WGPUPopErrorScopeStatus_Error: return "Error";
    default: return {};
  }
}

std::string_view enumName(WGPUPowerPreference value) {
  switch (value) {
    case WGPUPowerPreference_Undefined: return "Undefined";
    case WGPUPowerPreference_LowPower: return "LowPower";
    case WGPUPowerPreference_HighPerformance: return "HighPerformance";
    default: return {};
  }
}

std::string_view enumName(WGPUQueryType value) {
  switch (value) {
    case WGPUQueryType_Occlusion: return "Occlusion";
    case WGPUQueryType_Timestamp: return "Timestamp";
    default: return {};
  }
}

std::string_view enumName(WGPUQueueWorkDoneStatus value) {
  switch (value) {
    case WGPUQueueWorkDoneStatus_Success: return "Success";
    case WGPUQueueWorkDoneStatus_CallbackCancelled: return "CallbackCancelled";
    case WGPUQueueWorkDoneStatus_Error: return "Error";
    default: return {};
  }
}

std::string_view enumName(WGPURequestAdapterStatus value) {
  switch (value) {
    case WGPURequestAdapterStatus_Success: return "Success";
    case WGPURequestAdapterStatus_CallbackCancelled: return "CallbackCancelled";
    case WGPURequestAdapterStatus_Unavailable: return "Unavailable";
    case WGPURequestAdapterStatus_Error: return "Error";
    default: return {};
  }
}

std::string_view enumName(WGPURequestDeviceStatus value) {
  switch (value) {
    case WGPURequestDeviceStatus_Success: return "Success";
    case WGPURequestDeviceStatus_CallbackCancelled: return "CallbackCancelled";
    case WGPURequestDeviceStatus_Error: return "Error";
    default: return {};
  }
}

std::string_view enumName(WGPUStatus value) {
  switch (value) {
    case WGPUStatus_Success: return "Success";
    case WGPUStatus_Error: return "Error";
    default: return {};
  }
}

std::string_view enumName(WGPUSType value) {
  switch (value) {
    case WGPUSType_ShaderSourceSPIRV: return "ShaderSourceSPIRV";
    case WGPUSType_ShaderSourceWGSL: return "ShaderSourceWGSL";
    case WGPUSType_RenderPassMaxDrawCount: return "RenderPassMaxDrawCount";
    case WGPUSType_SurfaceSourceMetalLayer: return "SurfaceSourceMetalLayer";
    case WGPUSType_SurfaceSourceWindowsHWND: return "SurfaceSourceWindowsHWND";
    case WGPUSType_SurfaceSourceXlibWindow: return "SurfaceSourceXlibWindow";
    case WGPUSType_SurfaceSourceWaylandSurface: return "SurfaceSourceWaylandSurface";
    case WGPUSType_SurfaceSourceAndroidNativeWindow: return "SurfaceSourceAndroidNativeWindow";
    case WGPUSType_SurfaceSourceXCBWindow: return "SurfaceSourceXCBWindow";
    case WGPUSType_SurfaceColorManagement: return "SurfaceColorManagement";
    case WGPUSType_RequestAdapterWebXROptions: return "RequestAdapterWebXROptions";
    case WGPUSType_TextureComponentSwizzleDescriptor: return "TextureComponentSwizzleDescriptor";
    case WGPUSType_ExternalTextureBindingLayout: return "ExternalTextureBindingLayout";
    case WGPUSType_ExternalTextureBindingEntry: return "ExternalTextureBindingEntry";
    case WGPUSType_CompatibilityModeLimits: return "CompatibilityModeLimits";
    case WGPUSType_TextureBindingViewDimension: return "TextureBindingViewDimension";
    case WGPUSType_DawnTogglesDescriptor: return "DawnTogglesDescriptor";
    case WGPUSType_BufferHostMappedPointer: return "BufferHostMappedPointer";
    case WGPUSType_SharedFenceVkSemaphoreOpaqueFDDescriptor: return "SharedFenceVkSemaphoreOpaqueFDDescriptor";
    case WGPUSType_SharedFenceVkSemaphoreOpaqueFDExportInfo: return "SharedFenceVkSemaphoreOpaqueFDExportInfo";
    case WGPUSType_SharedFenceSyncFDDescriptor: return "SharedFenceSyncFDDescriptor";
    case WGPUSType_SharedFenceSyncFDExportInfo: return "SharedFenceSyncFDExportInfo";
    case WGPUSType_SharedFenceVkSemaphoreZirconHandleDescriptor: return "SharedFenceVkSemaphoreZirconHandleDescriptor";
    case WGPUSType_SharedFenceVkSemaphoreZirconHandleExportInfo: return "SharedFenceVkSemaphoreZirconHandleExportInfo";
    case WGPUSType_SharedFenceDXGISharedHandleDescriptor: return "SharedFenceDXGISharedHandleDescriptor";
    case WGPUSType_SharedFenceDXGISharedHandleExportInfo: return "SharedFenceDXGISharedHandleExportInfo";
    case WGPUSType_SharedFenceMTLSharedEventDescriptor: return "SharedFenceMTLSharedEventDescriptor";
    case WGPUSType_SharedFenceMTLSharedEventExportInfo: return "SharedFenceMTLSharedEventExportInfo";
    case WGPUSType_SharedBufferMemoryD3D12ResourceDescriptor: return "SharedBufferMemoryD3D12ResourceDescriptor";
    case WGPUSType_AdapterPropertiesSubgroupMatrixConfigs: return "AdapterPropertiesSubgroupMatrixConfigs";
    case WGPUSType_SharedFenceEGLSyncDescriptor: return "SharedFenceEGLSyncDescriptor";
    case WGPUSType_SharedFenceEGLSyncExportInfo: return "SharedFenceEGLSyncExportInfo";
    case WGPUSType_DawnHostMappedPointerLimits: return "DawnHostMappedPointerLimits";
    case WGPUSType_SharedBufferMemoryFromWindowsHandleDescriptor: return "SharedBufferMemoryFromWindowsHandleDescriptor";
    case WGPUSType_SituBufferFileDescriptor: return "SituBufferFileDescriptor";
    case WGPUSType_SituSharedBufferMemoryHostFDDescriptor: return "SituSharedBufferMemoryHostFDDescriptor";
    case WGPUSType_SituSharedBufferMemoryHostPointerDescriptor: return "SituSharedBufferMemoryHostPointerDescriptor";
    case WGPUSType_SituSharedBufferMemoryOpaqueFDDescriptor: return "SituSharedBufferMemoryOpaqueFDDescriptor";
    case WGPUSType_SituSharedBufferMemoryDmaBufDescriptor: return "SituSharedBufferMemoryDmaBufDescriptor";
    case WGPUSType_SituSharedBufferMemoryAllocationDescriptor: return "SituSharedBufferMemoryAllocationDescriptor";
    case WGPUSType_SituSharedFenceHostTimelineDescriptor: return "SituSharedFenceHostTimelineDescriptor";
    case WGPUSType_SituSharedFenceHostTimelineExportInfo: return "SituSharedFenceHostTimelineExportInfo";
    default: return {};
  }
}

std::string_view enumName(WGPUWaitStatus value) {
  switch (value) {
    case WGPUWaitStatus_Success: return "Success";
    case WGPUWaitStatus_TimedOut: return "TimedOut";
    case WGPUWaitStatus_Error: return "Error";
    default: return {};
  }
}

std::string_view enumName(WGPUWGSLLanguageFeatureName value) {
  switch (value) {
    case WGPUWGSLLanguageFeatureName_ReadonlyAndReadwriteStorageTextures: return "ReadonlyAndReadwriteStorageTextures";
    case WGPUWGSLLanguageFeatureName_Packed4x8IntegerDotProduct: return "Packed4x8IntegerDotProduct";
    case WGPUWGSLLanguageFeatureName_UnrestrictedPointerParameters: return "UnrestrictedPointerParameters";
    case WGPUWGSLLanguageFeatureName_PointerCompositeAccess: return "PointerCompositeAccess";
    case WGPUWGSLLanguageFeatureName_UniformBufferStandardLayout: return "UniformBufferStandardLayout";
    case WGPUWGSLLanguageFeatureName_SubgroupId: return "SubgroupId";
    case WGPUWGSLLanguageFeatureName_TextureAndSamplerLet: return "TextureAndSamplerLet";
    case WGPUWGSLLanguageFeatureName_SubgroupUniformity: return "SubgroupUniformity";
    case WGPUWGSLLanguageFeatureName_TextureFormatsTier1: return "TextureFormatsTier1";
    case WGPUWGSLLanguageFeatureName_LinearIndexing: return "LinearIndexing";
    case WGPUWGSLLanguageFeatureName_ImmediateAddressSpace: return "ImmediateAddressSpace";
    default: return {};
  }
}

std::string_view enumName(WGPUSubgroupMatrixComponentType value) {
  switch (value) {
    case WGPUSubgroupMatrixComponentType_F32: return "F32";
    case WGPUSubgroupMatrixComponentType_F16: return "F16";
    case WGPUSubgroupMatrixComponentType_U32: return "U32";
    case WGPUSubgroupMatrixComponentType_I32: return "I32";
    case WGPUSubgroupMatrixComponentType_U8: return "U8";
    case WGPUSubgroupMatrixComponentType_I8: return "I8";
    default: return {};
  }
}

std::string_view enumName(WGPUSharedFenceType value) {
  switch (value) {
    case WGPUSharedFenceType_VkSemaphoreOpaqueFD: return "VkSemaphoreOpaqueFD";
    case WGPUSharedFenceType_SyncFD: return "SyncFD";
    case WGPUSharedFenceType_VkSemaphoreZirconHandle: return "VkSemaphoreZirconHandle";
    case WGPUSharedFenceType_DXGISharedHandle: return "DXGISharedHandle";
    case WGPUSharedFenceType_MTLSharedEvent: return "MTLSharedEvent";
    case WGPUSharedFenceType_EGLSync: return "EGLSync";
    case WGPUSharedFenceType_SituHostTimeline: return "SituHostTimeline";
    default: return {};
  }
}

std::string_view enumName(WGPUSituFileAccess value) {
  switch (value) {
    case WGPUSituFileAccess_Undefined: return "Undefined";
    case WGPUSituFileAccess_Read: return "Read";
    case WGPUSituFileAccess_ReadWrite: return "ReadWrite";
    default: return {};
  }
}

std::string_view enumName(WGPUSituBufferBacking value) {
  switch (value) {
    case WGPUSituBufferBacking_Invalid: return "Invalid";
    case WGPUSituBufferBacking_Device: return "Device";
    case WGPUSituBufferBacking_HostPointer: return "HostPointer";
    case WGPUSituBufferBacking_MappedFile: return "MappedFile";
    case WGPUSituBufferBacking_CopiedFile: return "CopiedFile";
    case WGPUSituBufferBacking_StreamedFile: return "StreamedFile";
    case WGPUSituBufferBacking_Shared: return "Shared";
    case WGPUSituBufferBacking_SharedCopy: return "SharedCopy";
    default: return {};
  }
}

std::string_view enumName(WGPUSituMemoryKind value) {
  switch (value) {
    case WGPUSituMemoryKind_PrivateAnonymous: return "PrivateAnonymous";
    case WGPUSituMemoryKind_ReadOnlyAnonymous: return "ReadOnlyAnonymous";
    case WGPUSituMemoryKind_SharedMemory: return "SharedMemory";
    case WGPUSituMemoryKind_ReadOnlyFile: return "ReadOnlyFile";
    case WGPUSituMemoryKind_WritableFile: return "WritableFile";
    case WGPUSituMemoryKind_PrivateFile: return "PrivateFile";
    default: return {};
  }
}

std::string_view enumName(WGPUSituSharedBufferMemoryType value) {
  switch (value) {
    case WGPUSituSharedBufferMemoryType_Undefined: return "Undefined";
    case WGPUSituSharedBufferMemoryType_HostFD: return "HostFD";
    case WGPUSituSharedBufferMemoryType_HostPointer: return "HostPointer";
    case WGPUSituSharedBufferMemoryType_OpaqueFD: return "OpaqueFD";
    case WGPUSituSharedBufferMemoryType_DmaBuf: return "DmaBuf";
    default: return {};
  }
}

}  // namespace situ::core
