# pre-commit builds the wheel with maturin, which needs a Rust toolchain.
- id: ids-check
  name: ids-lsp check
  description: Audit IDS files. Give `args` of your own to check their linked models too.
  entry: ids-lsp check
  args: [--no-model]
  language: python
  files: (?i)\.ids$
  require_serial: true

- id: ids-fmt
  name: ids-lsp fmt
  description: Format IDS files.
  entry: ids-lsp fmt
  language: python
  files: (?i)\.ids$
  require_serial: true
