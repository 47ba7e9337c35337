"""What a compiled program says of one rule."""

from typing import Self

PASS, FAIL, UNDETERMINED = range(3)


class Code(int):
    """A rule's place in its program and its outcome, packed so that results hash as numbers do."""

    index: int
    outcome: int

    def __new__(cls, index: int, outcome: int) -> Self:
        code = super().__new__(cls, 3 * index + outcome)
        code.index, code.outcome = index, outcome
        return code

    def __getnewargs__(self) -> tuple[int, int]:  # type: ignore[override]
        return self.index, self.outcome


def named_codes(rules: int) -> dict[str, Code]:
    """Every code of a program, under the name that its source uses."""
    codes = (Code(index, outcome) for index in range(rules) for outcome in range(3))
    return {name_of(code): code for code in codes}


def name_of(code: Code) -> str:
    return f"result_{code:d}"
