// A C program, which has no C++ runtime unless Situ's package brings it.
#include <dawn/webgpu.h>
#include <stdio.h>

static void onAdapter(WGPURequestAdapterStatus status, WGPUAdapter adapter, WGPUStringView message, void* found,
                      void* unused) {
  (void)message, (void)unused;
  *(int*)found = status == WGPURequestAdapterStatus_Success;
  if (adapter) wgpuAdapterRelease(adapter);
}

int main(void) {
  int found = 0;
  WGPURequestAdapterCallbackInfo callback = WGPU_REQUEST_ADAPTER_CALLBACK_INFO_INIT;
  callback.mode = WGPUCallbackMode_AllowProcessEvents;
  callback.callback = onAdapter;
  callback.userdata1 = &found;

  WGPUInstance instance = wgpuCreateInstance(NULL);
  wgpuInstanceRequestAdapter(instance, NULL, callback);
  wgpuInstanceProcessEvents(instance);
  wgpuInstanceRelease(instance);
  puts(found ? "found" : "none");
  return 0;
}
