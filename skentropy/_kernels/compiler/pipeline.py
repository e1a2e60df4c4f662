"""numba's compiler, less some work that kernels have no use for."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from types import FunctionType
from typing import Any

from numba.core import codegen, compiler

from skentropy._kernels.compiler.scalars import BUILT_INS

# Kernels have no closures, and no expressions of whole arrays in their loops.
_IDLE = "InlineClosureLikes", "NopythonRewrites"
# numba does not promise to keep these. Without them a helper compiles as usual.
_PRIVATE = "_finalized", "_final_module", "_get_module_for_linking"
_RESOLVE = "resolve_function_type"
_signatures: dict[Any, Any] = {}


@contextmanager
def collector_paused() -> Iterator[None]:
    """Keep Python's collector from sweeping all of SciPy again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@contextmanager
def _calls_remembered(typing: Any) -> Iterator[None]:
    """Work out a call's types once, and not in each round of inference."""
    resolve, is_outermost = typing.resolve_function_type, _RESOLVE not in vars(typing)

    def remembered(func: Any, args: Any, kws: Any) -> Any:
        if kws:
            return resolve(func, args, kws)
        if (key := (func, *args)) not in _signatures:
            _signatures[key] = resolve(func, args, kws)
        return _signatures[key]

    if is_outermost:  # numba compiles under one lock, so no other code meets this
        setattr(typing, _RESOLVE, remembered)
    try:
        yield
    finally:
        if is_outermost:
            delattr(typing, _RESOLVE)


class _HelperLibrary(codegen.JITCodeLibrary):
    """Leaves optimising and machine code to the kernels that link the helper."""

    def _optimize_final_module(self) -> None:
        self._finalized = True
        self._get_module_for_linking()  # which keeps a copy for them
        self._finalized = False
        for function in self._final_module.functions:
            if not function.is_declaration:
                function.linkage = "available_externally"


class KernelCompiler(compiler.Compiler):
    """Compiles with fewer passes and lighter built-ins."""

    def define_pipelines(self) -> Any:
        pipelines = super().define_pipelines()
        for own in pipelines:
            own.passes = [each for each in own.passes if each[0].__name__ not in _IDLE]
            own.finalize()
        return pipelines

    def compile_extra(self, function: Any) -> Any:
        names = function.__globals__ | BUILT_INS
        lighter = FunctionType(
            function.__code__, names, None, function.__defaults__, function.__closure__
        )
        lighter.__qualname__ = function.__qualname__
        with collector_paused(), _calls_remembered(self.state.typingctx):
            return super().compile_extra(lighter)


class HelperCompiler(KernelCompiler):
    """Compiles a function that is only ever linked into others."""

    def compile_extra(self, function: Any) -> Any:
        library = _HelperLibrary(self.state.targetctx.codegen(), function.__name__)
        if all(hasattr(library, name) for name in _PRIVATE):
            self.state.library = library
        return super().compile_extra(function)
