//! The `convert` command: the endings of its input and its output decide what it does.

mod from_specifications;
mod target;

use super::console::Exit;
use crate::arguments::Convert;

pub(super) fn run(arguments: &Convert) -> Result<Exit, String> {
    from_specifications::run(arguments)
}
