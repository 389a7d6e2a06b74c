# Stored properties carry a checksum of all that computes them, so a new engine never reads an old
# engine's values and nobody has to remember to raise a version.
ENGINE_SOURCES := $(sort $(wildcard src/expr/*.[ch] src/geometry/*.[ch] src/model/*.[ch] \
	src/store/cache*.c src/store/profile*.c catalog/shapes/*.sbk))

$(BUILD)/src/store/cache.o: $(ENGINE_SOURCES)
$(BUILD)/src/store/cache.o $(BUILD)/lint/src/store/cache.ok: LANGUAGE += \
	-DSECTIONBOOK_ENGINE='"$(shell cat $(ENGINE_SOURCES) | cksum | tr " " -)"'
