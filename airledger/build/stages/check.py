"""Has Great Expectations judge the rows that the reading stage found suspect."""

from airledger.build.stages.workers import Message, Work, serve
from airledger.errors import AirledgerError
from ingest.problems import InputError


def _prepare() -> Work:
    from airledger.build.quality.judging import Judge
    from airledger.build.quality.screening import BrokenCheckError
    from airledger.build.quality.suites import CHECKS

    judge = Judge()

    def work(request: Message) -> Message:
        try:
            problems, warnings = judge.verdicts(CHECKS, request["suspects"])
        except BrokenCheckError as error:
            raise AirledgerError(str(error)) from error
        if problems:
            raise AirledgerError(str(InputError(problems)))
        return {"warnings": warnings}

    return work


if __name__ == "__main__":
    serve(_prepare)
