// The Lambert W function for f32, from the lambertw crate. MIT OR Apache-2.0.
//
// WGSL lets a device be loose with log, division and fma, round in any direction, reassociate
// expressions, flush subnormals and drop NaN. So W comes from polynomials in which the constant term
// dominates, and whatever must be exact is done on the bits.
//
// Every name begins with `lambert_` or `LAMBERT_`.

// The result for an argument outside the domain and for W-1(0): the lowest f32. An infinite or NaN
// argument gives it too, unless the device has made that argument indeterminate.
const LAMBERT_W_UNDEFINED: f32 = -0x1.fffffep127;

// The principal branch, for x >= -1/e.
fn lambert_w0(x: f32) -> f32 {
    let size = bitcast<u32>(x) & 0x7fffffffu;
    let is_negative = size != bitcast<u32>(x);
    if size > select(0x7f7fffffu, bitcast<u32>(LAMBERT_INV_E), is_negative) {
        return LAMBERT_W_UNDEFINED;
    }
    // Here W = x - x^2 rounds to x.
    if size < bitcast<u32>(0x1p-25f) {
        return x;
    }
    if x <= -0.25 {
        return lambert_near_branch_point(size, true);
    }
    if x < 256.0 {
        return x * lambert_w0_near(x + 0.5);
    }
    return lambert_w0_far(max(lambert_log2(size), 8.0));
}

// The lower branch, for -1/e <= x < 0.
fn lambert_wm1(x: f32) -> f32 {
    let size = bitcast<u32>(x) ^ 0x80000000u;
    if size == 0u || size > bitcast<u32>(LAMBERT_INV_E) {
        return LAMBERT_W_UNDEFINED;
    }
    if size >= bitcast<u32>(0.25f) {
        return lambert_near_branch_point(size, false);
    }
    if size >= bitcast<u32>(0x1p-9f) {
        return lambert_wm1_near(-x);
    }
    return lambert_wm1_far(-lambert_log2(size));
}

// Wright's omega, W0(exp(x)), for any finite x.
fn lambert_wright_omega(x: f32) -> f32 {
    if (bitcast<u32>(x) & 0x7fffffffu) > 0x7f7fffffu {
        return LAMBERT_W_UNDEFINED;
    }
    if x < 4.0 {
        return lambert_w0(lambert_exp(max(x, -110.0)));
    }
    if x < 0x1p14f {
        return x * lambert_omega_ratio(x);
    }
    // The next term, ln(x)/x, is below a place.
    return x - LAMBERT_LN_2 * lambert_log2(bitcast<u32>(x));
}

// exp(x) for -110 <= x <= 4.
fn lambert_exp(x: f32) -> f32 {
    // x - n ln(2) cancels, so it is a difference of integers, in units of 2^-24.
    let n = i32(floor(x * LAMBERT_LOG2_E + 0.5));
    let units = i32(x * 0x1p24f) - n * LAMBERT_LN_2_UNITS;
    let r = f32(units) * 0x1p-24f + f32(n) * LAMBERT_LN_2_EXCESS;
    // 2^n in two steps, so that a device that has subnormals gives them.
    let lifted = bitcast<i32>(lambert_polynomial(LAMBERT_EXP, r)) + ((n + 64) << 23u);
    return bitcast<f32>(lifted) * 0x1p-64f;
}

// W for -1/e <= x <= -1/4, from the bits of |x|.
fn lambert_near_branch_point(size: u32, is_principal: bool) -> f32 {
    // The floats here are 2^-25 apart, so the cancelling part of x + 1/e is a difference of integers.
    let places = bitcast<u32>(LAMBERT_INV_E) - size;
    if places == 0u {
        return -1.0;
    }
    let offset = f32(places) * 0x1p-25f - LAMBERT_INV_E_EXCESS;
    if offset >= 0x1p-8f {
        if is_principal {
            return lambert_w0_offset(offset);
        }
        return lambert_wm1_offset(offset);
    }
    // The root is below 0.15, which shrinks the error that a device may have in it.
    let p = select(-1.0, 1.0, is_principal) * sqrt(LAMBERT_TWO_E * offset);
    return lambert_polynomial(LAMBERT_SERIES, p);
}

// A polynomial in the distance of `key` from the middle of its half of an octave.
fn lambert_piece(c: mat2x4f, key: f32) -> f32 {
    return lambert_polynomial(c, f32((bitcast<i32>(key) & 0x3fffff) - 0x200000) * 0x1p-22f);
}

// log2 of the positive float that has these bits.
fn lambert_log2(size: u32) -> f32 {
    return lambert_log2_scaled(size, 0);
}

// The same for that float times 2^shift.
fn lambert_log2_scaled(size: u32, shift: i32) -> f32 {
    // The bits of a subnormal, as a number, are the subnormal times 2^149.
    let is_subnormal = size < 0x800000u;
    let bits = select(i32(size), bitcast<i32>(f32(size)), is_subnormal);
    let exponent = (bits >> 23u) - select(127, 127 + 149, is_subnormal);
    let t = f32((bits & 0x7fffff) - 0x400000) * 0x1p-23f;
    return f32(exponent + shift) + lambert_polynomial(LAMBERT_LOG2, t);
}

fn lambert_polynomial(c: mat2x4f, t: f32) -> f32 {
    let upper = c[1].x + t * (c[1].y + t * (c[1].z + t * c[1].w));
    return c[0].x + t * (c[0].y + t * (c[0].z + t * (c[0].w + t * upper)));
}

