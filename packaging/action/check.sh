#!/usr/bin/env bash
# Runs one check, with annotations on standard output and a job summary. action.yml sets the inputs.
set -euo pipefail

summary=$(mktemp "$RUNNER_TEMP/ids-lsp-summary.XXXXXX")
arguments=(check --format github --summary "$summary")

# add_lines PREFIX TEXT  adds an argument for each line that is not blank.
add_lines() {
  local line
  while IFS=$' \t\r' read -r line; do
    [[ -z $line ]] || arguments+=("$1$line")
  done <<<"$2"
}

# A misspelt value must not turn the stricter check off in silence.
case $DENY_WARNINGS in
  true | True | TRUE) arguments+=(--deny-warnings) ;;
  false | False | FALSE) ;;
  *)
    echo "::error::deny-warnings must be true or false"
    exit 2
    ;;
esac
add_lines --model= "$MODELS"
arguments+=(--)
add_lines "" "$PATHS"

status=0
"$PROGRAM" "${arguments[@]}" || status=$?
cat "$summary" >>"$GITHUB_STEP_SUMMARY"
exit "$status"
