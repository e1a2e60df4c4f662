"""Built-ins on numbers as a few instructions, with the results that numba's have.

numba compiles a whole function for each type that `min`, `max` or `int` meets, which
adds up to a tenth of a first call.
"""

import operator
from collections.abc import Callable
from typing import Any

from numba import types
from numba.core.registry import cpu_target

from skentropy._kernels.compiler.lowering import Match, Rule, compiles_to


def _casts(call: Any) -> list[Any]:
    given = zip(call.values, call.kinds, strict=True)
    return [call.context.cast(call.builder, *own, call.result) for own in given]


def _extreme(beats: Callable[..., Any]) -> Rule:
    def emit(call: Any) -> Any:
        signature = types.boolean(call.result, call.result)
        best, *others = _casts(call)
        for other in others:
            wins = call.context.get_function(beats, signature)(
                call.builder, (other, best)
            )
            best = call.builder.select(wins, other, best)
        return best

    def rule(*kinds: Any) -> Match:
        return cpu_target.typing_context.unify_types(*map(types.unliteral, kinds)), emit

    return rule


def _cast_to(kind: Any) -> Rule:
    return lambda value: (kind, lambda call: _casts(call)[0])


#: What these names stand for in compiled code.
BUILT_INS = {
    name: compiles_to(rule)(lambda *numbers: None)
    for name, rule in {
        "min": _extreme(operator.lt),
        "max": _extreme(operator.gt),
        "int": _cast_to(types.int64),
        "signed": _cast_to(types.int64),
        "unsigned": _cast_to(types.uint64),
    }.items()
}
