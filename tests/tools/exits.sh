#!/usr/bin/env bash
# exits.sh STATUS COMMAND...: succeeds if the command ends with exactly that status.
expected=$1
shift
"$@"
actual=$?
if [ "$actual" -ne "$expected" ]; then
  echo "expected exit status $expected, got $actual: $*" >&2
  exit 1
fi
