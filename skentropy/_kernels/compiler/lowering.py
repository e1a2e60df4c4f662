"""The numba type and the LLVM instructions behind `simd`.

A *rule* takes the numba types of a call's arguments. It returns the result's type
and a function that emits the instructions, or None if it does not apply.
"""

import operator
from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.typing import templates
from numba.extending import lower_builtin, models, register_model

Function = TypeVar("Function", bound=Callable)
Match: TypeAlias = tuple[Any, Callable[..., Any]] | None
Rule: TypeAlias = Callable[..., Match]

_LANE_INDEX = ir.IntType(32)
_WORD = ir.IntType(64)


class VectorType(types.Type):
    """A fixed number of scalars, held in registers."""

    def __init__(self, dtype: Any, width: int) -> None:
        self.dtype, self.width = dtype, width
        super().__init__(f"Vector({dtype}, {width})")


@register_model(VectorType)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: VectorType) -> None:
        lane = manager.lookup(kind.dtype).get_value_type()
        super().__init__(manager, kind, ir.VectorType(lane, kind.width))


class _Call:
    """One call being compiled: its arguments, their types and the builder."""

    def __init__(self, context: Any, builder: Any, signature: Any, values: Any) -> None:
        self.context, self.builder, self.values = context, builder, values
        self.kinds, self.result = signature.args, signature.return_type

    def vector(self, position: int, kind: VectorType) -> Any:
        """Give an argument as a vector, repeating it if it is a scalar."""
        value, source = self.values[position], self.kinds[position]
        if isinstance(source, VectorType):
            return value
        scalar = self.context.cast(self.builder, value, source, kind.dtype)
        blank = self.context.get_value_type(kind)(ir.Undefined)
        first = self.builder.insert_element(blank, scalar, _LANE_INDEX(0))
        return self.lanes(first, [0] * kind.width)

    def lanes(self, vector: Any, chosen: list[int]) -> Any:
        indices = ir.VectorType(_LANE_INDEX, len(chosen))(chosen)
        return self.builder.shuffle_vector(vector, vector, indices)

    def compare(self, symbol: str, dtype: Any, first: Any, second: Any) -> Any:
        if isinstance(dtype, types.Float):
            return self.builder.fcmp_ordered(symbol, first, second)
        if dtype.signed:
            return self.builder.icmp_signed(symbol, first, second)
        return self.builder.icmp_unsigned(symbol, first, second)

    def intrinsic(self, name: str, *operands: Any) -> Any:
        kind = operands[0].type
        is_vector = isinstance(kind, ir.VectorType)
        lane = (kind.element if is_vector else kind).intrinsic_name
        suffix = f"v{kind.count}{lane}" if is_vector else lane
        function = cgutils.get_or_insert_function(
            self.builder.module,
            ir.FunctionType(kind, [kind] * len(operands)),
            f"llvm.{name}.{suffix}",
        )
        return self.builder.call(function, operands)

    def address(self, width: int) -> Any:
        """Point at `width` elements of the array and index in the first arguments."""
        context, builder = self.context, self.builder
        array_type, index_type = self.kinds[:2]
        array = context.make_array(array_type)(context, builder, self.values[0])
        if isinstance(index_type, types.BaseTuple):
            parts = zip(
                cgutils.unpack_tuple(builder, self.values[1]), index_type, strict=True
            )
        else:
            parts = zip([self.values[1]], [index_type], strict=True)
        index = [context.cast(builder, part, kind, types.intp) for part, kind in parts]
        if context.enable_boundscheck:
            shape = cgutils.unpack_tuple(builder, array.shape)
            last = builder.add(index[-1], index[-1].type(width - 1))
            for place, size in [*zip(index, shape, strict=True), (last, shape[-1])]:
                cgutils.do_boundscheck(context, builder, place, size)
        first = cgutils.get_item_pointer(context, builder, array_type, array, index)
        lane = context.get_data_type(array_type.dtype)
        return builder.bitcast(first, ir.VectorType(lane, width).as_pointer())


def _register(function: Callable, rule: Rule, *patterns: tuple[Any, ...]) -> None:
    # `type_callable` would inspect a signature for every operator that numba meets.
    class Typing(templates.AbstractTemplate):
        key = function

        def generic(self, kinds: Any, keywords: Any) -> Any:
            match = None if keywords else rule(*kinds)
            return match and templates.signature(match[0], *kinds)

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        match = rule(*signature.args)
        assert match is not None
        return match[1](_Call(context, builder, signature, values))

    templates.infer_global(function, types.Function(templates.infer(Typing)))
    for pattern in patterns:
        lower_builtin(function, *pattern)(emit)


def compiles_to(rule: Rule) -> Callable[[Function], Function]:
    """Make compiled calls of the decorated function follow a rule."""

    def decorate(function: Function) -> Function:
        _register(function, rule, (types.VarArg(types.Any),))
        return function

    return decorate


def load(array: Any, index: Any, width: Any) -> Match:
    """Compile `simd.load`."""
    if not isinstance(width, types.IntegerLiteral) or array.layout != "C":
        return None
    return VectorType(array.dtype, width.literal_value), lambda call: call.builder.load(
        call.address(width.literal_value), align=1
    )


def store(array: Any, index: Any, vector: Any) -> Match:
    """Compile `simd.store`, which casts only from floats to integers."""

    def emit(call: _Call) -> Any:
        value = call.values[2]
        if array.dtype != vector.dtype:
            target = call.context.get_value_type(VectorType(array.dtype, vector.width))
            cast = call.builder.fptosi if array.dtype.signed else call.builder.fptoui
            value = cast(value, target)
        call.builder.store(value, call.address(vector.width), align=1)
        return call.context.get_dummy_value()

    truncates = vector.dtype == types.float64 and array.dtype in types.integer_domain
    if array.layout == "C" and (array.dtype == vector.dtype or truncates):
        return types.none, emit
    return None


def splat(value: Any, width: Any) -> Match:
    """Compile `simd.splat`."""
    if not isinstance(width, types.IntegerLiteral):
        return None
    kind = VectorType(types.unliteral(value), width.literal_value)
    return kind, lambda call: call.vector(0, kind)


def lane_numbers(width: Any) -> Match:
    """Compile `simd.lane_numbers`."""
    if not isinstance(width, types.IntegerLiteral):
        return None
    count = width.literal_value
    numbers = ir.VectorType(_WORD, count)(list(range(count)))
    return VectorType(types.int64, count), lambda call: numbers


def bits(flags: Any) -> Match:
    """Compile `simd.bits`."""
    return types.uint64, lambda call: call.builder.zext(
        call.builder.bitcast(call.values[0], ir.IntType(flags.width)), _WORD
    )


def where(flags: Any, chosen: Any, otherwise: Any) -> Match:
    """Compile `simd.where`."""
    return chosen, lambda call: call.builder.select(
        call.values[0], call.values[1], call.vector(2, chosen)
    )


def _keep(call: _Call, symbol: str, first: Any, second: Any) -> Any:
    flags = call.compare(symbol, call.kinds[0].dtype, first, second)
    return call.builder.select(flags, first, second)


def extreme(symbol: str) -> Rule:
    """Compile `simd.maximum` or `simd.minimum`."""
    return lambda first, second: (
        first,
        lambda call: _keep(call, symbol, call.values[0], call.vector(1, first)),
    )


def multiply_add(first: Any, second: Any, addend: Any) -> Match:
    """Compile `simd.multiply_add`."""
    return first, lambda call: call.intrinsic(
        "fmuladd", *(call.vector(position, first) for position in range(3))
    )


def popcount(words: Any) -> Match:
    """Compile `simd.popcount`."""
    if not isinstance(words, VectorType):
        kind = types.int64
    elif words.dtype == types.uint64:
        kind = VectorType(types.int64, words.width)
    else:
        kind = words
    return kind, lambda call: call.intrinsic("ctpop", call.values[0])


def shift(instruction: str) -> Rule:
    """Compile `simd.shift_right` or `simd.shift_left`."""

    def emit(call: _Call) -> Any:
        words, by = call.values[0], call.vector(1, call.result)
        width, n_bits = call.result.width, call.result.dtype.bitwidth
        # LLVM leaves longer shifts undefined; it folds this choice into the shift.
        in_range = call.builder.icmp_unsigned("<", by, by.type([n_bits] * width))
        shifted = getattr(call.builder, instruction)(words, by)
        return call.builder.select(in_range, shifted, words.type([0] * width))

    return lambda words, by: (words, emit)


def average(first: Any, second: Any) -> Match:
    """Compile `simd.average`."""

    def emit(call: _Call) -> Any:
        builder, kind = call.builder, call.values[0].type
        wide = ir.VectorType(ir.IntType(2 * first.dtype.bitwidth), first.width)
        ones = wide([1] * first.width)
        total = builder.add(*(builder.zext(value, wide) for value in call.values))
        return builder.trunc(builder.lshr(builder.add(total, ones), ones), kind)

    return first, emit


def reinterpret(vector: Any, dtype: Any) -> Match:
    """Compile `simd.reinterpret`."""
    lane = dtype.instance_type
    kind = VectorType(lane, vector.width * vector.dtype.bitwidth // lane.bitwidth)
    return kind, lambda call: call.builder.bitcast(
        call.values[0], call.context.get_value_type(kind)
    )


def fold(symbol: str | None) -> Rule:
    """Compile a sum over the lanes or, given a comparison, their extreme."""

    def emit(call: _Call) -> Any:
        vector = call.values[0]
        is_float = isinstance(call.result, types.Float)
        add = call.builder.fadd if is_float else call.builder.add
        while half := vector.type.count // 2:
            low = call.lanes(vector, list(range(half)))
            high = call.lanes(vector, list(range(half, 2 * half)))
            vector = _keep(call, symbol, low, high) if symbol else add(low, high)
        return call.builder.extract_element(vector, _LANE_INDEX(0))

    return lambda vector: (vector.dtype, emit)


def running_total(vector: Any, before: Any) -> Match:
    """Compile `simd.running_total`."""

    def emit(call: _Call) -> Any:
        sums, width, step = call.values[0], vector.width, 1
        while step < width:  # the lanes past the vector's are those of a vector of 0
            earlier = [lane - step if lane >= step else width for lane in range(width)]
            indices = ir.VectorType(_LANE_INDEX, width)(earlier)
            moved = call.builder.shuffle_vector(sums, sums.type(None), indices)
            sums, step = call.builder.add(sums, moved), 2 * step
        return call.builder.add(sums, call.lanes(call.values[1], [width - 1] * width))

    return vector, emit


def _absolute(vector: Any) -> Match:
    if not isinstance(vector, VectorType):
        return None
    if isinstance(vector.dtype, types.Float):
        return vector, lambda call: call.intrinsic("fabs", call.values[0])
    return vector, lambda call: _keep(
        call,
        ">",
        call.values[0],
        call.builder.sub(call.values[0].type(None), call.values[0]),
    )


def _binary(on_integers: str | None, on_floats: str | None) -> Rule:
    """Compile an operator, given as a comparison symbol or as instructions."""

    def rule(first: Any, second: Any) -> Match:
        vectors = {kind for kind in (first, second) if isinstance(kind, VectorType)}
        if len(vectors) != 1:
            return None
        (kind,) = vectors
        name = on_floats if isinstance(kind.dtype, types.Float) else on_integers
        if name is None:
            return None

        def emit(call: _Call) -> Any:
            operands = call.vector(0, kind), call.vector(1, kind)
            if name in _COMPARISONS.values():
                return call.compare(name, kind.dtype, *operands)
            return getattr(call.builder, name)(*operands)

        compares = name in _COMPARISONS.values()
        return VectorType(types.boolean, kind.width) if compares else kind, emit

    return rule


_COMPARISONS = {
    operator.lt: "<",
    operator.le: "<=",
    operator.gt: ">",
    operator.ge: ">=",
}
_OPERATORS: dict[Callable, tuple[str | None, str | None]] = {
    **{function: (symbol, symbol) for function, symbol in _COMPARISONS.items()},
    **dict.fromkeys([operator.add, operator.iadd], ("add", "fadd")),
    **dict.fromkeys([operator.sub, operator.isub], ("sub", "fsub")),
    **dict.fromkeys([operator.mul, operator.imul], ("mul", "fmul")),
    **dict.fromkeys([operator.and_, operator.iand], ("and_", None)),
    **dict.fromkeys([operator.or_, operator.ior], ("or_", None)),
    operator.xor: ("xor", None),
    operator.truediv: (None, "fdiv"),
}

_register(abs, _absolute, (VectorType,))
for _function, _names in _OPERATORS.items():
    _register(
        _function,
        _binary(*_names),
        (VectorType, VectorType),
        (VectorType, types.Number),
        (types.Number, VectorType),
    )
