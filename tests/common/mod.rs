//! What the test suites share.
#![allow(dead_code, unused_imports, reason = "each suite uses its own part")]

pub mod error;
mod functions;
#[cfg(feature = "rug")]
pub mod nearest;
#[cfg(feature = "rug")]
pub mod omega;
pub mod real;
pub mod samples;
pub mod table;

use lambertw::Branch;

pub const BRANCHES: [Branch; 2] = [Branch::Principal, Branch::Lower];
