# Stored properties carry a checksum of all that computes them, so a new engine never reads an old
# engine's values and nobody has to remember to raise a version.
ENGINE_SOURCES := $(call files_under,src/maths src/mechanics src/model src/store catalog/shapes, \
	%.c %.h %.def %.sbk)

$(BUILD)/src/store/database/engine.o: $(ENGINE_SOURCES)
$(BUILD)/src/store/database/engine.o $(BUILD)/lint/src/store/database/engine.ok: LANGUAGE += \
	-DSECTIONBOOK_ENGINE='"$(shell cat $(ENGINE_SOURCES) | cksum | tr " " -)"'
