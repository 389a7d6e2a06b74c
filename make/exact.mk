# FLINT brings NTL and libstdc++ with it, which would cost more at each start than a look-up takes.
# So it is loaded on first use, by the name that the linker would have recorded.
FLINT_SONAME ?= $(shell objdump -p "$$($(CC) -print-file-name=libflint.so)" | sed -n 's/^ *SONAME *//p')

$(BUILD)/src/maths/exact/flint.o $(BUILD)/lint/src/maths/exact/flint.ok: \
	LANGUAGE += -DFLINT_SONAME='"$(FLINT_SONAME)"'
LIBRARIES += -ldl
