// Every program that computes imports this first. V8 would run the kernel unoptimised for a while, and a process's
// first runs would look slower than they are.
import { setFlagsFromString } from 'node:v8';

setFlagsFromString('--no-liftoff');
