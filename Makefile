# Builds and installs the C library, on systems with ELF: make install PREFIX=$HOME/.local
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
# So that a program finds the shared library wherever it was installed. Packagers set it empty.
RPATH ?= -Wl,-rpath,$${libdir}

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# No symbol is ever removed or changed, so this number stays.
SONAME := liblambertw.so.0
BUILT := target/c/release

$(BUILT)/liblambertw.so: Cargo.toml Cargo.lock $(shell find src -type f)
	cargo rustc --locked --release --lib --features capi --crate-type staticlib,cdylib \
		--target-dir target/c -- -C link-arg=-Wl,-soname,$(SONAME)
	touch $@

.PHONY: install
install: $(BUILT)/liblambertw.so
	install -d "$(DESTDIR)$(INCLUDEDIR)" "$(DESTDIR)$(LIBDIR)/pkgconfig"
	install -m 644 include/lambertw.h "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 $(BUILT)/liblambertw.a "$(DESTDIR)$(LIBDIR)"
	install -m 755 $(BUILT)/liblambertw.so "$(DESTDIR)$(LIBDIR)/liblambertw.so.$(VERSION)"
	ln -sf liblambertw.so.$(VERSION) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/liblambertw.so"
	printf '%s\n' 'libdir=$(abspath $(LIBDIR))' 'includedir=$(abspath $(INCLUDEDIR))' '' \
		'Name: lambertw' 'Description: The Lambert W function' 'Version: $(VERSION)' \
		'Cflags: -I$${includedir}' 'Libs: -L$${libdir} $(RPATH) -llambertw' \
		'Libs.private: -lm -lpthread -ldl' >"$(DESTDIR)$(LIBDIR)/pkgconfig/lambertw.pc"
