"""numba's compiler, less some work that kernels have no use for."""

import gc
from typing import Any

from numba.core import codegen, compiler

# numba does not promise to keep these. Without them a helper compiles as usual.
_PRIVATE = "_finalized", "_final_module", "_get_module_for_linking"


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
    """Pauses Python's collector, which would sweep all of SciPy again and again."""

    def compile_extra(self, function: Any) -> Any:
        was_enabled = gc.isenabled()
        gc.disable()
        try:
            return super().compile_extra(function)
        finally:
            if was_enabled:
                gc.enable()


class HelperCompiler(compiler.Compiler):
    """Compiles a function that is only ever linked into others."""

    def compile_extra(self, function: Any) -> Any:
        library = _HelperLibrary(self.state.targetctx.codegen(), function.__name__)
        if all(hasattr(library, name) for name in _PRIVATE):
            self.state.library = library
        return super().compile_extra(function)
