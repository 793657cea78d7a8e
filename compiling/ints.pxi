# Arrays of C integers, for both packages. An array is shorter than 2^31, so its indices and any
# count of its entries fit into one.

from cpython cimport array
from cpython.exc cimport PyErr_CheckSignals
from cpython.long cimport PyLong_AsLongAndOverflow
from libc.limits cimport INT_MAX, INT_MIN

import array

Ints = list[int]  # the name is for annotations only

cdef array.array TEMPLATE = array.array("i")
cdef int[::1] chunk = array.clone(TEMPLATE, 0, False)
cdef Py_ssize_t used = 0
cdef type VIEW = type(chunk)  # what one of our arrays is to Python


cpdef int[::1] ints(Py_ssize_t size, Py_ssize_t value):
    """Return `size` copies of `value`."""
    global chunk, used
    cdef Py_ssize_t k
    if size > INT_MAX or not INT_MIN <= value <= INT_MAX:
        raise MemoryError
    if size > 256:
        return own_array(size, value)
    # Making an array is dear and slicing one is not. No entry is ever handed out twice.
    size = max(size, 0)
    if used + size >= chunk.shape[0]:
        chunk, used = own_array(2048, 0), 0
    if value != 0:
        for k in range(used, used + size):
            chunk[k] = value
    used += size
    return chunk[used - size : used]  # with no name, since each name costs an atomic count


cdef int[::1] own_array(Py_ssize_t size, int value):
    """Return an array that shares its memory with no other."""
    PyErr_CheckSignals()  # compiled loops would not hear Ctrl-C otherwise
    cdef array.array made = array.clone(TEMPLATE, size, False)
    cdef int* entries = made.data.as_ints
    cdef Py_ssize_t k
    for k in range(size):
        entries[k] = value
    return made


cpdef int[::1] packed(object values):
    """Return integers as an array. One that does not fit becomes the nearest that does."""
    if type(values) is VIEW:
        return values
    if type(values) is array.array and 0 < len(values) <= INT_MAX and values.typecode == "i":
        return values
    cdef list listed = values if type(values) is list else list(values)
    cdef int[::1] made = ints(len(listed), 0)
    cdef Py_ssize_t k
    cdef long value
    cdef int overflow = 0
    for k in range(len(listed)):
        value = PyLong_AsLongAndOverflow(listed[k], &overflow)
        if overflow:
            value = INT_MAX if overflow > 0 else INT_MIN
        made[k] = max(INT_MIN, min(value, INT_MAX))
    return made
