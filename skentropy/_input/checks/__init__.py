"""Input whose result is true to the definition, but probably not what was meant."""
