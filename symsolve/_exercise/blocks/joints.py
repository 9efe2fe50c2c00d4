"""The standard joints: their names, and what each transmits."""

from symsolve._exercise.beam_model import Axis, Joint
from symsolve._exercise.mistakes import vocabulary

JOINTS: dict[str, Joint] = vocabulary(
    {
        "fixed": "fixed, encastrement, encastré, encastrée, complète, clamped, built-in",
        "revolute": "revolute, pivot",
        "prismatic": "prismatic, glissière, slider",
        "helical": "helical, hélicoïdale, hélicoïdal, glissière hélicoïdale, vis-écrou, screw",
        "cylindrical": "cylindrical, pivot glissant, cylindrique",
        "pinned_ball": "pinned_ball, rotule à doigt, sphérique à doigt",
        "ball": "ball, rotule, sphérique, spherical, ball and socket",
        "planar": "planar, appui plan, plane",
        "annular": "annular, linéaire annulaire, sphère-cylindre, annulaire, sphere-cylinder",
        "line": "line, linéaire rectiligne, cylindre-plan, rectiligne, cylinder-plane",
        "point": "roller, point, ponctuelle, appui simple, ponctuel, appui ponctuel, sphère-plan, appui mobile, "
        "rouleau, appui à rouleau, appui glissant, simple, sphere-plane",
        "pin": "pin, articulation, pinned, hinge, articulé, appui double, appui articulé",
    }
)

FORCES = dict(zip("xyz", "XYZ", strict=True))
MOMENTS = dict(zip("xyz", "LMN", strict=True))
_IN_THE_PLANE = "XYN"


def transmitted(joint: Joint, axis: Axis, normal: Axis, plane: bool) -> tuple[str, ...]:
    """Those of X Y Z L M N that the joint transmits."""
    forces, moments = set(FORCES.values()), set(MOMENTS.values())
    every = forces | moments
    components = {
        "fixed": every,
        "revolute": every - {MOMENTS[axis]},
        "prismatic": every - {FORCES[axis]},
        "helical": every,
        "cylindrical": every - {FORCES[axis], MOMENTS[axis]},
        "pinned_ball": forces | {MOMENTS[axis]},
        "ball": forces,
        "planar": {FORCES[normal]} | moments - {MOMENTS[normal]},
        "annular": forces - {FORCES[axis]},
        "line": {FORCES[normal]} | moments - {MOMENTS[axis], MOMENTS[normal]},
        "point": {FORCES[normal]},
        "pin": {"X", "Y"},
    }[joint]
    return tuple(letter for letter in (_IN_THE_PLANE if plane else "XYZLMN") if letter in components)
