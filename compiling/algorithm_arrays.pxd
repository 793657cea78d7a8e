cimport cython

cpdef int[::1] ints(Py_ssize_t size, Py_ssize_t value)
cpdef int[::1] packed(object values)
cpdef list unpacked(int[::1] values)


# What is in it is entries[first:last]. The methods stand here so that they can be inlined.
cdef class Growing:
    cdef int* entries
    cdef Py_ssize_t first, last, room, until_signals

    cdef int make_room(self) except -1

    @cython.final
    cdef inline int append(self, Py_ssize_t value) except -1:
        self.until_signals -= 1
        if self.last == self.room or self.until_signals < 0:
            self.make_room()
        self.entries[self.last] = value
        self.last += 1
        return 0

    @cython.final
    cdef inline Py_ssize_t pop(self) except? -2:
        if self.first == self.last:
            raise IndexError
        self.last -= 1
        return self.entries[self.last]

    @cython.final
    cdef inline Py_ssize_t popleft(self) except? -2:
        if self.first == self.last:
            raise IndexError
        self.first += 1
        return self.entries[self.first - 1]

    @cython.final
    cdef inline void clear(self) noexcept:
        self.first = self.last = 0


@cython.final
cdef class Stack(Growing):
    pass


@cython.final
cdef class Queue(Growing):
    pass


cpdef int[::1] stacked(Stack stack)
