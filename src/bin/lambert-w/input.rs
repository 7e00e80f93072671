//! A file or standard input, as bytes in which ASCII stands for itself.

use crate::output::Stop;
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::io::{self, Cursor, ErrorKind, Read};

const UTF_8_MARK: &[u8] = b"\xef\xbb\xbf";
const SAVE_AS_CSV: &str = "a workbook or an archive; save the sheet as CSV, and use --column";
/// How files that are no text begin, and what they are.
const SIGNATURES: [(&[u8], &str); 12] = [
    (b"PK\x03\x04", SAVE_AS_CSV),
    (b"\xd0\xcf\x11\xe0", SAVE_AS_CSV),
    (b"\x1f\x8b", "compressed; pipe it through zcat"),
    (b"\xfd7zXZ\0", "compressed; pipe it through xzcat"),
    (b"\x28\xb5\x2f\xfd", "compressed; pipe it through zstdcat"),
    (b"BZh91AY", "compressed; pipe it through bzcat"),
    (b"\x93NUMPY", "a NumPy array; save it as text, with numpy.savetxt"),
    (b"\x89HDF", "an HDF5 file; save the column as text"),
    (b"PAR1\x15", "a Parquet file; save the table as CSV"),
    (b"SQLite format 3\0", "a SQLite database; export the table, with sqlite3 -csv -header"),
    (b"\xff\xfe\0\0", "UTF-32; save it as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32; save it as UTF-8"),
];

/// UTF-16 becomes UTF-8. Anything else passes as it is, since only names depend on a code page.
pub fn decode(mut source: impl Read + 'static) -> Result<Box<dyn Read>, Stop> {
    let mut start = vec![0; 256];
    let mut length = read_some(&mut source, &mut start)?;
    // One byte does not tell the encoding, and is not yet a line with a value.
    if length == 1 {
        length += read_some(&mut source, &mut start[1..])?;
    }
    start.truncate(length);
    if let Some((_, what)) = SIGNATURES.iter().find(|(signature, _)| start.starts_with(signature)) {
        return Err(Stop::Error(format!("the input is {what}")));
    }

    // A byte-order mark decides. Without one, UTF-16 shows by the zero bytes of its ASCII.
    let zeros = |parity| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let utf_16 = match start[..] {
        [0xff, 0xfe, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] => Some(UTF_16BE),
        _ if 8 * zeros(0).max(zeros(1)) < length.max(1) => None,
        _ => Some(if zeros(0) > zeros(1) { UTF_16BE } else { UTF_16LE }),
    };
    let start = start.strip_prefix(UTF_8_MARK).unwrap_or(&start).to_vec();
    // A terminal would be asked for a second end of input.
    let bytes = Cursor::new(start).chain(source.take(if length == 0 { 0 } else { u64::MAX }));
    Ok(match utf_16 {
        Some(_) => Box::new(DecodeReaderBytesBuilder::new().encoding(utf_16).build(bytes)),
        None => Box::new(bytes),
    })
}

/// What one read gives, which is nothing only at the end.
pub fn read_some(source: &mut impl Read, bytes: &mut [u8]) -> Result<usize, Stop> {
    loop {
        match source.read(bytes) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result.map_err(cannot_read),
        }
    }
}

fn cannot_read(error: io::Error) -> Stop {
    Stop::Error(format!("cannot read the input: {error}"))
}
