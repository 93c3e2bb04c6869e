type Usage = () => NodeJS.CpuUsage;

/** Where there is a clock of this thread alone, it leaves out the engine's compiler and collector threads. */
const usage: Usage = ((process as { threadCpuUsage?: Usage }).threadCpuUsage ?? process.cpuUsage).bind(process);

/** Processor time in seconds. Windows counts it only every 16 ms, too coarse for short runs, so there it is elapsed time. */
export function processorSeconds(): number {
  if (process.platform === 'win32') return performance.now() / 1000;
  // Linux brings a thread's count up to date only at a scheduler tick, or when asked for the process's.
  process.cpuUsage();
  const { user, system } = usage();
  return (user + system) / 1e6;
}
