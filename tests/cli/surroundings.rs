//! Tables with a frame, settings above them, or a footer.

use crate::guesses::{W_2, W_3};
use crate::run;

/// W of 0.5, 2.5 and 3.5.
const THREE: &str = "0.35173371124919584\n0.958586356728703\n1.1302893269741359\n";

#[test]
fn a_footer_gets_one_note_and_no_results() {
    let legend =
        "t: time since the start (s)\nx: current density in mA/cm2\ny: 1 means the lamp was on";
    for (table, footer) in [
        ("t,x\n1,0.5\n2,2.5\n3,3.5\n\n", legend),
        ("Range:\t10\n1\t0.5\n2\t2.5\n3\t3.5\n\n", "Dropped = 0\nFirmware = 2.1"),
        ("t;x\n1;0,5\n2;2,5\n3;3,5\n\n", "Samples: 3"),
        ("\"t\",\"x\"\n1,0.5\n2,2.5\n3,3.5\n\n", "\"Samples: 3\""),
        ("t x\n1 0.5\n2 2.5\n3 3.5\n", "Samples: 3"),
        ("Gain,40\nt,x\n1,0.5\n2,2.5\n3,3.5\n-----\n", "Dropped,0\nFirmware,2.1"),
        ("Gain,40\n\nname,x\na,0.5\nb,2.5\nc,3.5\n\n", "Rows,3"),
        ("name,x\na,0.5\nb,2.5\nc,3.5\n\n", "x is the current, in mA\nMeasured with 2 probes"),
        ("t\tx\ty\n0,000\t0,5\t1,5\n0,001\t2,5\t1,5\n0,002\t3,5\t1,5\n\n", "End of report"),
    ] {
        let outcome = run("--column 2", [table, footer].concat());
        outcome.is(0, THREE, &format!("line {}: skipped", table.lines().count() + 1));
        assert_eq!(outcome.err.matches("after it as a footer").count(), 1, "{outcome:?}");
    }
}

#[test]
fn a_footer_beyond_the_first_lines_is_a_footer_too() {
    let table = "t,x\n".to_owned() + &"1,0.5\n2,2.5\n3,3.5\n".repeat(10_000) + "\nSamples,30000\n";
    run("--column x", table).is(0, &THREE.repeat(10_000), "line 30003: skipped");
}

#[test]
fn thousands_of_lines_that_could_be_settings_or_headers_are_read() {
    let table = "a,0.5\nb,2.5\n\nc,3.5\n".repeat(5000);
    run("--column 2", table).is(0, &THREE.repeat(5000), "");
    let titles = "x\n\n".repeat(7000) + &String::from_iter((0..5000).map(|i| format!("a{i},2\n")));
    assert_eq!(run("--column 2", titles).out, W_2.repeat(5000));
}

/// The files are what `sqlite3`, DuckDB and polars printed.
#[test]
fn a_drawn_table_gives_its_column() {
    for table in [
        include_str!("drawn/sqlite3_box.txt"),
        include_str!("drawn/sqlite3_table.txt"),
        include_str!("drawn/duckdb.txt"),
        include_str!("drawn/polars.txt"),
        "| n | y |   x |\n| 1 | a | 0.5 |\n| 2 | b | 2.5 |\n| 3 | c | 3.5 |\n",
    ] {
        for arguments in ["--column x", "--column 3"] {
            run(arguments, table).is(0, THREE, "read column 3, which starts with \"0.5\"");
        }
    }
}

#[test]
fn a_first_row_that_cannot_be_read_is_neither_header_nor_units() {
    for (table, cell) in [
        ("sample,x\na,about 0.5\nb,2\nc,3", "about 0.5"),
        ("sample,x\na,OVER\nb,2\nc,3", "OVER"),
        ("well,x,y\nA1,OVER,OVER\nA2,2,6\nA3,3,7", "OVER"),
    ] {
        for arguments in ["--column x", "--column 2"] {
            run(arguments, table).is(2, "", &format!("line 2: {cell:?} is not a number"));
        }
    }
}

#[test]
fn what_no_rule_can_tell_stops_the_run_and_says_what_settles_it() {
    let (both, rows) = ([W_2, W_3].concat(), "S1,2\nS2,3\nS3,2\nS4,3\n");
    for (table, out, cause) in [
        (
            "t,x\n1,2\n2,3\n\nGain: 4\n3,5\n",
            &*both,
            "line 6: this could be a row, or part of a footer",
        ),
        ("t,x\n1,2\n2,3\n\na,1\nb,2\nc,3\n", &both, "line 7: the table has fewer rows"),
        (&format!("n,x\n{rows}\nLost,1\n"), &both.repeat(2), "cut the file short"),
        (
            "Gain,40\n1,2\n2,3\n3,2\n4,3\n",
            "",
            "line 1: this could be a setting or a row; --header 1",
        ),
        ("Sample 1  0.5\nSample 2  2.25", "", "has \"1\" if every space separates, and \"0.5\" if"),
        ("SQLite format 3\0\x10\0\x01\x01", "", "a SQLite database"),
    ] {
        run("--column 2", table).is(2, out, cause);
    }
    run("--column 2 --header 1", "Gain,40\n1,2\n2,3\n3,2\n4,3\n").is(0, &both.repeat(2), "");
    run("--column 2 --delimiter space", "Sample 2  0.5\nSample 3  2.25").is(0, &both, "");
}

#[test]
fn rows_that_only_look_like_remarks_stay_rows() {
    for table in [
        "mass: 2\nrate: 3\n",
        "n,x\na,2\n\nb,3\n",
        "n,x\nT=1,2\nT=2,3\n",
        "t,x\nblank,2\n1,3\n",
        "n,x,y\nmass:,2,1\n\nrate:,3,1\n",
        "n,x\nhttp://a,2\n\nhttp://b,3\n",
    ] {
        run("--column 2", table).is(0, &[W_2, W_3].concat(), "");
    }
}

#[test]
fn the_manual_shows_what_its_example_gives() {
    let manual = include_str!("../../docs/command.md").replace('\r', "");
    let (_, example) = manual.split_once("$ cat run.csv\n").unwrap();
    let (file, example) = example.split_once("$ lambert-w --column x run.csv\n").unwrap();
    let outcome = run("--column x", file);
    assert_eq!((outcome.status, outcome.out.as_str()), (0, THREE));
    assert!(example.starts_with(&[outcome.out, outcome.err, "```".into()].concat()), "{example}");
}
