#!/usr/bin/env bash
# Installs VS Code 1.100, as code-server, for the editor tests. It needs ripgrep, make and a C++ compiler.
# It goes into the user's cache folder, so that all checkouts share it. vscode-extension/testing/vscode.ts looks there.
set -euo pipefail
folder="${XDG_CACHE_HOME:-$HOME/.cache}/whytype/code-server-4.100.3"
[ -e "$folder/ready" ] && exit 0
rm -rf "$folder" && mkdir -p "$folder" && cd "$folder"

echo '{ "private": true }' >package.json
npm install --ignore-scripts code-server@4.100.3 # The last release that runs on Node 20.
npm_config_build_from_source=true npm rebuild argon2
(
  cd node_modules/code-server/lib/vscode
  npm install --omit=dev --ignore-scripts
  mkdir -p node_modules/@vscode/ripgrep/bin
  ln -sf "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg
)
touch ready
