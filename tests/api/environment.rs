//! The processor's floating-point modes and flags. A release build has the vector code.
#![expect(unsafe_code, reason = "CPU instructions")]

use crate::common::BRANCHES;
use crate::common::real::{Real, sliced};
use crate::common::samples::{in_domain, uniform};
use fastrand::Rng;
use lambertw::NEG_INV_E;
use std::arch::asm;
use std::hint::black_box;

/// Runs `task` with clear flags, and with subnormals flushed if asked. Returns the flags it raised.
#[cfg(target_arch = "x86_64")]
fn flags_of(is_flushing: bool, task: &mut dyn FnMut()) -> u64 {
    const DEFAULT: u32 = 0x1f80;
    const FLUSH_BOTH_WAYS: u32 = 0x8040;
    const IEEE_FLAGS: u32 = 0x3d;
    let mut state = DEFAULT | if is_flushing { FLUSH_BOTH_WAYS } else { 0 };
    // SAFETY: the word is a valid state. The compiler cannot see into the task, which so runs as it
    // would under a foreign caller that sets these modes.
    unsafe { asm!("ldmxcsr [{}]", in(reg) &state) };
    black_box(task)();
    // SAFETY: both pointers are valid, and the default state comes back.
    unsafe { asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &mut state, in(reg) &DEFAULT) };
    (state & IEEE_FLAGS).into()
}

#[cfg(target_arch = "aarch64")]
fn flags_of(is_flushing: bool, task: &mut dyn FnMut()) -> u64 {
    const IEEE_FLAGS: u64 = 0x1f;
    let flags: u64;
    // SAFETY: as for x86-64.
    unsafe { asm!("msr fpcr, {}", "msr fpsr, xzr", in(reg) u64::from(is_flushing) << 24) };
    black_box(task)();
    // SAFETY: the default state comes back.
    unsafe { asm!("mrs {}, fpsr", "msr fpcr, xzr", out(reg) flags) };
    flags & IEEE_FLAGS
}

#[test]
fn flushing_subnormals_changes_no_result_of_a_normal_argument() {
    fn check<T: Real>(range: i32) {
        let mut random = Rng::with_seed(1);
        for (function, branch) in sliced::<T>().into_iter().zip(BRANCHES.into_iter().cycle()) {
            let argument = |_| match function.name {
                "W0" | "W-1" => in_domain(&mut random, branch, range),
                // As far as ω is a normal float.
                _ => uniform(&mut random, T::MIN_POSITIVE.ln() + 0.01, 50.0),
            };
            let xs = (0..50_000).map(argument).chain([1e-300, -1e-36]);
            let xs: Vec<T> = xs.filter(|x| x.abs() >= T::MIN_POSITIVE).map(T::narrow).collect();
            let (mut scalars, mut slice) = (Vec::new(), xs.clone());
            flags_of(true, &mut || {
                scalars.extend(xs.iter().copied().map(function.scalar));
                (function.in_place)(&mut slice);
            });
            for ((&x, scalar), slice) in xs.iter().zip(scalars).zip(slice) {
                let expected = (function.scalar)(x).bits();
                assert_eq!(
                    [scalar.bits(), slice.bits()],
                    [expected; 2],
                    "{} at {x:?}",
                    function.name
                );
            }
        }
    }
    check::<f64>(1024);
    check::<f32>(127);

    let mut half = f64::MIN_POSITIVE;
    assert_ne!(flags_of(true, &mut || half = black_box(half) / 2.0), 0);
    assert_eq!(half, 0.0, "the mode is not in force");
}

#[test]
fn a_slice_raises_no_flag_that_scalar_calls_do_not() {
    fn check<T: Real>() {
        let sizes =
            [0.0, 1e-320, 1e-42, 1e-30, 1e-5, 0.2, 0.367, -NEG_INV_E, 1.0, 50.0, 800.0, 1e30];
        let sizes = sizes.into_iter().chain([T::MAX, f64::INFINITY, f64::NAN]);
        let kinds: Vec<T> = sizes.flat_map(|x| [x, -x]).map(T::narrow).collect();
        for (&a, &b) in kinds.iter().flat_map(|a| kinds.iter().map(move |b| (a, b))) {
            for function in sliced::<T>() {
                let scalar = flags_of(false, &mut || {
                    black_box([a, b].map(|x| (function.scalar)(black_box(x))));
                });
                // Half and half, one among many, and a short slice with a few left over.
                for xs in
                    [[a, b].repeat(60), [vec![a; 99], vec![b]].concat(), [a, b, a, a, a].repeat(3)]
                {
                    let mut ws = xs.clone();
                    let slice = flags_of(false, &mut || (function.written)(&xs, &mut ws));
                    assert_eq!(slice & !scalar, 0, "{} of {a:?} and {b:?}", function.name);
                }
            }
        }
    }
    check::<f64>();
    check::<f32>();
}

#[cfg(feature = "complex")]
#[test]
fn a_complex_slice_raises_no_flag_that_scalar_calls_do_not() {
    use lambertw::{ComplexLambertW, slice::complex};
    use num_complex::Complex64;

    let usual = [(1.5, 2.0), (-20.0, 0.5), (0.001, 0.002)].map(|(x, y)| Complex64::new(x, y));
    for b in crate::complex_slices::kinds::<f64>() {
        for (a, k) in usual.iter().flat_map(|&a| [Some(0), Some(-1), None].map(|k| (a, k))) {
            let one = |z: Complex64| k.map_or_else(|| z.wright_omega(), |k| z.lambert_wk(k));
            let scalar = flags_of(false, &mut || _ = black_box(black_box([a, b]).map(one)));
            let mut zs = [a, b].repeat(8);
            let slice = flags_of(false, &mut || match k {
                Some(k) => complex::wk_in_place(&mut zs, k),
                None => complex::wright_omega_in_place(&mut zs),
            });
            assert_eq!(slice & !scalar, 0, "k = {k:?} of {a:?} and {b:?}");
        }
    }
}
