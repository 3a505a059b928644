#!/usr/bin/env bash
# Builds the program from the action's own source, with the Rust that GitHub's runners have.
set -euo pipefail

root=$RUNNER_TEMP/ids-lsp
# The checked repository may pin another Rust, or configure cargo for itself.
cd "$GITHUB_ACTION_PATH"
cargo install --locked --path server/app --root "$root"
echo "program=$root/bin/ids-lsp" >>"$GITHUB_OUTPUT"
