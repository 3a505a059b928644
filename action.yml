name: Check IDS files and IFC models
description: Audits IDS files, checks IFC models against them, annotates the lines and writes a job summary.
branding:
  icon: check-square
  color: blue

inputs:
  paths:
    description: IDS files, folders or patterns, one on each line.
    default: .
  models:
    description: Models, folders or patterns to check instead of the linked models, one on each line.
    default: ""
  deny-warnings:
    description: With true, a warning fails the step too.
    default: "false"
  program:
    description: The path of an ids-lsp program. Without it, the action's own version is installed.
    default: ""

runs:
  using: composite
  steps:
    - id: install
      if: inputs.program == ''
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/packaging/action/install.sh"
    # The inputs go through the environment, so that they stay text.
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/packaging/action/check.sh"
      env:
        PROGRAM: ${{ inputs.program || steps.install.outputs.program }}
        PATHS: ${{ inputs.paths }}
        MODELS: ${{ inputs.models }}
        DENY_WARNINGS: ${{ inputs.deny-warnings }}
