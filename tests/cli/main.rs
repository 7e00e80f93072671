//! The real `lambert-w` binary. The expected digits are from Arb.

mod arguments;
mod dialects;
#[cfg(feature = "rug")]
mod digits;
mod guesses;
mod input;
mod readings;
mod surroundings;
mod table;

use std::io::Write;
use std::process::{Child, Command, Stdio};

#[derive(Debug)]
struct Outcome {
    status: i32,
    out: String,
    err: String,
}

fn spawn(arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lambert-w"));
    // A `~` stands for a space within an argument.
    command.args(arguments.split_whitespace().map(|argument| argument.replace('~', " ")));
    command.current_dir(env!("CARGO_TARGET_TMPDIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn run(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    let mut child = spawn(arguments);
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    // The command may stop before it has read everything.
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code().unwrap(), out, err }
}

impl Outcome {
    /// Checks the status, all of standard output, and a part of the message if there is to be one.
    #[track_caller]
    fn is(&self, status: i32, out: &str, message: &str) {
        assert_eq!((self.status, self.out.as_str()), (status, out), "{}", self.err);
        assert!(
            self.err.contains(message) && self.err.is_empty() == message.is_empty(),
            "{}",
            self.err
        );
    }
}

#[track_caller]
fn prints(arguments: &str, result: &str) {
    run(arguments, "").is(0, &format!("{result}\n"), "");
}

#[track_caller]
fn refuses(arguments: &str, status: i32, message: &str) {
    run(arguments, "").is(status, "", message);
}
