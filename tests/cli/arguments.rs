//! `lambert-w [branch] x` and the options.

use crate::{prints, refuses, run};

#[test]
fn it_prints_the_shortest_decimal_that_reads_back() {
    prints("3.14", "1.0733956612398243");
    prints("0 -0.2", "-0.25917110181907377");
    prints("-1 -0.2", "-2.5426413577735265");
    prints("--branch -1 -.2", "-2.5426413577735265");
    prints("-1e-300", "-1e-300");
    prints("-0.36787944117144233", "-1");
    prints("-0", "-0");
    prints("-1 0", "-inf");
    prints("inf", "inf");
}

#[test]
fn the_other_functions_and_the_branch_point_have_names() {
    prints("--function omega 2000", "1992.4029033216038");
    prints("--function ln-omega -2000", "-2000");
    prints("--function prime 0", "1");
    prints("--function prime -1 -1/e", "-inf");
    prints("--function omega --type f32 -1/e", "0.44401577");
    prints("-1/e", "-1");
    prints("--type bf16 -1 -1/e", "-1");
    refuses("--function prime -1 1", 1, "W-1'(1)");
}

#[test]
fn the_forms_keep_the_digits_that_their_arguments_would_lose() {
    prints("--function neg-exp -1 -800", "-806.692943104048");
    prints("--function neg-exp -1", "-1");
    prints("--function offset -1 3.6787944117144233e-13", "-1.4142142290401938e-6");
    prints("--function offset --type f32 0.125", "0.6581276");
    refuses("--function neg-exp -1/e", 1, "W0(-exp(-0.36787944117144233)): the argument is below");
    refuses("--function offset -0.1", 1, "1 + W0(-1/e + -0.1): the argument is below -1/e");
    refuses("--function offset -1 0.5", 1, "positive");
    refuses("--function offset 1e-400", 1, "too small for f64");
    prints("--function neg-exp-offset 1e-10", "0.000014142068957142852");
    prints("--function neg-exp-offset -1 10000", "-10009.21136098707");
    prints("--function neg-exp-offset --type f16 2", "0.9478");
    refuses("--function neg-exp-offset -1 -0.5", 1, "negative, and the domain is X >= 0");
    refuses("--function neg-exp-offset 1e-400", 1, "too small for f64");
    refuses("--function neg-exp-offset 1+2i", 2, "needs a real argument");
    refuses("--function neg-exp 1+i", 2, "real argument");
}

#[test]
fn each_type_has_its_own_shortest_decimal() {
    prints("--type f32 3.14", "1.0733957");
    prints("3.14 --type f16", "1.073");
    prints("--type bf16 3.14", "1.07");
}

#[test]
fn a_decimal_just_past_a_tie_rounds_to_the_right_f16() {
    // Halfway between 1 and the next f16, and then more by less than an f64 can hold.
    prints("--type f16 1.00048828125", "0.5674");
    // Halfway between the two smallest f16, each of which is its own W.
    prints("--type f16 8.94069671630859375e-8", "1e-7");
    prints("--type f16 8.94069671630859374999999999e-8", "6e-8");
}

#[test]
fn approx_has_five_digits_and_not_all() {
    let w: f64 = run("--approx 3.14", "").out.trim().parse().unwrap();
    assert!((1e-12..1e-5).contains(&(w / 1.0733956612398243 - 1.0).abs()), "{w}");
}

#[test]
fn complex_arguments_take_any_branch() {
    let check = |arguments: &str, re: f64, im: f64| {
        let out = run(arguments, "").out;
        let w: num_complex::Complex64 = out.trim().parse().unwrap();
        assert!((w.re - re).hypot(w.im - im) < 3e-16 * re.hypot(im), "{arguments}: {out}");
    };
    check("1+2i", 0.8237712167092305, 0.5329289867954416);
    check("2 (1e+0+2j)", -1.6869138779375397, 11.962631435322813);
    check("-3 -1+2i", -1.9191634711113954, -15.118045843646284);
    for text in ["1.0~+~2.0im", "(1.0,2.0)", "(1.0,~2.0D0)"] {
        check(text, 0.8237712167092305, 0.5329289867954416);
    }
    check("(1,-2)", 0.8237712167092305, -0.5329289867954416);
    check("--function omega 1+0i", 1.0, 0.0);
    check("--function prime 0+0i", 1.0, 0.0);
    check("-i", 0.3746990207371175, -0.5764127230314353);
    check("-0.52-0i", -0.7674916459109084, -0.8160576131175328);
    prints("--type f32 1+2i", "0.82377124+0.532929i");
}

#[test]
fn an_argument_without_a_result_names_the_cause() {
    refuses("-1", 1, "below -1/e");
    refuses("-1 0.5", 1, "positive");
    refuses("nan", 1, "NaN");
    refuses("nan+1i", 1, "NaN");
    refuses("1e400", 1, "too large for f64; use --digits\n");
    refuses("--type f16 70000", 1, "too large for f16; use --type f64");
    refuses("-1 -1e-400", 1, "too small for f64");
    prints("1e-400", "0");
}

#[test]
fn a_mistake_names_the_cause() {
    refuses("pi", 2, "not a number");
    refuses("0,5", 2, "comma");
    refuses("2 1.0", 2, "x+0i");
    refuses("0.5 1.0", 2, "branch must be");
    refuses("--branch 0 -1 -0.2", 2, "cannot be used with");
    refuses("0.5 1.5", 2, "one value a line");
    refuses("1 2 -3 4", 2, "one value a line");
    refuses("-1", 1, "--branch -1");
    refuses("--column x 1", 2, "needs a table");
    refuses("--function omega -1 1", 2, "no branches");
    refuses("--function ln-omega 1+i", 2, "real argument");
    refuses("--function prime --approx 1", 2, "--function w only");
    refuses("--aprox 1", 2, "no option");
    refuses("--approx --type f16 1", 2, "f64 and f32");
    refuses("--approx 1+2i", 2, "no --approx");
    refuses("--digits 0 1", 2, "1..=1000000");
    refuses("--digits 1000001 1", 2, "1..=1000000");
}

#[cfg(not(feature = "rug"))]
#[test]
fn digits_without_mpfr_says_how_to_get_it() {
    refuses("--digits 20 1", 2, "--features cli,rug");
}

#[test]
fn help_has_examples() {
    assert!(run("--help", "").out.contains("lambert-w -1 -0.2"));
}

#[test]
fn the_command_has_each_function_that_the_manual_names() {
    let manual = include_str!("../../docs/functions.md").split("`--function ").skip(1);
    let names = Vec::from_iter(manual.filter_map(|rest| rest.split('`').next()));
    assert!(names.len() > 5);
    for name in names {
        assert!(run(&format!("--function {name} 0.1"), "").status < 2, "{name}");
        assert!(include_str!("../../docs/command.md").contains(name), "{name}");
    }
}
