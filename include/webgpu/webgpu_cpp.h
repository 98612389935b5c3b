// Written by api/generate.py from api/table. Change the table, not this file.
// clang-format off
// The WebGPU C++ API, source-compatible with Dawn's. It is a thin layer over webgpu.h, for C++17 and later.
//
// An asynchronous call takes a CallbackMode and then either any callable, or a callable and a pointer that it is given
// as its last argument. A callback may take its message as a StringView or as a `const char*`.
#ifndef WEBGPU_CPP_H_
#define WEBGPU_CPP_H_

#include <webgpu/cpp/callbacks.h>
#include <webgpu/cpp/flags.h>
#include <webgpu/cpp/handle.h>
#include <webgpu/cpp/values.h>
#include <webgpu/webgpu.h>

#include <utility>

// Programs written for Dawn get these from its header, and some rely on that.
#include <cmath>
#include <functional>

namespace wgpu {

inline constexpr uint32_t kLimitU32Undefined = WGPU_LIMIT_U32_UNDEFINED;
inline constexpr uint64_t kLimitU64Undefined = WGPU_LIMIT_U64_UNDEFINED;
inline constexpr uint32_t kQuerySetIndexUndefined = WGPU_QUERY_SET_INDEX_UNDEFINED;
inline constexpr size_t kStrlen = WGPU_STRLEN;
inline constexpr size_t kWholeMapSize = WGPU_WHOLE_MAP_SIZE;
inline constexpr uint64_t kWholeSize = WGPU_WHOLE_SIZE;
inline constexpr uint32_t kArrayLayerCountUndefined = WGPU_ARRAY_LAYER_COUNT_UNDEFINED;
inline constexpr uint32_t kCopyStrideUndefined = WGPU_COPY_STRIDE_UNDEFINED;
inline constexpr float kDepthClearValueUndefined = WGPU_DEPTH_CLEAR_VALUE_UNDEFINED;
inline constexpr uint32_t kDepthSliceUndefined = WGPU_DEPTH_SLICE_UNDEFINED;
inline constexpr uint32_t kMipLevelCountUndefined = WGPU_MIP_LEVEL_COUNT_UNDEFINED;

enum class AdapterType : uint32_t {
  DiscreteGPU = WGPUAdapterType_DiscreteGPU,
  IntegratedGPU = WGPUAdapterType_IntegratedGPU,
  CPU = WGPUAdapterType_CPU,
  Unknown = WGPUAdapterType_Unknown,
};

enum class BackendType : uint32_t {
  Undefined = WGPUBackendType_Undefined,
  Null = WGPUBackendType_Null,
  WebGPU = WGPUBackendType_WebGPU,
  D3D11 = WGPUBackendType_D3D11,
  D3D12 = WGPUBackendType_D3D12,
  Metal = WGPUBackendType_Metal,
  Vulkan = WGPUBackendType_Vulkan,
  OpenGL = WGPUBackendType_OpenGL,
  OpenGLES = WGPUBackendType_OpenGLES,
};

enum class BufferBindingType : uint32_t {
  BindingNotUsed = WGPUBufferBindingType_BindingNotUsed,
  Undefined = WGPUBufferBindingType_Undefined,
  Uniform = WGPUBufferBindingType_Uniform,
  Storage = WGPUBufferBindingType_Storage,
  ReadOnlyStorage = WGPUBufferBindingType_ReadOnlyStorage,
};

enum class BufferMapState : uint32_t {
  Unmapped = WGPUBufferMapState_Unmapped,
  Pending = WGPUBufferMapState_Pending,
  Mapped = WGPUBufferMapState_Mapped,
};

// Where a callback may run: in WaitAny only, in ProcessEvents too, or on any thread at any time.
enum class CallbackMode : uint32_t {
  WaitAnyOnly = WGPUCallbackMode_WaitAnyOnly,
  AllowProcessEvents = WGPUCallbackMode_AllowProcessEvents,
  AllowSpontaneous = WGPUCallbackMode_AllowSpontaneous,
};

enum class CompilationInfoRequestStatus : uint32_t {
  Success = WGPUCompilationInfoRequestStatus_Success,
  CallbackCancelled = WGPUCompilationInfoRequestStatus_CallbackCancelled,
};

enum class CompilationMessageType : uint32_t {
  Error = WGPUCompilationMessageType_Error,
  Warning = WGPUCompilationMessageType_Warning,
  Info = WGPUCompilationMessageType_Info,
};

enum class CreatePipelineAsyncStatus : uint32_t {
  Success = WGPUCreatePipelineAsyncStatus_Success,
  CallbackCancelled = WGPUCreatePipelineAsyncStatus_CallbackCancelled,
  ValidationError = WGPUCreatePipelineAsyncStatus_ValidationError,
  InternalError = WGPUCreatePipelineAsyncStatus_InternalError,
};

enum class DeviceLostReason : uint32_t {
  Unknown = WGPUDeviceLostReason_Unknown,
  Destroyed = WGPUDeviceLostReason_Destroyed,
  CallbackCancelled = WGPUDeviceLostReason_CallbackCancelled,
  FailedCreation = WGPUDeviceLostReason_FailedCreation,
};

enum class ErrorFilter : uint32_t {
  Validation = WGPUErrorFilter_Validation,
  OutOfMemory = WGPUErrorFilter_OutOfMemory,
  Internal = WGPUErrorFilter_Internal,
};

enum class ErrorType : uint32_t {
  NoError = WGPUErrorType_NoError,
  Validation = WGPUErrorType_Validation,
  OutOfMemory = WGPUErrorType_OutOfMemory,
  Internal = WGPUErrorType_Internal,
  Unknown = WGPUErrorType_Unknown,
};

enum class FeatureLevel : uint32_t {
  Undefined = WGPUFeatureLevel_Undefined,
  Compatibility = WGPUFeatureLevel_Compatibility,
  Core = WGPUFeatureLevel_Core,
};

enum class FeatureName : uint32_t {
  CoreFeaturesAndLimits = WGPUFeatureName_CoreFeaturesAndLimits,
  DepthClipControl = WGPUFeatureName_DepthClipControl,
  Depth32FloatStencil8 = WGPUFeatureName_Depth32FloatStencil8,
  TextureCompressionBC = WGPUFeatureName_TextureCompressionBC,
  TextureCompressionBCSliced3D = WGPUFeatureName_TextureCompressionBCSliced3D,
  TextureCompressionETC2 = WGPUFeatureName_TextureCompressionETC2,
  TextureCompressionASTC = WGPUFeatureName_TextureCompressionASTC,
  TextureCompressionASTCSliced3D = WGPUFeatureName_TextureCompressionASTCSliced3D,
  TimestampQuery = WGPUFeatureName_TimestampQuery,
  IndirectFirstInstance = WGPUFeatureName_IndirectFirstInstance,
  ShaderF16 = WGPUFeatureName_ShaderF16,
  RG11B10UfloatRenderable = WGPUFeatureName_RG11B10UfloatRenderable,
  BGRA8UnormStorage = WGPUFeatureName_BGRA8UnormStorage,
  Float32Filterable = WGPUFeatureName_Float32Filterable,
  Float32Blendable = WGPUFeatureName_Float32Blendable,
  ClipDistances = WGPUFeatureName_ClipDistances,
  DualSourceBlending = WGPUFeatureName_DualSourceBlending,
  Subgroups = WGPUFeatureName_Subgroups,
  TextureFormatsTier1 = WGPUFeatureName_TextureFormatsTier1,
  TextureFormatsTier2 = WGPUFeatureName_TextureFormatsTier2,
  PrimitiveIndex = WGPUFeatureName_PrimitiveIndex,
  TextureComponentSwizzle = WGPUFeatureName_TextureComponentSwizzle,
  SubgroupSizeControl = WGPUFeatureName_SubgroupSizeControl,
  ImplicitDeviceSynchronization = WGPUFeatureName_ImplicitDeviceSynchronization,
  HostMappedPointer = WGPUFeatureName_HostMappedPointer,
  BufferMapExtendedUsages = WGPUFeatureName_BufferMapExtendedUsages,
  SharedFenceVkSemaphoreOpaqueFD = WGPUFeatureName_SharedFenceVkSemaphoreOpaqueFD,
  SharedFenceSyncFD = WGPUFeatureName_SharedFenceSyncFD,
  SharedFenceVkSemaphoreZirconHandle = WGPUFeatureName_SharedFenceVkSemaphoreZirconHandle,
  SharedFenceDXGISharedHandle = WGPUFeatureName_SharedFenceDXGISharedHandle,
  SharedFenceMTLSharedEvent = WGPUFeatureName_SharedFenceMTLSharedEvent,
  SharedBufferMemoryD3D12Resource = WGPUFeatureName_SharedBufferMemoryD3D12Resource,
  ChromiumExperimentalSubgroupMatrix = WGPUFeatureName_ChromiumExperimentalSubgroupMatrix,
  SharedFenceEGLSync = WGPUFeatureName_SharedFenceEGLSync,
  SharedBufferMemoryFromWindowsHandle = WGPUFeatureName_SharedBufferMemoryFromWindowsHandle,
  BufferMapWriteExtendedUsages = WGPUFeatureName_BufferMapWriteExtendedUsages,
  SituSharedBufferMemoryHostFD = WGPUFeatureName_SituSharedBufferMemoryHostFD,
  SituSharedBufferMemoryHostPointer = WGPUFeatureName_SituSharedBufferMemoryHostPointer,
  SituSharedBufferMemoryOpaqueFD = WGPUFeatureName_SituSharedBufferMemoryOpaqueFD,
  SituSharedBufferMemoryDmaBuf = WGPUFeatureName_SituSharedBufferMemoryDmaBuf,
  SituSharedFenceHostTimeline = WGPUFeatureName_SituSharedFenceHostTimeline,
};

enum class InstanceFeatureName : uint32_t {
  TimedWaitAny = WGPUInstanceFeatureName_TimedWaitAny,
  ShaderSourceSPIRV = WGPUInstanceFeatureName_ShaderSourceSPIRV,
  MultipleDevicesPerAdapter = WGPUInstanceFeatureName_MultipleDevicesPerAdapter,
};

enum class MapAsyncStatus : uint32_t {
  Success = WGPUMapAsyncStatus_Success,
  CallbackCancelled = WGPUMapAsyncStatus_CallbackCancelled,
  Error = WGPUMapAsyncStatus_Error,
  Aborted = WGPUMapAsyncStatus_Aborted,
};

enum class PopErrorScopeStatus : uint32_t {
  Success = WGPUPopErrorScopeStatus_Success,
  CallbackCancelled = WGPUPopErrorScopeStatus_CallbackCancelled,
  Error = WGPUPopErrorScopeStatus_Error,
};

enum class PowerPreference : uint32_t {
  Undefined = WGPUPowerPreference_Undefined,
  LowPower = WGPUPowerPreference_LowPower,
  HighPerformance = WGPUPowerPreference_HighPerformance,
};

enum class QueryType : uint32_t {
  Occlusion = WGPUQueryType_Occlusion,
  Timestamp = WGPUQueryType_Timestamp,
};

enum class QueueWorkDoneStatus : uint32_t {
  Success = WGPUQueueWorkDoneStatus_Success,
  CallbackCancelled = WGPUQueueWorkDoneStatus_CallbackCancelled,
  Error = WGPUQueueWorkDoneStatus_Error,
};

enum class RequestAdapterStatus : uint32_t {
  Success = WGPURequestAdapterStatus_Success,
  CallbackCancelled = WGPURequestAdapterStatus_CallbackCancelled,
  Unavailable = WGPURequestAdapterStatus_Unavailable,
  Error = WGPURequestAdapterStatus_Error,
};

enum class RequestDeviceStatus : uint32_t {
  Success = WGPURequestDeviceStatus_Success,
  CallbackCancelled = WGPURequestDeviceStatus_CallbackCancelled,
  Error = WGPURequestDeviceStatus_Error,
};

enum class Status : uint32_t {
  Success = WGPUStatus_Success,
  Error = WGPUStatus_Error,
};

// Says which struct a link of a chain is.
enum class SType : uint32_t {
  ShaderSourceSPIRV = WGPUSType_ShaderSourceSPIRV,
  ShaderSourceWGSL = WGPUSType_ShaderSourceWGSL,
  RenderPassMaxDrawCount = WGPUSType_RenderPassMaxDrawCount,
  SurfaceSourceMetalLayer = WGPUSType_SurfaceSourceMetalLayer,
  SurfaceSourceWindowsHWND = WGPUSType_SurfaceSourceWindowsHWND,
  SurfaceSourceXlibWindow = WGPUSType_SurfaceSourceXlibWindow,
  SurfaceSourceWaylandSurface = WGPUSType_SurfaceSourceWaylandSurface,
  SurfaceSourceAndroidNativeWindow = WGPUSType_SurfaceSourceAndroidNativeWindow,
  SurfaceSourceXCBWindow = WGPUSType_SurfaceSourceXCBWindow,
  SurfaceColorManagement = WGPUSType_SurfaceColorManagement,
  RequestAdapterWebXROptions = WGPUSType_RequestAdapterWebXROptions,
  TextureComponentSwizzleDescriptor = WGPUSType_TextureComponentSwizzleDescriptor,
  ExternalTextureBindingLayout = WGPUSType_ExternalTextureBindingLayout,
  ExternalTextureBindingEntry = WGPUSType_ExternalTextureBindingEntry,
  CompatibilityModeLimits = WGPUSType_CompatibilityModeLimits,
  TextureBindingViewDimension = WGPUSType_TextureBindingViewDimension,
  DawnTogglesDescriptor = WGPUSType_DawnTogglesDescriptor,
  BufferHostMappedPointer = WGPUSType_BufferHostMappedPointer,
  SharedFenceVkSemaphoreOpaqueFDDescriptor = WGPUSType_SharedFenceVkSemaphoreOpaqueFDDescriptor,
  SharedFenceVkSemaphoreOpaqueFDExportInfo = WGPUSType_SharedFenceVkSemaphoreOpaqueFDExportInfo,
  SharedFenceSyncFDDescriptor = WGPUSType_SharedFenceSyncFDDescriptor,
  SharedFenceSyncFDExportInfo = WGPUSType_SharedFenceSyncFDExportInfo,
  SharedFenceVkSemaphoreZirconHandleDescriptor = WGPUSType_SharedFenceVkSemaphoreZirconHandleDescriptor,
  SharedFenceVkSemaphoreZirconHandleExportInfo = WGPUSType_SharedFenceVkSemaphoreZirconHandleExportInfo,
  SharedFenceDXGISharedHandleDescriptor = WGPUSType_SharedFenceDXGISharedHandleDescriptor,
  SharedFenceDXGISharedHandleExportInfo = WGPUSType_SharedFenceDXGISharedHandleExportInfo,
  SharedFenceMTLSharedEventDescriptor = WGPUSType_SharedFenceMTLSharedEventDescriptor,
  SharedFenceMTLSharedEventExportInfo = WGPUSType_SharedFenceMTLSharedEventExportInfo,
  SharedBufferMemoryD3D12ResourceDescriptor = WGPUSType_SharedBufferMemoryD3D12ResourceDescriptor,
  AdapterPropertiesSubgroupMatrixConfigs = WGPUSType_AdapterPropertiesSubgroupMatrixConfigs,
  SharedFenceEGLSyncDescriptor = WGPUSType_SharedFenceEGLSyncDescriptor,
  SharedFenceEGLSyncExportInfo = WGPUSType_SharedFenceEGLSyncExportInfo,
  DawnHostMappedPointerLimits = WGPUSType_DawnHostMappedPointerLimits,
  SharedBufferMemoryFromWindowsHandleDescriptor = WGPUSType_SharedBufferMemoryFromWindowsHandleDescriptor,
  SituBufferFileDescriptor = WGPUSType_SituBufferFileDescriptor,
  SituSharedBufferMemoryHostFDDescriptor = WGPUSType_SituSharedBufferMemoryHostFDDescriptor,
  SituSharedBufferMemoryHostPointerDescriptor = WGPUSType_SituSharedBufferMemoryHostPointerDescriptor,
  SituSharedBufferMemoryOpaqueFDDescriptor = WGPUSType_SituSharedBufferMemoryOpaqueFDDescriptor,
  SituSharedBufferMemoryDmaBufDescriptor = WGPUSType_SituSharedBufferMemoryDmaBufDescriptor,
  SituSharedBufferMemoryAllocationDescriptor = WGPUSType_SituSharedBufferMemoryAllocationDescriptor,
  SituSharedFenceHostTimelineDescriptor = WGPUSType_SituSharedFenceHostTimelineDescriptor,
  SituSharedFenceHostTimelineExportInfo = WGPUSType_SituSharedFenceHostTimelineExportInfo,
};

enum class WaitStatus : uint32_t {
  Success = WGPUWaitStatus_Success,
  TimedOut = WGPUWaitStatus_TimedOut,
  Error = WGPUWaitStatus_Error,
};

enum class WGSLLanguageFeatureName : uint32_t {
  ReadonlyAndReadwriteStorageTextures = WGPUWGSLLanguageFeatureName_ReadonlyAndReadwriteStorageTextures,
  Packed4x8IntegerDotProduct = WGPUWGSLLanguageFeatureName_Packed4x8IntegerDotProduct,
  UnrestrictedPointerParameters = WGPUWGSLLanguageFeatureName_UnrestrictedPointerParameters,
  PointerCompositeAccess = WGPUWGSLLanguageFeatureName_PointerCompositeAccess,
  UniformBufferStandardLayout = WGPUWGSLLanguageFeatureName_UniformBufferStandardLayout,
  SubgroupId = WGPUWGSLLanguageFeatureName_SubgroupId,
  TextureAndSamplerLet = WGPUWGSLLanguageFeatureName_TextureAndSamplerLet,
  SubgroupUniformity = WGPUWGSLLanguageFeatureName_SubgroupUniformity,
  TextureFormatsTier1 = WGPUWGSLLanguageFeatureName_TextureFormatsTier1,
  LinearIndexing = WGPUWGSLLanguageFeatureName_LinearIndexing,
  ImmediateAddressSpace = WGPUWGSLLanguageFeatureName_ImmediateAddressSpace,
};

enum class BufferUsage : uint64_t {
  None = WGPUBufferUsage_None,
  MapRead = WGPUBufferUsage_MapRead,
  MapWrite = WGPUBufferUsage_MapWrite,
  CopySrc = WGPUBufferUsage_CopySrc,
  CopyDst = WGPUBufferUsage_CopyDst,
  Index = WGPUBufferUsage_Index,
  Vertex = WGPUBufferUsage_Vertex,
  Uniform = WGPUBufferUsage_Uniform,
  Storage = WGPUBufferUsage_Storage,
  Indirect = WGPUBufferUsage_Indirect,
  QueryResolve = WGPUBufferUsage_QueryResolve,
};
template <>
inline constexpr bool kIsFlags<BufferUsage> = true;

enum class MapMode : uint64_t {
  None = WGPUMapMode_None,
  Read = WGPUMapMode_Read,
  Write = WGPUMapMode_Write,
};
template <>
inline constexpr bool kIsFlags<MapMode> = true;

enum class ShaderStage : uint64_t {
  None = WGPUShaderStage_None,
  Vertex = WGPUShaderStage_Vertex,
  Fragment = WGPUShaderStage_Fragment,
  Compute = WGPUShaderStage_Compute,
};
template <>
inline constexpr bool kIsFlags<ShaderStage> = true;

enum class AddressMode : uint32_t {
  Undefined = WGPUAddressMode_Undefined,
  ClampToEdge = WGPUAddressMode_ClampToEdge,
  Repeat = WGPUAddressMode_Repeat,
  MirrorRepeat = WGPUAddressMode_MirrorRepeat,
};

enum class BlendFactor : uint32_t {
  Undefined = WGPUBlendFactor_Undefined,
  Zero = WGPUBlendFactor_Zero,
  One = WGPUBlendFactor_One,
  Src = WGPUBlendFactor_Src,
  OneMinusSrc = WGPUBlendFactor_OneMinusSrc,
  SrcAlpha = WGPUBlendFactor_SrcAlpha,
  OneMinusSrcAlpha = WGPUBlendFactor_OneMinusSrcAlpha,
  Dst = WGPUBlendFactor_Dst,
  OneMinusDst = WGPUBlendFactor_OneMinusDst,
  DstAlpha = WGPUBlendFactor_DstAlpha,
  OneMinusDstAlpha = WGPUBlendFactor_OneMinusDstAlpha,
  SrcAlphaSaturated = WGPUBlendFactor_SrcAlphaSaturated,
  Constant = WGPUBlendFactor_Constant,
  OneMinusConstant = WGPUBlendFactor_OneMinusConstant,
  Src1 = WGPUBlendFactor_Src1,
  OneMinusSrc1 = WGPUBlendFactor_OneMinusSrc1,
  Src1Alpha = WGPUBlendFactor_Src1Alpha,
  OneMinusSrc1Alpha = WGPUBlendFactor_OneMinusSrc1Alpha,
};

enum class BlendOperation : uint32_t {
  Undefined = WGPUBlendOperation_Undefined,
  Add = WGPUBlendOperation_Add,
  Subtract = WGPUBlendOperation_Subtract,
  ReverseSubtract = WGPUBlendOperation_ReverseSubtract,
  Min = WGPUBlendOperation_Min,
  Max = WGPUBlendOperation_Max,
};

enum class CompareFunction : uint32_t {
  Undefined = WGPUCompareFunction_Undefined,
  Never = WGPUCompareFunction_Never,
  Less = WGPUCompareFunction_Less,
  Equal = WGPUCompareFunction_Equal,
  LessEqual = WGPUCompareFunction_LessEqual,
  Greater = WGPUCompareFunction_Greater,
  NotEqual = WGPUCompareFunction_NotEqual,
  GreaterEqual = WGPUCompareFunction_GreaterEqual,
  Always = WGPUCompareFunction_Always,
};

enum class ComponentSwizzle : uint32_t {
  Undefined = WGPUComponentSwizzle_Undefined,
  Zero = WGPUComponentSwizzle_Zero,
  One = WGPUComponentSwizzle_One,
  R = WGPUComponentSwizzle_R,
  G = WGPUComponentSwizzle_G,
  B = WGPUComponentSwizzle_B,
  A = WGPUComponentSwizzle_A,
};

enum class CompositeAlphaMode : uint32_t {
  Auto = WGPUCompositeAlphaMode_Auto,
  Opaque = WGPUCompositeAlphaMode_Opaque,
  Premultiplied = WGPUCompositeAlphaMode_Premultiplied,
  Unpremultiplied = WGPUCompositeAlphaMode_Unpremultiplied,
  Inherit = WGPUCompositeAlphaMode_Inherit,
};

enum class CullMode : uint32_t {
  Undefined = WGPUCullMode_Undefined,
  None = WGPUCullMode_None,
  Front = WGPUCullMode_Front,
  Back = WGPUCullMode_Back,
};

enum class FilterMode : uint32_t {
  Undefined = WGPUFilterMode_Undefined,
  Nearest = WGPUFilterMode_Nearest,
  Linear = WGPUFilterMode_Linear,
};

enum class FrontFace : uint32_t {
  Undefined = WGPUFrontFace_Undefined,
  CCW = WGPUFrontFace_CCW,
  CW = WGPUFrontFace_CW,
};

enum class IndexFormat : uint32_t {
  Undefined = WGPUIndexFormat_Undefined,
  Uint16 = WGPUIndexFormat_Uint16,
  Uint32 = WGPUIndexFormat_Uint32,
};

enum class LoadOp : uint32_t {
  Undefined = WGPULoadOp_Undefined,
  Load = WGPULoadOp_Load,
  Clear = WGPULoadOp_Clear,
};

enum class MipmapFilterMode : uint32_t {
  Undefined = WGPUMipmapFilterMode_Undefined,
  Nearest = WGPUMipmapFilterMode_Nearest,
  Linear = WGPUMipmapFilterMode_Linear,
};

enum class PredefinedColorSpace : uint32_t {
  SRGB = WGPUPredefinedColorSpace_SRGB,
  DisplayP3 = WGPUPredefinedColorSpace_DisplayP3,
};

enum class PresentMode : uint32_t {
  Undefined = WGPUPresentMode_Undefined,
  Fifo = WGPUPresentMode_Fifo,
  FifoRelaxed = WGPUPresentMode_FifoRelaxed,
  Immediate = WGPUPresentMode_Immediate,
  Mailbox = WGPUPresentMode_Mailbox,
};

enum class PrimitiveTopology : uint32_t {
  Undefined = WGPUPrimitiveTopology_Undefined,
  PointList = WGPUPrimitiveTopology_PointList,
  LineList = WGPUPrimitiveTopology_LineList,
  LineStrip = WGPUPrimitiveTopology_LineStrip,
  TriangleList = WGPUPrimitiveTopology_TriangleList,
  TriangleStrip = WGPUPrimitiveTopology_TriangleStrip,
};

enum class SamplerBindingType : uint32_t {
  BindingNotUsed = WGPUSamplerBindingType_BindingNotUsed,
  Undefined = WGPUSamplerBindingType_Undefined,
  Filtering = WGPUSamplerBindingType_Filtering,
  NonFiltering = WGPUSamplerBindingType_NonFiltering,
  Comparison = WGPUSamplerBindingType_Comparison,
};

enum class StencilOperation : uint32_t {
  Undefined = WGPUStencilOperation_Undefined,
  Keep = WGPUStencilOperation_Keep,
  Zero = WGPUStencilOperation_Zero,
  Replace = WGPUStencilOperation_Replace,
  Invert = WGPUStencilOperation_Invert,
  IncrementClamp = WGPUStencilOperation_IncrementClamp,
  DecrementClamp = WGPUStencilOperation_DecrementClamp,
  IncrementWrap = WGPUStencilOperation_IncrementWrap,
  DecrementWrap = WGPUStencilOperation_DecrementWrap,
};

enum class StorageTextureAccess : uint32_t {
  BindingNotUsed = WGPUStorageTextureAccess_BindingNotUsed,
  Undefined = WGPUStorageTextureAccess_Undefined,
  WriteOnly = WGPUStorageTextureAccess_WriteOnly,
  ReadOnly = WGPUStorageTextureAccess_ReadOnly,
  ReadWrite = WGPUStorageTextureAccess_ReadWrite,
};

enum class StoreOp : uint32_t {
  Undefined = WGPUStoreOp_Undefined,
  Store = WGPUStoreOp_Store,
  Discard = WGPUStoreOp_Discard,
};

enum class SurfaceGetCurrentTextureStatus : uint32_t {
  SuccessOptimal = WGPUSurfaceGetCurrentTextureStatus_SuccessOptimal,
  SuccessSuboptimal = WGPUSurfaceGetCurrentTextureStatus_SuccessSuboptimal,
  Timeout = WGPUSurfaceGetCurrentTextureStatus_Timeout,
  Outdated = WGPUSurfaceGetCurrentTextureStatus_Outdated,
  Lost = WGPUSurfaceGetCurrentTextureStatus_Lost,
  Error = WGPUSurfaceGetCurrentTextureStatus_Error,
};

enum class TextureAspect : uint32_t {
  Undefined = WGPUTextureAspect_Undefined,
  All = WGPUTextureAspect_All,
  StencilOnly = WGPUTextureAspect_StencilOnly,
  DepthOnly = WGPUTextureAspect_DepthOnly,
};

enum class TextureDimension : uint32_t {
  Undefined = WGPUTextureDimension_Undefined,
  e1D = WGPUTextureDimension_1D,
  e2D = WGPUTextureDimension_2D,
  e3D = WGPUTextureDimension_3D,
};

enum class TextureFormat : uint32_t {
  Undefined = WGPUTextureFormat_Undefined,
  R8Unorm = WGPUTextureFormat_R8Unorm,
  R8Snorm = WGPUTextureFormat_R8Snorm,
  R8Uint = WGPUTextureFormat_R8Uint,
  R8Sint = WGPUTextureFormat_R8Sint,
  R16Unorm = WGPUTextureFormat_R16Unorm,
  R16Snorm = WGPUTextureFormat_R16Snorm,
  R16Uint = WGPUTextureFormat_R16Uint,
  R16Sint = WGPUTextureFormat_R16Sint,
  R16Float = WGPUTextureFormat_R16Float,
  RG8Unorm = WGPUTextureFormat_RG8Unorm,
  RG8Snorm = WGPUTextureFormat_RG8Snorm,
  RG8Uint = WGPUTextureFormat_RG8Uint,
  RG8Sint = WGPUTextureFormat_RG8Sint,
  R32Float = WGPUTextureFormat_R32Float,
  R32Uint = WGPUTextureFormat_R32Uint,
  R32Sint = WGPUTextureFormat_R32Sint,
  RG16Unorm = WGPUTextureFormat_RG16Unorm,
  RG16Snorm = WGPUTextureFormat_RG16Snorm,
  RG16Uint = WGPUTextureFormat_RG16Uint,
  RG16Sint = WGPUTextureFormat_RG16Sint,
  RG16Float = WGPUTextureFormat_RG16Float,
  RGBA8Unorm = WGPUTextureFormat_RGBA8Unorm,
  RGBA8UnormSrgb = WGPUTextureFormat_RGBA8UnormSrgb,
  RGBA8Snorm = WGPUTextureFormat_RGBA8Snorm,
  RGBA8Uint = WGPUTextureFormat_RGBA8Uint,
  RGBA8Sint = WGPUTextureFormat_RGBA8Sint,
  BGRA8Unorm = WGPUTextureFormat_BGRA8Unorm,
  BGRA8UnormSrgb = WGPUTextureFormat_BGRA8UnormSrgb,
  RGB10A2Uint = WGPUTextureFormat_RGB10A2Uint,
  RGB10A2Unorm = WGPUTextureFormat_RGB10A2Unorm,
  RG11B10Ufloat = WGPUTextureFormat_RG11B10Ufloat,
  RGB9E5Ufloat = WGPUTextureFormat_RGB9E5Ufloat,
  RG32Float = WGPUTextureFormat_RG32Float,
  RG32Uint = WGPUTextureFormat_RG32Uint,
  RG32Sint = WGPUTextureFormat_RG32Sint,
  RGBA16Unorm = WGPUTextureFormat_RGBA16Unorm,
  RGBA16Snorm = WGPUTextureFormat_RGBA16Snorm,
  RGBA16Uint = WGPUTextureFormat_RGBA16Uint,
  RGBA16Sint = WGPUTextureFormat_RGBA16Sint,
  RGBA16Float = WGPUTextureFormat_RGBA16Float,
  RGBA32Float = WGPUTextureFormat_RGBA32Float,
  RGBA32Uint = WGPUTextureFormat_RGBA32Uint,
  RGBA32Sint = WGPUTextureFormat_RGBA32Sint,
  Stencil8 = WGPUTextureFormat_Stencil8,
  Depth16Unorm = WGPUTextureFormat_Depth16Unorm,
  Depth24Plus = WGPUTextureFormat_Depth24Plus,
  Depth24PlusStencil8 = WGPUTextureFormat_Depth24PlusStencil8,
  Depth32Float = WGPUTextureFormat_Depth32Float,
  Depth32FloatStencil8 = WGPUTextureFormat_Depth32FloatStencil8,
  BC1RGBAUnorm = WGPUTextureFormat_BC1RGBAUnorm,
  BC1RGBAUnormSrgb = WGPUTextureFormat_BC1RGBAUnormSrgb,
  BC2RGBAUnorm = WGPUTextureFormat_BC2RGBAUnorm,
  BC2RGBAUnormSrgb = WGPUTextureFormat_BC2RGBAUnormSrgb,
  BC3RGBAUnorm = WGPUTextureFormat_BC3RGBAUnorm,
  BC3RGBAUnormSrgb = WGPUTextureFormat_BC3RGBAUnormSrgb,
  BC4RUnorm = WGPUTextureFormat_BC4RUnorm,
  BC4RSnorm = WGPUTextureFormat_BC4RSnorm,
  BC5RGUnorm = WGPUTextureFormat_BC5RGUnorm,
  BC5RGSnorm = WGPUTextureFormat_BC5RGSnorm,
  BC6HRGBUfloat = WGPUTextureFormat_BC6HRGBUfloat,
  BC6HRGBFloat = WGPUTextureFormat_BC6HRGBFloat,
  BC7RGBAUnorm = WGPUTextureFormat_BC7RGBAUnorm,
  BC7RGBAUnormSrgb = WGPUTextureFormat_BC7RGBAUnormSrgb,
  ETC2RGB8Unorm = WGPUTextureFormat_ETC2RGB8Unorm,
  ETC2RGB8UnormSrgb = WGPUTextureFormat_ETC2RGB8UnormSrgb,
  ETC2RGB8A1Unorm = WGPUTextureFormat_ETC2RGB8A1Unorm,
  ETC2RGB8A1UnormSrgb = WGPUTextureFormat_ETC2RGB8A1UnormSrgb,
  ETC2RGBA8Unorm = WGPUTextureFormat_ETC2RGBA8Unorm,
  ETC2RGBA8UnormSrgb = WGPUTextureFormat_ETC2RGBA8UnormSrgb,
  EACR11Unorm = WGPUTextureFormat_EACR11Unorm,
  EACR11Snorm = WGPUTextureFormat_EACR11Snorm,
  EACRG11Unorm = WGPUTextureFormat_EACRG11Unorm,
  EACRG11Snorm = WGPUTextureFormat_EACRG11Snorm,
  ASTC4x4Unorm = WGPUTextureFormat_ASTC4x4Unorm,
  ASTC4x4UnormSrgb = WGPUTextureFormat_ASTC4x4UnormSrgb,
  ASTC5x4Unorm = WGPUTextureFormat_ASTC5x4Unorm,
  ASTC5x4UnormSrgb = WGPUTextureFormat_ASTC5x4UnormSrgb,
  ASTC5x5Unorm = WGPUTextureFormat_ASTC5x5Unorm,
  ASTC5x5UnormSrgb = WGPUTextureFormat_ASTC5x5UnormSrgb,
  ASTC6x5Unorm = WGPUTextureFormat_ASTC6x5Unorm,
  ASTC6x5UnormSrgb = WGPUTextureFormat_ASTC6x5UnormSrgb,
  ASTC6x6Unorm = WGPUTextureFormat_ASTC6x6Unorm,
  ASTC6x6UnormSrgb = WGPUTextureFormat_ASTC6x6UnormSrgb,
  ASTC8x5Unorm = WGPUTextureFormat_ASTC8x5Unorm,
  ASTC8x5UnormSrgb = WGPUTextureFormat_ASTC8x5UnormSrgb,
  ASTC8x6Unorm = WGPUTextureFormat_ASTC8x6Unorm,
  ASTC8x6UnormSrgb = WGPUTextureFormat_ASTC8x6UnormSrgb,
  ASTC8x8Unorm = WGPUTextureFormat_ASTC8x8Unorm,
  ASTC8x8UnormSrgb = WGPUTextureFormat_ASTC8x8UnormSrgb,
  ASTC10x5Unorm = WGPUTextureFormat_ASTC10x5Unorm,
  ASTC10x5UnormSrgb = WGPUTextureFormat_ASTC10x5UnormSrgb,
  ASTC10x6Unorm = WGPUTextureFormat_ASTC10x6Unorm,
  ASTC10x6UnormSrgb = WGPUTextureFormat_ASTC10x6UnormSrgb,
  ASTC10x8Unorm = WGPUTextureFormat_ASTC10x8Unorm,
  ASTC10x8UnormSrgb = WGPUTextureFormat_ASTC10x8UnormSrgb,
  ASTC10x10Unorm = WGPUTextureFormat_ASTC10x10Unorm,
  ASTC10x10UnormSrgb = WGPUTextureFormat_ASTC10x10UnormSrgb,
  ASTC12x10Unorm = WGPUTextureFormat_ASTC12x10Unorm,
  ASTC12x10UnormSrgb = WGPUTextureFormat_ASTC12x10UnormSrgb,
  ASTC12x12Unorm = WGPUTextureFormat_ASTC12x12Unorm,
  ASTC12x12UnormSrgb = WGPUTextureFormat_ASTC12x12UnormSrgb,
};

enum class TextureSampleType : uint32_t {
  BindingNotUsed = WGPUTextureSampleType_BindingNotUsed,
  Undefined = WGPUTextureSampleType_Undefined,
  Float = WGPUTextureSampleType_Float,
  UnfilterableFloat = WGPUTextureSampleType_UnfilterableFloat,
  Depth = WGPUTextureSampleType_Depth,
  Sint = WGPUTextureSampleType_Sint,
  Uint = WGPUTextureSampleType_Uint,
};

enum class TextureViewDimension : uint32_t {
  Undefined = WGPUTextureViewDimension_Undefined,
  e1D = WGPUTextureViewDimension_1D,
  e2D = WGPUTextureViewDimension_2D,
  e2DArray = WGPUTextureViewDimension_2DArray,
  Cube = WGPUTextureViewDimension_Cube,
  CubeArray = WGPUTextureViewDimension_CubeArray,
  e3D = WGPUTextureViewDimension_3D,
};

enum class ToneMappingMode : uint32_t {
  Standard = WGPUToneMappingMode_Standard,
  Extended = WGPUToneMappingMode_Extended,
};

enum class VertexFormat : uint32_t {
  Uint8 = WGPUVertexFormat_Uint8,
  Uint8x2 = WGPUVertexFormat_Uint8x2,
  Uint8x4 = WGPUVertexFormat_Uint8x4,
  Sint8 = WGPUVertexFormat_Sint8,
  Sint8x2 = WGPUVertexFormat_Sint8x2,
  Sint8x4 = WGPUVertexFormat_Sint8x4,
  Unorm8 = WGPUVertexFormat_Unorm8,
  Unorm8x2 = WGPUVertexFormat_Unorm8x2,
  Unorm8x4 = WGPUVertexFormat_Unorm8x4,
  Snorm8 = WGPUVertexFormat_Snorm8,
  Snorm8x2 = WGPUVertexFormat_Snorm8x2,
  Snorm8x4 = WGPUVertexFormat_Snorm8x4,
  Uint16 = WGPUVertexFormat_Uint16,
  Uint16x2 = WGPUVertexFormat_Uint16x2,
  Uint16x4 = WGPUVertexFormat_Uint16x4,
  Sint16 = WGPUVertexFormat_Sint16,
  Sint16x2 = WGPUVertexFormat_Sint16x2,
  Sint16x4 = WGPUVertexFormat_Sint16x4,
  Unorm16 = WGPUVertexFormat_Unorm16,
  Unorm16x2 = WGPUVertexFormat_Unorm16x2,
  Unorm16x4 = WGPUVertexFormat_Unorm16x4,
  Snorm16 = WGPUVertexFormat_Snorm16,
  Snorm16x2 = WGPUVertexFormat_Snorm16x2,
  Snorm16x4 = WGPUVertexFormat_Snorm16x4,
  Float16 = WGPUVertexFormat_Float16,
  Float16x2 = WGPUVertexFormat_Float16x2,
  Float16x4 = WGPUVertexFormat_Float16x4,
  Float32 = WGPUVertexFormat_Float32,
  Float32x2 = WGPUVertexFormat_Float32x2,
  Float32x3 = WGPUVertexFormat_Float32x3,
  Float32x4 = WGPUVertexFormat_Float32x4,
  Uint32 = WGPUVertexFormat_Uint32,
  Uint32x2 = WGPUVertexFormat_Uint32x2,
  Uint32x3 = WGPUVertexFormat_Uint32x3,
  Uint32x4 = WGPUVertexFormat_Uint32x4,
  Sint32 = WGPUVertexFormat_Sint32,
  Sint32x2 = WGPUVertexFormat_Sint32x2,
  Sint32x3 = WGPUVertexFormat_Sint32x3,
  Sint32x4 = WGPUVertexFormat_Sint32x4,
  Unorm10_10_10_2 = WGPUVertexFormat_Unorm10_10_10_2,
  Unorm8x4BGRA = WGPUVertexFormat_Unorm8x4BGRA,
};

enum class VertexStepMode : uint32_t {
  Undefined = WGPUVertexStepMode_Undefined,
  Vertex = WGPUVertexStepMode_Vertex,
  Instance = WGPUVertexStepMode_Instance,
};

enum class ColorWriteMask : uint64_t {
  None = WGPUColorWriteMask_None,
  Red = WGPUColorWriteMask_Red,
  Green = WGPUColorWriteMask_Green,
  Blue = WGPUColorWriteMask_Blue,
  Alpha = WGPUColorWriteMask_Alpha,
  All = WGPUColorWriteMask_All,
};
template <>
inline constexpr bool kIsFlags<ColorWriteMask> = true;

enum class TextureUsage : uint64_t {
  None = WGPUTextureUsage_None,
  CopySrc = WGPUTextureUsage_CopySrc,
  CopyDst = WGPUTextureUsage_CopyDst,
  TextureBinding = WGPUTextureUsage_TextureBinding,
  StorageBinding = WGPUTextureUsage_StorageBinding,
  RenderAttachment = WGPUTextureUsage_RenderAttachment,
  TransientAttachment = WGPUTextureUsage_TransientAttachment,
};
template <>
inline constexpr bool kIsFlags<TextureUsage> = true;

enum class SubgroupMatrixComponentType : uint32_t {
  F32 = WGPUSubgroupMatrixComponentType_F32,
  F16 = WGPUSubgroupMatrixComponentType_F16,
  U32 = WGPUSubgroupMatrixComponentType_U32,
  I32 = WGPUSubgroupMatrixComponentType_I32,
  U8 = WGPUSubgroupMatrixComponentType_U8,
  I8 = WGPUSubgroupMatrixComponentType_I8,
};

enum class SharedFenceType : uint32_t {
  VkSemaphoreOpaqueFD = WGPUSharedFenceType_VkSemaphoreOpaqueFD,
  SyncFD = WGPUSharedFenceType_SyncFD,
  VkSemaphoreZirconHandle = WGPUSharedFenceType_VkSemaphoreZirconHandle,
  DXGISharedHandle = WGPUSharedFenceType_DXGISharedHandle,
  MTLSharedEvent = WGPUSharedFenceType_MTLSharedEvent,
  EGLSync = WGPUSharedFenceType_EGLSync,
  SituHostTimeline = WGPUSharedFenceType_SituHostTimeline,
};

// Undefined means Read.
enum class SituFileAccess : uint32_t {
  Undefined = WGPUSituFileAccess_Undefined,
  Read = WGPUSituFileAccess_Read,
  ReadWrite = WGPUSituFileAccess_ReadWrite,
};

// Where a buffer's bytes lie.
//   Device        in memory that Situ allocated
//   HostPointer   in the caller's pages
//   MappedFile    in the file's own pages, with no copy
//   CopiedFile    in memory that the file was read straight into
//   StreamedFile  in device memory, filled from the file through staging
//   Shared        in shared memory, with no copy
//   SharedCopy    in a copy of shared memory, made for each access
enum class SituBufferBacking : uint32_t {
  Invalid = WGPUSituBufferBacking_Invalid,
  Device = WGPUSituBufferBacking_Device,
  HostPointer = WGPUSituBufferBacking_HostPointer,
  MappedFile = WGPUSituBufferBacking_MappedFile,
  CopiedFile = WGPUSituBufferBacking_CopiedFile,
  StreamedFile = WGPUSituBufferBacking_StreamedFile,
  Shared = WGPUSituBufferBacking_Shared,
  SharedCopy = WGPUSituBufferBacking_SharedCopy,
};

// Kinds of host memory, which drivers treat differently.
//   PrivateAnonymous   the heap, or a private anonymous mapping
//   ReadOnlyAnonymous  the same, without write permission
//   SharedMemory       writable memfd, POSIX shared memory, tmpfs, or a shared anonymous mapping
//   ReadOnlyFile       a file mapped for reading
//   WritableFile       a shared, writable mapping of a file on disk
//   PrivateFile        a copy-on-write mapping of a file
enum class SituMemoryKind : uint32_t {
  PrivateAnonymous = WGPUSituMemoryKind_PrivateAnonymous,
  ReadOnlyAnonymous = WGPUSituMemoryKind_ReadOnlyAnonymous,
  SharedMemory = WGPUSituMemoryKind_SharedMemory,
  ReadOnlyFile = WGPUSituMemoryKind_ReadOnlyFile,
  WritableFile = WGPUSituMemoryKind_WritableFile,
  PrivateFile = WGPUSituMemoryKind_PrivateFile,
};

enum class SituSharedBufferMemoryType : uint32_t {
  Undefined = WGPUSituSharedBufferMemoryType_Undefined,
  HostFD = WGPUSituSharedBufferMemoryType_HostFD,
  HostPointer = WGPUSituSharedBufferMemoryType_HostPointer,
  OpaqueFD = WGPUSituSharedBufferMemoryType_OpaqueFD,
  DmaBuf = WGPUSituSharedBufferMemoryType_DmaBuf,
};

class Adapter;
class BindGroup;
class BindGroupLayout;
class Buffer;
class CommandBuffer;
class CommandEncoder;
class ComputePassEncoder;
class ComputePipeline;
class Device;
class Instance;
class PipelineLayout;
class QuerySet;
class Queue;
class ShaderModule;
class ExternalTexture;
class RenderBundle;
class RenderBundleEncoder;
class RenderPassEncoder;
class RenderPipeline;
class Sampler;
class Surface;
class Texture;
class TextureView;
class SharedBufferMemory;
class SharedFence;
struct AdapterInfo;
struct BindGroupDescriptor;
struct BindGroupEntry;
struct BindGroupLayoutDescriptor;
struct BindGroupLayoutEntry;
struct BufferBindingLayout;
struct BufferDescriptor;
struct CommandBufferDescriptor;
struct CommandEncoderDescriptor;
struct CompatibilityModeLimits;
struct CompilationInfo;
struct CompilationMessage;
struct ComputePassDescriptor;
struct ComputePipelineDescriptor;
struct ComputeState;
struct ConstantEntry;
struct DeviceDescriptor;
struct Future;
struct FutureWaitInfo;
struct InstanceDescriptor;
struct InstanceLimits;
struct Limits;
struct PassTimestampWrites;
struct PipelineLayoutDescriptor;
struct QuerySetDescriptor;
struct QueueDescriptor;
struct RequestAdapterOptions;
struct ShaderModuleDescriptor;
struct ShaderSourceSPIRV;
struct ShaderSourceWGSL;
struct SupportedFeatures;
struct SupportedInstanceFeatures;
struct SupportedWGSLLanguageFeatures;
struct BlendComponent;
struct BlendState;
struct Color;
struct ColorTargetState;
struct DepthStencilState;
struct Extent3D;
struct ExternalTextureBindingEntry;
struct ExternalTextureBindingLayout;
struct FragmentState;
struct MultisampleState;
struct Origin3D;
struct PrimitiveState;
struct RenderBundleDescriptor;
struct RenderBundleEncoderDescriptor;
struct RenderPassColorAttachment;
struct RenderPassDepthStencilAttachment;
struct RenderPassDescriptor;
struct RenderPassMaxDrawCount;
struct RenderPipelineDescriptor;
struct RequestAdapterWebXROptions;
struct SamplerBindingLayout;
struct SamplerDescriptor;
struct StencilFaceState;
struct StorageTextureBindingLayout;
struct SurfaceCapabilities;
struct SurfaceColorManagement;
struct SurfaceConfiguration;
struct SurfaceDescriptor;
struct SurfaceSourceAndroidNativeWindow;
struct SurfaceSourceMetalLayer;
struct SurfaceSourceWaylandSurface;
struct SurfaceSourceWindowsHWND;
struct SurfaceSourceXCBWindow;
struct SurfaceSourceXlibWindow;
struct SurfaceTexture;
struct TexelCopyBufferInfo;
struct TexelCopyBufferLayout;
struct TexelCopyTextureInfo;
struct TextureBindingLayout;
struct TextureBindingViewDimension;
struct TextureComponentSwizzle;
struct TextureComponentSwizzleDescriptor;
struct TextureDescriptor;
struct TextureViewDescriptor;
struct VertexAttribute;
struct VertexBufferLayout;
struct VertexState;
struct DawnTogglesDescriptor;
struct BufferHostMappedPointer;
struct DawnHostMappedPointerLimits;
struct SubgroupMatrixConfig;
struct AdapterPropertiesSubgroupMatrixConfigs;
struct SharedBufferMemoryDescriptor;
struct SharedBufferMemoryProperties;
struct SharedBufferMemoryBeginAccessDescriptor;
struct SharedBufferMemoryEndAccessState;
struct SharedBufferMemoryFromWindowsHandleDescriptor;
struct SharedFenceDescriptor;
struct SharedFenceExportInfo;
struct SharedFenceVkSemaphoreOpaqueFDDescriptor;
struct SharedFenceVkSemaphoreOpaqueFDExportInfo;
struct SharedFenceSyncFDDescriptor;
struct SharedFenceSyncFDExportInfo;
struct SharedFenceVkSemaphoreZirconHandleDescriptor;
struct SharedFenceVkSemaphoreZirconHandleExportInfo;
struct SharedFenceDXGISharedHandleDescriptor;
struct SharedFenceDXGISharedHandleExportInfo;
struct SharedFenceMTLSharedEventDescriptor;
struct SharedFenceMTLSharedEventExportInfo;
struct SharedFenceEGLSyncDescriptor;
struct SharedFenceEGLSyncExportInfo;
struct SituBufferFileDescriptor;
struct SituImportSupport;
struct SituUUID;
struct SituSharedBufferMemoryHostFDDescriptor;
struct SituSharedBufferMemoryHostPointerDescriptor;
struct SituSharedBufferMemoryOpaqueFDDescriptor;
struct SituSharedBufferMemoryDmaBufDescriptor;
struct SituSharedBufferMemoryAllocationDescriptor;
struct SituSharedBufferMemoryExportInfo;
struct SituSharedFenceHostTimelineDescriptor;
struct SituSharedFenceHostTimelineExportInfo;

template <typename... T>
using BufferMapCallback = void(MapAsyncStatus, StringView, T...);
namespace detail {
using BufferMapAdapter = CallbackAdapter<WGPUBufferMapCallbackInfo,
    void(WGPUMapAsyncStatus, WGPUStringView),
    void(MapAsyncStatus, StringView)>;
}

template <typename... T>
using CompilationInfoCallback = void(CompilationInfoRequestStatus, CompilationInfo const*, T...);
namespace detail {
using CompilationInfoAdapter = CallbackAdapter<WGPUCompilationInfoCallbackInfo,
    void(WGPUCompilationInfoRequestStatus, WGPUCompilationInfo const*),
    void(CompilationInfoRequestStatus, CompilationInfo const*)>;
}

template <typename... T>
using CreateComputePipelineAsyncCallback = void(CreatePipelineAsyncStatus, ComputePipeline, StringView, T...);
namespace detail {
using CreateComputePipelineAsyncAdapter = CallbackAdapter<WGPUCreateComputePipelineAsyncCallbackInfo,
    void(WGPUCreatePipelineAsyncStatus, WGPUComputePipeline, WGPUStringView),
    void(CreatePipelineAsyncStatus, ComputePipeline, StringView)>;
}

template <typename... T>
using DeviceLostCallback = void(const Device&, DeviceLostReason, StringView, T...);
namespace detail {
using DeviceLostAdapter = CallbackAdapter<WGPUDeviceLostCallbackInfo,
    void(WGPUDevice const*, WGPUDeviceLostReason, WGPUStringView),
    void(const Device&, DeviceLostReason, StringView)>;
}

template <typename... T>
using PopErrorScopeCallback = void(PopErrorScopeStatus, ErrorType, StringView, T...);
namespace detail {
using PopErrorScopeAdapter = CallbackAdapter<WGPUPopErrorScopeCallbackInfo,
    void(WGPUPopErrorScopeStatus, WGPUErrorType, WGPUStringView),
    void(PopErrorScopeStatus, ErrorType, StringView)>;
}

template <typename... T>
using QueueWorkDoneCallback = void(QueueWorkDoneStatus, StringView, T...);
namespace detail {
using QueueWorkDoneAdapter = CallbackAdapter<WGPUQueueWorkDoneCallbackInfo,
    void(WGPUQueueWorkDoneStatus, WGPUStringView),
    void(QueueWorkDoneStatus, StringView)>;
}

template <typename... T>
using RequestAdapterCallback = void(RequestAdapterStatus, Adapter, StringView, T...);
namespace detail {
using RequestAdapterAdapter = CallbackAdapter<WGPURequestAdapterCallbackInfo,
    void(WGPURequestAdapterStatus, WGPUAdapter, WGPUStringView),
    void(RequestAdapterStatus, Adapter, StringView)>;
}

template <typename... T>
using RequestDeviceCallback = void(RequestDeviceStatus, Device, StringView, T...);
namespace detail {
using RequestDeviceAdapter = CallbackAdapter<WGPURequestDeviceCallbackInfo,
    void(WGPURequestDeviceStatus, WGPUDevice, WGPUStringView),
    void(RequestDeviceStatus, Device, StringView)>;
}

template <typename... T>
using UncapturedErrorCallback = void(const Device&, ErrorType, StringView, T...);
namespace detail {
using UncapturedErrorAdapter = CallbackAdapter<WGPUUncapturedErrorCallbackInfo,
    void(WGPUDevice const*, WGPUErrorType, WGPUStringView),
    void(const Device&, ErrorType, StringView)>;
}

template <typename... T>
using CreateRenderPipelineAsyncCallback = void(CreatePipelineAsyncStatus, RenderPipeline, StringView, T...);
namespace detail {
using CreateRenderPipelineAsyncAdapter = CallbackAdapter<WGPUCreateRenderPipelineAsyncCallbackInfo,
    void(WGPUCreatePipelineAsyncStatus, WGPURenderPipeline, WGPUStringView),
    void(CreatePipelineAsyncStatus, RenderPipeline, StringView)>;
}

class Adapter : public ObjectBase<Adapter, WGPUAdapter> {
 public:
  using ObjectBase::ObjectBase;

  inline ConvertibleStatus GetLimits(Limits* limits) const;
  inline Bool HasFeature(FeatureName feature) const;
  inline void GetFeatures(SupportedFeatures* features) const;
  inline ConvertibleStatus GetInfo(AdapterInfo* info) const;
  template <typename F, typename... T>
  inline Future RequestDevice(DeviceDescriptor const* descriptor, CallbackMode callbackMode, F callback,
      T... userdata) const;
  inline Instance GetInstance() const;
  // Whether the adapter can use this kind of memory without a copy.
  inline ConvertibleStatus SituGetImportSupport(SituMemoryKind kind, SituImportSupport* support) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUAdapter handle) { wgpuAdapterAddRef(handle); }
  static void WGPURelease(WGPUAdapter handle) { wgpuAdapterRelease(handle); }
};

class BindGroup : public ObjectBase<BindGroup, WGPUBindGroup> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUBindGroup handle) { wgpuBindGroupAddRef(handle); }
  static void WGPURelease(WGPUBindGroup handle) { wgpuBindGroupRelease(handle); }
};

class BindGroupLayout : public ObjectBase<BindGroupLayout, WGPUBindGroupLayout> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUBindGroupLayout handle) { wgpuBindGroupLayoutAddRef(handle); }
  static void WGPURelease(WGPUBindGroupLayout handle) { wgpuBindGroupLayoutRelease(handle); }
};

class Buffer : public ObjectBase<Buffer, WGPUBuffer> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  template <typename F, typename... T>
  inline Future MapAsync(MapMode mode, size_t offset, size_t size, CallbackMode callbackMode, F callback,
      T... userdata) const;
  // Null unless the range is mapped for writing.
  inline void* GetMappedRange(size_t offset = 0, size_t size = kWholeMapSize) const;
  inline void const* GetConstMappedRange(size_t offset = 0, size_t size = kWholeMapSize) const;
  inline ConvertibleStatus ReadMappedRange(size_t offset, void* data, size_t size) const;
  inline ConvertibleStatus WriteMappedRange(size_t offset, void const* data, size_t size) const;
  inline BufferUsage GetUsage() const;
  inline uint64_t GetSize() const;
  inline BufferMapState GetMapState() const;
  inline void Unmap() const;
  inline void Destroy() const;
  inline SituBufferBacking SituGetBacking() const;
  // Blocks until submitted work that writes the buffer is done and the writes are in the file. Does not fsync.
  inline ConvertibleStatus SituFlush() const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUBuffer handle) { wgpuBufferAddRef(handle); }
  static void WGPURelease(WGPUBuffer handle) { wgpuBufferRelease(handle); }
};

class CommandBuffer : public ObjectBase<CommandBuffer, WGPUCommandBuffer> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUCommandBuffer handle) { wgpuCommandBufferAddRef(handle); }
  static void WGPURelease(WGPUCommandBuffer handle) { wgpuCommandBufferRelease(handle); }
};

class CommandEncoder : public ObjectBase<CommandEncoder, WGPUCommandEncoder> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline CommandBuffer Finish(CommandBufferDescriptor const* descriptor = nullptr) const;
  inline ComputePassEncoder BeginComputePass(ComputePassDescriptor const* descriptor = nullptr) const;
  inline void CopyBufferToBuffer(Buffer const& source, uint64_t sourceOffset, Buffer const& destination,
      uint64_t destinationOffset, uint64_t size) const;
  inline void ClearBuffer(Buffer const& buffer, uint64_t offset = 0, uint64_t size = kWholeSize) const;
  inline void InsertDebugMarker(StringView markerLabel) const;
  inline void PopDebugGroup() const;
  inline void PushDebugGroup(StringView groupLabel) const;
  inline void ResolveQuerySet(QuerySet const& querySet, uint32_t firstQuery, uint32_t queryCount,
      Buffer const& destination, uint64_t destinationOffset) const;
  inline void WriteTimestamp(QuerySet const& querySet, uint32_t queryIndex) const;
  inline RenderPassEncoder BeginRenderPass(RenderPassDescriptor const* descriptor) const;
  inline void CopyBufferToTexture(TexelCopyBufferInfo const* source, TexelCopyTextureInfo const* destination,
      Extent3D const* copySize) const;
  inline void CopyTextureToBuffer(TexelCopyTextureInfo const* source, TexelCopyBufferInfo const* destination,
      Extent3D const* copySize) const;
  inline void CopyTextureToTexture(TexelCopyTextureInfo const* source, TexelCopyTextureInfo const* destination,
      Extent3D const* copySize) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUCommandEncoder handle) { wgpuCommandEncoderAddRef(handle); }
  static void WGPURelease(WGPUCommandEncoder handle) { wgpuCommandEncoderRelease(handle); }
};

class ComputePassEncoder : public ObjectBase<ComputePassEncoder, WGPUComputePassEncoder> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline void InsertDebugMarker(StringView markerLabel) const;
  inline void PopDebugGroup() const;
  inline void PushDebugGroup(StringView groupLabel) const;
  inline void SetPipeline(ComputePipeline const& pipeline) const;
  inline void SetBindGroup(uint32_t groupIndex, BindGroup const& group = nullptr, size_t dynamicOffsetCount = 0,
      uint32_t const* dynamicOffsets = nullptr) const;
  inline void SetImmediates(uint32_t offset, void const* data, size_t size) const;
  inline void DispatchWorkgroups(uint32_t workgroupCountX, uint32_t workgroupCountY = 1,
      uint32_t workgroupCountZ = 1) const;
  inline void DispatchWorkgroupsIndirect(Buffer const& indirectBuffer, uint64_t indirectOffset) const;
  inline void End() const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUComputePassEncoder handle) { wgpuComputePassEncoderAddRef(handle); }
  static void WGPURelease(WGPUComputePassEncoder handle) { wgpuComputePassEncoderRelease(handle); }
};

class ComputePipeline : public ObjectBase<ComputePipeline, WGPUComputePipeline> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline BindGroupLayout GetBindGroupLayout(uint32_t groupIndex) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUComputePipeline handle) { wgpuComputePipelineAddRef(handle); }
  static void WGPURelease(WGPUComputePipeline handle) { wgpuComputePipelineRelease(handle); }
};

class Device : public ObjectBase<Device, WGPUDevice> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline BindGroup CreateBindGroup(BindGroupDescriptor const* descriptor) const;
  inline BindGroupLayout CreateBindGroupLayout(BindGroupLayoutDescriptor const* descriptor) const;
  inline Buffer CreateBuffer(BufferDescriptor const* descriptor) const;
  inline CommandEncoder CreateCommandEncoder(CommandEncoderDescriptor const* descriptor = nullptr) const;
  inline ComputePipeline CreateComputePipeline(ComputePipelineDescriptor const* descriptor) const;
  template <typename F, typename... T>
  inline Future CreateComputePipelineAsync(ComputePipelineDescriptor const* descriptor, CallbackMode callbackMode,
      F callback, T... userdata) const;
  inline PipelineLayout CreatePipelineLayout(PipelineLayoutDescriptor const* descriptor) const;
  inline QuerySet CreateQuerySet(QuerySetDescriptor const* descriptor) const;
  inline ShaderModule CreateShaderModule(ShaderModuleDescriptor const* descriptor) const;
  inline void Destroy() const;
  inline Future GetLostFuture() const;
  inline ConvertibleStatus GetLimits(Limits* limits) const;
  inline Bool HasFeature(FeatureName feature) const;
  inline void GetFeatures(SupportedFeatures* features) const;
  inline ConvertibleStatus GetAdapterInfo(AdapterInfo* adapterInfo) const;
  inline Queue GetQueue() const;
  inline void PushErrorScope(ErrorFilter filter) const;
  template <typename F, typename... T>
  inline Future PopErrorScope(CallbackMode callbackMode, F callback, T... userdata) const;
  template <typename F, typename... T>
  inline Future CreateRenderPipelineAsync(RenderPipelineDescriptor const* descriptor, CallbackMode callbackMode,
      F callback, T... userdata) const;
  inline RenderBundleEncoder CreateRenderBundleEncoder(RenderBundleEncoderDescriptor const* descriptor) const;
  inline RenderPipeline CreateRenderPipeline(RenderPipelineDescriptor const* descriptor) const;
  inline Sampler CreateSampler(SamplerDescriptor const* descriptor = nullptr) const;
  inline Texture CreateTexture(TextureDescriptor const* descriptor) const;
  inline Adapter GetAdapter() const;
  // Finishes completed work and runs the callbacks that wait for it.
  inline void Tick() const;
  inline void ForceLoss(DeviceLostReason type, StringView message) const;
  inline SharedBufferMemory ImportSharedBufferMemory(SharedBufferMemoryDescriptor const* descriptor) const;
  inline SharedFence ImportSharedFence(SharedFenceDescriptor const* descriptor) const;
  // The same call as ImportSharedBufferMemory.
  inline SharedBufferMemory CreateSharedBufferMemory(SharedBufferMemoryDescriptor const* descriptor) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUDevice handle) { wgpuDeviceAddRef(handle); }
  static void WGPURelease(WGPUDevice handle) { wgpuDeviceRelease(handle); }
};

class Instance : public ObjectBase<Instance, WGPUInstance> {
 public:
  using ObjectBase::ObjectBase;

  inline void GetWGSLLanguageFeatures(SupportedWGSLLanguageFeatures* features) const;
  inline Bool HasWGSLLanguageFeature(WGSLLanguageFeatureName feature) const;
  inline void ProcessEvents() const;
  template <typename F, typename... T>
  inline Future RequestAdapter(RequestAdapterOptions const* options, CallbackMode callbackMode, F callback,
      T... userdata) const;
  // A timeout above zero needs the instance feature TimedWaitAny.
  inline WaitStatus WaitAny(size_t futureCount, FutureWaitInfo* futures, uint64_t timeoutNS) const;
  inline Surface CreateSurface(SurfaceDescriptor const* descriptor) const;
  // Returns how many adapters there are, and stores at most `capacity` of them, best first, each with a reference for
  // the caller. Ignores SITU_ADAPTER.
  inline size_t SituEnumerateAdapters(size_t capacity, Adapter* adapters) const;
  inline WaitStatus WaitAny(Future future, uint64_t timeoutNS) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUInstance handle) { wgpuInstanceAddRef(handle); }
  static void WGPURelease(WGPUInstance handle) { wgpuInstanceRelease(handle); }
};

class PipelineLayout : public ObjectBase<PipelineLayout, WGPUPipelineLayout> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUPipelineLayout handle) { wgpuPipelineLayoutAddRef(handle); }
  static void WGPURelease(WGPUPipelineLayout handle) { wgpuPipelineLayoutRelease(handle); }
};

class QuerySet : public ObjectBase<QuerySet, WGPUQuerySet> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline QueryType GetType() const;
  inline uint32_t GetCount() const;
  inline void Destroy() const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUQuerySet handle) { wgpuQuerySetAddRef(handle); }
  static void WGPURelease(WGPUQuerySet handle) { wgpuQuerySetRelease(handle); }
};

class Queue : public ObjectBase<Queue, WGPUQueue> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline void Submit(size_t commandCount, CommandBuffer const* commands) const;
  template <typename F, typename... T>
  inline Future OnSubmittedWorkDone(CallbackMode callbackMode, F callback, T... userdata) const;
  inline void WriteBuffer(Buffer const& buffer, uint64_t bufferOffset, void const* data, size_t size) const;
  inline void WriteTexture(TexelCopyTextureInfo const* destination, void const* data, size_t dataSize,
      TexelCopyBufferLayout const* dataLayout, Extent3D const* writeSize) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUQueue handle) { wgpuQueueAddRef(handle); }
  static void WGPURelease(WGPUQueue handle) { wgpuQueueRelease(handle); }
};

class ShaderModule : public ObjectBase<ShaderModule, WGPUShaderModule> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  template <typename F, typename... T>
  inline Future GetCompilationInfo(CallbackMode callbackMode, F callback, T... userdata) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUShaderModule handle) { wgpuShaderModuleAddRef(handle); }
  static void WGPURelease(WGPUShaderModule handle) { wgpuShaderModuleRelease(handle); }
};

class ExternalTexture : public ObjectBase<ExternalTexture, WGPUExternalTexture> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUExternalTexture handle) { wgpuExternalTextureAddRef(handle); }
  static void WGPURelease(WGPUExternalTexture handle) { wgpuExternalTextureRelease(handle); }
};

class RenderBundle : public ObjectBase<RenderBundle, WGPURenderBundle> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPURenderBundle handle) { wgpuRenderBundleAddRef(handle); }
  static void WGPURelease(WGPURenderBundle handle) { wgpuRenderBundleRelease(handle); }
};

class RenderBundleEncoder : public ObjectBase<RenderBundleEncoder, WGPURenderBundleEncoder> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline void SetPipeline(RenderPipeline const& pipeline) const;
  inline void SetBindGroup(uint32_t groupIndex, BindGroup const& group = nullptr, size_t dynamicOffsetCount = 0,
      uint32_t const* dynamicOffsets = nullptr) const;
  inline void SetImmediates(uint32_t offset, void const* data, size_t size) const;
  inline void Draw(uint32_t vertexCount, uint32_t instanceCount = 1, uint32_t firstVertex = 0,
      uint32_t firstInstance = 0) const;
  inline void DrawIndexed(uint32_t indexCount, uint32_t instanceCount = 1, uint32_t firstIndex = 0,
      int32_t baseVertex = 0, uint32_t firstInstance = 0) const;
  inline void DrawIndirect(Buffer const& indirectBuffer, uint64_t indirectOffset) const;
  inline void DrawIndexedIndirect(Buffer const& indirectBuffer, uint64_t indirectOffset) const;
  inline void InsertDebugMarker(StringView markerLabel) const;
  inline void PopDebugGroup() const;
  inline void PushDebugGroup(StringView groupLabel) const;
  inline void SetVertexBuffer(uint32_t slot, Buffer const& buffer = nullptr, uint64_t offset = 0,
      uint64_t size = kWholeSize) const;
  inline void SetIndexBuffer(Buffer const& buffer, IndexFormat format, uint64_t offset = 0,
      uint64_t size = kWholeSize) const;
  inline RenderBundle Finish(RenderBundleDescriptor const* descriptor = nullptr) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPURenderBundleEncoder handle) { wgpuRenderBundleEncoderAddRef(handle); }
  static void WGPURelease(WGPURenderBundleEncoder handle) { wgpuRenderBundleEncoderRelease(handle); }
};

class RenderPassEncoder : public ObjectBase<RenderPassEncoder, WGPURenderPassEncoder> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline void SetPipeline(RenderPipeline const& pipeline) const;
  inline void SetBindGroup(uint32_t groupIndex, BindGroup const& group = nullptr, size_t dynamicOffsetCount = 0,
      uint32_t const* dynamicOffsets = nullptr) const;
  inline void SetImmediates(uint32_t offset, void const* data, size_t size) const;
  inline void Draw(uint32_t vertexCount, uint32_t instanceCount = 1, uint32_t firstVertex = 0,
      uint32_t firstInstance = 0) const;
  inline void DrawIndexed(uint32_t indexCount, uint32_t instanceCount = 1, uint32_t firstIndex = 0,
      int32_t baseVertex = 0, uint32_t firstInstance = 0) const;
  inline void DrawIndirect(Buffer const& indirectBuffer, uint64_t indirectOffset) const;
  inline void DrawIndexedIndirect(Buffer const& indirectBuffer, uint64_t indirectOffset) const;
  inline void ExecuteBundles(size_t bundleCount, RenderBundle const* bundles) const;
  inline void InsertDebugMarker(StringView markerLabel) const;
  inline void PopDebugGroup() const;
  inline void PushDebugGroup(StringView groupLabel) const;
  inline void SetStencilReference(uint32_t reference) const;
  inline void SetBlendConstant(Color const* color) const;
  inline void SetViewport(float x, float y, float width, float height, float minDepth, float maxDepth) const;
  inline void SetScissorRect(uint32_t x, uint32_t y, uint32_t width, uint32_t height) const;
  inline void SetVertexBuffer(uint32_t slot, Buffer const& buffer = nullptr, uint64_t offset = 0,
      uint64_t size = kWholeSize) const;
  inline void SetIndexBuffer(Buffer const& buffer, IndexFormat format, uint64_t offset = 0,
      uint64_t size = kWholeSize) const;
  inline void BeginOcclusionQuery(uint32_t queryIndex) const;
  inline void EndOcclusionQuery() const;
  inline void End() const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPURenderPassEncoder handle) { wgpuRenderPassEncoderAddRef(handle); }
  static void WGPURelease(WGPURenderPassEncoder handle) { wgpuRenderPassEncoderRelease(handle); }
};

class RenderPipeline : public ObjectBase<RenderPipeline, WGPURenderPipeline> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline BindGroupLayout GetBindGroupLayout(uint32_t groupIndex) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPURenderPipeline handle) { wgpuRenderPipelineAddRef(handle); }
  static void WGPURelease(WGPURenderPipeline handle) { wgpuRenderPipelineRelease(handle); }
};

class Sampler : public ObjectBase<Sampler, WGPUSampler> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUSampler handle) { wgpuSamplerAddRef(handle); }
  static void WGPURelease(WGPUSampler handle) { wgpuSamplerRelease(handle); }
};

class Surface : public ObjectBase<Surface, WGPUSurface> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline void Configure(SurfaceConfiguration const* config) const;
  inline ConvertibleStatus GetCapabilities(Adapter const& adapter, SurfaceCapabilities* capabilities) const;
  inline void GetCurrentTexture(SurfaceTexture* surfaceTexture) const;
  inline ConvertibleStatus Present() const;
  inline void Unconfigure() const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUSurface handle) { wgpuSurfaceAddRef(handle); }
  static void WGPURelease(WGPUSurface handle) { wgpuSurfaceRelease(handle); }
};

class Texture : public ObjectBase<Texture, WGPUTexture> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline TextureView CreateView(TextureViewDescriptor const* descriptor = nullptr) const;
  inline uint32_t GetWidth() const;
  inline uint32_t GetHeight() const;
  inline uint32_t GetDepthOrArrayLayers() const;
  inline uint32_t GetMipLevelCount() const;
  inline uint32_t GetSampleCount() const;
  inline TextureDimension GetDimension() const;
  inline TextureViewDimension GetTextureBindingViewDimension() const;
  inline TextureFormat GetFormat() const;
  inline TextureUsage GetUsage() const;
  inline void Destroy() const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUTexture handle) { wgpuTextureAddRef(handle); }
  static void WGPURelease(WGPUTexture handle) { wgpuTextureRelease(handle); }
};

class TextureView : public ObjectBase<TextureView, WGPUTextureView> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUTextureView handle) { wgpuTextureViewAddRef(handle); }
  static void WGPURelease(WGPUTextureView handle) { wgpuTextureViewRelease(handle); }
};

// Memory that something outside the device also uses. Its buffers work only between BeginAccess and EndAccess.
class SharedBufferMemory : public ObjectBase<SharedBufferMemory, WGPUSharedBufferMemory> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline ConvertibleStatus GetProperties(SharedBufferMemoryProperties* properties) const;
  inline Buffer CreateBuffer(BufferDescriptor const* descriptor = nullptr) const;
  inline ConvertibleStatus BeginAccess(Buffer const& buffer,
      SharedBufferMemoryBeginAccessDescriptor const* descriptor) const;
  inline ConvertibleStatus EndAccess(Buffer const& buffer, SharedBufferMemoryEndAccessState* descriptor) const;
  inline Bool IsDeviceLost() const;
  // Works for all valid memory that has a file descriptor.
  inline ConvertibleStatus SituExportInfo(SituSharedBufferMemoryExportInfo* info) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUSharedBufferMemory handle) { wgpuSharedBufferMemoryAddRef(handle); }
  static void WGPURelease(WGPUSharedBufferMemory handle) { wgpuSharedBufferMemoryRelease(handle); }
};

// Importing duplicates the handle, and ExportInfo lends it.
class SharedFence : public ObjectBase<SharedFence, WGPUSharedFence> {
 public:
  using ObjectBase::ObjectBase;

  inline void SetLabel(StringView label) const;
  inline void ExportInfo(SharedFenceExportInfo* info) const;

 private:
  friend ObjectBase;
  static void WGPUAddRef(WGPUSharedFence handle) { wgpuSharedFenceAddRef(handle); }
  static void WGPURelease(WGPUSharedFence handle) { wgpuSharedFenceRelease(handle); }
};

struct AdapterInfo {
  AdapterInfo() = default;
  AdapterInfo(AdapterInfo&& other) noexcept { *this = std::move(other); }
  ~AdapterInfo() { FreeMembers(); }
  AdapterInfo& operator=(AdapterInfo&& other) noexcept {
    if (this == &other) return *this;
    FreeMembers();
    vendor = std::exchange(other.vendor, {});
    architecture = std::exchange(other.architecture, {});
    device = std::exchange(other.device, {});
    description = std::exchange(other.description, {});
    backendType = std::exchange(other.backendType, {});
    adapterType = std::exchange(other.adapterType, {});
    vendorID = std::exchange(other.vendorID, {});
    deviceID = std::exchange(other.deviceID, {});
    subgroupMinSize = std::exchange(other.subgroupMinSize, {});
    subgroupMaxSize = std::exchange(other.subgroupMaxSize, {});
    return *this;
  }
  operator const WGPUAdapterInfo&() const noexcept { return detail::AsC<WGPUAdapterInfo>(*this); }
  ChainedStructOut* nextInChain = nullptr;
  StringView vendor = {};
  StringView architecture = {};
  StringView device = {};
  StringView description = {};
  BackendType backendType = BackendType::Undefined;
  AdapterType adapterType = {};
  uint32_t vendorID = {};
  uint32_t deviceID = {};
  uint32_t subgroupMinSize = {};
  uint32_t subgroupMaxSize = {};

 private:
  void FreeMembers() {
    if (vendor.data || architecture.data || device.data || description.data) wgpuAdapterInfoFreeMembers(*this);
  }
};

struct BindGroupDescriptor {
  operator const WGPUBindGroupDescriptor&() const noexcept { return detail::AsC<WGPUBindGroupDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  BindGroupLayout layout = {};
  size_t entryCount = {};
  BindGroupEntry const* entries = nullptr;
};

struct BindGroupEntry {
  operator const WGPUBindGroupEntry&() const noexcept { return detail::AsC<WGPUBindGroupEntry>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  uint32_t binding = {};
  Buffer buffer = {};
  uint64_t offset = {};
  uint64_t size = kWholeSize;
  Sampler sampler = {};
  TextureView textureView = {};
};

struct BindGroupLayoutDescriptor {
  operator const WGPUBindGroupLayoutDescriptor&() const noexcept { return detail::AsC<WGPUBindGroupLayoutDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  size_t entryCount = {};
  BindGroupLayoutEntry const* entries = nullptr;
};

struct BufferBindingLayout {
  operator const WGPUBufferBindingLayout&() const noexcept { return detail::AsC<WGPUBufferBindingLayout>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  BufferBindingType type = BufferBindingType::Undefined;
  Bool hasDynamicOffset = {};
  uint64_t minBindingSize = {};
};

struct SamplerBindingLayout {
  operator const WGPUSamplerBindingLayout&() const noexcept { return detail::AsC<WGPUSamplerBindingLayout>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  SamplerBindingType type = SamplerBindingType::Undefined;
};

struct TextureBindingLayout {
  operator const WGPUTextureBindingLayout&() const noexcept { return detail::AsC<WGPUTextureBindingLayout>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  TextureSampleType sampleType = TextureSampleType::Undefined;
  TextureViewDimension viewDimension = TextureViewDimension::Undefined;
  Bool multisampled = {};
};

struct StorageTextureBindingLayout {
  operator const WGPUStorageTextureBindingLayout&() const noexcept { return detail::AsC<WGPUStorageTextureBindingLayout>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StorageTextureAccess access = StorageTextureAccess::Undefined;
  TextureFormat format = TextureFormat::Undefined;
  TextureViewDimension viewDimension = TextureViewDimension::Undefined;
};

struct BindGroupLayoutEntry {
  operator const WGPUBindGroupLayoutEntry&() const noexcept { return detail::AsC<WGPUBindGroupLayoutEntry>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  uint32_t binding = {};
  ShaderStage visibility = ShaderStage::None;
  uint32_t bindingArraySize = {};
  BufferBindingLayout buffer = {nullptr, {}, {}, {}};
  SamplerBindingLayout sampler = {nullptr, {}};
  TextureBindingLayout texture = {nullptr, {}, {}, {}};
  StorageTextureBindingLayout storageTexture = {nullptr, {}, {}, {}};
};

struct BufferDescriptor {
  operator const WGPUBufferDescriptor&() const noexcept { return detail::AsC<WGPUBufferDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  BufferUsage usage = BufferUsage::None;
  uint64_t size = {};
  Bool mappedAtCreation = {};
};

struct CommandBufferDescriptor {
  operator const WGPUCommandBufferDescriptor&() const noexcept { return detail::AsC<WGPUCommandBufferDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
};

struct CommandEncoderDescriptor {
  operator const WGPUCommandEncoderDescriptor&() const noexcept { return detail::AsC<WGPUCommandEncoderDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
};

// Chains on Limits.
struct CompatibilityModeLimits : ChainedStructOut {
  CompatibilityModeLimits() : ChainedStructOut{nullptr, SType::CompatibilityModeLimits} {}
  struct Init {
    ChainedStructOut* nextInChain = nullptr;
    uint32_t maxStorageBuffersInVertexStage = kLimitU32Undefined;
    uint32_t maxStorageTexturesInVertexStage = kLimitU32Undefined;
    uint32_t maxStorageBuffersInFragmentStage = kLimitU32Undefined;
    uint32_t maxStorageTexturesInFragmentStage = kLimitU32Undefined;
  };
  CompatibilityModeLimits(Init&& init)
      : ChainedStructOut{init.nextInChain, SType::CompatibilityModeLimits},
        maxStorageBuffersInVertexStage(std::move(init.maxStorageBuffersInVertexStage)),
        maxStorageTexturesInVertexStage(std::move(init.maxStorageTexturesInVertexStage)),
        maxStorageBuffersInFragmentStage(std::move(init.maxStorageBuffersInFragmentStage)),
        maxStorageTexturesInFragmentStage(std::move(init.maxStorageTexturesInFragmentStage)) {}
  operator const WGPUCompatibilityModeLimits&() const noexcept { return detail::AsC<WGPUCompatibilityModeLimits>(*this); }
  alignas(kFirstMemberAlignment) uint32_t maxStorageBuffersInVertexStage = kLimitU32Undefined;
  uint32_t maxStorageTexturesInVertexStage = kLimitU32Undefined;
  uint32_t maxStorageBuffersInFragmentStage = kLimitU32Undefined;
  uint32_t maxStorageTexturesInFragmentStage = kLimitU32Undefined;
};

struct CompilationInfo {
  operator const WGPUCompilationInfo&() const noexcept { return detail::AsC<WGPUCompilationInfo>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  size_t messageCount = {};
  CompilationMessage const* messages = nullptr;
};

struct CompilationMessage {
  operator const WGPUCompilationMessage&() const noexcept { return detail::AsC<WGPUCompilationMessage>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView message = {};
  CompilationMessageType type = {};
  uint64_t lineNum = {};
  // Counts from 1, as lineNum does.
  uint64_t linePos = {};
  uint64_t offset = {};
  uint64_t length = {};
};

struct ComputePassDescriptor {
  operator const WGPUComputePassDescriptor&() const noexcept { return detail::AsC<WGPUComputePassDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  PassTimestampWrites const* timestampWrites = nullptr;
};

struct ComputeState {
  operator const WGPUComputeState&() const noexcept { return detail::AsC<WGPUComputeState>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  ShaderModule module = {};
  // May be left out when the module has one entry point for the stage.
  StringView entryPoint = {};
  size_t constantCount = {};
  ConstantEntry const* constants = nullptr;
};

struct ComputePipelineDescriptor {
  operator const WGPUComputePipelineDescriptor&() const noexcept { return detail::AsC<WGPUComputePipelineDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  // Null derives the layout from the shader.
  PipelineLayout layout = {};
  ComputeState compute = {};
};

// The value of a WGSL override, by its name or its decimal @id.
struct ConstantEntry {
  operator const WGPUConstantEntry&() const noexcept { return detail::AsC<WGPUConstantEntry>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView key = {};
  double value = {};
};

struct QueueDescriptor {
  operator const WGPUQueueDescriptor&() const noexcept { return detail::AsC<WGPUQueueDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
};

struct DeviceDescriptor {
  DeviceDescriptor() = default;
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    StringView label = {};
    size_t requiredFeatureCount = {};
    FeatureName const* requiredFeatures = nullptr;
    Limits const* requiredLimits = nullptr;
    QueueDescriptor defaultQueue = {};
  };
  DeviceDescriptor(Init&& init)
      : nextInChain(init.nextInChain),
        label(std::move(init.label)),
        requiredFeatureCount(std::move(init.requiredFeatureCount)),
        requiredFeatures(std::move(init.requiredFeatures)),
        requiredLimits(std::move(init.requiredLimits)),
        defaultQueue(std::move(init.defaultQueue)) {}
  template <typename F, typename... T>
  void SetDeviceLostCallback(CallbackMode mode, F callback, T... userdata) {
    deviceLostCallbackInfo = detail::DeviceLostAdapter::Once(mode, std::move(callback), userdata...);
  }
  template <typename F, typename... T>
  void SetUncapturedErrorCallback(F callback, T... userdata) {
    uncapturedErrorCallbackInfo = detail::UncapturedErrorAdapter::Repeating(std::move(callback), userdata...);
  }
  operator const WGPUDeviceDescriptor&() const noexcept { return detail::AsC<WGPUDeviceDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  size_t requiredFeatureCount = {};
  FeatureName const* requiredFeatures = nullptr;
  Limits const* requiredLimits = nullptr;
  QueueDescriptor defaultQueue = {};
  WGPUDeviceLostCallbackInfo deviceLostCallbackInfo = WGPU_DEVICE_LOST_CALLBACK_INFO_INIT;
  WGPUUncapturedErrorCallbackInfo uncapturedErrorCallbackInfo = WGPU_UNCAPTURED_ERROR_CALLBACK_INFO_INIT;
};

// Names an asynchronous operation, for WaitAny.
struct Future {
  operator const WGPUFuture&() const noexcept { return detail::AsC<WGPUFuture>(*this); }
  uint64_t id = {};
};

struct FutureWaitInfo {
  operator const WGPUFutureWaitInfo&() const noexcept { return detail::AsC<WGPUFutureWaitInfo>(*this); }
  Future future = {};
  Bool completed = {};
};

struct InstanceDescriptor {
  operator const WGPUInstanceDescriptor&() const noexcept { return detail::AsC<WGPUInstanceDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  size_t requiredFeatureCount = {};
  InstanceFeatureName const* requiredFeatures = nullptr;
  InstanceLimits const* requiredLimits = nullptr;
};

struct InstanceLimits {
  operator const WGPUInstanceLimits&() const noexcept { return detail::AsC<WGPUInstanceLimits>(*this); }
  ChainedStructOut* nextInChain = nullptr;
  size_t timedWaitAnyMaxCount = {};
};

struct Limits {
  operator const WGPULimits&() const noexcept { return detail::AsC<WGPULimits>(*this); }
  ChainedStructOut* nextInChain = nullptr;
  uint32_t maxTextureDimension1D = kLimitU32Undefined;
  uint32_t maxTextureDimension2D = kLimitU32Undefined;
  uint32_t maxTextureDimension3D = kLimitU32Undefined;
  uint32_t maxTextureArrayLayers = kLimitU32Undefined;
  uint32_t maxBindGroups = kLimitU32Undefined;
  uint32_t maxBindGroupsPlusVertexBuffers = kLimitU32Undefined;
  uint32_t maxBindingsPerBindGroup = kLimitU32Undefined;
  uint32_t maxDynamicUniformBuffersPerPipelineLayout = kLimitU32Undefined;
  uint32_t maxDynamicStorageBuffersPerPipelineLayout = kLimitU32Undefined;
  uint32_t maxSampledTexturesPerShaderStage = kLimitU32Undefined;
  uint32_t maxSamplersPerShaderStage = kLimitU32Undefined;
  uint32_t maxStorageBuffersPerShaderStage = kLimitU32Undefined;
  uint32_t maxStorageTexturesPerShaderStage = kLimitU32Undefined;
  uint32_t maxUniformBuffersPerShaderStage = kLimitU32Undefined;
  uint64_t maxUniformBufferBindingSize = kLimitU64Undefined;
  uint64_t maxStorageBufferBindingSize = kLimitU64Undefined;
  uint32_t minUniformBufferOffsetAlignment = kLimitU32Undefined;
  uint32_t minStorageBufferOffsetAlignment = kLimitU32Undefined;
  uint32_t maxVertexBuffers = kLimitU32Undefined;
  uint64_t maxBufferSize = kLimitU64Undefined;
  uint32_t maxVertexAttributes = kLimitU32Undefined;
  uint32_t maxVertexBufferArrayStride = kLimitU32Undefined;
  uint32_t maxInterStageShaderVariables = kLimitU32Undefined;
  uint32_t maxColorAttachments = kLimitU32Undefined;
  uint32_t maxColorAttachmentBytesPerSample = kLimitU32Undefined;
  uint32_t maxComputeWorkgroupStorageSize = kLimitU32Undefined;
  uint32_t maxComputeInvocationsPerWorkgroup = kLimitU32Undefined;
  uint32_t maxComputeWorkgroupSizeX = kLimitU32Undefined;
  uint32_t maxComputeWorkgroupSizeY = kLimitU32Undefined;
  uint32_t maxComputeWorkgroupSizeZ = kLimitU32Undefined;
  uint32_t maxComputeWorkgroupsPerDimension = kLimitU32Undefined;
  uint32_t maxImmediateSize = kLimitU32Undefined;
};

struct PassTimestampWrites {
  operator const WGPUPassTimestampWrites&() const noexcept { return detail::AsC<WGPUPassTimestampWrites>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  QuerySet querySet = {};
  uint32_t beginningOfPassWriteIndex = kQuerySetIndexUndefined;
  uint32_t endOfPassWriteIndex = kQuerySetIndexUndefined;
};

struct PipelineLayoutDescriptor {
  operator const WGPUPipelineLayoutDescriptor&() const noexcept { return detail::AsC<WGPUPipelineLayoutDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  size_t bindGroupLayoutCount = {};
  BindGroupLayout const* bindGroupLayouts = nullptr;
  uint32_t immediateSize = {};
};

struct QuerySetDescriptor {
  operator const WGPUQuerySetDescriptor&() const noexcept { return detail::AsC<WGPUQuerySetDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  QueryType type = {};
  uint32_t count = {};
};

struct RequestAdapterOptions {
  operator const WGPURequestAdapterOptions&() const noexcept { return detail::AsC<WGPURequestAdapterOptions>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  FeatureLevel featureLevel = FeatureLevel::Undefined;
  PowerPreference powerPreference = PowerPreference::Undefined;
  Bool forceFallbackAdapter = {};
  BackendType backendType = BackendType::Undefined;
  Surface compatibleSurface = {};
};

struct ShaderModuleDescriptor {
  operator const WGPUShaderModuleDescriptor&() const noexcept { return detail::AsC<WGPUShaderModuleDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
};

// Chains on ShaderModuleDescriptor.
struct ShaderSourceSPIRV : ChainedStruct {
  ShaderSourceSPIRV() : ChainedStruct{nullptr, SType::ShaderSourceSPIRV} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    uint32_t codeSize = {};
    uint32_t const* code = nullptr;
  };
  ShaderSourceSPIRV(Init&& init)
      : ChainedStruct{init.nextInChain, SType::ShaderSourceSPIRV},
        codeSize(std::move(init.codeSize)),
        code(std::move(init.code)) {}
  operator const WGPUShaderSourceSPIRV&() const noexcept { return detail::AsC<WGPUShaderSourceSPIRV>(*this); }
  // In 32-bit words.
  alignas(kFirstMemberAlignment) uint32_t codeSize = {};
  uint32_t const* code = nullptr;
};

// Chains on ShaderModuleDescriptor.
struct ShaderSourceWGSL : ChainedStruct {
  ShaderSourceWGSL() : ChainedStruct{nullptr, SType::ShaderSourceWGSL} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    StringView code = {};
  };
  ShaderSourceWGSL(Init&& init)
      : ChainedStruct{init.nextInChain, SType::ShaderSourceWGSL},
        code(std::move(init.code)) {}
  operator const WGPUShaderSourceWGSL&() const noexcept { return detail::AsC<WGPUShaderSourceWGSL>(*this); }
  alignas(kFirstMemberAlignment) StringView code = {};
};

struct SupportedFeatures {
  SupportedFeatures() = default;
  SupportedFeatures(SupportedFeatures&& other) noexcept { *this = std::move(other); }
  ~SupportedFeatures() { FreeMembers(); }
  SupportedFeatures& operator=(SupportedFeatures&& other) noexcept {
    if (this == &other) return *this;
    FreeMembers();
    featureCount = std::exchange(other.featureCount, {});
    features = std::exchange(other.features, {});
    return *this;
  }
  operator const WGPUSupportedFeatures&() const noexcept { return detail::AsC<WGPUSupportedFeatures>(*this); }
  size_t featureCount = {};
  FeatureName const* features = nullptr;

 private:
  void FreeMembers() {
    if (features) wgpuSupportedFeaturesFreeMembers(*this);
  }
};

struct SupportedInstanceFeatures {
  SupportedInstanceFeatures() = default;
  SupportedInstanceFeatures(SupportedInstanceFeatures&& other) noexcept { *this = std::move(other); }
  ~SupportedInstanceFeatures() { FreeMembers(); }
  SupportedInstanceFeatures& operator=(SupportedInstanceFeatures&& other) noexcept {
    if (this == &other) return *this;
    FreeMembers();
    featureCount = std::exchange(other.featureCount, {});
    features = std::exchange(other.features, {});
    return *this;
  }
  operator const WGPUSupportedInstanceFeatures&() const noexcept { return detail::AsC<WGPUSupportedInstanceFeatures>(*this); }
  size_t featureCount = {};
  InstanceFeatureName const* features = nullptr;

 private:
  void FreeMembers() {
    if (features) wgpuSupportedInstanceFeaturesFreeMembers(*this);
  }
};

struct SupportedWGSLLanguageFeatures {
  SupportedWGSLLanguageFeatures() = default;
  SupportedWGSLLanguageFeatures(SupportedWGSLLanguageFeatures&& other) noexcept { *this = std::move(other); }
  ~SupportedWGSLLanguageFeatures() { FreeMembers(); }
  SupportedWGSLLanguageFeatures& operator=(SupportedWGSLLanguageFeatures&& other) noexcept {
    if (this == &other) return *this;
    FreeMembers();
    featureCount = std::exchange(other.featureCount, {});
    features = std::exchange(other.features, {});
    return *this;
  }
  operator const WGPUSupportedWGSLLanguageFeatures&() const noexcept { return detail::AsC<WGPUSupportedWGSLLanguageFeatures>(*this); }
  size_t featureCount = {};
  WGSLLanguageFeatureName const* features = nullptr;

 private:
  void FreeMembers() {
    if (features) wgpuSupportedWGSLLanguageFeaturesFreeMembers(*this);
  }
};

struct BlendComponent {
  operator const WGPUBlendComponent&() const noexcept { return detail::AsC<WGPUBlendComponent>(*this); }
  BlendOperation operation = BlendOperation::Undefined;
  BlendFactor srcFactor = BlendFactor::Undefined;
  BlendFactor dstFactor = BlendFactor::Undefined;
};

struct BlendState {
  operator const WGPUBlendState&() const noexcept { return detail::AsC<WGPUBlendState>(*this); }
  BlendComponent color = {};
  BlendComponent alpha = {};
};

struct Color {
  operator const WGPUColor&() const noexcept { return detail::AsC<WGPUColor>(*this); }
  double r = {};
  double g = {};
  double b = {};
  double a = {};
};

struct ColorTargetState {
  operator const WGPUColorTargetState&() const noexcept { return detail::AsC<WGPUColorTargetState>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  TextureFormat format = TextureFormat::Undefined;
  BlendState const* blend = nullptr;
  ColorWriteMask writeMask = ColorWriteMask::All;
};

struct StencilFaceState {
  operator const WGPUStencilFaceState&() const noexcept { return detail::AsC<WGPUStencilFaceState>(*this); }
  CompareFunction compare = CompareFunction::Undefined;
  StencilOperation failOp = StencilOperation::Undefined;
  StencilOperation depthFailOp = StencilOperation::Undefined;
  StencilOperation passOp = StencilOperation::Undefined;
};

struct DepthStencilState {
  operator const WGPUDepthStencilState&() const noexcept { return detail::AsC<WGPUDepthStencilState>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  TextureFormat format = TextureFormat::Undefined;
  OptionalBool depthWriteEnabled = OptionalBool::Undefined;
  CompareFunction depthCompare = CompareFunction::Undefined;
  StencilFaceState stencilFront = {};
  StencilFaceState stencilBack = {};
  uint32_t stencilReadMask = 0xFFFFFFFF;
  uint32_t stencilWriteMask = 0xFFFFFFFF;
  int32_t depthBias = {};
  float depthBiasSlopeScale = {};
  float depthBiasClamp = {};
};

struct Extent3D {
  operator const WGPUExtent3D&() const noexcept { return detail::AsC<WGPUExtent3D>(*this); }
  uint32_t width = {};
  uint32_t height = 1;
  uint32_t depthOrArrayLayers = 1;
};

// Chains on BindGroupEntry.
struct ExternalTextureBindingEntry : ChainedStruct {
  ExternalTextureBindingEntry() : ChainedStruct{nullptr, SType::ExternalTextureBindingEntry} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    ExternalTexture externalTexture = {};
  };
  ExternalTextureBindingEntry(Init&& init)
      : ChainedStruct{init.nextInChain, SType::ExternalTextureBindingEntry},
        externalTexture(std::move(init.externalTexture)) {}
  operator const WGPUExternalTextureBindingEntry&() const noexcept { return detail::AsC<WGPUExternalTextureBindingEntry>(*this); }
  alignas(kFirstMemberAlignment) ExternalTexture externalTexture = {};
};

// Chains on BindGroupLayoutEntry.
struct ExternalTextureBindingLayout : ChainedStruct {
  ExternalTextureBindingLayout() : ChainedStruct{nullptr, SType::ExternalTextureBindingLayout} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
  };
  ExternalTextureBindingLayout(Init&& init)
      : ChainedStruct{init.nextInChain, SType::ExternalTextureBindingLayout} {}
  operator const WGPUExternalTextureBindingLayout&() const noexcept { return detail::AsC<WGPUExternalTextureBindingLayout>(*this); }
};

struct FragmentState {
  operator const WGPUFragmentState&() const noexcept { return detail::AsC<WGPUFragmentState>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  ShaderModule module = {};
  StringView entryPoint = {};
  size_t constantCount = {};
  ConstantEntry const* constants = nullptr;
  size_t targetCount = {};
  ColorTargetState const* targets = nullptr;
};

struct MultisampleState {
  operator const WGPUMultisampleState&() const noexcept { return detail::AsC<WGPUMultisampleState>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  uint32_t count = 1;
  uint32_t mask = 0xFFFFFFFF;
  Bool alphaToCoverageEnabled = {};
};

struct Origin3D {
  operator const WGPUOrigin3D&() const noexcept { return detail::AsC<WGPUOrigin3D>(*this); }
  uint32_t x = {};
  uint32_t y = {};
  uint32_t z = {};
};

struct PrimitiveState {
  operator const WGPUPrimitiveState&() const noexcept { return detail::AsC<WGPUPrimitiveState>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  PrimitiveTopology topology = PrimitiveTopology::Undefined;
  IndexFormat stripIndexFormat = IndexFormat::Undefined;
  FrontFace frontFace = FrontFace::Undefined;
  CullMode cullMode = CullMode::Undefined;
  Bool unclippedDepth = {};
};

struct RenderBundleDescriptor {
  operator const WGPURenderBundleDescriptor&() const noexcept { return detail::AsC<WGPURenderBundleDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
};

struct RenderBundleEncoderDescriptor {
  operator const WGPURenderBundleEncoderDescriptor&() const noexcept { return detail::AsC<WGPURenderBundleEncoderDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  size_t colorFormatCount = {};
  TextureFormat const* colorFormats = nullptr;
  TextureFormat depthStencilFormat = TextureFormat::Undefined;
  uint32_t sampleCount = 1;
  Bool depthReadOnly = {};
  Bool stencilReadOnly = {};
};

struct RenderPassColorAttachment {
  operator const WGPURenderPassColorAttachment&() const noexcept { return detail::AsC<WGPURenderPassColorAttachment>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  TextureView view = {};
  uint32_t depthSlice = kDepthSliceUndefined;
  TextureView resolveTarget = {};
  LoadOp loadOp = LoadOp::Undefined;
  StoreOp storeOp = StoreOp::Undefined;
  Color clearValue = {};
};

struct RenderPassDepthStencilAttachment {
  operator const WGPURenderPassDepthStencilAttachment&() const noexcept { return detail::AsC<WGPURenderPassDepthStencilAttachment>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  TextureView view = {};
  LoadOp depthLoadOp = LoadOp::Undefined;
  StoreOp depthStoreOp = StoreOp::Undefined;
  float depthClearValue = kDepthClearValueUndefined;
  Bool depthReadOnly = {};
  LoadOp stencilLoadOp = LoadOp::Undefined;
  StoreOp stencilStoreOp = StoreOp::Undefined;
  uint32_t stencilClearValue = {};
  Bool stencilReadOnly = {};
};

struct RenderPassDescriptor {
  operator const WGPURenderPassDescriptor&() const noexcept { return detail::AsC<WGPURenderPassDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  size_t colorAttachmentCount = {};
  RenderPassColorAttachment const* colorAttachments = nullptr;
  RenderPassDepthStencilAttachment const* depthStencilAttachment = nullptr;
  QuerySet occlusionQuerySet = {};
  PassTimestampWrites const* timestampWrites = nullptr;
};

// Chains on RenderPassDescriptor.
struct RenderPassMaxDrawCount : ChainedStruct {
  RenderPassMaxDrawCount() : ChainedStruct{nullptr, SType::RenderPassMaxDrawCount} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    uint64_t maxDrawCount = 50000000;
  };
  RenderPassMaxDrawCount(Init&& init)
      : ChainedStruct{init.nextInChain, SType::RenderPassMaxDrawCount},
        maxDrawCount(std::move(init.maxDrawCount)) {}
  operator const WGPURenderPassMaxDrawCount&() const noexcept { return detail::AsC<WGPURenderPassMaxDrawCount>(*this); }
  alignas(kFirstMemberAlignment) uint64_t maxDrawCount = 50000000;
};

struct VertexState {
  operator const WGPUVertexState&() const noexcept { return detail::AsC<WGPUVertexState>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  ShaderModule module = {};
  StringView entryPoint = {};
  size_t constantCount = {};
  ConstantEntry const* constants = nullptr;
  size_t bufferCount = {};
  VertexBufferLayout const* buffers = nullptr;
};

struct RenderPipelineDescriptor {
  operator const WGPURenderPipelineDescriptor&() const noexcept { return detail::AsC<WGPURenderPipelineDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  PipelineLayout layout = {};
  VertexState vertex = {};
  PrimitiveState primitive = {};
  DepthStencilState const* depthStencil = nullptr;
  MultisampleState multisample = {};
  FragmentState const* fragment = nullptr;
};

// Chains on RequestAdapterOptions.
struct RequestAdapterWebXROptions : ChainedStruct {
  RequestAdapterWebXROptions() : ChainedStruct{nullptr, SType::RequestAdapterWebXROptions} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    Bool xrCompatible = {};
  };
  RequestAdapterWebXROptions(Init&& init)
      : ChainedStruct{init.nextInChain, SType::RequestAdapterWebXROptions},
        xrCompatible(std::move(init.xrCompatible)) {}
  operator const WGPURequestAdapterWebXROptions&() const noexcept { return detail::AsC<WGPURequestAdapterWebXROptions>(*this); }
  alignas(kFirstMemberAlignment) Bool xrCompatible = {};
};

struct SamplerDescriptor {
  operator const WGPUSamplerDescriptor&() const noexcept { return detail::AsC<WGPUSamplerDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  AddressMode addressModeU = AddressMode::Undefined;
  AddressMode addressModeV = AddressMode::Undefined;
  AddressMode addressModeW = AddressMode::Undefined;
  FilterMode magFilter = FilterMode::Undefined;
  FilterMode minFilter = FilterMode::Undefined;
  MipmapFilterMode mipmapFilter = MipmapFilterMode::Undefined;
  float lodMinClamp = {};
  float lodMaxClamp = 32;
  CompareFunction compare = CompareFunction::Undefined;
  uint16_t maxAnisotropy = 1;
};

struct SurfaceCapabilities {
  SurfaceCapabilities() = default;
  SurfaceCapabilities(SurfaceCapabilities&& other) noexcept { *this = std::move(other); }
  ~SurfaceCapabilities() { FreeMembers(); }
  SurfaceCapabilities& operator=(SurfaceCapabilities&& other) noexcept {
    if (this == &other) return *this;
    FreeMembers();
    usages = std::exchange(other.usages, {});
    formatCount = std::exchange(other.formatCount, {});
    formats = std::exchange(other.formats, {});
    presentModeCount = std::exchange(other.presentModeCount, {});
    presentModes = std::exchange(other.presentModes, {});
    alphaModeCount = std::exchange(other.alphaModeCount, {});
    alphaModes = std::exchange(other.alphaModes, {});
    return *this;
  }
  operator const WGPUSurfaceCapabilities&() const noexcept { return detail::AsC<WGPUSurfaceCapabilities>(*this); }
  ChainedStructOut* nextInChain = nullptr;
  TextureUsage usages = TextureUsage::None;
  size_t formatCount = {};
  TextureFormat const* formats = nullptr;
  size_t presentModeCount = {};
  PresentMode const* presentModes = nullptr;
  size_t alphaModeCount = {};
  CompositeAlphaMode const* alphaModes = nullptr;

 private:
  void FreeMembers() {
    if (formats || presentModes || alphaModes) wgpuSurfaceCapabilitiesFreeMembers(*this);
  }
};

// Chains on SurfaceConfiguration.
struct SurfaceColorManagement : ChainedStruct {
  SurfaceColorManagement() : ChainedStruct{nullptr, SType::SurfaceColorManagement} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    PredefinedColorSpace colorSpace = {};
    ToneMappingMode toneMappingMode = {};
  };
  SurfaceColorManagement(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SurfaceColorManagement},
        colorSpace(std::move(init.colorSpace)),
        toneMappingMode(std::move(init.toneMappingMode)) {}
  operator const WGPUSurfaceColorManagement&() const noexcept { return detail::AsC<WGPUSurfaceColorManagement>(*this); }
  alignas(kFirstMemberAlignment) PredefinedColorSpace colorSpace = {};
  ToneMappingMode toneMappingMode = {};
};

struct SurfaceConfiguration {
  operator const WGPUSurfaceConfiguration&() const noexcept { return detail::AsC<WGPUSurfaceConfiguration>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  Device device = {};
  TextureFormat format = TextureFormat::Undefined;
  TextureUsage usage = TextureUsage::RenderAttachment;
  uint32_t width = {};
  uint32_t height = {};
  size_t viewFormatCount = {};
  TextureFormat const* viewFormats = nullptr;
  CompositeAlphaMode alphaMode = CompositeAlphaMode::Auto;
  PresentMode presentMode = PresentMode::Undefined;
};

struct SurfaceDescriptor {
  operator const WGPUSurfaceDescriptor&() const noexcept { return detail::AsC<WGPUSurfaceDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
};

// Chains on SurfaceDescriptor.
struct SurfaceSourceAndroidNativeWindow : ChainedStruct {
  SurfaceSourceAndroidNativeWindow() : ChainedStruct{nullptr, SType::SurfaceSourceAndroidNativeWindow} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* window = nullptr;
  };
  SurfaceSourceAndroidNativeWindow(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SurfaceSourceAndroidNativeWindow},
        window(std::move(init.window)) {}
  operator const WGPUSurfaceSourceAndroidNativeWindow&() const noexcept { return detail::AsC<WGPUSurfaceSourceAndroidNativeWindow>(*this); }
  alignas(kFirstMemberAlignment) void* window = nullptr;
};

// Chains on SurfaceDescriptor.
struct SurfaceSourceMetalLayer : ChainedStruct {
  SurfaceSourceMetalLayer() : ChainedStruct{nullptr, SType::SurfaceSourceMetalLayer} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* layer = nullptr;
  };
  SurfaceSourceMetalLayer(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SurfaceSourceMetalLayer},
        layer(std::move(init.layer)) {}
  operator const WGPUSurfaceSourceMetalLayer&() const noexcept { return detail::AsC<WGPUSurfaceSourceMetalLayer>(*this); }
  alignas(kFirstMemberAlignment) void* layer = nullptr;
};

// Chains on SurfaceDescriptor.
struct SurfaceSourceWaylandSurface : ChainedStruct {
  SurfaceSourceWaylandSurface() : ChainedStruct{nullptr, SType::SurfaceSourceWaylandSurface} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* display = nullptr;
    void* surface = nullptr;
  };
  SurfaceSourceWaylandSurface(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SurfaceSourceWaylandSurface},
        display(std::move(init.display)),
        surface(std::move(init.surface)) {}
  operator const WGPUSurfaceSourceWaylandSurface&() const noexcept { return detail::AsC<WGPUSurfaceSourceWaylandSurface>(*this); }
  alignas(kFirstMemberAlignment) void* display = nullptr;
  void* surface = nullptr;
};

// Chains on SurfaceDescriptor.
struct SurfaceSourceWindowsHWND : ChainedStruct {
  SurfaceSourceWindowsHWND() : ChainedStruct{nullptr, SType::SurfaceSourceWindowsHWND} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* hinstance = nullptr;
    void* hwnd = nullptr;
  };
  SurfaceSourceWindowsHWND(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SurfaceSourceWindowsHWND},
        hinstance(std::move(init.hinstance)),
        hwnd(std::move(init.hwnd)) {}
  operator const WGPUSurfaceSourceWindowsHWND&() const noexcept { return detail::AsC<WGPUSurfaceSourceWindowsHWND>(*this); }
  alignas(kFirstMemberAlignment) void* hinstance = nullptr;
  void* hwnd = nullptr;
};

// Chains on SurfaceDescriptor.
struct SurfaceSourceXCBWindow : ChainedStruct {
  SurfaceSourceXCBWindow() : ChainedStruct{nullptr, SType::SurfaceSourceXCBWindow} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* connection = nullptr;
    uint32_t window = {};
  };
  SurfaceSourceXCBWindow(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SurfaceSourceXCBWindow},
        connection(std::move(init.connection)),
        window(std::move(init.window)) {}
  operator const WGPUSurfaceSourceXCBWindow&() const noexcept { return detail::AsC<WGPUSurfaceSourceXCBWindow>(*this); }
  alignas(kFirstMemberAlignment) void* connection = nullptr;
  uint32_t window = {};
};

// Chains on SurfaceDescriptor.
struct SurfaceSourceXlibWindow : ChainedStruct {
  SurfaceSourceXlibWindow() : ChainedStruct{nullptr, SType::SurfaceSourceXlibWindow} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* display = nullptr;
    uint64_t window = {};
  };
  SurfaceSourceXlibWindow(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SurfaceSourceXlibWindow},
        display(std::move(init.display)),
        window(std::move(init.window)) {}
  operator const WGPUSurfaceSourceXlibWindow&() const noexcept { return detail::AsC<WGPUSurfaceSourceXlibWindow>(*this); }
  alignas(kFirstMemberAlignment) void* display = nullptr;
  uint64_t window = {};
};

struct SurfaceTexture {
  operator const WGPUSurfaceTexture&() const noexcept { return detail::AsC<WGPUSurfaceTexture>(*this); }
  ChainedStructOut* nextInChain = nullptr;
  Texture texture = {};
  SurfaceGetCurrentTextureStatus status = {};
};

struct TexelCopyBufferLayout {
  operator const WGPUTexelCopyBufferLayout&() const noexcept { return detail::AsC<WGPUTexelCopyBufferLayout>(*this); }
  uint64_t offset = {};
  uint32_t bytesPerRow = kCopyStrideUndefined;
  uint32_t rowsPerImage = kCopyStrideUndefined;
};

struct TexelCopyBufferInfo {
  operator const WGPUTexelCopyBufferInfo&() const noexcept { return detail::AsC<WGPUTexelCopyBufferInfo>(*this); }
  TexelCopyBufferLayout layout = {};
  Buffer buffer = {};
};

struct TexelCopyTextureInfo {
  operator const WGPUTexelCopyTextureInfo&() const noexcept { return detail::AsC<WGPUTexelCopyTextureInfo>(*this); }
  Texture texture = {};
  uint32_t mipLevel = {};
  Origin3D origin = {};
  TextureAspect aspect = TextureAspect::Undefined;
};

// Chains on TextureDescriptor.
struct TextureBindingViewDimension : ChainedStruct {
  TextureBindingViewDimension() : ChainedStruct{nullptr, SType::TextureBindingViewDimension} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    TextureViewDimension textureBindingViewDimension = TextureViewDimension::Undefined;
  };
  TextureBindingViewDimension(Init&& init)
      : ChainedStruct{init.nextInChain, SType::TextureBindingViewDimension},
        textureBindingViewDimension(std::move(init.textureBindingViewDimension)) {}
  operator const WGPUTextureBindingViewDimension&() const noexcept { return detail::AsC<WGPUTextureBindingViewDimension>(*this); }
  alignas(kFirstMemberAlignment) TextureViewDimension textureBindingViewDimension = TextureViewDimension::Undefined;
};

struct TextureComponentSwizzle {
  operator const WGPUTextureComponentSwizzle&() const noexcept { return detail::AsC<WGPUTextureComponentSwizzle>(*this); }
  ComponentSwizzle r = ComponentSwizzle::Undefined;
  ComponentSwizzle g = ComponentSwizzle::Undefined;
  ComponentSwizzle b = ComponentSwizzle::Undefined;
  ComponentSwizzle a = ComponentSwizzle::Undefined;
};

// Chains on TextureViewDescriptor.
struct TextureComponentSwizzleDescriptor : ChainedStruct {
  TextureComponentSwizzleDescriptor() : ChainedStruct{nullptr, SType::TextureComponentSwizzleDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    TextureComponentSwizzle swizzle = {};
  };
  TextureComponentSwizzleDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::TextureComponentSwizzleDescriptor},
        swizzle(std::move(init.swizzle)) {}
  operator const WGPUTextureComponentSwizzleDescriptor&() const noexcept { return detail::AsC<WGPUTextureComponentSwizzleDescriptor>(*this); }
  alignas(kFirstMemberAlignment) TextureComponentSwizzle swizzle = {};
};

struct TextureDescriptor {
  operator const WGPUTextureDescriptor&() const noexcept { return detail::AsC<WGPUTextureDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  TextureUsage usage = TextureUsage::None;
  TextureDimension dimension = TextureDimension::Undefined;
  Extent3D size = {};
  TextureFormat format = TextureFormat::Undefined;
  uint32_t mipLevelCount = 1;
  uint32_t sampleCount = 1;
  size_t viewFormatCount = {};
  TextureFormat const* viewFormats = nullptr;
};

struct TextureViewDescriptor {
  operator const WGPUTextureViewDescriptor&() const noexcept { return detail::AsC<WGPUTextureViewDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
  TextureFormat format = TextureFormat::Undefined;
  TextureViewDimension dimension = TextureViewDimension::Undefined;
  uint32_t baseMipLevel = {};
  uint32_t mipLevelCount = kMipLevelCountUndefined;
  uint32_t baseArrayLayer = {};
  uint32_t arrayLayerCount = kArrayLayerCountUndefined;
  TextureAspect aspect = TextureAspect::Undefined;
  TextureUsage usage = TextureUsage::None;
};

struct VertexAttribute {
  operator const WGPUVertexAttribute&() const noexcept { return detail::AsC<WGPUVertexAttribute>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  VertexFormat format = {};
  uint64_t offset = {};
  uint32_t shaderLocation = {};
};

struct VertexBufferLayout {
  operator const WGPUVertexBufferLayout&() const noexcept { return detail::AsC<WGPUVertexBufferLayout>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  VertexStepMode stepMode = VertexStepMode::Undefined;
  uint64_t arrayStride = {};
  size_t attributeCount = {};
  VertexAttribute const* attributes = nullptr;
};

// Switches by name. Names that Situ does not know are ignored.
// Chains on InstanceDescriptor, RequestAdapterOptions, DeviceDescriptor.
struct DawnTogglesDescriptor : ChainedStruct {
  DawnTogglesDescriptor() : ChainedStruct{nullptr, SType::DawnTogglesDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    size_t enabledToggleCount = {};
    char const* const* enabledToggles = nullptr;
    size_t disabledToggleCount = {};
    char const* const* disabledToggles = nullptr;
  };
  DawnTogglesDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::DawnTogglesDescriptor},
        enabledToggleCount(std::move(init.enabledToggleCount)),
        enabledToggles(std::move(init.enabledToggles)),
        disabledToggleCount(std::move(init.disabledToggleCount)),
        disabledToggles(std::move(init.disabledToggles)) {}
  operator const WGPUDawnTogglesDescriptor&() const noexcept { return detail::AsC<WGPUDawnTogglesDescriptor>(*this); }
  alignas(kFirstMemberAlignment) size_t enabledToggleCount = {};
  char const* const* enabledToggles = nullptr;
  size_t disabledToggleCount = {};
  char const* const* disabledToggles = nullptr;
};

// Makes a buffer over the caller's pages, without a copy. Needs the feature HostMappedPointer.
// Chains on BufferDescriptor.
struct BufferHostMappedPointer : ChainedStruct {
  BufferHostMappedPointer() : ChainedStruct{nullptr, SType::BufferHostMappedPointer} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* pointer = nullptr;
    Callback disposeCallback = {};
    void* userdata = nullptr;
  };
  BufferHostMappedPointer(Init&& init)
      : ChainedStruct{init.nextInChain, SType::BufferHostMappedPointer},
        pointer(std::move(init.pointer)),
        disposeCallback(std::move(init.disposeCallback)),
        userdata(std::move(init.userdata)) {}
  operator const WGPUBufferHostMappedPointer&() const noexcept { return detail::AsC<WGPUBufferHostMappedPointer>(*this); }
  // This and the buffer's size are multiples of hostMappedPointerAlignment.
  alignas(kFirstMemberAlignment) void* pointer = nullptr;
  // Runs once the buffer is gone and the device has finished with the pages; never if creation fails.
  Callback disposeCallback = {};
  void* userdata = nullptr;
};

// Chains on Limits.
struct DawnHostMappedPointerLimits : ChainedStructOut {
  DawnHostMappedPointerLimits() : ChainedStructOut{nullptr, SType::DawnHostMappedPointerLimits} {}
  struct Init {
    ChainedStructOut* nextInChain = nullptr;
    uint32_t hostMappedPointerAlignment = kLimitU32Undefined;
  };
  DawnHostMappedPointerLimits(Init&& init)
      : ChainedStructOut{init.nextInChain, SType::DawnHostMappedPointerLimits},
        hostMappedPointerAlignment(std::move(init.hostMappedPointerAlignment)) {}
  operator const WGPUDawnHostMappedPointerLimits&() const noexcept { return detail::AsC<WGPUDawnHostMappedPointerLimits>(*this); }
  alignas(kFirstMemberAlignment) uint32_t hostMappedPointerAlignment = kLimitU32Undefined;
};

struct SubgroupMatrixConfig {
  operator const WGPUSubgroupMatrixConfig&() const noexcept { return detail::AsC<WGPUSubgroupMatrixConfig>(*this); }
  SubgroupMatrixComponentType componentType = {};
  SubgroupMatrixComponentType resultComponentType = {};
  uint32_t M = {};
  uint32_t N = {};
  uint32_t K = {};
};

// Chains on AdapterInfo.
struct AdapterPropertiesSubgroupMatrixConfigs : ChainedStructOut {
  AdapterPropertiesSubgroupMatrixConfigs() : ChainedStructOut{nullptr, SType::AdapterPropertiesSubgroupMatrixConfigs} {}
  AdapterPropertiesSubgroupMatrixConfigs(AdapterPropertiesSubgroupMatrixConfigs&& other) noexcept : AdapterPropertiesSubgroupMatrixConfigs() { *this = std::move(other); }
  ~AdapterPropertiesSubgroupMatrixConfigs() { FreeMembers(); }
  AdapterPropertiesSubgroupMatrixConfigs& operator=(AdapterPropertiesSubgroupMatrixConfigs&& other) noexcept {
    if (this == &other) return *this;
    FreeMembers();
    configCount = std::exchange(other.configCount, {});
    configs = std::exchange(other.configs, {});
    return *this;
  }
  operator const WGPUAdapterPropertiesSubgroupMatrixConfigs&() const noexcept { return detail::AsC<WGPUAdapterPropertiesSubgroupMatrixConfigs>(*this); }
  alignas(kFirstMemberAlignment) size_t configCount = {};
  SubgroupMatrixConfig const* configs = nullptr;

 private:
  void FreeMembers() {
    if (configs) wgpuAdapterPropertiesSubgroupMatrixConfigsFreeMembers(*this);
  }
};

struct SharedBufferMemoryDescriptor {
  operator const WGPUSharedBufferMemoryDescriptor&() const noexcept { return detail::AsC<WGPUSharedBufferMemoryDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
};

struct SharedBufferMemoryProperties {
  operator const WGPUSharedBufferMemoryProperties&() const noexcept { return detail::AsC<WGPUSharedBufferMemoryProperties>(*this); }
  ChainedStructOut* nextInChain = nullptr;
  BufferUsage usage = BufferUsage::None;
  uint64_t size = {};
};

struct SharedBufferMemoryBeginAccessDescriptor {
  operator const WGPUSharedBufferMemoryBeginAccessDescriptor&() const noexcept { return detail::AsC<WGPUSharedBufferMemoryBeginAccessDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  // False makes the contents read as zero.
  Bool initialized = {};
  // The queue waits for each fence to reach its value before it first uses the buffer.
  size_t fenceCount = {};
  SharedFence const* fences = nullptr;
  size_t signaledValueCount = {};
  uint64_t const* signaledValues = nullptr;
};

struct SharedBufferMemoryEndAccessState {
  SharedBufferMemoryEndAccessState() = default;
  SharedBufferMemoryEndAccessState(SharedBufferMemoryEndAccessState&& other) noexcept { *this = std::move(other); }
  ~SharedBufferMemoryEndAccessState() { FreeMembers(); }
  SharedBufferMemoryEndAccessState& operator=(SharedBufferMemoryEndAccessState&& other) noexcept {
    if (this == &other) return *this;
    FreeMembers();
    initialized = std::exchange(other.initialized, {});
    fenceCount = std::exchange(other.fenceCount, {});
    fences = std::exchange(other.fences, {});
    signaledValueCount = std::exchange(other.signaledValueCount, {});
    signaledValues = std::exchange(other.signaledValues, {});
    return *this;
  }
  operator const WGPUSharedBufferMemoryEndAccessState&() const noexcept { return detail::AsC<WGPUSharedBufferMemoryEndAccessState>(*this); }
  ChainedStructOut* nextInChain = nullptr;
  Bool initialized = {};
  // The next user of the memory waits for each fence to reach its value.
  size_t fenceCount = {};
  SharedFence const* fences = nullptr;
  size_t signaledValueCount = {};
  uint64_t const* signaledValues = nullptr;

 private:
  void FreeMembers() {
    if (fences || signaledValues) wgpuSharedBufferMemoryEndAccessStateFreeMembers(*this);
  }
};

// Chains on SharedBufferMemoryDescriptor.
struct SharedBufferMemoryFromWindowsHandleDescriptor : ChainedStruct {
  SharedBufferMemoryFromWindowsHandleDescriptor() : ChainedStruct{nullptr, SType::SharedBufferMemoryFromWindowsHandleDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* handle = nullptr;
    uint64_t size = {};
  };
  SharedBufferMemoryFromWindowsHandleDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SharedBufferMemoryFromWindowsHandleDescriptor},
        handle(std::move(init.handle)),
        size(std::move(init.size)) {}
  operator const WGPUSharedBufferMemoryFromWindowsHandleDescriptor&() const noexcept { return detail::AsC<WGPUSharedBufferMemoryFromWindowsHandleDescriptor>(*this); }
  alignas(kFirstMemberAlignment) void* handle = nullptr;
  uint64_t size = {};
};

struct SharedFenceDescriptor {
  operator const WGPUSharedFenceDescriptor&() const noexcept { return detail::AsC<WGPUSharedFenceDescriptor>(*this); }
  ChainedStruct const* nextInChain = nullptr;
  StringView label = {};
};

struct SharedFenceExportInfo {
  operator const WGPUSharedFenceExportInfo&() const noexcept { return detail::AsC<WGPUSharedFenceExportInfo>(*this); }
  ChainedStructOut* nextInChain = nullptr;
  SharedFenceType type = {};
};

// Chains on SharedFenceDescriptor.
struct SharedFenceVkSemaphoreOpaqueFDDescriptor : ChainedStruct {
  SharedFenceVkSemaphoreOpaqueFDDescriptor() : ChainedStruct{nullptr, SType::SharedFenceVkSemaphoreOpaqueFDDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    int handle = {};
  };
  SharedFenceVkSemaphoreOpaqueFDDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SharedFenceVkSemaphoreOpaqueFDDescriptor},
        handle(std::move(init.handle)) {}
  operator const WGPUSharedFenceVkSemaphoreOpaqueFDDescriptor&() const noexcept { return detail::AsC<WGPUSharedFenceVkSemaphoreOpaqueFDDescriptor>(*this); }
  alignas(kFirstMemberAlignment) int handle = {};
};

// Chains on SharedFenceExportInfo.
struct SharedFenceVkSemaphoreOpaqueFDExportInfo : ChainedStructOut {
  SharedFenceVkSemaphoreOpaqueFDExportInfo() : ChainedStructOut{nullptr, SType::SharedFenceVkSemaphoreOpaqueFDExportInfo} {}
  struct Init {
    ChainedStructOut* nextInChain = nullptr;
    int handle = {};
  };
  SharedFenceVkSemaphoreOpaqueFDExportInfo(Init&& init)
      : ChainedStructOut{init.nextInChain, SType::SharedFenceVkSemaphoreOpaqueFDExportInfo},
        handle(std::move(init.handle)) {}
  operator const WGPUSharedFenceVkSemaphoreOpaqueFDExportInfo&() const noexcept { return detail::AsC<WGPUSharedFenceVkSemaphoreOpaqueFDExportInfo>(*this); }
  alignas(kFirstMemberAlignment) int handle = {};
};

// Chains on SharedFenceDescriptor.
struct SharedFenceSyncFDDescriptor : ChainedStruct {
  SharedFenceSyncFDDescriptor() : ChainedStruct{nullptr, SType::SharedFenceSyncFDDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    int handle = {};
  };
  SharedFenceSyncFDDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SharedFenceSyncFDDescriptor},
        handle(std::move(init.handle)) {}
  operator const WGPUSharedFenceSyncFDDescriptor&() const noexcept { return detail::AsC<WGPUSharedFenceSyncFDDescriptor>(*this); }
  alignas(kFirstMemberAlignment) int handle = {};
};

// Chains on SharedFenceExportInfo.
struct SharedFenceSyncFDExportInfo : ChainedStructOut {
  SharedFenceSyncFDExportInfo() : ChainedStructOut{nullptr, SType::SharedFenceSyncFDExportInfo} {}
  struct Init {
    ChainedStructOut* nextInChain = nullptr;
    int handle = {};
  };
  SharedFenceSyncFDExportInfo(Init&& init)
      : ChainedStructOut{init.nextInChain, SType::SharedFenceSyncFDExportInfo},
        handle(std::move(init.handle)) {}
  operator const WGPUSharedFenceSyncFDExportInfo&() const noexcept { return detail::AsC<WGPUSharedFenceSyncFDExportInfo>(*this); }
  alignas(kFirstMemberAlignment) int handle = {};
};

// Chains on SharedFenceDescriptor.
struct SharedFenceVkSemaphoreZirconHandleDescriptor : ChainedStruct {
  SharedFenceVkSemaphoreZirconHandleDescriptor() : ChainedStruct{nullptr, SType::SharedFenceVkSemaphoreZirconHandleDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    uint32_t handle = {};
  };
  SharedFenceVkSemaphoreZirconHandleDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SharedFenceVkSemaphoreZirconHandleDescriptor},
        handle(std::move(init.handle)) {}
  operator const WGPUSharedFenceVkSemaphoreZirconHandleDescriptor&() const noexcept { return detail::AsC<WGPUSharedFenceVkSemaphoreZirconHandleDescriptor>(*this); }
  alignas(kFirstMemberAlignment) uint32_t handle = {};
};

// Chains on SharedFenceExportInfo.
struct SharedFenceVkSemaphoreZirconHandleExportInfo : ChainedStructOut {
  SharedFenceVkSemaphoreZirconHandleExportInfo() : ChainedStructOut{nullptr, SType::SharedFenceVkSemaphoreZirconHandleExportInfo} {}
  struct Init {
    ChainedStructOut* nextInChain = nullptr;
    uint32_t handle = {};
  };
  SharedFenceVkSemaphoreZirconHandleExportInfo(Init&& init)
      : ChainedStructOut{init.nextInChain, SType::SharedFenceVkSemaphoreZirconHandleExportInfo},
        handle(std::move(init.handle)) {}
  operator const WGPUSharedFenceVkSemaphoreZirconHandleExportInfo&() const noexcept { return detail::AsC<WGPUSharedFenceVkSemaphoreZirconHandleExportInfo>(*this); }
  alignas(kFirstMemberAlignment) uint32_t handle = {};
};

// Chains on SharedFenceDescriptor.
struct SharedFenceDXGISharedHandleDescriptor : ChainedStruct {
  SharedFenceDXGISharedHandleDescriptor() : ChainedStruct{nullptr, SType::SharedFenceDXGISharedHandleDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* handle = nullptr;
  };
  SharedFenceDXGISharedHandleDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SharedFenceDXGISharedHandleDescriptor},
        handle(std::move(init.handle)) {}
  operator const WGPUSharedFenceDXGISharedHandleDescriptor&() const noexcept { return detail::AsC<WGPUSharedFenceDXGISharedHandleDescriptor>(*this); }
  alignas(kFirstMemberAlignment) void* handle = nullptr;
};

// Chains on SharedFenceExportInfo.
struct SharedFenceDXGISharedHandleExportInfo : ChainedStructOut {
  SharedFenceDXGISharedHandleExportInfo() : ChainedStructOut{nullptr, SType::SharedFenceDXGISharedHandleExportInfo} {}
  struct Init {
    ChainedStructOut* nextInChain = nullptr;
    void* handle = nullptr;
  };
  SharedFenceDXGISharedHandleExportInfo(Init&& init)
      : ChainedStructOut{init.nextInChain, SType::SharedFenceDXGISharedHandleExportInfo},
        handle(std::move(init.handle)) {}
  operator const WGPUSharedFenceDXGISharedHandleExportInfo&() const noexcept { return detail::AsC<WGPUSharedFenceDXGISharedHandleExportInfo>(*this); }
  alignas(kFirstMemberAlignment) void* handle = nullptr;
};

// Chains on SharedFenceDescriptor.
struct SharedFenceMTLSharedEventDescriptor : ChainedStruct {
  SharedFenceMTLSharedEventDescriptor() : ChainedStruct{nullptr, SType::SharedFenceMTLSharedEventDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* sharedEvent = nullptr;
  };
  SharedFenceMTLSharedEventDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SharedFenceMTLSharedEventDescriptor},
        sharedEvent(std::move(init.sharedEvent)) {}
  operator const WGPUSharedFenceMTLSharedEventDescriptor&() const noexcept { return detail::AsC<WGPUSharedFenceMTLSharedEventDescriptor>(*this); }
  alignas(kFirstMemberAlignment) void* sharedEvent = nullptr;
};

// Chains on SharedFenceExportInfo.
struct SharedFenceMTLSharedEventExportInfo : ChainedStructOut {
  SharedFenceMTLSharedEventExportInfo() : ChainedStructOut{nullptr, SType::SharedFenceMTLSharedEventExportInfo} {}
  struct Init {
    ChainedStructOut* nextInChain = nullptr;
    void* sharedEvent = nullptr;
  };
  SharedFenceMTLSharedEventExportInfo(Init&& init)
      : ChainedStructOut{init.nextInChain, SType::SharedFenceMTLSharedEventExportInfo},
        sharedEvent(std::move(init.sharedEvent)) {}
  operator const WGPUSharedFenceMTLSharedEventExportInfo&() const noexcept { return detail::AsC<WGPUSharedFenceMTLSharedEventExportInfo>(*this); }
  alignas(kFirstMemberAlignment) void* sharedEvent = nullptr;
};

// Chains on SharedFenceDescriptor.
struct SharedFenceEGLSyncDescriptor : ChainedStruct {
  SharedFenceEGLSyncDescriptor() : ChainedStruct{nullptr, SType::SharedFenceEGLSyncDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* sync = nullptr;
  };
  SharedFenceEGLSyncDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SharedFenceEGLSyncDescriptor},
        sync(std::move(init.sync)) {}
  operator const WGPUSharedFenceEGLSyncDescriptor&() const noexcept { return detail::AsC<WGPUSharedFenceEGLSyncDescriptor>(*this); }
  alignas(kFirstMemberAlignment) void* sync = nullptr;
};

// Chains on SharedFenceExportInfo.
struct SharedFenceEGLSyncExportInfo : ChainedStructOut {
  SharedFenceEGLSyncExportInfo() : ChainedStructOut{nullptr, SType::SharedFenceEGLSyncExportInfo} {}
  struct Init {
    ChainedStructOut* nextInChain = nullptr;
    void* sync = nullptr;
  };
  SharedFenceEGLSyncExportInfo(Init&& init)
      : ChainedStructOut{init.nextInChain, SType::SharedFenceEGLSyncExportInfo},
        sync(std::move(init.sync)) {}
  operator const WGPUSharedFenceEGLSyncExportInfo&() const noexcept { return detail::AsC<WGPUSharedFenceEGLSyncExportInfo>(*this); }
  alignas(kFirstMemberAlignment) void* sync = nullptr;
};

// Makes a buffer over a file, without a copy where the driver allows it. Needs no feature.
// The buffer's size is the number of bytes, and WGPU_WHOLE_SIZE means up to the end of the file. It may pass the end
// only to round up to a multiple of 4. The buffer cannot be mapped.
// Chains on BufferDescriptor.
struct SituBufferFileDescriptor : ChainedStruct {
  SituBufferFileDescriptor() : ChainedStruct{nullptr, SType::SituBufferFileDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    int fd = -1;
    uint64_t offset = {};
    SituFileAccess access = SituFileAccess::Read;
    Bool requireZeroCopy = {};
    Bool lockPages = {};
    Bool singlePass = {};
  };
  SituBufferFileDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SituBufferFileDescriptor},
        fd(std::move(init.fd)),
        offset(std::move(init.offset)),
        access(std::move(init.access)),
        requireZeroCopy(std::move(init.requireZeroCopy)),
        lockPages(std::move(init.lockPages)),
        singlePass(std::move(init.singlePass)) {}
  operator const WGPUSituBufferFileDescriptor&() const noexcept { return detail::AsC<WGPUSituBufferFileDescriptor>(*this); }
  // Situ duplicates it.
  alignas(kFirstMemberAlignment) int fd = -1;
  // To avoid a copy, a multiple of minStorageBufferOffsetAlignment for a buffer that kernels bind, otherwise of 4.
  uint64_t offset = {};
  // With Read, the buffer can be neither a copy destination nor writable storage.
  SituFileAccess access = SituFileAccess::Read;
  // Fail rather than copy.
  Bool requireZeroCopy = {};
  // Lock the mapped pages in memory.
  Bool lockPages = {};
  // Kernels read the data once, so a discrete GPU reads it in place and does not copy it to its own memory.
  Bool singlePass = {};
};

struct SituImportSupport {
  operator const WGPUSituImportSupport&() const noexcept { return detail::AsC<WGPUSituImportSupport>(*this); }
  ChainedStructOut* nextInChain = nullptr;
  Bool zeroCopy = {};
  // Why not. The text is static, and empty when zeroCopy is true.
  StringView reason = {};
};

struct SituUUID {
  operator const WGPUSituUUID&() const noexcept { return detail::AsC<WGPUSituUUID>(*this); }
  uint8_t bytes[16] = {};
};

// A memfd, POSIX shared memory or a file. A read-only fd gives memory with no usage that writes.
// Chains on SharedBufferMemoryDescriptor.
struct SituSharedBufferMemoryHostFDDescriptor : ChainedStruct {
  SituSharedBufferMemoryHostFDDescriptor() : ChainedStruct{nullptr, SType::SituSharedBufferMemoryHostFDDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    int fd = -1;
    uint64_t offset = {};
    uint64_t size = {};
  };
  SituSharedBufferMemoryHostFDDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SituSharedBufferMemoryHostFDDescriptor},
        fd(std::move(init.fd)),
        offset(std::move(init.offset)),
        size(std::move(init.size)) {}
  operator const WGPUSituSharedBufferMemoryHostFDDescriptor&() const noexcept { return detail::AsC<WGPUSituSharedBufferMemoryHostFDDescriptor>(*this); }
  alignas(kFirstMemberAlignment) int fd = -1;
  uint64_t offset = {};
  uint64_t size = {};
};

// Pages of this process, under the rules of BufferHostMappedPointer.
// Chains on SharedBufferMemoryDescriptor.
struct SituSharedBufferMemoryHostPointerDescriptor : ChainedStruct {
  SituSharedBufferMemoryHostPointerDescriptor() : ChainedStruct{nullptr, SType::SituSharedBufferMemoryHostPointerDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    void* pointer = nullptr;
    uint64_t size = {};
    Callback disposeCallback = {};
    void* userdata = nullptr;
  };
  SituSharedBufferMemoryHostPointerDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SituSharedBufferMemoryHostPointerDescriptor},
        pointer(std::move(init.pointer)),
        size(std::move(init.size)),
        disposeCallback(std::move(init.disposeCallback)),
        userdata(std::move(init.userdata)) {}
  operator const WGPUSituSharedBufferMemoryHostPointerDescriptor&() const noexcept { return detail::AsC<WGPUSituSharedBufferMemoryHostPointerDescriptor>(*this); }
  alignas(kFirstMemberAlignment) void* pointer = nullptr;
  uint64_t size = {};
  // Runs once the memory and all its buffers are released and unused.
  Callback disposeCallback = {};
  void* userdata = nullptr;
};

// Memory that Vulkan exported on the same device and driver.
// Chains on SharedBufferMemoryDescriptor.
struct SituSharedBufferMemoryOpaqueFDDescriptor : ChainedStruct {
  SituSharedBufferMemoryOpaqueFDDescriptor() : ChainedStruct{nullptr, SType::SituSharedBufferMemoryOpaqueFDDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    int fd = -1;
    uint64_t size = {};
    uint64_t allocationSize = {};
    uint32_t memoryTypeIndex = {};
    Bool dedicated = {};
    SituUUID deviceUUID = {};
    SituUUID driverUUID = {};
  };
  SituSharedBufferMemoryOpaqueFDDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SituSharedBufferMemoryOpaqueFDDescriptor},
        fd(std::move(init.fd)),
        size(std::move(init.size)),
        allocationSize(std::move(init.allocationSize)),
        memoryTypeIndex(std::move(init.memoryTypeIndex)),
        dedicated(std::move(init.dedicated)),
        deviceUUID(std::move(init.deviceUUID)),
        driverUUID(std::move(init.driverUUID)) {}
  operator const WGPUSituSharedBufferMemoryOpaqueFDDescriptor&() const noexcept { return detail::AsC<WGPUSituSharedBufferMemoryOpaqueFDDescriptor>(*this); }
  alignas(kFirstMemberAlignment) int fd = -1;
  uint64_t size = {};
  uint64_t allocationSize = {};
  uint32_t memoryTypeIndex = {};
  Bool dedicated = {};
  SituUUID deviceUUID = {};
  SituUUID driverUUID = {};
};

// Chains on SharedBufferMemoryDescriptor.
struct SituSharedBufferMemoryDmaBufDescriptor : ChainedStruct {
  SituSharedBufferMemoryDmaBufDescriptor() : ChainedStruct{nullptr, SType::SituSharedBufferMemoryDmaBufDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    int fd = -1;
    uint64_t size = {};
  };
  SituSharedBufferMemoryDmaBufDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SituSharedBufferMemoryDmaBufDescriptor},
        fd(std::move(init.fd)),
        size(std::move(init.size)) {}
  operator const WGPUSituSharedBufferMemoryDmaBufDescriptor&() const noexcept { return detail::AsC<WGPUSituSharedBufferMemoryDmaBufDescriptor>(*this); }
  alignas(kFirstMemberAlignment) int fd = -1;
  uint64_t size = {};
};

// Has Situ allocate zeroed memory that can be exported.
// Chains on SharedBufferMemoryDescriptor.
struct SituSharedBufferMemoryAllocationDescriptor : ChainedStruct {
  SituSharedBufferMemoryAllocationDescriptor() : ChainedStruct{nullptr, SType::SituSharedBufferMemoryAllocationDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    SituSharedBufferMemoryType type = SituSharedBufferMemoryType::Undefined;
    uint64_t size = {};
  };
  SituSharedBufferMemoryAllocationDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SituSharedBufferMemoryAllocationDescriptor},
        type(std::move(init.type)),
        size(std::move(init.size)) {}
  operator const WGPUSituSharedBufferMemoryAllocationDescriptor&() const noexcept { return detail::AsC<WGPUSituSharedBufferMemoryAllocationDescriptor>(*this); }
  // HostFD or OpaqueFD.
  alignas(kFirstMemberAlignment) SituSharedBufferMemoryType type = SituSharedBufferMemoryType::Undefined;
  uint64_t size = {};
};

// All that another process or API needs to import the memory.
struct SituSharedBufferMemoryExportInfo {
  operator const WGPUSituSharedBufferMemoryExportInfo&() const noexcept { return detail::AsC<WGPUSituSharedBufferMemoryExportInfo>(*this); }
  ChainedStructOut* nextInChain = nullptr;
  SituSharedBufferMemoryType type = SituSharedBufferMemoryType::Undefined;
  // Lent for as long as the memory lives.
  int fd = -1;
  uint64_t offset = {};
  uint64_t size = {};
  uint64_t allocationSize = {};
  uint32_t memoryTypeIndex = {};
  Bool dedicated = {};
  uint32_t vkBufferUsage = {};
  SituUUID deviceUUID = {};
  SituUUID driverUUID = {};
};

// A 64-bit counter behind one file descriptor, which works on every driver. See <situ/timeline.h>.
// Chains on SharedFenceDescriptor.
struct SituSharedFenceHostTimelineDescriptor : ChainedStruct {
  SituSharedFenceHostTimelineDescriptor() : ChainedStruct{nullptr, SType::SituSharedFenceHostTimelineDescriptor} {}
  struct Init {
    ChainedStruct const* nextInChain = nullptr;
    int handle = -1;
  };
  SituSharedFenceHostTimelineDescriptor(Init&& init)
      : ChainedStruct{init.nextInChain, SType::SituSharedFenceHostTimelineDescriptor},
        handle(std::move(init.handle)) {}
  operator const WGPUSituSharedFenceHostTimelineDescriptor&() const noexcept { return detail::AsC<WGPUSituSharedFenceHostTimelineDescriptor>(*this); }
  alignas(kFirstMemberAlignment) int handle = -1;
};

// Chains on SharedFenceExportInfo.
struct SituSharedFenceHostTimelineExportInfo : ChainedStructOut {
  SituSharedFenceHostTimelineExportInfo() : ChainedStructOut{nullptr, SType::SituSharedFenceHostTimelineExportInfo} {}
  struct Init {
    ChainedStructOut* nextInChain = nullptr;
    int handle = -1;
  };
  SituSharedFenceHostTimelineExportInfo(Init&& init)
      : ChainedStructOut{init.nextInChain, SType::SituSharedFenceHostTimelineExportInfo},
        handle(std::move(init.handle)) {}
  operator const WGPUSituSharedFenceHostTimelineExportInfo&() const noexcept { return detail::AsC<WGPUSituSharedFenceHostTimelineExportInfo>(*this); }
  alignas(kFirstMemberAlignment) int handle = -1;
};

inline Instance CreateInstance(InstanceDescriptor const* descriptor = nullptr) {
  return Instance::Acquire(wgpuCreateInstance(reinterpret_cast<WGPUInstanceDescriptor const*>(descriptor)));
}
inline void GetInstanceFeatures(SupportedInstanceFeatures* features) {
  if (features) *features = SupportedInstanceFeatures();
  return wgpuGetInstanceFeatures(reinterpret_cast<WGPUSupportedInstanceFeatures*>(features));
}
inline ConvertibleStatus GetInstanceLimits(InstanceLimits* limits) {
  return static_cast<Status>(wgpuGetInstanceLimits(reinterpret_cast<WGPUInstanceLimits*>(limits)));
}
inline Bool HasInstanceFeature(InstanceFeatureName feature) {
  return wgpuHasInstanceFeature(static_cast<WGPUInstanceFeatureName>(feature));
}
// The entry point with this name, such as "wgpuDeviceTick", or null.
inline Proc GetProcAddress(StringView procName) {
  return wgpuGetProcAddress(procName);
}

inline ConvertibleStatus Adapter::GetLimits(Limits* limits) const {
  return static_cast<Status>(wgpuAdapterGetLimits(Get(), reinterpret_cast<WGPULimits*>(limits)));
}
inline Bool Adapter::HasFeature(FeatureName feature) const {
  return wgpuAdapterHasFeature(Get(), static_cast<WGPUFeatureName>(feature));
}
inline void Adapter::GetFeatures(SupportedFeatures* features) const {
  if (features) *features = SupportedFeatures();
  return wgpuAdapterGetFeatures(Get(), reinterpret_cast<WGPUSupportedFeatures*>(features));
}
inline ConvertibleStatus Adapter::GetInfo(AdapterInfo* info) const {
  if (info) *info = AdapterInfo();
  return static_cast<Status>(wgpuAdapterGetInfo(Get(), reinterpret_cast<WGPUAdapterInfo*>(info)));
}
template <typename F, typename... T>
inline Future Adapter::RequestDevice(DeviceDescriptor const* descriptor, CallbackMode callbackMode, F callback,
    T... userdata) const {
  return Future{wgpuAdapterRequestDevice(Get(), reinterpret_cast<WGPUDeviceDescriptor const*>(descriptor),
      detail::RequestDeviceAdapter::Once(callbackMode, std::move(callback), userdata...)).id};
}
inline Instance Adapter::GetInstance() const {
  return Instance::Acquire(wgpuAdapterGetInstance(Get()));
}
inline ConvertibleStatus Adapter::SituGetImportSupport(SituMemoryKind kind, SituImportSupport* support) const {
  return static_cast<Status>(wgpuAdapterSituGetImportSupport(Get(), static_cast<WGPUSituMemoryKind>(kind),
      reinterpret_cast<WGPUSituImportSupport*>(support)));
}

inline void BindGroup::SetLabel(StringView label) const {
  return wgpuBindGroupSetLabel(Get(), label);
}

inline void BindGroupLayout::SetLabel(StringView label) const {
  return wgpuBindGroupLayoutSetLabel(Get(), label);
}

inline void Buffer::SetLabel(StringView label) const {
  return wgpuBufferSetLabel(Get(), label);
}
template <typename F, typename... T>
inline Future Buffer::MapAsync(MapMode mode, size_t offset, size_t size, CallbackMode callbackMode, F callback,
    T... userdata) const {
  return Future{wgpuBufferMapAsync(Get(), static_cast<WGPUMapMode>(mode), offset, size,
      detail::BufferMapAdapter::Once(callbackMode, std::move(callback), userdata...)).id};
}
inline void* Buffer::GetMappedRange(size_t offset, size_t size) const {
  return wgpuBufferGetMappedRange(Get(), offset, size);
}
inline void const* Buffer::GetConstMappedRange(size_t offset, size_t size) const {
  return wgpuBufferGetConstMappedRange(Get(), offset, size);
}
inline ConvertibleStatus Buffer::ReadMappedRange(size_t offset, void* data, size_t size) const {
  return static_cast<Status>(wgpuBufferReadMappedRange(Get(), offset, data, size));
}
inline ConvertibleStatus Buffer::WriteMappedRange(size_t offset, void const* data, size_t size) const {
  return static_cast<Status>(wgpuBufferWriteMappedRange(Get(), offset, data, size));
}
inline BufferUsage Buffer::GetUsage() const {
  return static_cast<BufferUsage>(wgpuBufferGetUsage(Get()));
}
inline uint64_t Buffer::GetSize() const {
  return wgpuBufferGetSize(Get());
}
inline BufferMapState Buffer::GetMapState() const {
  return static_cast<BufferMapState>(wgpuBufferGetMapState(Get()));
}
inline void Buffer::Unmap() const {
  return wgpuBufferUnmap(Get());
}
inline void Buffer::Destroy() const {
  return wgpuBufferDestroy(Get());
}
inline SituBufferBacking Buffer::SituGetBacking() const {
  return static_cast<SituBufferBacking>(wgpuBufferSituGetBacking(Get()));
}
inline ConvertibleStatus Buffer::SituFlush() const {
  return static_cast<Status>(wgpuBufferSituFlush(Get()));
}

inline void CommandBuffer::SetLabel(StringView label) const {
  return wgpuCommandBufferSetLabel(Get(), label);
}

inline void CommandEncoder::SetLabel(StringView label) const {
  return wgpuCommandEncoderSetLabel(Get(), label);
}
inline CommandBuffer CommandEncoder::Finish(CommandBufferDescriptor const* descriptor) const {
  return CommandBuffer::Acquire(wgpuCommandEncoderFinish(Get(),
      reinterpret_cast<WGPUCommandBufferDescriptor const*>(descriptor)));
}
inline ComputePassEncoder CommandEncoder::BeginComputePass(ComputePassDescriptor const* descriptor) const {
  return ComputePassEncoder::Acquire(wgpuCommandEncoderBeginComputePass(Get(),
      reinterpret_cast<WGPUComputePassDescriptor const*>(descriptor)));
}
inline void CommandEncoder::CopyBufferToBuffer(Buffer const& source, uint64_t sourceOffset, Buffer const& destination,
    uint64_t destinationOffset, uint64_t size) const {
  return wgpuCommandEncoderCopyBufferToBuffer(Get(), source.Get(), sourceOffset, destination.Get(), destinationOffset,
      size);
}
inline void CommandEncoder::ClearBuffer(Buffer const& buffer, uint64_t offset, uint64_t size) const {
  return wgpuCommandEncoderClearBuffer(Get(), buffer.Get(), offset, size);
}
inline void CommandEncoder::InsertDebugMarker(StringView markerLabel) const {
  return wgpuCommandEncoderInsertDebugMarker(Get(), markerLabel);
}
inline void CommandEncoder::PopDebugGroup() const {
  return wgpuCommandEncoderPopDebugGroup(Get());
}
inline void CommandEncoder::PushDebugGroup(StringView groupLabel) const {
  return wgpuCommandEncoderPushDebugGroup(Get(), groupLabel);
}
inline void CommandEncoder::ResolveQuerySet(QuerySet const& querySet, uint32_t firstQuery, uint32_t queryCount,
    Buffer const& destination, uint64_t destinationOffset) const {
  return wgpuCommandEncoderResolveQuerySet(Get(), querySet.Get(), firstQuery, queryCount, destination.Get(),
      destinationOffset);
}
inline void CommandEncoder::WriteTimestamp(QuerySet const& querySet, uint32_t queryIndex) const {
  return wgpuCommandEncoderWriteTimestamp(Get(), querySet.Get(), queryIndex);
}
inline RenderPassEncoder CommandEncoder::BeginRenderPass(RenderPassDescriptor const* descriptor) const {
  return RenderPassEncoder::Acquire(wgpuCommandEncoderBeginRenderPass(Get(),
      reinterpret_cast<WGPURenderPassDescriptor const*>(descriptor)));
}
inline void CommandEncoder::CopyBufferToTexture(TexelCopyBufferInfo const* source,
    TexelCopyTextureInfo const* destination, Extent3D const* copySize) const {
  return wgpuCommandEncoderCopyBufferToTexture(Get(), reinterpret_cast<WGPUTexelCopyBufferInfo const*>(source),
      reinterpret_cast<WGPUTexelCopyTextureInfo const*>(destination), reinterpret_cast<WGPUExtent3D const*>(copySize));
}
inline void CommandEncoder::CopyTextureToBuffer(TexelCopyTextureInfo const* source,
    TexelCopyBufferInfo const* destination, Extent3D const* copySize) const {
  return wgpuCommandEncoderCopyTextureToBuffer(Get(), reinterpret_cast<WGPUTexelCopyTextureInfo const*>(source),
      reinterpret_cast<WGPUTexelCopyBufferInfo const*>(destination), reinterpret_cast<WGPUExtent3D const*>(copySize));
}
inline void CommandEncoder::CopyTextureToTexture(TexelCopyTextureInfo const* source,
    TexelCopyTextureInfo const* destination, Extent3D const* copySize) const {
  return wgpuCommandEncoderCopyTextureToTexture(Get(), reinterpret_cast<WGPUTexelCopyTextureInfo const*>(source),
      reinterpret_cast<WGPUTexelCopyTextureInfo const*>(destination), reinterpret_cast<WGPUExtent3D const*>(copySize));
}

inline void ComputePassEncoder::SetLabel(StringView label) const {
  return wgpuComputePassEncoderSetLabel(Get(), label);
}
inline void ComputePassEncoder::InsertDebugMarker(StringView markerLabel) const {
  return wgpuComputePassEncoderInsertDebugMarker(Get(), markerLabel);
}
inline void ComputePassEncoder::PopDebugGroup() const {
  return wgpuComputePassEncoderPopDebugGroup(Get());
}
inline void ComputePassEncoder::PushDebugGroup(StringView groupLabel) const {
  return wgpuComputePassEncoderPushDebugGroup(Get(), groupLabel);
}
inline void ComputePassEncoder::SetPipeline(ComputePipeline const& pipeline) const {
  return wgpuComputePassEncoderSetPipeline(Get(), pipeline.Get());
}
inline void ComputePassEncoder::SetBindGroup(uint32_t groupIndex, BindGroup const& group, size_t dynamicOffsetCount,
    uint32_t const* dynamicOffsets) const {
  return wgpuComputePassEncoderSetBindGroup(Get(), groupIndex, group.Get(), dynamicOffsetCount, dynamicOffsets);
}
inline void ComputePassEncoder::SetImmediates(uint32_t offset, void const* data, size_t size) const {
  return wgpuComputePassEncoderSetImmediates(Get(), offset, data, size);
}
inline void ComputePassEncoder::DispatchWorkgroups(uint32_t workgroupCountX, uint32_t workgroupCountY,
    uint32_t workgroupCountZ) const {
  return wgpuComputePassEncoderDispatchWorkgroups(Get(), workgroupCountX, workgroupCountY, workgroupCountZ);
}
inline void ComputePassEncoder::DispatchWorkgroupsIndirect(Buffer const& indirectBuffer,
    uint64_t indirectOffset) const {
  return wgpuComputePassEncoderDispatchWorkgroupsIndirect(Get(), indirectBuffer.Get(), indirectOffset);
}
inline void ComputePassEncoder::End() const {
  return wgpuComputePassEncoderEnd(Get());
}

inline void ComputePipeline::SetLabel(StringView label) const {
  return wgpuComputePipelineSetLabel(Get(), label);
}
inline BindGroupLayout ComputePipeline::GetBindGroupLayout(uint32_t groupIndex) const {
  return BindGroupLayout::Acquire(wgpuComputePipelineGetBindGroupLayout(Get(), groupIndex));
}

inline void Device::SetLabel(StringView label) const {
  return wgpuDeviceSetLabel(Get(), label);
}
inline BindGroup Device::CreateBindGroup(BindGroupDescriptor const* descriptor) const {
  return BindGroup::Acquire(wgpuDeviceCreateBindGroup(Get(),
      reinterpret_cast<WGPUBindGroupDescriptor const*>(descriptor)));
}
inline BindGroupLayout Device::CreateBindGroupLayout(BindGroupLayoutDescriptor const* descriptor) const {
  return BindGroupLayout::Acquire(wgpuDeviceCreateBindGroupLayout(Get(),
      reinterpret_cast<WGPUBindGroupLayoutDescriptor const*>(descriptor)));
}
inline Buffer Device::CreateBuffer(BufferDescriptor const* descriptor) const {
  return Buffer::Acquire(wgpuDeviceCreateBuffer(Get(), reinterpret_cast<WGPUBufferDescriptor const*>(descriptor)));
}
inline CommandEncoder Device::CreateCommandEncoder(CommandEncoderDescriptor const* descriptor) const {
  return CommandEncoder::Acquire(wgpuDeviceCreateCommandEncoder(Get(),
      reinterpret_cast<WGPUCommandEncoderDescriptor const*>(descriptor)));
}
inline ComputePipeline Device::CreateComputePipeline(ComputePipelineDescriptor const* descriptor) const {
  return ComputePipeline::Acquire(wgpuDeviceCreateComputePipeline(Get(),
      reinterpret_cast<WGPUComputePipelineDescriptor const*>(descriptor)));
}
template <typename F, typename... T>
inline Future Device::CreateComputePipelineAsync(ComputePipelineDescriptor const* descriptor, CallbackMode callbackMode,
    F callback, T... userdata) const {
  return Future{wgpuDeviceCreateComputePipelineAsync(Get(),
      reinterpret_cast<WGPUComputePipelineDescriptor const*>(descriptor),
      detail::CreateComputePipelineAsyncAdapter::Once(callbackMode, std::move(callback), userdata...)).id};
}
inline PipelineLayout Device::CreatePipelineLayout(PipelineLayoutDescriptor const* descriptor) const {
  return PipelineLayout::Acquire(wgpuDeviceCreatePipelineLayout(Get(),
      reinterpret_cast<WGPUPipelineLayoutDescriptor const*>(descriptor)));
}
inline QuerySet Device::CreateQuerySet(QuerySetDescriptor const* descriptor) const {
  return QuerySet::Acquire(wgpuDeviceCreateQuerySet(Get(),
      reinterpret_cast<WGPUQuerySetDescriptor const*>(descriptor)));
}
inline ShaderModule Device::CreateShaderModule(ShaderModuleDescriptor const* descriptor) const {
  return ShaderModule::Acquire(wgpuDeviceCreateShaderModule(Get(),
      reinterpret_cast<WGPUShaderModuleDescriptor const*>(descriptor)));
}
inline void Device::Destroy() const {
  return wgpuDeviceDestroy(Get());
}
inline Future Device::GetLostFuture() const {
  return Future{wgpuDeviceGetLostFuture(Get()).id};
}
inline ConvertibleStatus Device::GetLimits(Limits* limits) const {
  return static_cast<Status>(wgpuDeviceGetLimits(Get(), reinterpret_cast<WGPULimits*>(limits)));
}
inline Bool Device::HasFeature(FeatureName feature) const {
  return wgpuDeviceHasFeature(Get(), static_cast<WGPUFeatureName>(feature));
}
inline void Device::GetFeatures(SupportedFeatures* features) const {
  if (features) *features = SupportedFeatures();
  return wgpuDeviceGetFeatures(Get(), reinterpret_cast<WGPUSupportedFeatures*>(features));
}
inline ConvertibleStatus Device::GetAdapterInfo(AdapterInfo* adapterInfo) const {
  if (adapterInfo) *adapterInfo = AdapterInfo();
  return static_cast<Status>(wgpuDeviceGetAdapterInfo(Get(), reinterpret_cast<WGPUAdapterInfo*>(adapterInfo)));
}
inline Queue Device::GetQueue() const {
  return Queue::Acquire(wgpuDeviceGetQueue(Get()));
}
inline void Device::PushErrorScope(ErrorFilter filter) const {
  return wgpuDevicePushErrorScope(Get(), static_cast<WGPUErrorFilter>(filter));
}
template <typename F, typename... T>
inline Future Device::PopErrorScope(CallbackMode callbackMode, F callback, T... userdata) const {
  return Future{wgpuDevicePopErrorScope(Get(),
      detail::PopErrorScopeAdapter::Once(callbackMode, std::move(callback), userdata...)).id};
}
template <typename F, typename... T>
inline Future Device::CreateRenderPipelineAsync(RenderPipelineDescriptor const* descriptor, CallbackMode callbackMode,
    F callback, T... userdata) const {
  return Future{wgpuDeviceCreateRenderPipelineAsync(Get(),
      reinterpret_cast<WGPURenderPipelineDescriptor const*>(descriptor),
      detail::CreateRenderPipelineAsyncAdapter::Once(callbackMode, std::move(callback), userdata...)).id};
}
inline RenderBundleEncoder Device::CreateRenderBundleEncoder(RenderBundleEncoderDescriptor const* descriptor) const {
  return RenderBundleEncoder::Acquire(wgpuDeviceCreateRenderBundleEncoder(Get(),
      reinterpret_cast<WGPURenderBundleEncoderDescriptor const*>(descriptor)));
}
inline RenderPipeline Device::CreateRenderPipeline(RenderPipelineDescriptor const* descriptor) const {
  return RenderPipeline::Acquire(wgpuDeviceCreateRenderPipeline(Get(),
      reinterpret_cast<WGPURenderPipelineDescriptor const*>(descriptor)));
}
inline Sampler Device::CreateSampler(SamplerDescriptor const* descriptor) const {
  return Sampler::Acquire(wgpuDeviceCreateSampler(Get(), reinterpret_cast<WGPUSamplerDescriptor const*>(descriptor)));
}
inline Texture Device::CreateTexture(TextureDescriptor const* descriptor) const {
  return Texture::Acquire(wgpuDeviceCreateTexture(Get(), reinterpret_cast<WGPUTextureDescriptor const*>(descriptor)));
}
inline Adapter Device::GetAdapter() const {
  return Adapter::Acquire(wgpuDeviceGetAdapter(Get()));
}
inline void Device::Tick() const {
  return wgpuDeviceTick(Get());
}
inline void Device::ForceLoss(DeviceLostReason type, StringView message) const {
  return wgpuDeviceForceLoss(Get(), static_cast<WGPUDeviceLostReason>(type), message);
}
inline SharedBufferMemory Device::ImportSharedBufferMemory(SharedBufferMemoryDescriptor const* descriptor) const {
  return SharedBufferMemory::Acquire(wgpuDeviceImportSharedBufferMemory(Get(),
      reinterpret_cast<WGPUSharedBufferMemoryDescriptor const*>(descriptor)));
}
inline SharedFence Device::ImportSharedFence(SharedFenceDescriptor const* descriptor) const {
  return SharedFence::Acquire(wgpuDeviceImportSharedFence(Get(),
      reinterpret_cast<WGPUSharedFenceDescriptor const*>(descriptor)));
}
inline SharedBufferMemory Device::CreateSharedBufferMemory(SharedBufferMemoryDescriptor const* descriptor) const {
  return SharedBufferMemory::Acquire(wgpuDeviceCreateSharedBufferMemory(Get(),
      reinterpret_cast<WGPUSharedBufferMemoryDescriptor const*>(descriptor)));
}

inline void Instance::GetWGSLLanguageFeatures(SupportedWGSLLanguageFeatures* features) const {
  if (features) *features = SupportedWGSLLanguageFeatures();
  return wgpuInstanceGetWGSLLanguageFeatures(Get(), reinterpret_cast<WGPUSupportedWGSLLanguageFeatures*>(features));
}
inline Bool Instance::HasWGSLLanguageFeature(WGSLLanguageFeatureName feature) const {
  return wgpuInstanceHasWGSLLanguageFeature(Get(), static_cast<WGPUWGSLLanguageFeatureName>(feature));
}
inline void Instance::ProcessEvents() const {
  return wgpuInstanceProcessEvents(Get());
}
template <typename F, typename... T>
inline Future Instance::RequestAdapter(RequestAdapterOptions const* options, CallbackMode callbackMode, F callback,
    T... userdata) const {
  return Future{wgpuInstanceRequestAdapter(Get(), reinterpret_cast<WGPURequestAdapterOptions const*>(options),
      detail::RequestAdapterAdapter::Once(callbackMode, std::move(callback), userdata...)).id};
}
inline WaitStatus Instance::WaitAny(size_t futureCount, FutureWaitInfo* futures, uint64_t timeoutNS) const {
  return static_cast<WaitStatus>(wgpuInstanceWaitAny(Get(), futureCount, reinterpret_cast<WGPUFutureWaitInfo*>(futures),
      timeoutNS));
}
inline Surface Instance::CreateSurface(SurfaceDescriptor const* descriptor) const {
  return Surface::Acquire(wgpuInstanceCreateSurface(Get(), reinterpret_cast<WGPUSurfaceDescriptor const*>(descriptor)));
}
inline size_t Instance::SituEnumerateAdapters(size_t capacity, Adapter* adapters) const {
  return wgpuInstanceSituEnumerateAdapters(Get(), capacity, reinterpret_cast<WGPUAdapter*>(adapters));
}

inline void PipelineLayout::SetLabel(StringView label) const {
  return wgpuPipelineLayoutSetLabel(Get(), label);
}

inline void QuerySet::SetLabel(StringView label) const {
  return wgpuQuerySetSetLabel(Get(), label);
}
inline QueryType QuerySet::GetType() const {
  return static_cast<QueryType>(wgpuQuerySetGetType(Get()));
}
inline uint32_t QuerySet::GetCount() const {
  return wgpuQuerySetGetCount(Get());
}
inline void QuerySet::Destroy() const {
  return wgpuQuerySetDestroy(Get());
}

inline void Queue::SetLabel(StringView label) const {
  return wgpuQueueSetLabel(Get(), label);
}
inline void Queue::Submit(size_t commandCount, CommandBuffer const* commands) const {
  return wgpuQueueSubmit(Get(), commandCount, reinterpret_cast<WGPUCommandBuffer const*>(commands));
}
template <typename F, typename... T>
inline Future Queue::OnSubmittedWorkDone(CallbackMode callbackMode, F callback, T... userdata) const {
  return Future{wgpuQueueOnSubmittedWorkDone(Get(),
      detail::QueueWorkDoneAdapter::Once(callbackMode, std::move(callback), userdata...)).id};
}
inline void Queue::WriteBuffer(Buffer const& buffer, uint64_t bufferOffset, void const* data, size_t size) const {
  return wgpuQueueWriteBuffer(Get(), buffer.Get(), bufferOffset, data, size);
}
inline void Queue::WriteTexture(TexelCopyTextureInfo const* destination, void const* data, size_t dataSize,
    TexelCopyBufferLayout const* dataLayout, Extent3D const* writeSize) const {
  return wgpuQueueWriteTexture(Get(), reinterpret_cast<WGPUTexelCopyTextureInfo const*>(destination), data, dataSize,
      reinterpret_cast<WGPUTexelCopyBufferLayout const*>(dataLayout), reinterpret_cast<WGPUExtent3D const*>(writeSize));
}

inline void ShaderModule::SetLabel(StringView label) const {
  return wgpuShaderModuleSetLabel(Get(), label);
}
template <typename F, typename... T>
inline Future ShaderModule::GetCompilationInfo(CallbackMode callbackMode, F callback, T... userdata) const {
  return Future{wgpuShaderModuleGetCompilationInfo(Get(),
      detail::CompilationInfoAdapter::Once(callbackMode, std::move(callback), userdata...)).id};
}

inline void ExternalTexture::SetLabel(StringView label) const {
  return wgpuExternalTextureSetLabel(Get(), label);
}

inline void RenderBundle::SetLabel(StringView label) const {
  return wgpuRenderBundleSetLabel(Get(), label);
}

inline void RenderBundleEncoder::SetLabel(StringView label) const {
  return wgpuRenderBundleEncoderSetLabel(Get(), label);
}
inline void RenderBundleEncoder::SetPipeline(RenderPipeline const& pipeline) const {
  return wgpuRenderBundleEncoderSetPipeline(Get(), pipeline.Get());
}
inline void RenderBundleEncoder::SetBindGroup(uint32_t groupIndex, BindGroup const& group, size_t dynamicOffsetCount,
    uint32_t const* dynamicOffsets) const {
  return wgpuRenderBundleEncoderSetBindGroup(Get(), groupIndex, group.Get(), dynamicOffsetCount, dynamicOffsets);
}
inline void RenderBundleEncoder::SetImmediates(uint32_t offset, void const* data, size_t size) const {
  return wgpuRenderBundleEncoderSetImmediates(Get(), offset, data, size);
}
inline void RenderBundleEncoder::Draw(uint32_t vertexCount, uint32_t instanceCount, uint32_t firstVertex,
    uint32_t firstInstance) const {
  return wgpuRenderBundleEncoderDraw(Get(), vertexCount, instanceCount, firstVertex, firstInstance);
}
inline void RenderBundleEncoder::DrawIndexed(uint32_t indexCount, uint32_t instanceCount, uint32_t firstIndex,
    int32_t baseVertex, uint32_t firstInstance) const {
  return wgpuRenderBundleEncoderDrawIndexed(Get(), indexCount, instanceCount, firstIndex, baseVertex, firstInstance);
}
inline void RenderBundleEncoder::DrawIndirect(Buffer const& indirectBuffer, uint64_t indirectOffset) const {
  return wgpuRenderBundleEncoderDrawIndirect(Get(), indirectBuffer.Get(), indirectOffset);
}
inline void RenderBundleEncoder::DrawIndexedIndirect(Buffer const& indirectBuffer, uint64_t indirectOffset) const {
  return wgpuRenderBundleEncoderDrawIndexedIndirect(Get(), indirectBuffer.Get(), indirectOffset);
}
inline void RenderBundleEncoder::InsertDebugMarker(StringView markerLabel) const {
  return wgpuRenderBundleEncoderInsertDebugMarker(Get(), markerLabel);
}
inline void RenderBundleEncoder::PopDebugGroup() const {
  return wgpuRenderBundleEncoderPopDebugGroup(Get());
}
inline void RenderBundleEncoder::PushDebugGroup(StringView groupLabel) const {
  return wgpuRenderBundleEncoderPushDebugGroup(Get(), groupLabel);
}
inline void RenderBundleEncoder::SetVertexBuffer(uint32_t slot, Buffer const& buffer, uint64_t offset,
    uint64_t size) const {
  return wgpuRenderBundleEncoderSetVertexBuffer(Get(), slot, buffer.Get(), offset, size);
}
inline void RenderBundleEncoder::SetIndexBuffer(Buffer const& buffer, IndexFormat format, uint64_t offset,
    uint64_t size) const {
  return wgpuRenderBundleEncoderSetIndexBuffer(Get(), buffer.Get(), static_cast<WGPUIndexFormat>(format), offset, size);
}
inline RenderBundle RenderBundleEncoder::Finish(RenderBundleDescriptor const* descriptor) const {
  return RenderBundle::Acquire(wgpuRenderBundleEncoderFinish(Get(),
      reinterpret_cast<WGPURenderBundleDescriptor const*>(descriptor)));
}

inline void RenderPassEncoder::SetLabel(StringView label) const {
  return wgpuRenderPassEncoderSetLabel(Get(), label);
}
inline void RenderPassEncoder::SetPipeline(RenderPipeline const& pipeline) const {
  return wgpuRenderPassEncoderSetPipeline(Get(), pipeline.Get());
}
inline void RenderPassEncoder::SetBindGroup(uint32_t groupIndex, BindGroup const& group, size_t dynamicOffsetCount,
    uint32_t const* dynamicOffsets) const {
  return wgpuRenderPassEncoderSetBindGroup(Get(), groupIndex, group.Get(), dynamicOffsetCount, dynamicOffsets);
}
inline void RenderPassEncoder::SetImmediates(uint32_t offset, void const* data, size_t size) const {
  return wgpuRenderPassEncoderSetImmediates(Get(), offset, data, size);
}
inline void RenderPassEncoder::Draw(uint32_t vertexCount, uint32_t instanceCount, uint32_t firstVertex,
    uint32_t firstInstance) const {
  return wgpuRenderPassEncoderDraw(Get(), vertexCount, instanceCount, firstVertex, firstInstance);
}
inline void RenderPassEncoder::DrawIndexed(uint32_t indexCount, uint32_t instanceCount, uint32_t firstIndex,
    int32_t baseVertex, uint32_t firstInstance) const {
  return wgpuRenderPassEncoderDrawIndexed(Get(), indexCount, instanceCount, firstIndex, baseVertex, firstInstance);
}
inline void RenderPassEncoder::DrawIndirect(Buffer const& indirectBuffer, uint64_t indirectOffset) const {
  return wgpuRenderPassEncoderDrawIndirect(Get(), indirectBuffer.Get(), indirectOffset);
}
inline void RenderPassEncoder::DrawIndexedIndirect(Buffer const& indirectBuffer, uint64_t indirectOffset) const {
  return wgpuRenderPassEncoderDrawIndexedIndirect(Get(), indirectBuffer.Get(), indirectOffset);
}
inline void RenderPassEncoder::ExecuteBundles(size_t bundleCount, RenderBundle const* bundles) const {
  return wgpuRenderPassEncoderExecuteBundles(Get(), bundleCount, reinterpret_cast<WGPURenderBundle const*>(bundles));
}
inline void RenderPassEncoder::InsertDebugMarker(StringView markerLabel) const {
  return wgpuRenderPassEncoderInsertDebugMarker(Get(), markerLabel);
}
inline void RenderPassEncoder::PopDebugGroup() const {
  return wgpuRenderPassEncoderPopDebugGroup(Get());
}
inline void RenderPassEncoder::PushDebugGroup(StringView groupLabel) const {
  return wgpuRenderPassEncoderPushDebugGroup(Get(), groupLabel);
}
inline void RenderPassEncoder::SetStencilReference(uint32_t reference) const {
  return wgpuRenderPassEncoderSetStencilReference(Get(), reference);
}
inline void RenderPassEncoder::SetBlendConstant(Color const* color) const {
  return wgpuRenderPassEncoderSetBlendConstant(Get(), reinterpret_cast<WGPUColor const*>(color));
}
inline void RenderPassEncoder::SetViewport(float x, float y, float width, float height, float minDepth,
    float maxDepth) const {
  return wgpuRenderPassEncoderSetViewport(Get(), x, y, width, height, minDepth, maxDepth);
}
inline void RenderPassEncoder::SetScissorRect(uint32_t x, uint32_t y, uint32_t width, uint32_t height) const {
  return wgpuRenderPassEncoderSetScissorRect(Get(), x, y, width, height);
}
inline void RenderPassEncoder::SetVertexBuffer(uint32_t slot, Buffer const& buffer, uint64_t offset,
    uint64_t size) const {
  return wgpuRenderPassEncoderSetVertexBuffer(Get(), slot, buffer.Get(), offset, size);
}
inline void RenderPassEncoder::SetIndexBuffer(Buffer const& buffer, IndexFormat format, uint64_t offset,
    uint64_t size) const {
  return wgpuRenderPassEncoderSetIndexBuffer(Get(), buffer.Get(), static_cast<WGPUIndexFormat>(format), offset, size);
}
inline void RenderPassEncoder::BeginOcclusionQuery(uint32_t queryIndex) const {
  return wgpuRenderPassEncoderBeginOcclusionQuery(Get(), queryIndex);
}
inline void RenderPassEncoder::EndOcclusionQuery() const {
  return wgpuRenderPassEncoderEndOcclusionQuery(Get());
}
inline void RenderPassEncoder::End() const {
  return wgpuRenderPassEncoderEnd(Get());
}

inline void RenderPipeline::SetLabel(StringView label) const {
  return wgpuRenderPipelineSetLabel(Get(), label);
}
inline BindGroupLayout RenderPipeline::GetBindGroupLayout(uint32_t groupIndex) const {
  return BindGroupLayout::Acquire(wgpuRenderPipelineGetBindGroupLayout(Get(), groupIndex));
}

inline void Sampler::SetLabel(StringView label) const {
  return wgpuSamplerSetLabel(Get(), label);
}

inline void Surface::SetLabel(StringView label) const {
  return wgpuSurfaceSetLabel(Get(), label);
}
inline void Surface::Configure(SurfaceConfiguration const* config) const {
  return wgpuSurfaceConfigure(Get(), reinterpret_cast<WGPUSurfaceConfiguration const*>(config));
}
inline ConvertibleStatus Surface::GetCapabilities(Adapter const& adapter, SurfaceCapabilities* capabilities) const {
  if (capabilities) *capabilities = SurfaceCapabilities();
  return static_cast<Status>(wgpuSurfaceGetCapabilities(Get(), adapter.Get(),
      reinterpret_cast<WGPUSurfaceCapabilities*>(capabilities)));
}
inline void Surface::GetCurrentTexture(SurfaceTexture* surfaceTexture) const {
  return wgpuSurfaceGetCurrentTexture(Get(), reinterpret_cast<WGPUSurfaceTexture*>(surfaceTexture));
}
inline ConvertibleStatus Surface::Present() const {
  return static_cast<Status>(wgpuSurfacePresent(Get()));
}
inline void Surface::Unconfigure() const {
  return wgpuSurfaceUnconfigure(Get());
}

inline void Texture::SetLabel(StringView label) const {
  return wgpuTextureSetLabel(Get(), label);
}
inline TextureView Texture::CreateView(TextureViewDescriptor const* descriptor) const {
  return TextureView::Acquire(wgpuTextureCreateView(Get(),
      reinterpret_cast<WGPUTextureViewDescriptor const*>(descriptor)));
}
inline uint32_t Texture::GetWidth() const {
  return wgpuTextureGetWidth(Get());
}
inline uint32_t Texture::GetHeight() const {
  return wgpuTextureGetHeight(Get());
}
inline uint32_t Texture::GetDepthOrArrayLayers() const {
  return wgpuTextureGetDepthOrArrayLayers(Get());
}
inline uint32_t Texture::GetMipLevelCount() const {
  return wgpuTextureGetMipLevelCount(Get());
}
inline uint32_t Texture::GetSampleCount() const {
  return wgpuTextureGetSampleCount(Get());
}
inline TextureDimension Texture::GetDimension() const {
  return static_cast<TextureDimension>(wgpuTextureGetDimension(Get()));
}
inline TextureViewDimension Texture::GetTextureBindingViewDimension() const {
  return static_cast<TextureViewDimension>(wgpuTextureGetTextureBindingViewDimension(Get()));
}
inline TextureFormat Texture::GetFormat() const {
  return static_cast<TextureFormat>(wgpuTextureGetFormat(Get()));
}
inline TextureUsage Texture::GetUsage() const {
  return static_cast<TextureUsage>(wgpuTextureGetUsage(Get()));
}
inline void Texture::Destroy() const {
  return wgpuTextureDestroy(Get());
}

inline void TextureView::SetLabel(StringView label) const {
  return wgpuTextureViewSetLabel(Get(), label);
}

inline void SharedBufferMemory::SetLabel(StringView label) const {
  return wgpuSharedBufferMemorySetLabel(Get(), label);
}
inline ConvertibleStatus SharedBufferMemory::GetProperties(SharedBufferMemoryProperties* properties) const {
  return static_cast<Status>(wgpuSharedBufferMemoryGetProperties(Get(),
      reinterpret_cast<WGPUSharedBufferMemoryProperties*>(properties)));
}
inline Buffer SharedBufferMemory::CreateBuffer(BufferDescriptor const* descriptor) const {
  return Buffer::Acquire(wgpuSharedBufferMemoryCreateBuffer(Get(),
      reinterpret_cast<WGPUBufferDescriptor const*>(descriptor)));
}
inline ConvertibleStatus SharedBufferMemory::BeginAccess(Buffer const& buffer,
    SharedBufferMemoryBeginAccessDescriptor const* descriptor) const {
  return static_cast<Status>(wgpuSharedBufferMemoryBeginAccess(Get(), buffer.Get(),
      reinterpret_cast<WGPUSharedBufferMemoryBeginAccessDescriptor const*>(descriptor)));
}
inline ConvertibleStatus SharedBufferMemory::EndAccess(Buffer const& buffer,
    SharedBufferMemoryEndAccessState* descriptor) const {
  if (descriptor) *descriptor = SharedBufferMemoryEndAccessState();
  return static_cast<Status>(wgpuSharedBufferMemoryEndAccess(Get(), buffer.Get(),
      reinterpret_cast<WGPUSharedBufferMemoryEndAccessState*>(descriptor)));
}
inline Bool SharedBufferMemory::IsDeviceLost() const {
  return wgpuSharedBufferMemoryIsDeviceLost(Get());
}
inline ConvertibleStatus SharedBufferMemory::SituExportInfo(SituSharedBufferMemoryExportInfo* info) const {
  return static_cast<Status>(wgpuSharedBufferMemorySituExportInfo(Get(),
      reinterpret_cast<WGPUSituSharedBufferMemoryExportInfo*>(info)));
}

inline void SharedFence::SetLabel(StringView label) const {
  return wgpuSharedFenceSetLabel(Get(), label);
}
inline void SharedFence::ExportInfo(SharedFenceExportInfo* info) const {
  return wgpuSharedFenceExportInfo(Get(), reinterpret_cast<WGPUSharedFenceExportInfo*>(info));
}

inline WaitStatus Instance::WaitAny(Future future, uint64_t timeoutNS) const {
  FutureWaitInfo info{future};
  return WaitAny(1, &info, timeoutNS);
}

}  // namespace wgpu

#endif  // WEBGPU_CPP_H_
