/* Drives the C interface through its header. The expected values are from Arb. */
#include <fenv.h>
#include <lambertw.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

static int passed, failed;

static void check(int holds, const char *what, int line) {
    if (!holds) fprintf(stderr, "line %d: %s\n", line, what);
    *(holds ? &passed : &failed) += 1;
}

#define CHECK(condition) check(condition, #condition, __LINE__)

/* Longer than two of the chunks that the library copies. */
enum { N = 4203 };

#define double_at(i) ((double)(i - 2000) / 4096)
#define float_at(i) ((float)double_at(i))
#define lambertw_complex_at(i) ((lambertw_complex){8 * double_at(i), i % 7 - 3})
#define lambertw_complexf_at(i) ((lambertw_complexf){8 * float_at(i), (float)(i % 7 - 3)})
#define wm1_of(z) lambertw_wk(z, -1)
#define wm1_array(z, w, n) lambertw_wk_array(z, -1, w, n)
#define w7f_of(z) lambertw_wkf(z, 7)
#define w7f_array(z, w, n) lambertw_wkf_array(z, 7, w, n)

/* Apart, in place, and overlapping either way, with arguments inside and outside the domain. */
#define CHECK_ARRAY(type, scalar, array)                                  \
    do {                                                                  \
        static const int starts[] = {2 * N, N, N + 3, N - 3};             \
        type expected[N], room[3 * N], *x = room + N;                     \
        for (size_t way = 0; way < 4; way++) {                            \
            for (int i = 0; i < N; i++) {                                 \
                x[i] = type##_at(i);                                      \
                expected[i] = scalar(x[i]);                               \
            }                                                             \
            CHECK(array(x, room + starts[way], N) == LAMBERTW_OK);        \
            CHECK(!memcmp(room + starts[way], expected, sizeof expected));\
        }                                                                 \
        CHECK(array(NULL, NULL, 0) == LAMBERTW_OK);                       \
        CHECK(array(NULL, x, 1) == LAMBERTW_BAD_ARRAY);                   \
        CHECK(array(x, NULL, 1) == LAMBERTW_BAD_ARRAY);                   \
        CHECK(array(x, x, SIZE_MAX) == LAMBERTW_BAD_ARRAY);               \
    } while (0)

/* Special and huge numbers, subnormals of both types, then steps across -800 to 100 and -1/e to 0. */
static double anywhere(int i) {
    const double odd[] = {0, INFINITY, NAN, 1e-310, 1.7e308};
    if (i < 10) return i % 2 ? -odd[i / 2] : odd[i / 2];
    if (i < 400) return (i % 2 ? -i : i) * (i < 300 ? 1.9e-310 : 1.9e-40);
    return i % 2 ? -800 + 900.0 * i / N : -0.37 * i / N;
}

static int is_number(double x) { return !isnan(x); }

#define is_beside(a, b, next) (isnan(a) ? isnan(b) : next(a, b) == b)

/* In that rounding mode, a correctly rounded function is at most one float off. */
#define CHECK_WITHIN_ONE(mode, type, scalar, array, next)                 \
    do {                                                                  \
        type x[N], usual[N], alone[N], together[N];                       \
        int off = 0;                                                      \
        for (int i = 0; i < N; i++) usual[i] = scalar(x[i] = (type)anywhere(i)); \
        CHECK(!fesetround(mode));                                         \
        for (int i = 0; i < N; i++) alone[i] = scalar(x[i]);              \
        CHECK(array(x, together, N) == LAMBERTW_OK);                      \
        fesetround(FE_TONEAREST);                                         \
        for (int i = 0; i < N; i++)                                       \
            off += !is_beside(usual[i], alone[i], next) + !is_beside(usual[i], together[i], next); \
        CHECK(off == 0);                                                  \
    } while (0)

#define CHECK_BOTH_WITHIN_ONE(mode, name)                                 \
    CHECK_WITHIN_ONE(mode, double, name, name##_array, nextafter);        \
    CHECK_WITHIN_ONE(mode, float, name##f, name##f_array, nextafterf)

/* Any other real function has its usual domain. */
#define CHECK_BOTH_DOMAINS(mode, name)                                    \
    do {                                                                  \
        int off = 0;                                                      \
        for (int i = 0; i < N; i++) {                                     \
            const volatile double x = anywhere(i);                        \
            const volatile float xf = (float)x;                           \
            const int usual = is_number(name(x)), usualf = is_number(name##f(xf)); \
            fesetround(mode);                                             \
            off += (is_number(name(x)) != usual) + (is_number(name##f(xf)) != usualf); \
            fesetround(FE_TONEAREST);                                     \
        }                                                                 \
        CHECK(off == 0);                                                  \
    } while (0)

/* A complex function has a result wherever its argument is finite, alone and in an array. */
#define CHECK_COMPLEX(mode, type, part, wk, wk_prime, omega)              \
    do {                                                                  \
        type z[N], w[N], y[N];                                            \
        int off = 0;                                                      \
        for (int i = 0; i < N; i++) z[i] = (type){(part)anywhere(i), (part)anywhere(i * 11 % N / 2)}; \
        fesetround(mode);                                                 \
        for (int k = -1; k <= 2; k++) {                                   \
            CHECK(wk##_array(z, k, w, N) == LAMBERTW_OK && omega##_array(z, y, N) == LAMBERTW_OK); \
            for (int i = 0; i < N; i++) {                                 \
                const type all[] = {w[i], y[i], wk(z[i], k), wk_prime(z[i], k), omega(z[i])}; \
                for (int j = 0; j < 5 && isfinite(z[i].re) && isfinite(z[i].im); j++) \
                    off += isnan(all[j].re) || isnan(all[j].im);          \
            }                                                             \
        }                                                                 \
        fesetround(FE_TONEAREST);                                         \
        CHECK(off == 0);                                                  \
    } while (0)

static void check_rounding(int mode) {
    CHECK_BOTH_WITHIN_ONE(mode, lambertw_w0);
    CHECK_BOTH_WITHIN_ONE(mode, lambertw_wm1);
    CHECK_BOTH_WITHIN_ONE(mode, lambertw_wright_omega);
    CHECK_BOTH_WITHIN_ONE(mode, lambertw_ln_wright_omega);
    CHECK_BOTH_DOMAINS(mode, lambertw_w0_prime);
    CHECK_BOTH_DOMAINS(mode, lambertw_wm1_prime);
    CHECK_BOTH_DOMAINS(mode, lambertw_w0_neg_exp);
    CHECK_BOTH_DOMAINS(mode, lambertw_wm1_neg_exp);
    CHECK_BOTH_DOMAINS(mode, lambertw_w0_offset);
    CHECK_BOTH_DOMAINS(mode, lambertw_wm1_offset);
    CHECK_BOTH_DOMAINS(mode, lambertw_w0_neg_exp_offset);
    CHECK_BOTH_DOMAINS(mode, lambertw_wm1_neg_exp_offset);
    CHECK_COMPLEX(mode, lambertw_complex, double, lambertw_wk, lambertw_wk_prime, lambertw_wright_omega_complex);
    CHECK_COMPLEX(mode, lambertw_complexf, float, lambertw_wkf, lambertw_wk_primef, lambertw_wright_omega_complexf);
}

int main(void) {
    CHECK(lambertw_w0(13.47) == 1.938533322568388013477116);
    CHECK(lambertw_wm1(-0.303) == -1.758462085423690883725462);
    CHECK(lambertw_w0f(10.0f) == 1.745528002740699383074301f);
    CHECK(lambertw_wm1f(-0.25f) == -2.153292364110349649169099f);
    CHECK(isnan(lambertw_w0(-1.0)) && isnan(lambertw_wm1f(1.0f)));

    CHECK(lambertw_wright_omega(2000) == 1992.402903321603778513402);
    CHECK(lambertw_wright_omegaf(745) == 738.3955203834826814240183f);
    CHECK(lambertw_ln_wright_omega(-2000) == -2000 && lambertw_ln_wright_omegaf(1) == 0);
    CHECK(lambertw_w0_prime(0) == 1 && lambertw_w0_primef(0) == 1);
    CHECK(lambertw_wm1_prime(0) == -INFINITY && lambertw_wm1_primef(0) == -INFINITY);

    CHECK(lambertw_wm1_neg_exp(-800) == -806.6929431040480253524484);
    CHECK(lambertw_wm1_neg_expf(-800) == -806.6929431040480253524484f);
    CHECK(fabs(lambertw_w0_neg_exp(-2) + 0.1585943395630393621533953) < 6e-17);
    CHECK(fabsf(lambertw_w0_neg_expf(-2) + 0.1585943395630393621533953f) < 3e-8f);
    CHECK(lambertw_wm1_offset(1e-12 / 2.718281828459045) == -1.414214229040193857040951e-6);
    CHECK(lambertw_w0_offset(1e-40) == 2.331643981597124120913498e-20);
    CHECK(lambertw_w0_offsetf(0.125f) == 0.6581275868399942709858762f);
    CHECK(lambertw_wm1_offsetf(0.125f) == -1.206678553808161041828276f);
    CHECK(lambertw_w0_neg_exp_offset(1e-10) == 1.4142068957142852e-5);
    CHECK(lambertw_wm1_neg_exp_offset(10000) == -10009.21136098707);
    CHECK(lambertw_w0_neg_exp_offsetf(2) == 0.9475309025422851f);
    CHECK(lambertw_wm1_neg_exp_offsetf(2) == -3.5052414957928835f);
    CHECK(isnan(lambertw_w0_neg_exp_offset(-1)) && isnan(lambertw_wm1_neg_exp_offsetf(-1)));
    CHECK(isnan(lambertw_w0_neg_exp(0)) && isnan(lambertw_wm1_offset(-1)));

    lambertw_complex omega = lambertw_wright_omega_complex((lambertw_complex){2000, 3});
    CHECK(hypot(omega.re - 1992.402902189714544056, omega.im - 2.998495036937627308835) < 9e-13);
    lambertw_complexf omegaf = lambertw_wright_omega_complexf((lambertw_complexf){1, 2});
    CHECK(omegaf.re == 0.7472910711119592231813f && omegaf.im == 1.048443658219649077827f);

    lambertw_complex w = lambertw_wk((lambertw_complex){-0.2, -0.0}, -1);
    CHECK(hypot(w.re + 3.722320484923165196, w.im + 7.387230210574593090) < 4e-15);
    lambertw_complexf narrow = lambertw_wkf((lambertw_complexf){0.5f, -0.5f}, 0);
    CHECK(narrow.re == 0.4043161235312127890f && narrow.im == -0.2434377568842539557f);
    CHECK(lambertw_wk_prime((lambertw_complex){0, 0}, 0).re == 1);
    CHECK(lambertw_wk_primef((lambertw_complexf){0, 0}, 3).re == INFINITY);

    CHECK_ARRAY(double, lambertw_w0, lambertw_w0_array);
    CHECK_ARRAY(double, lambertw_wm1, lambertw_wm1_array);
    CHECK_ARRAY(float, lambertw_w0f, lambertw_w0f_array);
    CHECK_ARRAY(float, lambertw_wm1f, lambertw_wm1f_array);
    CHECK_ARRAY(double, lambertw_wright_omega, lambertw_wright_omega_array);
    CHECK_ARRAY(double, lambertw_ln_wright_omega, lambertw_ln_wright_omega_array);
    CHECK_ARRAY(float, lambertw_wright_omegaf, lambertw_wright_omegaf_array);
    CHECK_ARRAY(float, lambertw_ln_wright_omegaf, lambertw_ln_wright_omegaf_array);
    CHECK_ARRAY(lambertw_complex, wm1_of, wm1_array);
    CHECK_ARRAY(lambertw_complexf, w7f_of, w7f_array);
    CHECK_ARRAY(lambertw_complex, lambertw_wright_omega_complex, lambertw_wright_omega_complex_array);
    CHECK_ARRAY(lambertw_complexf, lambertw_wright_omega_complexf, lambertw_wright_omega_complexf_array);

    check_rounding(FE_TONEAREST);
    check_rounding(FE_DOWNWARD);
    check_rounding(FE_UPWARD);
    check_rounding(FE_TOWARDZERO);

    printf("c: %d passed, %d failed\n", passed, failed);
    return failed != 0;
}
