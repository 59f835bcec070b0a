"""Compares the markets of a model, built to JSON, with Debian's iso-codes."""

import gettext
import json
import sys
from pathlib import Path

countries = json.loads(Path("/usr/share/iso-codes/json/iso_3166-1.json").read_text())["3166-1"]
catalogues = {language: gettext.translation("iso_3166-1", "/usr/share/locale", [language])
              for language in ("de", "fr")}
[category] = json.load(sys.stdin)["categories"]
markets = {market["id"]: market for market in category["specifications"]}

assert sorted(markets) == sorted(country["alpha_2"] for country in countries)
for country in countries:
    spellings = [country[key] for key in ("name", "common_name", "official_name") if key in country]
    names = {each["language"]: each["text"] for each in markets[country["alpha_2"]]["name"]}
    assert list(names) == ["en", "de", "fr"], names
    assert names["en"] in spellings, names
    for language, catalogue in catalogues.items():
        assert names[language] in map(catalogue.gettext, spellings), names
print(len(markets), "countries agree")
