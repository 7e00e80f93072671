//! A solar cell's curve, in forward and reverse bias, from the single-diode equation:
//!
//! I = Iph - I0·(exp((V + I·Rs)/Vt) - 1) - (V + I·Rs)/Rsh

use lambertw::slice;

const PHOTOCURRENT: f64 = 9.0; // Iph, A
const SATURATION: f64 = 1e-10; // I0, A
const SERIES: f64 = 0.004; // Rs, Ω
const SHUNT: f64 = 300.0; // Rsh, Ω
const THERMAL: f64 = 0.028; // Vt with the ideality factor, V

/// The voltage across the diode, when it shares each of the `supplies` of current with a
/// `resistance`.
fn diode_voltages(
    supplies: impl Iterator<Item = f64>,
    resistance: f64,
) -> impl Iterator<Item = f64> {
    let ln_scale = (SATURATION * resistance / THERMAL).ln();
    let exponent = |supply| ln_scale + (supply + SATURATION) * resistance / THERMAL;
    // The textbook has ln W₀(exp(exponent)). That overflows at open circuit, where the exponent is
    // 96,000, and underflows in reverse bias.
    let mut logarithms: Vec<f64> = supplies.map(exponent).collect();
    slice::ln_wright_omega_in_place(&mut logarithms);
    logarithms.into_iter().map(move |ln| THERMAL * (ln - ln_scale))
}

fn voltages(currents: &[f64]) -> Vec<f64> {
    let diode = diode_voltages(currents.iter().map(|i| PHOTOCURRENT - i), SHUNT);
    diode.zip(currents).map(|(diode, i)| diode - i * SERIES).collect()
}

fn currents(voltages: &[f64]) -> Vec<f64> {
    let parallel = SERIES * SHUNT / (SERIES + SHUNT);
    let diode = diode_voltages(voltages.iter().map(|v| PHOTOCURRENT + v / SERIES), parallel);
    diode.zip(voltages).map(|(diode, v)| (diode - v) / SERIES).collect()
}

fn sweep(first: f64, last: f64, points: u32) -> Vec<f64> {
    (0..points).map(|n| first + (last - first) * f64::from(n) / f64::from(points - 1)).collect()
}

fn main() {
    let vs = sweep(0.0, 0.71, 1_000_000);
    let curve = vs.iter().zip(currents(&vs));
    let (v, i) = curve.max_by(|a, b| f64::total_cmp(&(a.0 * a.1), &(b.0 * b.1))).unwrap();
    println!("most power    {v:8.4} V  {i:.4} A  {:.3} W", v * i);
    for (name, i) in [("open circuit", 0.0), ("reverse bias", 9.07)] {
        println!("{name}  {:8.4} V  {i:.4} A", voltages(&[i])[0]);
    }
}

#[test]
fn runs() {
    main();
}

#[test]
fn the_equation_holds_in_forward_and_reverse_bias() {
    let (is, vs) = (sweep(-1.0, 9.5, 5000), sweep(-30.0, 0.75, 5000));
    let by_current = voltages(&is).into_iter().zip(is);
    for (v, i) in by_current.chain(vs.iter().copied().zip(currents(&vs))) {
        let diode = v + i * SERIES;
        let right_side = PHOTOCURRENT - SATURATION * (diode / THERMAL).exp_m1() - diode / SHUNT;
        assert!((i - right_side).abs() < 1e-11, "{v} V, {i} A");
    }
}

#[test]
fn deep_in_reverse_bias_only_the_resistances_conduct() {
    let vs = voltages(&[9.068, 9.07]);
    assert!((vs[0] + 20.436272).abs() < 1e-6 && (vs[1] + 21.036280).abs() < 1e-6, "{vs:?}");
}
