//! The processor's floating-point modes and flags. A release build has the vector code.
#![expect(unsafe_code, reason = "CPU instructions")]

use crate::common::BRANCHES;
use crate::common::real::{FUNCTIONS, Real, apply, sliced};
use crate::common::samples::{for_omega, in_domain, uniform};
use fastrand::Rng;
use lambertw::NEG_INV_E;
use std::arch::asm;
use std::hint::black_box;

/// How the processor departs from its default.
#[derive(Clone, Copy, Debug)]
enum Mode {
    Usual,
    /// Subnormal operands and results become zero.
    Flushing,
    Downward,
    Upward,
    TowardZero,
}

/// Runs `task` with clear flags, in that `mode`. Returns the flags it raised.
#[cfg(target_arch = "x86_64")]
fn flags_of(mode: Mode, task: &mut dyn FnMut()) -> u64 {
    const DEFAULT: u32 = 0x1f80;
    const IEEE_FLAGS: u32 = 0x3d;
    let mut state = DEFAULT | [0, 0x8040, 0x2000, 0x4000, 0x6000][mode as usize];
    // SAFETY: the word is a valid state. The compiler cannot see into the task, which so runs as it
    // would under a foreign caller that sets these modes.
    unsafe { asm!("ldmxcsr [{}]", in(reg) &state) };
    black_box(task)();
    // SAFETY: both pointers are valid, and the default state comes back.
    unsafe { asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &mut state, in(reg) &DEFAULT) };
    (state & IEEE_FLAGS).into()
}

#[cfg(target_arch = "aarch64")]
fn flags_of(mode: Mode, task: &mut dyn FnMut()) -> u64 {
    const IEEE_FLAGS: u64 = 0x1f;
    let state: u64 = [0, 1 << 24, 2 << 22, 1 << 22, 3 << 22][mode as usize];
    let flags: u64;
    // SAFETY: as for x86-64.
    unsafe { asm!("msr fpcr, {}", "msr fpsr, xzr", in(reg) state) };
    black_box(task)();
    // SAFETY: the default state comes back.
    unsafe { asm!("mrs {}, fpsr", "msr fpcr, xzr", out(reg) flags) };
    flags & IEEE_FLAGS
}

const DIRECTED: [Mode; 3] = [Mode::Downward, Mode::Upward, Mode::TowardZero];

/// Arguments of every function and region, with the floats beside each power of two.
fn anywhere<T: Real>(range: i32) -> Vec<T> {
    let mut random = Rng::with_seed(754);
    let samples = (0..8000).flat_map(|_| {
        let [w0, wm1] = BRANCHES.map(|branch| in_domain(&mut random, branch, range));
        [w0, wm1, for_omega(&mut random, range)]
    });
    let ends = (-range - T::DIGITS..=range).map(|n| f64::from(n).exp2()).chain([-NEG_INV_E]);
    let ends = ends.flat_map(|x| [x, -x]).map(|x| T::narrow(x).bits());
    let ends = ends.flat_map(|bits| [bits.wrapping_sub(1), bits, bits + 1]).map(T::with_bits);
    samples.map(T::narrow).chain(ends).collect()
}

#[test]
fn a_directed_rounding_moves_no_result_by_more_than_one_float() {
    fn check<T: Real>(range: i32) {
        let xs = anywhere::<T>(range);
        // The floats in their order, with both zeros in one place.
        let place = |w: T| T::narrow(w.widen().abs()).bits() as i64 * w.widen().signum() as i64;
        for (function, mode) in sliced::<T>().iter().flat_map(|f| DIRECTED.map(|mode| (f, mode))) {
            let (mut scalars, mut slice) = (Vec::new(), xs.clone());
            flags_of(mode, &mut || {
                scalars.extend(xs.iter().copied().map(function.scalar));
                (function.in_place)(&mut slice);
            });
            for (&x, w) in xs.iter().zip(scalars).chain(xs.iter().zip(slice)) {
                let usual = (function.scalar)(x);
                // There the step underflows. The C interface goes round it, as `tests/c` checks.
                let is_tiny = function.name == "W0" && x.widen().abs() < 256.0 * T::MIN_POSITIVE;
                let is_near = is_tiny || place(w).abs_diff(place(usual)) <= 1;
                assert!(
                    is_near && w.widen().is_nan() == usual.widen().is_nan(),
                    "{} at {x:?} is {w:?} for {usual:?}, {mode:?}",
                    function.name
                );
            }
        }
    }
    check::<f64>(1024);
    check::<f32>(128);

    let sums = DIRECTED.map(|mode| {
        let mut sums = [1.0, -1.0_f64];
        flags_of(mode, &mut || sums = black_box(sums).map(|x| x + x * black_box(1e-30)));
        sums.map(|sum| sum.abs() > 1.0)
    });
    assert_eq!(sums, [[false, true], [true, false], [false, false]], "a mode is not in force");
}

#[test]
fn a_directed_rounding_keeps_the_domain_of_every_real_function() {
    fn check<T: Real>(range: i32) {
        let xs = anywhere::<T>(range);
        for (function, branch) in FUNCTIONS.into_iter().flat_map(|f| BRANCHES.map(|b| (f, b))) {
            let is_nan = |&x: &T| apply(function, branch, x).widen().is_nan();
            let usual = Vec::from_iter(xs.iter().map(is_nan));
            for mode in DIRECTED {
                let mut odd = None;
                flags_of(mode, &mut || odd = xs.iter().zip(&usual).find(|(x, u)| is_nan(x) != **u));
                assert!(odd.is_none(), "{function} on {branch} at {odd:?}, {mode:?}");
            }
        }
    }
    check::<f64>(1024);
    check::<f32>(128);
}

#[cfg(feature = "complex")]
#[test]
fn a_directed_rounding_leaves_complex_results_near() {
    use crate::common::samples::{in_omega_plane, in_plane};
    use lambertw::{ComplexLambertW, slice::complex};
    use num_complex::Complex64;

    let mut random = Rng::with_seed(754);
    let points = (0..1500).flat_map(|_| [in_plane, in_omega_plane].map(|at| at(&mut random, 1023)));
    let zs = Vec::from_iter(points.map(|(x, y)| Complex64::new(x, y)));
    for k in [Some(0), Some(-1), Some(7), None] {
        let one = |&z: &Complex64| k.map_or_else(|| z.wright_omega(), |k| z.lambert_wk(k));
        for mode in DIRECTED {
            let (mut scalars, mut slice) = (Vec::new(), zs.clone());
            flags_of(mode, &mut || {
                scalars.extend(zs.iter().map(one));
                match k {
                    Some(k) => complex::wk_in_place(&mut slice, k),
                    None => complex::wright_omega_in_place(&mut slice),
                }
            });
            for (z, w) in zs.iter().zip(scalars).chain(zs.iter().zip(slice)) {
                let bound = 1e-14 * one(z).norm().max(f64::MIN_POSITIVE);
                assert!((w - one(z)).norm() <= bound, "k = {k:?} at {z:e} is {w:e}, {mode:?}");
            }
        }
    }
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
            flags_of(Mode::Flushing, &mut || {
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
    assert_ne!(flags_of(Mode::Flushing, &mut || half = black_box(half) / 2.0), 0);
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
                let scalar = flags_of(Mode::Usual, &mut || {
                    black_box([a, b].map(|x| (function.scalar)(black_box(x))));
                });
                // Half and half, one among many, and a short slice with a few left over.
                for xs in
                    [[a, b].repeat(60), [vec![a; 99], vec![b]].concat(), [a, b, a, a, a].repeat(3)]
                {
                    let mut ws = xs.clone();
                    let slice = flags_of(Mode::Usual, &mut || (function.written)(&xs, &mut ws));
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
            let scalar = flags_of(Mode::Usual, &mut || _ = black_box(black_box([a, b]).map(one)));
            let mut zs = [a, b].repeat(8);
            let slice = flags_of(Mode::Usual, &mut || match k {
                Some(k) => complex::wk_in_place(&mut zs, k),
                None => complex::wright_omega_in_place(&mut zs),
            });
            assert_eq!(slice & !scalar, 0, "k = {k:?} of {a:?} and {b:?}");
        }
    }
}
