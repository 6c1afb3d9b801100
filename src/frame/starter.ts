import type { Source } from '../input/source.ts';

/** The files of a new frame, by path. */
export type FrameContents = Map<string, string | Buffer>;

function manifest(name: string): string {
  return `# yaml-language-server: $schema=https://raw.githubusercontent.com/imka/action/v1/schemas/frame.schema.json
name: ${name}
compose_templates: [stack.yml.j2]
# Printing a value that does not exist is an error.
strict: true
# A value that is one whole {{ }} keeps its type, and does not become text.
typed_values: true
`;
}

export function starterFrame(name: string): FrameContents {
  const values = `# Defaults. Override them with -f FILE or --set KEY=VALUE.
# Renovate finds and updates an image in this form.
image: { repository: busybox, tag: '1.37' }
replicas: 1
port: 8080
title: Hello from {{ deployment_fullname }}
`;
  const stack = `services:
  web:
    image: {{ (image if image is string else image.repository ~ ':' ~ image.tag) | quote }}
    command: [httpd, -f, -p, '80', -h, /srv/site]
    stop_signal: SIGKILL # BusyBox's httpd ignores SIGTERM
    ports:
      - '{{ port }}:80'
    configs:
      # Each file in site/ becomes a Swarm config, and editing one updates the service.
      - type: imka
        source: site
        target: /srv/site
        template: { enabled: true, white_list: ['**/*.j2'], drop_extension: true }
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1/']
      interval: 3s
    deploy:
      replicas: {{ replicas }}
`;
  const page = '<!doctype html>\n<title>{{ title | e }}</title>\n<h1>{{ title | e }}</h1>\n';
  return new Map(
    Object.entries({
      'frame.yml': manifest(name),
      'values.yml': values,
      'stack.yml.j2': stack,
      'site/index.html.j2': page,
    }),
  );
}

/** A frame whose template renders to the Compose file as it was written, comments and all. */
export function frameFromCompose(name: string, { name: file, text }: Source): FrameContents {
  const swarmPlaceholder = /\{\{\s*\.(?:Service|Node|Task)\.\w+\s*\}\}/;
  const jinjaMark = new RegExp(`(${swarmPlaceholder.source})|\\{+[{%#]`, 'g');
  const template = file.endsWith('.j2')
    ? text
    : text.replace(jinjaMark, (mark, kept?: string) => kept ?? `{% raw %}${mark}{% endraw %}`);
  const values = '# Move what differs between deployments here, and print it in stack.yml.j2 as {{ key | quote }}.\n';
  return new Map(Object.entries({ 'frame.yml': manifest(name), 'values.yml': values, 'stack.yml.j2': template }));
}
