//! Every call fits a small stack, such as an audio thread's or musl's, even in a debug build.
//!
//! `cargo test --test stack -- --nocapture` prints what each kind of call needs.

#[path = "common/functions.rs"]
mod functions;

use functions::{FUNCTIONS, apply};
use lambertw::{physics, physics::Side, prelude::*, slice};
use num_complex::Complex;
use std::hint::black_box;
use std::process::Command;

const SCALAR_KB: usize = 128;
const SLICE_KB: usize = 256;
/// The sizes that are tried are multiples of this.
const STEP_KB: usize = 16;

/// Arguments of every region, and one that takes the slow path.
const XS: [f64; 10] =
    [0.5, -0.2, -0.3678, -1e-310, 1e9, 1.000001, -50.0, -740.0, f64::NAN, -4.4408920985006247e-16];

fn reals<T: PrimitiveFloat>() -> impl Iterator<Item = T> {
    XS.into_iter().map(|x| T::from(x).unwrap())
}

fn complexes<T: PrimitiveFloat>() -> impl Iterator<Item = Complex<T>> {
    reals().flat_map(|x| [0.0, 0.001, 3.13, 1e25].map(|y| Complex::new(x, T::from(y).unwrap())))
}

fn real_scalars<T: PrimitiveFloat>() {
    for (x, branch) in reals::<T>().flat_map(|x| [(x, Branch::Principal), (x, Branch::Lower)]) {
        black_box(FUNCTIONS.map(|function| apply(function, branch, x)));
        let side = if branch == Branch::Lower { Side::Left } else { Side::Right };
        black_box([physics::moyal_inverse(x, side), physics::gaisser_hillas_inverse(x, x, side)]);
        black_box([physics::final_size(x), lambertw::approx::w0(x)]);
    }
}

fn complex_scalars<T: PrimitiveFloat>() {
    for z in complexes::<T>() {
        black_box([0, -1, 7].map(|k| [z.lambert_wk(k), z.lambert_wk_prime(k), z.wright_omega()]));
    }
}

fn real_slices<T: slice::Element>(narrow: fn(f64) -> T) {
    for x in XS {
        let xs = vec![narrow(x); 203];
        for function in [slice::w0, slice::wm1, slice::wright_omega, slice::ln_wright_omega] {
            function(&xs, &mut xs.clone());
        }
    }
}

fn complex_slices<T: PrimitiveFloat>() {
    for z in complexes::<T>() {
        slice::complex::wright_omega_in_place(&mut [z; 70]);
        [0, -1].into_iter().for_each(|k| slice::complex::wk_in_place(&mut [z; 70], k));
    }
}

const KINDS: [(&str, usize, fn()); 9] = [
    ("f64", SCALAR_KB, real_scalars::<f64>),
    ("f32", SCALAR_KB, real_scalars::<f32>),
    ("Complex<f64>", SCALAR_KB, complex_scalars::<f64>),
    ("Complex<f32>", SCALAR_KB, complex_scalars::<f32>),
    ("[f64]", SLICE_KB, || real_slices(|x| x)),
    ("[f32]", SLICE_KB, || real_slices(|x| x as f32)),
    ("[f16]", SLICE_KB, || real_slices(half::f16::from_f64)),
    ("[Complex<f64>]", SLICE_KB, complex_slices::<f64>),
    ("[Complex<f32>]", SLICE_KB, complex_slices::<f32>),
];

/// An overflow aborts, so each trial is a process of its own, which this variable tells what to try.
const TRIAL: &str = "LAMBERTW_STACK_TRIAL";

#[test]
fn every_call_fits_a_small_stack() {
    if let Ok(trial) = std::env::var(TRIAL) {
        let [kind, kb] =
            <[&str; 2]>::from(trial.split_once(' ').unwrap()).map(|n| n.parse::<usize>().unwrap());
        let thread = std::thread::Builder::new().stack_size(kb * 1024);
        return thread.spawn(KINDS[kind].2).unwrap().join().unwrap();
    }
    let mut is_within = true;
    for (kind, (name, limit, _)) in KINDS.into_iter().enumerate() {
        let overflows = |kb: &usize| {
            let mut trial = Command::new(std::env::current_exe().unwrap());
            !trial.env(TRIAL, format!("{kind} {kb}")).output().unwrap().status.success()
        };
        let sizes = Vec::from_iter((STEP_KB..=8 * limit).step_by(STEP_KB));
        let needed = STEP_KB * (sizes.partition_point(overflows) + 1);
        println!("{name}: {needed} KB");
        is_within &= needed <= limit;
    }
    assert!(is_within);
}
