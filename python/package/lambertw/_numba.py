"""Lets code that numba compiles call the ufuncs. numba loads it through an entry point.

Such code calls the function behind a ufunc's loop, by the name of a symbol. An address would be
another in the next process, and so could not be cached.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import binding, ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, overload
from numba.np.numpy_support import as_dtype, from_dtype

import lambertw
from lambertw import _ufuncs

ADDRESS = ir.IntType(8).as_pointer()

Function = Callable[..., Any]
# numba calls a function with the types of its arguments, and compiles the one that it gets back for
# their values. Both must have the same signature.
Value = Any


def init() -> None:
    for name, loops in _ufuncs._loops.items():
        ufunc = getattr(_ufuncs, name)
        for signature, (function, data) in zip(ufunc.types, loops, strict=True):
            binding.add_symbol(_symbol(ufunc, signature), function)
            binding.add_symbol(_symbol(ufunc, signature) + "_data", data)
        overload(ufunc)(_unary(ufunc) if ufunc.nin == 1 else _binary(ufunc))

    scipy_lambertw = _ufuncs._scipy_lambertw

    @overload(lambertw.lambertw)
    def _(z: Value, k: Value = 0, tol: Value = None) -> Function:
        def compiled(z: Value, k: Value = 0, tol: Value = None) -> Value:
            return scipy_lambertw(z, k)

        return compiled


def _symbol(ufunc: np.ufunc, signature: str) -> str:
    return f"lambertw_{ufunc.__name__}_{signature.replace('->', '_')}"


def _loop(ufunc: np.ufunc, *arguments: Value) -> tuple[Function, list[Any]] | None:
    """The loop that NumPy would choose, and the types of its operands. numba has no float16."""
    elements = [each.dtype if isinstance(each, types.Array) else each for each in arguments]
    if not all(isinstance(each, types.Number | types.Boolean) for each in elements):
        return None
    first, *others = map(as_dtype, elements)
    try:
        dtypes = ufunc.resolve_dtypes((np.promote_types(first, np.float32), *others, None))
    except TypeError:
        return None
    signature = next(
        s for s in ufunc.types if list(map(np.dtype, s.replace("->", ""))) == list(dtypes)
    )
    return _caller(_symbol(ufunc, signature)), [from_dtype(dtype) for dtype in dtypes]


def _caller(symbol: str) -> Function:
    """A function of a tuple of numbers, or of contiguous arrays of one size. It returns the last of
    them, to which the loop has written."""

    @intrinsic
    def call(_typing_context: Value, operands: Value) -> tuple[Value, Function]:
        def generate(context: Value, builder: Value, _signature: Value, arguments: Value) -> Value:
            pointers, size = [], context.get_constant(types.intp, 1)
            values = cgutils.unpack_tuple(builder, arguments[0])
            for kind, value in zip(operands, values, strict=True):
                if isinstance(kind, types.Array):
                    array = context.make_array(kind)(context, builder, value)
                    pointers.append(array.data)
                    size = array.nitems
                else:
                    pointers.append(cgutils.alloca_once_value(builder, value))
            data = builder.module.globals.get(symbol + "_data") or ir.GlobalVariable(
                builder.module, ADDRESS.pointee, symbol + "_data"
            )
            passed = [data, *(builder.bitcast(pointer, ADDRESS) for pointer in pointers), size]
            prototype = ir.FunctionType(ir.VoidType(), [each.type for each in passed])
            builder.call(cgutils.get_or_insert_function(builder.module, prototype, symbol), passed)
            if isinstance(operands[-1], types.Array):
                context.nrt.incref(builder, operands[-1], values[-1])
                return values[-1]
            return builder.load(pointers[-1])

        return operands[-1](operands), generate

    return call


def _is_scalar(*arguments: Value) -> bool:
    return not any(isinstance(each, types.Array) for each in arguments)


def _deliver(result: Value, out: Value) -> Value:
    """Only compiled code calls it."""


@overload(_deliver)
def _(result: Value, out: Value) -> Function:
    """As a ufunc does: into `out` if there is one, and as a scalar if it has no axes."""

    def into(result: Value, out: Value) -> Value:
        out[...] = result
        return out

    def as_array(result: Value, out: Value) -> Value:
        return result

    def as_scalar(result: Value, out: Value) -> Value:
        return result[()]

    return into if isinstance(out, types.Array) else as_array if result.ndim else as_scalar


def _unary(ufunc: np.ufunc) -> Function:
    def choose(x: Value, out: Value = None) -> Value:
        if not (loop := _loop(ufunc, x)):
            return None
        call, (number, _) = loop

        def of_scalar(x: Value, out: Value = None) -> Value:
            return call((number(x),))

        def of_array(x: Value, out: Value = None) -> Value:
            values = np.empty(np.shape(x), number)
            values[...] = x
            return _deliver(call((values,)), out)

        return of_scalar if _is_scalar(x, out) else of_array

    return choose


def _binary(ufunc: np.ufunc) -> Function:
    def choose(z: Value, k: Value, out: Value = None) -> Value:
        if not (loop := _loop(ufunc, z, k)):
            return None
        call, (number, index, result) = loop

        def of_scalars(z: Value, k: Value, out: Value = None) -> Value:
            return call((number(z), index(k), result(0)))

        def of_arrays(z: Value, k: Value, out: Value = None) -> Value:
            shape = np.broadcast_shapes(np.shape(z), np.shape(k))
            zs, ks = np.empty(shape, number), np.empty(shape, index)
            zs[...], ks[...] = z, k
            return _deliver(call((zs, ks, np.empty(shape, result))), out)

        return of_scalars if _is_scalar(z, k, out) else of_arrays

    return choose
