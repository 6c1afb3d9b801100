import { setFlagsFromString } from 'node:v8';

/** For a long transfer, which keeps little, but in the course of which V8 would grow its heap by 30 MB. */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
}
