# Liberation Serif (Debian's fonts-liberation2) is linked into the program.
FONT_FOLDER ?= $(patsubst %/,%,$(dir $(firstword $(wildcard \
	/usr/share/fonts/truetype/liberation2/LiberationSerif-Regular.ttf \
	/usr/share/fonts/truetype/liberation/LiberationSerif-Regular.ttf) \
	/usr/share/fonts/truetype/liberation2/)))
FONT_FILES := $(foreach face,Regular Italic Bold BoldItalic,$(FONT_FOLDER)/LiberationSerif-$(face).ttf)

LANGUAGE += -DFONT_FOLDER='"$(FONT_FOLDER)"'
# Pages are compressed by libdeflate, since libharu has no fast setting. It is linked statically
# so that commands which print nothing have no more to load.
LIBRARIES += -l:libdeflate.a

$(BUILD)/src/render/type/font.o: $(FONT_FILES)

$(FONT_FILES):
	$(error $@ is missing: install fonts-liberation2, or set FONT_FOLDER)
