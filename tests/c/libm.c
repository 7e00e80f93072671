/* A program's own libm must be intact after a static link, whatever the order of the libraries. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <lambertw.h>
#include <math.h>
#include <stdio.h>

static int sets_errno(double result) {
    const int is_set = isnan(result) && errno == EDOM;
    errno = 0;
    return is_set;
}

int main(void) {
    volatile double zero = 0, tenth = 0.1;
    double (*own_cbrt)(double);
    *(void **)&own_cbrt = dlsym(dlopen("libm.so.6", RTLD_NOW), "cbrt");

    errno = 0;
    int failed = !sets_errno(fmod(1, zero));
    failed += !sets_errno(sqrt(zero - 1));
    failed += cbrt(tenth) != own_cbrt(tenth);
    failed += lambertw_w0(1) != 0.5671432904097838;
    printf("libm: %d passed, %d failed\n", 4 - failed, failed);
    return failed != 0;
}
