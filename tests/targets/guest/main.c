/* Answers the requests on standard input, whose layout everything.rs gives. */
#include <stdint.h>
#include <stdio.h>

static struct {
    uint64_t head[5], bytes;
    char values[1 << 24];
} request;

void answer(void *request);

/* A prebuilt `core` names this, though nothing unwinds. */
__attribute__((weak)) void rust_eh_personality(void) {}

int main(void) {
    while (fread(&request, sizeof request.head + sizeof request.bytes, 1, stdin)) {
        if (request.bytes > sizeof request.values || !fread(request.values, request.bytes, 1, stdin)) return 1;
        answer(&request);
        fwrite(request.values, request.bytes, 1, stdout);
    }
    return 0;
}
