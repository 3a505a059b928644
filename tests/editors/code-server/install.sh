#!/usr/bin/env bash
# Installs code-server (VS Code in a browser) into the folder given, from the npm registry alone.
# Needs Node 20 with its headers, a C++ compiler and ripgrep.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$1" && cd "$1"
cp "$here"/{package.json,package-lock.json,.npmrc} .

# The packages' own scripts download binaries and headers, so only those that are needed are run,
# and they run offline.
npm_config_nodedir=$(dirname "$(dirname "$(readlink -f "$(command -v node)")")")
export npm_config_nodedir npm_config_build_from_source=true JOBS=max
npm ci --ignore-scripts --no-audit --no-fund
npm rebuild argon2
cd node_modules/code-server/lib/vscode
npm install --ignore-scripts --omit=dev --no-audit --no-fund
npm rebuild @vscode/spdlog native-watchdog
mkdir -p node_modules/@vscode/ripgrep/bin
ln -sf "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg
ln -sfn node_modules node_modules.asar
