# `make install` and `make uninstall`, under $(DESTDIR)$(PREFIX). The manual page and the completion
# script are made from the commands' own descriptions.
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
DOCDIR ?= $(DATADIR)/doc/sectionbook
COMPLETIONDIR ?= $(DATADIR)/bash-completion/completions
INSTALL ?= install

MANUAL := $(BUILD)/sectionbook.1
COMPLETION := $(BUILD)/sectionbook.bash
LICENCE_FILES = LICENSE $(wildcard licenses/*)
DOC_FILES = $(LICENCE_FILES) README.md $(foreach file,$(call files_under,docs examples,%), \
	$(if $(wildcard $(file)/.),,$(file)))

.PHONY: install uninstall
all: $(MANUAL) $(COMPLETION)

$(BUILD)/make_manual $(BUILD)/make_completion: $(BUILD)/%: $(BUILD)/tools/%.o $(COMMAND_OBJECTS) \
		$$(DATA_OBJECTS) $(ARCHIVE)
	@$(LINK) -o $@ $^ $(LIBRARIES)

$(MANUAL): $(BUILD)/make_manual tools/manual.1.in
	@$^ >$@

$(COMPLETION): $(BUILD)/make_completion tools/completion.bash
	@{ cat tools/completion.bash && $<; } >$@

install: all
	$(INSTALL) -D -m 755 $(PROGRAM) "$(DESTDIR)$(BINDIR)/sectionbook"
	$(INSTALL) -D -m 644 $(MANUAL) "$(DESTDIR)$(MANDIR)/man1/sectionbook.1"
	$(INSTALL) -D -m 644 $(COMPLETION) "$(DESTDIR)$(COMPLETIONDIR)/sectionbook"
	@for file in $(DOC_FILES); do \
		$(INSTALL) -D -m 644 $$file "$(DESTDIR)$(DOCDIR)/$$file" || exit; done

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/sectionbook" "$(DESTDIR)$(MANDIR)/man1/sectionbook.1" \
		"$(DESTDIR)$(COMPLETIONDIR)/sectionbook"
	@for file in $(DOC_FILES); do rm -f "$(DESTDIR)$(DOCDIR)/$$file" || exit; done
	@[ ! -d "$(DESTDIR)$(DOCDIR)" ] || find "$(DESTDIR)$(DOCDIR)" -type d -empty -delete
