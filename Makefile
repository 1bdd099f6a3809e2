# Builds and installs the grammar as a C library.

NAME := tree-sitter-aozora
PREFIX ?= /usr/local
OUT ?= out/c
CFLAGS ?= -O2
SHARED := $(if $(filter Darwin,$(shell uname)),dylib,so)
OBJECTS := $(OUT)/parser.o $(OUT)/scanner.o

all: $(OUT)/lib$(NAME).a $(OUT)/lib$(NAME).$(SHARED)

$(OUT)/%.o: src/%.c $(wildcard src/*.h)
	@mkdir -p $(OUT)
	$(CC) $(CFLAGS) -std=c11 -fPIC -Isrc -c $< -o $@

$(OUT)/lib$(NAME).a: $(OBJECTS)
	$(AR) rcs $@ $^

$(OUT)/lib$(NAME).$(SHARED): $(OBJECTS)
	$(CC) $(LDFLAGS) -shared $^ -o $@

install: all
	install -d $(addprefix $(DESTDIR)$(PREFIX)/,lib/pkgconfig include/tree_sitter share/tree-sitter/queries/aozora)
	install -m644 $(OUT)/lib$(NAME).* $(DESTDIR)$(PREFIX)/lib
	install -m644 bindings/c/tree_sitter/$(NAME).h $(DESTDIR)$(PREFIX)/include/tree_sitter
	install -m644 queries/*.scm $(DESTDIR)$(PREFIX)/share/tree-sitter/queries/aozora
	sed 's|@CMAKE_INSTALL_PREFIX@|$(PREFIX)|' bindings/c/$(NAME).pc.in > $(DESTDIR)$(PREFIX)/lib/pkgconfig/$(NAME).pc

clean:
	$(RM) $(OBJECTS) $(OUT)/lib$(NAME).*

.PHONY: all install clean
