name: app
description: A web application with PostgreSQL and a migration job, behind the proxy frame.
compose_templates: [stack.yml.j2]
strict: true
exports:
  url: https://{{ domain }}
