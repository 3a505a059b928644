# For a tag such as v0.1.0: each platform's program, wheel and .vsix, attached to a draft release.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: windows-latest, target: x86_64-pc-windows-msvc, platform: win32-x64 }
          - { runner: windows-latest, target: aarch64-pc-windows-msvc, platform: win32-arm64 }
          - { runner: macos-latest, target: x86_64-apple-darwin, platform: darwin-x64 }
          - { runner: macos-latest, target: aarch64-apple-darwin, platform: darwin-arm64 }
          - { runner: ubuntu-24.04, target: x86_64-unknown-linux-musl, platform: linux-x64 }
          - { runner: ubuntu-24.04-arm, target: aarch64-unknown-linux-musl, platform: linux-arm64 }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    env:
      TARGET: ${{ matrix.target }}
      PLATFORM: ${{ matrix.platform }}
      PROGRAM: ${{ startsWith(matrix.platform, 'win32') && 'ids-lsp.exe' || 'ids-lsp' }}
      # No Visual C++ runtime to install.
      RUSTFLAGS: ${{ startsWith(matrix.platform, 'win32') && '-C target-feature=+crt-static' || '' }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y musl-tools
      - run: rustup target add "$TARGET" && pip install maturin==1.16.0

      - name: Build the wheel
        run: |
          # A static program runs on any Linux, so its wheel carries both tags.
          [[ $TARGET == *musl ]] && tags="--compatibility manylinux_2_17 musllinux_1_1"
          maturin build --release --target "$TARGET" --out dist $tags

      - name: Pack the program
        run: |
          mkdir pack
          cargo build --release --locked --package ids-lsp --target "$TARGET"
          cp "target/$TARGET/release/$PROGRAM" LICENSE README.md pack/
          cd pack
          if [[ $PLATFORM == win32-* ]]; then
            7z a "../dist/ids-lsp-$TARGET.zip" ./*
          else
            tar -czf "../dist/ids-lsp-$TARGET.tar.gz" ./*
          fi

      - name: Build the .vsix
        run: npm --prefix editors/vscode run package -- --server "../../pack/$PROGRAM" --target "$PLATFORM"

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: dist/*
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum -- * > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
