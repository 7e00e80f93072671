import numpy as np

__version__: str
w0: np.ufunc
wm1: np.ufunc
w0_prime: np.ufunc
wm1_prime: np.ufunc
w0_neg_exp: np.ufunc
wm1_neg_exp: np.ufunc
w0_offset: np.ufunc
wm1_offset: np.ufunc
w0_neg_exp_offset: np.ufunc
wm1_neg_exp_offset: np.ufunc
wright_omega: np.ufunc
ln_wright_omega: np.ufunc
wk: np.ufunc
_scipy_lambertw: np.ufunc
final_size: np.ufunc
_loops: dict[str, list[tuple[int, int]]]
