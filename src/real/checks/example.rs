//! The worked example of `docs/method.md` shows what the kernel really computes.

use crate::real::piece::{Argument, Precision};
use crate::real::tables::double::ROUNDER;
use crate::real::w::{RealBranch, W0};

#[test]
#[expect(clippy::approx_constant, reason = "the manual's argument, which is not meant for π")]
fn the_manual_has_the_values_on_the_way_to_w0_of_3_14() {
    let (x, pieces) = (super::lane(3.14), W0::pieces::<f64>());
    let argument = Argument::near(pieces.find_near(x).unwrap(), x);
    let [slope, intercept, node, ln_node] = pieces.rows.load(&argument.row).map(|l| l.value);
    let start = f64::start(pieces.rows, &argument);
    let end = f64::finish(pieces.rows, &argument, &start);

    let (g, w) = (start.g.value, end.value.head.value);
    let steps = (g / node - 1.0) * 65536.0;
    let expected = [
        format!("key = {:.4}", 3.14 - pieces.series[0]),
        format!("node = {node}"),
        format!("ln node = {ln_node}"),
        format!("r = {slope:.6}·x + {:.6}", intercept - ROUNDER),
        format!("r = {steps:.0}·2⁻¹⁶"),
        format!("g = {g}"),
        format!("w = {w}"),
        format!("z = {:.10e}", -start.minus_z.value),
        format!("w·ε = {:.10e}", end.value.tail.value),
        format!("± {:.1e}", (w * start.bound.value).abs()),
        format!("W = {}", end.ends[0].value),
    ];
    let manual = include_str!("../../../docs/method.md");
    let missing = Vec::from_iter(expected.iter().filter(|text| !manual.contains(*text)));
    assert!(missing.is_empty(), "docs/method.md lacks {missing:#?}");
    // From Arb.
    assert_eq!(end.ends.map(|l| l.value), [1.0733956612398243; 2]);
}
