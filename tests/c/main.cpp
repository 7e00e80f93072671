// The header from C++. The expected values are from Arb.
#include <complex>
#include <lambertw.h>
#include <vector>

int main() {
    const lambertw_complex w = lambertw_wk({1, 2}, 2);
    const std::complex<double> exact{-1.6869138779375397, 11.962631435322813};
    std::vector<float> xs(100, 1.0f);
    lambertw_ln_wright_omegaf_array(xs.data(), xs.data(), xs.size());
    return !(abs(std::complex<double>{w.re, w.im} - exact) < 4e-15 && xs == std::vector<float>(100));
}
