// Counts how often each byte value occurs. Any number of workgroups covers all of `data`.
//
//   situ run histogram.wgsl --in data=FILE --each data --print counts
//
// If the file's size is not a multiple of 4, add `--pad data`: counts[0] then includes the zeros that were added.
// A count wraps at 2^32.

@group(0) @binding(0) var<storage> data: array<u32>;
@group(0) @binding(1) var<storage, read_write> counts: array<atomic<u32>, 256>;

// Each workgroup counts by itself first, so that few additions meet in `counts`.
var<workgroup> own: array<atomic<u32>, 256>;

@compute @workgroup_size(256)
fn main(@builtin(workgroup_id) group: vec3u, @builtin(num_workgroups) groups: vec3u,
        @builtin(local_invocation_index) lane: u32) {
  let share = (arrayLength(&data) + groups.x - 1) / groups.x;
  let end = min(arrayLength(&data), (group.x + 1) * share);
  for (var i = group.x * share + lane; i < end; i += 256) {
    let word = data[i];
    atomicAdd(&own[word & 0xff], 1);
    atomicAdd(&own[(word >> 8) & 0xff], 1);
    atomicAdd(&own[(word >> 16) & 0xff], 1);
    atomicAdd(&own[word >> 24], 1);
  }
  workgroupBarrier();
  atomicAdd(&counts[lane], atomicLoad(&own[lane]));
}
