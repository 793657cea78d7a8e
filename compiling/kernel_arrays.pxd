cpdef int[::1] ints(Py_ssize_t size, Py_ssize_t value)
cpdef int[::1] packed(object values)
