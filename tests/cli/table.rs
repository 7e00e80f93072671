//! `--column`.

use crate::input::{RESULTS, utf16};
use crate::run;

/// The same values in the second column, which is named x.
const TABLES: &[&str] = &[
    "n,x,note\n1,2,a\n2,-0.2,b\n3,0.001,c\n",
    "\u{feff}\"n\",\"x\",\"note\"\r\n1,\"2\",\"a, \"\"b\"\"\r\n\r\nc\"\r\n2,\"-0.2\",\r\n3,1e-3,c",
    "n, X ,note\r1, 2, a;b\r2, -0.2, c;d\r3, 0.001\r",
    "n;x\n1,5;2\n2,5;-0,2\n3,5;0,001\n",
    "sep=;\nn;x;\n1;2,000;\n2;-0,2;\n3;1,0E-03;\n",
    "n\tx\na b\t2\nc\t-0,2\nd\t0,001\n",
    "n|x\n1|2\n2|-0.2\n3|.001\n",
    "  n      x\n  1      2\n 10   -0.2\n100  0.001\n",
    "n  x\n1  2\n\n2  -0.2\n   \n3  0.001\n",
    "n x\n1,5 2\n2,5 -0,2\n3,5 0,001\n",
    "Sample name   x\nfirst one     2\nsecond     -0.2\nthird     0.001\n",
    "name      x\nrun 1     2\nrun 2  -0.2\nrun 3  0.001\n",
    "# made by savetxt\n# n x\n1 2\n2 -0.2\n# pause\n3 0.001\n",
    "Results, of run 3\nRun,3\n\nn,x,y\n1,2,0\n\n,,\n2,-0.2,0\n3,0.001,0\n,,\n",
    "x,,\n,,\nn,x,y\n#1,2,0\n#2,-0.2,0\n#3,0.001,0\n",
    "n,x,y\n#1,2,0\n#2,-0.2,0\n#3,0.001,0\n",
    "| n | x |\n|---|--:|\n| a | 2 |\n| b | -0.2 |\n| c | 0.001 |\n",
    "n | x\n- | -:\na | 2\nb | -0.2\nc | 0.001\n",
    "n      x\n--  -----\na       2\nb    -0.2\nc   0.001\n",
    "\"x\" \"y\"\n\"1\" 2 5\n\"2\" -0.2 5\n\"3\" 0.001 5\n",
    "\"x\"\n\"1\",2\n\"2\",-0.2\n\"3\",0.001\n",
    "#t x\n0 2\n1 -0.2\n2 0.001\n",
    "#,x\n1,2\n2,-0.2\n3,0.001\n",
    "name;x\na;2,0\nb;-0,2\nc;0,001\n",
    "name,x\nrun 1,2\nrun 2,-0.2\nrun 3,0.001\n",
    ",x\n0,2\n1,-0.2\n2,0.001\n",
    "n,x\n1,2,\n2,-0.2,\n3,0.001,\n",
    "time,x\n2026-01-02 12:00,2\n2026-01-02 13:00,-0.2\n2026-01-02 14:00,0.001\n",
];

#[test]
fn a_table_as_people_save_it_gives_the_results_of_its_column() {
    for table in TABLES {
        println!("{table:?}");
        // Those with labels of several words, a late header, a rule, or R's row labels.
        let is_stated = ["first one", "run 1  ", "savetxt", "--", "-:", "\n\"1\""];
        let note = match is_stated.iter().any(|part| table.contains(part)) {
            true => "read column 2, which starts with \"2\"",
            false if table.contains("\n,,\n") => "line 1: skipped",
            false => "",
        };
        for arguments in ["--column x", "--column 2"] {
            run(arguments, table).is(0, RESULTS, note);
            run(arguments, utf16(table, u16::to_le_bytes)).is(0, RESULTS, note);
        }
    }
    for table in [
        "2,1\n-0.2,1\n0.001,1\n",
        "2 1,5\n-0,2 1,5\n0,001 1,5\n",
        "Title\n2;a\n-0,2;b\n0,001;c",
        "I\n2\n-0.2\n0.001\n",
    ] {
        let note = if table.starts_with("Title") { "\"Title\" as a title" } else { "" };
        run("--column 1", table).is(0, RESULTS, note);
    }
    run("--column x", "x\n2,0\n-0,2\n0,001\n").is(0, RESULTS, "");
    run("--type f32 --column 1", "1 + 2i\n1 + 2i\n").is(0, &"0.82377124+0.532929i\n".repeat(2), "");
    run("--column 2020", "id,2020\na,2\nb,-0.2\nc,0.001\n").is(0, RESULTS, "");
}

#[test]
fn a_name_is_found_in_any_case_spacing_and_code_page() {
    let rows = b";n\n2;1\n-0,2;2\n0,001;3\n";
    for (name, saved) in [
        ("größe", &b"Gr\xf6\xdfe"[..]),
        ("Größe", b"GR\xd6SSE"),
        ("Ток", b"\xd2\xee\xea"),
        ("電流", b"\x93\x64\x97\xac"),
        ("~u~(v)", b"U\xa0 (V) "),
    ] {
        run(&format!("--column {name}"), [saved, rows].concat()).is(0, RESULTS, "");
    }
    run("--column i", "I,i\n1,0\n").is(0, "0\n", "");
}

#[test]
fn a_cell_without_a_value_keeps_its_row() {
    for cell in ["", " ", "NA", "n/a", "#N/A", "#WERT!", "#NV", "#####", "Err:502", "-1.#IND", "-5"]
    {
        for arguments in ["--column x", "--column 1"] {
            run(arguments, format!("x,n\n{cell},a\n0,b\n{cell},c\n0,d\n")).is(
                1,
                "NaN\n0\nNaN\n0\n",
                "line 4",
            );
            run(arguments, format!("x\n{cell}\n0\n{cell}\n0\n\n")).is(
                1,
                "NaN\n0\nNaN\n0\n",
                "line 4",
            );
        }
    }
    run("--column 1", "\n0\n\n\n0\n").is(1, "NaN\n0\nNaN\nNaN\n0\n", "line 3: the cell is empty");
    run("--column 1", "0\n\n# no cell\n0\n\n# end\n").is(1, "0\nNaN\n0\n", "line 2");
    run("--column 1", "0\n\n# no cell\n\n0\n").is(1, "0\nNaN\nNaN\n0\n", "line 4");
    run("--column 1", "0 a\n0\n0 b\n").is(1, "0\nNaN\n0\n", "line 2");
    run("--column x", "n,x\n1,0\n2\n3,0\n").is(1, "0\nNaN\n0\n", "line 3");
    run("--column x", "n  x  y\n1  0  5\n2     5\n3  0  5\n").is(
        1,
        "0\nNaN\n0\n",
        "2 fields for 3 columns",
    );
}

#[test]
fn what_is_in_doubt_stops_the_run_and_names_the_cause() {
    for (column, table, out, cause) in [
        ("z", "Title\nx,y\n1,2\n", "", "no column \"z\"; the columns are 1 \"x\", 2 \"y\""),
        ("3", "x;y\n1;2\n", "", "the columns are 1 \"x\", 2 \"y\""),
        ("0", "1,2\n", "", "its columns are 1 to 2"),
        ("x", "x,x\n1,2\n", "", "columns 1 and 2"),
        ("x", "", "", "no rows"),
        ("1", "1,5\n2,25\n", "", "could mark decimals or separate two columns"),
        ("1", "x\n1,5\n2,25\n", "", "could mark decimals or separate two columns"),
        (
            "x",
            "x\ty\n1,250\t1\n",
            "",
            "line 2: \"1,250\" has a comma that could mark decimals or thousands",
        ),
        ("x", "x;y\n1.250;0,5\n", "", "could mark thousands"),
        ("x", "x,y\n\"1,250.5\",1\n", "", "thousands separator"),
        ("y", "x,y\n0,0\n0,0\n0,5,0,5\n", "0\n0\n", "line 4: the row has more fields"),
        ("y", "x,y\n0,0,5\n0,0,5\n", "", "the header has 2 fields and the rows have 3"),
        ("x", "x,y\n0,a\n0,\"b\n0,c\n", "0\n", "line 3: a quote is never closed"),
        ("x", "x,y\n0,1\nTotal,1\n", "0\n", "line 3: \"Total\" is not a number"),
        ("1", "x,y\nabc,1\n0,1\n", "", "line 2: \"abc\" is not a number"),
        ("x", "PK\x03\x04", "", "save the sheet as CSV"),
    ] {
        run(&format!("--column {column}"), table).is(2, out, cause);
    }
}

#[test]
fn a_long_table_has_one_result_a_row_and_an_open_quote_ends_at_the_limit() {
    let table = "n;x\n".to_owned() + &"a;2\nb;-0,2\n\"c\nd\";0,001\n".repeat(20_000);
    run("--column x", &table).is(0, &RESULTS.repeat(20_000), "");
    let open = table + "\"" + &"e;1\n".repeat(1_000_000);
    run("--column x", open).is(2, &RESULTS.repeat(20_000), "line 80002: a quote is never closed");
}
