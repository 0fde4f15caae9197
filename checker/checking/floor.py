"""The way from the adopted basis to a standard's floor, and how far each rate is from breaching it."""

from checker.checking.figures import PackFigures
from checker.checking.subject import subject_of
from checker.common.records import frozen
from checker.engine import Pack
from checker.rerun.bridge import bridge
from checker.rerun.headroom import Floor, headroom
from checker.results.report import BridgeStep, Headroom
from checker.results.review import Detail
from checker.submission.case import Case


@frozen
class FloorWorking:
    bridge: tuple[BridgeStep, ...]
    headroom: tuple[Headroom, ...]


def floor_working(case: Case, pack: Pack, figures: PackFigures, detail: Detail) -> FloorWorking | None:
    """None until `pack` has given a floor and the basis of it, or if `detail` does not call for it."""
    floor, basis, conventions = figures.floor, figures.prescribed_basis, figures.conventions
    if floor is None or basis is None or conventions is None:
        return None
    is_breach = (figures.obligation or 0) < floor.obligation
    if detail < (Detail.BREACH if is_breach else Detail.HEADROOM):
        return None

    def floor_of(altered: Case) -> Floor | None:
        return PackFigures().adding(pack, subject_of(altered, [pack])).floor

    return FloorWorking(bridge(case, conventions, basis), headroom(case, conventions, floor, floor_of))
