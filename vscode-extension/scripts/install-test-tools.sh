#!/usr/bin/env bash
# Installs what the tests in real editors need, unless it is there: a browser, Neovim, and VS Code in the form of
# code-server. Prints the path of code-server's entry point; everything else goes to standard error.
set -euo pipefail

version=4.100.3 # The last line of releases for Node 20.
home="${XDG_CACHE_HOME:-$HOME/.cache}/agon/code-server-$version"

install_packages() {
  local missing=()
  command -v "${AGON_CHROMIUM:-chromium}" >/dev/null || missing+=(chromium fonts-dejavu-core)
  command -v rg >/dev/null || missing+=(ripgrep)
  command -v nvim >/dev/null || missing+=(neovim)
  command -v ps >/dev/null || missing+=(procps)
  if [ ! -e "$home/complete" ]; then
    # For code-server's native modules.
    command -v g++ >/dev/null || missing+=(g++)
    command -v make >/dev/null || missing+=(make)
    command -v python3 >/dev/null || missing+=(python3)
  fi
  [ ${#missing[@]} -gt 0 ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "The tests in real editors need these packages: ${missing[*]}"
    exit 1
  fi
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  [ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
  echo "Installing ${missing[*]}"
  "${apt[@]}" update
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null
}

# code-server's own install script downloads binaries and builds a terminal. This does the part that an editor needs.
install_code_server() (
  echo "Installing code-server $version in $home"
  rm -rf "$home"
  mkdir -p "$home"
  cd "$home"
  # Under `npm test`, these would point npm back at the extension.
  unset npm_config_local_prefix npm_package_json
  export npm_config_audit=false npm_config_fund=false npm_config_loglevel=error
  prefix="$(dirname "$(dirname "$(node -p process.execPath)")")"
  [ ! -e "$prefix/include/node/node.h" ] || export npm_config_nodedir="$prefix"
  echo '{"private": true}' >package.json
  npm install --ignore-scripts --save-exact "code-server@$version"
  npm rebuild argon2
  cd node_modules/code-server/lib/vscode
  npm install --omit=dev --ignore-scripts
  npm rebuild @vscode/spdlog native-watchdog
  (cd extensions && npm install --omit=dev --ignore-scripts)
  ln -sfn node_modules node_modules.asar
  mkdir -p node_modules/@vscode/ripgrep/bin
  ln -sf "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg
  touch "$home/complete"
)

install_packages >&2
[ -e "$home/complete" ] || install_code_server >&2
echo "$home/node_modules/code-server/out/node/entry.js"
