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
from numba.core.errors import TypingError
from numba.extending import intrinsic, overload, register_jitable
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

    overload(lambertw._branches)(_branches)
    overload(lambertw.lambertw)(_lambertw)


def _symbol(ufunc: np.ufunc, signature: str) -> str:
    return f"lambertw_{ufunc.__name__}_{signature.replace('->', '_')}"


def _dtype(name: str, argument: Value) -> np.dtype[Any]:
    """Of the argument with that `name`, which must be a number or an array of numbers."""
    element = argument.dtype if isinstance(argument, types.Array) else argument
    if not isinstance(element, types.Number | types.Boolean):
        raise TypingError(f"{name} must be a number or an array of numbers, not {argument}")
    return np.dtype(as_dtype(element))


def _loop(ufunc: np.ufunc, name: str, argument: Value) -> tuple[Function, list[Any]]:
    """The loop that NumPy would choose for that first argument, and the types of its operands."""
    # numba has no float16.
    first = np.promote_types(_dtype(name, argument), np.float32)
    try:
        dtypes = ufunc.resolve_dtypes((first, *[np.dtype(np.int64)] * (ufunc.nin - 1), None))
    except TypeError:
        raise TypingError(f"{name} must be real, not {argument}") from None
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


def _is_none(argument: Value) -> bool:
    return argument is None or isinstance(argument, types.NoneType | types.Omitted)


def _target(out: Value, result: Value) -> Value:
    """The type of the array that `out` names, if any. It must take that type of `result`."""
    members: Value = getattr(out, "types", ())
    target = members[0] if isinstance(out, types.BaseTuple) and len(members) == 1 else out
    if _is_none(target):
        return None
    if not (isinstance(target, types.Array) and target.mutable):
        raise TypingError(f"out must be a writable array, or a tuple of one, not {out}")
    if not np.can_cast(as_dtype(result), _dtype("out", target), "same_kind"):
        raise TypingError(f"out must be able to hold {result}, and is {out}")
    return target


@register_jitable
def _common_shape(a: Value, b: Value, message: str) -> Value:
    try:
        return np.broadcast_shapes(np.shape(a), np.shape(b))
    except Exception:
        pass
    raise ValueError(message)


def _deliver(result: Value, out: Value) -> Value:
    """Only compiled code calls it."""


@overload(_deliver)
def _(result: Value, out: Value) -> Function:
    """As a ufunc does: into `out` if there is one, and as a scalar if it has no axes."""
    message = "out must have a shape that the arguments broadcast to"

    def into(result: Value, out: Value) -> Value:
        if _common_shape(result, out, message) != out.shape:
            raise ValueError(message)
        out[...] = result
        return out

    def into_tuple(result: Value, out: Value) -> Value:
        return _deliver(result, out[0])

    def as_array(result: Value, out: Value) -> Value:
        return result

    def as_scalar(result: Value, out: Value) -> Value:
        return result[()]

    if isinstance(out, types.BaseTuple):
        return into_tuple
    if isinstance(out, types.Array) and result.ndim > out.ndim:
        raise TypingError(message)
    return into if isinstance(out, types.Array) else as_array if result.ndim else as_scalar


def _branches(k: Value) -> Function:
    """As `lambertw._branches`: k with the same values in a type that fits an int64."""
    dtype, message = _dtype("k", k), "k must hold 64-bit integers"
    if dtype.kind == "c":
        raise TypingError(f"{message}, not {k}")
    # Converted to a float, the largest uint64 that fits would round up to the limit.
    low, high = (np.uint64(0), np.uint64(2**63)) if dtype.kind == "u" else (-(2.0**63), 2.0**63)

    def as_it_is(k: Value) -> Value:
        return k

    def of_scalar(k: Value) -> Value:
        if not (low <= k < high and np.int64(k) == k):
            raise ValueError(message)
        return np.int64(k)

    def of_array(k: Value) -> Value:
        ks = np.empty(k.shape, np.int64)
        for index, each in np.ndenumerate(k):
            ks[index] = lambertw._branches(each)
        return ks

    return as_it_is if np.can_cast(dtype, np.int64) else of_scalar if _is_scalar(k) else of_array


def _unary(ufunc: np.ufunc) -> Function:
    def choose(x: Value, /, out: Value = None) -> Function:
        call, (number, result) = _loop(ufunc, "x", x)

        def of_scalar(x: Value, /, out: Value = None) -> Value:
            return call((number(x),))

        def of_array(x: Value, /, out: Value = None) -> Value:
            values = np.empty(np.shape(x), number)
            values[...] = x
            return _deliver(call((values,)), out)

        return of_scalar if _is_scalar(_target(out, result), x) else of_array

    return choose


def _binary(ufunc: np.ufunc) -> Function:
    def choose(z: Value, k: Value, /, out: Value = None) -> Function:
        call, (number, index, result) = _loop(ufunc, "z", z)
        # The ufunc refuses a uint64 too. But that is what `prange` counts in.
        if _dtype("k", k).kind not in "biu":
            raise TypingError(f"k must be an integer or an array of integers, not {k}")

        def of_scalars(z: Value, k: Value, /, out: Value = None) -> Value:
            return call((number(z), index(lambertw._branches(k)), result(0)))

        def of_arrays(z: Value, k: Value, /, out: Value = None) -> Value:
            shape = _common_shape(z, k, "z and k must have shapes that broadcast")
            zs, ks = np.empty(shape, number), np.empty(shape, index)
            zs[...], ks[...] = z, lambertw._branches(k)
            return _deliver(call((zs, ks, np.empty(shape, result))), out)

        return of_scalars if _is_scalar(_target(out, result), z, k) else of_arrays

    return choose


def _lambertw(z: Value, k: Value = 0, tol: Value = None) -> Function:
    ufunc = _ufuncs._scipy_lambertw
    _dtype("z", z)
    if not _is_none(tol):
        _dtype("tol", tol)

    def of_scalars(z: Value, k: Value = 0, tol: Value = None) -> Value:
        return ufunc(z, lambertw._branches(k))

    def without_tol(z: Value, k: Value = 0, tol: Value = None) -> Value:
        _common_shape(z, k, "z and k must have shapes that broadcast")
        return ufunc(z, lambertw._branches(k))

    def over_tol(z: Value, k: Value = 0, tol: Value = None) -> Value:
        ks = np.empty(_common_shape(k, tol, "k and tol must have shapes that broadcast"), np.int64)
        ks[...] = lambertw._branches(k)
        _common_shape(z, ks, "z, k and tol must have shapes that broadcast")
        return ufunc(z, ks)

    return of_scalars if _is_scalar(z, k, tol) else without_tol if _is_scalar(tol) else over_tol
