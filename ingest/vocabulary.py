"""Which label means which code: the seeds' names, the packaged aliases and the user's."""

import csv
import difflib
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from ingest.labels import label_key, plain, without_numbering
from ingest.problems import BadValueError

ALIASES_DIR = Path(__file__).parent / "aliases"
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
    "air_factors": "kind of air_factors",
    "gap_method": "way to fill gaps",
    "warming_potentials": "set of warming potentials",
    "emission_factor": "emission factor unit",
    "heating_value": "heating value unit",
}

Row = dict[str, str]


def _rows(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


class Vocabulary:
    """Resolves labels of each kind: region, flow, fuel, unit and so on."""

    def __init__(self, seeds_dir: Path) -> None:
        seeds = {path.stem: path for path in seeds_dir.rglob("*.csv")}
        self._entries: dict[str, dict[str, tuple[str, str]]] = defaultdict(dict)
        self._spellings: dict[tuple[str, str], str] = {}
        self.flows = {row["flow_code"]: row for row in _rows(seeds["flows"])}
        self.fuels = {row["fuel_code"]: row for row in _rows(seeds["fuels"])}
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
        for row in _rows(ALIASES_DIR / "terms.csv"):
            for label in (row["code"], *filter(None, row["labels"].split("|"))):
                self.add(row["kind"], label, row["code"])
        for row in _rows(seeds["parameter_units"]):
            self.add(row["parameter"], row["unit"], row["unit"])
        for code, row in self.fuels.items():
            self._add_names(self._fuel_kind(code), [row], "fuel_code")
        for row in _rows(ALIASES_DIR / "fuels.csv"):
            self.add(self._fuel_kind(row["code"]), row["label"], row["code"])
        for kind in ("region", "flow", "unit", "station"):
            for row in _rows(ALIASES_DIR / f"{kind}s.csv"):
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
        return plain(label) if kind == "unit" and key == "mt" else key

    def teach(self, kind: str, label: str, code: str) -> str | None:
        """A label of the user's. It beats a packaged one, so that new ones break no input; but a
        region's own code and name stay. Returns the code that the label meant before, if another.
        """
        key, known = self._key(kind, label), self.find(kind, label)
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
        elif kind == "flow" and self.find("sector", code) == code:
            self._entries["sector"].setdefault(key, (label, code))
        if kind == "sector" or (kind == "flow" and self.find("sector", code) == code):
            self._entries["sector_group"].setdefault(key, (label, code))

    def find(self, kind: str, label: str) -> str | None:
        entry = self._entries[kind].get(self._key(kind, label))
        return entry[1] if entry else None

    def spelling(self, kind: str, name: str) -> str:
        """A name of the user's as it was first written, so that its letter case does not matter."""
        name = " ".join(plain(name).split())
        return self._spellings.setdefault((kind, name.casefold()), name)

    def knows(self, label: str) -> bool:
        return any(self.find(kind, label) for kind in ALIAS_KINDS)

    def resolve(self, kind: str, label: str) -> str:
        """The code of a label, or an error with the nearest known labels."""
        if code := self.find(kind, label):
            return code
        entries = self._entries[kind]
        keys = difflib.get_close_matches(self._key(kind, label), entries, n=3, cutoff=0.5)
        nearest = " or ".join('"{}" ({})'.format(*entries[key]) for key in keys)
        message = f'unknown {_KIND_NAMES.get(kind, kind)} "{plain(label)}".'
        if nearest:
            message += f" Did you mean {nearest}?"
        codes = dict.fromkeys(code for _, code in entries.values())
        if kind not in ALIAS_KINDS and len(codes) <= SHORT_LIST:
            raise BadValueError(message, f"Use one of: {', '.join(codes)}.")
        table = "aliases or regions" if kind == "region" else "aliases"
        raise BadValueError(message, f"Add it to your {table} table, or see docs/inputs.md.")
