#!/bin/sh
# The installed app's executable on Linux. Electron will not start without a display, so the kglab commands run on
# the Node inside it. The rule is that of src-main/desktop/arguments.ts.
here=$(dirname "$(readlink -f "$0")")

wants_window() {
  [ -n "$DISPLAY$WAYLAND_DISPLAY" ] || return 1
  while [ $# -gt 0 ]; do
    case $1 in
      -h | --help | -V | --version) return 1 ;;
      --db) [ $# -gt 1 ] || return 1; shift ;;
      -*) ;;
      *) return 1 ;;
    esac
    shift
  done
}

# Chromium may then abort, so the kglab command starts it, to give the remedy. That takes none of Chromium's options.
sandbox_in_doubt() {
  case $#,$1 in 0, | 1,--db=* | 2,--db) ;; *) return 1 ;; esac
  [ ! -u "$here/chrome-sandbox" ] && ! unshare -Ur true 2>/dev/null
}

if wants_window "$@" && ! sandbox_in_doubt "$@"; then
  unset ELECTRON_RUN_AS_NODE
  # Chromium refuses to start its sandbox as root.
  [ "$(id -u)" != 0 ] || set -- --no-sandbox "$@"
  exec "$here/kglab-electron" "$@"
fi

# An AppImage may put this first.
[ "$1" != --no-sandbox ] || shift
ELECTRON_RUN_AS_NODE=1 exec "$here/kglab-electron" "$here/resources/app.asar/dist/launcher.cjs" "$@"
