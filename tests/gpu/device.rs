//! Runs one of the shader's functions over a slice.

use wgpu::util::{BufferInitDescriptor, DeviceExt};
use wgpu::*;

const WORKGROUP: usize = 256;

/// A real function of each element.
pub fn run(function: &str, xs: &[f32]) -> Vec<f32> {
    update("", "f32", &format!("{function}(x)"), xs)
}

/// Replaces each element `x`, whose type in WGSL is `kind`, by an `expression`. That may call the
/// functions of `more`.
///
/// # Panics
///
/// If there is no adapter, so that a missing device cannot pass for a result.
pub fn update<T: bytemuck::Pod>(more: &str, kind: &str, expression: &str, xs: &[T]) -> Vec<T> {
    let instance = Instance::default();
    let adapter = pollster::block_on(instance.request_adapter(&Default::default()))
        .expect("a Vulkan adapter; Debian has one in mesa-vulkan-drivers and libvulkan1");
    println!("on {}", adapter.get_info().name);
    let (device, queue) = pollster::block_on(adapter.request_device(&Default::default())).unwrap();

    let entry = format!(
        "@group(0) @binding(0) var<storage, read_write> xs: array<{kind}>;
        @compute @workgroup_size({WORKGROUP})
        fn main(@builtin(global_invocation_id) id: vec3u) {{
            if id.x < arrayLength(&xs) {{ let x = xs[id.x]; xs[id.x] = {expression}; }}
        }}"
    );
    let source = ShaderSource::Wgsl([lambertw::wgsl::SOURCE, more, &entry].concat().into());
    let pipeline = device.create_compute_pipeline(&ComputePipelineDescriptor {
        label: None,
        layout: None,
        module: &device.create_shader_module(ShaderModuleDescriptor { label: None, source }),
        entry_point: None,
        compilation_options: Default::default(),
        cache: None,
    });
    let buffer = |usage| {
        let contents = bytemuck::cast_slice(xs);
        device.create_buffer_init(&BufferInitDescriptor { label: None, contents, usage })
    };
    let values = buffer(BufferUsages::STORAGE | BufferUsages::COPY_SRC);
    let results = buffer(BufferUsages::MAP_READ | BufferUsages::COPY_DST);
    let bindings = device.create_bind_group(&BindGroupDescriptor {
        label: None,
        layout: &pipeline.get_bind_group_layout(0),
        entries: &[BindGroupEntry { binding: 0, resource: values.as_entire_binding() }],
    });

    let mut encoder = device.create_command_encoder(&Default::default());
    let mut pass = encoder.begin_compute_pass(&Default::default());
    pass.set_pipeline(&pipeline);
    pass.set_bind_group(0, &bindings, &[]);
    pass.dispatch_workgroups(xs.len().div_ceil(WORKGROUP) as u32, 1, 1);
    drop(pass);
    encoder.copy_buffer_to_buffer(&values, 0, &results, 0, None);
    queue.submit([encoder.finish()]);

    results.map_async(MapMode::Read, .., Result::unwrap);
    device.poll(PollType::wait_indefinitely()).unwrap();
    bytemuck::cast_slice(&results.get_mapped_range(..).unwrap()).to_vec()
}
