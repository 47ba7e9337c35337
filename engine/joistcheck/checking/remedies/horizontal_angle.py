"""The lightest stock angle that would do as horizontal bridging."""

from functools import partial

from joistcheck.checking.remedies._angles import AngleSearch
from joistcheck.checking.remedies._trials import remembered

suggest = remembered(partial(AngleSearch, "horizontal"))
