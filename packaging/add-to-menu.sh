#!/bin/sh
# Put the bundle in this folder into the current user's application menu.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu="${XDG_DATA_HOME:-$HOME/.local/share}/applications"
mkdir -p "$menu"
{
  grep -v -e '^Exec=' -e '^Icon=' "$here/vectorm.desktop"
  printf 'Exec="%s/vectorm" %%f\nIcon=%s/vectorm.png\n' "$here" "$here"
} > "$menu/vectorm.desktop"
