export type { Conversion } from './binds/convert.ts';
export type { Condition, Dependency, StartOrder } from './dependencies.ts';
export { parseEnvFile } from './env-file.ts';
export { loadCompose, loadWhatIsSound, type Compose, type ComposeInput } from './load.ts';
export { rewriteCompose, volumesToDeclare } from './rewrite.ts';
export { bytesOf, nanosecondsOf } from './scalars.ts';
export { escapePrinted } from './printed.ts';
export type * from './stack-file.ts';
export { formatStackFile, formatYaml } from './write.ts';
