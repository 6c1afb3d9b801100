import { afterAll } from 'vitest';
import { removeScratch } from './imka.ts';

// A test worker is ended without an exit event.
afterAll(removeScratch);
