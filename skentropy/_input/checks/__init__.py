"""Warnings of input whose result is true to the definition, but probably not meant.

Each warning is one function that holds its rule, its message and its remedy. `layout`
has those that need no samples. `survey` reads the samples once, and `samples`, `radii`,
`gaps`, `rank` and `training` judge what it measured. `signals` runs those, for what
`assumptions` says of the measures.
"""
