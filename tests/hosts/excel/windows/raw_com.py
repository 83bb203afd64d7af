"""COM calls with raw VARIANTs, for values of pyOpenVBA's interpreter. pywin32 would turn every error into "missing"."""

import ctypes
from ctypes import POINTER, byref, c_int32, c_uint, c_void_p

from pyopenvba.interpreter import _objects, _values

EMPTY, INTEGER, DOUBLE, STRING, DISPATCH, ERROR, BOOLEAN, VARIANT, ARRAY = 0, 3, 5, 8, 9, 10, 11, 12, 0x2000
CELL_ERROR, MISSING = -2146828288, -2147352572

ole = ctypes.WinDLL("oleaut32")
ole.SysAllocString.restype = ole.SafeArrayCreate.restype = c_void_p


class Payload(ctypes.Union):
    _fields_ = (("pointer", c_void_p), ("double", ctypes.c_double), ("integer", c_int32), ("_", ctypes.c_byte * 16))


class Variant(ctypes.Structure):
    _fields_ = (("type", ctypes.c_uint64), ("payload", Payload))


class Arguments(ctypes.Structure):
    _fields_ = (("values", POINTER(Variant)), ("names", c_void_p), ("count", c_uint), ("named", c_uint))


class Failure(ctypes.Structure):
    _fields_ = (("code", c_uint), ("source", c_void_p), ("description", c_void_p), ("_", ctypes.c_byte * 40))


def elements(array):
    data = POINTER(Variant)()
    ole.SafeArrayAccessData(c_void_p(array), byref(data))
    ole.SafeArrayUnaccessData(c_void_p(array))
    return data


def pack(value):
    if value is _values.EMPTY:
        return Variant(EMPTY)
    if value is _values.MISSING:
        return Variant(ERROR, Payload(integer=MISSING))
    if isinstance(value, _values.VBAErrorValue):
        return Variant(ERROR, Payload(integer=CELL_ERROR + value.number))
    if isinstance(value, bool):
        return Variant(BOOLEAN, Payload(integer=-value))
    if isinstance(value, int | float):
        return Variant(DOUBLE, Payload(double=value))
    if isinstance(value, str):
        return Variant(STRING, Payload(pointer=ole.SysAllocString(value)))
    bounds = [number for low, high in value.bounds for number in (high - low + 1, low)]
    array = ole.SafeArrayCreate(VARIANT, value.dimensions, (c_int32 * len(bounds))(*bounds))
    data = elements(array)
    for index, item in enumerate(value.items):
        data[index] = pack(item)
    return Variant(ARRAY | VARIANT, Payload(pointer=array))


def unpack(variant):
    kind, payload = variant.type & 0xFFFF, variant.payload
    if kind != ARRAY | VARIANT:
        return {
            EMPTY: lambda: _values.EMPTY,
            INTEGER: lambda: payload.integer,
            DOUBLE: lambda: payload.double,
            STRING: lambda: ctypes.wstring_at(payload.pointer),
            BOOLEAN: lambda: bool(payload.integer & 0xFFFF),
            DISPATCH: lambda: ComObject(payload.pointer),
        }[kind]()
    bounds = []
    for dimension in range(1, ole.SafeArrayGetDim(c_void_p(payload.pointer)) + 1):
        low, high = c_int32(), c_int32()
        ole.SafeArrayGetLBound(c_void_p(payload.pointer), dimension, byref(low))
        ole.SafeArrayGetUBound(c_void_p(payload.pointer), dimension, byref(high))
        bounds.append((low.value, high.value))
    array, data = _values.VBAArray(bounds), elements(payload.pointer)
    array.items = [unpack(data[index]) for index in range(array.size)]
    return array


class ComObject(_objects.VBAObject):
    GET_IDS = ctypes.WINFUNCTYPE(c_int32, c_void_p, c_void_p, c_uint, c_uint, c_void_p)(5, "GetIDsOfNames")
    INVOKE = ctypes.WINFUNCTYPE(c_int32, c_int32, c_void_p, c_uint, ctypes.c_ushort, *[c_void_p] * 4)(6, "Invoke")

    def __init__(self, pointer):
        self.pointer = c_void_p(pointer)

    def vba_get(self, name, args=(), named=None):
        no_interface, member, result, failure = (ctypes.c_byte * 16)(), c_int32(), Variant(), Failure()
        ComObject.GET_IDS(self.pointer, no_interface, byref(ctypes.c_wchar_p(name)), 1, 0, byref(member))
        arguments = Arguments((Variant * len(args))(*map(pack, reversed(args))), None, len(args), 0)
        status = ComObject.INVOKE(
            self.pointer, member, no_interface, 0, 3, byref(arguments), byref(result), byref(failure), None
        )
        if status:
            raise _values.error(440, ctypes.wstring_at(failure.description) if failure.description else hex(status))
        return unpack(result)
