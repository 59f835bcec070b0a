"""Usage: assembly.py LINES. Prints a model whose bill expands to exactly that many lines."""

import sys

lines = int(sys.argv[1])
print("class C\npart p1")
# Part pN has 2^N - 1 lines, its own included.
for level in range(2, lines.bit_length() + 1):
    print(f"part p{level} {{ use p{level - 1} as left use p{level - 1} as right }}")
print("component k for C { solution s {")
while lines > 0:
    level = (lines + 1).bit_length() - 1
    print(f"  use p{level} as u{lines}")
    lines -= 2**level - 1
print("} }")
