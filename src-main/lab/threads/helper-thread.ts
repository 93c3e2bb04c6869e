// The entry of a thread that helps with a large run.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { help, type KernelParcel } from '../../../src-solver/backends/simd/threads/helper';

const port = parentPort as MessagePort;
const { board, thread } = workerData as { board: SharedArrayBuffer; thread: number };

port.postMessage('ready');
help(board, thread, {
  receive: () => receiveMessageOnPort(port)?.message as KernelParcel | undefined,
  // Linux adds a running thread's time to the process's count only at a scheduler tick, or when that thread asks.
  afterWork: () => process.cpuUsage(),
});
