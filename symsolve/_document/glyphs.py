"""Sizes of the glyphs of Latin Modern at 10 pt, as pdflatex reports them. New Computer Modern shares them."""

import unicodedata
from functools import cache
from typing import NamedTuple


class Glyph(NamedTuple):
    """In ems."""

    width: float
    height: float
    depth: float
    overhang: float = 0.0
    """The italic correction: the part of the width that a subscript tucks under."""


# Each entry is a character, then the fields of its `Glyph` in hundredths of an em.
_ITALIC = """
a53,43,0 b43,69,0 c43,43,0 d52,69,0 e47,43,0 f60,69,19,11 g51,43,19,3 h58,69,0 i34,66,0 j47,66,19,6 k55,69,0,3
l32,69,0,2 m88,43,0 n60,43,0 o48,43,0 p50,43,19 q48,43,19,3 r48,43,0,3 s47,43,0 t36,62,0 u57,43,0 v52,43,0,4
w74,43,0,2 x57,43,0 y53,43,19,4 z51,43,0,4 A75,68,0 B81,68,0,5 C79,68,0,8 D86,68,0,3 E80,68,0,6 F78,68,0,14 G79,68,0
H91,68,0,8 I52,68,0,8 J65,68,0,10 K92,68,0,7 L68,68,0 M108,68,0,11 N91,68,0,11 O79,68,0,3 P78,68,0,14 Q79,68,19
R77,68,0,1 S67,68,0,6 T72,68,0,14 U79,68,0,11 V81,68,0,23 W108,68,0,14 X91,68,0,8 Y80,68,0,22 Z75,68,0,7 α64,43,0
β62,69,19,5 γ57,43,19,5 δ48,69,0,4 ε47,43,0 ϵ41,43,0 ζ51,69,19,7 η53,43,19,3 θ50,69,0,3 ϑ59,69,0 ι35,43,0 κ58,43,0
λ58,69,0 μ60,43,19 ν56,43,0,7 ξ48,69,19,4 π61,43,0,4 ϖ86,43,0,3 ρ52,43,19 ϱ52,43,19 σ61,43,0,4 ς44,43,10,8 τ55,43,0,11
υ58,43,0,4 φ65,43,19 ϕ60,69,19 χ63,43,19 ψ69,69,19,4 ω66,43,0,4 ℓ42,69,0 ∂59,69,0,6
"""
_UPRIGHT = """
a50,43,0 b56,69,0 c44,43,0 d56,69,0 e44,43,0 f31,69,0 g50,43,19 h56,69,0 i28,63,0 j31,63,19 k53,69,0 l28,69,0 m83,43,0
n56,43,0 o50,43,0 p56,43,19 q53,43,19 r39,43,0 s39,43,0 t39,63,0 u56,43,0 v53,43,0 w72,43,0 x53,43,0 y53,43,19
z44,43,0 A75,69,0 B71,69,0 C72,69,0 D76,69,0 E68,69,0 F65,69,0 G78,69,0 H75,69,0 I36,69,0 J51,69,0 K78,69,0 L62,69,0
M92,69,0 N75,69,0 O78,69,0 P68,69,0 Q78,69,19 R74,69,0 S56,69,0 T72,69,0 U75,69,0 V75,69,0 W103,69,0 X75,69,0 Y75,69,0
Z61,69,0 050,63,0 150,63,0 250,63,0 350,63,0 450,63,0 550,63,0 650,63,0 750,63,0 850,63,0 950,63,0 .28,11,0 ,28,11,19
;28,43,19 :28,43,0 !28,69,0 ?47,69,0 (39,75,25 )39,75,25 [28,75,25 ]28,75,25 /50,75,25 *50,75,0 @78,69,0 -33,24,0
'28,69,0 ’28,69,0 %83,75,6 &78,69,0 #83,69,19 °38,69,0 œ78,43,0 «56,49,0 »56,49,0 –50,28,0 —100,28,0 Γ62,69,0 Δ83,72,0
Θ78,69,0 Λ69,72,0 Ξ67,69,0 Π75,69,0 Σ72,69,0 Υ78,69,0 Φ72,69,0 Ψ78,69,0 Ω72,69,0 +78,58,8 −78,58,8 =78,38,0 <78,54,4
>78,54,4 |28,75,25 {50,75,25 }50,75,25 ×78,58,8 ·28,44,0 ∧67,56,0 ±78,58,8 ≤78,64,14 ≥78,64,14 ≈78,48,0 ⇒100,37,0
⇔100,37,0 →100,37,0 ⟹161,38,0 ⟺183,37,0 ∞100,43,0 ′27,56,0 ∅78,58,8 ⌀78,58,8 ‖50,75,25 ⟨39,75,25 ⟩39,75,25 ∈67,54,4
∀56,69,0 …117,11,0 ∘50,44,0
"""
_SPACES = {" ": 0.333, "\u00a0": 0.333, "\u202f": 0.167, "\u2009": 0.167}
_UNKNOWN = Glyph(0.78, 0.7, 0.15)
_ACCENT_HEIGHT = 0.25


def _read(table: str) -> dict[str, Glyph]:
    return {entry[0]: Glyph(*(int(size) / 100 for size in entry[1:].split(","))) for entry in table.split()}


_TABLES = {True: _read(_ITALIC), False: _read(_UPRIGHT)}


@cache
def glyph(character: str, italic: bool) -> Glyph:
    if character in _SPACES:
        return Glyph(_SPACES[character], 0.0, 0.0)
    found = _TABLES[italic].get(character) or _TABLES[not italic].get(character)
    if found:
        return found
    base = unicodedata.normalize("NFD", character)[0]
    if base == character:
        return _UNKNOWN
    plain = glyph(base, italic)
    return plain._replace(height=plain.height + _ACCENT_HEIGHT)
