"""The catalogue of packs: those that ship with the product, and those that users add."""
