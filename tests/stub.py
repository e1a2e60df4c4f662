"""`python -m tests.stub` writes what editors and type checkers read of the top level.

They do not run the code that exports the measures and completes their docstrings, so
the stub repeats each signature with its whole docstring.
"""

import ast
import inspect
import sys
import textwrap
from pathlib import Path

import skentropy

PATH = Path(skentropy.__file__).with_suffix(".pyi")


def imports_of(path):
    """Give the statement that brings each name into a file."""
    return {
        alias.asname or alias.name: f"from {node.module} import {alias.name}"
        for node in ast.parse(Path(path).read_text("utf-8")).body
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
    }


def signature_of(name, function, imports):
    """Repeat a function's first line, and note the imports of its annotations."""
    (node,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    line = f"def {name}({ast.unparse(node.args)}) -> {ast.unparse(node.returns)}:"
    module = function.__globals__
    for each in ast.walk(ast.parse(f"{line} ...")):
        if isinstance(each, ast.Name) and each.id in module:
            own = f"from {module['__name__']} import {each.id}"
            imports.add(imports_of(module["__file__"]).get(each.id, own))
    return line


def module_of(name):
    return next(
        module_name
        for module_name, module in sorted(sys.modules.items())
        if module_name.startswith(("skentropy._measures.", "skentropy._features."))
        and name in vars(module).get("__all__", ())
    )


def stub():
    static, imports, bodies = imports_of(skentropy.__file__), set(), []
    for name in skentropy.__all__:
        if name in static:
            imports.add(static[name])
            continue
        public = getattr(skentropy, name)
        docstring = f'    r"""{public.__doc__}    """'
        if inspect.isclass(public):
            imports.add(f"from {module_of(name)} import {name} as _{name}")
            constructor = signature_of("__init__", public.__init__, imports)
            bodies.append(f"class {name}(_{name}):\n{docstring}\n    {constructor} ...")
        else:
            bodies.append(f"{signature_of(name, public, imports)}\n{docstring}")
    title = f'# Written by `python -m tests.stub`.\n"""{skentropy.__doc__}"""'
    exported = "".join(f'    "{name}",\n' for name in sorted(skentropy.__all__))
    parts = title, "\n".join(sorted(imports)), f"__all__ = [\n{exported}]", *bodies
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PATH.write_text(stub(), "utf-8")
