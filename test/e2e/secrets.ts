import { createHash } from 'node:crypto';
import fc from 'fast-check';

/** Secrets made of unmistakable words, joined by all that is hard to quote. */
export function awkwardSecrets(count: number, seed: number): string[] {
  const word = fc.stringMatching(/^Zq[a-z]{4}[0-9]{3}X$/);
  const joint = fc.constantFrom(
    '$',
    '$$',
    '${X}',
    '"',
    "'",
    '\n',
    '\n  ',
    '\\',
    'é',
    '密',
    '😀',
    ' #',
    ': ',
    '{{',
    '&',
    '/',
    '%',
    '*',
  );
  const secret = fc
    .tuple(joint, word, fc.array(fc.tuple(joint, word), { minLength: 2, maxLength: 4 }))
    .map((parts) => parts.flat(2).join(''));
  return fc.sample(secret, { numRuns: count, seed });
}

/** The template and config of a frame that puts `db.password` everywhere, in every encoding. */
export function leakyTemplate(web: object) {
  const filters = {
    PLAIN: 'string',
    BASE64: 'b64encode',
    URL: 'urlencode',
    JSON: 'tojson',
    HASH: "hash('sha256')",
    UPPER: 'upper',
  };
  const variables = Object.entries(filters).map(
    ([name, filter]) => `      ${name}: {{ db.password | ${filter} | quote }}\n`,
  );
  return {
    'stack.yml.j2': `services:\n  web:\n    <<: ${JSON.stringify(web, undefined, 1).replace(/\n */g, ' ')}\n    environment:\n${variables.join('')}      LOGIN: {{ login | quote }}
    configs: [{ type: imka, source: app.j2, target: /app, template: { enabled: true } }]
    secrets: [password]\nsecrets:\n  password:\n    content: {{ db.password | quote }}\n`,
    'app.j2': Object.values(filters)
      .map((filter) => `{{ db.password | ${filter} }}\n`)
      .join(''),
    'values.yml': `login: "{{ ('admin:' ~ db.password) | b64encode }}"\n`,
  };
}

/** The traces of a secret in some texts. Its words survive URL and JSON encoding, so they stand for those too. */
export function leaksOf(secret: string, texts: string[]): string[] {
  const base64 = (text: string) => Buffer.from(text).toString('base64').slice(8, 24);
  const hash = createHash('sha256').update(secret).digest('hex').slice(0, 12);
  const traces = [...(secret.match(/Zq\w{7}X/g) ?? []), base64(secret), base64(`admin:${secret}`), hash];
  const lines = texts.join('\n').split('\n');
  return lines.filter((line) => traces.some((trace) => line.toLowerCase().includes(trace.toLowerCase())));
}
