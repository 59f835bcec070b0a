"""Usage: published_counts.py MODELS SCRATCH. Counts each published model that has a known count."""

import csv
import subprocess
import sys
from pathlib import Path

models, scratch = Path(sys.argv[1]), Path(sys.argv[2])
with open(models / "expected.tsv", encoding="utf-8") as table:
    rows = [row for row in csv.DictReader(table, delimiter="\t") if row["configurations"].isdigit()]
for row in rows:
    subprocess.run(["lineup", "import", models / row["file"], "-o", scratch], check=True)
    count = subprocess.check_output(["lineup", "count", scratch], text=True)
    assert count == row["configurations"] + "\n", f"{row['name']}: {count}"
print(len(rows), "counts agree")
