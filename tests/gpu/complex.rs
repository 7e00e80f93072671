//! Complex W on the device, against `Complex<f64>`, which the main suites check.

use crate::common::error::{Worst, epsilons};
use crate::common::samples::{in_plane, index};
use crate::device;
use lambertw::{ComplexLambertW, NEG_INV_E_F32};
use num_complex::Complex64;
use std::{fs::File, io::BufReader, path::Path};

type Argument = (f32, f32, i32);

/// An `expression` of `z` and `k` for each argument. It has three parts.
fn evaluate(more: &str, expression: &str, arguments: &[Argument]) -> Vec<[f32; 3]> {
    let function = format!("{more} fn at(z: vec2f, k: i32) -> vec3f {{ return {expression}; }}");
    let call = "vec4u(bitcast<vec3u>(at(bitcast<vec2f>(x.xy), bitcast<i32>(x.z))), 0u)";
    let words = arguments.iter().map(|&(x, y, k)| [x.to_bits(), y.to_bits(), k as u32, 0]);
    let results = device::update(&function, "vec4u", call, &Vec::from_iter(words));
    results.into_iter().map(|[a, b, c, _]| [a, b, c].map(f32::from_bits)).collect()
}

fn wk(arguments: &[Argument]) -> Vec<[f32; 2]> {
    let results = evaluate("", "vec3f(lambert_wk(z, k), 0.0)", arguments);
    results.into_iter().map(|[re, im, _]| [re, im]).collect()
}

#[test]
fn every_branch_is_within_sixteen_epsilons_of_the_modulus() {
    let mut random = fastrand::Rng::with_seed(1996);
    let mut arguments = Vec::from_iter((0..4_000_000).map(|_| {
        let ((x, y), k) = (in_plane(&mut random, 127), index(&mut random));
        (x as f32, y as f32, k.clamp(i32::MIN.into(), i32::MAX.into()) as i32)
    }));
    let parts = [0.0, 1e-45, 1e-38, 1.0, -NEG_INV_E_F32, f32::MAX].map(|x| [x, -x]).concat();
    for k in [0, 1, -1, 2, 1 << 22, i32::MAX, i32::MIN] {
        arguments.extend(parts.iter().flat_map(|&x| parts.iter().map(move |&y| (x, y, k))));
    }
    arguments.retain(|&(x, y, _)| x != 0.0 || y != 0.0);
    let errors = arguments.iter().zip(wk(&arguments)).map(|(&(x, y, k), w)| {
        let exact = Complex64::new(x.into(), y.into()).lambert_wk(k.into());
        (epsilons([exact.re.into(), exact.im.into()], w), (x, y, k))
    });
    errors.collect::<Worst<_>>().check("lambert_wk, ε", 16.0);
}

#[test]
fn zero_and_what_is_not_finite_are_as_documented() {
    let results = wk(&[(0.0, 0.0, 0), (0.0, 0.0, 1), (f32::INFINITY, 0.0, 0), (1.0, f32::NAN, 3)]);
    assert_eq!(results, [[0.0; 2], [f32::MIN; 2], [f32::MIN; 2], [f32::MIN; 2]]);
}

/// It leaves what it has drawn in Cargo's `tmp` folder, from where a new picture can be copied.
#[test]
fn the_manuals_picture_is_what_its_listing_draws() {
    const SIDE: usize = 240;
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs");
    let manual = std::fs::read_to_string(docs.join("wgsl.md")).unwrap();
    let listing = manual.split("```wgsl").nth(1).unwrap().split("```").next().unwrap();
    let place = |pixel: usize| (pixel % SIDE) as f32 / SIDE as f32 * 4.0 - 2.0 + 2.0 / SIDE as f32;
    let row = |y| (0..2 * SIDE).map(move |x| (place(x), -place(y), (x / SIDE) as i32));
    let colours = evaluate(listing, "colour(z, k)", &Vec::from_iter((0..SIDE).flat_map(row)));
    let drawn = Vec::from_iter(colours.concat().iter().map(|part| (255.0 * part).round() as u8));

    let file = File::create(Path::new(env!("CARGO_TARGET_TMPDIR")).join("complex.png")).unwrap();
    let mut encoder = png::Encoder::new(file, 2 * SIDE as u32, SIDE as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.write_header().unwrap().write_image_data(&drawn).unwrap();

    let file = BufReader::new(File::open(docs.join("plots/complex.png")).unwrap());
    let mut shown = vec![0; drawn.len()];
    png::Decoder::new(file).read_info().unwrap().next_frame(&mut shown).unwrap();
    // Another device may put a few pixels on the other side of a contour.
    let differing = drawn.iter().zip(shown).filter(|&(a, b)| a.abs_diff(b) > 2).count();
    assert!(differing < drawn.len() / 1000, "{differing}");
}
