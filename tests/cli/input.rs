//! Standard input.

use crate::{run, spawn};
use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::time::Duration;

const CLEAN: &str = "2\n-0.2\n0.001\n";
pub const RESULTS: &str = "0.8526055020137255\n-0.25917110181907377\n0.0009990014973385308\n";

pub fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn input_as_people_save_it_gives_the_results_of_clean_input() {
    let messy = "\u{feff}# x\r\n\r\n  +2\t# two\r\n\u{2212}0.2\u{a0}\r\n\u{feff}\"1.0D-3\"";
    let gap = "blank lines get no result";
    for (text, note) in
        [(CLEAN, ""), (messy, ""), ("2,\r-0.2;\r,\r1e-3,,\r", gap), ("2\n-.2\n\n1d-3\n\n", gap)]
    {
        run("", text).is(0, RESULTS, note);
        run("", utf16(text, u16::to_le_bytes)).is(0, RESULTS, note);
        run("", utf16(text, u16::to_be_bytes)).is(0, RESULTS, note);
    }
    run("", [b"# Latin-1: \xb5m\n", CLEAN.as_bytes()].concat()).is(0, RESULTS, "");
    run("", "").is(0, "", "");
}

#[test]
fn the_options_apply_to_every_line() {
    run("--branch -1 --type f32", "-0.2\n-0.25\n").is(0, "-2.5426414\n-2.1532924\n", "");
    run("--type f32", "(1.0,2.0)\n(1, 2)").is(0, &"0.82377124+0.532929i\n".repeat(2), "");
    run("--type f32", "0\n1 + 2i\n0\n").is(0, "0\n0.82377124+0.532929i\n0\n", "");
}

#[test]
fn a_value_outside_the_domain_keeps_its_row() {
    let outcome = run("", "0\r\n\r\n-1\r\n1e999\r\n0\r\n");
    outcome.is(1, "0\nNaN\nNaN\n0\n", "line 3: W0(-1): the argument is below -1/e");
    assert!(outcome.err.contains("line 4: \"1e999\" is too large"), "{}", outcome.err);
}

#[test]
fn text_that_is_no_number_stops_the_run_after_the_results_before_it() {
    for (text, cause) in [
        ("0,5", "has a comma"),
        ("\"1,250.5\"", "has a comma"),
        ("(0.2)", "has parentheses"),
        ("(0,5)", "has parentheses"),
        ("(1,250.5)", "has parentheses"),
        ("#DIV/0!", "is not a number"),
        ("1 2", "has several columns"),
        ("1;2", "has several columns"),
        ("1\t-2i", "has several columns"),
        ("x", "is not a number; if it is a heading"),
        ("1.2.3", "is not a number"),
    ] {
        run("", format!("0\n{text}\n0\n")).is(2, "0\n", &format!("line 2: {text:?} {cause}"));
    }
}

#[test]
fn an_error_cell_in_any_language_is_no_comment() {
    for cell in [
        "#SPILL!",
        "#NV",
        "#WERT!",
        "#####",
        "#¡VALOR!",
        "#Н/Д",
        "#NOM?",
        "#N/D",
        "#YOK",
        "#GETTING_DATA",
        "\"#N/A\"",
    ] {
        run("", format!("0\n{cell}\n0\n")).is(2, "0\n", "line 2");
        run("", format!("{cell}\n0\n")).is(2, "", "--column 1");
        run("", format!("0\n{cell}")).is(2, "0\n", "line 2");
    }
    run("", "#####\n# a banner\n#####\n#note\n0 #N/A here\n0#x\n#\n").is(0, "0\n0\n", "");
    run("", "0\n#TODO\n0\n").is(0, "0\n0\n", "line 2: skipped \"#TODO\" as a comment");
}

#[test]
fn microsofts_infinity_and_nan_are_not_one() {
    run("", "1.#INF\n1.#INF00e+000 # overflow\n").is(0, "inf\ninf\n", "");
    run("", "-1.#IND\n1.#QNAN0\n-1.#INF\n").is(1, "NaN\nNaN\nNaN\n", "is NaN");
    run("", "1.#J\n").is(2, "", "not a number");
    run("", "1.# one\n").is(0, "0.5671432904097838\n", "");
}

#[test]
fn a_heading_is_skipped_with_a_note() {
    for heading in ["x", "I", "\"i\"", "j", "Voltage (V)", "Run 2", "[µA]"] {
        run("", format!("# data\n{heading}\n{CLEAN}")).is(
            0,
            RESULTS,
            "line 2: skipped the heading",
        );
    }
    run("", "I\n0\nI\n").is(2, "0\n", "line 3: \"I\" repeats the heading");
    run("", "pi\n").is(2, "", "not a number");
    for value in ["NA", "x=1", "a,1", "1x"] {
        run("", format!("{value}\n0\n")).is(2, "", "line 1");
    }
    run("--type f32", "i\n").is(0, "0.37469903+0.57641274i\n", "");
    run("", "x,y\n1,2\n").is(2, "", "--column");
}

#[test]
fn a_blank_line_between_values_is_noted_once() {
    let outcome = run("", "\n0\n\n0\n\n0\n\n");
    outcome.is(0, "0\n0\n0\n", "line 3: blank lines");
    assert!(outcome.err.lines().count() == 1 && outcome.err.contains("--column"));
}

#[test]
fn a_file_or_a_dash_can_follow_the_branch() {
    let folder = env!("CARGO_TARGET_TMPDIR");
    ["values.txt", "2"]
        .iter()
        .for_each(|name| std::fs::write(format!("{folder}/{name}"), "-0.2\n").unwrap());
    run("values.txt", "").is(0, "-0.25917110181907377\n", "");
    for arguments in
        ["-1 values.txt", "-1 -", "-b -1 -", "values.txt -k -1", "-k-1", "-b=-1", "-1 ./2"]
    {
        run(arguments, "-0.2").is(0, "-2.5426413577735265\n", "");
    }
    run("2", "").is(0, "0.8526055020137255\n", "");
    run("absent.txt", "").is(2, "", "no file has that name");
    run(".", "").is(2, "", "cannot");
}

#[test]
fn a_line_past_the_limit_is_refused() {
    let zeros = "0".repeat(2_000_000);
    run("", format!("{zeros}\n{zeros}0\n")).is(
        2,
        "0\n",
        "line 2: the line is longer than the limit",
    );
}

#[test]
fn lines_that_straddle_reads_stay_whole() {
    let input = "2\r\n\u{2212}0.2\r\n0.001\r\n".repeat(20_000) + "x";
    run("", &input).is(2, &RESULTS.repeat(20_000), "line 60001");
    run("", utf16(&input, u16::to_le_bytes)).is(2, &RESULTS.repeat(20_000), "line 60001");
}

#[test]
fn a_script_that_writes_one_line_gets_its_answer() {
    let mut child = spawn("");
    let (sender, answers) = mpsc::channel();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines();
    std::thread::spawn(move || lines.map(Result::unwrap).try_for_each(|line| sender.send(line)));
    let mut stdin = child.stdin.take().unwrap();
    for (x, w) in CLEAN.lines().zip(RESULTS.lines()) {
        stdin.write_all(format!("{x}\n").as_bytes()).unwrap();
        assert_eq!(answers.recv_timeout(Duration::from_secs(60)).unwrap(), w);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = spawn("");
    drop(child.stdout.take());
    let mut stdin = child.stdin.take().unwrap();
    let lines = CLEAN.repeat(1000);
    assert!((0..10_000).any(|_| stdin.write_all(lines.as_bytes()).is_err()), "it kept reading");
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}
