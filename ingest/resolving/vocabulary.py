"""Which label means which code: the seeds' names, the user's aliases, and the words of
eight languages."""

import csv
import difflib
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from ingest.labels import (
    LONGEST_LABEL,
    label_key,
    plain,
    shortened,
    split_languages,
    without_footnote,
    without_numbering,
)
from ingest.problems import BadValueError
from ingest.resolving.dictionary import Word, three_letter_countries, words
from ingest.resolving.units import GROSS, TWO_MEANINGS, parse_unit

NAMES_DIR = Path(__file__).with_name("names")
"""Further names, which count as much as a code's own. They beat a layout's `like` patterns."""
ALIAS_KINDS = ("region", "flow", "fuel", "product", "unit", "sector", "item")
SHORT_LIST = 60
_SHARING_KINDS = {
    "fuel": ("fuel_scope", "item"),
    "product": ("fuel_scope", "item"),
    "flow": ("sector", "sector_group"),
    "sector": ("sector_group",),
}
_KIND_NAMES = {
    "fuel_scope": "fuel or fuel group",
    "item": "fuel, appliance or other item",
    "household_parameter": "parameter",
    "ozone_input": "input",
    "city_pollutant": "pollutant",
    "city_parameter": "parameter",
    "concentration_unit": "unit",
    "plan_unit": "unit",
    "carbon_unit": "unit",
    "plan_item": "structure type or other item",
    "vehicle_class": "vehicle class",
    "us_state": "state",
    "sector_group": "sector",
    "uncertain_input": "input",
    "health_parameter": "parameter",
    "curve_age": "age",
    "warming_potentials": "set of warming potentials",
    "emission_factor": "emission factor unit",
    "fuel_unit": "unit",
    "heating_value": "heating value unit",
}

_WORDS_OF = {
    **dict.fromkeys(("fuel", "fuel_scope", "item"), "fuel"),
    **dict.fromkeys(("flow", "sector", "sector_group"), "flow"),
    "region": "region",
}
_NOT_KEPT = {
    "subtotal": ("is a sum of others, and would count twice", "Leave its rows out."),
    "ignore": ("is nothing that burns fuel or is burnt", "Leave its rows out."),
}
_UNITS_ADVICE = (
    "Write the unit that you mean, such as t, kt, 1e4 t, m3, 1e6 m3, l, bbl, TJ, GWh, therm, ktoe "
    "or tce; docs/inputs.md lists them all."
)
NEAR_ENOUGH = 0.65

Row = dict[str, str]


def _rows(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


class Vocabulary:
    """Resolves labels of each kind: region, flow, fuel, unit and so on."""

    def __init__(self, seeds_dir: Path) -> None:
        seeds = {path.stem: path for path in seeds_dir.rglob("*.csv")}
        self._entries: dict[str, dict[str, tuple[str, str]]] = defaultdict(dict)
        self._units_read: dict[str, str | None] = {}
        self._spellings: dict[tuple[str, str], str] = {}
        self.flows = {row["flow_code"]: row for row in _rows(seeds["flows"])}
        self.fuels = {row["fuel_code"]: row for row in _rows(seeds["fuels"])}
        self.families = {row["family"]: row for row in _rows(seeds["fuel_families"])}
        self.units = {row["unit"]: row for row in _rows(seeds["units"])}
        self.statuses = [row["status"] for row in _rows(seeds["statuses"])]

        regions = _rows(seeds["regions"])
        self.parents = {row["region_code"]: row["parent_region_code"] for row in regions}

        self._add_names("region", regions, "region_code")
        self._firm = {("region", key) for key in self._entries["region"]}
        self._add_names("flow", self.flows.values(), "flow_code")
        self._add_names("sector", _rows(seeds["sectors"]), "sector_code")
        self._add_names("sector", _rows(seeds["subsectors"]), "subsector_code")
        self._add_names("sector_group", _rows(seeds["sector_groups"]), "sector_group")
        self._add_names("warming_potentials", _rows(seeds["warming_potentials"]), "gwp_set")
        self._add_names("fuel_scope", _rows(seeds["fuel_groups"]), "fuel_group")
        self._add_names("pollutant", _rows(seeds["pollutants"]), "pollutant")
        self._add_names("method", _rows(seeds["methods"]), "method")
        self._add_names("status", _rows(seeds["statuses"]), "status")
        self._add_names("unit", self.units.values(), "unit")
        self._add_names("item", _rows(seeds["household_items"]), "item")
        self._add_names("purifier", _rows(seeds["purifiers"]), "purifier")
        self._add_names("ozone_input", _rows(seeds["ozone_input_kinds"]), "input")
        kinds = _rows(seeds["household_parameter_kinds"])
        self._add_names("household_parameter", kinds, "parameter")
        self._add_names("city_pollutant", _rows(seeds["city_pollutants"]), "pollutant")
        self._add_names("city_parameter", _rows(seeds["city_parameter_kinds"]), "parameter")
        self._add_names("concentration_unit", _rows(seeds["concentration_units"]), "unit")
        self._add_names("cause", _rows(seeds["causes"]), "cause")
        self._add_names("health_parameter", _rows(seeds["health_parameters"]), "parameter")
        self._add_names("plan_item", _rows(seeds["plan_items"]), "item")
        self._add_names("plan_unit", _rows(seeds["plan_units"]), "unit")
        self._add_names("carbon_unit", _rows(seeds["carbon_units"]), "unit")
        for row in [
            {"scenario": "baseline"},
            *_rows(seeds["fuel_switches"]),
            *_rows(seeds["ozone_inputs"]),
        ]:
            self.spelling("scenario", row["scenario"])
        self.spelling("city", "Kawasaki")
        for age in ("all", *map(str, range(25, 100, 5))):
            self.add("curve_age", age, age)
        for row in _rows(NAMES_DIR / "terms.csv"):
            for label in (row["code"], *filter(None, row["labels"].split("|"))):
                self.add(row["kind"], label, row["code"])
        for row in _rows(seeds["parameter_units"]):
            self.add(row["parameter"], row["unit"], row["unit"])
        for code, row in self.fuels.items():
            self._add_names(self._fuel_kind(code), [row], "fuel_code")
        for row in _rows(seeds["method_processes"]):
            if row["is_optional"] == "true":
                product = self.fuels.get(row["product_code"], {})
                self._add_names("process", [row | product], "product_code")
        for row in _rows(NAMES_DIR / "fuels.csv"):
            self.add(self._fuel_kind(row["code"]), row["label"], row["code"])
        for kind in ("region", "flow", "unit", "station"):
            for row in _rows(NAMES_DIR / f"{kind}s.csv"):
                self.add(kind, row["label"], row["code"])

    def _fuel_kind(self, code: str) -> str:
        return "product" if self.fuels[code]["fuel_kind"] == "product" else "fuel"

    def _add_names(self, kind: str, rows: Iterable[Row], code_column: str) -> None:
        for row in rows:
            for column in (code_column, "name_en", "name_zh", "name_ja"):
                if row.get(column):
                    self.add(kind, row[column], row[code_column])

    @staticmethod
    def _key(kind: str, label: str) -> str:
        key = label_key(
            without_numbering(label) if kind in ("flow", "sector", "sector_group") else label
        )
        # "MT" is a metric ton to many, and must never be read as a megatonne.
        if kind == "unit" and (key == "mt" or "/" in label or "%" in label):
            return plain(label)
        return key

    def teach(self, kind: str, label: str, code: str) -> str | None:
        """A label of the user's. It beats a packaged one, so that new ones break no input; but a
        region's own code and name stay. Returns the code that the label meant before, if another.
        """
        key, known = self._key(kind, label), self.find_name(kind, label)
        if known not in (None, code) and (kind, key) not in self._firm:
            for entries in (self._entries[name] for name in (kind, *_SHARING_KINDS.get(kind, ()))):
                if entries.get(key, ("", ""))[1] == known:
                    del entries[key]
        self.add(kind, label, code)
        self._firm.add((kind, key))
        return known if known != code else None

    def is_firm(self, kind: str, label: str) -> bool:
        return (kind, self._key(kind, label)) in self._firm

    def add(self, kind: str, label: str, code: str) -> None:
        """A label has one meaning."""
        key = self._key(kind, label)
        if not key:
            raise BadValueError(f'the label "{label}" has no letter or digit.', "Give its text.")
        _, known = self._entries[kind].setdefault(key, (label, code))
        if known != code:
            raise BadValueError(
                f'"{label}" already means the {kind} {known}.',
                "Choose another name, or mend the cell with a corrections table.",
            )
        # A parameter's scope takes the same words as a balance.
        if kind in ("fuel", "product"):
            self._entries["fuel_scope"].setdefault(key, (label, code))
            self._entries["item"].setdefault(key, (label, code))
        elif kind == "flow" and self.find_name("sector", code) == code:
            self._entries["sector"].setdefault(key, (label, code))
        if kind == "sector" or (kind == "flow" and self.find_name("sector", code) == code):
            self._entries["sector_group"].setdefault(key, (label, code))

    def find_name(self, kind: str, label: str) -> str | None:
        """Among the codes, their names and the aliases alone."""
        kind = "unit" if kind == "fuel_unit" else kind
        entry = self._entries[kind].get(self._key(kind, label))
        return entry[1] if entry else None

    def find(self, kind: str, label: str) -> str | None:
        """A `fuel_unit` is a `unit` that may also be gross energy."""
        if len(label) > LONGEST_LABEL:
            return None
        if code := self.find_name(kind, label):
            return code
        if kind in ("unit", "fuel_unit"):
            if label not in self._units_read:
                self._units_read[label] = parse_unit(label, self.units)
            unit = self._units_read[label]
            return unit if kind == "fuel_unit" or unit in self.units else None
        word = self.word(kind, label)
        if word and word.code and self.find_name(kind, word.code):
            return word.code
        if kind in _WORDS_OF and (bare := without_footnote(label)) != label.strip():
            return self.find(kind, bare)
        # Both languages in one cell must agree.
        names = split_languages(label) if kind in _WORDS_OF else ()
        codes = {self.find(kind, name) for name in names if all(map(label_key, names))}
        return codes.pop() if len(codes) == 1 else None

    def word(self, kind: str, label: str) -> Word | None:
        """Its entry in the dictionary, which may be unsure or name a row that is not kept."""
        if kind == "region" and (code := three_letter_countries().get(label.strip())):
            return Word(label, (code,), is_loose=False)
        return words(_WORDS_OF[kind]).get(self._key(kind, label)) if kind in _WORDS_OF else None

    def doubt(self, kind: str, label: str) -> str | None:
        """For a name that is read as it always was, though it has a second meaning."""
        word, code = self.word(kind, label) if kind == "region" else None, self.find(kind, label)
        if not (word and len(word.codes) > 1 and code in word.codes):
            return None
        others = " or ".join(other for other in word.codes if other != code)
        return f'"{label}" is read as {code}, but may mean {others}. Write the code that you mean.'

    def spelling(self, kind: str, name: str) -> str:
        """A name of the user's as it was first written, so that its letter case does not matter."""
        name = " ".join(plain(name).split())
        return self._spellings.setdefault((kind, name.casefold()), name)

    def knows(self, label: str) -> bool:
        if len(label) > LONGEST_LABEL or not any(map(str.isalpha, label)):
            return False
        return any(self.find_name(kind, label) for kind in ALIAS_KINDS) or any(
            self.word(kind, label) for kind in ("fuel", "flow")
        )

    def resolve(self, kind: str, label: str) -> str:
        """The code of a label, or an error that says what it may be."""
        if code := self.find(kind, label):
            return code
        shown, word = f'"{shortened(plain(label))}"', self.word(kind, label)
        message = f"unknown {_KIND_NAMES.get(kind, kind)} {shown}."
        table = "aliases or regions" if kind == "region" else "aliases"
        if kind in ("unit", "fuel_unit"):
            # A unit that is spelt nearly alike may be a million times as large.
            if meanings := TWO_MEANINGS.get(label_key(label)):
                message += f" It may mean {meanings}."
            elif self.find("fuel_unit", label):
                message += " Only a balance takes gross energy."
            raise BadValueError(message, _UNITS_ADVICE)
        if word and (len(word.codes) > 1 or word.is_loose) and word.codes[0] not in _NOT_KEPT:
            meanings = " or ".join([*word.codes, *["more than that"] * word.is_loose])
            advice = f"Write the code that you mean, or give it in your {table} table."
            raise BadValueError(f"{message} It may mean {meanings}.", advice)
        if word and word.code in _NOT_KEPT and kind in ("fuel", "flow"):
            reason, advice = _NOT_KEPT[word.code]
            raise BadValueError(f"{message} It {reason}.", advice)
        if nearest := self._nearest(kind, label):
            message += f" Did you mean {nearest}?"
        codes = self.codes(kind)
        if kind not in ALIAS_KINDS and len(codes) <= SHORT_LIST:
            raise BadValueError(message, f"Use one of: {', '.join(codes)}.")
        raise BadValueError(message, f"Add it to your {table} table, or see docs/inputs.md.")

    def code(self, kind: str, code: str) -> str:
        """Of a layout, which means the code itself even if a user's alias has its spelling."""
        is_code = code in {"flow": self.flows, "fuel": self.fuels}.get(kind, ())
        return code if is_code else self.resolve(kind, code)

    def codes(self, kind: str) -> list[str]:
        return list(dict.fromkeys(code for _, code in self._entries[kind].values()))

    def names(self, kind: str) -> dict[str, str]:
        """The code of each name and alias."""
        return dict(self._entries[kind].values())

    def lies_inside(self, flow: str, other: str) -> bool:
        parent = self.flows[flow]["parent_flow_code"]
        return bool(parent) and (parent == other or self.lies_inside(parent, other))

    def dimension_of(self, unit: str) -> str:
        return self.units[unit.removesuffix(GROSS)]["dimension"]

    def can_measure(self, unit: str, fuel: str) -> bool:
        about = self.fuels[fuel]
        liquid = ["liquid"] if about["density_t_per_m3"] else []
        return self.dimension_of(unit) in (about["dimension"], "energy", *liquid)

    def is_assumed(self, unit: str) -> bool:
        """Gross energy is made net by a rule of thumb, and a liquid has its usual density."""
        return unit.endswith(GROSS) or self.dimension_of(unit) == "liquid"

    def _nearest(self, kind: str, label: str) -> str:
        """Only what a slip of the finger explains: "Northern Ireland" is no misspelt Ireland."""
        key, entries = self._key(kind, label[:LONGEST_LABEL]), self._entries[kind]
        keys = [
            other
            for other in difflib.get_close_matches(key, entries, n=3, cutoff=NEAR_ENOUGH)
            if abs(len(other) - len(key)) <= 2 and not (other.isascii() and len(other) <= 2)
        ]
        return " or ".join('"{}" ({})'.format(*entries[other]) for other in keys)
