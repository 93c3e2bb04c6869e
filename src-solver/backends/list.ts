import { fftjsBackend } from './fftjs';
import { simdBackend } from './simd';
import type { Backend, BackendId } from './space';

export const BACKENDS: Record<BackendId, Backend> = { simd: simdBackend, fftjs: fftjsBackend };
