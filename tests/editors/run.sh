#!/usr/bin/env bash
# Usage: run.sh TEST BUILD_FOLDER
# Runs one of the editor tests. Their packages and screenshots go to BUILD_FOLDER/tests/editors.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
export LINEUP_ROOT=${here%/tests/editors}
LINEUP_BUILD=$(cd "$2" && pwd)
export LINEUP_BUILD
work=$LINEUP_BUILD/tests/editors

need_node() {
  if node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)'; then return; fi
  echo "skipped: this test needs Node.js 20 or later"
  exit 77
}

# code-server holds VS Code's own server, whose packages are installed apart.
install_packages() {
  local vscode=$work/node_modules/code-server/lib/vscode
  cp "$here/package.json" "$here/package-lock.json" "$work"
  "$LINEUP_ROOT/scripts/install-npm-packages" "$work"
  "$LINEUP_ROOT/scripts/install-npm-packages" "$vscode" --omit=dev --legacy-peer-deps
  mkdir -p "$vscode/node_modules/@vscode/ripgrep/bin"
  ln -sf "$(command -v rg)" "$vscode/node_modules/@vscode/ripgrep/bin/rg"
}

mkdir -p "$work"
[[ $1 == neovim ]] || need_node
case $1 in
  install) install_packages ;;
  package) "$LINEUP_ROOT/scripts/package-vscode" "$LINEUP_BUILD" ;;
  grammar)
    "$work/node_modules/.bin/vscode-tmgrammar-test" \
      --config "$LINEUP_ROOT/editors/vscode/package.json" "$here"/Inputs/grammar/*.lineup
    ;;
  neovim)
    cd "$here"
    PATH=$LINEUP_BUILD/bin:$PATH XDG_CACHE_HOME=$work XDG_STATE_HOME=$work \
      nvim --headless --clean -n -c 'luafile neovim.lua' -c cquit
    ;;
  *) node --test-reporter=spec "$here/$1.test.mjs" ;;
esac
