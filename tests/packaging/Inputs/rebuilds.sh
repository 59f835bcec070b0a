#!/usr/bin/env bash
# rebuilds.sh CMAKE PROJECT BUILD: the models are built again when, and only when, they change.
set -euxo pipefail
cmake=$1 parts="$2/more parts" build=$3
models_built() { "$cmake" --build "$build" | { grep -c 'Building product model' || true; }; }

rm -f "$parts/spout.lineup"
echo 'part lid' >"$parts/lid.lineup"
[ "$(models_built)" -eq 2 ]
[ "$(models_built)" -eq 0 ]

echo 'part handle' >>"$parts/lid.lineup"
[ "$(models_built)" -eq 2 ]
grep -q handle "$build/kettle.stp"

echo 'part spout' >"$parts/spout.lineup"
[ "$(models_built)" -eq 1 ]
grep -q spout "$build/out/parts.json"
