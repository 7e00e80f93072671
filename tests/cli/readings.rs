//! The order in which a table's layout is decided, the note that states it, and `--header`.

use crate::guesses::{W_2, W_3};
use crate::{refuses, run};

const W_4: &str = "1.2021678731970429\n";

#[test]
fn a_plain_table_is_read_as_a_csv_library_reads_it_in_silence() {
    for (column, table) in [
        ("x", "k,x,y\n\"a\",2,7,\n\"b\",3,8,\n"),
        ("3", "n,Temp (K),y\n1,0 ml,2\n2,5 ml,3\n"),
        ("2", "my note,x\n\"two\nlines\",2\n\"b, c\",3\n"),
        ("x", "item,x\n\"# of cells\",2\nmass,3\n"),
        ("% done", "% done,y\n2,0\n3,0\n"),
        ("1", "x,2020\n2,0\n3,0\n"),
    ] {
        let arguments = format!("--column {}", column.replace(' ', "~"));
        run(&arguments, table).is(0, &[W_2, W_3].concat(), "");
    }
}

#[test]
fn another_columns_comma_is_no_decimal_mark() {
    run("--column x", "ids,x\n\"1,5\",12.345\n").is(0, "1.8812922271881494\n", "");
    run("--column x", "ids;x\n1,5;12.345\n2,5;2.0\n").is(
        0,
        &["1.8812922271881494\n", W_2].concat(),
        "",
    );
}

#[test]
fn an_empty_first_cell_is_a_missing_value_unless_the_row_has_names() {
    run("--column 2", "S0,\nS1,2\nS2,3\n").is(1, &["NaN\n", W_2, W_3].concat(), "line 1");
    run("--column 1", ",x\n2,0\n3,0\n").is(0, &[W_2, W_3].concat(), "");
    run("--column 1", "#WERT!\n2\n").is(1, &["NaN\n", W_2].concat(), "line 1");
}

#[test]
fn any_other_reading_is_stated() {
    let psql = " n | x | y \n---+---+---\n a | 2 | 7\n   | 4 | 8\n(2 rows)\n\n";
    for (table, line, separator) in [
        (psql, 1, "'|'"),
        ("Results of the run\nt x\n1 2\n3 4\n", 2, "space"),
        ("Run 7\n# t x\n1 2\n3 4\n", 2, "space"),
        ("Run 7\nt x\n1 2\n3 4\n", 2, "space"),
        ("% made by MATLAB\n% t x\n1 2\n3 4\n", 2, "space"),
        ("gain,1\nrate,2\nbias,3\nspan,4\nt;x\n1;2\n3;4\n", 5, "';'"),
        ("| t | x |\n|---|---|\n|   | 2 |\n| b | 4 |\n", 1, "'|'"),
    ] {
        let note = format!(
            "read column 2, which starts with \"2\", under the header on line {line}, with --delimiter {separator}"
        );
        for column in ["x", "2"] {
            run(&format!("--column {column}"), table).is(0, &[W_2, W_4].concat(), &note);
        }
    }
    let unquoted = "item,x\nmass,2\n# of cells,4\n";
    run("--column x", unquoted).is(0, W_2, "line 3: skipped \"# of cells,4\"");
}

#[test]
fn the_header_can_be_given() {
    let results = [W_2, W_3].concat();
    run("--column 2 --header 1", "2019,2020\n1,2\n1,3\n").is(0, &results, "");
    run("--column 2 --header 2", "Run 7\nname x\na 2\nb 3\n").is(0, &results, "line 1: skipped");
    run("--column x --header 3", "x,y\n\"\ny,x\n0,2\n0,3\n").is(0, &results, "on line 3");
    let late = "0,0\n".repeat(50_000) + "y;x\n0;2\n0;3\n";
    run("--column x --header 50001", late).is(0, &results, "line 50000: skipped");

    run("--column 2 --header none", "A,low\nB,2\n").is(2, "", "line 1: \"low\" is not a number");
    run("--column 1 --header none", ",x\n2,0\n").is(1, &["NaN\n", W_2].concat(), "line 1");
    run("--column x --header none", "n,x\n1,2\n").is(2, "", "no header");
    run("--column x --header 2", "n,x\na,2\n").is(2, "", "the columns are 1 \"a\", 2 \"2\"");
    run("--column 1 --header 3", "x\n2\n").is(2, "", "line 3 has no names");
    refuses("--column 1 --header 0", 2, "from 1, or none");
    refuses("--header 1 2", 2, "--column");
}

#[test]
fn a_table_of_thousands_of_columns_or_of_ragged_rows_is_read() {
    let names = String::from_iter((0..30_000).map(|i| format!("g{i},")));
    run("--column g7", format!("{names}x\n{}2\n", "2,".repeat(30_000))).is(0, W_2, "");
    let ragged = String::from_iter((0..9000).map(|i| format!("k{i},2\nword\n")));
    run("--column x", ragged).is(2, "", "there is no column \"x\"");
}
