//! The shader in the languages of Metal, Direct3D, OpenGL and Vulkan, by naga.

use naga::back::{glsl, hlsl, msl, spv};
use naga::valid::{Capabilities, ModuleInfo, ValidationFlags, Validator};

const FUNCTIONS: [&str; 3] = ["lambert_w0", "lambert_wm1", "lambert_wright_omega"];

/// Valid on a device that has no optional capability.
fn module() -> (naga::Module, ModuleInfo) {
    let calls = FUNCTIONS.map(|function| format!("{function}(xs[id.x])")).join(" + ");
    let calls = calls + " + lambert_wk(vec2f(xs[0], xs[1]), i32(id.x)).y";
    let entry = format!(
        "@group(0) @binding(0) var<storage, read_write> xs: array<f32, 64>;
        @compute @workgroup_size(64)
        fn main(@builtin(global_invocation_id) id: vec3u) {{ xs[id.x] = {calls}; }}"
    );
    let module = naga::front::wgsl::parse_str(&[lambertw::wgsl::SOURCE, &entry].concat()).unwrap();
    let info = Validator::new(ValidationFlags::all(), Capabilities::empty()).validate(&module);
    (module, info.unwrap())
}

#[track_caller]
fn assert_defines_all(text: &str) {
    FUNCTIONS.iter().for_each(|name| assert!(text.contains(&format!("float {name}")), "{name}"));
    assert!(["float2", "vec2"].iter().any(|pair| text.contains(&format!("{pair} lambert_wk("))));
}

#[test]
fn it_becomes_msl() {
    let (module, info) = module();
    let (text, translation) =
        msl::write_string(&module, &info, &Default::default(), &Default::default()).unwrap();
    assert!(translation.entry_point_names[0].is_ok());
    assert_defines_all(&text);
}

#[test]
fn it_becomes_hlsl() {
    let ((module, info), mut text) = (module(), String::new());
    let (options, pipeline) = Default::default();
    let reflection = hlsl::Writer::new(&mut text, &options, &pipeline).write(&module, &info, None);
    assert!(reflection.unwrap().entry_point_names[0].is_ok());
    assert_defines_all(&text);
}

#[test]
fn it_becomes_glsl() {
    let ((module, info), mut text, options) = (module(), String::new(), Default::default());
    let pipeline = glsl::PipelineOptions {
        shader_stage: naga::ShaderStage::Compute,
        entry_point: "main".into(),
        multiview: None,
    };
    let writer =
        glsl::Writer::new(&mut text, &module, &info, &options, &pipeline, Default::default());
    writer.unwrap().write().unwrap();
    assert_defines_all(&text);
}

#[test]
fn it_becomes_spir_v() {
    const MAGIC_NUMBER: u32 = 0x0723_0203;
    let (module, info) = module();
    let options = spv::Options { flags: spv::WriterFlags::DEBUG, ..Default::default() };
    let words = spv::write_vec(&module, &info, &options, None).unwrap();
    assert_eq!(words[0], MAGIC_NUMBER);
    let names = String::from_utf8_lossy(bytemuck::cast_slice(&words));
    assert!(FUNCTIONS.iter().chain(&["lambert_wk"]).all(|name| names.contains(name)));
}
