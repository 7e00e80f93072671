//! Checks `f64` results against `rug::Float`. Both are correctly rounded, so the check is `==`.

use lambertw::LambertW;
use rug::Float;

fn main() {
    for x in [-0.3678_f64, -0.2, -1e-300] {
        let (w, exact) = (x.lambert_wm1(), Float::with_val(53, x).lambert_wm1());
        println!("{x:e}: {w}, and in 256 bits {}", Float::with_val(256, x).lambert_wm1());
        assert_eq!(exact, w);
    }
}

#[test]
fn runs() {
    main();
}
