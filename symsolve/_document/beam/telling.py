"""One step of the work on a beam, told."""

from typing import cast

from symsolve._base.quantity import LENGTH
from symsolve._document.beam import calls, cohesion, deflection, diagrams, equilibrium, reactions
from symsolve._document.beam.section.telling import tell_section
from symsolve._document.beam.voice import Voice
from symsolve._document.blocks import Block
from symsolve._document.notation import Notation
from symsolve._mechanics import reports
from symsolve._mechanics.components import X
from symsolve._mechanics.plan import Plan
from symsolve._mechanics.section.reports import SectionReport
from symsolve._mechanics.topics import Definition
from symsolve._solving.solution import BeamStep


def tell(step: BeamStep, notation: Notation) -> tuple[Block, ...]:
    report = step.work.report
    if report is None:
        return ()
    if not isinstance(report, reports.StaticsReport):
        return tell_section(cast(SectionReport, report), notation, Plan(notation.exercise).beam)
    notation = notation.knowing((*report.definitions, Definition(X.name, None, LENGTH)))
    voice = Voice(notation, report.structure, report.numbers).measuring("xi" if "x" in notation.exercise.given else "x")
    return tuple(_told(report.body, voice))


def _told(body: reports.Body, voice: Voice) -> list[Block]:
    match body:
        case reports.EquilibriumReport():
            return equilibrium.tell_equilibrium(body, voice)
        case reports.BalanceReport():
            return reactions.tell_balance(body, voice)
        case reports.ReactionsReport():
            return reactions.tell_reactions(body, voice)
        case reports.KnownReactions():
            return reactions.recall_reactions(body, voice)
        case reports.CohesionReport():
            return cohesion.tell_cohesion(body, voice)
        case reports.DiagramsReport():
            return diagrams.tell_diagrams(body, voice)
        case reports.DeflectionReport():
            return deflection.tell_deflection(body, voice)
        case reports.ValueReport():
            return calls.tell_value(body, voice)
        case reports.ExtremeReport():
            return calls.tell_extreme(body, voice)
