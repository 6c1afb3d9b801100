import { rmSync } from 'node:fs';
import { basename } from 'node:path';

// The runner runs this even after it has killed a cancelled step, which then had no chance to remove its keys.
const folder = process.env.STATE_temporary;
if (folder && basename(folder).startsWith('imka-')) rmSync(folder, { recursive: true, force: true });
