// Written by api/generate.py from api/table. Change the table, not this file.
// clang-format off
// The WebGPU C API, with the extensions of Dawn's that Situ offers and Situ's own.
//
// An object that a call returns, or that a callback is given by value, comes with one reference for the caller to
// release. Start each struct from its WGPU_..._INIT macro, which holds the defaults.
#ifndef WEBGPU_H_
#define WEBGPU_H_

#include <stddef.h>
#include <stdint.h>

#if defined(__cplusplus) && defined(__GNUC__)
#define WGPU_DETAIL_NAN __builtin_nanf("")  // <cmath> takes longer to compile than all of this file.
#else
#include <math.h>
#define WGPU_DETAIL_NAN NAN
#endif

#ifndef WGPU_EXPORT
#ifdef __GNUC__
#define WGPU_EXPORT __attribute__((visibility("default")))
#else
#define WGPU_EXPORT
#endif
#endif

// Hooks for binding generators.
#ifndef WGPU_OBJECT_ATTRIBUTE
#define WGPU_OBJECT_ATTRIBUTE
#endif
#ifndef WGPU_ENUM_ATTRIBUTE
#define WGPU_ENUM_ATTRIBUTE
#endif
#ifndef WGPU_STRUCTURE_ATTRIBUTE
#define WGPU_STRUCTURE_ATTRIBUTE
#endif
#ifndef WGPU_FUNCTION_ATTRIBUTE
#define WGPU_FUNCTION_ATTRIBUTE
#endif
#ifndef WGPU_NULLABLE
#define WGPU_NULLABLE
#endif

#ifdef __cplusplus
#define WGPU_DETAIL_STRUCT(type, ...) (type{__VA_ARGS__})
#define WGPU_DETAIL_ZERO {}
extern "C" {
#else
#define WGPU_DETAIL_STRUCT(type, ...) ((type){__VA_ARGS__})
#define WGPU_DETAIL_ZERO {0}
#endif

#define WGPU_FALSE (UINT32_C(0))
#define WGPU_TRUE (UINT32_C(1))

typedef uint32_t WGPUBool;
typedef uint64_t WGPUFlags;
typedef void (*WGPUProc)(void) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUCallback)(void* userdata) WGPU_FUNCTION_ATTRIBUTE;

// As a required limit: the default will do.
#define WGPU_LIMIT_U32_UNDEFINED (UINT32_MAX)
#define WGPU_LIMIT_U64_UNDEFINED (UINT64_MAX)
#define WGPU_QUERY_SET_INDEX_UNDEFINED (UINT32_MAX)
// As the length of a StringView: the text ends at its first zero byte.
#define WGPU_STRLEN (SIZE_MAX)
// As the size of a mapped range: up to the end of the buffer.
#define WGPU_WHOLE_MAP_SIZE (SIZE_MAX)
// As a size: everything after the offset.
#define WGPU_WHOLE_SIZE (UINT64_MAX)
#define WGPU_ARRAY_LAYER_COUNT_UNDEFINED (UINT32_MAX)
#define WGPU_COPY_STRIDE_UNDEFINED (UINT32_MAX)
#define WGPU_DEPTH_CLEAR_VALUE_UNDEFINED (WGPU_DETAIL_NAN)
#define WGPU_DEPTH_SLICE_UNDEFINED (UINT32_MAX)
#define WGPU_MIP_LEVEL_COUNT_UNDEFINED (UINT32_MAX)

typedef struct WGPUAdapterImpl* WGPUAdapter WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUBindGroupImpl* WGPUBindGroup WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUBindGroupLayoutImpl* WGPUBindGroupLayout WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUBufferImpl* WGPUBuffer WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUCommandBufferImpl* WGPUCommandBuffer WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUCommandEncoderImpl* WGPUCommandEncoder WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUComputePassEncoderImpl* WGPUComputePassEncoder WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUComputePipelineImpl* WGPUComputePipeline WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUDeviceImpl* WGPUDevice WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUInstanceImpl* WGPUInstance WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUPipelineLayoutImpl* WGPUPipelineLayout WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUQuerySetImpl* WGPUQuerySet WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUQueueImpl* WGPUQueue WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUShaderModuleImpl* WGPUShaderModule WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUExternalTextureImpl* WGPUExternalTexture WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPURenderBundleImpl* WGPURenderBundle WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPURenderBundleEncoderImpl* WGPURenderBundleEncoder WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPURenderPassEncoderImpl* WGPURenderPassEncoder WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPURenderPipelineImpl* WGPURenderPipeline WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUSamplerImpl* WGPUSampler WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUSurfaceImpl* WGPUSurface WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUTextureImpl* WGPUTexture WGPU_OBJECT_ATTRIBUTE;
typedef struct WGPUTextureViewImpl* WGPUTextureView WGPU_OBJECT_ATTRIBUTE;
// Memory that something outside the device also uses. Its buffers work only between BeginAccess and EndAccess.
typedef struct WGPUSharedBufferMemoryImpl* WGPUSharedBufferMemory WGPU_OBJECT_ATTRIBUTE;
// Importing duplicates the handle, and ExportInfo lends it.
typedef struct WGPUSharedFenceImpl* WGPUSharedFence WGPU_OBJECT_ATTRIBUTE;

typedef enum WGPUAdapterType {
  WGPUAdapterType_DiscreteGPU = 0x00000001,
  WGPUAdapterType_IntegratedGPU = 0x00000002,
  WGPUAdapterType_CPU = 0x00000003,
  WGPUAdapterType_Unknown = 0x00000004,
  WGPUAdapterType_Force32 = 0x7FFFFFFF
} WGPUAdapterType WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUBackendType {
  WGPUBackendType_Undefined = 0x00000000,
  WGPUBackendType_Null = 0x00000001,
  WGPUBackendType_WebGPU = 0x00000002,
  WGPUBackendType_D3D11 = 0x00000003,
  WGPUBackendType_D3D12 = 0x00000004,
  WGPUBackendType_Metal = 0x00000005,
  WGPUBackendType_Vulkan = 0x00000006,
  WGPUBackendType_OpenGL = 0x00000007,
  WGPUBackendType_OpenGLES = 0x00000008,
  WGPUBackendType_Force32 = 0x7FFFFFFF
} WGPUBackendType WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUBufferBindingType {
  WGPUBufferBindingType_BindingNotUsed = 0x00000000,
  WGPUBufferBindingType_Undefined = 0x00000001,
  WGPUBufferBindingType_Uniform = 0x00000002,
  WGPUBufferBindingType_Storage = 0x00000003,
  WGPUBufferBindingType_ReadOnlyStorage = 0x00000004,
  WGPUBufferBindingType_Force32 = 0x7FFFFFFF
} WGPUBufferBindingType WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUBufferMapState {
  WGPUBufferMapState_Unmapped = 0x00000001,
  WGPUBufferMapState_Pending = 0x00000002,
  WGPUBufferMapState_Mapped = 0x00000003,
  WGPUBufferMapState_Force32 = 0x7FFFFFFF
} WGPUBufferMapState WGPU_ENUM_ATTRIBUTE;

// Where a callback may run: in WaitAny only, in ProcessEvents too, or on any thread at any time.
typedef enum WGPUCallbackMode {
  WGPUCallbackMode_WaitAnyOnly = 0x00000001,
  WGPUCallbackMode_AllowProcessEvents = 0x00000002,
  WGPUCallbackMode_AllowSpontaneous = 0x00000003,
  WGPUCallbackMode_Force32 = 0x7FFFFFFF
} WGPUCallbackMode WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUCompilationInfoRequestStatus {
  WGPUCompilationInfoRequestStatus_Success = 0x00000001,
  WGPUCompilationInfoRequestStatus_CallbackCancelled = 0x00000002,
  WGPUCompilationInfoRequestStatus_Force32 = 0x7FFFFFFF
} WGPUCompilationInfoRequestStatus WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUCompilationMessageType {
  WGPUCompilationMessageType_Error = 0x00000001,
  WGPUCompilationMessageType_Warning = 0x00000002,
  WGPUCompilationMessageType_Info = 0x00000003,
  WGPUCompilationMessageType_Force32 = 0x7FFFFFFF
} WGPUCompilationMessageType WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUCreatePipelineAsyncStatus {
  WGPUCreatePipelineAsyncStatus_Success = 0x00000001,
  WGPUCreatePipelineAsyncStatus_CallbackCancelled = 0x00000002,
  WGPUCreatePipelineAsyncStatus_ValidationError = 0x00000003,
  WGPUCreatePipelineAsyncStatus_InternalError = 0x00000004,
  WGPUCreatePipelineAsyncStatus_Force32 = 0x7FFFFFFF
} WGPUCreatePipelineAsyncStatus WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUDeviceLostReason {
  WGPUDeviceLostReason_Unknown = 0x00000001,
  WGPUDeviceLostReason_Destroyed = 0x00000002,
  WGPUDeviceLostReason_CallbackCancelled = 0x00000003,
  WGPUDeviceLostReason_FailedCreation = 0x00000004,
  WGPUDeviceLostReason_Force32 = 0x7FFFFFFF
} WGPUDeviceLostReason WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUErrorFilter {
  WGPUErrorFilter_Validation = 0x00000001,
  WGPUErrorFilter_OutOfMemory = 0x00000002,
  WGPUErrorFilter_Internal = 0x00000003,
  WGPUErrorFilter_Force32 = 0x7FFFFFFF
} WGPUErrorFilter WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUErrorType {
  WGPUErrorType_NoError = 0x00000001,
  WGPUErrorType_Validation = 0x00000002,
  WGPUErrorType_OutOfMemory = 0x00000003,
  WGPUErrorType_Internal = 0x00000004,
  WGPUErrorType_Unknown = 0x00000005,
  WGPUErrorType_Force32 = 0x7FFFFFFF
} WGPUErrorType WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUFeatureLevel {
  WGPUFeatureLevel_Undefined = 0x00000000,
  WGPUFeatureLevel_Compatibility = 0x00000001,
  WGPUFeatureLevel_Core = 0x00000002,
  WGPUFeatureLevel_Force32 = 0x7FFFFFFF
} WGPUFeatureLevel WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUFeatureName {
  WGPUFeatureName_CoreFeaturesAndLimits = 0x00000001,
  WGPUFeatureName_DepthClipControl = 0x00000002,
  WGPUFeatureName_Depth32FloatStencil8 = 0x00000003,
  WGPUFeatureName_TextureCompressionBC = 0x00000004,
  WGPUFeatureName_TextureCompressionBCSliced3D = 0x00000005,
  WGPUFeatureName_TextureCompressionETC2 = 0x00000006,
  WGPUFeatureName_TextureCompressionASTC = 0x00000007,
  WGPUFeatureName_TextureCompressionASTCSliced3D = 0x00000008,
  WGPUFeatureName_TimestampQuery = 0x00000009,
  WGPUFeatureName_IndirectFirstInstance = 0x0000000A,
  WGPUFeatureName_ShaderF16 = 0x0000000B,
  WGPUFeatureName_RG11B10UfloatRenderable = 0x0000000C,
  WGPUFeatureName_BGRA8UnormStorage = 0x0000000D,
  WGPUFeatureName_Float32Filterable = 0x0000000E,
  WGPUFeatureName_Float32Blendable = 0x0000000F,
  WGPUFeatureName_ClipDistances = 0x00000010,
  WGPUFeatureName_DualSourceBlending = 0x00000011,
  WGPUFeatureName_Subgroups = 0x00000012,
  WGPUFeatureName_TextureFormatsTier1 = 0x00000013,
  WGPUFeatureName_TextureFormatsTier2 = 0x00000014,
  WGPUFeatureName_PrimitiveIndex = 0x00000015,
  WGPUFeatureName_TextureComponentSwizzle = 0x00000016,
  WGPUFeatureName_SubgroupSizeControl = 0x00000017,
  WGPUFeatureName_ImplicitDeviceSynchronization = 0x00050004,
  WGPUFeatureName_HostMappedPointer = 0x0005000F,
  WGPUFeatureName_BufferMapExtendedUsages = 0x00050013,
  WGPUFeatureName_SharedFenceVkSemaphoreOpaqueFD = 0x00050026,
  WGPUFeatureName_SharedFenceSyncFD = 0x00050027,
  WGPUFeatureName_SharedFenceVkSemaphoreZirconHandle = 0x00050028,
  WGPUFeatureName_SharedFenceDXGISharedHandle = 0x00050029,
  WGPUFeatureName_SharedFenceMTLSharedEvent = 0x0005002A,
  WGPUFeatureName_SharedBufferMemoryD3D12Resource = 0x0005002B,
  WGPUFeatureName_ChromiumExperimentalSubgroupMatrix = 0x00050034,
  WGPUFeatureName_SharedFenceEGLSync = 0x00050035,
  WGPUFeatureName_SharedBufferMemoryFromWindowsHandle = 0x00050038,
  WGPUFeatureName_BufferMapWriteExtendedUsages = 0x00050043,
  WGPUFeatureName_SituSharedBufferMemoryHostFD = 0x00530001,
  WGPUFeatureName_SituSharedBufferMemoryHostPointer = 0x00530002,
  WGPUFeatureName_SituSharedBufferMemoryOpaqueFD = 0x00530003,
  WGPUFeatureName_SituSharedBufferMemoryDmaBuf = 0x00530004,
  WGPUFeatureName_SituSharedFenceHostTimeline = 0x00530005,
  WGPUFeatureName_Force32 = 0x7FFFFFFF
} WGPUFeatureName WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUInstanceFeatureName {
  WGPUInstanceFeatureName_TimedWaitAny = 0x00000001,
  WGPUInstanceFeatureName_ShaderSourceSPIRV = 0x00000002,
  WGPUInstanceFeatureName_MultipleDevicesPerAdapter = 0x00000003,
  WGPUInstanceFeatureName_Force32 = 0x7FFFFFFF
} WGPUInstanceFeatureName WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUMapAsyncStatus {
  WGPUMapAsyncStatus_Success = 0x00000001,
  WGPUMapAsyncStatus_CallbackCancelled = 0x00000002,
  WGPUMapAsyncStatus_Error = 0x00000003,
  WGPUMapAsyncStatus_Aborted = 0x00000004,
  WGPUMapAsyncStatus_Force32 = 0x7FFFFFFF
} WGPUMapAsyncStatus WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUPopErrorScopeStatus {
  WGPUPopErrorScopeStatus_Success = 0x00000001,
  WGPUPopErrorScopeStatus_CallbackCancelled = 0x00000002,
  WGPUPopErrorScopeStatus_Error = 0x00000003,
  WGPUPopErrorScopeStatus_Force32 = 0x7FFFFFFF
} WGPUPopErrorScopeStatus WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUPowerPreference {
  WGPUPowerPreference_Undefined = 0x00000000,
  WGPUPowerPreference_LowPower = 0x00000001,
  WGPUPowerPreference_HighPerformance = 0x00000002,
  WGPUPowerPreference_Force32 = 0x7FFFFFFF
} WGPUPowerPreference WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUQueryType {
  WGPUQueryType_Occlusion = 0x00000001,
  WGPUQueryType_Timestamp = 0x00000002,
  WGPUQueryType_Force32 = 0x7FFFFFFF
} WGPUQueryType WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUQueueWorkDoneStatus {
  WGPUQueueWorkDoneStatus_Success = 0x00000001,
  WGPUQueueWorkDoneStatus_CallbackCancelled = 0x00000002,
  WGPUQueueWorkDoneStatus_Error = 0x00000003,
  WGPUQueueWorkDoneStatus_Force32 = 0x7FFFFFFF
} WGPUQueueWorkDoneStatus WGPU_ENUM_ATTRIBUTE;

typedef enum WGPURequestAdapterStatus {
  WGPURequestAdapterStatus_Success = 0x00000001,
  WGPURequestAdapterStatus_CallbackCancelled = 0x00000002,
  WGPURequestAdapterStatus_Unavailable = 0x00000003,
  WGPURequestAdapterStatus_Error = 0x00000004,
  WGPURequestAdapterStatus_Force32 = 0x7FFFFFFF
} WGPURequestAdapterStatus WGPU_ENUM_ATTRIBUTE;

typedef enum WGPURequestDeviceStatus {
  WGPURequestDeviceStatus_Success = 0x00000001,
  WGPURequestDeviceStatus_CallbackCancelled = 0x00000002,
  WGPURequestDeviceStatus_Error = 0x00000003,
  WGPURequestDeviceStatus_Force32 = 0x7FFFFFFF
} WGPURequestDeviceStatus WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUStatus {
  WGPUStatus_Success = 0x00000001,
  WGPUStatus_Error = 0x00000002,
  WGPUStatus_Force32 = 0x7FFFFFFF
} WGPUStatus WGPU_ENUM_ATTRIBUTE;

// Says which struct a link of a chain is.
typedef enum WGPUSType {
  WGPUSType_ShaderSourceSPIRV = 0x00000001,
  WGPUSType_ShaderSourceWGSL = 0x00000002,
  WGPUSType_RenderPassMaxDrawCount = 0x00000003,
  WGPUSType_SurfaceSourceMetalLayer = 0x00000004,
  WGPUSType_SurfaceSourceWindowsHWND = 0x00000005,
  WGPUSType_SurfaceSourceXlibWindow = 0x00000006,
  WGPUSType_SurfaceSourceWaylandSurface = 0x00000007,
  WGPUSType_SurfaceSourceAndroidNativeWindow = 0x00000008,
  WGPUSType_SurfaceSourceXCBWindow = 0x00000009,
  WGPUSType_SurfaceColorManagement = 0x0000000A,
  WGPUSType_RequestAdapterWebXROptions = 0x0000000B,
  WGPUSType_TextureComponentSwizzleDescriptor = 0x0000000C,
  WGPUSType_ExternalTextureBindingLayout = 0x0000000D,
  WGPUSType_ExternalTextureBindingEntry = 0x0000000E,
  WGPUSType_CompatibilityModeLimits = 0x0000000F,
  WGPUSType_TextureBindingViewDimension = 0x00000010,
  WGPUSType_DawnTogglesDescriptor = 0x0005000A,
  WGPUSType_BufferHostMappedPointer = 0x00050012,
  WGPUSType_SharedFenceVkSemaphoreOpaqueFDDescriptor = 0x0005002A,
  WGPUSType_SharedFenceVkSemaphoreOpaqueFDExportInfo = 0x0005002B,
  WGPUSType_SharedFenceSyncFDDescriptor = 0x0005002C,
  WGPUSType_SharedFenceSyncFDExportInfo = 0x0005002D,
  WGPUSType_SharedFenceVkSemaphoreZirconHandleDescriptor = 0x0005002E,
  WGPUSType_SharedFenceVkSemaphoreZirconHandleExportInfo = 0x0005002F,
  WGPUSType_SharedFenceDXGISharedHandleDescriptor = 0x00050030,
  WGPUSType_SharedFenceDXGISharedHandleExportInfo = 0x00050031,
  WGPUSType_SharedFenceMTLSharedEventDescriptor = 0x00050032,
  WGPUSType_SharedFenceMTLSharedEventExportInfo = 0x00050033,
  WGPUSType_SharedBufferMemoryD3D12ResourceDescriptor = 0x00050034,
  WGPUSType_AdapterPropertiesSubgroupMatrixConfigs = 0x0005003B,
  WGPUSType_SharedFenceEGLSyncDescriptor = 0x0005003C,
  WGPUSType_SharedFenceEGLSyncExportInfo = 0x0005003D,
  WGPUSType_DawnHostMappedPointerLimits = 0x00050043,
  WGPUSType_SharedBufferMemoryFromWindowsHandleDescriptor = 0x0005004D,
  WGPUSType_SituBufferFileDescriptor = 0x00530001,
  WGPUSType_SituSharedBufferMemoryHostFDDescriptor = 0x00530002,
  WGPUSType_SituSharedBufferMemoryHostPointerDescriptor = 0x00530003,
  WGPUSType_SituSharedBufferMemoryOpaqueFDDescriptor = 0x00530004,
  WGPUSType_SituSharedBufferMemoryDmaBufDescriptor = 0x00530005,
  WGPUSType_SituSharedBufferMemoryAllocationDescriptor = 0x00530006,
  WGPUSType_SituSharedFenceHostTimelineDescriptor = 0x00530007,
  WGPUSType_SituSharedFenceHostTimelineExportInfo = 0x00530008,
  WGPUSType_Force32 = 0x7FFFFFFF
} WGPUSType WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUWaitStatus {
  WGPUWaitStatus_Success = 0x00000001,
  WGPUWaitStatus_TimedOut = 0x00000002,
  WGPUWaitStatus_Error = 0x00000003,
  WGPUWaitStatus_Force32 = 0x7FFFFFFF
} WGPUWaitStatus WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUWGSLLanguageFeatureName {
  WGPUWGSLLanguageFeatureName_ReadonlyAndReadwriteStorageTextures = 0x00000001,
  WGPUWGSLLanguageFeatureName_Packed4x8IntegerDotProduct = 0x00000002,
  WGPUWGSLLanguageFeatureName_UnrestrictedPointerParameters = 0x00000003,
  WGPUWGSLLanguageFeatureName_PointerCompositeAccess = 0x00000004,
  WGPUWGSLLanguageFeatureName_UniformBufferStandardLayout = 0x00000005,
  WGPUWGSLLanguageFeatureName_SubgroupId = 0x00000006,
  WGPUWGSLLanguageFeatureName_TextureAndSamplerLet = 0x00000007,
  WGPUWGSLLanguageFeatureName_SubgroupUniformity = 0x00000008,
  WGPUWGSLLanguageFeatureName_TextureFormatsTier1 = 0x00000009,
  WGPUWGSLLanguageFeatureName_LinearIndexing = 0x0000000A,
  WGPUWGSLLanguageFeatureName_ImmediateAddressSpace = 0x0000000B,
  WGPUWGSLLanguageFeatureName_Force32 = 0x7FFFFFFF
} WGPUWGSLLanguageFeatureName WGPU_ENUM_ATTRIBUTE;

typedef WGPUFlags WGPUBufferUsage;
static const WGPUBufferUsage WGPUBufferUsage_None = 0x0;
static const WGPUBufferUsage WGPUBufferUsage_MapRead = 0x1;
static const WGPUBufferUsage WGPUBufferUsage_MapWrite = 0x2;
static const WGPUBufferUsage WGPUBufferUsage_CopySrc = 0x4;
static const WGPUBufferUsage WGPUBufferUsage_CopyDst = 0x8;
static const WGPUBufferUsage WGPUBufferUsage_Index = 0x10;
static const WGPUBufferUsage WGPUBufferUsage_Vertex = 0x20;
static const WGPUBufferUsage WGPUBufferUsage_Uniform = 0x40;
static const WGPUBufferUsage WGPUBufferUsage_Storage = 0x80;
static const WGPUBufferUsage WGPUBufferUsage_Indirect = 0x100;
static const WGPUBufferUsage WGPUBufferUsage_QueryResolve = 0x200;

typedef WGPUFlags WGPUMapMode;
static const WGPUMapMode WGPUMapMode_None = 0x0;
static const WGPUMapMode WGPUMapMode_Read = 0x1;
static const WGPUMapMode WGPUMapMode_Write = 0x2;

typedef WGPUFlags WGPUShaderStage;
static const WGPUShaderStage WGPUShaderStage_None = 0x0;
static const WGPUShaderStage WGPUShaderStage_Vertex = 0x1;
static const WGPUShaderStage WGPUShaderStage_Fragment = 0x2;
static const WGPUShaderStage WGPUShaderStage_Compute = 0x4;

typedef enum WGPUAddressMode {
  WGPUAddressMode_Undefined = 0x00000000,
  WGPUAddressMode_ClampToEdge = 0x00000001,
  WGPUAddressMode_Repeat = 0x00000002,
  WGPUAddressMode_MirrorRepeat = 0x00000003,
  WGPUAddressMode_Force32 = 0x7FFFFFFF
} WGPUAddressMode WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUBlendFactor {
  WGPUBlendFactor_Undefined = 0x00000000,
  WGPUBlendFactor_Zero = 0x00000001,
  WGPUBlendFactor_One = 0x00000002,
  WGPUBlendFactor_Src = 0x00000003,
  WGPUBlendFactor_OneMinusSrc = 0x00000004,
  WGPUBlendFactor_SrcAlpha = 0x00000005,
  WGPUBlendFactor_OneMinusSrcAlpha = 0x00000006,
  WGPUBlendFactor_Dst = 0x00000007,
  WGPUBlendFactor_OneMinusDst = 0x00000008,
  WGPUBlendFactor_DstAlpha = 0x00000009,
  WGPUBlendFactor_OneMinusDstAlpha = 0x0000000A,
  WGPUBlendFactor_SrcAlphaSaturated = 0x0000000B,
  WGPUBlendFactor_Constant = 0x0000000C,
  WGPUBlendFactor_OneMinusConstant = 0x0000000D,
  WGPUBlendFactor_Src1 = 0x0000000E,
  WGPUBlendFactor_OneMinusSrc1 = 0x0000000F,
  WGPUBlendFactor_Src1Alpha = 0x00000010,
  WGPUBlendFactor_OneMinusSrc1Alpha = 0x00000011,
  WGPUBlendFactor_Force32 = 0x7FFFFFFF
} WGPUBlendFactor WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUBlendOperation {
  WGPUBlendOperation_Undefined = 0x00000000,
  WGPUBlendOperation_Add = 0x00000001,
  WGPUBlendOperation_Subtract = 0x00000002,
  WGPUBlendOperation_ReverseSubtract = 0x00000003,
  WGPUBlendOperation_Min = 0x00000004,
  WGPUBlendOperation_Max = 0x00000005,
  WGPUBlendOperation_Force32 = 0x7FFFFFFF
} WGPUBlendOperation WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUCompareFunction {
  WGPUCompareFunction_Undefined = 0x00000000,
  WGPUCompareFunction_Never = 0x00000001,
  WGPUCompareFunction_Less = 0x00000002,
  WGPUCompareFunction_Equal = 0x00000003,
  WGPUCompareFunction_LessEqual = 0x00000004,
  WGPUCompareFunction_Greater = 0x00000005,
  WGPUCompareFunction_NotEqual = 0x00000006,
  WGPUCompareFunction_GreaterEqual = 0x00000007,
  WGPUCompareFunction_Always = 0x00000008,
  WGPUCompareFunction_Force32 = 0x7FFFFFFF
} WGPUCompareFunction WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUComponentSwizzle {
  WGPUComponentSwizzle_Undefined = 0x00000000,
  WGPUComponentSwizzle_Zero = 0x00000001,
  WGPUComponentSwizzle_One = 0x00000002,
  WGPUComponentSwizzle_R = 0x00000003,
  WGPUComponentSwizzle_G = 0x00000004,
  WGPUComponentSwizzle_B = 0x00000005,
  WGPUComponentSwizzle_A = 0x00000006,
  WGPUComponentSwizzle_Force32 = 0x7FFFFFFF
} WGPUComponentSwizzle WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUCompositeAlphaMode {
  WGPUCompositeAlphaMode_Auto = 0x00000000,
  WGPUCompositeAlphaMode_Opaque = 0x00000001,
  WGPUCompositeAlphaMode_Premultiplied = 0x00000002,
  WGPUCompositeAlphaMode_Unpremultiplied = 0x00000003,
  WGPUCompositeAlphaMode_Inherit = 0x00000004,
  WGPUCompositeAlphaMode_Force32 = 0x7FFFFFFF
} WGPUCompositeAlphaMode WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUCullMode {
  WGPUCullMode_Undefined = 0x00000000,
  WGPUCullMode_None = 0x00000001,
  WGPUCullMode_Front = 0x00000002,
  WGPUCullMode_Back = 0x00000003,
  WGPUCullMode_Force32 = 0x7FFFFFFF
} WGPUCullMode WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUFilterMode {
  WGPUFilterMode_Undefined = 0x00000000,
  WGPUFilterMode_Nearest = 0x00000001,
  WGPUFilterMode_Linear = 0x00000002,
  WGPUFilterMode_Force32 = 0x7FFFFFFF
} WGPUFilterMode WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUFrontFace {
  WGPUFrontFace_Undefined = 0x00000000,
  WGPUFrontFace_CCW = 0x00000001,
  WGPUFrontFace_CW = 0x00000002,
  WGPUFrontFace_Force32 = 0x7FFFFFFF
} WGPUFrontFace WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUIndexFormat {
  WGPUIndexFormat_Undefined = 0x00000000,
  WGPUIndexFormat_Uint16 = 0x00000001,
  WGPUIndexFormat_Uint32 = 0x00000002,
  WGPUIndexFormat_Force32 = 0x7FFFFFFF
} WGPUIndexFormat WGPU_ENUM_ATTRIBUTE;

typedef enum WGPULoadOp {
  WGPULoadOp_Undefined = 0x00000000,
  WGPULoadOp_Load = 0x00000001,
  WGPULoadOp_Clear = 0x00000002,
  WGPULoadOp_Force32 = 0x7FFFFFFF
} WGPULoadOp WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUMipmapFilterMode {
  WGPUMipmapFilterMode_Undefined = 0x00000000,
  WGPUMipmapFilterMode_Nearest = 0x00000001,
  WGPUMipmapFilterMode_Linear = 0x00000002,
  WGPUMipmapFilterMode_Force32 = 0x7FFFFFFF
} WGPUMipmapFilterMode WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUOptionalBool {
  WGPUOptionalBool_False = 0x00000000,
  WGPUOptionalBool_True = 0x00000001,
  WGPUOptionalBool_Undefined = 0x00000002,
  WGPUOptionalBool_Force32 = 0x7FFFFFFF
} WGPUOptionalBool WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUPredefinedColorSpace {
  WGPUPredefinedColorSpace_SRGB = 0x00000001,
  WGPUPredefinedColorSpace_DisplayP3 = 0x00000002,
  WGPUPredefinedColorSpace_Force32 = 0x7FFFFFFF
} WGPUPredefinedColorSpace WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUPresentMode {
  WGPUPresentMode_Undefined = 0x00000000,
  WGPUPresentMode_Fifo = 0x00000001,
  WGPUPresentMode_FifoRelaxed = 0x00000002,
  WGPUPresentMode_Immediate = 0x00000003,
  WGPUPresentMode_Mailbox = 0x00000004,
  WGPUPresentMode_Force32 = 0x7FFFFFFF
} WGPUPresentMode WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUPrimitiveTopology {
  WGPUPrimitiveTopology_Undefined = 0x00000000,
  WGPUPrimitiveTopology_PointList = 0x00000001,
  WGPUPrimitiveTopology_LineList = 0x00000002,
  WGPUPrimitiveTopology_LineStrip = 0x00000003,
  WGPUPrimitiveTopology_TriangleList = 0x00000004,
  WGPUPrimitiveTopology_TriangleStrip = 0x00000005,
  WGPUPrimitiveTopology_Force32 = 0x7FFFFFFF
} WGPUPrimitiveTopology WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUSamplerBindingType {
  WGPUSamplerBindingType_BindingNotUsed = 0x00000000,
  WGPUSamplerBindingType_Undefined = 0x00000001,
  WGPUSamplerBindingType_Filtering = 0x00000002,
  WGPUSamplerBindingType_NonFiltering = 0x00000003,
  WGPUSamplerBindingType_Comparison = 0x00000004,
  WGPUSamplerBindingType_Force32 = 0x7FFFFFFF
} WGPUSamplerBindingType WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUStencilOperation {
  WGPUStencilOperation_Undefined = 0x00000000,
  WGPUStencilOperation_Keep = 0x00000001,
  WGPUStencilOperation_Zero = 0x00000002,
  WGPUStencilOperation_Replace = 0x00000003,
  WGPUStencilOperation_Invert = 0x00000004,
  WGPUStencilOperation_IncrementClamp = 0x00000005,
  WGPUStencilOperation_DecrementClamp = 0x00000006,
  WGPUStencilOperation_IncrementWrap = 0x00000007,
  WGPUStencilOperation_DecrementWrap = 0x00000008,
  WGPUStencilOperation_Force32 = 0x7FFFFFFF
} WGPUStencilOperation WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUStorageTextureAccess {
  WGPUStorageTextureAccess_BindingNotUsed = 0x00000000,
  WGPUStorageTextureAccess_Undefined = 0x00000001,
  WGPUStorageTextureAccess_WriteOnly = 0x00000002,
  WGPUStorageTextureAccess_ReadOnly = 0x00000003,
  WGPUStorageTextureAccess_ReadWrite = 0x00000004,
  WGPUStorageTextureAccess_Force32 = 0x7FFFFFFF
} WGPUStorageTextureAccess WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUStoreOp {
  WGPUStoreOp_Undefined = 0x00000000,
  WGPUStoreOp_Store = 0x00000001,
  WGPUStoreOp_Discard = 0x00000002,
  WGPUStoreOp_Force32 = 0x7FFFFFFF
} WGPUStoreOp WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUSurfaceGetCurrentTextureStatus {
  WGPUSurfaceGetCurrentTextureStatus_SuccessOptimal = 0x00000001,
  WGPUSurfaceGetCurrentTextureStatus_SuccessSuboptimal = 0x00000002,
  WGPUSurfaceGetCurrentTextureStatus_Timeout = 0x00000003,
  WGPUSurfaceGetCurrentTextureStatus_Outdated = 0x00000004,
  WGPUSurfaceGetCurrentTextureStatus_Lost = 0x00000005,
  WGPUSurfaceGetCurrentTextureStatus_Error = 0x00000006,
  WGPUSurfaceGetCurrentTextureStatus_Force32 = 0x7FFFFFFF
} WGPUSurfaceGetCurrentTextureStatus WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUTextureAspect {
  WGPUTextureAspect_Undefined = 0x00000000,
  WGPUTextureAspect_All = 0x00000001,
  WGPUTextureAspect_StencilOnly = 0x00000002,
  WGPUTextureAspect_DepthOnly = 0x00000003,
  WGPUTextureAspect_Force32 = 0x7FFFFFFF
} WGPUTextureAspect WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUTextureDimension {
  WGPUTextureDimension_Undefined = 0x00000000,
  WGPUTextureDimension_1D = 0x00000001,
  WGPUTextureDimension_2D = 0x00000002,
  WGPUTextureDimension_3D = 0x00000003,
  WGPUTextureDimension_Force32 = 0x7FFFFFFF
} WGPUTextureDimension WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUTextureFormat {
  WGPUTextureFormat_Undefined = 0x00000000,
  WGPUTextureFormat_R8Unorm = 0x00000001,
  WGPUTextureFormat_R8Snorm = 0x00000002,
  WGPUTextureFormat_R8Uint = 0x00000003,
  WGPUTextureFormat_R8Sint = 0x00000004,
  WGPUTextureFormat_R16Unorm = 0x00000005,
  WGPUTextureFormat_R16Snorm = 0x00000006,
  WGPUTextureFormat_R16Uint = 0x00000007,
  WGPUTextureFormat_R16Sint = 0x00000008,
  WGPUTextureFormat_R16Float = 0x00000009,
  WGPUTextureFormat_RG8Unorm = 0x0000000A,
  WGPUTextureFormat_RG8Snorm = 0x0000000B,
  WGPUTextureFormat_RG8Uint = 0x0000000C,
  WGPUTextureFormat_RG8Sint = 0x0000000D,
  WGPUTextureFormat_R32Float = 0x0000000E,
  WGPUTextureFormat_R32Uint = 0x0000000F,
  WGPUTextureFormat_R32Sint = 0x00000010,
  WGPUTextureFormat_RG16Unorm = 0x00000011,
  WGPUTextureFormat_RG16Snorm = 0x00000012,
  WGPUTextureFormat_RG16Uint = 0x00000013,
  WGPUTextureFormat_RG16Sint = 0x00000014,
  WGPUTextureFormat_RG16Float = 0x00000015,
  WGPUTextureFormat_RGBA8Unorm = 0x00000016,
  WGPUTextureFormat_RGBA8UnormSrgb = 0x00000017,
  WGPUTextureFormat_RGBA8Snorm = 0x00000018,
  WGPUTextureFormat_RGBA8Uint = 0x00000019,
  WGPUTextureFormat_RGBA8Sint = 0x0000001A,
  WGPUTextureFormat_BGRA8Unorm = 0x0000001B,
  WGPUTextureFormat_BGRA8UnormSrgb = 0x0000001C,
  WGPUTextureFormat_RGB10A2Uint = 0x0000001D,
  WGPUTextureFormat_RGB10A2Unorm = 0x0000001E,
  WGPUTextureFormat_RG11B10Ufloat = 0x0000001F,
  WGPUTextureFormat_RGB9E5Ufloat = 0x00000020,
  WGPUTextureFormat_RG32Float = 0x00000021,
  WGPUTextureFormat_RG32Uint = 0x00000022,
  WGPUTextureFormat_RG32Sint = 0x00000023,
  WGPUTextureFormat_RGBA16Unorm = 0x00000024,
  WGPUTextureFormat_RGBA16Snorm = 0x00000025,
  WGPUTextureFormat_RGBA16Uint = 0x00000026,
  WGPUTextureFormat_RGBA16Sint = 0x00000027,
  WGPUTextureFormat_RGBA16Float = 0x00000028,
  WGPUTextureFormat_RGBA32Float = 0x00000029,
  WGPUTextureFormat_RGBA32Uint = 0x0000002A,
  WGPUTextureFormat_RGBA32Sint = 0x0000002B,
  WGPUTextureFormat_Stencil8 = 0x0000002C,
  WGPUTextureFormat_Depth16Unorm = 0x0000002D,
  WGPUTextureFormat_Depth24Plus = 0x0000002E,
  WGPUTextureFormat_Depth24PlusStencil8 = 0x0000002F,
  WGPUTextureFormat_Depth32Float = 0x00000030,
  WGPUTextureFormat_Depth32FloatStencil8 = 0x00000031,
  WGPUTextureFormat_BC1RGBAUnorm = 0x00000032,
  WGPUTextureFormat_BC1RGBAUnormSrgb = 0x00000033,
  WGPUTextureFormat_BC2RGBAUnorm = 0x00000034,
  WGPUTextureFormat_BC2RGBAUnormSrgb = 0x00000035,
  WGPUTextureFormat_BC3RGBAUnorm = 0x00000036,
  WGPUTextureFormat_BC3RGBAUnormSrgb = 0x00000037,
  WGPUTextureFormat_BC4RUnorm = 0x00000038,
  WGPUTextureFormat_BC4RSnorm = 0x00000039,
  WGPUTextureFormat_BC5RGUnorm = 0x0000003A,
  WGPUTextureFormat_BC5RGSnorm = 0x0000003B,
  WGPUTextureFormat_BC6HRGBUfloat = 0x0000003C,
  WGPUTextureFormat_BC6HRGBFloat = 0x0000003D,
  WGPUTextureFormat_BC7RGBAUnorm = 0x0000003E,
  WGPUTextureFormat_BC7RGBAUnormSrgb = 0x0000003F,
  WGPUTextureFormat_ETC2RGB8Unorm = 0x00000040,
  WGPUTextureFormat_ETC2RGB8UnormSrgb = 0x00000041,
  WGPUTextureFormat_ETC2RGB8A1Unorm = 0x00000042,
  WGPUTextureFormat_ETC2RGB8A1UnormSrgb = 0x00000043,
  WGPUTextureFormat_ETC2RGBA8Unorm = 0x00000044,
  WGPUTextureFormat_ETC2RGBA8UnormSrgb = 0x00000045,
  WGPUTextureFormat_EACR11Unorm = 0x00000046,
  WGPUTextureFormat_EACR11Snorm = 0x00000047,
  WGPUTextureFormat_EACRG11Unorm = 0x00000048,
  WGPUTextureFormat_EACRG11Snorm = 0x00000049,
  WGPUTextureFormat_ASTC4x4Unorm = 0x0000004A,
  WGPUTextureFormat_ASTC4x4UnormSrgb = 0x0000004B,
  WGPUTextureFormat_ASTC5x4Unorm = 0x0000004C,
  WGPUTextureFormat_ASTC5x4UnormSrgb = 0x0000004D,
  WGPUTextureFormat_ASTC5x5Unorm = 0x0000004E,
  WGPUTextureFormat_ASTC5x5UnormSrgb = 0x0000004F,
  WGPUTextureFormat_ASTC6x5Unorm = 0x00000050,
  WGPUTextureFormat_ASTC6x5UnormSrgb = 0x00000051,
  WGPUTextureFormat_ASTC6x6Unorm = 0x00000052,
  WGPUTextureFormat_ASTC6x6UnormSrgb = 0x00000053,
  WGPUTextureFormat_ASTC8x5Unorm = 0x00000054,
  WGPUTextureFormat_ASTC8x5UnormSrgb = 0x00000055,
  WGPUTextureFormat_ASTC8x6Unorm = 0x00000056,
  WGPUTextureFormat_ASTC8x6UnormSrgb = 0x00000057,
  WGPUTextureFormat_ASTC8x8Unorm = 0x00000058,
  WGPUTextureFormat_ASTC8x8UnormSrgb = 0x00000059,
  WGPUTextureFormat_ASTC10x5Unorm = 0x0000005A,
  WGPUTextureFormat_ASTC10x5UnormSrgb = 0x0000005B,
  WGPUTextureFormat_ASTC10x6Unorm = 0x0000005C,
  WGPUTextureFormat_ASTC10x6UnormSrgb = 0x0000005D,
  WGPUTextureFormat_ASTC10x8Unorm = 0x0000005E,
  WGPUTextureFormat_ASTC10x8UnormSrgb = 0x0000005F,
  WGPUTextureFormat_ASTC10x10Unorm = 0x00000060,
  WGPUTextureFormat_ASTC10x10UnormSrgb = 0x00000061,
  WGPUTextureFormat_ASTC12x10Unorm = 0x00000062,
  WGPUTextureFormat_ASTC12x10UnormSrgb = 0x00000063,
  WGPUTextureFormat_ASTC12x12Unorm = 0x00000064,
  WGPUTextureFormat_ASTC12x12UnormSrgb = 0x00000065,
  WGPUTextureFormat_Force32 = 0x7FFFFFFF
} WGPUTextureFormat WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUTextureSampleType {
  WGPUTextureSampleType_BindingNotUsed = 0x00000000,
  WGPUTextureSampleType_Undefined = 0x00000001,
  WGPUTextureSampleType_Float = 0x00000002,
  WGPUTextureSampleType_UnfilterableFloat = 0x00000003,
  WGPUTextureSampleType_Depth = 0x00000004,
  WGPUTextureSampleType_Sint = 0x00000005,
  WGPUTextureSampleType_Uint = 0x00000006,
  WGPUTextureSampleType_Force32 = 0x7FFFFFFF
} WGPUTextureSampleType WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUTextureViewDimension {
  WGPUTextureViewDimension_Undefined = 0x00000000,
  WGPUTextureViewDimension_1D = 0x00000001,
  WGPUTextureViewDimension_2D = 0x00000002,
  WGPUTextureViewDimension_2DArray = 0x00000003,
  WGPUTextureViewDimension_Cube = 0x00000004,
  WGPUTextureViewDimension_CubeArray = 0x00000005,
  WGPUTextureViewDimension_3D = 0x00000006,
  WGPUTextureViewDimension_Force32 = 0x7FFFFFFF
} WGPUTextureViewDimension WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUToneMappingMode {
  WGPUToneMappingMode_Standard = 0x00000001,
  WGPUToneMappingMode_Extended = 0x00000002,
  WGPUToneMappingMode_Force32 = 0x7FFFFFFF
} WGPUToneMappingMode WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUVertexFormat {
  WGPUVertexFormat_Uint8 = 0x00000001,
  WGPUVertexFormat_Uint8x2 = 0x00000002,
  WGPUVertexFormat_Uint8x4 = 0x00000003,
  WGPUVertexFormat_Sint8 = 0x00000004,
  WGPUVertexFormat_Sint8x2 = 0x00000005,
  WGPUVertexFormat_Sint8x4 = 0x00000006,
  WGPUVertexFormat_Unorm8 = 0x00000007,
  WGPUVertexFormat_Unorm8x2 = 0x00000008,
  WGPUVertexFormat_Unorm8x4 = 0x00000009,
  WGPUVertexFormat_Snorm8 = 0x0000000A,
  WGPUVertexFormat_Snorm8x2 = 0x0000000B,
  WGPUVertexFormat_Snorm8x4 = 0x0000000C,
  WGPUVertexFormat_Uint16 = 0x0000000D,
  WGPUVertexFormat_Uint16x2 = 0x0000000E,
  WGPUVertexFormat_Uint16x4 = 0x0000000F,
  WGPUVertexFormat_Sint16 = 0x00000010,
  WGPUVertexFormat_Sint16x2 = 0x00000011,
  WGPUVertexFormat_Sint16x4 = 0x00000012,
  WGPUVertexFormat_Unorm16 = 0x00000013,
  WGPUVertexFormat_Unorm16x2 = 0x00000014,
  WGPUVertexFormat_Unorm16x4 = 0x00000015,
  WGPUVertexFormat_Snorm16 = 0x00000016,
  WGPUVertexFormat_Snorm16x2 = 0x00000017,
  WGPUVertexFormat_Snorm16x4 = 0x00000018,
  WGPUVertexFormat_Float16 = 0x00000019,
  WGPUVertexFormat_Float16x2 = 0x0000001A,
  WGPUVertexFormat_Float16x4 = 0x0000001B,
  WGPUVertexFormat_Float32 = 0x0000001C,
  WGPUVertexFormat_Float32x2 = 0x0000001D,
  WGPUVertexFormat_Float32x3 = 0x0000001E,
  WGPUVertexFormat_Float32x4 = 0x0000001F,
  WGPUVertexFormat_Uint32 = 0x00000020,
  WGPUVertexFormat_Uint32x2 = 0x00000021,
  WGPUVertexFormat_Uint32x3 = 0x00000022,
  WGPUVertexFormat_Uint32x4 = 0x00000023,
  WGPUVertexFormat_Sint32 = 0x00000024,
  WGPUVertexFormat_Sint32x2 = 0x00000025,
  WGPUVertexFormat_Sint32x3 = 0x00000026,
  WGPUVertexFormat_Sint32x4 = 0x00000027,
  WGPUVertexFormat_Unorm10_10_10_2 = 0x00000028,
  WGPUVertexFormat_Unorm8x4BGRA = 0x00000029,
  WGPUVertexFormat_Force32 = 0x7FFFFFFF
} WGPUVertexFormat WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUVertexStepMode {
  WGPUVertexStepMode_Undefined = 0x00000000,
  WGPUVertexStepMode_Vertex = 0x00000001,
  WGPUVertexStepMode_Instance = 0x00000002,
  WGPUVertexStepMode_Force32 = 0x7FFFFFFF
} WGPUVertexStepMode WGPU_ENUM_ATTRIBUTE;

typedef WGPUFlags WGPUColorWriteMask;
static const WGPUColorWriteMask WGPUColorWriteMask_None = 0x0;
static const WGPUColorWriteMask WGPUColorWriteMask_Red = 0x1;
static const WGPUColorWriteMask WGPUColorWriteMask_Green = 0x2;
static const WGPUColorWriteMask WGPUColorWriteMask_Blue = 0x4;
static const WGPUColorWriteMask WGPUColorWriteMask_Alpha = 0x8;
static const WGPUColorWriteMask WGPUColorWriteMask_All = 0xF;

typedef WGPUFlags WGPUTextureUsage;
static const WGPUTextureUsage WGPUTextureUsage_None = 0x0;
static const WGPUTextureUsage WGPUTextureUsage_CopySrc = 0x1;
static const WGPUTextureUsage WGPUTextureUsage_CopyDst = 0x2;
static const WGPUTextureUsage WGPUTextureUsage_TextureBinding = 0x4;
static const WGPUTextureUsage WGPUTextureUsage_StorageBinding = 0x8;
static const WGPUTextureUsage WGPUTextureUsage_RenderAttachment = 0x10;
static const WGPUTextureUsage WGPUTextureUsage_TransientAttachment = 0x20;

typedef enum WGPUSubgroupMatrixComponentType {
  WGPUSubgroupMatrixComponentType_F32 = 0x00000001,
  WGPUSubgroupMatrixComponentType_F16 = 0x00000002,
  WGPUSubgroupMatrixComponentType_U32 = 0x00000003,
  WGPUSubgroupMatrixComponentType_I32 = 0x00000004,
  WGPUSubgroupMatrixComponentType_U8 = 0x00000005,
  WGPUSubgroupMatrixComponentType_I8 = 0x00000006,
  WGPUSubgroupMatrixComponentType_Force32 = 0x7FFFFFFF
} WGPUSubgroupMatrixComponentType WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUSharedFenceType {
  WGPUSharedFenceType_VkSemaphoreOpaqueFD = 0x00000001,
  WGPUSharedFenceType_SyncFD = 0x00000002,
  WGPUSharedFenceType_VkSemaphoreZirconHandle = 0x00000003,
  WGPUSharedFenceType_DXGISharedHandle = 0x00000004,
  WGPUSharedFenceType_MTLSharedEvent = 0x00000005,
  WGPUSharedFenceType_EGLSync = 0x00000006,
  WGPUSharedFenceType_SituHostTimeline = 0x00530001,
  WGPUSharedFenceType_Force32 = 0x7FFFFFFF
} WGPUSharedFenceType WGPU_ENUM_ATTRIBUTE;

// Undefined means Read.
typedef enum WGPUSituFileAccess {
  WGPUSituFileAccess_Undefined = 0x00000000,
  WGPUSituFileAccess_Read = 0x00000001,
  WGPUSituFileAccess_ReadWrite = 0x00000002,
  WGPUSituFileAccess_Force32 = 0x7FFFFFFF
} WGPUSituFileAccess WGPU_ENUM_ATTRIBUTE;

// Where a buffer's bytes lie.
//   Device        in memory that Situ allocated
//   HostPointer   in the caller's pages
//   MappedFile    in the file's own pages, with no copy
//   CopiedFile    in memory that the file was read straight into
//   StreamedFile  in device memory, filled from the file through staging
//   Shared        in shared memory, with no copy
//   SharedCopy    in a copy of shared memory, made for each access
typedef enum WGPUSituBufferBacking {
  WGPUSituBufferBacking_Invalid = 0x00000001,
  WGPUSituBufferBacking_Device = 0x00000002,
  WGPUSituBufferBacking_HostPointer = 0x00000003,
  WGPUSituBufferBacking_MappedFile = 0x00000004,
  WGPUSituBufferBacking_CopiedFile = 0x00000005,
  WGPUSituBufferBacking_StreamedFile = 0x00000006,
  WGPUSituBufferBacking_Shared = 0x00000007,
  WGPUSituBufferBacking_SharedCopy = 0x00000008,
  WGPUSituBufferBacking_Force32 = 0x7FFFFFFF
} WGPUSituBufferBacking WGPU_ENUM_ATTRIBUTE;

// Kinds of host memory, which drivers treat differently.
//   PrivateAnonymous   the heap, or a private anonymous mapping
//   ReadOnlyAnonymous  the same, without write permission
//   SharedMemory       writable memfd, POSIX shared memory, tmpfs, or a shared anonymous mapping
//   ReadOnlyFile       a file mapped for reading
//   WritableFile       a shared, writable mapping of a file on disk
//   PrivateFile        a copy-on-write mapping of a file
typedef enum WGPUSituMemoryKind {
  WGPUSituMemoryKind_PrivateAnonymous = 0x00000001,
  WGPUSituMemoryKind_ReadOnlyAnonymous = 0x00000002,
  WGPUSituMemoryKind_SharedMemory = 0x00000003,
  WGPUSituMemoryKind_ReadOnlyFile = 0x00000004,
  WGPUSituMemoryKind_WritableFile = 0x00000005,
  WGPUSituMemoryKind_PrivateFile = 0x00000006,
  WGPUSituMemoryKind_Force32 = 0x7FFFFFFF
} WGPUSituMemoryKind WGPU_ENUM_ATTRIBUTE;

typedef enum WGPUSituSharedBufferMemoryType {
  WGPUSituSharedBufferMemoryType_Undefined = 0x00000000,
  WGPUSituSharedBufferMemoryType_HostFD = 0x00000001,
  WGPUSituSharedBufferMemoryType_HostPointer = 0x00000002,
  WGPUSituSharedBufferMemoryType_OpaqueFD = 0x00000003,
  WGPUSituSharedBufferMemoryType_DmaBuf = 0x00000004,
  WGPUSituSharedBufferMemoryType_Force32 = 0x7FFFFFFF
} WGPUSituSharedBufferMemoryType WGPU_ENUM_ATTRIBUTE;

typedef struct WGPUStringView WGPUStringView;
typedef struct WGPUChainedStruct WGPUChainedStruct;
typedef struct WGPUBufferMapCallbackInfo WGPUBufferMapCallbackInfo;
typedef struct WGPUCompilationInfoCallbackInfo WGPUCompilationInfoCallbackInfo;
typedef struct WGPUCreateComputePipelineAsyncCallbackInfo WGPUCreateComputePipelineAsyncCallbackInfo;
typedef struct WGPUDeviceLostCallbackInfo WGPUDeviceLostCallbackInfo;
typedef struct WGPUPopErrorScopeCallbackInfo WGPUPopErrorScopeCallbackInfo;
typedef struct WGPUQueueWorkDoneCallbackInfo WGPUQueueWorkDoneCallbackInfo;
typedef struct WGPURequestAdapterCallbackInfo WGPURequestAdapterCallbackInfo;
typedef struct WGPURequestDeviceCallbackInfo WGPURequestDeviceCallbackInfo;
typedef struct WGPUUncapturedErrorCallbackInfo WGPUUncapturedErrorCallbackInfo;
typedef struct WGPUCreateRenderPipelineAsyncCallbackInfo WGPUCreateRenderPipelineAsyncCallbackInfo;
typedef struct WGPUAdapterInfo WGPUAdapterInfo;
typedef struct WGPUBindGroupDescriptor WGPUBindGroupDescriptor;
typedef struct WGPUBindGroupEntry WGPUBindGroupEntry;
typedef struct WGPUBindGroupLayoutDescriptor WGPUBindGroupLayoutDescriptor;
typedef struct WGPUBufferBindingLayout WGPUBufferBindingLayout;
typedef struct WGPUSamplerBindingLayout WGPUSamplerBindingLayout;
typedef struct WGPUTextureBindingLayout WGPUTextureBindingLayout;
typedef struct WGPUStorageTextureBindingLayout WGPUStorageTextureBindingLayout;
typedef struct WGPUBindGroupLayoutEntry WGPUBindGroupLayoutEntry;
typedef struct WGPUBufferDescriptor WGPUBufferDescriptor;
typedef struct WGPUCommandBufferDescriptor WGPUCommandBufferDescriptor;
typedef struct WGPUCommandEncoderDescriptor WGPUCommandEncoderDescriptor;
typedef struct WGPUCompatibilityModeLimits WGPUCompatibilityModeLimits;
typedef struct WGPUCompilationInfo WGPUCompilationInfo;
typedef struct WGPUCompilationMessage WGPUCompilationMessage;
typedef struct WGPUComputePassDescriptor WGPUComputePassDescriptor;
typedef struct WGPUComputeState WGPUComputeState;
typedef struct WGPUComputePipelineDescriptor WGPUComputePipelineDescriptor;
typedef struct WGPUConstantEntry WGPUConstantEntry;
typedef struct WGPUQueueDescriptor WGPUQueueDescriptor;
typedef struct WGPUDeviceDescriptor WGPUDeviceDescriptor;
typedef struct WGPUFuture WGPUFuture;
typedef struct WGPUFutureWaitInfo WGPUFutureWaitInfo;
typedef struct WGPUInstanceDescriptor WGPUInstanceDescriptor;
typedef struct WGPUInstanceLimits WGPUInstanceLimits;
typedef struct WGPULimits WGPULimits;
typedef struct WGPUPassTimestampWrites WGPUPassTimestampWrites;
typedef struct WGPUPipelineLayoutDescriptor WGPUPipelineLayoutDescriptor;
typedef struct WGPUQuerySetDescriptor WGPUQuerySetDescriptor;
typedef struct WGPURequestAdapterOptions WGPURequestAdapterOptions;
typedef struct WGPUShaderModuleDescriptor WGPUShaderModuleDescriptor;
typedef struct WGPUShaderSourceSPIRV WGPUShaderSourceSPIRV;
typedef struct WGPUShaderSourceWGSL WGPUShaderSourceWGSL;
typedef struct WGPUSupportedFeatures WGPUSupportedFeatures;
typedef struct WGPUSupportedInstanceFeatures WGPUSupportedInstanceFeatures;
typedef struct WGPUSupportedWGSLLanguageFeatures WGPUSupportedWGSLLanguageFeatures;
typedef struct WGPUBlendComponent WGPUBlendComponent;
typedef struct WGPUBlendState WGPUBlendState;
typedef struct WGPUColor WGPUColor;
typedef struct WGPUColorTargetState WGPUColorTargetState;
typedef struct WGPUStencilFaceState WGPUStencilFaceState;
typedef struct WGPUDepthStencilState WGPUDepthStencilState;
typedef struct WGPUExtent3D WGPUExtent3D;
typedef struct WGPUExternalTextureBindingEntry WGPUExternalTextureBindingEntry;
typedef struct WGPUExternalTextureBindingLayout WGPUExternalTextureBindingLayout;
typedef struct WGPUFragmentState WGPUFragmentState;
typedef struct WGPUMultisampleState WGPUMultisampleState;
typedef struct WGPUOrigin3D WGPUOrigin3D;
typedef struct WGPUPrimitiveState WGPUPrimitiveState;
typedef struct WGPURenderBundleDescriptor WGPURenderBundleDescriptor;
typedef struct WGPURenderBundleEncoderDescriptor WGPURenderBundleEncoderDescriptor;
typedef struct WGPURenderPassColorAttachment WGPURenderPassColorAttachment;
typedef struct WGPURenderPassDepthStencilAttachment WGPURenderPassDepthStencilAttachment;
typedef struct WGPURenderPassDescriptor WGPURenderPassDescriptor;
typedef struct WGPURenderPassMaxDrawCount WGPURenderPassMaxDrawCount;
typedef struct WGPUVertexState WGPUVertexState;
typedef struct WGPURenderPipelineDescriptor WGPURenderPipelineDescriptor;
typedef struct WGPURequestAdapterWebXROptions WGPURequestAdapterWebXROptions;
typedef struct WGPUSamplerDescriptor WGPUSamplerDescriptor;
typedef struct WGPUSurfaceCapabilities WGPUSurfaceCapabilities;
typedef struct WGPUSurfaceColorManagement WGPUSurfaceColorManagement;
typedef struct WGPUSurfaceConfiguration WGPUSurfaceConfiguration;
typedef struct WGPUSurfaceDescriptor WGPUSurfaceDescriptor;
typedef struct WGPUSurfaceSourceAndroidNativeWindow WGPUSurfaceSourceAndroidNativeWindow;
typedef struct WGPUSurfaceSourceMetalLayer WGPUSurfaceSourceMetalLayer;
typedef struct WGPUSurfaceSourceWaylandSurface WGPUSurfaceSourceWaylandSurface;
typedef struct WGPUSurfaceSourceWindowsHWND WGPUSurfaceSourceWindowsHWND;
typedef struct WGPUSurfaceSourceXCBWindow WGPUSurfaceSourceXCBWindow;
typedef struct WGPUSurfaceSourceXlibWindow WGPUSurfaceSourceXlibWindow;
typedef struct WGPUSurfaceTexture WGPUSurfaceTexture;
typedef struct WGPUTexelCopyBufferLayout WGPUTexelCopyBufferLayout;
typedef struct WGPUTexelCopyBufferInfo WGPUTexelCopyBufferInfo;
typedef struct WGPUTexelCopyTextureInfo WGPUTexelCopyTextureInfo;
typedef struct WGPUTextureBindingViewDimension WGPUTextureBindingViewDimension;
typedef struct WGPUTextureComponentSwizzle WGPUTextureComponentSwizzle;
typedef struct WGPUTextureComponentSwizzleDescriptor WGPUTextureComponentSwizzleDescriptor;
typedef struct WGPUTextureDescriptor WGPUTextureDescriptor;
typedef struct WGPUTextureViewDescriptor WGPUTextureViewDescriptor;
typedef struct WGPUVertexAttribute WGPUVertexAttribute;
typedef struct WGPUVertexBufferLayout WGPUVertexBufferLayout;
typedef struct WGPUDawnTogglesDescriptor WGPUDawnTogglesDescriptor;
typedef struct WGPUBufferHostMappedPointer WGPUBufferHostMappedPointer;
typedef struct WGPUDawnHostMappedPointerLimits WGPUDawnHostMappedPointerLimits;
typedef struct WGPUSubgroupMatrixConfig WGPUSubgroupMatrixConfig;
typedef struct WGPUAdapterPropertiesSubgroupMatrixConfigs WGPUAdapterPropertiesSubgroupMatrixConfigs;
typedef struct WGPUSharedBufferMemoryDescriptor WGPUSharedBufferMemoryDescriptor;
typedef struct WGPUSharedBufferMemoryProperties WGPUSharedBufferMemoryProperties;
typedef struct WGPUSharedBufferMemoryBeginAccessDescriptor WGPUSharedBufferMemoryBeginAccessDescriptor;
typedef struct WGPUSharedBufferMemoryEndAccessState WGPUSharedBufferMemoryEndAccessState;
typedef struct WGPUSharedBufferMemoryFromWindowsHandleDescriptor WGPUSharedBufferMemoryFromWindowsHandleDescriptor;
typedef struct WGPUSharedFenceDescriptor WGPUSharedFenceDescriptor;
typedef struct WGPUSharedFenceExportInfo WGPUSharedFenceExportInfo;
typedef struct WGPUSharedFenceVkSemaphoreOpaqueFDDescriptor WGPUSharedFenceVkSemaphoreOpaqueFDDescriptor;
typedef struct WGPUSharedFenceVkSemaphoreOpaqueFDExportInfo WGPUSharedFenceVkSemaphoreOpaqueFDExportInfo;
typedef struct WGPUSharedFenceSyncFDDescriptor WGPUSharedFenceSyncFDDescriptor;
typedef struct WGPUSharedFenceSyncFDExportInfo WGPUSharedFenceSyncFDExportInfo;
typedef struct WGPUSharedFenceVkSemaphoreZirconHandleDescriptor WGPUSharedFenceVkSemaphoreZirconHandleDescriptor;
typedef struct WGPUSharedFenceVkSemaphoreZirconHandleExportInfo WGPUSharedFenceVkSemaphoreZirconHandleExportInfo;
typedef struct WGPUSharedFenceDXGISharedHandleDescriptor WGPUSharedFenceDXGISharedHandleDescriptor;
typedef struct WGPUSharedFenceDXGISharedHandleExportInfo WGPUSharedFenceDXGISharedHandleExportInfo;
typedef struct WGPUSharedFenceMTLSharedEventDescriptor WGPUSharedFenceMTLSharedEventDescriptor;
typedef struct WGPUSharedFenceMTLSharedEventExportInfo WGPUSharedFenceMTLSharedEventExportInfo;
typedef struct WGPUSharedFenceEGLSyncDescriptor WGPUSharedFenceEGLSyncDescriptor;
typedef struct WGPUSharedFenceEGLSyncExportInfo WGPUSharedFenceEGLSyncExportInfo;
typedef struct WGPUSituBufferFileDescriptor WGPUSituBufferFileDescriptor;
typedef struct WGPUSituImportSupport WGPUSituImportSupport;
typedef struct WGPUSituUUID WGPUSituUUID;
typedef struct WGPUSituSharedBufferMemoryHostFDDescriptor WGPUSituSharedBufferMemoryHostFDDescriptor;
typedef struct WGPUSituSharedBufferMemoryHostPointerDescriptor WGPUSituSharedBufferMemoryHostPointerDescriptor;
typedef struct WGPUSituSharedBufferMemoryOpaqueFDDescriptor WGPUSituSharedBufferMemoryOpaqueFDDescriptor;
typedef struct WGPUSituSharedBufferMemoryDmaBufDescriptor WGPUSituSharedBufferMemoryDmaBufDescriptor;
typedef struct WGPUSituSharedBufferMemoryAllocationDescriptor WGPUSituSharedBufferMemoryAllocationDescriptor;
typedef struct WGPUSituSharedBufferMemoryExportInfo WGPUSituSharedBufferMemoryExportInfo;
typedef struct WGPUSituSharedFenceHostTimelineDescriptor WGPUSituSharedFenceHostTimelineDescriptor;
typedef struct WGPUSituSharedFenceHostTimelineExportInfo WGPUSituSharedFenceHostTimelineExportInfo;

// UTF-8 text that need not end in a zero byte. {NULL, WGPU_STRLEN} is no text.
struct WGPUStringView {
  WGPU_NULLABLE char const* data;
  size_t length;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_STRING_VIEW_INIT \
  WGPU_DETAIL_STRUCT(WGPUStringView, NULL, WGPU_STRLEN)

// The first field of each struct that extends another through nextInChain.
struct WGPUChainedStruct {
  struct WGPUChainedStruct* next;
  WGPUSType sType;
} WGPU_STRUCTURE_ATTRIBUTE;

typedef void (*WGPUBufferMapCallback)(WGPUMapAsyncStatus status, WGPUStringView message, WGPU_NULLABLE void* userdata1,
    WGPU_NULLABLE void* userdata2) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUCompilationInfoCallback)(WGPUCompilationInfoRequestStatus status,
    WGPUCompilationInfo const* compilationInfo, WGPU_NULLABLE void* userdata1,
    WGPU_NULLABLE void* userdata2) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUCreateComputePipelineAsyncCallback)(WGPUCreatePipelineAsyncStatus status,
    WGPUComputePipeline pipeline, WGPUStringView message, WGPU_NULLABLE void* userdata1,
    WGPU_NULLABLE void* userdata2) WGPU_FUNCTION_ATTRIBUTE;
// The device is lent for the call, and is a pointer to null once the caller has released it.
typedef void (*WGPUDeviceLostCallback)(WGPUDevice const* device, WGPUDeviceLostReason reason, WGPUStringView message,
    WGPU_NULLABLE void* userdata1, WGPU_NULLABLE void* userdata2) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUPopErrorScopeCallback)(WGPUPopErrorScopeStatus status, WGPUErrorType type, WGPUStringView message,
    WGPU_NULLABLE void* userdata1, WGPU_NULLABLE void* userdata2) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUQueueWorkDoneCallback)(WGPUQueueWorkDoneStatus status, WGPUStringView message,
    WGPU_NULLABLE void* userdata1, WGPU_NULLABLE void* userdata2) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPURequestAdapterCallback)(WGPURequestAdapterStatus status, WGPUAdapter adapter, WGPUStringView message,
    WGPU_NULLABLE void* userdata1, WGPU_NULLABLE void* userdata2) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPURequestDeviceCallback)(WGPURequestDeviceStatus status, WGPUDevice device, WGPUStringView message,
    WGPU_NULLABLE void* userdata1, WGPU_NULLABLE void* userdata2) WGPU_FUNCTION_ATTRIBUTE;
// Runs for each error that no error scope catches. The device is lent for the call.
typedef void (*WGPUUncapturedErrorCallback)(WGPUDevice const* device, WGPUErrorType type, WGPUStringView message,
    WGPU_NULLABLE void* userdata1, WGPU_NULLABLE void* userdata2) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUCreateRenderPipelineAsyncCallback)(WGPUCreatePipelineAsyncStatus status, WGPURenderPipeline pipeline,
    WGPUStringView message, WGPU_NULLABLE void* userdata1, WGPU_NULLABLE void* userdata2) WGPU_FUNCTION_ATTRIBUTE;

struct WGPUBufferMapCallbackInfo {
  WGPUChainedStruct* nextInChain;
  WGPUCallbackMode mode;
  WGPUBufferMapCallback callback;
  WGPU_NULLABLE void* userdata1;
  WGPU_NULLABLE void* userdata2;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_BUFFER_MAP_CALLBACK_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUBufferMapCallbackInfo, NULL, (WGPUCallbackMode)0, NULL, NULL, NULL)

struct WGPUCompilationInfoCallbackInfo {
  WGPUChainedStruct* nextInChain;
  WGPUCallbackMode mode;
  WGPUCompilationInfoCallback callback;
  WGPU_NULLABLE void* userdata1;
  WGPU_NULLABLE void* userdata2;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COMPILATION_INFO_CALLBACK_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUCompilationInfoCallbackInfo, NULL, (WGPUCallbackMode)0, NULL, NULL, NULL)

struct WGPUCreateComputePipelineAsyncCallbackInfo {
  WGPUChainedStruct* nextInChain;
  WGPUCallbackMode mode;
  WGPUCreateComputePipelineAsyncCallback callback;
  WGPU_NULLABLE void* userdata1;
  WGPU_NULLABLE void* userdata2;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_CREATE_COMPUTE_PIPELINE_ASYNC_CALLBACK_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUCreateComputePipelineAsyncCallbackInfo, NULL, (WGPUCallbackMode)0, NULL, NULL, NULL)

struct WGPUDeviceLostCallbackInfo {
  WGPUChainedStruct* nextInChain;
  WGPUCallbackMode mode;
  WGPUDeviceLostCallback callback;
  WGPU_NULLABLE void* userdata1;
  WGPU_NULLABLE void* userdata2;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_DEVICE_LOST_CALLBACK_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUDeviceLostCallbackInfo, NULL, (WGPUCallbackMode)0, NULL, NULL, NULL)

struct WGPUPopErrorScopeCallbackInfo {
  WGPUChainedStruct* nextInChain;
  WGPUCallbackMode mode;
  WGPUPopErrorScopeCallback callback;
  WGPU_NULLABLE void* userdata1;
  WGPU_NULLABLE void* userdata2;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_POP_ERROR_SCOPE_CALLBACK_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUPopErrorScopeCallbackInfo, NULL, (WGPUCallbackMode)0, NULL, NULL, NULL)

struct WGPUQueueWorkDoneCallbackInfo {
  WGPUChainedStruct* nextInChain;
  WGPUCallbackMode mode;
  WGPUQueueWorkDoneCallback callback;
  WGPU_NULLABLE void* userdata1;
  WGPU_NULLABLE void* userdata2;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_QUEUE_WORK_DONE_CALLBACK_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUQueueWorkDoneCallbackInfo, NULL, (WGPUCallbackMode)0, NULL, NULL, NULL)

struct WGPURequestAdapterCallbackInfo {
  WGPUChainedStruct* nextInChain;
  WGPUCallbackMode mode;
  WGPURequestAdapterCallback callback;
  WGPU_NULLABLE void* userdata1;
  WGPU_NULLABLE void* userdata2;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_REQUEST_ADAPTER_CALLBACK_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPURequestAdapterCallbackInfo, NULL, (WGPUCallbackMode)0, NULL, NULL, NULL)

struct WGPURequestDeviceCallbackInfo {
  WGPUChainedStruct* nextInChain;
  WGPUCallbackMode mode;
  WGPURequestDeviceCallback callback;
  WGPU_NULLABLE void* userdata1;
  WGPU_NULLABLE void* userdata2;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_REQUEST_DEVICE_CALLBACK_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPURequestDeviceCallbackInfo, NULL, (WGPUCallbackMode)0, NULL, NULL, NULL)

struct WGPUUncapturedErrorCallbackInfo {
  WGPUChainedStruct* nextInChain;
  WGPUUncapturedErrorCallback callback;
  WGPU_NULLABLE void* userdata1;
  WGPU_NULLABLE void* userdata2;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_UNCAPTURED_ERROR_CALLBACK_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUUncapturedErrorCallbackInfo, NULL, NULL, NULL, NULL)

struct WGPUCreateRenderPipelineAsyncCallbackInfo {
  WGPUChainedStruct* nextInChain;
  WGPUCallbackMode mode;
  WGPUCreateRenderPipelineAsyncCallback callback;
  WGPU_NULLABLE void* userdata1;
  WGPU_NULLABLE void* userdata2;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_CREATE_RENDER_PIPELINE_ASYNC_CALLBACK_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUCreateRenderPipelineAsyncCallbackInfo, NULL, (WGPUCallbackMode)0, NULL, NULL, NULL)

// The caller owns what this points to, until wgpuAdapterInfoFreeMembers.
struct WGPUAdapterInfo {
  WGPUChainedStruct* nextInChain;
  WGPUStringView vendor;
  WGPUStringView architecture;
  WGPUStringView device;
  WGPUStringView description;
  WGPUBackendType backendType;
  WGPUAdapterType adapterType;
  uint32_t vendorID;
  uint32_t deviceID;
  uint32_t subgroupMinSize;
  uint32_t subgroupMaxSize;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_ADAPTER_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUAdapterInfo, NULL, WGPU_STRING_VIEW_INIT, WGPU_STRING_VIEW_INIT, WGPU_STRING_VIEW_INIT, \
      WGPU_STRING_VIEW_INIT, WGPUBackendType_Undefined, (WGPUAdapterType)0, 0, 0, 0, 0)

struct WGPUBindGroupDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  WGPUBindGroupLayout layout;
  size_t entryCount;
  WGPUBindGroupEntry const* entries;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_BIND_GROUP_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUBindGroupDescriptor, NULL, WGPU_STRING_VIEW_INIT, NULL, 0, NULL)

struct WGPUBindGroupEntry {
  WGPUChainedStruct* nextInChain;
  uint32_t binding;
  WGPU_NULLABLE WGPUBuffer buffer;
  uint64_t offset;
  uint64_t size;
  WGPU_NULLABLE WGPUSampler sampler;
  WGPU_NULLABLE WGPUTextureView textureView;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_BIND_GROUP_ENTRY_INIT \
  WGPU_DETAIL_STRUCT(WGPUBindGroupEntry, NULL, 0, NULL, 0, WGPU_WHOLE_SIZE, NULL, NULL)

struct WGPUBindGroupLayoutDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  size_t entryCount;
  WGPUBindGroupLayoutEntry const* entries;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_BIND_GROUP_LAYOUT_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUBindGroupLayoutDescriptor, NULL, WGPU_STRING_VIEW_INIT, 0, NULL)

struct WGPUBufferBindingLayout {
  WGPUChainedStruct* nextInChain;
  WGPUBufferBindingType type;
  WGPUBool hasDynamicOffset;
  uint64_t minBindingSize;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_BUFFER_BINDING_LAYOUT_INIT \
  WGPU_DETAIL_STRUCT(WGPUBufferBindingLayout, NULL, WGPUBufferBindingType_Undefined, WGPU_FALSE, 0)

struct WGPUSamplerBindingLayout {
  WGPUChainedStruct* nextInChain;
  WGPUSamplerBindingType type;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SAMPLER_BINDING_LAYOUT_INIT \
  WGPU_DETAIL_STRUCT(WGPUSamplerBindingLayout, NULL, WGPUSamplerBindingType_Undefined)

struct WGPUTextureBindingLayout {
  WGPUChainedStruct* nextInChain;
  WGPUTextureSampleType sampleType;
  WGPUTextureViewDimension viewDimension;
  WGPUBool multisampled;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_TEXTURE_BINDING_LAYOUT_INIT \
  WGPU_DETAIL_STRUCT(WGPUTextureBindingLayout, NULL, WGPUTextureSampleType_Undefined, \
      WGPUTextureViewDimension_Undefined, WGPU_FALSE)

struct WGPUStorageTextureBindingLayout {
  WGPUChainedStruct* nextInChain;
  WGPUStorageTextureAccess access;
  WGPUTextureFormat format;
  WGPUTextureViewDimension viewDimension;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_STORAGE_TEXTURE_BINDING_LAYOUT_INIT \
  WGPU_DETAIL_STRUCT(WGPUStorageTextureBindingLayout, NULL, WGPUStorageTextureAccess_Undefined, \
      WGPUTextureFormat_Undefined, WGPUTextureViewDimension_Undefined)

struct WGPUBindGroupLayoutEntry {
  WGPUChainedStruct* nextInChain;
  uint32_t binding;
  WGPUShaderStage visibility;
  uint32_t bindingArraySize;
  WGPUBufferBindingLayout buffer;
  WGPUSamplerBindingLayout sampler;
  WGPUTextureBindingLayout texture;
  WGPUStorageTextureBindingLayout storageTexture;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_BIND_GROUP_LAYOUT_ENTRY_INIT \
  WGPU_DETAIL_STRUCT(WGPUBindGroupLayoutEntry, NULL, 0, WGPUShaderStage_None, 0, WGPU_DETAIL_ZERO, WGPU_DETAIL_ZERO, \
      WGPU_DETAIL_ZERO, WGPU_DETAIL_ZERO)

struct WGPUBufferDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  WGPUBufferUsage usage;
  uint64_t size;
  WGPUBool mappedAtCreation;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_BUFFER_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUBufferDescriptor, NULL, WGPU_STRING_VIEW_INIT, WGPUBufferUsage_None, 0, WGPU_FALSE)

struct WGPUCommandBufferDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COMMAND_BUFFER_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUCommandBufferDescriptor, NULL, WGPU_STRING_VIEW_INIT)

struct WGPUCommandEncoderDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COMMAND_ENCODER_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUCommandEncoderDescriptor, NULL, WGPU_STRING_VIEW_INIT)

// Chains on WGPULimits.
struct WGPUCompatibilityModeLimits {
  WGPUChainedStruct chain;
  uint32_t maxStorageBuffersInVertexStage;
  uint32_t maxStorageTexturesInVertexStage;
  uint32_t maxStorageBuffersInFragmentStage;
  uint32_t maxStorageTexturesInFragmentStage;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COMPATIBILITY_MODE_LIMITS_INIT \
  WGPU_DETAIL_STRUCT(WGPUCompatibilityModeLimits, {NULL, WGPUSType_CompatibilityModeLimits}, WGPU_LIMIT_U32_UNDEFINED, \
      WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED)

struct WGPUCompilationInfo {
  WGPUChainedStruct* nextInChain;
  size_t messageCount;
  WGPUCompilationMessage const* messages;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COMPILATION_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUCompilationInfo, NULL, 0, NULL)

struct WGPUCompilationMessage {
  WGPUChainedStruct* nextInChain;
  WGPUStringView message;
  WGPUCompilationMessageType type;
  uint64_t lineNum;
  // Counts from 1, as lineNum does.
  uint64_t linePos;
  uint64_t offset;
  uint64_t length;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COMPILATION_MESSAGE_INIT \
  WGPU_DETAIL_STRUCT(WGPUCompilationMessage, NULL, WGPU_STRING_VIEW_INIT, (WGPUCompilationMessageType)0, 0, 0, 0, 0)

struct WGPUComputePassDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  WGPU_NULLABLE WGPUPassTimestampWrites const* timestampWrites;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COMPUTE_PASS_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUComputePassDescriptor, NULL, WGPU_STRING_VIEW_INIT, NULL)

struct WGPUComputeState {
  WGPUChainedStruct* nextInChain;
  WGPUShaderModule module;
  // May be left out when the module has one entry point for the stage.
  WGPUStringView entryPoint;
  size_t constantCount;
  WGPUConstantEntry const* constants;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COMPUTE_STATE_INIT \
  WGPU_DETAIL_STRUCT(WGPUComputeState, NULL, NULL, WGPU_STRING_VIEW_INIT, 0, NULL)

struct WGPUComputePipelineDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  // Null derives the layout from the shader.
  WGPU_NULLABLE WGPUPipelineLayout layout;
  WGPUComputeState compute;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COMPUTE_PIPELINE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUComputePipelineDescriptor, NULL, WGPU_STRING_VIEW_INIT, NULL, WGPU_COMPUTE_STATE_INIT)

// The value of a WGSL override, by its name or its decimal @id.
struct WGPUConstantEntry {
  WGPUChainedStruct* nextInChain;
  WGPUStringView key;
  double value;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_CONSTANT_ENTRY_INIT \
  WGPU_DETAIL_STRUCT(WGPUConstantEntry, NULL, WGPU_STRING_VIEW_INIT, 0)

struct WGPUQueueDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_QUEUE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUQueueDescriptor, NULL, WGPU_STRING_VIEW_INIT)

struct WGPUDeviceDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  size_t requiredFeatureCount;
  WGPUFeatureName const* requiredFeatures;
  WGPU_NULLABLE WGPULimits const* requiredLimits;
  WGPUQueueDescriptor defaultQueue;
  WGPUDeviceLostCallbackInfo deviceLostCallbackInfo;
  WGPUUncapturedErrorCallbackInfo uncapturedErrorCallbackInfo;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_DEVICE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUDeviceDescriptor, NULL, WGPU_STRING_VIEW_INIT, 0, NULL, NULL, WGPU_QUEUE_DESCRIPTOR_INIT, \
      WGPU_DEVICE_LOST_CALLBACK_INFO_INIT, WGPU_UNCAPTURED_ERROR_CALLBACK_INFO_INIT)

// Names an asynchronous operation, for WaitAny.
struct WGPUFuture {
  uint64_t id;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_FUTURE_INIT \
  WGPU_DETAIL_STRUCT(WGPUFuture, 0)

struct WGPUFutureWaitInfo {
  WGPUFuture future;
  WGPUBool completed;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_FUTURE_WAIT_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUFutureWaitInfo, WGPU_FUTURE_INIT, WGPU_FALSE)

struct WGPUInstanceDescriptor {
  WGPUChainedStruct* nextInChain;
  size_t requiredFeatureCount;
  WGPUInstanceFeatureName const* requiredFeatures;
  WGPU_NULLABLE WGPUInstanceLimits const* requiredLimits;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_INSTANCE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUInstanceDescriptor, NULL, 0, NULL, NULL)

struct WGPUInstanceLimits {
  WGPUChainedStruct* nextInChain;
  size_t timedWaitAnyMaxCount;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_INSTANCE_LIMITS_INIT \
  WGPU_DETAIL_STRUCT(WGPUInstanceLimits, NULL, 0)

struct WGPULimits {
  WGPUChainedStruct* nextInChain;
  uint32_t maxTextureDimension1D;
  uint32_t maxTextureDimension2D;
  uint32_t maxTextureDimension3D;
  uint32_t maxTextureArrayLayers;
  uint32_t maxBindGroups;
  uint32_t maxBindGroupsPlusVertexBuffers;
  uint32_t maxBindingsPerBindGroup;
  uint32_t maxDynamicUniformBuffersPerPipelineLayout;
  uint32_t maxDynamicStorageBuffersPerPipelineLayout;
  uint32_t maxSampledTexturesPerShaderStage;
  uint32_t maxSamplersPerShaderStage;
  uint32_t maxStorageBuffersPerShaderStage;
  uint32_t maxStorageTexturesPerShaderStage;
  uint32_t maxUniformBuffersPerShaderStage;
  uint64_t maxUniformBufferBindingSize;
  uint64_t maxStorageBufferBindingSize;
  uint32_t minUniformBufferOffsetAlignment;
  uint32_t minStorageBufferOffsetAlignment;
  uint32_t maxVertexBuffers;
  uint64_t maxBufferSize;
  uint32_t maxVertexAttributes;
  uint32_t maxVertexBufferArrayStride;
  uint32_t maxInterStageShaderVariables;
  uint32_t maxColorAttachments;
  uint32_t maxColorAttachmentBytesPerSample;
  uint32_t maxComputeWorkgroupStorageSize;
  uint32_t maxComputeInvocationsPerWorkgroup;
  uint32_t maxComputeWorkgroupSizeX;
  uint32_t maxComputeWorkgroupSizeY;
  uint32_t maxComputeWorkgroupSizeZ;
  uint32_t maxComputeWorkgroupsPerDimension;
  uint32_t maxImmediateSize;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_LIMITS_INIT \
  WGPU_DETAIL_STRUCT(WGPULimits, NULL, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, \
      WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, \
      WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, \
      WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U64_UNDEFINED, \
      WGPU_LIMIT_U64_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, \
      WGPU_LIMIT_U64_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, \
      WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, \
      WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, WGPU_LIMIT_U32_UNDEFINED, \
      WGPU_LIMIT_U32_UNDEFINED)

struct WGPUPassTimestampWrites {
  WGPUChainedStruct* nextInChain;
  WGPUQuerySet querySet;
  uint32_t beginningOfPassWriteIndex;
  uint32_t endOfPassWriteIndex;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_PASS_TIMESTAMP_WRITES_INIT \
  WGPU_DETAIL_STRUCT(WGPUPassTimestampWrites, NULL, NULL, WGPU_QUERY_SET_INDEX_UNDEFINED, \
      WGPU_QUERY_SET_INDEX_UNDEFINED)

struct WGPUPipelineLayoutDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  size_t bindGroupLayoutCount;
  WGPUBindGroupLayout const* bindGroupLayouts;
  uint32_t immediateSize;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_PIPELINE_LAYOUT_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUPipelineLayoutDescriptor, NULL, WGPU_STRING_VIEW_INIT, 0, NULL, 0)

struct WGPUQuerySetDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  WGPUQueryType type;
  uint32_t count;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_QUERY_SET_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUQuerySetDescriptor, NULL, WGPU_STRING_VIEW_INIT, (WGPUQueryType)0, 0)

struct WGPURequestAdapterOptions {
  WGPUChainedStruct* nextInChain;
  WGPUFeatureLevel featureLevel;
  WGPUPowerPreference powerPreference;
  WGPUBool forceFallbackAdapter;
  WGPUBackendType backendType;
  WGPU_NULLABLE WGPUSurface compatibleSurface;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_REQUEST_ADAPTER_OPTIONS_INIT \
  WGPU_DETAIL_STRUCT(WGPURequestAdapterOptions, NULL, WGPUFeatureLevel_Undefined, WGPUPowerPreference_Undefined, \
      WGPU_FALSE, WGPUBackendType_Undefined, NULL)

struct WGPUShaderModuleDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHADER_MODULE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUShaderModuleDescriptor, NULL, WGPU_STRING_VIEW_INIT)

// Chains on WGPUShaderModuleDescriptor.
struct WGPUShaderSourceSPIRV {
  WGPUChainedStruct chain;
  // In 32-bit words.
  uint32_t codeSize;
  uint32_t const* code;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHADER_SOURCE_SPIRV_INIT \
  WGPU_DETAIL_STRUCT(WGPUShaderSourceSPIRV, {NULL, WGPUSType_ShaderSourceSPIRV}, 0, NULL)

// Chains on WGPUShaderModuleDescriptor.
struct WGPUShaderSourceWGSL {
  WGPUChainedStruct chain;
  WGPUStringView code;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHADER_SOURCE_WGSL_INIT \
  WGPU_DETAIL_STRUCT(WGPUShaderSourceWGSL, {NULL, WGPUSType_ShaderSourceWGSL}, WGPU_STRING_VIEW_INIT)

// The caller owns what this points to, until wgpuSupportedFeaturesFreeMembers.
struct WGPUSupportedFeatures {
  size_t featureCount;
  WGPUFeatureName const* features;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SUPPORTED_FEATURES_INIT \
  WGPU_DETAIL_STRUCT(WGPUSupportedFeatures, 0, NULL)

// The caller owns what this points to, until wgpuSupportedInstanceFeaturesFreeMembers.
struct WGPUSupportedInstanceFeatures {
  size_t featureCount;
  WGPUInstanceFeatureName const* features;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SUPPORTED_INSTANCE_FEATURES_INIT \
  WGPU_DETAIL_STRUCT(WGPUSupportedInstanceFeatures, 0, NULL)

// The caller owns what this points to, until wgpuSupportedWGSLLanguageFeaturesFreeMembers.
struct WGPUSupportedWGSLLanguageFeatures {
  size_t featureCount;
  WGPUWGSLLanguageFeatureName const* features;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SUPPORTED_WGSL_LANGUAGE_FEATURES_INIT \
  WGPU_DETAIL_STRUCT(WGPUSupportedWGSLLanguageFeatures, 0, NULL)

struct WGPUBlendComponent {
  WGPUBlendOperation operation;
  WGPUBlendFactor srcFactor;
  WGPUBlendFactor dstFactor;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_BLEND_COMPONENT_INIT \
  WGPU_DETAIL_STRUCT(WGPUBlendComponent, WGPUBlendOperation_Undefined, WGPUBlendFactor_Undefined, \
      WGPUBlendFactor_Undefined)

struct WGPUBlendState {
  WGPUBlendComponent color;
  WGPUBlendComponent alpha;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_BLEND_STATE_INIT \
  WGPU_DETAIL_STRUCT(WGPUBlendState, WGPU_BLEND_COMPONENT_INIT, WGPU_BLEND_COMPONENT_INIT)

struct WGPUColor {
  double r;
  double g;
  double b;
  double a;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COLOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUColor, 0, 0, 0, 0)

struct WGPUColorTargetState {
  WGPUChainedStruct* nextInChain;
  WGPUTextureFormat format;
  WGPU_NULLABLE WGPUBlendState const* blend;
  WGPUColorWriteMask writeMask;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_COLOR_TARGET_STATE_INIT \
  WGPU_DETAIL_STRUCT(WGPUColorTargetState, NULL, WGPUTextureFormat_Undefined, NULL, WGPUColorWriteMask_All)

struct WGPUStencilFaceState {
  WGPUCompareFunction compare;
  WGPUStencilOperation failOp;
  WGPUStencilOperation depthFailOp;
  WGPUStencilOperation passOp;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_STENCIL_FACE_STATE_INIT \
  WGPU_DETAIL_STRUCT(WGPUStencilFaceState, WGPUCompareFunction_Undefined, WGPUStencilOperation_Undefined, \
      WGPUStencilOperation_Undefined, WGPUStencilOperation_Undefined)

struct WGPUDepthStencilState {
  WGPUChainedStruct* nextInChain;
  WGPUTextureFormat format;
  WGPUOptionalBool depthWriteEnabled;
  WGPUCompareFunction depthCompare;
  WGPUStencilFaceState stencilFront;
  WGPUStencilFaceState stencilBack;
  uint32_t stencilReadMask;
  uint32_t stencilWriteMask;
  int32_t depthBias;
  float depthBiasSlopeScale;
  float depthBiasClamp;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_DEPTH_STENCIL_STATE_INIT \
  WGPU_DETAIL_STRUCT(WGPUDepthStencilState, NULL, WGPUTextureFormat_Undefined, WGPUOptionalBool_Undefined, \
      WGPUCompareFunction_Undefined, WGPU_STENCIL_FACE_STATE_INIT, WGPU_STENCIL_FACE_STATE_INIT, 0xFFFFFFFF, 0xFFFFFFFF, \
      0, 0, 0)

struct WGPUExtent3D {
  uint32_t width;
  uint32_t height;
  uint32_t depthOrArrayLayers;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_EXTENT_3D_INIT \
  WGPU_DETAIL_STRUCT(WGPUExtent3D, 0, 1, 1)

// Chains on WGPUBindGroupEntry.
struct WGPUExternalTextureBindingEntry {
  WGPUChainedStruct chain;
  WGPUExternalTexture externalTexture;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_EXTERNAL_TEXTURE_BINDING_ENTRY_INIT \
  WGPU_DETAIL_STRUCT(WGPUExternalTextureBindingEntry, {NULL, WGPUSType_ExternalTextureBindingEntry}, NULL)

// Chains on WGPUBindGroupLayoutEntry.
struct WGPUExternalTextureBindingLayout {
  WGPUChainedStruct chain;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_EXTERNAL_TEXTURE_BINDING_LAYOUT_INIT \
  WGPU_DETAIL_STRUCT(WGPUExternalTextureBindingLayout, {NULL, WGPUSType_ExternalTextureBindingLayout})

struct WGPUFragmentState {
  WGPUChainedStruct* nextInChain;
  WGPUShaderModule module;
  WGPUStringView entryPoint;
  size_t constantCount;
  WGPUConstantEntry const* constants;
  size_t targetCount;
  WGPUColorTargetState const* targets;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_FRAGMENT_STATE_INIT \
  WGPU_DETAIL_STRUCT(WGPUFragmentState, NULL, NULL, WGPU_STRING_VIEW_INIT, 0, NULL, 0, NULL)

struct WGPUMultisampleState {
  WGPUChainedStruct* nextInChain;
  uint32_t count;
  uint32_t mask;
  WGPUBool alphaToCoverageEnabled;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_MULTISAMPLE_STATE_INIT \
  WGPU_DETAIL_STRUCT(WGPUMultisampleState, NULL, 1, 0xFFFFFFFF, WGPU_FALSE)

struct WGPUOrigin3D {
  uint32_t x;
  uint32_t y;
  uint32_t z;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_ORIGIN_3D_INIT \
  WGPU_DETAIL_STRUCT(WGPUOrigin3D, 0, 0, 0)

struct WGPUPrimitiveState {
  WGPUChainedStruct* nextInChain;
  WGPUPrimitiveTopology topology;
  WGPUIndexFormat stripIndexFormat;
  WGPUFrontFace frontFace;
  WGPUCullMode cullMode;
  WGPUBool unclippedDepth;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_PRIMITIVE_STATE_INIT \
  WGPU_DETAIL_STRUCT(WGPUPrimitiveState, NULL, WGPUPrimitiveTopology_Undefined, WGPUIndexFormat_Undefined, \
      WGPUFrontFace_Undefined, WGPUCullMode_Undefined, WGPU_FALSE)

struct WGPURenderBundleDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_RENDER_BUNDLE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPURenderBundleDescriptor, NULL, WGPU_STRING_VIEW_INIT)

struct WGPURenderBundleEncoderDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  size_t colorFormatCount;
  WGPUTextureFormat const* colorFormats;
  WGPUTextureFormat depthStencilFormat;
  uint32_t sampleCount;
  WGPUBool depthReadOnly;
  WGPUBool stencilReadOnly;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_RENDER_BUNDLE_ENCODER_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPURenderBundleEncoderDescriptor, NULL, WGPU_STRING_VIEW_INIT, 0, NULL, \
      WGPUTextureFormat_Undefined, 1, WGPU_FALSE, WGPU_FALSE)

struct WGPURenderPassColorAttachment {
  WGPUChainedStruct* nextInChain;
  WGPU_NULLABLE WGPUTextureView view;
  uint32_t depthSlice;
  WGPU_NULLABLE WGPUTextureView resolveTarget;
  WGPULoadOp loadOp;
  WGPUStoreOp storeOp;
  WGPUColor clearValue;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_RENDER_PASS_COLOR_ATTACHMENT_INIT \
  WGPU_DETAIL_STRUCT(WGPURenderPassColorAttachment, NULL, NULL, WGPU_DEPTH_SLICE_UNDEFINED, NULL, WGPULoadOp_Undefined, \
      WGPUStoreOp_Undefined, WGPU_COLOR_INIT)

struct WGPURenderPassDepthStencilAttachment {
  WGPUChainedStruct* nextInChain;
  WGPUTextureView view;
  WGPULoadOp depthLoadOp;
  WGPUStoreOp depthStoreOp;
  float depthClearValue;
  WGPUBool depthReadOnly;
  WGPULoadOp stencilLoadOp;
  WGPUStoreOp stencilStoreOp;
  uint32_t stencilClearValue;
  WGPUBool stencilReadOnly;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_RENDER_PASS_DEPTH_STENCIL_ATTACHMENT_INIT \
  WGPU_DETAIL_STRUCT(WGPURenderPassDepthStencilAttachment, NULL, NULL, WGPULoadOp_Undefined, WGPUStoreOp_Undefined, \
      WGPU_DEPTH_CLEAR_VALUE_UNDEFINED, WGPU_FALSE, WGPULoadOp_Undefined, WGPUStoreOp_Undefined, 0, WGPU_FALSE)

struct WGPURenderPassDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  size_t colorAttachmentCount;
  WGPURenderPassColorAttachment const* colorAttachments;
  WGPU_NULLABLE WGPURenderPassDepthStencilAttachment const* depthStencilAttachment;
  WGPU_NULLABLE WGPUQuerySet occlusionQuerySet;
  WGPU_NULLABLE WGPUPassTimestampWrites const* timestampWrites;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_RENDER_PASS_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPURenderPassDescriptor, NULL, WGPU_STRING_VIEW_INIT, 0, NULL, NULL, NULL, NULL)

// Chains on WGPURenderPassDescriptor.
struct WGPURenderPassMaxDrawCount {
  WGPUChainedStruct chain;
  uint64_t maxDrawCount;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_RENDER_PASS_MAX_DRAW_COUNT_INIT \
  WGPU_DETAIL_STRUCT(WGPURenderPassMaxDrawCount, {NULL, WGPUSType_RenderPassMaxDrawCount}, 50000000)

struct WGPUVertexState {
  WGPUChainedStruct* nextInChain;
  WGPUShaderModule module;
  WGPUStringView entryPoint;
  size_t constantCount;
  WGPUConstantEntry const* constants;
  size_t bufferCount;
  WGPUVertexBufferLayout const* buffers;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_VERTEX_STATE_INIT \
  WGPU_DETAIL_STRUCT(WGPUVertexState, NULL, NULL, WGPU_STRING_VIEW_INIT, 0, NULL, 0, NULL)

struct WGPURenderPipelineDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  WGPU_NULLABLE WGPUPipelineLayout layout;
  WGPUVertexState vertex;
  WGPUPrimitiveState primitive;
  WGPU_NULLABLE WGPUDepthStencilState const* depthStencil;
  WGPUMultisampleState multisample;
  WGPU_NULLABLE WGPUFragmentState const* fragment;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_RENDER_PIPELINE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPURenderPipelineDescriptor, NULL, WGPU_STRING_VIEW_INIT, NULL, WGPU_VERTEX_STATE_INIT, \
      WGPU_PRIMITIVE_STATE_INIT, NULL, WGPU_MULTISAMPLE_STATE_INIT, NULL)

// Chains on WGPURequestAdapterOptions.
struct WGPURequestAdapterWebXROptions {
  WGPUChainedStruct chain;
  WGPUBool xrCompatible;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_REQUEST_ADAPTER_WEBXR_OPTIONS_INIT \
  WGPU_DETAIL_STRUCT(WGPURequestAdapterWebXROptions, {NULL, WGPUSType_RequestAdapterWebXROptions}, WGPU_FALSE)

struct WGPUSamplerDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  WGPUAddressMode addressModeU;
  WGPUAddressMode addressModeV;
  WGPUAddressMode addressModeW;
  WGPUFilterMode magFilter;
  WGPUFilterMode minFilter;
  WGPUMipmapFilterMode mipmapFilter;
  float lodMinClamp;
  float lodMaxClamp;
  WGPUCompareFunction compare;
  uint16_t maxAnisotropy;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SAMPLER_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSamplerDescriptor, NULL, WGPU_STRING_VIEW_INIT, WGPUAddressMode_Undefined, \
      WGPUAddressMode_Undefined, WGPUAddressMode_Undefined, WGPUFilterMode_Undefined, WGPUFilterMode_Undefined, \
      WGPUMipmapFilterMode_Undefined, 0, 32, WGPUCompareFunction_Undefined, 1)

// The caller owns what this points to, until wgpuSurfaceCapabilitiesFreeMembers.
struct WGPUSurfaceCapabilities {
  WGPUChainedStruct* nextInChain;
  WGPUTextureUsage usages;
  size_t formatCount;
  WGPUTextureFormat const* formats;
  size_t presentModeCount;
  WGPUPresentMode const* presentModes;
  size_t alphaModeCount;
  WGPUCompositeAlphaMode const* alphaModes;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_CAPABILITIES_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceCapabilities, NULL, WGPUTextureUsage_None, 0, NULL, 0, NULL, 0, NULL)

// Chains on WGPUSurfaceConfiguration.
struct WGPUSurfaceColorManagement {
  WGPUChainedStruct chain;
  WGPUPredefinedColorSpace colorSpace;
  WGPUToneMappingMode toneMappingMode;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_COLOR_MANAGEMENT_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceColorManagement, {NULL, WGPUSType_SurfaceColorManagement}, (WGPUPredefinedColorSpace)0, \
      (WGPUToneMappingMode)0)

struct WGPUSurfaceConfiguration {
  WGPUChainedStruct* nextInChain;
  WGPUDevice device;
  WGPUTextureFormat format;
  WGPUTextureUsage usage;
  uint32_t width;
  uint32_t height;
  size_t viewFormatCount;
  WGPUTextureFormat const* viewFormats;
  WGPUCompositeAlphaMode alphaMode;
  WGPUPresentMode presentMode;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_CONFIGURATION_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceConfiguration, NULL, NULL, WGPUTextureFormat_Undefined, \
      WGPUTextureUsage_RenderAttachment, 0, 0, 0, NULL, WGPUCompositeAlphaMode_Auto, WGPUPresentMode_Undefined)

struct WGPUSurfaceDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceDescriptor, NULL, WGPU_STRING_VIEW_INIT)

// Chains on WGPUSurfaceDescriptor.
struct WGPUSurfaceSourceAndroidNativeWindow {
  WGPUChainedStruct chain;
  void* window;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_SOURCE_ANDROID_NATIVE_WINDOW_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceSourceAndroidNativeWindow, {NULL, WGPUSType_SurfaceSourceAndroidNativeWindow}, NULL)

// Chains on WGPUSurfaceDescriptor.
struct WGPUSurfaceSourceMetalLayer {
  WGPUChainedStruct chain;
  void* layer;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_SOURCE_METAL_LAYER_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceSourceMetalLayer, {NULL, WGPUSType_SurfaceSourceMetalLayer}, NULL)

// Chains on WGPUSurfaceDescriptor.
struct WGPUSurfaceSourceWaylandSurface {
  WGPUChainedStruct chain;
  void* display;
  void* surface;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_SOURCE_WAYLAND_SURFACE_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceSourceWaylandSurface, {NULL, WGPUSType_SurfaceSourceWaylandSurface}, NULL, NULL)

// Chains on WGPUSurfaceDescriptor.
struct WGPUSurfaceSourceWindowsHWND {
  WGPUChainedStruct chain;
  void* hinstance;
  void* hwnd;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_SOURCE_WINDOWS_HWND_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceSourceWindowsHWND, {NULL, WGPUSType_SurfaceSourceWindowsHWND}, NULL, NULL)

// Chains on WGPUSurfaceDescriptor.
struct WGPUSurfaceSourceXCBWindow {
  WGPUChainedStruct chain;
  void* connection;
  uint32_t window;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_SOURCE_XCB_WINDOW_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceSourceXCBWindow, {NULL, WGPUSType_SurfaceSourceXCBWindow}, NULL, 0)

// Chains on WGPUSurfaceDescriptor.
struct WGPUSurfaceSourceXlibWindow {
  WGPUChainedStruct chain;
  void* display;
  uint64_t window;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_SOURCE_XLIB_WINDOW_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceSourceXlibWindow, {NULL, WGPUSType_SurfaceSourceXlibWindow}, NULL, 0)

struct WGPUSurfaceTexture {
  WGPUChainedStruct* nextInChain;
  WGPUTexture texture;
  WGPUSurfaceGetCurrentTextureStatus status;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SURFACE_TEXTURE_INIT \
  WGPU_DETAIL_STRUCT(WGPUSurfaceTexture, NULL, NULL, (WGPUSurfaceGetCurrentTextureStatus)0)

struct WGPUTexelCopyBufferLayout {
  uint64_t offset;
  uint32_t bytesPerRow;
  uint32_t rowsPerImage;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_TEXEL_COPY_BUFFER_LAYOUT_INIT \
  WGPU_DETAIL_STRUCT(WGPUTexelCopyBufferLayout, 0, WGPU_COPY_STRIDE_UNDEFINED, WGPU_COPY_STRIDE_UNDEFINED)

struct WGPUTexelCopyBufferInfo {
  WGPUTexelCopyBufferLayout layout;
  WGPUBuffer buffer;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_TEXEL_COPY_BUFFER_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUTexelCopyBufferInfo, WGPU_TEXEL_COPY_BUFFER_LAYOUT_INIT, NULL)

struct WGPUTexelCopyTextureInfo {
  WGPUTexture texture;
  uint32_t mipLevel;
  WGPUOrigin3D origin;
  WGPUTextureAspect aspect;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_TEXEL_COPY_TEXTURE_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUTexelCopyTextureInfo, NULL, 0, WGPU_ORIGIN_3D_INIT, WGPUTextureAspect_Undefined)

// Chains on WGPUTextureDescriptor.
struct WGPUTextureBindingViewDimension {
  WGPUChainedStruct chain;
  WGPUTextureViewDimension textureBindingViewDimension;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_TEXTURE_BINDING_VIEW_DIMENSION_INIT \
  WGPU_DETAIL_STRUCT(WGPUTextureBindingViewDimension, {NULL, WGPUSType_TextureBindingViewDimension}, \
      WGPUTextureViewDimension_Undefined)

struct WGPUTextureComponentSwizzle {
  WGPUComponentSwizzle r;
  WGPUComponentSwizzle g;
  WGPUComponentSwizzle b;
  WGPUComponentSwizzle a;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_TEXTURE_COMPONENT_SWIZZLE_INIT \
  WGPU_DETAIL_STRUCT(WGPUTextureComponentSwizzle, WGPUComponentSwizzle_Undefined, WGPUComponentSwizzle_Undefined, \
      WGPUComponentSwizzle_Undefined, WGPUComponentSwizzle_Undefined)

// Chains on WGPUTextureViewDescriptor.
struct WGPUTextureComponentSwizzleDescriptor {
  WGPUChainedStruct chain;
  WGPUTextureComponentSwizzle swizzle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_TEXTURE_COMPONENT_SWIZZLE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUTextureComponentSwizzleDescriptor, {NULL, WGPUSType_TextureComponentSwizzleDescriptor}, \
      WGPU_TEXTURE_COMPONENT_SWIZZLE_INIT)

struct WGPUTextureDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  WGPUTextureUsage usage;
  WGPUTextureDimension dimension;
  WGPUExtent3D size;
  WGPUTextureFormat format;
  uint32_t mipLevelCount;
  uint32_t sampleCount;
  size_t viewFormatCount;
  WGPUTextureFormat const* viewFormats;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_TEXTURE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUTextureDescriptor, NULL, WGPU_STRING_VIEW_INIT, WGPUTextureUsage_None, \
      WGPUTextureDimension_Undefined, WGPU_EXTENT_3D_INIT, WGPUTextureFormat_Undefined, 1, 1, 0, NULL)

struct WGPUTextureViewDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
  WGPUTextureFormat format;
  WGPUTextureViewDimension dimension;
  uint32_t baseMipLevel;
  uint32_t mipLevelCount;
  uint32_t baseArrayLayer;
  uint32_t arrayLayerCount;
  WGPUTextureAspect aspect;
  WGPUTextureUsage usage;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_TEXTURE_VIEW_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUTextureViewDescriptor, NULL, WGPU_STRING_VIEW_INIT, WGPUTextureFormat_Undefined, \
      WGPUTextureViewDimension_Undefined, 0, WGPU_MIP_LEVEL_COUNT_UNDEFINED, 0, WGPU_ARRAY_LAYER_COUNT_UNDEFINED, \
      WGPUTextureAspect_Undefined, WGPUTextureUsage_None)

struct WGPUVertexAttribute {
  WGPUChainedStruct* nextInChain;
  WGPUVertexFormat format;
  uint64_t offset;
  uint32_t shaderLocation;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_VERTEX_ATTRIBUTE_INIT \
  WGPU_DETAIL_STRUCT(WGPUVertexAttribute, NULL, (WGPUVertexFormat)0, 0, 0)

struct WGPUVertexBufferLayout {
  WGPUChainedStruct* nextInChain;
  WGPUVertexStepMode stepMode;
  uint64_t arrayStride;
  size_t attributeCount;
  WGPUVertexAttribute const* attributes;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_VERTEX_BUFFER_LAYOUT_INIT \
  WGPU_DETAIL_STRUCT(WGPUVertexBufferLayout, NULL, WGPUVertexStepMode_Undefined, 0, 0, NULL)

// Switches by name. Names that Situ does not know are ignored.
// Chains on WGPUInstanceDescriptor, WGPURequestAdapterOptions, WGPUDeviceDescriptor.
struct WGPUDawnTogglesDescriptor {
  WGPUChainedStruct chain;
  size_t enabledToggleCount;
  char const* const* enabledToggles;
  size_t disabledToggleCount;
  char const* const* disabledToggles;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_DAWN_TOGGLES_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUDawnTogglesDescriptor, {NULL, WGPUSType_DawnTogglesDescriptor}, 0, NULL, 0, NULL)

// Makes a buffer over the caller's pages, without a copy. Needs the feature HostMappedPointer.
// Chains on WGPUBufferDescriptor.
struct WGPUBufferHostMappedPointer {
  WGPUChainedStruct chain;
  // This and the buffer's size are multiples of hostMappedPointerAlignment.
  void* pointer;
  // Runs once the buffer is gone and the device has finished with the pages; never if creation fails.
  WGPU_NULLABLE WGPUCallback disposeCallback;
  void* userdata;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_BUFFER_HOST_MAPPED_POINTER_INIT \
  WGPU_DETAIL_STRUCT(WGPUBufferHostMappedPointer, {NULL, WGPUSType_BufferHostMappedPointer}, NULL, NULL, NULL)

// Chains on WGPULimits.
struct WGPUDawnHostMappedPointerLimits {
  WGPUChainedStruct chain;
  uint32_t hostMappedPointerAlignment;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_DAWN_HOST_MAPPED_POINTER_LIMITS_INIT \
  WGPU_DETAIL_STRUCT(WGPUDawnHostMappedPointerLimits, {NULL, WGPUSType_DawnHostMappedPointerLimits}, \
      WGPU_LIMIT_U32_UNDEFINED)

struct WGPUSubgroupMatrixConfig {
  WGPUSubgroupMatrixComponentType componentType;
  WGPUSubgroupMatrixComponentType resultComponentType;
  uint32_t M;
  uint32_t N;
  uint32_t K;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SUBGROUP_MATRIX_CONFIG_INIT \
  WGPU_DETAIL_STRUCT(WGPUSubgroupMatrixConfig, (WGPUSubgroupMatrixComponentType)0, (WGPUSubgroupMatrixComponentType)0, \
      0, 0, 0)

// Chains on WGPUAdapterInfo.
// The caller owns what this points to, until wgpuAdapterPropertiesSubgroupMatrixConfigsFreeMembers.
struct WGPUAdapterPropertiesSubgroupMatrixConfigs {
  WGPUChainedStruct chain;
  size_t configCount;
  WGPUSubgroupMatrixConfig const* configs;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_ADAPTER_PROPERTIES_SUBGROUP_MATRIX_CONFIGS_INIT \
  WGPU_DETAIL_STRUCT(WGPUAdapterPropertiesSubgroupMatrixConfigs, \
      {NULL, WGPUSType_AdapterPropertiesSubgroupMatrixConfigs}, 0, NULL)

struct WGPUSharedBufferMemoryDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_BUFFER_MEMORY_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedBufferMemoryDescriptor, NULL, WGPU_STRING_VIEW_INIT)

struct WGPUSharedBufferMemoryProperties {
  WGPUChainedStruct* nextInChain;
  WGPUBufferUsage usage;
  uint64_t size;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_BUFFER_MEMORY_PROPERTIES_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedBufferMemoryProperties, NULL, WGPUBufferUsage_None, 0)

struct WGPUSharedBufferMemoryBeginAccessDescriptor {
  WGPUChainedStruct* nextInChain;
  // False makes the contents read as zero.
  WGPUBool initialized;
  // The queue waits for each fence to reach its value before it first uses the buffer.
  size_t fenceCount;
  WGPUSharedFence const* fences;
  size_t signaledValueCount;
  uint64_t const* signaledValues;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_BUFFER_MEMORY_BEGIN_ACCESS_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedBufferMemoryBeginAccessDescriptor, NULL, WGPU_FALSE, 0, NULL, 0, NULL)

// The caller owns what this points to, until wgpuSharedBufferMemoryEndAccessStateFreeMembers.
struct WGPUSharedBufferMemoryEndAccessState {
  WGPUChainedStruct* nextInChain;
  WGPUBool initialized;
  // The next user of the memory waits for each fence to reach its value.
  size_t fenceCount;
  WGPUSharedFence const* fences;
  size_t signaledValueCount;
  uint64_t const* signaledValues;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_BUFFER_MEMORY_END_ACCESS_STATE_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedBufferMemoryEndAccessState, NULL, WGPU_FALSE, 0, NULL, 0, NULL)

// Chains on WGPUSharedBufferMemoryDescriptor.
struct WGPUSharedBufferMemoryFromWindowsHandleDescriptor {
  WGPUChainedStruct chain;
  void* handle;
  uint64_t size;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_BUFFER_MEMORY_FROM_WINDOWS_HANDLE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedBufferMemoryFromWindowsHandleDescriptor, \
      {NULL, WGPUSType_SharedBufferMemoryFromWindowsHandleDescriptor}, NULL, 0)

struct WGPUSharedFenceDescriptor {
  WGPUChainedStruct* nextInChain;
  WGPUStringView label;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceDescriptor, NULL, WGPU_STRING_VIEW_INIT)

struct WGPUSharedFenceExportInfo {
  WGPUChainedStruct* nextInChain;
  WGPUSharedFenceType type;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_EXPORT_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceExportInfo, NULL, (WGPUSharedFenceType)0)

// Chains on WGPUSharedFenceDescriptor.
struct WGPUSharedFenceVkSemaphoreOpaqueFDDescriptor {
  WGPUChainedStruct chain;
  int handle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_VK_SEMAPHORE_OPAQUE_FD_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceVkSemaphoreOpaqueFDDescriptor, \
      {NULL, WGPUSType_SharedFenceVkSemaphoreOpaqueFDDescriptor}, 0)

// Chains on WGPUSharedFenceExportInfo.
struct WGPUSharedFenceVkSemaphoreOpaqueFDExportInfo {
  WGPUChainedStruct chain;
  int handle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_VK_SEMAPHORE_OPAQUE_FD_EXPORT_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceVkSemaphoreOpaqueFDExportInfo, \
      {NULL, WGPUSType_SharedFenceVkSemaphoreOpaqueFDExportInfo}, 0)

// Chains on WGPUSharedFenceDescriptor.
struct WGPUSharedFenceSyncFDDescriptor {
  WGPUChainedStruct chain;
  int handle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_SYNC_FD_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceSyncFDDescriptor, {NULL, WGPUSType_SharedFenceSyncFDDescriptor}, 0)

// Chains on WGPUSharedFenceExportInfo.
struct WGPUSharedFenceSyncFDExportInfo {
  WGPUChainedStruct chain;
  int handle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_SYNC_FD_EXPORT_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceSyncFDExportInfo, {NULL, WGPUSType_SharedFenceSyncFDExportInfo}, 0)

// Chains on WGPUSharedFenceDescriptor.
struct WGPUSharedFenceVkSemaphoreZirconHandleDescriptor {
  WGPUChainedStruct chain;
  uint32_t handle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_VK_SEMAPHORE_ZIRCON_HANDLE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceVkSemaphoreZirconHandleDescriptor, \
      {NULL, WGPUSType_SharedFenceVkSemaphoreZirconHandleDescriptor}, 0)

// Chains on WGPUSharedFenceExportInfo.
struct WGPUSharedFenceVkSemaphoreZirconHandleExportInfo {
  WGPUChainedStruct chain;
  uint32_t handle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_VK_SEMAPHORE_ZIRCON_HANDLE_EXPORT_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceVkSemaphoreZirconHandleExportInfo, \
      {NULL, WGPUSType_SharedFenceVkSemaphoreZirconHandleExportInfo}, 0)

// Chains on WGPUSharedFenceDescriptor.
struct WGPUSharedFenceDXGISharedHandleDescriptor {
  WGPUChainedStruct chain;
  void* handle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_DXGI_SHARED_HANDLE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceDXGISharedHandleDescriptor, {NULL, WGPUSType_SharedFenceDXGISharedHandleDescriptor}, \
      NULL)

// Chains on WGPUSharedFenceExportInfo.
struct WGPUSharedFenceDXGISharedHandleExportInfo {
  WGPUChainedStruct chain;
  void* handle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_DXGI_SHARED_HANDLE_EXPORT_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceDXGISharedHandleExportInfo, {NULL, WGPUSType_SharedFenceDXGISharedHandleExportInfo}, \
      NULL)

// Chains on WGPUSharedFenceDescriptor.
struct WGPUSharedFenceMTLSharedEventDescriptor {
  WGPUChainedStruct chain;
  void* sharedEvent;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_MTL_SHARED_EVENT_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceMTLSharedEventDescriptor, {NULL, WGPUSType_SharedFenceMTLSharedEventDescriptor}, \
      NULL)

// Chains on WGPUSharedFenceExportInfo.
struct WGPUSharedFenceMTLSharedEventExportInfo {
  WGPUChainedStruct chain;
  void* sharedEvent;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_MTL_SHARED_EVENT_EXPORT_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceMTLSharedEventExportInfo, {NULL, WGPUSType_SharedFenceMTLSharedEventExportInfo}, \
      NULL)

// Chains on WGPUSharedFenceDescriptor.
struct WGPUSharedFenceEGLSyncDescriptor {
  WGPUChainedStruct chain;
  void* sync;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_EGL_SYNC_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceEGLSyncDescriptor, {NULL, WGPUSType_SharedFenceEGLSyncDescriptor}, NULL)

// Chains on WGPUSharedFenceExportInfo.
struct WGPUSharedFenceEGLSyncExportInfo {
  WGPUChainedStruct chain;
  void* sync;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SHARED_FENCE_EGL_SYNC_EXPORT_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUSharedFenceEGLSyncExportInfo, {NULL, WGPUSType_SharedFenceEGLSyncExportInfo}, NULL)

// Makes a buffer over a file, without a copy where the driver allows it. Needs no feature.
// The buffer's size is the number of bytes, and WGPU_WHOLE_SIZE means up to the end of the file. It may pass the end
// only to round up to a multiple of 4. The buffer cannot be mapped.
// Chains on WGPUBufferDescriptor.
struct WGPUSituBufferFileDescriptor {
  WGPUChainedStruct chain;
  // Situ duplicates it.
  int fd;
  // To avoid a copy, a multiple of minStorageBufferOffsetAlignment for a buffer that kernels bind, otherwise of 4.
  uint64_t offset;
  // With Read, the buffer can be neither a copy destination nor writable storage.
  WGPUSituFileAccess access;
  // Fail rather than copy.
  WGPUBool requireZeroCopy;
  // Lock the mapped pages in memory.
  WGPUBool lockPages;
  // Kernels read the data once, so a discrete GPU reads it in place and does not copy it to its own memory.
  WGPUBool singlePass;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_BUFFER_FILE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituBufferFileDescriptor, {NULL, WGPUSType_SituBufferFileDescriptor}, -1, 0, \
      WGPUSituFileAccess_Read, WGPU_FALSE, WGPU_FALSE, WGPU_FALSE)

struct WGPUSituImportSupport {
  WGPUChainedStruct* nextInChain;
  WGPUBool zeroCopy;
  // Why not. The text is static, and empty when zeroCopy is true.
  WGPUStringView reason;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_IMPORT_SUPPORT_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituImportSupport, NULL, WGPU_FALSE, WGPU_STRING_VIEW_INIT)

struct WGPUSituUUID {
  uint8_t bytes[16];
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_UUID_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituUUID, WGPU_DETAIL_ZERO)

// A memfd, POSIX shared memory or a file. A read-only fd gives memory with no usage that writes.
// Chains on WGPUSharedBufferMemoryDescriptor.
struct WGPUSituSharedBufferMemoryHostFDDescriptor {
  WGPUChainedStruct chain;
  int fd;
  uint64_t offset;
  uint64_t size;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_SHARED_BUFFER_MEMORY_HOST_FD_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituSharedBufferMemoryHostFDDescriptor, \
      {NULL, WGPUSType_SituSharedBufferMemoryHostFDDescriptor}, -1, 0, 0)

// Pages of this process, under the rules of BufferHostMappedPointer.
// Chains on WGPUSharedBufferMemoryDescriptor.
struct WGPUSituSharedBufferMemoryHostPointerDescriptor {
  WGPUChainedStruct chain;
  void* pointer;
  uint64_t size;
  // Runs once the memory and all its buffers are released and unused.
  WGPU_NULLABLE WGPUCallback disposeCallback;
  void* userdata;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_SHARED_BUFFER_MEMORY_HOST_POINTER_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituSharedBufferMemoryHostPointerDescriptor, \
      {NULL, WGPUSType_SituSharedBufferMemoryHostPointerDescriptor}, NULL, 0, NULL, NULL)

// Memory that Vulkan exported on the same device and driver.
// Chains on WGPUSharedBufferMemoryDescriptor.
struct WGPUSituSharedBufferMemoryOpaqueFDDescriptor {
  WGPUChainedStruct chain;
  int fd;
  uint64_t size;
  uint64_t allocationSize;
  uint32_t memoryTypeIndex;
  WGPUBool dedicated;
  WGPUSituUUID deviceUUID;
  WGPUSituUUID driverUUID;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_SHARED_BUFFER_MEMORY_OPAQUE_FD_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituSharedBufferMemoryOpaqueFDDescriptor, \
      {NULL, WGPUSType_SituSharedBufferMemoryOpaqueFDDescriptor}, -1, 0, 0, 0, WGPU_FALSE, WGPU_SITU_UUID_INIT, \
      WGPU_SITU_UUID_INIT)

// Chains on WGPUSharedBufferMemoryDescriptor.
struct WGPUSituSharedBufferMemoryDmaBufDescriptor {
  WGPUChainedStruct chain;
  int fd;
  uint64_t size;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_SHARED_BUFFER_MEMORY_DMA_BUF_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituSharedBufferMemoryDmaBufDescriptor, \
      {NULL, WGPUSType_SituSharedBufferMemoryDmaBufDescriptor}, -1, 0)

// Has Situ allocate zeroed memory that can be exported.
// Chains on WGPUSharedBufferMemoryDescriptor.
struct WGPUSituSharedBufferMemoryAllocationDescriptor {
  WGPUChainedStruct chain;
  // HostFD or OpaqueFD.
  WGPUSituSharedBufferMemoryType type;
  uint64_t size;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_SHARED_BUFFER_MEMORY_ALLOCATION_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituSharedBufferMemoryAllocationDescriptor, \
      {NULL, WGPUSType_SituSharedBufferMemoryAllocationDescriptor}, WGPUSituSharedBufferMemoryType_Undefined, 0)

// All that another process or API needs to import the memory.
struct WGPUSituSharedBufferMemoryExportInfo {
  WGPUChainedStruct* nextInChain;
  WGPUSituSharedBufferMemoryType type;
  // Lent for as long as the memory lives.
  int fd;
  uint64_t offset;
  uint64_t size;
  uint64_t allocationSize;
  uint32_t memoryTypeIndex;
  WGPUBool dedicated;
  uint32_t vkBufferUsage;
  WGPUSituUUID deviceUUID;
  WGPUSituUUID driverUUID;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_SHARED_BUFFER_MEMORY_EXPORT_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituSharedBufferMemoryExportInfo, NULL, WGPUSituSharedBufferMemoryType_Undefined, -1, 0, 0, 0, \
      0, WGPU_FALSE, 0, WGPU_SITU_UUID_INIT, WGPU_SITU_UUID_INIT)

// A 64-bit counter behind one file descriptor, which works on every driver. See <situ/timeline.h>.
// Chains on WGPUSharedFenceDescriptor.
struct WGPUSituSharedFenceHostTimelineDescriptor {
  WGPUChainedStruct chain;
  int handle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_SHARED_FENCE_HOST_TIMELINE_DESCRIPTOR_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituSharedFenceHostTimelineDescriptor, {NULL, WGPUSType_SituSharedFenceHostTimelineDescriptor}, \
      -1)

// Chains on WGPUSharedFenceExportInfo.
struct WGPUSituSharedFenceHostTimelineExportInfo {
  WGPUChainedStruct chain;
  int handle;
} WGPU_STRUCTURE_ATTRIBUTE;
#define WGPU_SITU_SHARED_FENCE_HOST_TIMELINE_EXPORT_INFO_INIT \
  WGPU_DETAIL_STRUCT(WGPUSituSharedFenceHostTimelineExportInfo, {NULL, WGPUSType_SituSharedFenceHostTimelineExportInfo}, \
      -1)

#ifndef WGPU_SKIP_DECLARATIONS

WGPU_EXPORT WGPUInstance wgpuCreateInstance(
    WGPU_NULLABLE WGPUInstanceDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuGetInstanceFeatures(WGPUSupportedInstanceFeatures* features) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuGetInstanceLimits(WGPUInstanceLimits* limits) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBool wgpuHasInstanceFeature(WGPUInstanceFeatureName feature) WGPU_FUNCTION_ATTRIBUTE;
// The entry point with this name, such as "wgpuDeviceTick", or null.
WGPU_EXPORT WGPUProc wgpuGetProcAddress(WGPUStringView procName) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuAdapterInfoFreeMembers(WGPUAdapterInfo value) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSupportedFeaturesFreeMembers(WGPUSupportedFeatures value) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSupportedInstanceFeaturesFreeMembers(WGPUSupportedInstanceFeatures value) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSupportedWGSLLanguageFeaturesFreeMembers(
    WGPUSupportedWGSLLanguageFeatures value) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSurfaceCapabilitiesFreeMembers(WGPUSurfaceCapabilities value) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuAdapterPropertiesSubgroupMatrixConfigsFreeMembers(
    WGPUAdapterPropertiesSubgroupMatrixConfigs value) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSharedBufferMemoryEndAccessStateFreeMembers(
    WGPUSharedBufferMemoryEndAccessState value) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT WGPUStatus wgpuAdapterGetLimits(WGPUAdapter adapter, WGPULimits* limits) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBool wgpuAdapterHasFeature(WGPUAdapter adapter, WGPUFeatureName feature) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuAdapterGetFeatures(WGPUAdapter adapter, WGPUSupportedFeatures* features) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuAdapterGetInfo(WGPUAdapter adapter, WGPUAdapterInfo* info) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUFuture wgpuAdapterRequestDevice(WGPUAdapter adapter,
    WGPU_NULLABLE WGPUDeviceDescriptor const* descriptor,
    WGPURequestDeviceCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUInstance wgpuAdapterGetInstance(WGPUAdapter adapter) WGPU_FUNCTION_ATTRIBUTE;
// Whether the adapter can use this kind of memory without a copy.
WGPU_EXPORT WGPUStatus wgpuAdapterSituGetImportSupport(WGPUAdapter adapter, WGPUSituMemoryKind kind,
    WGPUSituImportSupport* support) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuAdapterAddRef(WGPUAdapter adapter) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuAdapterRelease(WGPUAdapter adapter) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuBindGroupSetLabel(WGPUBindGroup bindGroup, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuBindGroupAddRef(WGPUBindGroup bindGroup) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuBindGroupRelease(WGPUBindGroup bindGroup) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuBindGroupLayoutSetLabel(WGPUBindGroupLayout bindGroupLayout,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuBindGroupLayoutAddRef(WGPUBindGroupLayout bindGroupLayout) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuBindGroupLayoutRelease(WGPUBindGroupLayout bindGroupLayout) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuBufferSetLabel(WGPUBuffer buffer, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUFuture wgpuBufferMapAsync(WGPUBuffer buffer, WGPUMapMode mode, size_t offset, size_t size,
    WGPUBufferMapCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
// Null unless the range is mapped for writing.
WGPU_EXPORT void* wgpuBufferGetMappedRange(WGPUBuffer buffer, size_t offset, size_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void const* wgpuBufferGetConstMappedRange(WGPUBuffer buffer, size_t offset,
    size_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuBufferReadMappedRange(WGPUBuffer buffer, size_t offset, void* data,
    size_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuBufferWriteMappedRange(WGPUBuffer buffer, size_t offset, void const* data,
    size_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBufferUsage wgpuBufferGetUsage(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT uint64_t wgpuBufferGetSize(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBufferMapState wgpuBufferGetMapState(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuBufferUnmap(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuBufferDestroy(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUSituBufferBacking wgpuBufferSituGetBacking(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
// Blocks until submitted work that writes the buffer is done and the writes are in the file. Does not fsync.
WGPU_EXPORT WGPUStatus wgpuBufferSituFlush(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuBufferAddRef(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuBufferRelease(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuCommandBufferSetLabel(WGPUCommandBuffer commandBuffer,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandBufferAddRef(WGPUCommandBuffer commandBuffer) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandBufferRelease(WGPUCommandBuffer commandBuffer) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuCommandEncoderSetLabel(WGPUCommandEncoder commandEncoder,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUCommandBuffer wgpuCommandEncoderFinish(WGPUCommandEncoder commandEncoder,
    WGPU_NULLABLE WGPUCommandBufferDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUComputePassEncoder wgpuCommandEncoderBeginComputePass(WGPUCommandEncoder commandEncoder,
    WGPU_NULLABLE WGPUComputePassDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderCopyBufferToBuffer(WGPUCommandEncoder commandEncoder, WGPUBuffer source,
    uint64_t sourceOffset, WGPUBuffer destination, uint64_t destinationOffset, uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderClearBuffer(WGPUCommandEncoder commandEncoder, WGPUBuffer buffer, uint64_t offset,
    uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderInsertDebugMarker(WGPUCommandEncoder commandEncoder,
    WGPUStringView markerLabel) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderPopDebugGroup(WGPUCommandEncoder commandEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderPushDebugGroup(WGPUCommandEncoder commandEncoder,
    WGPUStringView groupLabel) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderResolveQuerySet(WGPUCommandEncoder commandEncoder, WGPUQuerySet querySet,
    uint32_t firstQuery, uint32_t queryCount, WGPUBuffer destination,
    uint64_t destinationOffset) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderWriteTimestamp(WGPUCommandEncoder commandEncoder, WGPUQuerySet querySet,
    uint32_t queryIndex) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPURenderPassEncoder wgpuCommandEncoderBeginRenderPass(WGPUCommandEncoder commandEncoder,
    WGPURenderPassDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderCopyBufferToTexture(WGPUCommandEncoder commandEncoder,
    WGPUTexelCopyBufferInfo const* source, WGPUTexelCopyTextureInfo const* destination,
    WGPUExtent3D const* copySize) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderCopyTextureToBuffer(WGPUCommandEncoder commandEncoder,
    WGPUTexelCopyTextureInfo const* source, WGPUTexelCopyBufferInfo const* destination,
    WGPUExtent3D const* copySize) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderCopyTextureToTexture(WGPUCommandEncoder commandEncoder,
    WGPUTexelCopyTextureInfo const* source, WGPUTexelCopyTextureInfo const* destination,
    WGPUExtent3D const* copySize) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderAddRef(WGPUCommandEncoder commandEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuCommandEncoderRelease(WGPUCommandEncoder commandEncoder) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuComputePassEncoderSetLabel(WGPUComputePassEncoder computePassEncoder,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderInsertDebugMarker(WGPUComputePassEncoder computePassEncoder,
    WGPUStringView markerLabel) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderPopDebugGroup(WGPUComputePassEncoder computePassEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderPushDebugGroup(WGPUComputePassEncoder computePassEncoder,
    WGPUStringView groupLabel) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderSetPipeline(WGPUComputePassEncoder computePassEncoder,
    WGPUComputePipeline pipeline) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderSetBindGroup(WGPUComputePassEncoder computePassEncoder, uint32_t groupIndex,
    WGPU_NULLABLE WGPUBindGroup group, size_t dynamicOffsetCount,
    uint32_t const* dynamicOffsets) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderSetImmediates(WGPUComputePassEncoder computePassEncoder, uint32_t offset,
    void const* data, size_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderDispatchWorkgroups(WGPUComputePassEncoder computePassEncoder,
    uint32_t workgroupCountX, uint32_t workgroupCountY, uint32_t workgroupCountZ) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderDispatchWorkgroupsIndirect(WGPUComputePassEncoder computePassEncoder,
    WGPUBuffer indirectBuffer, uint64_t indirectOffset) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderEnd(WGPUComputePassEncoder computePassEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderAddRef(WGPUComputePassEncoder computePassEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePassEncoderRelease(WGPUComputePassEncoder computePassEncoder) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuComputePipelineSetLabel(WGPUComputePipeline computePipeline,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBindGroupLayout wgpuComputePipelineGetBindGroupLayout(WGPUComputePipeline computePipeline,
    uint32_t groupIndex) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePipelineAddRef(WGPUComputePipeline computePipeline) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuComputePipelineRelease(WGPUComputePipeline computePipeline) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuDeviceSetLabel(WGPUDevice device, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBindGroup wgpuDeviceCreateBindGroup(WGPUDevice device,
    WGPUBindGroupDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBindGroupLayout wgpuDeviceCreateBindGroupLayout(WGPUDevice device,
    WGPUBindGroupLayoutDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPU_NULLABLE WGPUBuffer wgpuDeviceCreateBuffer(WGPUDevice device,
    WGPUBufferDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUCommandEncoder wgpuDeviceCreateCommandEncoder(WGPUDevice device,
    WGPU_NULLABLE WGPUCommandEncoderDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUComputePipeline wgpuDeviceCreateComputePipeline(WGPUDevice device,
    WGPUComputePipelineDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUFuture wgpuDeviceCreateComputePipelineAsync(WGPUDevice device,
    WGPUComputePipelineDescriptor const* descriptor,
    WGPUCreateComputePipelineAsyncCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUPipelineLayout wgpuDeviceCreatePipelineLayout(WGPUDevice device,
    WGPUPipelineLayoutDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUQuerySet wgpuDeviceCreateQuerySet(WGPUDevice device,
    WGPUQuerySetDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUShaderModule wgpuDeviceCreateShaderModule(WGPUDevice device,
    WGPUShaderModuleDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuDeviceDestroy(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUFuture wgpuDeviceGetLostFuture(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuDeviceGetLimits(WGPUDevice device, WGPULimits* limits) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBool wgpuDeviceHasFeature(WGPUDevice device, WGPUFeatureName feature) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuDeviceGetFeatures(WGPUDevice device, WGPUSupportedFeatures* features) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuDeviceGetAdapterInfo(WGPUDevice device,
    WGPUAdapterInfo* adapterInfo) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUQueue wgpuDeviceGetQueue(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuDevicePushErrorScope(WGPUDevice device, WGPUErrorFilter filter) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUFuture wgpuDevicePopErrorScope(WGPUDevice device,
    WGPUPopErrorScopeCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUFuture wgpuDeviceCreateRenderPipelineAsync(WGPUDevice device,
    WGPURenderPipelineDescriptor const* descriptor,
    WGPUCreateRenderPipelineAsyncCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPURenderBundleEncoder wgpuDeviceCreateRenderBundleEncoder(WGPUDevice device,
    WGPURenderBundleEncoderDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPURenderPipeline wgpuDeviceCreateRenderPipeline(WGPUDevice device,
    WGPURenderPipelineDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUSampler wgpuDeviceCreateSampler(WGPUDevice device,
    WGPU_NULLABLE WGPUSamplerDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUTexture wgpuDeviceCreateTexture(WGPUDevice device,
    WGPUTextureDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUAdapter wgpuDeviceGetAdapter(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
// Finishes completed work and runs the callbacks that wait for it.
WGPU_EXPORT void wgpuDeviceTick(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuDeviceForceLoss(WGPUDevice device, WGPUDeviceLostReason type,
    WGPUStringView message) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUSharedBufferMemory wgpuDeviceImportSharedBufferMemory(WGPUDevice device,
    WGPUSharedBufferMemoryDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUSharedFence wgpuDeviceImportSharedFence(WGPUDevice device,
    WGPUSharedFenceDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
// The same call as ImportSharedBufferMemory.
WGPU_EXPORT WGPUSharedBufferMemory wgpuDeviceCreateSharedBufferMemory(WGPUDevice device,
    WGPUSharedBufferMemoryDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuDeviceAddRef(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuDeviceRelease(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuInstanceGetWGSLLanguageFeatures(WGPUInstance instance,
    WGPUSupportedWGSLLanguageFeatures* features) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBool wgpuInstanceHasWGSLLanguageFeature(WGPUInstance instance,
    WGPUWGSLLanguageFeatureName feature) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuInstanceProcessEvents(WGPUInstance instance) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUFuture wgpuInstanceRequestAdapter(WGPUInstance instance,
    WGPU_NULLABLE WGPURequestAdapterOptions const* options,
    WGPURequestAdapterCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
// A timeout above zero needs the instance feature TimedWaitAny.
WGPU_EXPORT WGPUWaitStatus wgpuInstanceWaitAny(WGPUInstance instance, size_t futureCount,
    WGPU_NULLABLE WGPUFutureWaitInfo* futures, uint64_t timeoutNS) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUSurface wgpuInstanceCreateSurface(WGPUInstance instance,
    WGPUSurfaceDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
// Returns how many adapters there are, and stores at most `capacity` of them, best first, each with a reference for
// the caller. Ignores SITU_ADAPTER.
WGPU_EXPORT size_t wgpuInstanceSituEnumerateAdapters(WGPUInstance instance, size_t capacity,
    WGPU_NULLABLE WGPUAdapter* adapters) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuInstanceAddRef(WGPUInstance instance) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuInstanceRelease(WGPUInstance instance) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuPipelineLayoutSetLabel(WGPUPipelineLayout pipelineLayout,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuPipelineLayoutAddRef(WGPUPipelineLayout pipelineLayout) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuPipelineLayoutRelease(WGPUPipelineLayout pipelineLayout) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuQuerySetSetLabel(WGPUQuerySet querySet, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUQueryType wgpuQuerySetGetType(WGPUQuerySet querySet) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT uint32_t wgpuQuerySetGetCount(WGPUQuerySet querySet) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuQuerySetDestroy(WGPUQuerySet querySet) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuQuerySetAddRef(WGPUQuerySet querySet) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuQuerySetRelease(WGPUQuerySet querySet) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuQueueSetLabel(WGPUQueue queue, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuQueueSubmit(WGPUQueue queue, size_t commandCount,
    WGPUCommandBuffer const* commands) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUFuture wgpuQueueOnSubmittedWorkDone(WGPUQueue queue,
    WGPUQueueWorkDoneCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuQueueWriteBuffer(WGPUQueue queue, WGPUBuffer buffer, uint64_t bufferOffset, void const* data,
    size_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuQueueWriteTexture(WGPUQueue queue, WGPUTexelCopyTextureInfo const* destination, void const* data,
    size_t dataSize, WGPUTexelCopyBufferLayout const* dataLayout,
    WGPUExtent3D const* writeSize) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuQueueAddRef(WGPUQueue queue) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuQueueRelease(WGPUQueue queue) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuShaderModuleSetLabel(WGPUShaderModule shaderModule, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUFuture wgpuShaderModuleGetCompilationInfo(WGPUShaderModule shaderModule,
    WGPUCompilationInfoCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuShaderModuleAddRef(WGPUShaderModule shaderModule) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuShaderModuleRelease(WGPUShaderModule shaderModule) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuExternalTextureSetLabel(WGPUExternalTexture externalTexture,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuExternalTextureAddRef(WGPUExternalTexture externalTexture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuExternalTextureRelease(WGPUExternalTexture externalTexture) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuRenderBundleSetLabel(WGPURenderBundle renderBundle, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleAddRef(WGPURenderBundle renderBundle) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleRelease(WGPURenderBundle renderBundle) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuRenderBundleEncoderSetLabel(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderSetPipeline(WGPURenderBundleEncoder renderBundleEncoder,
    WGPURenderPipeline pipeline) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderSetBindGroup(WGPURenderBundleEncoder renderBundleEncoder, uint32_t groupIndex,
    WGPU_NULLABLE WGPUBindGroup group, size_t dynamicOffsetCount,
    uint32_t const* dynamicOffsets) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderSetImmediates(WGPURenderBundleEncoder renderBundleEncoder, uint32_t offset,
    void const* data, size_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderDraw(WGPURenderBundleEncoder renderBundleEncoder, uint32_t vertexCount,
    uint32_t instanceCount, uint32_t firstVertex, uint32_t firstInstance) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderDrawIndexed(WGPURenderBundleEncoder renderBundleEncoder, uint32_t indexCount,
    uint32_t instanceCount, uint32_t firstIndex, int32_t baseVertex, uint32_t firstInstance) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderDrawIndirect(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUBuffer indirectBuffer, uint64_t indirectOffset) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderDrawIndexedIndirect(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUBuffer indirectBuffer, uint64_t indirectOffset) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderInsertDebugMarker(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUStringView markerLabel) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderPopDebugGroup(
    WGPURenderBundleEncoder renderBundleEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderPushDebugGroup(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUStringView groupLabel) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderSetVertexBuffer(WGPURenderBundleEncoder renderBundleEncoder, uint32_t slot,
    WGPU_NULLABLE WGPUBuffer buffer, uint64_t offset, uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderSetIndexBuffer(WGPURenderBundleEncoder renderBundleEncoder, WGPUBuffer buffer,
    WGPUIndexFormat format, uint64_t offset, uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPURenderBundle wgpuRenderBundleEncoderFinish(WGPURenderBundleEncoder renderBundleEncoder,
    WGPU_NULLABLE WGPURenderBundleDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderAddRef(WGPURenderBundleEncoder renderBundleEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderBundleEncoderRelease(WGPURenderBundleEncoder renderBundleEncoder) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuRenderPassEncoderSetLabel(WGPURenderPassEncoder renderPassEncoder,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderSetPipeline(WGPURenderPassEncoder renderPassEncoder,
    WGPURenderPipeline pipeline) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderSetBindGroup(WGPURenderPassEncoder renderPassEncoder, uint32_t groupIndex,
    WGPU_NULLABLE WGPUBindGroup group, size_t dynamicOffsetCount,
    uint32_t const* dynamicOffsets) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderSetImmediates(WGPURenderPassEncoder renderPassEncoder, uint32_t offset,
    void const* data, size_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderDraw(WGPURenderPassEncoder renderPassEncoder, uint32_t vertexCount,
    uint32_t instanceCount, uint32_t firstVertex, uint32_t firstInstance) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderDrawIndexed(WGPURenderPassEncoder renderPassEncoder, uint32_t indexCount,
    uint32_t instanceCount, uint32_t firstIndex, int32_t baseVertex, uint32_t firstInstance) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderDrawIndirect(WGPURenderPassEncoder renderPassEncoder, WGPUBuffer indirectBuffer,
    uint64_t indirectOffset) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderDrawIndexedIndirect(WGPURenderPassEncoder renderPassEncoder,
    WGPUBuffer indirectBuffer, uint64_t indirectOffset) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderExecuteBundles(WGPURenderPassEncoder renderPassEncoder, size_t bundleCount,
    WGPURenderBundle const* bundles) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderInsertDebugMarker(WGPURenderPassEncoder renderPassEncoder,
    WGPUStringView markerLabel) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderPopDebugGroup(WGPURenderPassEncoder renderPassEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderPushDebugGroup(WGPURenderPassEncoder renderPassEncoder,
    WGPUStringView groupLabel) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderSetStencilReference(WGPURenderPassEncoder renderPassEncoder,
    uint32_t reference) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderSetBlendConstant(WGPURenderPassEncoder renderPassEncoder,
    WGPUColor const* color) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderSetViewport(WGPURenderPassEncoder renderPassEncoder, float x, float y,
    float width, float height, float minDepth, float maxDepth) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderSetScissorRect(WGPURenderPassEncoder renderPassEncoder, uint32_t x, uint32_t y,
    uint32_t width, uint32_t height) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderSetVertexBuffer(WGPURenderPassEncoder renderPassEncoder, uint32_t slot,
    WGPU_NULLABLE WGPUBuffer buffer, uint64_t offset, uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderSetIndexBuffer(WGPURenderPassEncoder renderPassEncoder, WGPUBuffer buffer,
    WGPUIndexFormat format, uint64_t offset, uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderBeginOcclusionQuery(WGPURenderPassEncoder renderPassEncoder,
    uint32_t queryIndex) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderEndOcclusionQuery(
    WGPURenderPassEncoder renderPassEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderEnd(WGPURenderPassEncoder renderPassEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderAddRef(WGPURenderPassEncoder renderPassEncoder) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPassEncoderRelease(WGPURenderPassEncoder renderPassEncoder) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuRenderPipelineSetLabel(WGPURenderPipeline renderPipeline,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBindGroupLayout wgpuRenderPipelineGetBindGroupLayout(WGPURenderPipeline renderPipeline,
    uint32_t groupIndex) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPipelineAddRef(WGPURenderPipeline renderPipeline) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuRenderPipelineRelease(WGPURenderPipeline renderPipeline) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuSamplerSetLabel(WGPUSampler sampler, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSamplerAddRef(WGPUSampler sampler) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSamplerRelease(WGPUSampler sampler) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuSurfaceSetLabel(WGPUSurface surface, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSurfaceConfigure(WGPUSurface surface,
    WGPUSurfaceConfiguration const* config) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuSurfaceGetCapabilities(WGPUSurface surface, WGPUAdapter adapter,
    WGPUSurfaceCapabilities* capabilities) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSurfaceGetCurrentTexture(WGPUSurface surface,
    WGPUSurfaceTexture* surfaceTexture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuSurfacePresent(WGPUSurface surface) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSurfaceUnconfigure(WGPUSurface surface) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSurfaceAddRef(WGPUSurface surface) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSurfaceRelease(WGPUSurface surface) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuTextureSetLabel(WGPUTexture texture, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUTextureView wgpuTextureCreateView(WGPUTexture texture,
    WGPU_NULLABLE WGPUTextureViewDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT uint32_t wgpuTextureGetWidth(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT uint32_t wgpuTextureGetHeight(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT uint32_t wgpuTextureGetDepthOrArrayLayers(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT uint32_t wgpuTextureGetMipLevelCount(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT uint32_t wgpuTextureGetSampleCount(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUTextureDimension wgpuTextureGetDimension(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUTextureViewDimension wgpuTextureGetTextureBindingViewDimension(
    WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUTextureFormat wgpuTextureGetFormat(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUTextureUsage wgpuTextureGetUsage(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuTextureDestroy(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuTextureAddRef(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuTextureRelease(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuTextureViewSetLabel(WGPUTextureView textureView, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuTextureViewAddRef(WGPUTextureView textureView) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuTextureViewRelease(WGPUTextureView textureView) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuSharedBufferMemorySetLabel(WGPUSharedBufferMemory sharedBufferMemory,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuSharedBufferMemoryGetProperties(WGPUSharedBufferMemory sharedBufferMemory,
    WGPUSharedBufferMemoryProperties* properties) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBuffer wgpuSharedBufferMemoryCreateBuffer(WGPUSharedBufferMemory sharedBufferMemory,
    WGPU_NULLABLE WGPUBufferDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuSharedBufferMemoryBeginAccess(WGPUSharedBufferMemory sharedBufferMemory, WGPUBuffer buffer,
    WGPUSharedBufferMemoryBeginAccessDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUStatus wgpuSharedBufferMemoryEndAccess(WGPUSharedBufferMemory sharedBufferMemory, WGPUBuffer buffer,
    WGPUSharedBufferMemoryEndAccessState* descriptor) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT WGPUBool wgpuSharedBufferMemoryIsDeviceLost(
    WGPUSharedBufferMemory sharedBufferMemory) WGPU_FUNCTION_ATTRIBUTE;
// Works for all valid memory that has a file descriptor.
WGPU_EXPORT WGPUStatus wgpuSharedBufferMemorySituExportInfo(WGPUSharedBufferMemory sharedBufferMemory,
    WGPUSituSharedBufferMemoryExportInfo* info) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSharedBufferMemoryAddRef(WGPUSharedBufferMemory sharedBufferMemory) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSharedBufferMemoryRelease(WGPUSharedBufferMemory sharedBufferMemory) WGPU_FUNCTION_ATTRIBUTE;

WGPU_EXPORT void wgpuSharedFenceSetLabel(WGPUSharedFence sharedFence, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSharedFenceExportInfo(WGPUSharedFence sharedFence,
    WGPUSharedFenceExportInfo* info) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSharedFenceAddRef(WGPUSharedFence sharedFence) WGPU_FUNCTION_ATTRIBUTE;
WGPU_EXPORT void wgpuSharedFenceRelease(WGPUSharedFence sharedFence) WGPU_FUNCTION_ATTRIBUTE;

#endif  // WGPU_SKIP_DECLARATIONS

// The types of the pointers that wgpuGetProcAddress gives.
#ifndef WGPU_SKIP_PROCS
typedef WGPUInstance (*WGPUProcCreateInstance)(
    WGPU_NULLABLE WGPUInstanceDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcGetInstanceFeatures)(WGPUSupportedInstanceFeatures* features) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcGetInstanceLimits)(WGPUInstanceLimits* limits) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBool (*WGPUProcHasInstanceFeature)(WGPUInstanceFeatureName feature) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUProc (*WGPUProcGetProcAddress)(WGPUStringView procName) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcAdapterInfoFreeMembers)(WGPUAdapterInfo value) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSupportedFeaturesFreeMembers)(WGPUSupportedFeatures value) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSupportedInstanceFeaturesFreeMembers)(
    WGPUSupportedInstanceFeatures value) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSupportedWGSLLanguageFeaturesFreeMembers)(
    WGPUSupportedWGSLLanguageFeatures value) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSurfaceCapabilitiesFreeMembers)(WGPUSurfaceCapabilities value) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcAdapterPropertiesSubgroupMatrixConfigsFreeMembers)(
    WGPUAdapterPropertiesSubgroupMatrixConfigs value) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSharedBufferMemoryEndAccessStateFreeMembers)(
    WGPUSharedBufferMemoryEndAccessState value) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcAdapterGetLimits)(WGPUAdapter adapter, WGPULimits* limits) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBool (*WGPUProcAdapterHasFeature)(WGPUAdapter adapter, WGPUFeatureName feature) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcAdapterGetFeatures)(WGPUAdapter adapter,
    WGPUSupportedFeatures* features) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcAdapterGetInfo)(WGPUAdapter adapter, WGPUAdapterInfo* info) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUFuture (*WGPUProcAdapterRequestDevice)(WGPUAdapter adapter,
    WGPU_NULLABLE WGPUDeviceDescriptor const* descriptor,
    WGPURequestDeviceCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUInstance (*WGPUProcAdapterGetInstance)(WGPUAdapter adapter) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcAdapterSituGetImportSupport)(WGPUAdapter adapter, WGPUSituMemoryKind kind,
    WGPUSituImportSupport* support) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcAdapterAddRef)(WGPUAdapter adapter) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcAdapterRelease)(WGPUAdapter adapter) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBindGroupSetLabel)(WGPUBindGroup bindGroup, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBindGroupAddRef)(WGPUBindGroup bindGroup) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBindGroupRelease)(WGPUBindGroup bindGroup) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBindGroupLayoutSetLabel)(WGPUBindGroupLayout bindGroupLayout,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBindGroupLayoutAddRef)(WGPUBindGroupLayout bindGroupLayout) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBindGroupLayoutRelease)(WGPUBindGroupLayout bindGroupLayout) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBufferSetLabel)(WGPUBuffer buffer, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUFuture (*WGPUProcBufferMapAsync)(WGPUBuffer buffer, WGPUMapMode mode, size_t offset, size_t size,
    WGPUBufferMapCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
typedef void* (*WGPUProcBufferGetMappedRange)(WGPUBuffer buffer, size_t offset, size_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef void const* (*WGPUProcBufferGetConstMappedRange)(WGPUBuffer buffer, size_t offset,
    size_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcBufferReadMappedRange)(WGPUBuffer buffer, size_t offset, void* data,
    size_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcBufferWriteMappedRange)(WGPUBuffer buffer, size_t offset, void const* data,
    size_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBufferUsage (*WGPUProcBufferGetUsage)(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
typedef uint64_t (*WGPUProcBufferGetSize)(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBufferMapState (*WGPUProcBufferGetMapState)(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBufferUnmap)(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBufferDestroy)(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUSituBufferBacking (*WGPUProcBufferSituGetBacking)(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcBufferSituFlush)(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBufferAddRef)(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcBufferRelease)(WGPUBuffer buffer) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandBufferSetLabel)(WGPUCommandBuffer commandBuffer,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandBufferAddRef)(WGPUCommandBuffer commandBuffer) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandBufferRelease)(WGPUCommandBuffer commandBuffer) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderSetLabel)(WGPUCommandEncoder commandEncoder,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUCommandBuffer (*WGPUProcCommandEncoderFinish)(WGPUCommandEncoder commandEncoder,
    WGPU_NULLABLE WGPUCommandBufferDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUComputePassEncoder (*WGPUProcCommandEncoderBeginComputePass)(WGPUCommandEncoder commandEncoder,
    WGPU_NULLABLE WGPUComputePassDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderCopyBufferToBuffer)(WGPUCommandEncoder commandEncoder, WGPUBuffer source,
    uint64_t sourceOffset, WGPUBuffer destination, uint64_t destinationOffset, uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderClearBuffer)(WGPUCommandEncoder commandEncoder, WGPUBuffer buffer, uint64_t offset,
    uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderInsertDebugMarker)(WGPUCommandEncoder commandEncoder,
    WGPUStringView markerLabel) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderPopDebugGroup)(WGPUCommandEncoder commandEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderPushDebugGroup)(WGPUCommandEncoder commandEncoder,
    WGPUStringView groupLabel) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderResolveQuerySet)(WGPUCommandEncoder commandEncoder, WGPUQuerySet querySet,
    uint32_t firstQuery, uint32_t queryCount, WGPUBuffer destination,
    uint64_t destinationOffset) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderWriteTimestamp)(WGPUCommandEncoder commandEncoder, WGPUQuerySet querySet,
    uint32_t queryIndex) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPURenderPassEncoder (*WGPUProcCommandEncoderBeginRenderPass)(WGPUCommandEncoder commandEncoder,
    WGPURenderPassDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderCopyBufferToTexture)(WGPUCommandEncoder commandEncoder,
    WGPUTexelCopyBufferInfo const* source, WGPUTexelCopyTextureInfo const* destination,
    WGPUExtent3D const* copySize) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderCopyTextureToBuffer)(WGPUCommandEncoder commandEncoder,
    WGPUTexelCopyTextureInfo const* source, WGPUTexelCopyBufferInfo const* destination,
    WGPUExtent3D const* copySize) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderCopyTextureToTexture)(WGPUCommandEncoder commandEncoder,
    WGPUTexelCopyTextureInfo const* source, WGPUTexelCopyTextureInfo const* destination,
    WGPUExtent3D const* copySize) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderAddRef)(WGPUCommandEncoder commandEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcCommandEncoderRelease)(WGPUCommandEncoder commandEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderSetLabel)(WGPUComputePassEncoder computePassEncoder,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderInsertDebugMarker)(WGPUComputePassEncoder computePassEncoder,
    WGPUStringView markerLabel) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderPopDebugGroup)(
    WGPUComputePassEncoder computePassEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderPushDebugGroup)(WGPUComputePassEncoder computePassEncoder,
    WGPUStringView groupLabel) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderSetPipeline)(WGPUComputePassEncoder computePassEncoder,
    WGPUComputePipeline pipeline) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderSetBindGroup)(WGPUComputePassEncoder computePassEncoder, uint32_t groupIndex,
    WGPU_NULLABLE WGPUBindGroup group, size_t dynamicOffsetCount,
    uint32_t const* dynamicOffsets) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderSetImmediates)(WGPUComputePassEncoder computePassEncoder, uint32_t offset,
    void const* data, size_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderDispatchWorkgroups)(WGPUComputePassEncoder computePassEncoder,
    uint32_t workgroupCountX, uint32_t workgroupCountY, uint32_t workgroupCountZ) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderDispatchWorkgroupsIndirect)(WGPUComputePassEncoder computePassEncoder,
    WGPUBuffer indirectBuffer, uint64_t indirectOffset) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderEnd)(WGPUComputePassEncoder computePassEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderAddRef)(WGPUComputePassEncoder computePassEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePassEncoderRelease)(WGPUComputePassEncoder computePassEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePipelineSetLabel)(WGPUComputePipeline computePipeline,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBindGroupLayout (*WGPUProcComputePipelineGetBindGroupLayout)(WGPUComputePipeline computePipeline,
    uint32_t groupIndex) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePipelineAddRef)(WGPUComputePipeline computePipeline) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcComputePipelineRelease)(WGPUComputePipeline computePipeline) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcDeviceSetLabel)(WGPUDevice device, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBindGroup (*WGPUProcDeviceCreateBindGroup)(WGPUDevice device,
    WGPUBindGroupDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBindGroupLayout (*WGPUProcDeviceCreateBindGroupLayout)(WGPUDevice device,
    WGPUBindGroupLayoutDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBuffer (*WGPUProcDeviceCreateBuffer)(WGPUDevice device,
    WGPUBufferDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUCommandEncoder (*WGPUProcDeviceCreateCommandEncoder)(WGPUDevice device,
    WGPU_NULLABLE WGPUCommandEncoderDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUComputePipeline (*WGPUProcDeviceCreateComputePipeline)(WGPUDevice device,
    WGPUComputePipelineDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUFuture (*WGPUProcDeviceCreateComputePipelineAsync)(WGPUDevice device,
    WGPUComputePipelineDescriptor const* descriptor,
    WGPUCreateComputePipelineAsyncCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUPipelineLayout (*WGPUProcDeviceCreatePipelineLayout)(WGPUDevice device,
    WGPUPipelineLayoutDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUQuerySet (*WGPUProcDeviceCreateQuerySet)(WGPUDevice device,
    WGPUQuerySetDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUShaderModule (*WGPUProcDeviceCreateShaderModule)(WGPUDevice device,
    WGPUShaderModuleDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcDeviceDestroy)(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUFuture (*WGPUProcDeviceGetLostFuture)(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcDeviceGetLimits)(WGPUDevice device, WGPULimits* limits) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBool (*WGPUProcDeviceHasFeature)(WGPUDevice device, WGPUFeatureName feature) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcDeviceGetFeatures)(WGPUDevice device, WGPUSupportedFeatures* features) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcDeviceGetAdapterInfo)(WGPUDevice device,
    WGPUAdapterInfo* adapterInfo) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUQueue (*WGPUProcDeviceGetQueue)(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcDevicePushErrorScope)(WGPUDevice device, WGPUErrorFilter filter) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUFuture (*WGPUProcDevicePopErrorScope)(WGPUDevice device,
    WGPUPopErrorScopeCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUFuture (*WGPUProcDeviceCreateRenderPipelineAsync)(WGPUDevice device,
    WGPURenderPipelineDescriptor const* descriptor,
    WGPUCreateRenderPipelineAsyncCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPURenderBundleEncoder (*WGPUProcDeviceCreateRenderBundleEncoder)(WGPUDevice device,
    WGPURenderBundleEncoderDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPURenderPipeline (*WGPUProcDeviceCreateRenderPipeline)(WGPUDevice device,
    WGPURenderPipelineDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUSampler (*WGPUProcDeviceCreateSampler)(WGPUDevice device,
    WGPU_NULLABLE WGPUSamplerDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUTexture (*WGPUProcDeviceCreateTexture)(WGPUDevice device,
    WGPUTextureDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUAdapter (*WGPUProcDeviceGetAdapter)(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcDeviceTick)(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcDeviceForceLoss)(WGPUDevice device, WGPUDeviceLostReason type,
    WGPUStringView message) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUSharedBufferMemory (*WGPUProcDeviceImportSharedBufferMemory)(WGPUDevice device,
    WGPUSharedBufferMemoryDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUSharedFence (*WGPUProcDeviceImportSharedFence)(WGPUDevice device,
    WGPUSharedFenceDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUSharedBufferMemory (*WGPUProcDeviceCreateSharedBufferMemory)(WGPUDevice device,
    WGPUSharedBufferMemoryDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcDeviceAddRef)(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcDeviceRelease)(WGPUDevice device) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcInstanceGetWGSLLanguageFeatures)(WGPUInstance instance,
    WGPUSupportedWGSLLanguageFeatures* features) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBool (*WGPUProcInstanceHasWGSLLanguageFeature)(WGPUInstance instance,
    WGPUWGSLLanguageFeatureName feature) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcInstanceProcessEvents)(WGPUInstance instance) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUFuture (*WGPUProcInstanceRequestAdapter)(WGPUInstance instance,
    WGPU_NULLABLE WGPURequestAdapterOptions const* options,
    WGPURequestAdapterCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUWaitStatus (*WGPUProcInstanceWaitAny)(WGPUInstance instance, size_t futureCount,
    WGPU_NULLABLE WGPUFutureWaitInfo* futures, uint64_t timeoutNS) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUSurface (*WGPUProcInstanceCreateSurface)(WGPUInstance instance,
    WGPUSurfaceDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef size_t (*WGPUProcInstanceSituEnumerateAdapters)(WGPUInstance instance, size_t capacity,
    WGPU_NULLABLE WGPUAdapter* adapters) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcInstanceAddRef)(WGPUInstance instance) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcInstanceRelease)(WGPUInstance instance) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcPipelineLayoutSetLabel)(WGPUPipelineLayout pipelineLayout,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcPipelineLayoutAddRef)(WGPUPipelineLayout pipelineLayout) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcPipelineLayoutRelease)(WGPUPipelineLayout pipelineLayout) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcQuerySetSetLabel)(WGPUQuerySet querySet, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUQueryType (*WGPUProcQuerySetGetType)(WGPUQuerySet querySet) WGPU_FUNCTION_ATTRIBUTE;
typedef uint32_t (*WGPUProcQuerySetGetCount)(WGPUQuerySet querySet) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcQuerySetDestroy)(WGPUQuerySet querySet) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcQuerySetAddRef)(WGPUQuerySet querySet) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcQuerySetRelease)(WGPUQuerySet querySet) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcQueueSetLabel)(WGPUQueue queue, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcQueueSubmit)(WGPUQueue queue, size_t commandCount,
    WGPUCommandBuffer const* commands) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUFuture (*WGPUProcQueueOnSubmittedWorkDone)(WGPUQueue queue,
    WGPUQueueWorkDoneCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcQueueWriteBuffer)(WGPUQueue queue, WGPUBuffer buffer, uint64_t bufferOffset, void const* data,
    size_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcQueueWriteTexture)(WGPUQueue queue, WGPUTexelCopyTextureInfo const* destination,
    void const* data, size_t dataSize, WGPUTexelCopyBufferLayout const* dataLayout,
    WGPUExtent3D const* writeSize) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcQueueAddRef)(WGPUQueue queue) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcQueueRelease)(WGPUQueue queue) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcShaderModuleSetLabel)(WGPUShaderModule shaderModule,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUFuture (*WGPUProcShaderModuleGetCompilationInfo)(WGPUShaderModule shaderModule,
    WGPUCompilationInfoCallbackInfo callbackInfo) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcShaderModuleAddRef)(WGPUShaderModule shaderModule) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcShaderModuleRelease)(WGPUShaderModule shaderModule) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcExternalTextureSetLabel)(WGPUExternalTexture externalTexture,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcExternalTextureAddRef)(WGPUExternalTexture externalTexture) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcExternalTextureRelease)(WGPUExternalTexture externalTexture) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleSetLabel)(WGPURenderBundle renderBundle,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleAddRef)(WGPURenderBundle renderBundle) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleRelease)(WGPURenderBundle renderBundle) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderSetLabel)(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderSetPipeline)(WGPURenderBundleEncoder renderBundleEncoder,
    WGPURenderPipeline pipeline) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderSetBindGroup)(WGPURenderBundleEncoder renderBundleEncoder,
    uint32_t groupIndex, WGPU_NULLABLE WGPUBindGroup group, size_t dynamicOffsetCount,
    uint32_t const* dynamicOffsets) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderSetImmediates)(WGPURenderBundleEncoder renderBundleEncoder, uint32_t offset,
    void const* data, size_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderDraw)(WGPURenderBundleEncoder renderBundleEncoder, uint32_t vertexCount,
    uint32_t instanceCount, uint32_t firstVertex, uint32_t firstInstance) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderDrawIndexed)(WGPURenderBundleEncoder renderBundleEncoder, uint32_t indexCount,
    uint32_t instanceCount, uint32_t firstIndex, int32_t baseVertex, uint32_t firstInstance) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderDrawIndirect)(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUBuffer indirectBuffer, uint64_t indirectOffset) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderDrawIndexedIndirect)(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUBuffer indirectBuffer, uint64_t indirectOffset) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderInsertDebugMarker)(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUStringView markerLabel) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderPopDebugGroup)(
    WGPURenderBundleEncoder renderBundleEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderPushDebugGroup)(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUStringView groupLabel) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderSetVertexBuffer)(WGPURenderBundleEncoder renderBundleEncoder, uint32_t slot,
    WGPU_NULLABLE WGPUBuffer buffer, uint64_t offset, uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderSetIndexBuffer)(WGPURenderBundleEncoder renderBundleEncoder,
    WGPUBuffer buffer, WGPUIndexFormat format, uint64_t offset, uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPURenderBundle (*WGPUProcRenderBundleEncoderFinish)(WGPURenderBundleEncoder renderBundleEncoder,
    WGPU_NULLABLE WGPURenderBundleDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderAddRef)(WGPURenderBundleEncoder renderBundleEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderBundleEncoderRelease)(WGPURenderBundleEncoder renderBundleEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderSetLabel)(WGPURenderPassEncoder renderPassEncoder,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderSetPipeline)(WGPURenderPassEncoder renderPassEncoder,
    WGPURenderPipeline pipeline) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderSetBindGroup)(WGPURenderPassEncoder renderPassEncoder, uint32_t groupIndex,
    WGPU_NULLABLE WGPUBindGroup group, size_t dynamicOffsetCount,
    uint32_t const* dynamicOffsets) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderSetImmediates)(WGPURenderPassEncoder renderPassEncoder, uint32_t offset,
    void const* data, size_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderDraw)(WGPURenderPassEncoder renderPassEncoder, uint32_t vertexCount,
    uint32_t instanceCount, uint32_t firstVertex, uint32_t firstInstance) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderDrawIndexed)(WGPURenderPassEncoder renderPassEncoder, uint32_t indexCount,
    uint32_t instanceCount, uint32_t firstIndex, int32_t baseVertex, uint32_t firstInstance) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderDrawIndirect)(WGPURenderPassEncoder renderPassEncoder,
    WGPUBuffer indirectBuffer, uint64_t indirectOffset) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderDrawIndexedIndirect)(WGPURenderPassEncoder renderPassEncoder,
    WGPUBuffer indirectBuffer, uint64_t indirectOffset) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderExecuteBundles)(WGPURenderPassEncoder renderPassEncoder, size_t bundleCount,
    WGPURenderBundle const* bundles) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderInsertDebugMarker)(WGPURenderPassEncoder renderPassEncoder,
    WGPUStringView markerLabel) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderPopDebugGroup)(WGPURenderPassEncoder renderPassEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderPushDebugGroup)(WGPURenderPassEncoder renderPassEncoder,
    WGPUStringView groupLabel) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderSetStencilReference)(WGPURenderPassEncoder renderPassEncoder,
    uint32_t reference) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderSetBlendConstant)(WGPURenderPassEncoder renderPassEncoder,
    WGPUColor const* color) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderSetViewport)(WGPURenderPassEncoder renderPassEncoder, float x, float y,
    float width, float height, float minDepth, float maxDepth) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderSetScissorRect)(WGPURenderPassEncoder renderPassEncoder, uint32_t x, uint32_t y,
    uint32_t width, uint32_t height) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderSetVertexBuffer)(WGPURenderPassEncoder renderPassEncoder, uint32_t slot,
    WGPU_NULLABLE WGPUBuffer buffer, uint64_t offset, uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderSetIndexBuffer)(WGPURenderPassEncoder renderPassEncoder, WGPUBuffer buffer,
    WGPUIndexFormat format, uint64_t offset, uint64_t size) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderBeginOcclusionQuery)(WGPURenderPassEncoder renderPassEncoder,
    uint32_t queryIndex) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderEndOcclusionQuery)(
    WGPURenderPassEncoder renderPassEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderEnd)(WGPURenderPassEncoder renderPassEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderAddRef)(WGPURenderPassEncoder renderPassEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPassEncoderRelease)(WGPURenderPassEncoder renderPassEncoder) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPipelineSetLabel)(WGPURenderPipeline renderPipeline,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBindGroupLayout (*WGPUProcRenderPipelineGetBindGroupLayout)(WGPURenderPipeline renderPipeline,
    uint32_t groupIndex) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPipelineAddRef)(WGPURenderPipeline renderPipeline) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcRenderPipelineRelease)(WGPURenderPipeline renderPipeline) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSamplerSetLabel)(WGPUSampler sampler, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSamplerAddRef)(WGPUSampler sampler) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSamplerRelease)(WGPUSampler sampler) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSurfaceSetLabel)(WGPUSurface surface, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSurfaceConfigure)(WGPUSurface surface,
    WGPUSurfaceConfiguration const* config) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcSurfaceGetCapabilities)(WGPUSurface surface, WGPUAdapter adapter,
    WGPUSurfaceCapabilities* capabilities) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSurfaceGetCurrentTexture)(WGPUSurface surface,
    WGPUSurfaceTexture* surfaceTexture) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcSurfacePresent)(WGPUSurface surface) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSurfaceUnconfigure)(WGPUSurface surface) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSurfaceAddRef)(WGPUSurface surface) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSurfaceRelease)(WGPUSurface surface) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcTextureSetLabel)(WGPUTexture texture, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUTextureView (*WGPUProcTextureCreateView)(WGPUTexture texture,
    WGPU_NULLABLE WGPUTextureViewDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef uint32_t (*WGPUProcTextureGetWidth)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef uint32_t (*WGPUProcTextureGetHeight)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef uint32_t (*WGPUProcTextureGetDepthOrArrayLayers)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef uint32_t (*WGPUProcTextureGetMipLevelCount)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef uint32_t (*WGPUProcTextureGetSampleCount)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUTextureDimension (*WGPUProcTextureGetDimension)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUTextureViewDimension (*WGPUProcTextureGetTextureBindingViewDimension)(
    WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUTextureFormat (*WGPUProcTextureGetFormat)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUTextureUsage (*WGPUProcTextureGetUsage)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcTextureDestroy)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcTextureAddRef)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcTextureRelease)(WGPUTexture texture) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcTextureViewSetLabel)(WGPUTextureView textureView, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcTextureViewAddRef)(WGPUTextureView textureView) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcTextureViewRelease)(WGPUTextureView textureView) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSharedBufferMemorySetLabel)(WGPUSharedBufferMemory sharedBufferMemory,
    WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcSharedBufferMemoryGetProperties)(WGPUSharedBufferMemory sharedBufferMemory,
    WGPUSharedBufferMemoryProperties* properties) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBuffer (*WGPUProcSharedBufferMemoryCreateBuffer)(WGPUSharedBufferMemory sharedBufferMemory,
    WGPU_NULLABLE WGPUBufferDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcSharedBufferMemoryBeginAccess)(WGPUSharedBufferMemory sharedBufferMemory,
    WGPUBuffer buffer, WGPUSharedBufferMemoryBeginAccessDescriptor const* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcSharedBufferMemoryEndAccess)(WGPUSharedBufferMemory sharedBufferMemory, WGPUBuffer buffer,
    WGPUSharedBufferMemoryEndAccessState* descriptor) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUBool (*WGPUProcSharedBufferMemoryIsDeviceLost)(
    WGPUSharedBufferMemory sharedBufferMemory) WGPU_FUNCTION_ATTRIBUTE;
typedef WGPUStatus (*WGPUProcSharedBufferMemorySituExportInfo)(WGPUSharedBufferMemory sharedBufferMemory,
    WGPUSituSharedBufferMemoryExportInfo* info) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSharedBufferMemoryAddRef)(WGPUSharedBufferMemory sharedBufferMemory) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSharedBufferMemoryRelease)(WGPUSharedBufferMemory sharedBufferMemory) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSharedFenceSetLabel)(WGPUSharedFence sharedFence, WGPUStringView label) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSharedFenceExportInfo)(WGPUSharedFence sharedFence,
    WGPUSharedFenceExportInfo* info) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSharedFenceAddRef)(WGPUSharedFence sharedFence) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUProcSharedFenceRelease)(WGPUSharedFence sharedFence) WGPU_FUNCTION_ATTRIBUTE;
#endif  // WGPU_SKIP_PROCS

#ifdef __cplusplus
}  // extern "C"
#endif

#endif  // WEBGPU_H_
