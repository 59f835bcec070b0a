#!/usr/bin/env python3
"""Generates a seeded vehicle programme: a platform, its subclasses, rules and components.

At scale 1 it has 20 subclasses, 1,000 categories of 5 specifications, 2,500 rules and 25,000
components of 3 solutions each. Every class is valid and every component has exactly one solution.
The rules are random, so a few specifications and their solutions are dead, as in real data.
"""

import argparse
import random
import sys

SUBCLASSES = 20
SPECIFICATIONS = 5
NEIGHBOURHOOD = 5


class Programme:
    def __init__(self, scale: float, seed: int) -> None:
        self.random = random.Random(seed)
        self.categories = round(1000 * scale)
        self.rules = round(2500 * scale)
        self.components = round(25000 * scale)

    def text(self) -> str:
        specifications = " ".join(f"spec s{index}" for index in range(SPECIFICATIONS))
        lines = [f"category c{index} {{ {specifications} }}" for index in range(self.categories)]
        models = " ".join(f"spec m{index}" for index in range(SUBCLASSES))
        lines.append(f"category model {{ {models} }}")
        lines += self.platform()
        for index in range(SUBCLASSES):
            lines += self.subclass(index)
        lines += [f"part p{index}" for index in range(self.categories)]
        lines += [self.component(index) for index in range(self.components)]
        return "\n".join(lines) + "\n"

    def platform(self) -> list[str]:
        lines = ["class Platform {", "  availability model.*"]
        lines += [f"  mandatory c{index} option c{index}.*" for index in range(self.categories)]
        lines += [f"  rule {self.rule()}" for _ in range(self.rules * 4 // 5)]
        return lines + ["}"]

    def subclass(self, index: int) -> list[str]:
        lines = [f"class M{index} : Platform {{", f"  identification model.m{index}"]
        for category in self.random.sample(range(self.categories), self.categories // 50):
            lines.append(f"  withdraw {self.choice(category)}")
        lines += [f"  rule {self.rule()}" for _ in range(self.rules // 5 // SUBCLASSES)]
        return lines + ["}"]

    def choice(self, category: int) -> str:
        """Never `s0`: no rule is set off by that, so choosing it everywhere is always valid."""
        return f"c{category}.s{self.random.randrange(1, SPECIFICATIONS)}"

    def other(self, category: int) -> int:
        """Mostly a neighbour, but one time in twenty any other category."""
        reach = self.categories if self.random.random() < 0.05 else NEIGHBOURHOOD
        return (category + self.random.randrange(1, reach)) % self.categories

    def rule(self) -> str:
        category = self.random.randrange(self.categories)
        premise, conclusion = self.choice(category), self.choice(self.other(category))
        third = self.choice(self.other(category))
        return self.random.choice([
            f"{premise} -> {conclusion}",
            f"{premise} -> not {conclusion}",
            f"{premise} -> {conclusion} or {third}",
            f"{premise} and {third} -> {conclusion}",
        ])

    def component(self, index: int) -> str:
        category = self.random.randrange(self.categories)
        if self.random.random() < 0.5:
            a, b = self.choice(category), self.choice(self.other(category))
            conditions = [f"{a} and {b}", f"{a} and not {b}", f"not {a}"]
        else:
            s = [f"c{category}.s{k}" for k in self.random.sample(range(SPECIFICATIONS), 5)]
            conditions = [s[0], f"{s[1]} or {s[2]}", f"{s[3]} or {s[4]}"]
        solutions = "\n".join(
            f"  solution {name} when {when} {{ use p{self.random.randrange(self.categories)} }}"
            for name, when in zip("abc", conditions))
        return f"component k{index} for Platform {{\n{solutions}\n}}"


def generate(scale: float = 1, seed: int = 1) -> str:
    return Programme(scale, seed).text()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    sys.stdout.write(generate(options.scale, options.seed))
