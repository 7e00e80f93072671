//! The two sides of a peak.

/// Which of the two arguments with the same value an inverse gives.
///
/// ```
/// use lambertw::physics::{Side, gaisser_hillas_inverse};
///
/// assert!(gaisser_hillas_inverse(0.5, 10.0, Side::Left) < 10.0);
/// assert!(gaisser_hillas_inverse(0.5, 10.0, Side::Right) > 10.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// Before the peak.
    Left,
    /// After the peak.
    Right,
}
