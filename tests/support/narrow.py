"""numpy 1 as it is on Windows, where an integer array has 32 bits unless something asks for 64.

Positions, such as those from `argsort` or `nonzero`, have 64 bits there too.
"""

import builtins
import pkgutil
from importlib import import_module

import numpy as np

from self_potential import algorithms

#: What takes its type from Python's own integers, or adds up narrow ones.
_MAKERS = (
    "arange array asarray broadcast_to column_stack concatenate cumsum full indices pad prod "
    "repeat reshape stack sum tile where"
).split()


def _asks_for_64(value):
    if isinstance(value, (list, tuple)):
        return any(map(_asks_for_64, value[:100]))
    return value is np.int64 or value is np.intp or getattr(value, "dtype", None) == np.int64


def _narrowed(result, given):
    if getattr(result, "dtype", None) != np.int64 or _asks_for_64(given):
        return result
    return result.astype(np.int32)


class _Joiner:
    def __init__(self, real):
        self.real = real

    def __getitem__(self, parts):
        return _narrowed(self.real[parts], parts)


class _Numpy:
    r_, c_ = _Joiner(np.r_), _Joiner(np.c_)

    def __getattr__(self, name):
        real = getattr(np, name)
        if name not in _MAKERS:
            return real

        def made(*values, **named):
            # The type of a size does not pass to the array.
            given = {"arange": (), "indices": (), "full": values[1:]}.get(name, values)
            given = values[:1] if name in ("repeat", "tile") else given
            return _narrowed(real(*values, **named), (*given, *named.values()))

        return made


class _Integer(type):
    dtype, from_bytes = np.dtype(np.int32), builtins.int.from_bytes

    def __call__(cls, *values):
        return builtins.int(*values)

    def __instancecheck__(cls, value):
        return isinstance(value, builtins.int)


def narrow_integers(monkeypatch):
    """Give every module of the core that numpy, and an `int` that means 32 bits as a dtype."""
    for found in pkgutil.walk_packages(algorithms.__path__, f"{algorithms.__name__}."):
        module = import_module(found.name)
        if hasattr(module, "np"):
            monkeypatch.setattr(module, "np", _Numpy())
            monkeypatch.setattr(module, "int", _Integer("int", (), {}), raising=False)
