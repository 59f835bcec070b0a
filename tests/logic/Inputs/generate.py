"""Prints a model whose answers are known, but which is too large or too hard to write out."""

import sys


def model(count, *rules):
    options = " ".join(f"spec x{i}" for i in range(count))
    body = "".join(f"  rule {rule}\n" for rule in rules)
    return f"multiple category o {{ {options} }}\nclass C {{\n  option o.*\n{body}}}\n"


def names(indices):
    return ", ".join(f"x{i}" for i in indices)


def pigeons(holes):
    """The last option puts one pigeon too many in the holes, which takes a long search to see."""
    last = (holes + 1) * holes
    seats = [range(pigeon * holes, (pigeon + 1) * holes) for pigeon in range(holes + 1)]
    return model(last + 1, *(f"x{last} -> atleast(1, {names(own)})" for own in seats),
                 *(f"atmost(1, {names(hole)})" for hole in zip(*seats)), "x0 -> not x1")


def bound(count):
    """Half of the options are the most allowed, and the first two bring just that many or more."""
    half = count // 2
    return model(count, f"atmost({half}, o.*)",
                 "x0 -> " + " and ".join(f"x{i}" for i in range(2, half + 1)),
                 "x1 -> " + " and ".join(f"x{i}" for i in range(2, half + 2)))


def products(count):
    """An `or` of `and`s, which has 2^count clauses when multiplied out. All need x0."""
    return model(2 * count + 1,
                 " or ".join(f"x0 and x{2 * i + 1} and x{2 * i + 2}" for i in range(count)))


def doubling(depth):
    """Each condition uses the one before twice, and all mean x0."""
    conditions = "".join(f"condition c{i + 1} = (c{i} and x1) or (c{i} and not x1)\n"
                         for i in range(depth))
    return "condition c0 = x0\n" + conditions + model(2, f"c{depth}")


def chain(count):
    """Each option needs the next, and the last is ruled out."""
    return model(count, *(f"x{i} -> x{i + 1}" for i in range(count - 1)), f"end: not x{count - 1}")


print(globals()[sys.argv[1]](int(sys.argv[2])))
