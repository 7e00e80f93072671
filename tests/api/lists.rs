//! The lists that repeat the methods of `RealLambertW`.

use crate::common::real::FUNCTIONS;

const MANUAL: &str = include_str!("../../docs/functions.md");

/// The methods that give a number, without the prefix `lambert_w_`.
fn methods() -> Vec<&'static str> {
    let (_, source) = include_str!("../../src/traits.rs").split_once("trait RealLambertW").unwrap();
    let lines = source.lines().take_while(|&line| line != "}");
    let names = lines.filter_map(|line| line.strip_prefix("    fn ")?.split('(').next());
    names
        .filter(|name| !name.starts_with("try_"))
        .map(|it| it.trim_start_matches("lambert_w_"))
        .collect()
}

#[test]
fn the_tests_the_header_the_python_package_and_the_manual_have_every_real_function() {
    assert_eq!(methods(), FUNCTIONS[1..]);
    let header = include_str!("../../include/lambertw.h");
    let stub = include_str!("../../python/package/lambertw/_ufuncs.pyi");
    for method in methods() {
        let prefixes = if method.ends_with("omega") { &[""][..] } else { &["w0_", "wm1_"] };
        for name in prefixes.iter().map(|prefix| format!("{prefix}{method}")) {
            let is_declared = ["", "f"].map(|f| header.contains(&format!(" lambertw_{name}{f}(")));
            assert_eq!(is_declared, [true; 2], "the header lacks {name}");
            assert!(stub.contains(&format!("\n{name}:")), "the Python package lacks {name}");
            assert!(MANUAL.contains(&format!("`{name}`")), "docs/functions.md lacks {name}");
        }
        let option = method.replace("wright_", "").replace('_', "-");
        assert!(MANUAL.contains(&format!("`--function {option}`")), "it lacks {option}");
    }
}
