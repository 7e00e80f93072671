import numpy as np

w0: np.ufunc
wm1: np.ufunc
w0_prime: np.ufunc
wm1_prime: np.ufunc
wright_omega: np.ufunc
ln_wright_omega: np.ufunc
wk: np.ufunc
_scipy_lambertw: np.ufunc
