"""The topics that concern the section: what each needs, and how it is worked."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import cached_property

from symsolve._base.expression import BeamCall, Expr, Position, names
from symsolve._base.quantity import LENGTH
from symsolve._exercise.beam_model import Show
from symsolve._exercise.model import Exercise
from symsolve._mechanics.calls import place_of
from symsolve._mechanics.section.critical import Found, Search, find_critical, tell_ranking
from symsolve._mechanics.section.distribution import tell_extremes, tell_functions, tell_pictures, tell_points
from symsolve._mechanics.section.extremes import extreme
from symsolve._mechanics.section.fibres import at_given_point
from symsolve._mechanics.section.measures import CRITERIA, MEASURES, STRESSES, Measure, components_of
from symsolve._mechanics.section.properties import no_section, size_names
from symsolve._mechanics.section.reports import Steps
from symsolve._mechanics.section.sites import Loading, Site
from symsolve._mechanics.section.strength import tell_mohr, tell_strength
from symsolve._mechanics.section.working import Working
from symsolve._mechanics.statics import Statics
from symsolve._mechanics.topics import Definition, Needs, Situation, Stage, Topic, Work

_SHOWS = ("critical_section", "stresses", "stress_map", "strength", "mohr")
_CUSTOM_NEEDS = ({"S"}, {"S"}, {"S"}, {"a shape"}, {"I_y", "z_max"}, {"I_z", "y_max"})
"""What a custom section must give for the stress of each component."""


class SectionSolver:
    def __init__(self, exercise: Exercise, statics: Statics) -> None:
        self._exercise = exercise
        self._statics = statics
        self._beam = statics.beam
        self._told: dict[Topic, set[Hashable]] = {}
        """What each topic told when it was last worked. It only saves working it again."""

    def owns(self, topic: Topic) -> bool:
        if isinstance(topic, BeamCall):
            return (topic.of or topic.function) in (*MEASURES, *STRESSES)
        return topic == Stage("section") or (isinstance(topic, Show) and topic.kind in _SHOWS)

    def needs(self, topic: Topic) -> Needs:
        used = [name for section in self._beam.sections for name in size_names(section)]
        if not isinstance(topic, Show | BeamCall):
            return Needs((), tuple(dict.fromkeys(used)))
        if isinstance(topic, Show) and topic.kind == "critical_section" and not self._has_stresses:
            used = []
        if topic.at is not None:
            used += self._statics.position_names(topic.at)
        used += [name for expr in self._inputs(topic) for name in names(expr)]
        return Needs((Stage("cohesion"),), tuple(dict.fromkeys(used)))

    def _inputs(self, topic: Show | BeamCall) -> Iterator[Expr]:
        if isinstance(topic, BeamCall):
            yield from topic.section_point or ()
            return
        yield from topic.point or ()
        yield from (coordinate for _, *point in topic.points for coordinate in point if not isinstance(coordinate, str))
        yield from self._differing_yields
        if topic.kind == "strength":
            limits = (section.material.yield_stress for section in self._beam.sections)
            yield from filter(None, (topic.safety, *limits))

    def work(self, topic: Topic, situation: Situation) -> Work:
        told: set[Hashable] = set()
        for count, earlier in enumerate(situation.done):
            if self.owns(earlier):
                if earlier not in self._told:
                    self.work(earlier, replace(situation, done=situation.done[:count]))
                told |= self._told[earlier]
        if isinstance(topic, Show | BeamCall):
            cohesion = self._statics.cohesion(situation)
            working = Working(self._beam, situation, {**situation.values, **cohesion.values}, told)
            place = topic.place if isinstance(topic, Show) else place_of(self._exercise, topic)
            loading = Loading(working, cohesion, components_of("sigma_vm", self._beam.transverse_shear), place)
            work = self._show(topic, loading) if isinstance(topic, Show) else self._call(topic, loading)
        else:
            working = Working(self._beam, situation, situation.values, told)
            for index in range(len(self._beam.sections)):
                working.properties(index, sorted(self._statics.stiffness_keys))
            work = working.finish()
        self._told[topic] = working.keys
        return work

    # What the exercise as a whole asks for

    @cached_property
    def _criterion(self) -> Measure:
        """Von Mises, unless the exercise speaks of Tresca alone."""
        shows = (show for question in self._exercise.questions for show in question.show if show.kind == "strength")
        calls = " ".join(name for name in self._exercise.symbols if "(" in name)
        named = {CRITERIA[show.criterion] for show in shows} | {name for name in CRITERIA.values() if name in calls}
        return "sigma_tresca" if "sigma_tresca" in named and "sigma_vm" not in named else "sigma_vm"

    @cached_property
    def _differing_yields(self) -> tuple[Expr, ...]:
        limits = tuple(filter(None, (section.material.yield_stress for section in self._beam.sections)))
        return limits if len(limits) == len(self._beam.sections) and len(set(limits)) > 1 else ()

    @cached_property
    def _has_stresses(self) -> bool:
        """Whether the sections give all that an equivalent stress needs."""
        shear = self._beam.transverse_shear
        loaded = [index for index in components_of("sigma_vm", shear) if self._statics.active[index]]
        needed = {
            key for index in loaded for key in _CUSTOM_NEEDS[3 if shear == "jourawski" and 0 < index < 3 else index]
        }
        customs = (section for section in self._beam.sections if section.shape == "custom")
        return bool(self._beam.sections) and all(needed <= set(dict(section.sizes)) for section in customs)

    # Topics

    def _show(self, show: Show, loading: Loading) -> Work:
        measure = CRITERIA[show.criterion] if show.kind == "strength" else self._criterion
        if show.kind != "critical_section" and not self._beam.sections:
            raise no_section(self._beam)
        if show.at is not None and show.kind != "critical_section":
            site = self._site(loading, show.at)
        else:
            found = self._critical(loading, measure, needs_stresses=show.kind == "strength")
            holds_stresses = tell_ranking(found)
            site = loading.site(found.site.segment, found.site.station)
            if show.kind == "critical_section" and holds_stresses:
                extreme(site, measure)
        if show.kind == "strength":
            tell_strength(site, show)
        elif show.kind == "mohr":
            tell_mohr(site, show.point, measure)
        elif show.kind != "critical_section":
            self._distribution(site, show, measure)
        return loading.working.finish()

    def _critical(self, loading: Loading, measure: Measure, needs_stresses: bool) -> Found:
        if self._has_stresses or needs_stresses:
            return find_critical(Search(loading, measure, 1, self._differing_yields))
        groups = ((4, 5), (3,), (0,))
        leading = next((group for group in groups if any(self._statics.active[index] for index in group)), groups[0])
        return find_critical(Search(loading.through(leading), "moment"))

    def _distribution(self, site: Site, show: Show, measure: Measure) -> None:
        if not any(site.active):
            extreme(site, measure)
            return
        tell_functions(site)
        if show.points:
            tell_points(site, show.points, measure)
        is_map = show.kind == "stress_map"
        tell_pictures(site, measure, with_maps=is_map)
        if is_map or not show.points:
            # The functions stand on their own where the place of the extreme depends on literal parameters.
            with site.working.tentatively():
                tell_extremes(site, measure, of_criterion=is_map)

    def _site(self, loading: Loading, at: Position) -> Site:
        cut = loading.cohesion.cut(at, loading.components, sectional=True, place=loading.place)
        return loading.site(cut.segment, cut.station, bool(at.side))

    def _call(self, call: BeamCall, whole: Loading) -> Work:
        if not self._beam.sections:
            raise no_section(self._beam)
        function, working = call.of or call.function, whole.working
        loading = whole.through(components_of(function, self._beam.transverse_shear))
        if call.at is not None:
            site = self._site(loading, call.at)
        else:
            found = self._along(call, loading, MEASURES[function])
            tell_ranking(found)
            site = found.site
        if call.function == "x_peak":
            working.tell(Steps("recalled", site.where, subject=function, detail="abscissa"))
            return working.finish(Definition(call.key, site.station.abscissa, LENGTH, site.where.abscissa))
        if call.section_point is not None:
            line, name = at_given_point(site, function, *call.section_point)
            return working.hand_over(call, line, Steps("recalled", site.where, (), function, "point", point=name))
        line, detail = extreme(site, MEASURES[function]).result, "section" if call.at else "beam"
        return working.hand_over(call, line, Steps("recalled", site.where, subject=function, detail=detail))

    def _along(self, call: BeamCall, loading: Loading, measure: Measure) -> Found:
        if call.function in ("highest", "lowest"):
            return find_critical(Search(loading, measure, 1 if call.function == "highest" else -1))
        outwards = -1 if measure == "sigma_min" else 1
        found = find_critical(Search(loading, measure, outwards))
        # Under a normal force, even the highest normal stress of a section may be a great compression.
        if measure in ("sigma_max", "sigma_min") and self._statics.active[0] and loading.cohesion.decided:
            return max(found, find_critical(Search(loading, measure, -outwards)), key=lambda each: each.score)
        return found
