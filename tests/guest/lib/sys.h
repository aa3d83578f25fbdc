/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Files, strings and programs. Whatever returns no error fails the case
 * instead. Strings are allocated and may be left to the end of the process.
 */
#ifndef GUEST_SYS_H
#define GUEST_SYS_H

#include "harness.h"

void *zalloc(size_t size);
char *format(const char *fmt, ...) __printf(1, 2);
char *repeat(const char *text, size_t times);
/* With C escapes for all but printable ASCII. */
char *escape(const char *text);

bool exists(const char *path);
/* The only path that matches, with braces as in a shell, or NULL if none does. */
char *find_path(const char *pattern);
/* The whole file, with a NUL after it. @len may be NULL. */
char *read_file(const char *path, size_t *len);
/* One write(). Returns 0 or a negative errno. */
int write_file(const char *path, const void *data, size_t len);
/* A name for one file, which is removed when the case ends. */
const char *scratch_file(void);

/* The attribute @name in the folder @dir, less one final newline. */
char *attr_get(const char *dir, const char *name);
long attr_int(const char *dir, const char *name);
bool attr_is(const char *dir, const char *name, const char *value);
bool attr_exists(const char *dir, const char *name);
/* Returns 0 or a negative errno. */
int attr_try(const char *dir, const char *name, const char *value);
void attr_set(const char *dir, const char *name, const char *fmt, ...) __printf(3, 4);
/* Sets it until the case ends. */
void attr_override(const char *dir, const char *name, const char *value);
/* Sets a module's parameter until the case ends. */
void param_override(const char *module, const char *name, const char *value);

/*
 * Runs a program from $PATH, with no shell, and returns its exit status. If
 * @output is not NULL, it gets the standard output and error.
 */
int run_program(char **output, const char *const argv[]);

/* RUN("fbset", "-depth", "16") must succeed, and returns what it printed. */
char *run_or_fail(const char *const argv[]);
#define RUN(...)	run_or_fail((const char *const []){ __VA_ARGS__, NULL })

#endif
