"""Prints a model that no solver decides quickly: 21 pigeons in 20 holes."""

HOLES = range(20)
PIGEONS = range(21)
for pigeon in PIGEONS:
    print(f"category p{pigeon} {{", *(f"spec h{hole}" for hole in HOLES), "}")
print("class Loft {")
for pigeon in PIGEONS:
    print(f"mandatory p{pigeon} option p{pigeon}.*")
    for hole in HOLES:
        for other in range(pigeon):
            print(f"rule not (p{pigeon}.h{hole} and p{other}.h{hole})")
print("}")
