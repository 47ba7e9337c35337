"""The load path: how the members on a girder load its panel points."""
