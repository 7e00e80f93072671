// Complex W. A vec2f holds the real part and the imaginary one.

// W on branch k. On a cut, the sign of a zero imaginary part picks the side. Zero gives zero for
// k = 0, and otherwise LAMBERT_W_UNDEFINED in both parts, as a part that is not finite does.
fn lambert_wk(z: vec2f, k: i32) -> vec2f {
    let sizes = bitcast<vec2u>(z) & vec2u(0x7fffffffu);
    let size = max(sizes.x, sizes.y);
    if size > 0x7f7fffffu || (size == 0u && k != 0) {
        return vec2f(LAMBERT_W_UNDEFINED);
    }
    // Here W = z - z^2 rounds to z.
    if k == 0 && size < bitcast<u32>(0x1p-25f) {
        return z;
    }
    // W_k(conj z) = conj W_-k(z), so the rest works above the axis.
    let side = select(1.0, -1.0, bitcast<i32>(z.y) < 0);
    return lambert_wk_above(vec2f(z.x, abs(z.y)), sizes, side * f32(k)) * vec2f(1.0, side);
}

// `sizes` are the bits of z without their signs.
fn lambert_wk_above(z: vec2f, sizes: vec2u, k: f32) -> vec2f {
    // z + 1/e. Next to -1/e the floats are 2^-25 apart, so it is a difference of integers.
    let places = bitcast<i32>(LAMBERT_INV_E) - i32(sizes.x);
    let is_beside = z.x < -0.25 && z.x > -0.5;
    let beside = f32(places) * 0x1p-25f - LAMBERT_INV_E_EXCESS;
    let bounded = clamp(z, vec2f(-16.0), vec2f(16.0));
    let offset = vec2f(select(bounded.x + LAMBERT_INV_E, beside, is_beside), bounded.y);
    let p = lambert_complex_sqrt(LAMBERT_TWO_E * offset);
    if (k == 0.0 || k == -1.0) && dot(offset, offset) < 0x1p-8f {
        let root = select(-p, p, k == 0.0);
        let upper = lambert_horner(LAMBERT_SERIES_REST, root, vec2f(0.0));
        return lambert_horner(LAMBERT_SERIES, root, upper);
    }

    // z = scaled * 2^shift, from the bits, so that nothing overflows and a subnormal counts.
    let fields = max(sizes >> vec2u(23u), vec2u(1u));
    let field = max(fields.x, fields.y);
    let significands = vec2f(sizes - ((fields - 1u) << vec2u(23u)));
    let factors = bitcast<vec2f>((104u - min(field - fields, vec2u(80u))) << vec2u(23u));
    let scaled = significands * factors * vec2f(select(1.0, -1.0, bitcast<i32>(z.x) < 0), 1.0);
    let shift = i32(field) - 127;

    // The start. W solves w + Ln w = Ln z + 2 pi i k, and a is that sum, less pi i sign(k).
    let turn = sign(k);
    let a = lambert_complex_ln(scaled, shift) + vec2f(0.0, LAMBERT_PI * (2.0 * k - turn));
    let depth = -a - vec2f(1.0, 0.0);
    var w: vec2f;
    if k == 0.0 && dot(offset, offset) < 64.0 {
        w = lambert_times(z, lambert_rational(LAMBERT_PRINCIPAL_ABOVE, LAMBERT_PRINCIPAL_BELOW, p));
    } else if k != 0.0 && dot(depth, depth) < 256.0 {
        let root = lambert_complex_sqrt(depth) * vec2f(1.0, -turn);
        w = lambert_rational(LAMBERT_OUTER_ABOVE, LAMBERT_OUTER_BELOW, root);
    } else {
        let b = lambert_complex_ln(select(-a, a, k == 0.0), 0);
        w = a - b + lambert_over(b, a);
    }

    // Newton steps on the residual Ln(z/w) - w, with the multiple of 2 pi i that makes it small.
    for (var step = 0; step < 3; step++) {
        var residual = lambert_complex_ln(lambert_over(scaled, w), shift) - w;
        residual.y -= 2.0 * LAMBERT_PI * round(residual.y * LAMBERT_TURNS);
        w += lambert_times(residual, lambert_over(w, w + vec2f(1.0, 0.0)));
    }
    return w;
}

// Ln(z * 2^shift).
fn lambert_complex_ln(z: vec2f, shift: i32) -> vec2f {
    let size = abs(z);
    let t = min(size.x, size.y) * lambert_reciprocal(max(size.x, size.y));
    var angle = t * lambert_polynomial(LAMBERT_ATAN, t * t);
    angle = select(angle, 0.5 * LAMBERT_PI - angle, size.y > size.x);
    angle = select(angle, LAMBERT_PI - angle, z.x < 0.0);
    let log2_norm = lambert_log2_scaled(bitcast<u32>(dot(z, z)), 2 * shift);
    return vec2f(0.5 * LAMBERT_LN_2 * log2_norm, select(angle, -angle, z.y < 0.0));
}

// The root, mirrored into the upper half-plane. The tiny term keeps zero from being a divisor.
fn lambert_complex_sqrt(z: vec2f) -> vec2f {
    let large = sqrt(0.5 * (sqrt(dot(z, z)) + abs(z.x)) + 0x1p-100f);
    let parts = vec2f(large, 0.5 * abs(z.y) * lambert_reciprocal(large));
    return select(parts, parts.yx, z.x < 0.0);
}

// 1/x for a positive normal x below 2^126: a guess from the bits, within 1/8, and Newton steps.
fn lambert_reciprocal(x: f32) -> f32 {
    var y = bitcast<f32>(0x7f000000u - bitcast<u32>(x));
    for (var step = 0; step < 4; step++) {
        y += y * (1.0 - x * y);
    }
    return y;
}

fn lambert_times(a: vec2f, b: vec2f) -> vec2f {
    return vec2f(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}

fn lambert_over(a: vec2f, b: vec2f) -> vec2f {
    return lambert_times(a, vec2f(b.x, -b.y) * lambert_reciprocal(dot(b, b)));
}

// The polynomial c in z, plus upper * z^8.
fn lambert_horner(c: mat2x4f, z: vec2f, upper: vec2f) -> vec2f {
    var sum = upper;
    for (var n = 7; n >= 0; n--) {
        sum = lambert_times(sum, z) + vec2f(c[n >> 2u][n & 3], 0.0);
    }
    return sum;
}

fn lambert_rational(above: mat2x4f, below: mat2x4f, z: vec2f) -> vec2f {
    return lambert_over(lambert_horner(above, z, vec2f(0.0)), lambert_horner(below, z, vec2f(0.0)));
}

