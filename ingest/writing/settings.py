"""The settings of the whole build, as raw rows."""

from dataclasses import replace
from functools import partial

from ingest.definitions.setting_types import Known
from ingest.definitions.settings import SETTINGS
from ingest.definitions.settings_file import Settings
from ingest.problems import BadValueError, Log
from ingest.writing.raw import RawWriter


def store_settings(settings: Settings, known: Known, raw: RawWriter, log: Log) -> None:
    """Values are checked only here, since some name a dataset or a reference among the inputs."""
    row = []
    for setting in SETTINGS:
        value = None
        if place := settings.places.get(setting.name):
            warn = partial(log.warn, "unused_setting", place)
            try:
                value = setting.parse(settings.values[setting.name], replace(known, warn=warn))
            except BadValueError as fault:
                log.reject(place, fault)
        if setting.rank_table:
            ranked = [(item, rank) for rank, item in enumerate(value or (), 1)]
            raw.insert(setting.rank_table, ranked)
        else:
            row.append(" ".join(value) if value and setting.collect else value)
    raw.insert("settings", [row])
    raw.insert("setting_matches", settings.matches)
