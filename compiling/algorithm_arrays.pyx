"""lamancert.algorithms.arrays in the compiled build."""

cimport cython
from cpython.mem cimport PyMem_Free, PyMem_Realloc
from libc.string cimport memmove

include "ints.pxi"


cpdef list unpacked(int[::1] values):
    """Return the entries as a list."""
    return [values[k] for k in range(values.shape[0])]


cdef class Growing:
    """As much of a list and of a deque as the algorithms use."""

    def __len__(self):
        return self.last - self.first

    def __bool__(self):
        return self.last != self.first

    def __dealloc__(self):
        PyMem_Free(self.entries)

    cdef int make_room(self) except -1:
        cdef Py_ssize_t size = self.last - self.first
        cdef void* larger
        if self.until_signals < 0:
            self.until_signals = 256
            PyErr_CheckSignals()
        if self.last < self.room:
            return 0
        if self.first:
            memmove(self.entries, self.entries + self.first, size * sizeof(int))
            self.first, self.last = 0, size
        if 2 * size >= self.room:
            larger = PyMem_Realloc(self.entries, (2 * size + 64) * sizeof(int))
            if larger == NULL:
                raise MemoryError
            self.entries, self.room = <int*>larger, 2 * size + 64
        return 0


@cython.final
cdef class Stack(Growing):
    pass


@cython.final
cdef class Queue(Growing):
    pass


cpdef int[::1] stacked(Stack stack):
    """Return what is on a stack, from the bottom up."""
    cdef int[::1] made = ints(stack.last - stack.first, 0)
    cdef Py_ssize_t k
    for k in range(made.shape[0]):
        made[k] = stack.entries[stack.first + k]
    return made
