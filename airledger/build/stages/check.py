"""Great Expectations validates the rows that the reading stage found suspect."""

from airledger.build.quality.suites import CHECKS
from airledger.build.stages.workers import Message, Work, serve
from airledger.errors import AirledgerError
from ingest.problems import InputError


def _prepare() -> Work:
    from airledger.build.quality.validation import Validator

    validator = Validator()

    def work(request: Message) -> Message:
        problems, warnings = validator.validate(CHECKS, request["suspects"])
        if problems:
            raise AirledgerError(str(InputError(problems)))
        return {"warnings": warnings}

    return work


if __name__ == "__main__":
    serve(_prepare)
