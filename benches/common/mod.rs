//! The arguments that the benchmarks run on, and the peers that they run beside.

#![allow(dead_code, reason = "each benchmark uses its own part")]

pub mod gsl;
pub mod workloads;

/// The `lambert_w` crate's functions for a type, and what else a generic benchmark needs of it.
pub trait Peer: lambertw::PrimitiveFloat {
    const NAME: &str;
    fn peer_w0(self) -> Self;
    fn peer_wm1(self) -> Self;
}

macro_rules! impl_peer {
    ($float:ty, $w0:ident, $wm1:ident) => {
        impl Peer for $float {
            const NAME: &str = stringify!($float);

            #[inline]
            fn peer_w0(self) -> Self {
                lambert_w::$w0(self)
            }

            #[inline]
            fn peer_wm1(self) -> Self {
                lambert_w::$wm1(self)
            }
        }
    };
}

impl_peer!(f64, lambert_w0, lambert_wm1);
impl_peer!(f32, lambert_w0f, lambert_wm1f);

/// The loop that a user would write around a scalar function.
pub fn each<T: Clone>(function: impl Fn(T) -> T) -> impl Fn(&[T], &mut [T]) {
    move |xs, out| xs.iter().zip(out).for_each(|(x, w)| *w = function(x.clone()))
}

/// Calls `function` on slices of one length.
pub fn in_slices<T>(length: usize, function: impl Fn(&[T], &mut [T])) -> impl Fn(&[T], &mut [T]) {
    move |xs, out| {
        let length = std::hint::black_box(length);
        xs.chunks_exact(length)
            .zip(out.chunks_exact_mut(length))
            .for_each(|(xs, out)| function(xs, out));
    }
}
