#!/usr/bin/env bash
# golden.sh TEST ARGUMENT...: runs `lineup ARGUMENT...` in the test's folder, and compares all that
# it prints, and its exit status, with the test's CHECK lines.
#
# Both streams pass through one filter: folders become relative, and the test's own name becomes
# <test>. With LINEUP_GOLDEN_OUTPUT set, the text is appended to that file instead of compared.
set -o pipefail
test=$1
shift
folder=$(dirname "$test")
name=$(basename "$test")
cd "$folder" || exit 1

output=$(lineup "${@/#"$folder"\//}" 2>&1; echo "exit status $?")
output=${output//"$name"/<test>}
if [ -n "${LINEUP_GOLDEN_OUTPUT:-}" ]; then
  printf '%s\n' "$output" >>"$LINEUP_GOLDEN_OUTPUT"
  exit 0
fi
# The frame makes the first and last lines count too, and lets lines be blank.
printf '%s\n' "$output" | sed 's/^/| /; s/ *$//' | (echo "begin" && cat) |
  FileCheck "$test" --match-full-lines --strict-whitespace
