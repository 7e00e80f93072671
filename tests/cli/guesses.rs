//! Tables whose layout is easy to guess wrongly, and the options that overrule a guess.

use crate::{prints, refuses, run};

const W_HALF: &str = "0.35173371124919584\n";
const W_1: &str = "0.5671432904097838\n";
const W_1_25: &str = "0.6515479054418521\n";
const W_1_5: &str = "0.7258613577662263\n";
pub const W_2: &str = "0.8526055020137255\n";
pub const W_3: &str = "1.04990889496404\n";
const W_1250: &str = "5.4375670947021115\n";

#[test]
fn no_row_is_taken_for_the_header_in_silence() {
    run("--column 2", "n,x\nA,<0.01\nB,7\n").is(2, "", "line 2: \"<0.01\" is not a number");
    run("--column 2", "A,<0.01\nB,2\n").is(0, W_2, "line 1: took \"A,<0.01\" for the header");
    run("--column 1", "x\n5%\n").is(2, "", "line 2: \"5%\" is not a number");
    run("--column 1", "x\nlow\n").is(2, "", "line 2: \"low\" is not a number");
    run("--column 1", "x\n").is(0, "", "no rows of data");
    run("--column 1", b"\x93NUMPY\x01\0v\0{'descr': '<f8'}\n").is(2, "", "numpy.savetxt");
    run("--column 1", b"\xfd7zXZ\0\0\x04\xe6\xd6").is(2, "", "xzcat");
}

#[test]
fn a_mark_that_could_group_thousands_is_noted_once_and_can_be_given() {
    let table = "n;x\nA;1.250\nB;2\nC;1.250\n";
    let outcome = run("--column x", table);
    outcome.is(0, &[W_1_25, W_2, W_1_25].concat(), "line 2: read \"1.250\" as 1.250");
    assert!(outcome.err.lines().count() == 1 && outcome.err.contains("--decimal ','"));
    run("--column x --decimal .", table).is(0, &[W_1_25, W_2, W_1_25].concat(), "");
    run("--column x", "n;x\nA;1,250\n").is(0, W_1_25, "--decimal '.'");
    run("--column x", "n,x\nA,1.250\n").is(0, W_1_25, "");

    for (mark, text) in
        [(",", "1.250"), (",", "1 250,0"), (".", "1,250"), (".", "1'250.0"), (".", "1\u{202f}250")]
    {
        let options = format!("--decimal {mark}");
        run(&format!("{options} --column x"), format!("n;x\nA;{text}\n")).is(0, W_1250, "");
        run(&options, text).is(0, W_1250, "");
    }
    prints("--decimal , 0,5", W_HALF.trim());
    for text in ["0.5", "12.50", "1.2500,5"] {
        let table = format!("n;x\nA;{text}\n");
        run("--column x --decimal ,", table).is(2, "", &format!("{text:?} is not a number"));
    }
}

#[test]
fn a_separator_that_has_a_rival_is_noted_and_can_be_given() {
    let table = "x,y,t\n1,2,5;3\n";
    run("--column 2", table).is(0, W_2, "with --delimiter ','; --delimiter ';' would give other");
    run("--column 2 --delimiter ,", table).is(0, W_2, "");
    run("--column 2 --delimiter ;", table).is(0, W_3, "line 1: skipped \"x,y,t\"");
    run("--column 2", "1,2,5;3\n").is(0, W_3, "--delimiter ',' would give other");

    let (table, decimals) = ("Masse, kg\n0,5\n1,5\n", [W_HALF, W_1_5].concat());
    run("--column 1", table).is(0, &decimals, "with --delimiter none; --delimiter ','");
    run("--column 1 --decimal ,", table).is(0, &decimals, "");
    run("--column 1 --delimiter none", table).is(0, &decimals, "");
    run("--column 1 --delimiter ,", table).is(0, &format!("0\n{W_1}"), "");
    run("--column 1", "0,5\n1,5\n").is(2, "", "--decimal ',' or --delimiter ','");
    run("--column 1", "x,y\n1,2\n3\n2,5\n").is(0, &[W_1, W_3, W_2].concat(), "");

    for (name, table) in [("tab", "1\t2"), ("space", "1  2"), (":", "1:2")] {
        run(&format!("--column 2 --delimiter {name}"), table).is(0, W_2, "");
    }
    refuses("--column 1 --delimiter ab", 2, "one ASCII character");
    refuses("--delimiter , 1", 2, "--column");
}

#[test]
fn a_row_of_empty_cells_keeps_its_place() {
    let results = [W_1, "NaN\n", W_3].concat();
    for arguments in ["--column x", "--column 1"] {
        run(arguments, "x,y\n1,2\n,\n3,4\n,\n").is(1, &results, "line 3: the cell is empty");
    }
    let table = "x\n1\n".to_owned() + &"\n# no cell\n".repeat(5000) + "3\n";
    run("--column x", table).is(1, &[W_1, &"NaN\n".repeat(5000), W_3].concat(), "line 3");
}

#[test]
fn a_stray_quote_is_named_as_the_cause() {
    run("--column x", "n,x\n\"a,1\n\"b\",2\n").is(2, "", "line 2: a quote is never closed");
    run("--column x", "\"n,x\na,1\n").is(2, "", "line 1: a quote is never closed");
    run("--column x", "n,x\n\"a,1\nb\",2\n").is(
        0,
        W_2,
        "line 2: a quote joins the lines up to line 3",
    );
    run("--column x", "n x\n# 5\" \"pipe\na 2\n").is(0, W_2, "");
}

#[test]
fn a_row_after_a_hash_is_named_whichever_it_is_taken_for() {
    run("--column x", "t x\n0 1\n#1 2\n").is(0, W_1, "line 3: skipped \"#1 2\" as a row that is");
    run("--column x", "t x\na 1\n#1 2\n").is(
        0,
        &[W_1, W_2].concat(),
        "line 3: took \"#1\" for a label",
    );
    run("--column x", "t x\n0 1\n# 1 2\n#a note\n").is(0, W_1, "");
    for arguments in ["--column t", "--column 1"] {
        run(arguments, "#t x\n1 2\n").is(0, W_1, "");
    }
}

#[test]
fn units_markdown_and_row_labels_leave_the_columns_in_place() {
    for arguments in ["--column x", "--column 2"] {
        run(arguments, "t,x\ns,1/s\n0,2\n").is(
            0,
            W_2,
            "line 2: skipped \"s,1/s\" as a row of units",
        );
    }
    let unquoted = "x\ty\n1\t2\t3\n2\t2\t3\n";
    run("--column x", unquoted).is(0, &W_2.repeat(2), "no name for the first column");
    run("--column 1", "| x | y |\n| --- | --- |\n| 1 | 2 |\n").is(0, W_1, "read column 1");
    run("--column x", "t,x\ns,-\n0,2\n").is(0, W_2, "line 2: skipped \"s,-\" as a row of units");
    run("--column x", "x\nabout 2\n2\n").is(2, "", "line 2: \"about 2\" is not a number");
    run("--column x", "```\nn,x\na,2\n```\n").is(0, W_2, "line 4: skipped");
    run("--column x", "n,x\na,2\nTotal,2\n").is(
        0,
        &W_2.repeat(2),
        "line 3: \"Total,2\" may be a row of totals",
    );
    run("--column 1", "| x |\n|:-:|\n| 1 |\n").is(0, W_1, "read column 1");
}

#[test]
fn fortrans_long_exponent_needs_no_letter() {
    run("--column x", "t x\n0 0.1234567-100\n").is(0, "1.234567e-101\n", "");
    prints("-0.1234567-100", "-1.234567e-101");
    run("", "0.5-100\n").is(2, "", "not a number");
}

#[test]
fn messages_quote_the_text_as_it_was_saved() {
    run("--column x", "n;x\nA;1,250,000\n").is(2, "", "\"1,250,000\" has a thousands separator");
    run("--column x", "n;x\nA;1,5D999\n").is(1, "NaN\n", "\"1,5D999\" is too large");
}
