# Builds and installs the C library, on systems with ELF: make install PREFIX=$HOME/.local
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
# So that a program finds the shared library wherever it was installed. Packagers set it empty.
RPATH ?= -Wl,-rpath,$${libdir}
OBJCOPY ?= objcopy

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# No symbol is ever removed or changed, so this number stays.
SONAME := liblambertw.so.0
SYMBOLS := $(shell sed -n 's/.* \(lambertw_[a-z0-9_]*\)(.*);/\1/p' include/lambertw.h)
BUILT := target/c/$(CARGO_BUILD_TARGET)/lib
LIB = $(DESTDIR)$(LIBDIR)
# Each is filled in from its template in c/.
DESCRIPTIONS := pkgconfig/lambertw.pc cmake/lambertw/lambertwConfig.cmake \
	cmake/lambertw/lambertwConfigVersion.cmake

.PHONY: all install uninstall
.DELETE_ON_ERROR:

all: $(BUILT)/liblambertw.a

# Cargo's settings decide where it writes, so its report is asked for the files.
$(BUILT)/liblambertw.so: Cargo.toml Cargo.lock $(shell find src -type f)
	mkdir -p $(BUILT)
	cargo rustc --locked --release --lib --features capi --crate-type staticlib,cdylib \
		--target-dir target/c --message-format json-render-diagnostics \
		-- -C link-arg=-Wl,-soname,$(SONAME) >$(BUILT)/report.json
	cp "$$(grep -o '[^"]*/liblambertw\.a' $(BUILT)/report.json)" $(BUILT)/whole.a
	cp "$$(grep -o '[^"]*/liblambertw\.so' $(BUILT)/report.json)" $@

# Rust's archive has its own sqrt, fmod and more, which would replace those of a program's libm. So
# what the header needs is linked into one object, in which every other symbol is local.
$(BUILT)/liblambertw.a: $(BUILT)/liblambertw.so include/lambertw.h
	$(LD) -r --gc-sections --force-group-allocation $(SYMBOLS:%=--require-defined=%) \
		$(BUILT)/whole.a -o $(BUILT)/lambertw.o
	$(OBJCOPY) --wildcard --keep-global-symbol='lambertw_*' --strip-debug \
		--remove-section=.llvmbc --remove-section=.llvmcmd $(BUILT)/lambertw.o
	rm -f $@
	$(AR) rcs $@ $(BUILT)/lambertw.o

install: all
	install -d "$(DESTDIR)$(INCLUDEDIR)" "$(LIB)/pkgconfig" "$(LIB)/cmake/lambertw"
	install -m 644 include/lambertw.h "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 $(BUILT)/liblambertw.a "$(LIB)"
	install -m 755 $(BUILT)/liblambertw.so "$(LIB)/liblambertw.so.$(VERSION)"
	ln -sf liblambertw.so.$(VERSION) "$(LIB)/$(SONAME)"
	ln -sf $(SONAME) "$(LIB)/liblambertw.so"
	for file in $(DESCRIPTIONS); do \
		sed -e 's|@LIBDIR@|$(abspath $(LIBDIR))|' -e 's|@INCLUDEDIR@|$(abspath $(INCLUDEDIR))|' \
			-e 's|@VERSION@|$(VERSION)|' -e 's|@SONAME@|$(SONAME)|' -e 's|@RPATH@|$(RPATH)|' \
			"c/$${file##*/}.in" >"$(LIB)/$$file" && chmod 644 "$(LIB)/$$file" || exit 1; \
	done

uninstall:
	rm -f "$(DESTDIR)$(INCLUDEDIR)/lambertw.h"
	for file in liblambertw.a liblambertw.so $(SONAME) liblambertw.so.$(VERSION) $(DESCRIPTIONS); do \
		rm -f "$(LIB)/$$file" || exit 1; \
	done
	[ ! -d "$(LIB)/cmake/lambertw" ] || rmdir "$(LIB)/cmake/lambertw"
