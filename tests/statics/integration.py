"""A beam worked out by brute force. It shares no code and no formula with the product.

The member is cut into slices. Reactions come from equilibrium, shear from summing the forces,
moment from summing the shear, and deflection from summing the curvature twice. Feet and pounds.
"""

from itertools import accumulate

PER_FOOT = 24


class Sliced:
    def __init__(self, span, lines=(), points=(), left=0, right=0):
        """`lines` are (start, end, load, end load), and `points` (station, load)."""
        self.span, step = span, 1 / PER_FOOT
        self._first, self._last = round(left * PER_FOOT), round((left + span) * PER_FOOT)
        self.x = [n * step - left for n in range(self._last + round(right * PER_FOOT) + 1)]
        self.intensity = [
            sum(w + (v - w) * (x - a) / (b - a) for a, b, w, v in lines if a < x < b)
            for x in (x + step / 2 for x in self.x[:-1])
        ]
        forces = [0.0] * len(self.x)
        for n, load in enumerate(self.intensity):
            forces[n] += load * step / 2
            forces[n + 1] += load * step / 2
        for at, load in points:
            forces[round((at + left) * PER_FOOT)] += load
        self.right_reaction = sum(f * x for f, x in zip(forces, self.x, strict=True)) / span
        self.left_reaction = sum(forces) - self.right_reaction
        forces[self._first] -= self.left_reaction
        forces[self._last] -= self.right_reaction
        self.shear = list(accumulate(-force for force in forces[:-1]))
        """At the middle of each slice."""
        self.moment = list(accumulate((v * step for v in self.shear), initial=0.0))

    def between_supports(self):
        """Each inner station, with the shear on its left and on its right, and its moment."""
        for n in range(self._first + 1, self._last):
            yield self.x[n], self.shear[n - 1], self.shear[n], self.moment[n]

    def greatest_sag(self):
        """Times EI."""
        slopes = accumulate(-m / PER_FOOT for m in self.moment[self._first : self._last])
        drops = list(accumulate((slope / PER_FOOT for slope in slopes), initial=0.0))
        return max(drop - drops[-1] * n / (len(drops) - 1) for n, drop in enumerate(drops))
