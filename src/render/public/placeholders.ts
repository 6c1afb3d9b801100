/** In place of what a template would make of a secret value. */
export const DERIVED = '<secret:derived>';

/** In place of a private text that has no public name. */
export const HIDDEN = '<hidden>';

/** It is published as `${NAME}`, but that spelling would mean something to Compose. */
export function variablePlaceholder(name: string): string {
  return `<variable:${name.replace(/[^\w.-]/g, '_')}>`;
}

/** Also after a template has changed its case. */
export function holdsAnyPlaceholder(text: string): boolean {
  return /<(secret:|variable:|hidden>)/i.test(text);
}

/** The text with its variables as they are written in a Compose file. */
export function withVariableNames(text: string): string {
  return text
    .replace(/(?<=: |- )"(<variable:[\w.-]+>|<hidden>)"$/gm, '$1')
    .replace(/<variable:([\w.-]+)>/g, (_, name: string) => `\${${name}}`);
}
