"""The walls that a design may describe.

Most fields are optional here: a check that lacks one names it, and the design is `incomplete`
where that check is a main one.
"""

from typing import Annotated, Any, ClassVar

from pydantic import Field

from compliance.design.readers import Count, Model, OneOf, Quantity, Switch, Written, only_when
from compliance.units.notation import BarGroup, Bars, Hoops, Thread

Elevation = Annotated[float, Quantity("m", 0.05, 60, "1.2 m", least=0.005)]
Thickness = Annotated[float, Quantity("mm", 50, 1500, "200 mm")]
Cover = Annotated[float, Quantity("mm", 10, 300, "50 mm")]
ConcreteStrength = Annotated[float, Quantity("MPa", 10, 120, "30 MPa")]
SteelYield = Annotated[float, Quantity("MPa", 140, 1000, "400 MPa")]
SteelUltimate = Annotated[float, Quantity("MPa", 250, 1300, "500 MPa")]
AllowableSteel = Annotated[float, Quantity("MPa", 30, 600, "140 MPa")]
MemberStrength = Annotated[float, Quantity("MPa", 3, 700, "12 MPa")]
MemberShear = Annotated[float, Quantity("MPa", 0.4, 400, "1.5 MPa")]
Span = Annotated[float, Quantity("m", 0.3, 30, "2.4 m")]
RodSize = Annotated[float, Quantity("mm", 4, 60, "14 mm")]
BoltSpacing = Annotated[float, Quantity("mm", 8, 600, "50 mm")]
HoopSpacing = Annotated[float, Quantity("mm", 35, 2000, "10 in")]
TimberSize = Annotated[float, Quantity("mm", 15, 1000, "140 mm")]
LineRating = Annotated[float, Quantity("kN/m", 2, 20000, "250 kN/m", least=0)]
BarsField = Annotated[Bars, Written(Bars)]
ThreadField = Annotated[Thread, Written(Thread)]
Layers = Annotated[int, Count(4)]
Flag = Annotated[bool, Switch()]
Surface = Annotated[str, OneOf("surface", "concrete", "steel", "stave")]

_ZONES = "The bands of the wall, from the floor up."
_ON_BASIS = "An allowable value under working-stress, a factored resistance otherwise."


def _allowable(description: str = "") -> Any:
    return only_when("basis", "working-stress", f"{description}Needed under working-stress only.")


class Zone(Model):
    to: Elevation | None = Field(
        None, description="Elevation of the zone's top. The last zone may leave it out."
    )
    height: Elevation | None = Field(None, description="Height of the zone, in place of `to`.")


class Wall(Model):
    SURFACE: ClassVar[str] = "concrete"

    construction: str
    zones: tuple[Zone, ...] = ()


class _TowerWall(Wall):
    roof_load: Annotated[float, Quantity("kN", 0.5, 5000, "40 kN", least=0)] | None = Field(
        None, description="Total weight of the roof and its equipment. Default: none."
    )


class _CantileverWall(Wall):
    continuous: Flag | None = Field(
        None, description="True for a wall without open joints. Otherwise give panel_width."
    )
    panel_width: Span | None = Field(None, description="Width of separate panels with open joints.")


class _Concrete(Model):
    concrete_strength: ConcreteStrength | None = Field(
        None, description="Specified cylinder strength, f'c or fck."
    )
    steel_yield: SteelYield | None = Field(None, description="Yield strength of the bars.")
    crack_width_limit: Annotated[float, Quantity("mm", 0.05, 1, "0.3 mm")] | None = Field(
        None, description="Without a limit, crack width is reported but not checked."
    )
    allowable_steel_stress: AllowableSteel | None = _allowable()
    allowable_concrete_stress: Annotated[float, Quantity("MPa", 1, 60, "13 MPa")] | None = (
        _allowable("In compression. ")
    )


class _ConcreteInShear(_Concrete):
    allowable_shear_stress: Annotated[float, Quantity("MPa", 0.1, 2, "0.5 MPa")] | None = (
        _allowable("On the effective section. ")
    )


class RatedTowerZone(Zone):
    pressure: Annotated[float, Quantity("kPa", 1, 2000, "35 kPa", least=0)] | None = Field(
        None, description=f"Rated lateral pressure. {_ON_BASIS}"
    )
    hoop_tension: LineRating | None = Field(
        None, description="Rated hoop tension, in place of the pressure or beside it."
    )
    vertical_load: LineRating | None = Field(
        None, description="Rated vertical load per length of wall, net of the wall's own weight."
    )


class RatedTower(_TowerWall):
    """Capacities stated by an engineer or a manufacturer."""

    construction: Annotated[str, OneOf("construction", "rated")]
    surface: Surface = Field(description="Sets the wall friction, and whether juice drains.")
    zones: tuple[RatedTowerZone, ...] = Field((), description=_ZONES)


class ConcreteTowerZone(Zone):
    thickness: Thickness = Field(description="Thickness of the wall.")
    hoop_bars: BarsField | None = Field(None, description="One layer of hoop steel.")
    hoop_layers: Layers | None = Field(None, description="Multiplies the hoop steel. Default: 1.")
    vertical_bars: BarsField | None = Field(None, description="One layer of vertical steel.")
    vertical_layers: Layers | None = Field(
        None, description="Multiplies the vertical steel. Default: 1."
    )
    cover: Cover | None = Field(
        None, description="Clear cover to the hoops, for the crack width of two or more layers."
    )


class ConcreteTower(_TowerWall, _Concrete):
    """Cast-in-place reinforced concrete."""

    construction: Annotated[str, OneOf("construction", "concrete")]
    hoop_layers: Layers | None = Field(None, description="For every zone that gives none.")
    cover: Cover | None = Field(None, description="For every zone that gives none.")
    zones: tuple[ConcreteTowerZone, ...] = Field((), description=_ZONES)


class _Hooped(Model):
    thickness: Annotated[float, Quantity("mm", 30, 300, "2.5 in")] | None = Field(
        None, description="Thickness of the staves. A zone's value replaces the wall's."
    )
    hoop_diameter: RodSize | None = Field(
        None, description="Diameter of the hoop's shank. A zone's value replaces the wall's."
    )
    hoop_thread: ThreadField | None = Field(
        None, description="Size and pitch of the hoop's thread. A zone's value replaces the wall's."
    )


class StaveZone(_Hooped, Zone):
    hoops: Annotated[Hoops, Written(Hoops)] | None = Field(
        None, description="The number of hoops in the zone, or a count over a height."
    )
    hoop_spacing: HoopSpacing | None = Field(None, description="In place of `hoops`.")


class StaveTower(_Hooped, _TowerWall):
    """Concrete staves held by steel hoops."""

    SURFACE: ClassVar[str] = "stave"

    construction: Annotated[str, OneOf("construction", "stave")]
    steel_yield: SteelYield | None = Field(None, description="Yield strength of the hoops.")
    steel_ultimate: SteelUltimate | None = Field(None, description="Their tensile strength.")
    threads: Annotated[str, OneOf("kind of thread", "rolled", "cut")] | None = Field(
        None, description="How the hoops' threads are made. Default: cut, the weaker."
    )
    allowable_steel_stress: AllowableSteel | None = _allowable()
    lug_capacity: Annotated[float, Quantity("kN", 2, 1000, "12 kip", least=0)] | None = Field(
        None, description=f"Capacity of one lug. {_ON_BASIS}"
    )
    max_hoop_spacing: HoopSpacing | None = Field(None, description="The largest spacing allowed.")
    stave_strength: Annotated[float, Quantity("MPa", 1, 80, "1.5 ksi")] | None = Field(
        None, description=f"Compressive strength of the staves. {_ON_BASIS}"
    )
    bearing_fraction: Annotated[float, Quantity("", 0.1, 1, "0.8")] | None = Field(
        None, description="Net bearing area of a stave over its gross area: 1 for a solid one."
    )
    zones: tuple[StaveZone, ...] = Field((), description=_ZONES)


class Seam(Model):
    rows: Annotated[int, Count(12, example=2)] = Field(description="Lines of bolts in the lap.")
    pitch: BoltSpacing = Field(description="Spacing of the bolts in one line, along the seam.")
    edge_distance: BoltSpacing = Field(description="From a hole's centre to the sheet's edge.")
    row_spacing: BoltSpacing | None = Field(None, description="Between lines, if more than one.")


class _Bolted(Model):
    bolt: ThreadField | None = Field(
        None, description="Size and pitch of the bolts. A zone's value replaces the wall's."
    )
    hole_diameter: RodSize | None = Field(
        None, description="Diameter of the holes. A zone's value replaces the wall's."
    )
    vertical_seam: Seam | None = Field(
        None, description="The seam that carries hoop tension. A zone's replaces the wall's."
    )
    horizontal_seam: Seam | None = Field(
        None, description="The seam that carries vertical load. A zone's replaces the wall's."
    )


class SteelZone(_Bolted, Zone):
    thickness: Annotated[float, Quantity("mm", 0.8, 50, "5 mm")] = Field(
        description="Thickness of the sheet, without its coating."
    )


_BOLT_GRADES = ("8.8", "4.6", "4.8", "5.6", "5.8", "6.8", "10.9", "A307", "group-a", "group-b")


class SteelTower(_Bolted, _TowerWall):
    """Flat steel sheets, bolted in rings."""

    SURFACE: ClassVar[str] = "steel"

    construction: Annotated[str, OneOf("construction", "steel")]
    steel_yield: SteelYield | None = Field(None, description="Yield strength of the sheet.")
    steel_ultimate: SteelUltimate | None = Field(None, description="Its tensile strength.")
    bolt_grade: Annotated[str, OneOf("bolt grade", *_BOLT_GRADES)] | None = Field(
        None, description="ISO property class, A307, or AISC Group A or B."
    )
    fabrication: Annotated[str, OneOf("quality", "normal", "high", "excellent")] | None = Field(
        None, description="Fabrication quality class of EN 1993-1-6. Default: normal."
    )
    lapped: Flag | None = Field(None, description="Whether horizontal seams lap. Default: true.")
    allowable_steel_stress: AllowableSteel | None = _allowable()
    allowable_bolt_shear: AllowableSteel | None = _allowable()
    allowable_bearing_stress: Annotated[float, Quantity("MPa", 30, 1500, "400 MPa")] | None = (
        _allowable()
    )
    zones: tuple[SteelZone, ...] = Field((), description="Rings of like sheets, from the floor up.")


class RatedBunkerZone(Zone):
    moment: Annotated[float, Quantity("kN*m/m", 1.5, 5000, "120 kN*m/m", least=0)] | None = Field(
        None, description=f"Rated moment, net of the wall's own weight. {_ON_BASIS}"
    )
    shear: LineRating | None = Field(None, description="Rated shear, likewise.")


class RatedBunker(_CantileverWall):
    """Capacities stated by an engineer or a manufacturer."""

    construction: Annotated[str, OneOf("construction", "rated")]
    surface: Surface = Field(description="The face against the silage.")
    zones: tuple[RatedBunkerZone, ...] = Field((), description=_ZONES)


class CantileverZone(Zone):
    thickness: Thickness = Field(description="Thickness at the bottom of the zone.")
    thickness_top: Thickness | None = Field(None, description="Thickness at its top, for a taper.")
    cover: Cover | None = Field(None, description="Clear cover to the vertical bars.")
    vertical_bars: BarsField | None = Field(None, description="The steel on the silage face.")
    horizontal_bars: BarsField | None = Field(None, description="The horizontal steel.")


class ConcreteBunker(_CantileverWall, _ConcreteInShear):
    """A reinforced concrete cantilever."""

    construction: Annotated[str, OneOf("construction", "concrete")]
    zones: tuple[CantileverZone, ...] = Field((), description=_ZONES)


class Buttress(Model):
    spacing: Span = Field(description="Between buttresses, centre to centre: the panels' span.")
    width: Thickness = Field(description="Measured along the wall.")
    depth: Annotated[float, Quantity("mm", 100, 5000, "900 mm")] = Field(
        description="Measured at right angles to the wall, at the base."
    )
    depth_top: Annotated[float, Quantity("mm", 100, 5000, "300 mm")] | None = Field(
        None, description="The same at the top of the wall, for a taper."
    )
    cover: Cover = Field(description="Clear cover to the main bars.")
    bars: Annotated[BarGroup, Written(BarGroup)] = Field(
        description="The main bars, in one layer on the silage side, for the full height."
    )


class PanelZone(Zone):
    thickness: Thickness = Field(description="Thickness of the panel.")
    cover: Cover | None = Field(None, description="Clear cover to the horizontal bars.")
    horizontal_bars: BarsField | None = Field(
        None, description="The steel that spans between buttresses, on the outer face."
    )
    vertical_bars: BarsField | None = Field(None, description="The vertical steel.")


class ButtressedBunker(Wall, _ConcreteInShear):
    """Precast panels that span between concrete buttresses."""

    construction: Annotated[str, OneOf("construction", "buttressed")]
    buttress: Buttress | None = Field(None, description="A solid rectangular buttress.")
    zones: tuple[PanelZone, ...] = Field((), description=_ZONES)


class Post(Model):
    spacing: Span = Field(description="Between posts, centre to centre: the planks' span.")
    width: TimberSize | None = Field(None, description="Of a rectangular post, along the wall.")
    depth: TimberSize | None = Field(None, description="Its size at right angles to the wall.")
    section_modulus: Annotated[float, Quantity("mm^3", 2e4, 2e8, "500 cm3")] | None = Field(
        None, description="For any other section, in place of width and depth."
    )
    shear_area: Annotated[float, Quantity("mm^2", 300, 1e6, "1500 mm2")] | None = Field(
        None, description="The area that carries shear, with section_modulus."
    )
    bending_strength: MemberStrength | None = Field(None, description=_ON_BASIS)
    shear_strength: MemberShear | None = Field(None, description=_ON_BASIS)


class PlankZone(Zone):
    thickness: TimberSize = Field(description="Actual thickness of a plank.")
    plank_width: TimberSize = Field(description="Actual width of a plank, up the wall.")


class PostAndPlankBunker(Wall):
    """Horizontal planks that span between cantilevered posts."""

    SURFACE: ClassVar[str] = "stave"

    construction: Annotated[str, OneOf("construction", "post-and-plank")]
    post: Post | None = Field(None, description="A timber or steel post.")
    plank_bending_strength: MemberStrength | None = Field(None, description=_ON_BASIS)
    plank_shear_strength: MemberShear | None = Field(None, description=_ON_BASIS)
    zones: tuple[PlankZone, ...] = Field((), description=_ZONES)


WALLS: dict[str, dict[str, type[Wall]]] = {
    "tower": {
        "concrete": ConcreteTower,
        "stave": StaveTower,
        "steel": SteelTower,
        "rated": RatedTower,
    },
    "bunker": {
        "concrete": ConcreteBunker,
        "buttressed": ButtressedBunker,
        "post-and-plank": PostAndPlankBunker,
        "rated": RatedBunker,
    },
}
