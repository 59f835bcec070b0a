#!/usr/bin/env bash
# p21check.sh PYTHON CORPUS FILE...: succeeds if the schema checker has nothing at all to say.
python=$1 corpus=$2
shift 2
report=$("$python" "$corpus/tools/p21check" "$@")
echo "$report"
[[ $report == *"(0 unknown), 0 violations, 0 rules not evaluated, 0 notes" ]]
