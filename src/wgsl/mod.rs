//! W, ω and complex W for `f32` in WGSL, the shading language of WebGPU.
//!
//! ```
//! let entry = "
//!     @group(0) @binding(0) var<storage, read_write> xs: array<f32>;
//!
//!     @compute @workgroup_size(64)
//!     fn main(@builtin(global_invocation_id) id: vec3u) {
//!         xs[id.x] = lambert_w0(xs[id.x]);
//!     }";
//! let shader = [lambertw::wgsl::SOURCE, entry].concat();
//! assert!(shader.contains("fn lambert_w0(x: f32) -> f32"));
//! ```

/// Shader source that defines `lambert_w0`, `lambert_wm1` and `lambert_wright_omega`, each from
/// `f32` to `f32`, and `lambert_wk(z: vec2f, k: i32) -> vec2f` for complex W.
///
/// W is within 4 ULP, ω within 8 and complex W within 16 ε of its modulus, as measured on a software device that rounds to nearest. WGSL
/// lets a device round in any direction, and read a subnormal argument as zero.
///
/// A shader cannot rely on NaN or infinity. So a finite argument outside the domain, and zero on
/// W₋₁, give `LAMBERT_W_UNDEFINED`, the lowest `f32`, which is no value of W. An infinite or NaN
/// argument gives it only if the device hands over its bits, which WGSL does not promise.
///
/// ```
/// assert!(lambertw::wgsl::SOURCE.contains("const LAMBERT_W_UNDEFINED: f32"));
/// ```
pub const SOURCE: &str = concat!(
    include_str!("functions.wgsl"),
    include_str!("complex.wgsl"),
    include_str!("tables.wgsl")
);
