"""What every reader needs for one file."""

from dataclasses import dataclass

from ingest.definitions.settings import FileSettings
from ingest.problems import Log
from ingest.resolving.vocabulary import Vocabulary


@dataclass(frozen=True)
class ReadContext:
    vocabulary: Vocabulary
    settings: FileSettings
    log: Log
