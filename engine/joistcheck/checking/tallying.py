"""Note each result as it is judged, so that like ones are counted without being worded."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, MutableSequence, Sequence
from functools import lru_cache
from itertools import chain, repeat
from typing import Any

from joistcheck.facts.registry import Context
from joistcheck.language.codes import PASS, UNDETERMINED, Code
from joistcheck.language.program import Program
from joistcheck.language.shape import Shape, Subject
from joistcheck.report.finding import Finding

Codes = tuple[Code, ...]
Judge = Callable[[Any, Any, int], Codes]
"""Judges a member and a part, and notes the result under the number that it will have."""
_Noting = Callable[[Any, Any, Any, list[Any], int], None]
Numbers = Sequence[int]
_MOST_KEYS = 5000
_MOST_WORDINGS = 2000


class Notebook:
    """One program's results in one check, by the numbers of the subjects that have them."""

    def __init__(self, program: Program, context: Context, counted: bool) -> None:
        self._noted = (PASS, UNDETERMINED) if counted else ()
        self._program, self._context, self._aside = program, context, context.trial()
        self._passes: dict[Code, list[tuple[Numbers, Iterable[float]]]] = defaultdict(list)
        self._open: dict[Code, list[dict[Any, list[int]]]] = defaultdict(list)
        self._notings: dict[Code, _Noting] = {}
        self.judge = self._judge(program.run, [None] * program.slots, ())

    def judge_like(self, sample: Sequence[Subject]) -> Judge:
        """As `judge`, and quicker for subjects that resemble the sample."""
        codes = (code for subject in sample for code in self._program.run(self._aside, *subject))
        if all(code.outcome != UNDETERMINED for code in codes):
            return self.judge  # with nothing unknown, a rule is as quick to judge as to recognise
        shape = Shape(self._program, self._context, sample)
        key_of, likes = shape.key, dict[Any, tuple[list[int], Judge]]()

        def judge(member: Any, part: Any, number: int) -> Codes:
            if (like := likes.get(key := key_of(member, part))) is None:
                if key is None or len(likes) > _MOST_KEYS:
                    return self.judge(member, part, number)
                like = likes[key] = self._first_of_its_key(shape, member, part)
            like[0].append(number)
            return like[1](member, part, number)

        return judge

    def _first_of_its_key(self, shape: Shape, member: Any, part: Any) -> tuple[list[int], Judge]:
        """A list for the subjects that share its settled results, and a judge of their others."""
        kept: list[Any] = [None] * self._program.slots
        found = self._program.run(self._context, member, part, kept)
        codes = tuple(code for code in found if code.index in shape.settled)
        judge, numbers = self._judge(shape.run, shape.shared(kept), codes), list[int]()
        for code in codes:
            if code.outcome in self._noted:
                note = self._program.note(code)(self._aside, member, part, kept)
                if code.outcome == PASS:
                    self._passes[code].append((numbers, repeat(note)))
                else:
                    self._open[code].append({note: numbers})
        return numbers, judge

    def _judge(self, run: Callable[..., list[Code]], start: list[Any], settled: Codes) -> Judge:
        context, aside, notings = self._context, self._aside, self._notings
        patterns: dict[Codes, tuple[Codes, list[_Noting]]] = {}

        def judge(member: Any, part: Any, number: int) -> Codes:
            found = tuple(run(context, member, part, kept := start.copy()))
            if (pattern := patterns.get(found)) is None:
                noted = [code for code in found if code.outcome in self._noted]
                notings.update({c: self._noting(c) for c in noted if c not in notings})
                codes = tuple(sorted(settled + found))
                pattern = patterns[found] = codes, [notings[code] for code in noted]
            for noting in pattern[1]:
                noting(aside, member, part, kept, number)
            return pattern[0]

        return judge

    def _noting(self, code: Code) -> _Noting:
        note = self._program.note(code)
        numbers, ratios = array("l"), array("d")
        kinds: dict[Any, list[int]] = defaultdict(list)

        def passed(context: Any, member: Any, part: Any, kept: list[Any], number: int) -> None:
            numbers.append(number)
            ratios.append(note(context, member, part, kept))

        def left_open(context: Any, member: Any, part: Any, kept: list[Any], number: int) -> None:
            kinds[note(context, member, part, kept)].append(number)

        if code.outcome == PASS:
            self._passes[code].append((numbers, ratios))
            return passed
        self._open[code].append(kinds)
        return left_open

    def passes(
        self, without: Mapping[Code, set[int]]
    ) -> Iterator[tuple[Code, Numbers, MutableSequence[float]]]:
        """Each rule's subjects, and the utilization of each or -1."""
        for code, runs in sorted(self._passes.items()):
            ratios: dict[int, float] = {}
            for numbers, values in runs:
                ratios.update(zip(numbers, values, strict=False))
            for number in without.get(code, ()):
                ratios.pop(number, None)
            if numbers := sorted(ratios):
                yield code, numbers, array("d", map(ratios.__getitem__, numbers))

    def undetermined(self) -> Iterator[tuple[Code, tuple[str, ...], list[Numbers]]]:
        """For each rule and cause, the missing keys, and the subjects by what is required."""
        for code in sorted(self._open):
            causes: dict[Any, dict[Any, list[Numbers]]] = defaultdict(lambda: defaultdict(list))
            for (missing, reasons, demand, _), numbers in self._by_note(code):
                causes[missing, () if missing else reasons][demand].append(numbers)
            for (missing, _), demands in causes.items():
                yield code, missing, list(map(merged, demands.values()))

    def worded_alike(self) -> Iterator[tuple[Code, Numbers]]:
        """Subjects whose undetermined findings differ in nothing but their place."""
        for code in self._open:
            yield from ((code, numbers) for _, numbers in self._by_note(code))

    def _by_note(self, code: Code) -> list[tuple[Any, Numbers]]:
        """In the order of their first subjects."""
        runs: dict[Any, list[Numbers]] = defaultdict(list)
        for note, numbers in chain(*(run.items() for run in self._open[code])):
            runs[note].append(numbers)
        return sorted(((note, merged(r)) for note, r in runs.items()), key=lambda pair: pair[1][0])


def merged(runs: Iterable[Numbers]) -> Numbers:
    first, *rest = runs
    return sorted(chain(first, *rest)) if rest else first


def wordings(groups: list[Numbers], word: Callable[[int], Finding]) -> Iterator[Finding | None]:
    """For each subject in order, the finding of its group's first; None if it is on its own."""
    if len(groups) == 1:
        return repeat(word(groups[0][0]))
    first = {number: group[0] if len(group) > 1 else -1 for group in groups for number in group}
    worded = lru_cache(_MOST_WORDINGS)(lambda number: None if number < 0 else word(number))
    return map(worded, array("l", map(first.__getitem__, sorted(first))))
