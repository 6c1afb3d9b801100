#!/usr/bin/env node
import { dirname, join, relative } from 'node:path';
import type { Environment } from '../input/environment.ts';
import { codeCacheFolder, compile } from './code-cache.ts';

// The entry of the built command. It loads the bundle of main.ts, and each piece that this asks for, as Node would.

type Wrapper = (exports: object, require: (name: string) => unknown, module: object, folder: string) => void;

/** The bundler turns this into Node's own `require`. */
declare const __non_webpack_require__: (name: string) => unknown;

const cache = codeCacheFolder(process.env as Environment);
const loaded = new Map<string, { exports: object }>();

function load(path: string): object {
  const known = loaded.get(path);
  if (known) return known.exports;
  const piece = { exports: {} };
  loaded.set(path, piece);

  const cacheFile = cache && join(cache, relative(__dirname, path).replace(/\W/g, '-'));
  const wrapper = compile(path, cacheFile).runInThisContext() as Wrapper;
  const loadNeeded = (name: string): unknown =>
    name.startsWith('./') ? load(join(dirname(path), name)) : __non_webpack_require__(name);
  wrapper(piece.exports, loadNeeded, piece, dirname(path));
  return piece.exports;
}

load(join(__dirname, 'main.js'));
