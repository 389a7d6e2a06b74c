# `make dist` packs the files that git tracks; the same files and commit give the same bytes.
# `make deb` builds the Debian package from that archive. Both leave their results in $(BUILD).
DIST_NAME := sectionbook-$(VERSION)
DIST := $(BUILD)/$(DIST_NAME).tar.gz

.PHONY: dist deb
dist:
	@test -e .git || { echo "make dist needs a git checkout; here, run dpkg-buildpackage -b"; exit 1; }
	@mkdir -p $(BUILD)
	git ls-files -z | tar --null --files-from=- --transform='s,^,$(DIST_NAME)/,' --owner=0 --group=0 \
		--numeric-owner --mode=go=rX --mtime=@$$(git log -1 --format=%ct) -I 'gzip -9n' -cf $(DIST)

deb: dist
	@test "$$(dpkg-parsechangelog -S Version)" = $(VERSION) || \
		{ echo "debian/changelog has no entry for $(VERSION)"; exit 1; }
	rm -rf $(BUILD)/deb
	mkdir $(BUILD)/deb
	tar -C $(BUILD)/deb -xf $(DIST)
	cd $(BUILD)/deb/$(DIST_NAME) && env -u MAKEFLAGS dpkg-buildpackage --build=binary --no-sign
	cp $(BUILD)/deb/sectionbook_$(VERSION)_*.deb $(BUILD)/
