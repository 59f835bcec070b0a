"""Prints a model of a given shape and size: generate.py SHAPE SIZE [FOLDER]."""

import sys
from pathlib import Path

BASE = "multiple category c { spec a spec b }\n"


def rule(expression):
    return BASE + f"class C {{ option c.* rule {expression} }}\n"


def chain(size, first, link):
    return "\n".join([first] + [link.format(i=i, j=i - 1) for i in range(1, size)]) + "\n"


def imports(size):
    folder = Path(sys.argv[3])
    folder.mkdir(parents=True, exist_ok=True)
    for i in range(size):
        (folder / f"{i}.lineup").write_text(f'import "{(i + 1) % size}.lineup"\npart p{i}\n')
    return f'import "{folder.name}/0.lineup"\npart all {{ use p{size - 1} }}\n'


SHAPES = {
    "brackets": lambda n: rule("(" * n + "a or b" + ")" * n),
    "negations": lambda n: rule("not not " * n + "a"),
    "implications": lambda n: rule("a -> " * n + "b"),
    "components": lambda n: "class C\n"
    + "".join(f"component k{i} for C {{\n" for i in range(n)) + "}" * n,
    "classes": lambda n: chain(n, BASE + "class C0 { option c.* }", "class C{i} : C{j}"),
    "class-cycle": lambda n: chain(n, f"class C0 : C{n - 1}", "class C{i} : C{j}"),
    "categories": lambda n: chain(n, "category c0", "category c{i} : c{j}"),
    # Each condition names the one before it twice, so writing the last one out would never end.
    "conditions": lambda n: chain(n, "condition k0 = a",
                                  "condition k{i} = (k{j} and b) or (k{j} and not b)")
    + rule(f"k{n - 1} or b"),
    "assemblies": lambda n: chain(n, "part p0", "part p{i} {{ use p{j} use p{j} as twin }}"),
    "made-from": lambda n: chain(n, "part p0", "part p{i} {{ made from p{j} }}"),
    "instances": lambda n: chain(n, "part p0 instance i0",
                                 "part p{i} {{ use p{j} }} "
                                 "instance i{i} : p{i} {{ contains i{j} as p{i}.p{j} }}"),
    "imports": imports,
    "name": lambda n: "part " + "é" * n,
    "string": lambda n: 'part p "' + "x" * n + '"',
    "accented-string": lambda n: 'part p "' + "é" * n + '"',
    "unknown-names": lambda n: "category c {\n" + "".join(f"spec s{i}\n" for i in range(n))
    + "}\nclass C {\noption c.*\n" + "".join(f"rule t{i}\n" for i in range(n)) + "}\n",
}

sys.stdout.buffer.write(SHAPES[sys.argv[1]](int(sys.argv[2])).encode())
