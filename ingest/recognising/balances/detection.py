"""Whether a sheet has a layout, by its content and never by the numbers of its rows."""

from itertools import chain, islice

from ingest.definitions.settings import FileSettings
from ingest.opening.sheets import Sheet
from ingest.problems import Log
from ingest.recognising.balances.captions import titles_among
from ingest.recognising.balances.grid import ROWS_SEARCHED, Grid, find_grid
from ingest.recognising.balances.panels import Panel, find_panels
from ingest.recognising.balances.reader import is_continuation
from ingest.recognising.balances.schema import Corner, Layout

FEWEST_KNOWN_LABELS = 3
TEXTS_AT_TOP = 60


def find_grids(
    sheet: Sheet, layout: Layout, settings: FileSettings, previous: Layout | None = None
) -> list[Grid]:
    grids: list[Grid] = []
    if isinstance(layout.header, Corner):
        panels = find_panels(sheet, layout, layout.header)
        if any(_is_recognised(panel, layout, settings, previous) for panel in panels):
            if sheet.stream:
                sheet.read_whole()
                panels = find_panels(sheet, layout, layout.header)
            grids += panels
    elif (grid := find_grid(sheet, layout, layout.header)) and (
        settings.layout or not layout.titles or titles_among(sheet, grid.captions, layout)
    ):
        grids.append(grid)
    contains_all = grids and all(
        any(text in row for row in sheet.all_rows()) for text in layout.holds
    )
    return grids if contains_all else []


def _is_recognised(
    panel: Panel, layout: Layout, settings: FileSettings, previous: Layout | None
) -> bool:
    units, fuels = layout.labels["unit"], layout.labels["fuel"]
    headings = (panel.heading(panel.header, column, units) for column in panel.data_columns)
    of_fuels = (
        heading
        for heading in headings
        if heading and (meaning := fuels.find(heading.spellings)) and meaning.targets
    )
    known = list(islice(of_fuels, FEWEST_KNOWN_LABELS))
    if len(known) < FEWEST_KNOWN_LABELS:
        return False
    if settings.layout == layout.name or titles_among(panel.sheet, panel.captions, layout):
        return True
    if previous and is_continuation(panel):
        return previous is layout
    # Without its title, only a balance that states its units differs from a table derived from it.
    has_units = settings.unit or any(heading.units for heading in chain(known, of_fuels))
    if layout.kind != "balance" or layout.is_fallback or not has_units:
        return False
    codes: set[str] = set()
    for row in range(len(panel.sheet.rows))[panel.body]:
        label = next(filter(None, (panel.sheet.text(row, i) for i in panel.label_columns)), "")
        if label and (meaning := layout.labels["flow"].find([label])):
            codes.update(code for code, _ in meaning.targets)
        wanted = codes.intersection(layout.required_flows) if layout.required_flows else codes
        if len(wanted) >= FEWEST_KNOWN_LABELS:
            return True
    return False


def report_near_miss(sheet: Sheet, layouts: list[Layout], log: Log) -> None:
    """A balance whose corner is lost would otherwise be one more skipped sheet."""
    texts = sheet.texts_above(ROWS_SEARCHED)[:TEXTS_AT_TOP]
    for layout in layouts:
        if isinstance(layout.header, Corner) and (titles := titles_among(sheet, texts, layout)):
            fuels = {layout.labels["fuel"].find([text]) for _, _, text in texts} - {None}
            if len(fuels) >= FEWEST_KNOWN_LABELS:
                corner = layout.header.headings[0]
                message = f'this table is skipped: no cell "{corner}" heads its rows.'
                log.warn("unreadable_table", titles[0][0], message)
                return
