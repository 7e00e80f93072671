//! `--digits`.

use crate::{prints, refuses, run};

#[test]
fn the_digits_are_those_of_the_decimal_as_typed() {
    prints("--digits 50 1", "0.56714329040978387299996866221035554975381578718651");
    prints("--digits 30 0.1", "0.0912765271608622642998957214232");
    prints("--digits 22 -1 -2D-1", "-2.542641357773526424294");
    prints("--digits 4 -1/e", "-1.000");
    prints("--digits 5 0", "0");
    prints("--digits 5 -1 0", "-inf");
    run("--digits 3", "1\n-1\n2\n").is(1, "0.567\nNaN\n0.853\n", "line 2");
}

#[test]
fn the_branch_point_is_decided_exactly() {
    prints("--digits 20 -0.3678794411714423215955237", "-0.99999999999938239394");
    prints("--digits 20 -1 -0.3678794411714423215955237", "-1.0000000000006176061");
    refuses("--digits 2 -0.3678794411714423215955238", 1, "below -1/e");
}

#[test]
fn exponents_reach_far_beyond_f64() {
    prints("--digits 12 1e400", "914.215970363");
    prints("--digits 12 -1 -1e-400", "-927.866925521");
    prints("--digits 3 1e300000000", "6.91e8");
    refuses("--digits 3 1e99999999999999999999", 1, "beyond the limits");
}

#[test]
fn a_tiny_argument_on_a_tie_rounds_as_its_w_does() {
    // W₀(x) = x - x² + …
    prints("--digits 1 1.5e-299999999", "1e-299999999");
    prints("--digits 1 -2.5e-299999999", "-3e-299999999");
    prints("--digits 4 1e-50", "1.000e-50");
}

#[test]
fn each_part_of_a_complex_result_has_its_digits() {
    prints(
        "--digits 30 1+2i",
        "0.823771216709230498962714234681+0.532928986795441605088201422572i",
    );
    prints("--digits 10 0.1+1e-50i", "0.09127652716+8.364197789e-51i");
    prints("--digits 12 -0.36787944117144232159552378+0i", "-1.00000000000+2.31274391763e-13i");
    prints("--digits 5 1 -0.2-0i", "-2.5426+0i");
    refuses("--digits 5 1+1e-20000i", 1, "beyond the limits");
}
