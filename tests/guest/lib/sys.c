// SPDX-License-Identifier: GPL-2.0
/* Files, strings and programs. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <fcntl.h>
#include <glob.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "sys.h"

void *zalloc(size_t size)
{
	void *mem = calloc(1, size ?: 1);

	ASSERT(mem);
	return mem;
}

static char *vformat(const char *fmt, va_list args)
{
	va_list again;
	char *text;
	int len;

	va_copy(again, args);
	len = SYS(vsnprintf(NULL, 0, fmt, again));
	va_end(again);
	text = zalloc(len + 1);
	vsnprintf(text, len + 1, fmt, args);
	return text;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = vformat(fmt, args);
	va_end(args);
	return text;
}

char *repeat(const char *text, size_t times)
{
	size_t len = strlen(text);
	char *all = zalloc(len * times + 1);

	while (times--)
		memcpy(all + times * len, text, len);
	return all;
}

char *escape(const char *text)
{
	char *safe = zalloc(4 * strlen(text) + 1), *end = safe;

	for (const unsigned char *c = (const void *)text; *c; c++) {
		if (*c == '\n')
			end = stpcpy(end, "\\n");
		else if (*c < ' ' || *c > '~')
			end += sprintf(end, "\\x%02x", *c);
		else
			*end++ = *c;
	}
	return safe;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

char *find_path(const char *pattern)
{
	glob_t found;
	char *path;

	if (glob(pattern, GLOB_BRACE, NULL, &found))
		return NULL;
	if (found.gl_pathc > 1)
		FAIL("%s matches both %s and %s", pattern, found.gl_pathv[0], found.gl_pathv[1]);
	path = strdup(found.gl_pathv[0]);
	globfree(&found);
	return path;
}

static char *read_all(int fd, const char *name, size_t *len)
{
	size_t size = 0, used = 0;
	char *data = NULL;
	ssize_t got;

	do {
		if (size - used < 4096) {
			size = size ? 4 * size : 8192;
			data = realloc(data, size);
			ASSERT(data);
		}
		got = read(fd, data + used, size - used - 1);
		if (got < 0)
			FAIL("reading %s: %s", name, strerror(errno));
		used += got;
	} while (got);

	close(fd);
	data[used] = '\0';
	if (len)
		*len = used;
	return realloc(data, used + 1);
}

char *read_file(const char *path, size_t *len)
{
	int fd = open(path, O_RDONLY);

	if (fd < 0)
		FAIL("opening %s: %s", path, strerror(errno));
	return read_all(fd, path, len);
}

int write_file(const char *path, const void *data, size_t len)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0644);
	ssize_t done;
	int err;

	if (fd < 0)
		return -errno;
	done = write(fd, data, len);
	err = ERRNO(done);
	close(fd);
	if (!err && (size_t)done != len)
		FAIL("%s took %zd of %zu bytes", path, done, len);
	return err;
}

static void remove_file(const char *path)
{
	unlink(path);
}

const char *scratch_file(void)
{
	char *path = format("/tmp/scratch.%d", getpid());

	defer(remove_file, "%s", path);
	return path;
}

char *attr_get(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);
	size_t len;
	char *value = read_file(path, &len);

	free(path);
	if (len && value[len - 1] == '\n')
		value[len - 1] = '\0';
	return value;
}

long attr_int(const char *dir, const char *name)
{
	char *value = attr_get(dir, name), *end;
	long number = strtol(value, &end, 0);

	if (end == value || *end)
		FAIL("%s/%s is \"%s\", not a number", dir, name, escape(value));
	free(value);
	return number;
}

bool attr_is(const char *dir, const char *name, const char *value)
{
	char *got = attr_get(dir, name);
	bool same = !strcmp(got, value);

	free(got);
	return same;
}

bool attr_exists(const char *dir, const char *name)
{
	return exists(format("%s/%s", dir, name));
}

int attr_try(const char *dir, const char *name, const char *value)
{
	char *path = format("%s/%s", dir, name);
	int err = write_file(path, value, strlen(value));

	free(path);
	return err;
}

void attr_set(const char *dir, const char *name, const char *fmt, ...)
{
	va_list args;
	char *value;
	int err;

	va_start(args, fmt);
	value = vformat(fmt, args);
	va_end(args);
	err = attr_try(dir, name, value);
	if (err)
		FAIL("writing \"%.200s\" to %s/%s: %s", escape(value), dir, name, strerror(-err));
	free(value);
}

static void restore(const char *path_and_value)
{
	char *value = strdup(path_and_value), *path = strsep(&value, "\n");

	ASSERT_EQ(write_file(path, value, strlen(value)), 0);
}

void attr_override(const char *dir, const char *name, const char *value)
{
	defer(restore, "%s/%s\n%s\n", dir, name, attr_get(dir, name));
	attr_set(dir, name, "%s", value);
}

void param_override(const char *module, const char *name, const char *value)
{
	attr_override(format("/sys/module/%s/parameters", module), name, value);
}

int run_program(char **output, const char *const argv[])
{
	posix_spawn_file_actions_t actions;
	int ends[2], status, err;
	pid_t pid;

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	if (output) {
		SYS(pipe(ends));
		posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
		posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
	}
	err = posix_spawnp(&pid, argv[0], &actions, NULL, (char *const *)argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	if (err)
		FAIL("starting %s: %s", argv[0], strerror(err));
	if (output) {
		close(ends[1]);
		*output = read_all(ends[0], argv[0], NULL);
	}
	SYS(waitpid(pid, &status, 0));
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

char *run_or_fail(const char *const argv[])
{
	char *output;
	int status = run_program(&output, argv);

	if (status)
		FAIL("%s ended with status %d:\n%s", argv[0], status, output);
	return output;
}
