import type { Path } from '../input/json.ts';

const STRING = String.raw`"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'`;
const TOKEN = new RegExp(String.raw`#.*|${STRING}|[\w-]+|[[\]{}=\n]`, 'g');

/**
 * The offset of the key or table at `path` in valid TOML, or else of the nearest one around it. The parser keeps no
 * positions, and they are needed only for messages.
 */
export function locate(text: string, path: Path): number {
  let best = { offset: 0, shared: 0 };
  for (const { offset, path: found } of keysOf(text)) {
    const differs = path.findIndex((step, index) => step !== found[index]);
    if (differs === -1) return offset;
    if (differs > best.shared) best = { offset, shared: differs };
  }
  return best.offset;
}

/** The dates in valid TOML, as they were typed. */
export function* datesIn(text: string): Generator<{ offset: number; date: string }> {
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const isKey = /^\s*[.=]/.test(text.slice(index + token.length, index + token.length + 80));
    if (/^\d{4}-\d\d-\d\d(?:T\d\d)?$/i.test(token) && !isKey) yield { offset: index, date: token.slice(0, 10) };
  }
}

function* keysOf(text: string): Generator<{ offset: number; path: Path }> {
  const lengths = new Map<string, number>();
  let table: Path = [];
  for (const { offset, names, brackets } of statementsOf(text)) {
    if (brackets > 0) {
      table = names.reduce<Path>((above, name, index) => {
        const id = JSON.stringify([...above, name]);
        if (brackets === 2 && index === names.length - 1) lengths.set(id, (lengths.get(id) ?? 0) + 1);
        const length = lengths.get(id);
        return length ? [...above, name, length - 1] : [...above, name];
      }, []);
    }
    yield { offset, path: brackets > 0 ? table : [...table, ...names] };
  }
}

/** A table's header, with one or two brackets, or a key, with none. */
interface Statement {
  offset: number;
  names: string[];
  brackets: number;
}

function* statementsOf(text: string): Generator<Statement> {
  let statement: Statement | undefined;
  let [inValue, depth] = [false, 0];
  for (const { 0: token, index } of `${text}\n`.matchAll(TOKEN)) {
    if (token === '\n' && depth === 0) {
      if (statement) yield statement;
      [statement, inValue] = [undefined, false];
    } else if (inValue) depth += Number(token === '[' || token === '{') - Number(token === ']' || token === '}');
    else if (token === '=') inValue = true;
    else if (token !== ']' && !token.startsWith('#')) {
      statement ??= { offset: index, names: [], brackets: 0 };
      if (token === '[') statement.brackets++;
      else statement.names.push(token.replace(/^(["'])(.*)\1$/, '$2'));
    }
  }
}
