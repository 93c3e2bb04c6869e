"""u_tt = u_xx + strength sin(u) on a circle as most users write it: Fourier in space, and solve_ivp in time.

Usage: dop853_scipy.py TOLERANCE SECONDS PROBLEM
Prints {"seconds": the processor time}, or null for it if that passes SECONDS. PROBLEM and $ANSWER are as for
c_lie_fftw.c. The tolerance is both rtol and atol.
"""

import json
import os
import sys
import time

import numpy as np
from scipy import fft
from scipy.integrate import solve_ivp

tolerance, limit = map(float, sys.argv[1:3])
length, end, strength, *start = np.fromfile(sys.argv[3])
n = len(start) // 2
minus_k2 = -((2 * np.pi * fft.rfftfreq(n, length / n)) ** 2)


def rate(_, y):
    if time.process_time() - began > limit:
        raise TimeoutError
    u = y[:n]
    return np.concatenate([y[n:], fft.irfft(minus_k2 * fft.rfft(u), n) + strength * np.sin(u)])


began = time.process_time()
try:
    solution = solve_ivp(rate, (0, end), start, "DOP853", t_eval=[end], rtol=tolerance, atol=tolerance)
    print(json.dumps({"seconds": time.process_time() - began}))
    solution.y[:, -1].tofile(os.environ["ANSWER"])
except TimeoutError:
    print(json.dumps({"seconds": None}))
