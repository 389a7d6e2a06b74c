# The torsion solver takes its LU factorisation from reference LAPACK. The few routines it needs are
# linked statically, so nothing loads at start-up, and by path, so that Debian's alternatives cannot
# swap in a BLAS whose rounding depends on the processor.
SYSTEM_LIBRARIES ?= /usr/lib/$(shell $(CC) -print-multiarch)
LAPACK_LIBRARIES ?= $(SYSTEM_LIBRARIES)/lapack/liblapack.a $(SYSTEM_LIBRARIES)/blas/libblas.a
LIBRARIES := $(LAPACK_LIBRARIES) $(LIBRARIES)
