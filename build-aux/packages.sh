# shellcheck shell=bash
# The Debian 12 packages that the scripts need, and how they get installed.

build_packages=(
  gcc libc6-dev meson ninja-build pkgconf gettext libglib2.0-dev libxml2-utils
  libgtk-4-dev libadwaita-1-dev libgtksourceview-5-dev libjson-glib-dev libsoup-3.0-dev
  libserd-dev libxml2-dev libgumbo-dev libgraphviz-dev graphviz libxxhash-dev
  adwaita-icon-theme librsvg2-common fonts-cantarell fonts-dejavu-core shared-mime-info
  desktop-file-utils glib-networking
)

# shellcheck disable=SC2034 # read by the scripts that source this file
test_packages=(
  "${build_packages[@]}"
  xvfb xauth xdotool dbus-daemon dbus-bin at-spi2-core libatspi2.0-dev
  appstream fish zsh groff-base locales raptor2-utils serdi
)

# shellcheck disable=SC2034
bench_packages=("${test_packages[@]}" gringo python3 time)

# install_packages PACKAGE…: installs those that are missing, through sudo unless we are root.
install_packages() {
  local missing=() as_root=() package

  if ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system. If the build fails, install your system's equivalents of: $*" >&2
    return
  fi

  for package in "$@"; do
    dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q ' installed$' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0

  echo "Installing ${missing[*]}" >&2
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
