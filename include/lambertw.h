/* The Lambert W function: the w for which w*exp(w) = x. MIT OR Apache-2.0.
 *
 * w0 is the principal branch, for x >= -1/e, and wm1 the lower one, for -1/e <= x <= 0.
 * An argument outside the domain gives NaN. Every function is thread-safe, and none sets errno.
 * Every rounding mode of <fenv.h> is safe, but results are correctly rounded only in FE_TONEAREST.
 */
#ifndef LAMBERTW_H
#define LAMBERTW_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Correctly rounded. */
double lambertw_w0(double x);
double lambertw_wm1(double x);
float lambertw_w0f(float x);
float lambertw_wm1f(float x);

/* The derivatives. */
double lambertw_w0_prime(double x);
double lambertw_wm1_prime(double x);
float lambertw_w0_primef(float x);
float lambertw_wm1_primef(float x);

/* W(-exp(x)) for x <= -1, also where exp(x) would underflow. */
double lambertw_w0_neg_exp(double x);
double lambertw_wm1_neg_exp(double x);
float lambertw_w0_neg_expf(float x);
float lambertw_wm1_neg_expf(float x);

/* 1 + W(-1/e + x) for x >= 0, with all its digits however small x is. wm1 also needs x < 1/e. */
double lambertw_w0_offset(double x);
double lambertw_wm1_offset(double x);
float lambertw_w0_offsetf(float x);
float lambertw_wm1_offsetf(float x);

/* 1 + W(-exp(-1 - t)) for t >= 0, with all its digits however small t is.
 * It is the u with u + log(1 - u) = -t: positive on w0, and negative on wm1.
 */
double lambertw_w0_neg_exp_offset(double t);
double lambertw_wm1_neg_exp_offset(double t);
float lambertw_w0_neg_exp_offsetf(float t);
float lambertw_wm1_neg_exp_offsetf(float t);

/* Wright's omega, W0(exp(x)), and its logarithm, for any x. Correctly rounded. */
double lambertw_wright_omega(double x);
double lambertw_ln_wright_omega(double x);
float lambertw_wright_omegaf(float x);
float lambertw_ln_wright_omegaf(float x);

typedef struct { double re, im; } lambertw_complex;
typedef struct { float re, im; } lambertw_complexf;

/* W on branch k, and its derivative. On a cut, the sign of a zero im picks the side. */
lambertw_complex lambertw_wk(lambertw_complex z, int64_t k);
lambertw_complex lambertw_wk_prime(lambertw_complex z, int64_t k);
lambertw_complexf lambertw_wkf(lambertw_complexf z, int64_t k);
lambertw_complexf lambertw_wk_primef(lambertw_complexf z, int64_t k);

/* Wright's omega of a complex number: the w with w + log(w) = z. */
lambertw_complex lambertw_wright_omega_complex(lambertw_complex z);
lambertw_complexf lambertw_wright_omega_complexf(lambertw_complexf z);

#define LAMBERTW_OK 0
/* A pointer is null or misaligned, or no array can have n elements. Nothing was written. */
#define LAMBERTW_BAD_ARRAY 1

/* w[i] = f(x[i]) for i < n, with the bits of the scalar call.
 *
 * Both arrays have n elements. They may be the same, or overlap. If n is 0, they may be null.
 * w need not be initialised.
 */
int lambertw_w0_array(const double *x, double *w, size_t n);
int lambertw_wm1_array(const double *x, double *w, size_t n);
int lambertw_w0f_array(const float *x, float *w, size_t n);
int lambertw_wm1f_array(const float *x, float *w, size_t n);
int lambertw_wright_omega_array(const double *x, double *w, size_t n);
int lambertw_ln_wright_omega_array(const double *x, double *w, size_t n);
int lambertw_wright_omegaf_array(const float *x, float *w, size_t n);
int lambertw_ln_wright_omegaf_array(const float *x, float *w, size_t n);
int lambertw_wk_array(const lambertw_complex *z, int64_t k, lambertw_complex *w, size_t n);
int lambertw_wkf_array(const lambertw_complexf *z, int64_t k, lambertw_complexf *w, size_t n);
int lambertw_wright_omega_complex_array(const lambertw_complex *z, lambertw_complex *w, size_t n);
int lambertw_wright_omega_complexf_array(const lambertw_complexf *z, lambertw_complexf *w, size_t n);

#ifdef __cplusplus
}
#endif

#endif
