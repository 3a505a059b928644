//! The `convert` command: the endings of its input and its output decide what it does.

mod from_dictionary;
mod from_specifications;
mod target;

use super::console::Exit;
use crate::arguments::Convert;

pub(super) fn run(arguments: &Convert) -> Result<Exit, String> {
    if from_dictionary::takes(&arguments.input) {
        return from_dictionary::run(arguments);
    }
    from_specifications::run(arguments)
}
