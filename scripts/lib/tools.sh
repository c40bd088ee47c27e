# shellcheck shell=bash
# Sourced by the scripts: moves to the project's root, and installs what is missing.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit 1
JOBS=$(getconf _NPROCESSORS_ONLN)
export JOBS

# When npm starts the build, its flags are for the user's install, and not for ours.
unset npm_config_{global,location,dry_run,allow_scripts}

missing=()

# want COMMAND PACKAGE: notes the Debian package if the command is not on PATH.
want() {
  command -v "$1" >/dev/null || missing+=("$2")
}

# want_package PACKAGE: for libraries. Other systems learn of them from the compiler or CMake.
want_package() {
  command -v dpkg-query >/dev/null || return 0
  [[ $(dpkg-query -W -f='${db:Status-Status}' "$1" 2>/dev/null) == installed ]] || missing+=("$1")
}

install_missing() {
  ((${#missing[@]} > 0)) || return 0
  local as_root=()
  ((EUID == 0)) || as_root=(sudo)
  if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-env}" >/dev/null; then
    echo "Please install these, then run this again (Debian's names): ${missing[*]}" >&2
    exit 1
  fi
  echo "Installing with apt-get: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  missing=()
}

want_build_tools() {
  # An emsdk that is already on PATH is used as it is.
  want cmake cmake
  want make make
  want em++ emscripten
  want node nodejs
  want npm npm
}

want_browser() {
  [[ -n ${CHROMIUM:-} ]] || command -v google-chrome >/dev/null || want chromium chromium
}

# The bundler needs Node 20.19. Debian 12 has Node 18, so there a newer one comes from npm.
use_recent_node() {
  local recent='const [a, b] = process.versions.node.split(".").map(Number);
    process.exit(a > 22 || (a === 22 && b >= 12) || (a === 20 && b >= 19) ? 0 : 1)'
  node -e "$recent" && return 0
  if [[ ! -x build/node/node_modules/.bin/node ]]; then
    echo "Node $(node --version) is too old for the build. Installing Node 22 into build/node"
    npm install --silent --prefix build/node node@22
  fi
  PATH="$PWD/build/node/node_modules/.bin:$PATH"
}

install_npm_packages() {
  use_recent_node
  cmp -s package-lock.json node_modules/.installed-lock && return 0
  echo "Installing the npm packages in package-lock.json"
  npm ci --include=dev --ignore-scripts --no-audit --no-fund
  cp package-lock.json node_modules/.installed-lock
}

# build_native NAME CMAKE_OPTION...: the tests and benchmarks, in build/NAME.
build_native() {
  cmake -S . -B "build/$1" -DSOPMV_TESTS=ON -DCMAKE_UNITY_BUILD=ON "${@:2}" --log-level=WARNING >/dev/null
  cmake --build "build/$1" --parallel "$JOBS" -- --quiet
}
