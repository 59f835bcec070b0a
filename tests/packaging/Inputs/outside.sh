# shellcheck shell=bash
# Sourced by a test: copies the user's project to a new folder outside the checkout, and goes there.
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
cp -r "$(dirname "${BASH_SOURCE[0]}")" "$outside/project"
cd "$outside" || exit 1
